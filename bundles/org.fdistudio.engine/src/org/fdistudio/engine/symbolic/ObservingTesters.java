package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.FALSE;
import static org.fdistudio.engine.bdd.Bdd.TRUE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Numbers;
import org.fdistudio.engine.bdd.Roots;
import org.fdistudio.engine.core.Automaton;
import org.fdistudio.engine.core.Gate;
import org.fdistudio.engine.core.Ints;
import org.fdistudio.model.EdgeTable;
import org.fdistudio.model.Event;
import org.fdistudio.model.run.Observation;

/** Builds the testers of one circuit that read the observations, and those that look at them. */
final class ObservingTesters {
  private final EncodedPlant plant;
  private final Bdd bdd;
  private final EncodedObserver observer;
  private final BitLayout.Gaps gaps;
  private final Roots roots;

  ObservingTesters(EncodedPlant plant, EncodedObserver observer, BitLayout.Gaps gaps, Roots roots) {
    this.plant = plant;
    this.bdd = plant.bdd;
    this.observer = observer;
    this.gaps = gaps;
    this.roots = roots;
  }

  /** Takes the bit of the plant that the new ones follow, and the testers of the earlier gates. */
  Tester of(Gate gate, int place, List<Tester> earlier) {
    if (gate instanceof Gate.Observed g) {
      return g.observer().equals(observer.plain())
          ? new Tester(plant.labels.seen())
          : new Observed(new EncodedObserver(plant, g.observer(), roots), gaps.after(place, 1));
    } else if (gate instanceof Gate.Follows g) {
      return new Follows(new EncodedProgram(g, plant, observer, gaps, roots));
    } else if (gate instanceof Gate.Says g) {
      return new Tester(((Follows) earlier.get(g.gate())).program.holds(g.condition()));
    } else if (gate instanceof Gate.Tracks g) {
      return new Tracks(g.automaton(), gaps.counter(place, g.automaton().edges().states()));
    } else if (gate instanceof Gate.Among g) {
      Tracks tracks = (Tracks) earlier.get(g.gate());
      int states = tracks.automaton.edges().states();
      return new Tester(tracks.field.among(bdd, g.states().stream().filter(s -> s < states)));
    }
    throw new IllegalArgumentException("an unknown gate: " + gate);
  }

  /** Takes the condition that the gate's signal is. */
  Tester listening(Automaton automaton, int on) {
    return new Listens(automaton, on, gaps.counter(BitLayout.TOP, automaton.edges().states() + 1L));
  }

  private final class Observed extends Tester {
    private final EncodedObserver other;
    private final Field field;

    Observed(EncodedObserver other, Field field) {
      super(field.number(bdd));
      this.other = other;
      this.field = field;
    }

    @Override
    int start(IntUnaryOperator now) {
      return field.is(bdd, other.plain().powerOn() ? 1 : 0);
    }

    @Override
    Relation follow(Move move) {
      Relation steps = move.lastStage();
      return steps.with(bdd, field.taking(bdd, Numbers.truth(other.notices(move.event(), steps))));
    }
  }

  private final class Follows extends Tester {
    private final EncodedProgram program;

    Follows(EncodedProgram program) {
      super(FALSE);
      this.program = program;
    }

    @Override
    int start(IntUnaryOperator now) {
      return observer.plain().powerOn()
          ? program.on(Event.NONE).post(bdd, program.initial())
          : program.initial();
    }

    @Override
    Relation follow(Move move) {
      return move.seen()
          ? move.lastStage().then(bdd, program.on(observer.name(move.event())))
          : move.lastStage();
    }
  }

  private class Tracks extends Tester {
    private final Automaton automaton;
    final Field field;

    /** For each event of an observation, its edges by the readings of a state. */
    private final Map<Integer, Integer> edges = new HashMap<>();

    Tracks(Automaton automaton, Field field) {
      super(field.number(bdd));
      this.automaton = automaton;
      this.field = field;
      EdgeTable table = automaton.edges();
      Map<Integer, Ints> pairs = new TreeMap<>();
      for (int from = 0; from < table.states(); from++) {
        for (int e = table.first(from); e < table.end(from); e++) {
          bdd.budget().spend(3);
          Ints own = pairs.computeIfAbsent(table.label(e), label -> new Ints());
          own.add(from);
          own.add(table.target(e));
        }
      }
      pairs.forEach((label, own) -> add(automaton.observations().get(label), own));
    }

    private void add(Observation observation, Ints pairs) {
      int mark = bdd.mark();
      int steps =
          bdd.and(
              field.along(bdd, pairs.toArray()), observer.showing(observation.readings(), TRUE));
      edges.put(observation.event(), bdd.keep(mark, bdd.or(listed(observation.event()), steps)));
    }

    private int listed(int event) {
      return edges.getOrDefault(observer.name(event), FALSE);
    }

    /** Returns its steps at an observation that a step with an event yields. */
    int edgesOf(int event) {
      return listed(event);
    }

    @Override
    int start(IntUnaryOperator now) {
      int first = field.is(bdd, 0);
      return observer.plain().powerOn()
          ? bdd.image(first, edgesOf(Event.NONE), field.cube(bdd))
          : first;
    }

    @Override
    Relation follow(Move move) {
      Relation steps = move.lastStage();
      return move.seen()
          ? steps.with(bdd, new Relation(steps.after(bdd, edgesOf(move.event())), field.cube(bdd)))
          : steps;
    }
  }

  private final class Listens extends Tracks {
    private final int on;
    private final int trapped;

    Listens(Automaton automaton, int on, Field field) {
      super(automaton, field);
      this.on = on;
      trapped = field.next().is(bdd, automaton.edges().states());
    }

    @Override
    int edgesOf(int event) {
      int listed = super.edgesOf(event);
      int expected = bdd.exists(listed, field.next().cube(bdd));
      return bdd.choose(bdd.and(plant.labels.at(on, event, true), expected), listed, trapped);
    }
  }
}

package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.FALSE;
import static org.fdistudio.engine.bdd.Bdd.TRUE;
import static org.fdistudio.engine.bdd.Bdd.not;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Encoder;
import org.fdistudio.engine.bdd.Roots;
import org.fdistudio.engine.core.Gate;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Transition;
import org.fdistudio.model.Type;
import org.fdistudio.model.Update;

/** Some variables of a deterministic diagnoser, and how each observation changes them. */
final class EncodedProgram {
  private final Bdd bdd;
  private final DiagnoserProgram program;
  private final Map<Integer, Field> fields = new TreeMap<>();
  private final Encoder encoder;
  private final Map<Integer, Relation> steps = new HashMap<>();

  /** Its diagrams are results, so it lasts no longer than they do. */
  EncodedProgram(
      Gate.Follows gate,
      EncodedPlant plant,
      EncodedObserver observer,
      BitLayout.Gaps gaps,
      Roots roots) {
    this.bdd = plant.bdd;
    this.program = gate.program();
    int own = program.variables().size();
    encoder =
        new Encoder(
            bdd, roots, v -> v < own ? fields.get(v).number(bdd) : observer.sensor(v - own));
    gate.variables().stream()
        .forEach(
            v -> {
              Type type = program.variables().get(v).type();
              int place = lastBitRead(v, plant.layout, observer);
              fields.put(v, new Field(gaps.after(place, type.bits()).levels(), type.min()));
            });
    Map<Integer, List<Transition>> byEvent =
        program.transitions().stream().collect(Collectors.groupingBy(Transition::event));
    IntStream.concat(
            IntStream.of(Event.NONE), observer.view().events().stream().mapToInt(Integer::intValue))
        .forEach(name -> steps.put(name, encode(byEvent.getOrDefault(name, List.of()))));
  }

  /** A variable lies beside the last sensor that its updates read. */
  private int lastBitRead(int variable, BitLayout layout, EncodedObserver observer) {
    Set<Integer> levels = new TreeSet<>();
    program.transitions().stream()
        .flatMap(transition -> transition.updates().stream())
        .filter(update -> update.variable() == variable)
        .forEach(
            update ->
                Exprs.visit(
                    update.min(),
                    part -> {
                      if (part instanceof Expr.Reading reading) {
                        Arrays.stream(observer.sensor(reading.sensor()))
                            .forEach(bit -> levels.addAll(bdd.support(bit)));
                      }
                    }));
    return layout.lastBit(levels.stream().mapToInt(Integer::intValue).toArray());
  }

  private int[] number(Expr expr) {
    int own = program.variables().size();
    return encoder.number(
        Exprs.rewrite(
            expr,
            part ->
                part instanceof Expr.Reading reading
                    ? new Expr.Var(own + reading.sensor())
                    : part));
  }

  private Relation encode(List<Transition> transitions) {
    int mark = bdd.mark();
    List<Relation> choices = new ArrayList<>();
    int applies = FALSE;
    for (Transition transition : transitions) {
      int here =
          transition.from() == Transition.NO_STATE
              ? TRUE
              : fields.get(program.stateVariable()).is(bdd, transition.from());
      int guard = bdd.and(here, holds(transition.guard()));
      Relation step = entering(transition.to(), guard);
      for (Update update : transition.updates()) {
        Field field = fields.get(update.variable());
        if (field != null) {
          step = step.with(bdd, field.taking(bdd, number(update.min())));
        }
      }
      choices.add(step);
      applies = bdd.or(applies, guard);
    }
    choices.add(entering(program.otherwise().orElse(Transition.NO_STATE), not(applies)));
    return Relation.union(bdd, choices).kept(bdd, mark);
  }

  private Relation entering(int target, int guard) {
    if (target == Transition.NO_STATE) {
      return new Relation(guard, TRUE);
    }
    Field state = fields.get(program.stateVariable());
    return new Relation(bdd.and(guard, state.next().is(bdd, target)), state.cube(bdd));
  }

  /** Returns the values before any observation. */
  int initial() {
    int values = TRUE;
    for (var entry : fields.entrySet()) {
      int v = entry.getKey();
      values =
          bdd.and(
              values,
              entry
                  .getValue()
                  .is(
                      bdd,
                      v == program.stateVariable()
                          ? program.initialStates().get(0)
                          : program.variables().get(v).initialMin()));
    }
    return values;
  }

  /** Returns the steps on an observation with an event, by the readings of the plant's state. */
  Relation on(int name) {
    return steps.get(name);
  }

  int holds(Expr condition) {
    return number(condition)[0];
  }
}

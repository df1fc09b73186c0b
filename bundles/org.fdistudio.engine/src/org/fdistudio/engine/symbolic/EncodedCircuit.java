package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.FALSE;
import static org.fdistudio.engine.bdd.Bdd.TRUE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Encoder;
import org.fdistudio.engine.bdd.Numbers;
import org.fdistudio.engine.bdd.Roots;
import org.fdistudio.engine.core.Circuit;
import org.fdistudio.engine.core.Gate;
import org.fdistudio.engine.core.Ints;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Intervals;
import org.fdistudio.model.Type;
import org.fdistudio.model.system.Failures;

/** Joins a plant and a circuit into one graph. */
final class EncodedCircuit {
  private final EncodedPlant plant;
  private final Bdd bdd;
  private final Circuit circuit;
  private final EncodedObserver observer;
  private final Roots roots;
  private final Encoder encoder;
  private final BitLayout.Gaps gaps;
  private final TemporalTesters temporal;
  private final ObservingTesters observing;
  private final CountingTesters counting;
  private final List<Tester> testers = new ArrayList<>();
  private final Ints places = new Ints();
  private final int[] levels;

  EncodedCircuit(EncodedPlant plant, Circuit circuit, EncodedObserver observer, Roots roots) {
    this.plant = plant;
    this.bdd = plant.bdd;
    this.circuit = circuit;
    this.observer = observer;
    this.roots = roots;
    encoder = new Encoder(bdd, roots, this::variable);
    gaps = plant.layout.new Gaps();
    temporal = new TemporalTesters(plant, gaps);
    observing = new ObservingTesters(plant, observer, gaps, roots);
    counting = new CountingTesters(bdd, plant.labels);
    List<Circuit.FaultLimit> limits =
        circuit.limits().stream()
            .sorted(Comparator.comparing(l -> -l.events().cardinality() - l.signals().size()))
            .toList();
    // The widest budget lies above the plant. Many counters there would multiply.
    List<Field> counts = new ArrayList<>();
    limits.stream()
        .limit(1)
        .forEach(widest -> counts.add(gaps.counter(BitLayout.TOP, widest.most() + 1L)));
    for (Gate gate : circuit.gates()) {
      places.add(place(gate));
      testers.add(tester(gate, places.last()));
    }
    limits.stream()
        .skip(1)
        .forEach(limit -> counts.add(gaps.counter(place(limit), limit.most() + 1L)));
    for (int i = 0; i < limits.size(); i++) {
      int[] conditions = limits.get(i).signals().stream().mapToInt(encoder::truth).toArray();
      testers.add(counting.faultLimit(limits.get(i), conditions, counts.get(i)));
    }
    levels = gaps.allLevels();
  }

  /** A tester's diagrams are results, which must not be let go of while the circuit is built. */
  private Tester tester(Gate gate, int place) {
    if (gate instanceof Gate.Fired g) {
      return new Tester(plant.labels.fired(g.event()));
    } else if (gate instanceof Gate.Deadlocked) {
      return new Tester(plant.dynamics().deadlocked());
    } else if (gate instanceof Gate.Offers g) {
      return new Tester(offering(g.event()));
    } else if (gate instanceof Gate.Register g) {
      return counting.declared(gaps.counter(place, g.most() + 1L));
    } else if (gate instanceof Gate.Assigns g) {
      return counting.assigning(testers.get(g.gate()), encoder.number(g.value()));
    } else if (gate instanceof Gate.Listens g) {
      return observing.listening(g.automaton(), encoder.truth(g.on()));
    }
    int[] operands = gate.operands().stream().mapToInt(encoder::truth).toArray();
    return operands.length == 0
        ? observing.of(gate, place, testers)
        : temporal.of(gate, operands, place);
  }

  private int offering(int event) {
    return plant.dynamics().moves().stream()
        .filter(move -> move.event() == event)
        .mapToInt(move -> move.steps().pre(bdd, TRUE))
        .reduce(FALSE, bdd::or);
  }

  private int[] variable(int index) {
    int own = plant.plant.variables().size();
    return index < own ? plant.layout.variable(index).number(bdd) : testers.get(index - own).value;
  }

  /** Returns the last bit of the plant that a gate watches. */
  private int place(Gate gate) {
    return gate instanceof Gate.Fired fired
        ? plant.lastBitWritten(fired.event())
        : gate.operands().stream().mapToInt(this::place).max().orElse(BitLayout.TOP);
  }

  /** Returns the place of the first of a budget's faults. */
  private int place(Circuit.FaultLimit limit) {
    return IntStream.concat(
            limit.events().stream().map(plant::lastBitWritten),
            limit.signals().stream().mapToInt(this::place))
        .min()
        .orElse(BitLayout.TOP);
  }

  private int place(Expr signal) {
    int[] place = {BitLayout.TOP};
    int own = plant.plant.variables().size();
    Exprs.visit(
        signal,
        part -> {
          int v =
              part instanceof Expr.Var e
                  ? e.index()
                  : part instanceof Expr.InState e ? e.variable() : -1;
          if (v >= 0) {
            place[0] =
                Math.max(
                    place[0],
                    v < own
                        ? plant.layout.lastBit(plant.layout.variable(v).levels())
                        : places.get(v - own));
          }
        });
    return place[0];
  }

  /** Returns a bit beside an output, which no gate uses. */
  Field spareBit(int output) {
    return gaps.after(place(circuit.outputs().get(output)), 1);
  }

  List<Integer> outputs() {
    return circuit.outputs().stream().map(encoder::truth).map(roots::hold).toList();
  }

  List<Integer> fair() {
    return Stream.concat(
            circuit.fair().stream().map(encoder::truth), testers.stream().map(Tester::fair))
        .filter(condition -> condition != TRUE)
        .distinct()
        .map(roots::hold)
        .toList();
  }

  /** Returns the cube of the testers' bits that no loop of a run changes. */
  int lasting() {
    return bdd.cube(
        testers.stream()
            .flatMapToInt(tester -> Arrays.stream(tester.lasting()))
            .sorted()
            .toArray());
  }

  /** Returns the prefixes that the circuit allows, whether or not they extend to a run. */
  Reach prefixes(int plantStates) {
    boolean powerOn = circuit.observer().powerOn();
    IntUnaryOperator now = condition -> plant.labels.at(condition, Event.NONE, powerOn);
    int start = plant.initial();
    for (Tester tester : testers) {
      start = bdd.and(start, tester.start(now));
    }
    int invariant = encoder.truth(Exprs.all(circuit.invariant()));
    int first = now.applyAsInt(bdd.and(invariant, encoder.truth(Exprs.all(circuit.initial()))));
    var all = new MoveGraph(plant, roots, levels, moves(), List.of());
    MoveGraph graph = all.where(invariant, roots);
    List<Integer> watched =
        Stream.of(List.of(invariant), outputs(), fair()).flatMap(List::stream).toList();
    // The gate of an automaton reads all that is seen, and a register may.
    boolean tracks =
        circuit.gates().stream()
            .anyMatch(gate -> gate instanceof Gate.Tracks || gate instanceof Gate.Register);
    int rewritten = tracks ? TRUE : RewrittenReadings.among(graph, watched, observer);
    var reach = new Reach(graph, bdd.and(start, first), powerOn, plantStates, rewritten, roots);
    requireNoError(start, reach, all);
    return reach;
  }

  private List<Move> moves() {
    // A gate for another observer compares its readings in the last stage, unless all is seen.
    boolean inOneStage =
        !plant.plant.synchronous()
            && circuit.gates().stream()
                .anyMatch(
                    gate ->
                        gate instanceof Gate.Observed other
                            && !other.observer().equals(circuit.observer()));
    List<Move> moves = new ArrayList<>();
    for (Move staged : plant.dynamics().moves()) {
      Move move = inOneStage ? staged.by(Clusters.joined(bdd, staged.steps().stages())) : staged;
      for (boolean seen : List.of(false, true)) {
        moves.add(followed(new Move(move.event(), seen, observer.split(move, seen))));
      }
    }
    return moves;
  }

  private Move followed(Move step) {
    Move move = step;
    int mark = bdd.mark();
    for (int i = 0; i < testers.size() && !move.steps().isEmpty(); i++) {
      move = move.endingWith(testers.get(i).follow(move).kept(bdd, mark));
    }
    return move;
  }

  /** Returns one expression that evaluates all that a position does, in its order. */
  private Expr evaluation(List<Expr> initial) {
    UnaryOperator<Expr> forced = signal -> new Expr.Binary(Expr.BinaryOp.EQ, signal, signal);
    return Exprs.all(
        Stream.of(
                circuit.gates().stream().flatMap(gate -> gate.operands().stream()).map(forced),
                initial.stream(),
                circuit.invariant().stream(),
                circuit.fair().stream().map(forced),
                circuit.outputs().stream().map(forced))
            .flatMap(part -> part)
            .toList());
  }

  /** Throws the first division by zero, at position 0 or after any step from an allowed prefix. */
  private void requireNoError(int start, Reach reach, MoveGraph all) {
    Expr first = evaluation(circuit.initial());
    if (!Failures.hasFallible(first)) {
      return;
    }
    List<Type> types = circuit.types();
    var failures = new Failures(new Intervals(leaf -> types.get(((Expr.Var) leaf).index())));
    raise(first, encoder.truth(failures.of(first)), Event.NONE, reach.startSeen(), start, all);
    Expr later = evaluation(List.of());
    int fails = encoder.truth(failures.of(later));
    for (Move move : all.where(fails, roots).moves()) {
      raise(later, fails, move.event(), move.seen(), all.post(move, reach.all()), all);
    }
  }

  private void raise(Expr expr, int fails, int event, boolean seen, int states, MoveGraph graph) {
    int failing = bdd.and(states, plant.labels.at(fails, event, seen));
    if (failing != FALSE) {
      Valuation point = graph.pick(failing, Valuation.ORIGIN);
      IntPredicate holds = bit -> bdd.holds(plant.labels.at(bit, event, seen), point);
      EncodedPlant.raise(expr, v -> (int) Numbers.value(variable(v), holds));
    }
  }
}

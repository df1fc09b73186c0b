package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.FALSE;
import static org.fdistudio.engine.bdd.Bdd.TRUE;
import static org.fdistudio.engine.bdd.Bdd.not;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Numbers;
import org.fdistudio.engine.bdd.Roots;
import org.fdistudio.engine.core.Ints;
import org.fdistudio.model.Arithmetic;
import org.fdistudio.model.EdgeTable;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Transition;
import org.fdistudio.model.Type;
import org.fdistudio.model.Update;
import org.fdistudio.model.Variable;
import org.fdistudio.model.run.State;

/** A plant as diagrams: its initial states, the steps of each event, and its errors. */
final class EncodedPlant {
  /**
   * The steps that some instances offer for an event, and where one would update wrongly.
   *
   * @param parts a step takes one of each
   */
  private record Offer(List<Relation> parts, int enabled, int fails) {
    Relation whole(Bdd bdd) {
      return parts.stream().reduce(Relation.STAY, (a, b) -> a.with(bdd, b));
    }
  }

  final Plant plant;
  final Bdd bdd;
  final BitLayout layout;
  final Labels labels;

  private final Numbers numbers;
  private final Roots roots;
  private final Encoder encoder;
  private final Offer[] offers;
  private int guardFails = FALSE;
  private int instancesDone;
  private OptionalInt initial = OptionalInt.empty();
  private Optional<Dynamics> dynamics = Optional.empty();

  /**
   * What the plant does.
   *
   * @param moves none is seen yet; the faults come last, so that runs take them only where needed
   * @param fails the states in which a guard or an update has an error
   */
  record Dynamics(List<Move> moves, int deadlocked, int fails) {}

  EncodedPlant(Plant plant, BitLayout layout, Bdd bdd) {
    this.plant = plant;
    this.bdd = bdd;
    this.layout = layout;
    labels = new Labels(bdd, plant.events().size());
    numbers = new Numbers(bdd);
    roots = bdd.roots().child();
    encoder = new Encoder(bdd, roots, v -> layout.variable(v).number(bdd));
    offers = new Offer[plant.events().size()];
  }

  Encoder encoder() {
    return encoder;
  }

  /** Returns members of a set of the plant's states, up to a number, ascending. */
  List<State> list(int states, int most) {
    List<State> found = new ArrayList<>();
    int mark = bdd.mark();
    for (int rest = states; rest != FALSE && found.size() < most; ) {
      var point = new Valuation(bdd.pick(rest, layout.levels(), Valuation.ORIGIN));
      found.add(layout.state(point));
      rest = bdd.keep(mark, bdd.minus(rest, bdd.minterm(layout.levels(), point)));
    }
    found.sort(Comparator.comparing(State::values, Arrays::compare));
    return found;
  }

  int initial() {
    if (initial.isEmpty()) {
      int states = TRUE;
      for (int v = plant.variables().size() - 1; v >= 0; v--) {
        states = bdd.and(states, initialValues(v));
      }
      // A state that one condition rules out is no error in another.
      for (Expr condition : plant.initially()) {
        Encoder.Term term = encoder.term(condition);
        states = bdd.and(states, bdd.or(term.truth(), term.fails));
      }
      for (Expr condition : plant.initially()) {
        raise(bdd.and(states, encoder.term(condition).fails), condition);
      }
      initial = OptionalInt.of(roots.hold(states));
    }
    return initial.getAsInt();
  }

  /** Throws the error of an expression that divides by zero in some states, if there are any. */
  void raise(int failing, Expr expr) {
    if (failing != FALSE) {
      raise(expr, list(failing, 1).get(0)::get);
    }
  }

  /** Throws the error of an expression that divides by zero with some values of its variables. */
  static void raise(Expr expr, IntUnaryOperator variables) {
    BigInteger value = Arithmetic.over(variables).value(expr);
    throw new IllegalStateException("a division by zero gave " + value);
  }

  /** Returns the position among the plant's bits of the last that an event writes. */
  int lastBitWritten(int event) {
    dynamics();
    int[] written =
        offers[event] == null
            ? new int[0]
            : bdd.levels(
                offers[event].parts.stream().mapToInt(Relation::written).reduce(TRUE, bdd::and));
    return layout.lastBit(written);
  }

  /** Returns the states in which each variable is within its type. Only an error leaves them. */
  int typed() {
    int mark = bdd.mark();
    int states = TRUE;
    for (int v = plant.variables().size() - 1; v >= 0; v--) {
      int beyond =
          numbers.less(
              Numbers.of(plant.variables().get(v).type().max()), layout.variable(v).number(bdd));
      states = bdd.keep(mark, bdd.minus(states, beyond));
    }
    return states;
  }

  private int initialValues(int v) {
    Variable variable = plant.variables().get(v);
    Field field = layout.variable(v);
    int values =
        numbers.between(
            Numbers.of(variable.initialMin()),
            field.number(bdd),
            Numbers.of(variable.initialMax()));
    if (!plant.isStateVariable(v)) {
      return values;
    }
    List<Integer> states = plant.instances().get(variable.instance()).initialStates();
    return bdd.and(values, field.among(bdd, states.stream().mapToInt(Integer::intValue)));
  }

  Dynamics dynamics() {
    if (dynamics.isEmpty()) {
      while (instancesDone < plant.instances().size()) {
        int mark = bdd.mark();
        add(plant.instances().get(instancesDone));
        instancesDone++;
        bdd.release(mark);
      }
      dynamics = Optional.of(combine());
    }
    return dynamics.orElseThrow();
  }

  private Dynamics combine() {
    int[] events = IntStream.range(0, offers.length).filter(e -> offers[e] != null).toArray();
    int urgent = FALSE;
    int enabled = FALSE;
    for (int e : events) {
      enabled = bdd.or(enabled, offers[e].enabled);
      urgent = plant.events().get(e).urgent() ? bdd.or(urgent, offers[e].enabled) : urgent;
    }
    List<Move> moves = new ArrayList<>();
    int fails = guardFails;
    for (int e : events) {
      int allowed = plant.events().get(e).urgent() ? TRUE : not(urgent);
      fails = bdd.or(fails, bdd.and(bdd.and(offers[e].fails, offers[e].enabled), allowed));
      moves.add(new Move(e, false, Staging.of(bdd, offers[e].parts, allowed).heldBy(roots)));
    }
    moves.add(new Move(Event.NONE, false, Relation.STAY.where(bdd, not(enabled)).heldBy(roots)));
    moves.sort(Comparator.comparing(move -> plant.isFault(move.event())));
    return new Dynamics(moves, roots.hold(not(enabled)), roots.hold(fails));
  }

  /** Joins an instance's offers to those before. A stop leaves those as they were. */
  private void add(Instance instance) {
    Map<Integer, List<Offer>> own = new TreeMap<>();
    instance.alphabet().forEach(event -> own.put(event, new ArrayList<>()));
    int fails = guardFails;
    for (Transition transition : instance.transitions()) {
      Encoder.Term guard = encoder.term(transition.guard());
      int here =
          transition.from() == Transition.NO_STATE
              ? TRUE
              : layout.variable(instance.stateVariable()).is(bdd, transition.from());
      fails = bdd.or(fails, bdd.and(here, guard.fails));
      own.get(transition.event()).add(offer(instance, transition, bdd.and(here, guard.truth())));
    }
    guardFails = roots.hold(fails);
    instance
        .table()
        .ifPresent(table -> addTable(layout.variable(instance.stateVariable()), table, own));
    Map<Integer, Offer> joined = new TreeMap<>();
    own.forEach((event, choices) -> joined.put(event, synchronize(event, choices)));
    joined.forEach((event, offer) -> offers[event] = offer);
  }

  private Offer synchronize(int event, List<Offer> choices) {
    List<Relation> parts =
        choices.size() == 1
            ? choices.get(0).parts
            : List.of(
                Relation.union(bdd, choices.stream().map(choice -> choice.whole(bdd)).toList()));
    parts.forEach(part -> part.heldBy(roots));
    int enabled = FALSE;
    int fails = FALSE;
    for (Offer choice : choices) {
      enabled = bdd.or(enabled, choice.enabled);
      fails = bdd.or(fails, choice.fails);
    }
    Offer before = offers[event] == null ? new Offer(List.of(), TRUE, FALSE) : offers[event];
    return new Offer(
        Stream.concat(before.parts.stream(), parts.stream()).toList(),
        roots.hold(bdd.and(before.enabled, enabled)),
        roots.hold(bdd.or(before.fails, fails)));
  }

  private Offer offer(Instance instance, Transition transition, int enabled) {
    var guarded = new Relation(enabled, TRUE);
    if (transition.to() != Transition.NO_STATE) {
      Field state = layout.variable(instance.stateVariable());
      guarded =
          guarded.with(bdd, new Relation(state.next().is(bdd, transition.to()), state.cube(bdd)));
    }
    List<Relation> parts = new ArrayList<>(List.of(guarded));
    int fails = FALSE;
    for (Update update : transition.updates()) {
      int mark = bdd.mark();
      Offer one = offer(update);
      Relation part = one.parts.get(0);
      parts.add(part);
      fails = bdd.or(fails, bdd.and(enabled, one.fails));
      bdd.release(mark, part.steps(), part.written(), fails);
    }
    return new Offer(parts, enabled, fails);
  }

  private Offer offer(Update update) {
    Field field = layout.variable(update.variable());
    Type type = plant.variables().get(update.variable()).type();
    Encoder.Term min = encoder.term(update.min());
    Encoder.Term max = update.isSingle() ? min : encoder.term(update.max());
    int outside =
        bdd.or(
            numbers.less(min.number, Numbers.of(type.min())),
            numbers.less(Numbers.of(type.max()), max.number));
    int fails =
        bdd.or(bdd.or(min.fails, max.fails), bdd.or(outside, numbers.less(max.number, min.number)));
    // Where it fails, the survey reports that, and it does not matter what the step does.
    int steps = numbers.between(min.number, field.next().number(bdd), max.number);
    return new Offer(List.of(new Relation(steps, field.cube(bdd))), TRUE, fails);
  }

  private void addTable(Field state, EdgeTable table, Map<Integer, List<Offer>> own) {
    Map<Integer, Ints> edges = new TreeMap<>();
    for (int from = 0; from < table.states(); from++) {
      bdd.budget().spend(1 + 3L * (table.end(from) - table.first(from)));
      for (int e = table.first(from); e < table.end(from); e++) {
        Ints pairs = edges.computeIfAbsent(table.label(e), event -> new Ints());
        pairs.add(from);
        pairs.add(table.target(e));
      }
    }
    edges.forEach(
        (event, pairs) -> {
          var relation = new Relation(state.along(bdd, pairs), state.cube(bdd));
          own.get(event).add(new Offer(List.of(relation), relation.pre(bdd, TRUE), FALSE));
        });
  }
}

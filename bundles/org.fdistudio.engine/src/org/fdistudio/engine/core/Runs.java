package org.fdistudio.engine.core;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fdistudio.model.Assumption;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Plant;
import org.fdistudio.model.View;
import org.fdistudio.model.run.Observer;

/**
 * The runs of a plant under some assumptions, as one observer sees them and one engine holds them.
 * Every analysis starts here, by asking for a {@link Space} in which some formulas are outputs.
 */
public final class Runs {

  private record Known(Automaton automaton, BitSet atPoint, BitSet between) {}

  private final Backend backend;
  private final Budget budget;
  private final Observer observer;
  private final Observer assumedObserver;
  private final List<Assumption> assumptions;
  private final Optional<Given> given;
  private final Optional<RuleCircuit> rules;
  private final Map<Expr, Known> known;

  /** Takes an engine, and the budget that it was made with. */
  public Runs(Backend backend, Budget budget, Observer observer, List<Assumption> assumptions) {
    this(
        backend,
        budget,
        observer,
        observer,
        assumptions,
        Optional.empty(),
        Optional.empty(),
        new HashMap<>());
  }

  private Runs(
      Backend backend,
      Budget budget,
      Observer observer,
      Observer assumedObserver,
      List<Assumption> assumptions,
      Optional<Given> given,
      Optional<RuleCircuit> rules,
      Map<Expr, Known> known) {
    this.backend = backend;
    this.budget = budget;
    this.observer = observer;
    this.assumedObserver = assumedObserver;
    this.assumptions = List.copyOf(assumptions);
    this.given = given;
    this.rules = rules;
    this.known = known;
  }

  /** Returns the same runs through another view. The assumptions keep their meaning. */
  public Runs seenThrough(View view) {
    var other = new Observer(plant(), view, backend.sharedReadings(view));
    return new Runs(
        backend,
        budget,
        other,
        assumedObserver,
        assumptions,
        Optional.empty(),
        Optional.empty(),
        new HashMap<>());
  }

  /** Returns the runs under other assumptions. */
  public Runs assuming(List<Assumption> others) {
    return new Runs(
        backend, budget, observer, assumedObserver, others, given, rules, new HashMap<>());
  }

  /** Returns those of the runs that meet one more assumption. */
  public Runs alsoAssuming(Assumption further) {
    return assuming(Stream.concat(assumptions.stream(), Stream.of(further)).toList());
  }

  /** Returns the same runs, where an alarm's name means that a given diagnoser raises it. */
  public Runs diagnosedBy(Given diagnoser) {
    Map<Expr, Known> kept = new HashMap<>(known);
    kept.keySet().removeIf(p -> Exprs.contains(p, Expr.Raised.class::isInstance));
    return new Runs(
        backend,
        budget,
        observer,
        assumedObserver,
        assumptions,
        Optional.of(diagnoser),
        rules,
        kept);
  }

  /** Returns those of the runs that obey some rules. What is known stays that of the open loop. */
  public Runs obeying(RuleCircuit enforced) {
    return new Runs(
        backend,
        budget,
        observer,
        assumedObserver,
        assumptions,
        given,
        Optional.of(enforced),
        known);
  }

  /** Returns the runs with no rule enforced. */
  public Runs open() {
    return new Runs(
        backend, budget, observer, assumedObserver, assumptions, given, Optional.empty(), known);
  }

  /** Returns the engine. */
  public Backend backend() {
    return backend;
  }

  /** Returns what counts the work. */
  public Budget budget() {
    return budget;
  }

  /** Returns the plant. */
  public Plant plant() {
    return observer.plant();
  }

  /** Returns what the diagnoser sees. */
  public Observer observer() {
    return observer;
  }

  /** Returns the observer that {@code observed} in an assumption speaks of. */
  public Observer assumedObserver() {
    return assumedObserver;
  }

  /** Returns the assumptions. */
  public List<Assumption> assumptions() {
    return assumptions;
  }

  /** Explores the runs with some formulas as outputs. They may use every operator. */
  public Space space(Expr... outputs) {
    return space(List.of(outputs));
  }

  /** Explores the runs with some formulas as outputs. They may use every operator. */
  public Space space(List<Expr> outputs) {
    return backend.space(circuit(outputs));
  }

  /** Returns the testers of the assumptions and of some formulas, which are its outputs. */
  public Circuit circuit(List<Expr> outputs) {
    return builder().build(outputs);
  }

  /** Explores the runs beside some rules that are not enforced, and that the outputs can read. */
  public Space watchedBy(RuleCircuit watching, Function<RuleCircuit.Signals, List<Expr>> outputs) {
    CircuitBuilder builder = builder();
    return backend.space(builder.build(outputs.apply(watching.addTo(builder))));
  }

  private CircuitBuilder builder() {
    var builder = new CircuitBuilder(observer, this::epistemic);
    assumptions.forEach(assumption -> builder.assume(assumption, assumedObserver));
    rules.ifPresent(enforced -> builder.require(enforced.addTo(builder).obeyed()));
    return builder;
  }

  /** Returns the places of the conditions that hold somewhere in a run under some assumptions. */
  public BitSet occurring(List<Expr> conditions, List<Assumption> assumed) {
    try (Space space = assuming(assumed).space(conditions)) {
      return Bits.where(conditions.size(), space::occurs);
    }
  }

  private Expr epistemic(Expr formula, CircuitBuilder builder) {
    if (formula instanceof Expr.Raised name) {
      return given.isPresent()
          ? builder.raised(given.get(), name.alarm())
          : builder.signal(Exprs.observed(Exprs.knows(name.alarm().tau())));
    }
    Known table = knowledgeOf(((Expr.Unary) formula).operand());
    return Exprs.or(
        builder.atPoint(table.automaton, table.atPoint),
        builder.betweenPoints(table.automaton, table.between));
  }

  private Known knowledgeOf(Expr p) {
    Known table = known.get(p);
    if (table == null) {
      try (Space space = open().space(p)) {
        var all = BeliefAutomaton.of(space, budget);
        table =
            new Known(
                all.automaton(),
                all.where(belief -> !all.beliefs().can(belief, 0, false)),
                all.where(belief -> !all.beliefs().canBetween(belief, 0, false)));
      }
      known.put(p, table);
    }
    return table;
  }
}

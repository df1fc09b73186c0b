package org.fdistudio.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The asynchronous product of some instances. Elements refer to each other by their index here.
 *
 * <p>An update may write any variable, but for each event a variable has one writing instance at
 * most. An instance's state counts as written by those of its transitions that name a target.
 *
 * @param instances parents before their children; the first is the plant's own body
 * @param variables grouped by instance, in the order of declaration
 * @param sensors the declared sensors, whether or not a specification hides them
 * @param probes the defs and variables that {@code observe} could add
 * @param initially conditions that narrow the initial states
 * @param constraints present in a relational plant, in place of all transitions
 */
public record Plant(
    String name,
    boolean synchronous,
    List<Instance> instances,
    List<Variable> variables,
    List<Event> events,
    List<Sensor> sensors,
    List<Sensor> probes,
    List<Expr> initially,
    Optional<Constraints> constraints,
    Source source) {
  /** Makes a plant whose steps are its instances' transitions. */
  public Plant(
      String name,
      boolean synchronous,
      List<Instance> instances,
      List<Variable> variables,
      List<Event> events,
      List<Sensor> sensors,
      List<Sensor> probes,
      List<Expr> initially,
      Source source) {
    this(
        name,
        synchronous,
        instances,
        variables,
        events,
        sensors,
        probes,
        initially,
        Optional.empty(),
        source);
  }

  /** Returns the plant's own fairness, which every problem about it lists among its assumptions. */
  public List<Assumption> fairness() {
    return constraints.stream()
        .flatMap(all -> all.of(Constraint.Kind.FAIRNESS).stream())
        .map(fair -> Fairness.assumption(this, fair))
        .toList();
  }

  /** Returns the indices of the faults. */
  public List<Integer> faults() {
    return IntStream.range(0, events.size()).filter(this::isFault).boxed().toList();
  }

  /** Returns the indices of the faults that have a condition, and so never fire. */
  public List<Integer> faultsWithCondition() {
    return faults().stream().filter(fault -> events.get(fault).hasCondition()).toList();
  }

  /** Tells whether an event, which may be {@link Event#NONE}, is a fault. */
  public boolean isFault(int event) {
    return event != Event.NONE && events.get(event).isFault();
  }

  /** Returns the formula that an event, or a fault with a condition, occurs at this position. */
  public Expr occurrence(int event) {
    return events
        .get(event)
        .details()
        .condition()
        .<Expr>map(condition -> new Expr.Unary(Expr.UnaryOp.RISES, condition))
        .orElseGet(() -> new Expr.Fired(event));
  }

  /** Tells whether a formula, past any names, is the occurrence of an event or a fault. */
  public boolean isOccurrence(Expr formula) {
    Expr meant = Exprs.resolve(formula);
    return meant instanceof Expr.Fired
        || (meant instanceof Expr.Unary
            && faultsWithCondition().stream().map(this::occurrence).anyMatch(meant::equals));
  }

  /** Returns the bits that hold a state. */
  public int stateBits() {
    return variables.stream().mapToInt(variable -> variable.type().bits()).sum();
  }

  /** Tells whether a variable is the current state of its instance. */
  public boolean isStateVariable(int variable) {
    return instances.get(variables.get(variable).instance()).stateVariable() == variable;
  }

  /** Returns the same plant with other declarations of its events. */
  public Plant withEvents(List<Event> others) {
    return new Plant(
        name,
        synchronous,
        instances,
        variables,
        others,
        sensors,
        probes,
        initially,
        constraints,
        source);
  }
}

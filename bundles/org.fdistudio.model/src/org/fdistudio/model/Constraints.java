package org.fdistudio.model;

import java.util.List;
import java.util.Map;

/**
 * What a relational plant does. Such a plant is synchronous, its instances have no states and no
 * transitions, and its first event, {@link #STEP}, is that of every step. A step may give each
 * variable any value that the constraints allow. A state with no step is a dead end: it has no
 * self-loop, and so is on no run.
 *
 * <p>A constraint that has an error rules nothing out. The error counts:
 *
 * <ul>
 *   <li>for an initial condition or an invariant, in a state that the plant starts in or reaches;
 *   <li>for the assignment of a next value, in a reachable state, with any next values;
 *   <li>for the general constraints of a step, likewise, unless one of them is false.
 * </ul>
 *
 * @param inputs the variables that hold what the last step was given, ascending. A step reads them
 *     as {@link Expr.Next}, no other constraint reads them, and they do not count among the states.
 *     Each starts with the one value from its {@link Variable#initialMin}
 * @param domains the values, ascending, of each integer variable whose range has gaps
 */
public record Constraints(
    List<Constraint> all, List<Integer> inputs, Map<Integer, List<Integer>> domains) {
  /** The index of the event of every step. */
  public static final int STEP = 0;

  /** Returns those of one kind. */
  public List<Constraint> of(Constraint.Kind kind) {
    return all.stream().filter(constraint -> constraint.kind() == kind).toList();
  }
}

package org.fdistudio.model;

/**
 * One condition of a relational plant.
 *
 * @param condition over the state; one of a step or of fairness may also read {@link Expr.Next}
 * @param assigned the variable whose value, or for a step whose next value, the condition gives.
 *     Whatever else it reads, an assignment holds of some value of that variable or has an error,
 *     and whether it has an error does not depend on that variable. Otherwise {@link #GENERAL}
 * @param instance the index of the instance that declares it
 */
public record Constraint(Kind kind, Expr condition, int assigned, int instance, Source source) {
  /** In place of a variable's index: the constraint is no assignment. */
  public static final int GENERAL = -1;

  /** Where it holds. */
  public enum Kind {
    /** In each initial state. */
    INITIAL,
    /** In each state, initial ones too. */
    INVARIANT,
    /** Of each step. */
    STEP,
    /** Of infinitely many steps of each run. Of next values, it reads only inputs. */
    FAIRNESS
  }

  /** Tells an assignment from a general constraint. */
  public boolean isAssignment() {
    return assigned != GENERAL;
  }
}

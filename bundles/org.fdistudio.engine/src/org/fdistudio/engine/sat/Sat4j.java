package org.fdistudio.engine.sat;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.fdistudio.engine.core.Budget;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.minisat.core.ICDCL;
import org.sat4j.minisat.core.SolverStats;
import org.sat4j.minisat.orders.RSATPhaseSelectionStrategy;
import org.sat4j.minisat.orders.VarOrderHeap;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;

/**
 * Sat4j, set up for many small questions, and stopped by counted work and never by the clock. No
 * other class names the library. A literal is a variable's number, from 1, or its negative.
 */
final class Sat4j {
  private static final long SLICE = Budget.SECOND / 50;

  /** Keeps the activities and phases from one question to the next, which the library forgets. */
  private static final class LastingOrder extends VarOrderHeap {
    private static final long serialVersionUID = 1L;

    private int ordered;

    LastingOrder() {
      super(new RSATPhaseSelectionStrategy());
    }

    @Override
    public void init() {
      int variables = lits.nVars();
      if (heap == null || variables >= activity.length) {
        activity = Arrays.copyOf(activity, 2 * variables + 1);
        activity[0] = -1;
        int[] phases = new int[ordered + 1];
        Arrays.setAll(phases, v -> v == 0 ? 0 : phaseStrategy.select(v));
        phaseStrategy.init(activity.length);
        heap = createHeap(activity);
        heap.setBounds(activity.length);
        for (int v = 1; v <= ordered; v++) {
          phaseStrategy.init(v, phases[v]);
          heap.insert(v);
        }
      }
      while (ordered < variables) {
        heap.insert(++ordered);
      }
    }
  }

  /** Ends a search after a slice of work, at a decision, where the solver can go on later. */
  private final class Slicer extends SearchListenerAdapter<ISolverService> {
    private static final long serialVersionUID = 1L;

    @Override
    public void assuming(int literal) {
      if (work() - charged > SLICE) {
        solver.expireTimeout();
      }
    }
  }

  private final ICDCL<?> solver = SolverFactory.newGlucose21();
  private final Budget budget;
  private int variables;
  private long overhead;
  private long charged;
  private boolean contradictory;

  Sat4j(Budget budget) {
    this.budget = budget;
    solver.setOrder(new LastingOrder());
    solver.setSearchListener(new Slicer());
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
  }

  int newVariable() {
    solver.registerLiteral(++variables);
    return variables;
  }

  void add(int[] clause) {
    overhead += 20 + 10L * clause.length;
    try {
      if (!contradictory) {
        solver.addClause(new VecInt(clause));
      }
    } catch (ContradictionException e) {
      contradictory = true;
    }
  }

  private long work() {
    SolverStats stats = solver.getStats();
    return overhead
        + 6 * stats.getInspects()
        + 12 * stats.getPropagations()
        + 30 * stats.getDecisions()
        + 1000 * stats.getConflicts();
  }

  /** Tells whether the clauses can hold together with some literals. */
  boolean solve(int[] assumptions) {
    while (true) {
      overhead += 500 + variables / 4;
      long due = work() - charged;
      charged += due;
      budget.spend(due);
      try {
        // As a part of one long search, it starts no timer and keeps its count of conflicts.
        return !contradictory && solver.isSatisfiable(new VecInt(assumptions), true);
      } catch (TimeoutException sliceIsOver) {
        solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
      }
    }
  }

  /** Returns the variables that are true in the solution that was just found. */
  IntPredicate solution() {
    int[] model = solver.model();
    overhead += 3L * model.length;
    return variable -> variable <= model.length && model[variable - 1] > 0;
  }

  /** Returns the assumptions that the solver blames for having just found no solution. */
  IntPredicate blamed() {
    IVecInt explanation = contradictory ? null : solver.unsatExplanation();
    int[] sorted = new int[explanation == null ? 0 : explanation.size()];
    Arrays.setAll(sorted, i -> Math.abs(explanation.get(i)));
    Arrays.sort(sorted);
    return literal -> Arrays.binarySearch(sorted, Math.abs(literal)) >= 0;
  }
}

package org.fdistudio.engine.sat;

import static org.fdistudio.engine.sat.Aig.FALSE;
import static org.fdistudio.engine.sat.Aig.TRUE;
import static org.fdistudio.engine.sat.Aig.isNegated;
import static org.fdistudio.engine.sat.Aig.node;
import static org.fdistudio.engine.sat.Aig.not;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Ints;

/**
 * Asks a solver about a graph with no registers. A gate gets clauses only when a question reads it,
 * and only for the direction in which it is read. One that a single gate reads gets no variable.
 */
final class Cnf {
  /** A conjunction inside a clause is multiplied out if the rest has no more literals. */
  private static final int SHORT_CLAUSE = 6;

  private static final int[] NONE = {};

  final Aig aig;
  private final Sat4j solver;
  private final Ints variables = new Ints();
  private final BitSet defined = new BitSet();
  private final Ints undefined = new Ints();

  Cnf(Budget budget) {
    aig = new Aig(budget);
    solver = new Sat4j(budget);
  }

  /** Demands for good that one of some literals holds. */
  void require(int... anyOf) {
    if (anyOf.length == 1) {
      expand(NONE, anyOf[0]);
    } else {
      disjoin(NONE, anyOf);
    }
    define();
  }

  /** Tells whether some literals can hold together with all that is required. */
  boolean allows(int... assumptions) {
    if (Arrays.stream(assumptions).anyMatch(literal -> literal == FALSE)) {
      return false;
    }
    int[] numbers =
        Arrays.stream(assumptions).filter(literal -> literal != TRUE).map(this::number).toArray();
    define();
    return solver.solve(numbers);
  }

  /** Returns the inputs, as literals, that are true in the solution that was just found. */
  IntPredicate solution() {
    IntPredicate solution = solver.solution();
    return input -> variable(input) != 0 && solution.test(variable(input));
  }

  /**
   * Returns the places of those assumptions that suffice to leave no solution, just after all of
   * them have left none. Proofs rest on that, so the solver's word is checked.
   */
  BitSet core(int... assumptions) {
    IntPredicate blamed = solver.blamed();
    var core = new BitSet();
    for (int i = 0; i < assumptions.length; i++) {
      int literal = assumptions[i];
      core.set(i, literal == FALSE || (variable(literal) != 0 && blamed.test(variable(literal))));
    }
    if (core.cardinality() < assumptions.length
        && allows(core.stream().map(i -> assumptions[i]).toArray())) {
      core.set(0, assumptions.length);
    }
    return core;
  }

  private int variable(int literal) {
    return node(literal) < variables.size() ? variables.get(node(literal)) : 0;
  }

  /** Returns the solver's literal, which will imply the graph's. */
  private int number(int literal) {
    if (variable(literal) == 0) {
      variables.pad(node(literal) + 1, 0);
      variables.set(node(literal), solver.newVariable());
    }
    if (aig.isGate(literal) && !defined.get(literal)) {
      defined.set(literal);
      undefined.add(literal);
    }
    return isNegated(literal) ? -variable(literal) : variable(literal);
  }

  private void define() {
    while (!undefined.isEmpty()) {
      int gate = undefined.pop();
      expand(new int[] {-number(gate)}, gate);
    }
  }

  private boolean isPrivate(int literal) {
    return aig.isGate(literal) && !aig.isShared(literal) && variable(literal) == 0;
  }

  /** Adds the clauses of "one of the solver's literals holds, or this gate does". */
  private void expand(int[] others, int literal) {
    if (!aig.isGate(literal)) {
      disjoin(others, literal);
    } else if (isNegated(literal)) {
      disjoin(others, not(aig.left(literal)), not(aig.right(literal)));
    } else {
      for (int part : new int[] {aig.left(literal), aig.right(literal)}) {
        if (isPrivate(part)) {
          expand(others, part);
        } else {
          disjoin(others, part);
        }
      }
    }
  }

  private void disjoin(int[] others, int... literals) {
    if (literals.length == 2 && disjoinChoice(others, literals[0], literals[1])) {
      return;
    }
    var clause = new Ints();
    Arrays.stream(others).forEach(clause::add);
    var pending = new Ints();
    Arrays.stream(literals).forEach(pending::add);
    int conjunction = FALSE;
    while (!pending.isEmpty()) {
      int literal = pending.pop();
      if (literal == TRUE) {
        return;
      } else if (isPrivate(literal) && isNegated(literal)) {
        pending.add(not(aig.left(literal)));
        pending.add(not(aig.right(literal)));
      } else if (isPrivate(literal) && conjunction == FALSE) {
        conjunction = literal;
      } else if (literal != FALSE) {
        clause.add(number(literal));
      }
    }
    if (conjunction != FALSE && clause.size() <= SHORT_CLAUSE) {
      expand(clause.toArray(), conjunction);
      return;
    } else if (conjunction != FALSE) {
      clause.add(number(conjunction));
    }
    solver.add(clause.toArray());
  }

  /** {@code (c and f) or (not c and g)} takes two clauses, and no variable for its halves. */
  private boolean disjoinChoice(int[] others, int first, int second) {
    if (isNegated(first) || isNegated(second) || !isPrivate(first) || !isPrivate(second)) {
      return false;
    }
    int[] a = {aig.left(first), aig.right(first)};
    int[] b = {aig.left(second), aig.right(second)};
    for (int i = 0; i < 4; i++) {
      if (a[i / 2] == not(b[i % 2])) {
        int condition = number(a[i / 2]);
        number(b[i % 2]);
        disjoin(with(others, -condition), a[1 - i / 2]);
        disjoin(with(others, condition), b[1 - i % 2]);
        return true;
      }
    }
    return false;
  }

  private static int[] with(int[] clause, int literal) {
    int[] longer = Arrays.copyOf(clause, clause.length + 1);
    longer[clause.length] = literal;
    return longer;
  }
}

package org.fdistudio.engine.sat;

import java.util.Arrays;
import org.fdistudio.engine.core.Ints;

/**
 * The sequences of frames of a graph in which some constraints hold in every frame. Constraints may
 * be added at any time, and whoever unrolls it takes them up.
 *
 * @param going true in the first frames of a sequence, and then false for good. A goal counts only
 *     up to the first frame without it. So a search of many frames also finds what ends sooner
 */
record Netlist(Aig aig, Ints constraints, int going) {
  /** Returns one with no constraint yet, that may stop going in any frame. */
  static Netlist stoppable(Aig aig) {
    int stops = aig.input();
    return new Netlist(aig, new Ints(), Aig.not(aig.recurrence(before -> aig.or(before, stops))));
  }

  /** Returns the same for constraints that hold only while it goes. */
  static Netlist stoppable(Aig aig, int[] constraints) {
    Netlist netlist = stoppable(aig);
    Arrays.stream(constraints).forEach(c -> netlist.require(aig.implies(netlist.going, c)));
    return netlist;
  }

  void require(int literal) {
    if (literal != Aig.TRUE) {
      constraints.add(literal);
    }
  }

  /** Returns the literal that it went in all frames before this one. */
  int went() {
    return Aig.not(aig.previous(Aig.not(going)));
  }

  /** Returns the registers on which the constraints or some other literals depend. */
  int[] registers(int... others) {
    int[] roots = Arrays.copyOf(constraints.toArray(), constraints.size() + others.length);
    System.arraycopy(others, 0, roots, constraints.size(), others.length);
    return aig.registersOf(roots);
  }
}

package org.fdistudio.engine.sat;

import static org.fdistudio.engine.sat.Aig.FALSE;
import static org.fdistudio.engine.sat.Aig.TRUE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Ints;

/** Some frames of a netlist side by side, in one solver that keeps what it learns. */
final class Unrolling {
  private static final int UNKNOWN = -1;

  final Cnf cnf;
  final Aig unrolled;
  private final Netlist netlist;
  private final Aig aig;
  private final boolean fromStart;
  private final List<Ints> frames = new ArrayList<>();
  private final Ints required = new Ints();

  /** Starts with no frame. The registers of the first are false, or else have any values. */
  Unrolling(Netlist netlist, boolean fromStart, Budget budget) {
    this.netlist = netlist;
    this.aig = netlist.aig();
    this.fromStart = fromStart;
    cnf = new Cnf(budget);
    unrolled = cnf.aig;
  }

  /** Returns the last frame, counted from 0. */
  int last() {
    return required.size() - 1;
  }

  /** Adds frames up to one, and gives all the constraints that the netlist has by now. */
  void extendTo(int last) {
    required.pad(last + 1, 0);
    Ints constraints = netlist.constraints();
    for (int frame = 0; frame < required.size(); frame++) {
      // All are built before any gets clauses, so that it is known which gates they share.
      int[] added = new int[constraints.size() - required.get(frame)];
      for (int i = 0; i < added.length; i++) {
        added[i] = at(constraints.get(required.get(frame) + i), frame);
      }
      Arrays.stream(added).forEach(cnf::require);
      required.set(frame, constraints.size());
    }
  }

  /**
   * Returns a literal of the netlist in a frame. A register can be read one frame past the last.
   */
  int at(int literal, int frame) {
    while (frames.size() <= frame) {
      frames.add(new Ints());
    }
    Ints known = frames.get(frame);
    known.pad(aig.size(), UNKNOWN);
    return at(literal, frame, known);
  }

  private int at(int literal, int frame, Ints known) {
    int node = Aig.node(literal);
    if (known.get(node) == UNKNOWN) {
      known.set(node, build(2 * node, frame, known));
    }
    return known.get(node) ^ (literal & 1);
  }

  private int build(int literal, int frame, Ints known) {
    if (aig.isGate(literal)) {
      int left = at(aig.left(literal), frame, known);
      return left == FALSE ? FALSE : unrolled.and(left, at(aig.right(literal), frame, known));
    } else if (aig.isRegister(literal) && frame > 0) {
      return at(aig.feed(literal), frame - 1);
    }
    return literal == FALSE || (fromStart && aig.isRegister(literal)) ? FALSE : unrolled.input();
  }

  int[] at(int[] literals, int frame) {
    return Arrays.stream(literals).map(literal -> at(literal, frame)).toArray();
  }

  /** Returns that a literal holds in some frame from one to the last. */
  int somewhere(int literal, int first) {
    int somewhere = FALSE;
    for (int frame = last(); frame >= first; frame--) {
      somewhere = unrolled.or(somewhere, at(literal, frame));
    }
    return somewhere;
  }

  /**
   * Returns that the frames from one to the last can be repeated for ever, as far as some registers
   * are concerned, and that each of some literals holds in one of them.
   */
  int repeats(int first, int[] registers, int[] recurring) {
    int repeats = TRUE;
    for (int register : registers) {
      repeats = unrolled.and(repeats, unrolled.same(at(register, first), at(register, last() + 1)));
    }
    for (int literal : recurring) {
      repeats = unrolled.and(repeats, somewhere(literal, first));
    }
    return repeats;
  }

  /** Finds values for all frames with which some unrolled literals hold. */
  Optional<Waveform> find(int... assumptions) {
    if (!cnf.allows(assumptions)) {
      return Optional.empty();
    }
    IntPredicate solution = cnf.solution();
    return Optional.of(
        new Waveform(
            aig,
            last(),
            (free, frame) -> {
              Ints known = frames.get(Math.min(frame, frames.size() - 1));
              int node = Aig.node(free);
              return node < known.size()
                  && known.get(node) > TRUE
                  && solution.test(known.get(node));
            }));
  }
}

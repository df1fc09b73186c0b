package org.fdistudio.engine.sat;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.fdistudio.engine.bdd.Logic;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Ints;
import org.fdistudio.engine.core.Thresholds;
import org.fdistudio.model.LimitException;

/**
 * An and-inverter graph in which equal gates are one node. A literal is twice a node's number, plus
 * one if it is negated.
 *
 * <p>With registers it describes a sequence of <i>frames</i>. An input is free in each. A register
 * is false in the first, and then has the value that its feed had in the frame before.
 */
final class Aig implements Logic {
  static final int FALSE = 0;
  static final int TRUE = 1;

  private static final int INPUT = -1;
  private static final int REGISTER = -2;
  private static final int POLL = 1 << 14;

  private final Budget budget;
  private final Ints lefts = new Ints();
  private final Ints rights = new Ints();
  private final Ints readers = new Ints();
  private final Map<Integer, Integer> delayed = new HashMap<>(Map.of(FALSE, FALSE));
  private int[] table = new int[1 << 8];

  /** The budget can cancel the building, but counts none of it: an attempt never ends half way. */
  Aig(Budget budget) {
    this.budget = budget;
    add(INPUT, 0);
  }

  static int not(int literal) {
    return literal ^ 1;
  }

  static int node(int literal) {
    return literal >> 1;
  }

  static boolean isNegated(int literal) {
    return (literal & 1) != 0;
  }

  /** Returns the literal that says that another has a value. */
  static int is(int literal, boolean value) {
    return value ? literal : not(literal);
  }

  int size() {
    return lefts.size();
  }

  boolean isGate(int literal) {
    return left(literal) >= 0;
  }

  boolean isRegister(int literal) {
    return left(literal) == REGISTER;
  }

  /** Tells whether more than one gate reads a node. */
  boolean isShared(int literal) {
    return readers.get(node(literal)) > 1;
  }

  int left(int gate) {
    return lefts.get(node(gate));
  }

  int right(int gate) {
    return rights.get(node(gate));
  }

  /** Returns what a register, which may be negated, is in the next frame. */
  int feed(int register) {
    return right(register) ^ (register & 1);
  }

  int input() {
    return add(INPUT, 0);
  }

  /** Returns a register that must be {@linkplain #connect connected} before it is unrolled. */
  int register() {
    return add(REGISTER, FALSE);
  }

  void connect(int register, int feed) {
    rights.set(node(register), feed);
    delayed.putIfAbsent(feed, register);
  }

  /** Returns a signal that is worked out from what it was in the frame before, at first false. */
  int recurrence(IntUnaryOperator fromBefore) {
    int before = register();
    int now = fromBefore.applyAsInt(before);
    connect(before, now);
    return now;
  }

  /** Returns what a literal was in the frame before, and false in the first. */
  int previous(int literal) {
    if (!delayed.containsKey(literal)) {
      connect(register(), literal);
    }
    return delayed.get(literal);
  }

  /** Returns the literal that is true in all frames but the first. */
  int started() {
    return previous(TRUE);
  }

  @Override
  public int and(int f, int g) {
    int low = Math.min(f, g);
    int high = Math.max(f, g);
    if (low == FALSE || low == not(high)) {
      return FALSE;
    } else if (low == TRUE || low == high) {
      return high;
    }
    int slot = slot(low, high);
    if (table[slot] != 0) {
      return table[slot];
    }
    int gate = add(low, high);
    table[slot] = gate;
    readers.set(node(low), readers.get(node(low)) + 1);
    readers.set(node(high), readers.get(node(high)) + 1);
    if (2 * size() > table.length) {
      rehash();
    }
    return gate;
  }

  @Override
  public int or(int f, int g) {
    return not(and(not(f), not(g)));
  }

  int implies(int f, int g) {
    return or(not(f), g);
  }

  @Override
  public int xor(int f, int g) {
    int low = Math.min(f, g) & ~1;
    int high = Math.max(f, g) & ~1;
    return choose(low, not(high), high) ^ ((f ^ g) & 1);
  }

  @Override
  public int choose(int condition, int f, int g) {
    return f == g ? f : or(and(condition, f), and(not(condition), g));
  }

  int all(int... literals) {
    int all = TRUE;
    for (int literal : literals) {
      all = and(all, literal);
    }
    return all;
  }

  int any(int... literals) {
    int any = FALSE;
    for (int literal : literals) {
      any = or(any, literal);
    }
    return any;
  }

  /** Returns the registers on which some literals depend, in any earlier frame, ascending. */
  int[] registersOf(int... literals) {
    var seen = new BitSet();
    var pending = new Ints();
    for (int literal : literals) {
      pending.add(literal);
    }
    while (!pending.isEmpty()) {
      int literal = pending.pop();
      if (!seen.get(node(literal)) && left(literal) != INPUT) {
        seen.set(node(literal));
        pending.add(right(literal));
        pending.add(isGate(literal) ? left(literal) : FALSE);
      }
    }
    return seen.stream().map(node -> 2 * node).filter(this::isRegister).toArray();
  }

  private int slot(int low, int high) {
    int mask = table.length - 1;
    int slot = (int) Ints.mix((long) low << 32 | high) & mask;
    while (table[slot] != 0 && (left(table[slot]) != low || right(table[slot]) != high)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void rehash() {
    table = new int[8 * Integer.highestOneBit(size())];
    for (int gate = 0; gate < 2 * size(); gate += 2) {
      if (isGate(gate)) {
        table[slot(left(gate), right(gate))] = gate;
      }
    }
  }

  private int add(int left, int right) {
    if (size() % POLL == POLL - 1) {
      budget.requireRunning();
      if (size() > Thresholds.SAT_GATES) {
        throw new LimitException(
            LimitException.Kind.SIZE,
            "the SAT engine's formula is above the limit of " + Thresholds.SAT_GATES + " gates");
      }
    }
    lefts.add(left);
    rights.add(right);
    readers.add(0);
    return 2 * (size() - 1);
  }
}

package org.fdistudio.model.system;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Type;
import org.fdistudio.model.Variable;

/**
 * Lists the next values that some formulas allow, given the current ones. It fixes one variable at
 * a time, and after each choice cuts off the ends of the others' ranges that some formula rules
 * out. An assignment thus costs no choice, and most of the product of the types is never met.
 */
final class ValueSearch {
  /** A formula with more open variables seldom rules anything out. */
  private static final int FEW_OPEN = 4;

  private static final int[] NONE = {};

  private static final class Condition {
    final Ranges.Node truth;
    final int[] slots;
    boolean queued;

    /** Whether it holds whatever is chosen from here on. */
    boolean settled;

    Condition(Ranges.Node truth, int[] slots) {
      this.truth = truth;
      this.slots = slots;
    }
  }

  /** A range to try, from a state of the search. Slots before {@code cursor} are fixed there. */
  private record Branch(int trail, int cursor, int slot, int min, int max) {}

  /** What a slot's range was, or which condition was not yet settled. */
  private record Change(int slot, int min, int max, Condition settled) {}

  private final List<Variable> variables;
  private final int count;
  private final Ranges ranges;
  private final List<Condition> conditions = new ArrayList<>();
  private final Map<Integer, List<Condition>> readers = new HashMap<>();
  private final int[] current;
  private final int[] unknown;
  private final Deque<Condition> queue = new ArrayDeque<>();
  private final List<Change> trail = new ArrayList<>();
  private LongConsumer spend;

  /**
   * Compiles the formulas.
   *
   * @param ranges may be shared by searches that do not run at the same time
   * @param later more formulas, of the state after the step
   * @param wanted variables to find values for, besides those whose next values are read
   */
  ValueSearch(
      List<Variable> variables,
      Ranges ranges,
      List<Expr> formulas,
      List<Expr> later,
      List<Integer> wanted) {
    this.variables = variables;
    this.ranges = ranges;
    count = variables.size();
    var read = new BitSet();
    formulas.forEach(formula -> add(formula, false, read));
    later.forEach(formula -> add(formula, true, read));
    wanted.forEach(variable -> read.set(count + variable));
    current = read.stream().filter(slot -> slot < count).toArray();
    unknown = read.stream().filter(slot -> slot >= count).toArray();
  }

  private void add(Expr formula, boolean later, BitSet read) {
    var slots = new BitSet();
    Ranges.Node truth = ranges.compile(formula, later, slots);
    var condition = new Condition(truth, slots.stream().filter(slot -> slot >= count).toArray());
    conditions.add(condition);
    for (int slot : condition.slots) {
      readers.computeIfAbsent(slot, absent -> new ArrayList<>()).add(condition);
    }
    read.or(slots);
  }

  /**
   * Offers each solution until the taker has had enough, those that change least first.
   *
   * @param before the current values, which a solution has for the variables that are not wanted
   * @param wantsMore is lent the array
   * @param work is told the work done, and may throw
   */
  void solve(int[] before, Predicate<int[]> wantsMore, LongConsumer work) {
    start(before, work);
    search(before, wantsMore);
  }

  /** Does the same among the solutions that give a wanted variable one value of its type. */
  void solveWith(
      int variable, int value, int[] before, Predicate<int[]> wantsMore, LongConsumer work) {
    start(before, work);
    narrow(count + variable, value, value);
    search(before, wantsMore);
  }

  private void search(int[] before, Predicate<int[]> wantsMore) {
    Deque<Branch> open = new ArrayDeque<>();
    int[] values = NONE;
    int cursor = 0;
    // Trying first what failed last goes straight back to the choice that made it fail.
    int culprit = -1;
    for (boolean possible = propagate(); ; ) {
      if (possible) {
        while (cursor < unknown.length && isFixed(unknown[cursor])) {
          cursor++;
        }
        if (cursor < unknown.length) {
          int slot = culprit >= 0 && !isFixed(culprit) ? culprit : unknown[cursor];
          split(slot, before[slot - count], cursor, open);
        } else {
          values = solution(values == NONE ? before.clone() : values);
          culprit = -1;
          if (!wantsMore.test(values)) {
            return;
          }
        }
      }
      if (open.isEmpty()) {
        return;
      }
      Branch branch = open.pop();
      undo(branch.trail);
      cursor = branch.cursor;
      narrow(branch.slot, branch.min, branch.max);
      possible = propagate();
      culprit = culpritAfter(branch, possible, culprit);
    }
  }

  private int culpritAfter(Branch branch, boolean possible, int culprit) {
    if (culprit < 0) {
      return possible ? -1 : branch.slot;
    }
    return possible && isFixed(culprit) ? -1 : culprit;
  }

  private void start(int[] before, LongConsumer work) {
    spend = work;
    undo(0);
    queue.clear();
    for (int slot : current) {
      ranges.set(slot, before[slot], before[slot]);
    }
    for (int slot : unknown) {
      Type type = variables.get(slot - count).type();
      ranges.set(slot, type.min(), type.max());
    }
    for (Condition condition : conditions) {
      condition.queued = true;
      queue.add(condition);
    }
    spend.accept((long) current.length + unknown.length + conditions.size());
  }

  private int[] solution(int[] values) {
    for (int slot : unknown) {
      values[slot - count] = ranges.mins[slot];
    }
    spend.accept(unknown.length);
    return values;
  }

  private void split(int slot, int preferred, int cursor, Deque<Branch> open) {
    int min = ranges.mins[slot];
    int max = ranges.maxs[slot];
    int first = min <= preferred && preferred <= max ? preferred : min;
    if (first < max) {
      open.push(new Branch(trail.size(), cursor, slot, first + 1, max));
    }
    if (first > min) {
      open.push(new Branch(trail.size(), cursor, slot, min, first - 1));
    }
    open.push(new Branch(trail.size(), cursor, slot, first, first));
  }

  private boolean isFixed(int slot) {
    return ranges.mins[slot] == ranges.maxs[slot];
  }

  private void narrow(int slot, int min, int max) {
    trail.add(new Change(slot, ranges.mins[slot], ranges.maxs[slot], null));
    ranges.set(slot, min, max);
    for (Condition reader : readers.getOrDefault(slot, List.of())) {
      if (!reader.queued && !reader.settled) {
        reader.queued = true;
        queue.add(reader);
      }
    }
  }

  private void undo(int size) {
    while (trail.size() > size) {
      Change change = trail.remove(trail.size() - 1);
      if (change.settled == null) {
        ranges.set(change.slot, change.min, change.max);
      } else {
        change.settled.settled = false;
      }
    }
  }

  /** Revises the conditions whose variables have changed, and tells whether none is false. */
  private boolean propagate() {
    boolean possible = true;
    while (!queue.isEmpty()) {
      Condition condition = queue.poll();
      condition.queued = false;
      possible = possible && revise(condition);
      spend.accept(2 + ranges.takeWork());
    }
    return possible;
  }

  private boolean revise(Condition condition) {
    condition.truth.evaluate();
    if (condition.truth.min == 1) {
      condition.settled = true;
      trail.add(new Change(0, 0, 0, condition));
      return true;
    } else if (condition.truth.max == 0) {
      return false;
    }
    int[] open = Arrays.stream(condition.slots).filter(slot -> !isFixed(slot)).toArray();
    return open.length > FEW_OPEN || Arrays.stream(open).allMatch(slot -> shave(condition, slot));
  }

  private boolean shave(Condition condition, int slot) {
    int min = ranges.mins[slot];
    int max = ranges.maxs[slot];
    long least = firstPossible(condition, slot, min, max, 1);
    long most = least >= max ? max : firstPossible(condition, slot, max, (int) least + 1, -1);
    ranges.set(slot, min, max);
    if (least <= max && (least > min || most < max)) {
      narrow(slot, (int) least, (int) most);
    }
    return least <= max;
  }

  /** Gallops from one end of a range to the other; returns one past that if all is ruled out. */
  private long firstPossible(Condition condition, int slot, int from, int to, int direction) {
    long at = from;
    for (long stride = 1; stride > 0 && direction * (to - at) >= 0; ) {
      long end = at + direction * Math.min(stride - 1, direction * (to - at));
      ranges.set(slot, (int) Math.min(at, end), (int) Math.max(at, end));
      condition.truth.evaluate();
      spend.accept(1 + ranges.takeWork());
      boolean ruledOut = condition.truth.max == 0;
      at = ruledOut ? end + direction : at;
      stride = ruledOut ? 2 * stride : stride / 2;
    }
    return at;
  }
}

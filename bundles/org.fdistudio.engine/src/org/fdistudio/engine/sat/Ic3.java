package org.fdistudio.engine.sat;

import static org.fdistudio.engine.sat.Aig.not;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Ints;

/**
 * Searches for an inductive invariant that rules a goal out, by Bradley's IC3 in the form of Een,
 * Mishchenko and Brayton. After its budget has stopped it, it goes on with the clauses that it has.
 *
 * <p>A <i>cube</i> is a set of states: literals of registers, ascending. Level i holds the cubes
 * that are known to be out of reach for i frames, and not yet for more.
 */
final class Ic3 {
  /** Each question leaves a dead variable in the solver, which is replaced after so many. */
  private static final int QUESTIONS = 2_000;

  /** A cube is as small as it gets once so many literals in a row could not be dropped. */
  private static final int TRIES = 8;

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Obligation(int[] cube, int level, int serial) {}

  private final Netlist netlist;
  private final Aig aig;
  private final int goal;
  private final Budget budget;
  private final List<List<int[]>> levels = new ArrayList<>();
  private final Ints switches = new Ints();
  private Unrolling frame;
  private int questions;

  Ic3(Netlist netlist, int goal, Budget budget) {
    this.netlist = netlist;
    this.aig = netlist.aig();
    this.goal = goal;
    this.budget = budget;
    levels.add(new ArrayList<>());
  }

  /** Returns true if no sequence of frames reaches the goal, and false if one does. */
  boolean proves() {
    try {
      renew();
      while (true) {
        int top = levels.size() - 1;
        Optional<Waveform> bad = frame.find(within(top, frame.at(goal, 0)));
        if (bad.isEmpty()) {
          levels.add(new ArrayList<>());
          switches.add(frame.unrolled.input());
          if (pushForward()) {
            return true;
          }
        } else if (!block(cause(bad.get(), goal), top)) {
          return false;
        }
      }
    } finally {
      frame = null;
    }
  }

  private Unrolling oneFrame() {
    var one = new Unrolling(netlist, false, budget);
    one.extendTo(0);
    one.cnf.require(one.at(netlist.went(), 0));
    return one;
  }

  private void renew() {
    frame = oneFrame();
    questions = 0;
    switches.truncate(0);
    levels.forEach(level -> switches.add(frame.unrolled.input()));
    for (int register : netlist.registers(goal, netlist.going())) {
      frame.cnf.require(not(switches.get(0)), not(frame.at(register, 0)));
    }
    for (int level = 1; level < levels.size(); level++) {
      for (int[] cube : levels.get(level)) {
        exclude(cube, switches.get(level));
      }
    }
  }

  private void exclude(int[] cube, int when) {
    frame.cnf.require(
        IntStream.concat(IntStream.of(when), Arrays.stream(frame.at(cube, 0)))
            .map(Aig::not)
            .toArray());
  }

  /** Returns some assumptions after those that keep the state within a level. */
  private int[] within(int level, int... others) {
    int[] assumptions = new int[switches.size() + others.length];
    Arrays.setAll(
        assumptions,
        i ->
            i < switches.size()
                ? Aig.is(switches.get(i), i >= level)
                : others[i - switches.size()]);
    return assumptions;
  }

  private static boolean holdsAtStart(int[] cube) {
    return Arrays.stream(cube).allMatch(Aig::isNegated);
  }

  private boolean block(int[] bad, int top) {
    Queue<Obligation> pending =
        new PriorityQueue<>(
            Comparator.comparingInt(Obligation::level).thenComparingInt(o -> -o.serial));
    pending.add(new Obligation(bad, top, 0));
    for (int serial = 1; !pending.isEmpty(); serial++) {
      Obligation next = pending.remove();
      if (holdsAtStart(next.cube)) {
        return false;
      } else if (isBlocked(next.cube, next.level)) {
        continue;
      }
      Entry entry = entry(next.cube, next.level);
      if (entry.from.isPresent()) {
        int[] targets =
            IntStream.concat(Arrays.stream(next.cube).map(aig::feed), IntStream.of(netlist.going()))
                .toArray();
        pending.add(new Obligation(cause(entry.from.get(), targets), next.level - 1, serial));
        pending.add(next);
      } else {
        int level = learn(generalize(entry.core, next.level), next.level);
        if (level < top) {
          pending.add(new Obligation(next.cube, level + 1, serial));
        }
      }
    }
    return true;
  }

  private boolean isBlocked(int[] cube, int level) {
    return levels.subList(level, levels.size()).stream()
        .flatMap(List::stream)
        .anyMatch(other -> includes(other, cube));
  }

  private boolean includes(int[] larger, int[] cube) {
    int at = 0;
    for (int literal : larger) {
      while (at < cube.length && cube[at] < literal) {
        at++;
      }
      if (at == cube.length || cube[at] != literal) {
        return false;
      }
    }
    return true;
  }

  /** A step into a cube, or if there is none, a larger cube that has none either. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Entry(Optional<Waveform> from, int[] core) {}

  /** Looks for a step into a cube, from outside it and within the level below. */
  private Entry entry(int[] cube, int level) {
    if (++questions > QUESTIONS) {
      renew();
    }
    int outside = frame.unrolled.input();
    exclude(cube, outside);
    int[] after = frame.at(cube, 1);
    int[] assumptions =
        IntStream.concat(
                Arrays.stream(within(level - 1, outside, frame.at(netlist.going(), 0))),
                Arrays.stream(after))
            .toArray();
    Optional<Waveform> from = frame.find(assumptions);
    int[] core = cube;
    if (from.isEmpty()) {
      BitSet needed =
          frame.cnf.core(assumptions).get(assumptions.length - cube.length, assumptions.length);
      if (holdsAtStart(needed.stream().map(i -> cube[i]).toArray())) {
        needed.set(
            IntStream.range(0, cube.length)
                .filter(i -> !Aig.isNegated(cube[i]))
                .findFirst()
                .orElseThrow());
      }
      core = needed.stream().map(i -> cube[i]).toArray();
    }
    frame.cnf.require(not(outside));
    return new Entry(from, core);
  }

  private int[] generalize(int[] blocked, int level) {
    int[] cube = blocked;
    int failures = 0;
    for (int i = 0; i < blocked.length && failures < TRIES; i++) {
      int dropped = blocked[i];
      int[] larger = Arrays.stream(cube).filter(literal -> literal != dropped).toArray();
      if (larger.length < cube.length && !holdsAtStart(larger)) {
        Entry entry = entry(larger, level);
        cube = entry.from.isEmpty() ? entry.core : cube;
        failures = entry.from.isEmpty() ? 0 : failures + 1;
      }
    }
    return cube;
  }

  /** Adds a cube to the highest level at which it is blocked, and returns that. */
  private int learn(int[] cube, int atLeast) {
    int level = atLeast;
    while (level + 1 < levels.size() && entry(cube, level + 1).from.isEmpty()) {
      level++;
    }
    add(cube, level);
    return level;
  }

  private void add(int[] cube, int level) {
    levels.subList(1, level + 1).forEach(cubes -> cubes.removeIf(other -> includes(cube, other)));
    levels.get(level).add(cube);
    exclude(cube, switches.get(level));
  }

  /** Moves cubes to higher levels, and tells whether one is left empty. */
  private boolean pushForward() {
    for (int level = 1; level + 1 < levels.size(); level++) {
      for (int[] cube : List.copyOf(levels.get(level))) {
        if (levels.get(level).contains(cube)) {
          Entry entry = entry(cube, level + 1);
          if (entry.from.isEmpty()) {
            add(entry.core, level + 1);
          }
        }
      }
      if (levels.get(level).isEmpty()) {
        certify(levels.subList(level, levels.size()).stream().flatMap(List::stream).toList());
        return true;
      }
    }
    return false;
  }

  /** Checks the invariant in a solver of its own, as a witness is replayed. */
  private void certify(List<int[]> excluded) {
    Unrolling one = oneFrame();
    Aig logic = one.unrolled;
    int entered = Aig.FALSE;
    for (int[] cube : excluded) {
      one.cnf.require(not(logic.all(one.at(cube, 0))));
      entered = logic.or(entered, logic.all(one.at(cube, 1)));
    }
    if (excluded.stream().anyMatch(Ic3::holdsAtStart)
        || one.cnf.allows(one.at(goal, 0))
        || one.cnf.allows(one.at(netlist.going(), 0), entered)) {
      throw new IllegalStateException("an invariant that IC3 found does not hold");
    }
  }

  /**
   * Returns the states in which the same inputs meet the constraints, and make some literals true.
   */
  private int[] cause(Waveform step, int... literals) {
    var seen = new BitSet();
    var pending = new Ints();
    pending.addAll(netlist.constraints());
    Arrays.stream(literals).forEach(pending::add);
    while (!pending.isEmpty()) {
      int literal = pending.pop();
      if (!seen.get(Aig.node(literal)) && aig.isGate(literal)) {
        int left = aig.left(literal);
        int right = aig.right(literal);
        if (step.holds(literal & ~1, 0)) {
          pending.add(left);
          pending.add(right);
        } else {
          boolean rightWillDo = !step.holds(right, 0);
          pending.add(
              step.holds(left, 0) || (rightWillDo && seen.get(Aig.node(right))) ? right : left);
        }
      }
      seen.set(Aig.node(literal));
    }
    budget.spend(5L * seen.cardinality());
    return step.cube(seen.stream().map(node -> 2 * node).filter(aig::isRegister).toArray(), 0);
  }
}

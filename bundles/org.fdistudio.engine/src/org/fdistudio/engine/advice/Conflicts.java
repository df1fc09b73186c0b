package org.fdistudio.engine.advice;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.fdistudio.engine.core.Bits;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.core.Thresholds;
import org.fdistudio.engine.strategy.Checker;
import org.fdistudio.model.Alarm;

/**
 * What is known so far of what one alarm needs to be seen. Seeing more never hurts: the shorter
 * view's observations, and which of them are made where, follow from those of the longer.
 */
final class Conflicts {

  /** An answer: a set that is enough, or one that is not, widened as far as was cheap. */
  private record Answer(boolean enough, BitSet set) {}

  private final Solver solver;
  private final Candidates candidates;
  private final BitSet unsettled;
  private final Alarm alarm;
  private final boolean thorough;
  private final List<BitSet> enough = new ArrayList<>();
  private final List<BitSet> conflicts = new ArrayList<>();
  private boolean narrows = true;

  /** With {@code thorough}, further checks make each conflict smaller than its witness does. */
  Conflicts(Solver solver, Candidates candidates, BitSet unsettled, Alarm alarm, boolean thorough) {
    this.thorough = thorough;
    this.solver = solver;
    this.candidates = candidates;
    this.unsettled = unsettled;
    this.alarm = alarm;
  }

  /** Returns sets of which each that is enough has a member. */
  List<BitSet> conflicts() {
    return conflicts;
  }

  /**
   * Tells whether a set is enough. If it is not, it misses one of the {@link #conflicts}
   * afterwards.
   *
   * @param fixed what every set has
   */
  boolean isMetBy(BitSet set, BitSet fixed) {
    while (!isKnownEnough(set)) {
      if (conflicts.stream().anyMatch(conflict -> !conflict.intersects(set))) {
        return false;
      }
      Answer answer = askRelevant(set, fixed).orElseGet(() -> ask(set));
      if (answer.enough) {
        enough.add(answer.set);
      } else {
        conflicts.add(Bits.minus(candidates.everything(), answer.set));
      }
    }
    return true;
  }

  private boolean isKnownEnough(BitSet set) {
    return enough.stream().anyMatch(known -> Bits.isSubset(known, set));
  }

  /** What only other alarms need is left out, so that the answer serves for many sets. */
  private Optional<Answer> askRelevant(BitSet set, BitSet fixed) {
    BitSet relevant = conflicts.stream().reduce(fixed, Bits::union);
    BitSet narrow = Bits.minus(set, Bits.minus(set, relevant));
    if (!narrows || narrow.equals(set)) {
      return Optional.empty();
    }
    Optional<Answer> answer = solver.run(runs -> answer(runs, narrow, Thresholds.SIDE_QUESTION));
    narrows = answer.isPresent();
    return answer;
  }

  private Answer ask(BitSet set) {
    return solver.run(runs -> answer(runs, set, Long.MAX_VALUE)).orElseThrow();
  }

  private Optional<Answer> answer(Runs runs, BitSet set, long allowance) {
    long before = runs.budget().spent();
    Optional<Answer> answer = check(runs, set, allowance);
    if (!thorough || answer.isEmpty() || answer.get().enough) {
      return answer;
    }
    long each = Thresholds.PATIENCE * (runs.budget().spent() - before);
    return Optional.of(
        new Answer(false, widen(runs, answer.get().set, candidates.everything(), each)));
  }

  /**
   * Adds further candidates to a set, half by half, while it still fails. To show that a wide set
   * is enough takes far longer than to find a witness, and is of no use, so it is not waited for.
   */
  private BitSet widen(Runs runs, BitSet blind, BitSet further, long each) {
    BitSet open = Bits.minus(further, blind);
    BitSet whole = Bits.union(blind, open);
    if (open.isEmpty()) {
      return blind;
    }
    Optional<Answer> failure =
        isKnownEnough(whole) ? Optional.empty() : check(runs, whole, each).filter(a -> !a.enough);
    if (failure.isPresent() || open.cardinality() == 1) {
      return failure.map(Answer::set).orElse(blind);
    }
    var half = new BitSet();
    open.stream().limit(open.cardinality() / 2).forEach(half::set);
    return widen(runs, widen(runs, blind, half, each), Bits.minus(open, half), each);
  }

  private Optional<Answer> check(Runs all, BitSet set, long allowance) {
    return all.budget()
        .attempt(
            allowance,
            () -> {
              Runs runs = all.seenThrough(candidates.view(set));
              return new Checker(runs, false)
                  .refute(alarm)
                  .map(
                      witness ->
                          new Answer(
                              false,
                              new WitnessWidening(runs, candidates, unsettled, alarm, witness)
                                  .widen(set)))
                  .orElse(new Answer(true, set));
            });
  }
}

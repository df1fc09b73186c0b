package org.fdistudio.engine.sat;

import org.fdistudio.engine.core.Ints;

/**
 * Times a wait along the frames. Waits that overlap end together, so it follows the oldest. It
 * counts in unary, and has registers only up to the age that is asked about.
 */
final class Stopwatch {
  /** True where a wait that has begun goes on. */
  final int stays;

  /** True in the frames that count. */
  final int counts;

  private final Aig aig;
  private final Ints ages = new Ints();

  Stopwatch(Aig aig, int begins, int stays, int counts) {
    this(aig, stays, counts);
    ages.add(aig.recurrence(before -> aig.and(stays, aig.or(begins, before))));
  }

  private Stopwatch(Aig aig, int stays, int counts) {
    this.aig = aig;
    this.stays = stays;
    this.counts = counts;
  }

  /** Returns a stopwatch for the same wait that counts other frames. */
  Stopwatch counting(int others) {
    if (others == counts) {
      return this;
    }
    var other = new Stopwatch(aig, stays, others);
    other.ages.add(waiting());
    return other;
  }

  /** Returns a stopwatch that counts how often all of some literals have held during the wait. */
  Stopwatch countingRounds(int[] literals) {
    int[] earlier = new int[literals.length];
    int[] seen = new int[literals.length];
    for (int i = 0; i < seen.length; i++) {
      earlier[i] = literals.length == 1 ? Aig.FALSE : aig.register();
      seen[i] = aig.or(earlier[i], literals[i]);
    }
    int round = aig.all(seen);
    for (int i = 0; i < seen.length && seen.length > 1; i++) {
      aig.connect(earlier[i], aig.all(waiting(), seen[i], Aig.not(round)));
    }
    return counting(round);
  }

  int waiting() {
    return ages.get(0);
  }

  /** Returns that the wait goes on after so many frames have counted since it began. */
  int outlasts(int count) {
    while (ages.size() <= count) {
      int younger = aig.previous(ages.last());
      ages.add(aig.recurrence(before -> aig.and(stays, aig.choose(counts, younger, before))));
    }
    return ages.get(count);
  }

  /** Returns that this frame counts, after the wait has outlasted so many. It may end here. */
  int exceeds(int count) {
    return aig.and(aig.previous(outlasts(count)), counts);
  }

  /** Returns the frame in which the wait began that goes on in another. */
  int began(Waveform wave, int frame) {
    int first = frame;
    while (first > 0 && wave.holds(waiting(), first - 1)) {
      first--;
    }
    return first;
  }
}

package org.fdistudio.engine.advice;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Event;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.result.Witness;
import org.fdistudio.model.run.Observer;
import org.fdistudio.model.run.Run;
import org.fdistudio.model.run.RunEvaluator;

/** What a witness teaches: with which further events and sensors it would still be a witness. */
final class WitnessWidening {
  private final Candidates candidates;
  private final Budget budget;
  private final Alarm alarm;
  private final Witness witness;

  /** The sensors on which the initial states disagree, which make position 0 observed. */
  private final BitSet unsettled;

  private final Track main;
  private final List<Track> rivals;

  WitnessWidening(
      Runs runs, Candidates candidates, BitSet unsettled, Alarm alarm, Witness witness) {
    this.candidates = candidates;
    this.budget = runs.budget();
    this.unsettled = unsettled;
    this.alarm = alarm;
    this.witness = witness;
    this.main = new Track(runs.observer(), witness.run());
    this.rivals = witness.rivals().stream().map(r -> new Track(runs.observer(), r.run())).toList();
  }

  /** Adds to the set with which the witness was found what does not spoil it. */
  BitSet widen(BitSet seen) {
    var wider = (BitSet) seen.clone();
    for (int c = wider.nextClearBit(0); c < candidates.size(); c = wider.nextClearBit(c + 1)) {
      wider.set(c);
      wider.set(c, survives(wider.stream().toArray()));
    }
    return wider;
  }

  /** True only if each observation point that is in time still has a rival. */
  private boolean survives(int[] seen) {
    Points points = main.points(seen);
    int last = witness.deadline().orElse(Integer.MAX_VALUE);
    int first = alarm.kind() == Alarm.Kind.EXACT ? last : witness.occurrence();
    int from = 0;
    while (points.has(from) && points.position(from) < first) {
      from++;
    }
    List<Points> others = rivals.stream().map(rival -> rival.points(seen)).toList();
    if (witness.deadline().isEmpty() && points.period() > 0) {
      int start = from;
      return others.stream().anyMatch(rival -> rival.rivalsForEver(points, start));
    }
    int end = from;
    while (points.has(end) && points.position(end) <= last) {
      end++;
    }
    var defeated = new BitSet();
    for (Points rival : others) {
      IntStream.range(from, rival.agreement(points, end))
          .filter(rival::lacksTau)
          .forEach(defeated::set);
    }
    return defeated.cardinality() == end - from;
  }

  /** A run, with what each candidate shows at each listed position. */
  private final class Track {
    final Run run;
    final int[][] shown;
    final RunEvaluator tau;
    final Optional<RunEvaluator> tauAhead;

    Track(Observer observer, Run run) {
      this.run = run;
      this.tau = new RunEvaluator(observer, run, alarm.tau());
      this.tauAhead =
          run.loop().stream()
              .mapToObj(loop -> new RunEvaluator(observer, run, Exprs.eventually(alarm.tau())))
              .findAny();
      this.shown = new int[run.length() + 1][];
      for (int position = 0; position < shown.length; position++) {
        budget.spend(10L * candidates.size());
        int event = position == 0 ? Event.NONE : run.eventInto(position);
        shown[position] =
            Stream.concat(
                    candidates.all().events().stream().map(e -> e == event ? 1 : 0),
                    Observer.readings(candidates.all(), run.state(position)).stream())
                .mapToInt(Integer::intValue)
                .toArray();
      }
    }

    Points points(int[] seen) {
      budget.spend((long) shown.length * (seen.length + 5));
      int[] listed = IntStream.range(0, shown.length).filter(i -> isPoint(i, seen)).toArray();
      int loop = run.loop().orElse(run.length());
      return new Points(
          this, seen, listed, (int) IntStream.of(listed).filter(i -> i > loop).count());
    }

    private boolean isPoint(int position, int[] seen) {
      if (position == 0) {
        return IntStream.of(seen).anyMatch(unsettled::get);
      }
      int[] now = shown[position];
      int[] before = shown[position - 1];
      return candidates.plant().synchronous()
          || IntStream.of(seen).anyMatch(c -> now[c] != (candidates.isEvent(c) ? 0 : before[c]));
    }
  }

  /** The observation points of a run, by number; the last {@code period} listed ones repeat. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Points(Track track, int[] seen, int[] listed, int period) {
    boolean has(int index) {
      return index < listed.length || period > 0;
    }

    int position(int index) {
      if (index < listed.length) {
        return listed[index];
      }
      int laps = (index - listed.length) / period + 1;
      return listed[index - laps * period]
          + laps * (track.run.length() - track.run.loop().getAsInt());
    }

    boolean lacksTau(int index) {
      return !track.tau.holdsAt(position(index));
    }

    /** Returns how many of some first observations of another run this one makes too. */
    int agreement(Points other, int most) {
      for (int index = 0; index < most; index++) {
        if (!has(index)) {
          return index;
        }
        int[] own = track.shown[track.run.fold(position(index))];
        int[] others = other.track.shown[other.track.run.fold(other.position(index))];
        if (IntStream.of(seen).anyMatch(c -> own[c] != others[c])) {
          return index;
        }
      }
      return most;
    }

    /** Two periodic sequences that agree for the sum of their periods agree for ever. */
    boolean rivalsForEver(Points other, int from) {
      int enough = listed.length + other.listed.length;
      return period > 0
          && agreement(other, enough) == enough
          && !track.tauAhead.orElseThrow().holdsAt(position(from));
    }
  }
}

package org.fdistudio.engine.sat;

import java.util.List;
import java.util.OptionalInt;
import org.fdistudio.engine.core.Claim;
import org.fdistudio.engine.sat.PairSearch.Pair;
import org.fdistudio.engine.witness.ObservedRun;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Delay;
import org.fdistudio.model.result.Witness;
import org.fdistudio.model.run.Observer;
import org.fdistudio.model.run.Run;

/** Turns frames of the twin into the witness against a claim. */
final class WitnessReader {
  private final TwinFrames twin;
  private final Observer observer;
  private final Claim claim;

  WitnessReader(TwinFrames twin, Claim claim) {
    this.twin = twin;
    this.observer = twin.frames.observer;
    this.claim = claim;
  }

  /** Takes a pair in which a wait passes the deadline, or goes on for ever. */
  Witness read(Pair pair, Stopwatch wait) {
    Waveform wave = pair.wave();
    int began = wait.began(wave, pair.loops() ? pair.frame() - 1 : pair.frame());
    int first = (int) wave.where(twin.run.moves, 0).filter(frame -> frame < began).count();
    Run whole = side(twin.run, pair);
    OptionalInt last = claim.deadline().map(d -> due(whole, first, d)).orElse(OptionalInt.empty());
    boolean clocked = claim.deadline().filter(Delay::clocked).isPresent();
    Run run = last.isPresent() ? whole.prefix(last.getAsInt() + (clocked ? 1 : 0)) : whole;
    var observed = new ObservedRun(observer, run);
    List<Integer> points = List.copyOf(observed.points(first, last.orElse(run.length())));
    int occurrence =
        first - (claim.kind() == Alarm.Kind.EXACT ? claim.delay().orElseThrow().count() : 0);
    if (points.isEmpty()) {
      return new Witness(occurrence, run, last, List.of());
    }
    Run rival = side(twin.rival, pair);
    if (observed.word().loop().isEmpty()) {
      rival = upToObservation(rival, observed.countUpTo(points.get(points.size() - 1)));
    }
    return new Witness(occurrence, run, last, List.of(new Witness.Rival(rival, points)));
  }

  private static Run side(TwinFrames.Side side, Pair pair) {
    Waveform wave = pair.wave();
    int stem = pair.loops() ? pair.frame() : pair.frame() + 1;
    int end = pair.loops() ? wave.last() + 1 : stem;
    return new Lasso(side.arrivals(wave, 0, stem), side.arrivals(wave, stem, end)).run();
  }

  /** Returns the last position that is in time, unless the clock stops before. */
  private static OptionalInt due(Run run, int first, Delay delay) {
    if (!delay.clocked()) {
      return OptionalInt.of(first + delay.count());
    }
    boolean stops =
        run.loop().isPresent()
            && run.events().stream().skip(run.loop().getAsInt()).noneMatch(delay::counts);
    int ticks = 0;
    for (int position = first + 1; !stops || position <= run.length(); position++) {
      if (delay.counts(run.eventInto(position)) && ++ticks > delay.count()) {
        return OptionalInt.of(position - 1);
      }
    }
    return OptionalInt.empty();
  }

  private Run upToObservation(Run run, int count) {
    int position = -1;
    for (int seen = 0; seen < count; ) {
      seen += observer.at(run, ++position).isPresent() ? 1 : 0;
    }
    return run.prefix(position);
  }
}

package org.fdistudio.words.pair;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fdistudio.model.InputException;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Observer;
import org.fdistudio.model.run.Run;

/** One run of a pair, with its loop unrolled as far as the other run needs. */
final class Track {
  private final Observer observer;
  private final Run run;
  private final List<Integer> points = new ArrayList<>();
  private final List<Observation> observations = new ArrayList<>();
  private int end = -1;
  private boolean loops;

  Track(Observer observer, Run run) {
    this.observer = observer;
    this.run = run;
    this.loops = run.loop().isPresent();
    unrollTo(run.length());
  }

  Run run() {
    return run;
  }

  /** Returns the last position that is shown. */
  int end() {
    return end;
  }

  /** Returns the observation points, ascending. */
  List<Integer> points() {
    return points;
  }

  List<Observation> observations() {
    return observations;
  }

  /** Tells whether a position is in the last turn of the loop that is shown. */
  boolean repeats(int position) {
    return loops && position > end - period();
  }

  /** Shows at least a position, if there is a loop to reach it. */
  void unrollTo(int position) {
    while (end < position && (loops || end < run.length())) {
      end++;
      observationAt(end)
          .ifPresent(
              observation -> {
                points.add(end);
                observations.add(observation);
              });
    }
  }

  /** Shows at least a number of observations, if the loop yields any. */
  void unrollToObservations(int count) {
    boolean yields = !points.isEmpty() && repeats(points.get(points.size() - 1));
    while (yields && points.size() < count) {
      unrollTo(end + 1);
    }
  }

  /** Ends this track before the first observation that the other does not share. */
  void cutWhereUnlike(Track other) {
    int shared = 0;
    int most = Math.min(points.size(), other.points.size());
    while (shared < most && observations.get(shared).equals(other.observations.get(shared))) {
      shared++;
    }
    if (shared < points.size()) {
      end = Math.max(0, points.get(shared) - 1);
      loops = false;
      points.subList(shared, points.size()).clear();
      observations.subList(shared, observations.size()).clear();
    }
  }

  private int period() {
    return run.length() - run.loop().orElseThrow();
  }

  private Optional<Observation> observationAt(int position) {
    try {
      return observer.at(run, position);
    } catch (InputException e) {
      // The run that leads to a sensor's division by zero has no readings at its end.
      return Optional.empty();
    }
  }
}

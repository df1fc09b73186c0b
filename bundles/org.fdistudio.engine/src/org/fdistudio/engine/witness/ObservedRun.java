package org.fdistudio.engine.witness;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.fdistudio.engine.core.Word;
import org.fdistudio.model.Expr;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Observer;
import org.fdistudio.model.run.Run;
import org.fdistudio.model.run.RunEvaluator;

/** The observations of one run, and the positions at which it makes them. */
public final class ObservedRun {
  private final Observer observer;
  private final Run run;
  private final List<Integer> points = new ArrayList<>();
  private final List<Observation> observations = new ArrayList<>();

  /** Reads the listed part of a run. */
  public ObservedRun(Observer observer, Run run) {
    this.observer = observer;
    this.run = run;
    for (int position = 0; position <= run.length(); position++) {
      Optional<Observation> observation = observer.at(run, position);
      if (observation.isPresent()) {
        points.add(position);
        observations.add(observation.get());
      }
    }
  }

  /** Returns the observation points between two positions, both included. */
  public List<Integer> points(int first, int last) {
    return points.subList(countUpTo(first - 1), countUpTo(Math.max(last, first - 1)));
  }

  /** Returns the number of observations up to a position, that one included. */
  public int countUpTo(int position) {
    int index = Collections.binarySearch(points, position);
    return index >= 0 ? index + 1 : ~index;
  }

  /** Returns the observations up to a position. */
  public Word upTo(int position) {
    return Word.of(observations.subList(0, countUpTo(position)));
  }

  /** Returns all the observations, with a loop if the run has one that is observed. */
  public Word word() {
    int stem = countUpTo(run.loop().orElse(run.length()));
    return new Word(
        observations, stem < points.size() ? OptionalInt.of(stem) : OptionalInt.empty());
  }

  /** Returns the points up to which a rival looks the same, and at which a formula fails in it. */
  public List<Integer> defeats(Run rival, Expr formula) {
    var truth = new RunEvaluator(observer, rival, formula);
    var other = new ObservedRun(observer, rival);
    Word word = other.word();
    int period = word.size() - word.loop().orElse(word.size());
    int steps = rival.length() - rival.loop().orElse(rival.length());
    List<Integer> defeated = new ArrayList<>();
    for (int i = 0; i < points.size() && (i < word.size() || period > 0); i++) {
      int laps = i < word.size() ? 0 : (i - word.size()) / period + 1;
      int index = i - laps * period;
      if (!other.observations.get(index).equals(observations.get(i))) {
        break;
      }
      if (!truth.holdsAt(other.points.get(index) + laps * steps)) {
        defeated.add(points.get(i));
      }
    }
    return defeated;
  }
}

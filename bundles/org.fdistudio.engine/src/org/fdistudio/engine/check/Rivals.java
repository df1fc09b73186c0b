package org.fdistudio.engine.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.fdistudio.engine.core.Space;
import org.fdistudio.engine.core.Word;
import org.fdistudio.model.Expr;
import org.fdistudio.model.result.Witness;
import org.fdistudio.model.run.Observer;
import org.fdistudio.model.run.Run;

/** Finds the rivals that keep τ unknown along a given run. */
final class Rivals {
  private final Space space;
  private final int output;
  private final Expr tau;
  private final Run run;
  private final Timeline timeline;

  /** The output with an index must be τ. */
  Rivals(Observer observer, Space space, int output, Expr tau, Run run) {
    this.space = space;
    this.output = output;
    this.tau = tau;
    this.run = run;
    this.timeline = new Timeline(observer, run);
  }

  /** Covers each observation point between two positions, or finds that τ is known at one. */
  Optional<List<Witness.Rival>> between(int first, int last) {
    List<Integer> points = timeline.points(first, last);
    if (points.isEmpty()) {
      return Optional.of(List.of());
    }
    int from = timeline.countUpTo(first - 1);
    Optional<Run> single = space.matching(timeline.upTo(last), output, i -> i >= from);
    if (single.isPresent()) {
      return Optional.of(List.of(new Witness.Rival(single.get(), List.copyOf(points))));
    }
    List<Witness.Rival> rivals = new ArrayList<>();
    var open = new TreeSet<>(points);
    while (!open.isEmpty()) {
      Word word = timeline.upTo(open.last());
      Optional<Run> rival = space.matching(word, output, i -> i == word.size() - 1);
      if (rival.isEmpty()) {
        return Optional.empty();
      }
      List<Integer> defeats =
          timeline.defeats(rival.get(), tau).stream().filter(open::contains).toList();
      Replay.require(defeats.contains(open.last()), "a rival has the condition");
      defeats.forEach(open::remove);
      rivals.add(0, new Witness.Rival(rival.get(), defeats));
    }
    return Optional.of(rivals);
  }

  /** Covers each observation point from a position, at or before the loop, for ever. */
  Optional<List<Witness.Rival>> from(int first) {
    Word word = timeline.word();
    if (word.loop().isEmpty()) {
      return between(first, run.length());
    }
    int from = timeline.countUpTo(first - 1);
    List<Integer> points = List.copyOf(timeline.points(first, run.length()));
    return space
        .matching(word, output, i -> i >= from)
        .map(rival -> List.of(new Witness.Rival(rival, points)));
  }
}

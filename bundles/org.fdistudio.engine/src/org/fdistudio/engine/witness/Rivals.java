package org.fdistudio.engine.witness;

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
public final class Rivals {
  private final Space space;
  private final int output;
  private final Expr tau;
  private final Run run;
  private final ObservedRun observed;

  /** The output with an index must be τ. */
  public Rivals(Observer observer, Space space, int output, Expr tau, Run run) {
    this.space = space;
    this.output = output;
    this.tau = tau;
    this.run = run;
    this.observed = new ObservedRun(observer, run);
  }

  /** Covers each observation point between two positions, or finds that τ is known at one. */
  public Optional<List<Witness.Rival>> between(int first, int last) {
    List<Integer> points = observed.points(first, last);
    if (points.isEmpty()) {
      return Optional.of(List.of());
    }
    int from = observed.countUpTo(first - 1);
    Optional<Run> single = space.matching(observed.upTo(last), output, i -> i >= from);
    if (single.isPresent()) {
      return Optional.of(List.of(new Witness.Rival(single.get(), List.copyOf(points))));
    }
    List<Witness.Rival> rivals = new ArrayList<>();
    var open = new TreeSet<>(points);
    while (!open.isEmpty()) {
      Word word = observed.upTo(open.last());
      Optional<Run> rival = space.matching(word, output, i -> i == word.size() - 1);
      if (rival.isEmpty()) {
        return Optional.empty();
      }
      List<Integer> defeats =
          observed.defeats(rival.get(), tau).stream().filter(open::contains).toList();
      RunCheck.require(defeats.contains(open.last()), "a rival has the condition");
      defeats.forEach(open::remove);
      rivals.add(0, new Witness.Rival(rival.get(), defeats));
    }
    return Optional.of(rivals);
  }

  /** Covers each observation point from a position, at or before the loop, for ever. */
  public Optional<List<Witness.Rival>> from(int first) {
    Word word = observed.word();
    if (word.loop().isEmpty()) {
      return between(first, run.length());
    }
    int from = observed.countUpTo(first - 1);
    List<Integer> points = List.copyOf(observed.points(first, run.length()));
    return space
        .matching(word, output, i -> i >= from)
        .map(rival -> List.of(new Witness.Rival(rival, points)));
  }
}

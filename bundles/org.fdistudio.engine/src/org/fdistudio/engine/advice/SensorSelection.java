package org.fdistudio.engine.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fdistudio.engine.core.Stopping;
import org.fdistudio.engine.core.Thresholds;
import org.fdistudio.engine.strategy.Checker;
import org.fdistudio.engine.strategy.Portfolio;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.InputException;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Source;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.SensorSets;

/**
 * Finds every minimal set of events and sensors that keeps the {@code system} alarms realizable.
 */
public final class SensorSelection {
  private static final Comparator<String> BY_CODE_POINT =
      Comparator.comparing(path -> path.codePoints().toArray(), Arrays::compare);

  private static final Comparator<List<String>> BY_PATHS =
      (a, b) -> Arrays.compare(a.toArray(String[]::new), b.toArray(String[]::new), BY_CODE_POINT);

  private final Portfolio portfolio;
  private final Problem problem;
  private final Candidates candidates;

  /** Takes what the specification sees as the candidates. */
  public SensorSelection(Portfolio portfolio, Problem problem) {
    this.portfolio = portfolio;
    this.problem = problem;
    this.candidates = new Candidates(problem.plant(), problem.view());
  }

  /** Finds the sets that include some paths. */
  public SensorSets select(List<String> keep) {
    BitSet kept = kept(keep);
    List<Alarm> alarms = problem.alarms().stream().filter(Alarm::system).toList();
    List<Outcome.Decided> unrealizable = new ArrayList<>();
    List<List<String>> minimal = new ArrayList<>();
    Optional<LimitException> stopped =
        Stopping.of(
            () -> {
              if (alarms.stream().noneMatch(this::plainlyFails)) {
                var search = new MinimalHittingSets(portfolio::run, candidates, kept, alarms, true);
                Stream.generate(() -> search.next(candidates.size()))
                    .takeWhile(Optional::isPresent)
                    .forEach(set -> minimal.add(paths(set.orElseThrow())));
              }
              if (minimal.isEmpty()) {
                alarms.forEach(
                    alarm ->
                        portfolio
                            .check(checker -> checker.failure(alarm))
                            .ifPresent(unrealizable::add));
              }
            });
    minimal.sort(BY_PATHS);
    return new SensorSets(paths(candidates.everything()), minimal, unrealizable, stopped);
  }

  /** A failure with everything is mostly quick to find. Success is not, and the search shows it. */
  private boolean plainlyFails(Alarm alarm) {
    return portfolio.run(
        runs ->
            runs.budget()
                .attempt(
                    Thresholds.PLAIN_FAILURE,
                    () -> new Checker(runs, false).refute(alarm).isPresent())
                .orElse(false));
  }

  private BitSet kept(List<String> keep) {
    var kept = new BitSet();
    for (String path : keep) {
      kept.set(
          candidates.everything().stream()
              .filter(
                  c ->
                      List.of(candidates.name(c).toString(), candidates.name(c).written())
                          .contains(path))
              .findFirst()
              .orElseThrow(() -> unknown(path)));
    }
    return kept;
  }

  private InputException unknown(String path) {
    List<String> seen = paths(candidates.everything());
    return new InputException(
        "unknown-candidate",
        Source.ofFile(problem.source().file()),
        "'"
            + path
            + "' cannot be kept: it is no event or sensor that the specification sees"
            + (seen.isEmpty() ? "" : ". It sees " + String.join(", ", seen)));
  }

  private List<String> paths(BitSet set) {
    return set.stream().mapToObj(c -> candidates.name(c).toString()).sorted(BY_CODE_POINT).toList();
  }
}

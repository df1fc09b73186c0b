package org.fdistudio.engine.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fdistudio.engine.core.Bits;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.core.Stopping;
import org.fdistudio.engine.core.Thresholds;
import org.fdistudio.engine.strategy.Checker;
import org.fdistudio.engine.strategy.Portfolio;
import org.fdistudio.engine.witness.RunCheck;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.InputException;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Source;
import org.fdistudio.model.View;
import org.fdistudio.model.input.UserText;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.SensorSets;
import org.fdistudio.model.run.Observer;
import org.fdistudio.model.system.Failures;

/**
 * Finds every minimal set of events and sensors that keeps the {@code system} alarms realizable.
 */
public final class SensorSelection {
  private static final Comparator<List<String>> BY_PATHS =
      (a, b) ->
          Arrays.compare(
              a.toArray(String[]::new), b.toArray(String[]::new), UserText.BY_CODE_POINT);

  private final Portfolio portfolio;
  private final Problem problem;
  private final Candidates candidates;
  private final boolean priced;

  /** What is seen in any case, and so is left out of the sets. */
  private final BitSet fitted;

  /** Chooses among what the specification sees, or if it has candidates, what to add to that. */
  public SensorSelection(Portfolio portfolio, Problem problem) {
    this.portfolio = portfolio;
    this.problem = problem;
    candidates = Candidates.declaredBy(problem);
    priced = !problem.instrumentation().candidates().isEmpty();
    fitted = priced ? candidates.seenBy(problem.view()) : new BitSet();
  }

  /** Finds the sets that include some paths. */
  public SensorSets select(List<String> keep) {
    BitSet kept = Bits.union(kept(keep), fitted);
    List<Alarm> alarms = problem.alarms().stream().filter(Alarm::system).toList();
    List<Outcome.Decided> unrealizable = new ArrayList<>();
    List<Observer> observers = new ArrayList<>();
    List<BitSet> minimal = new ArrayList<>();
    Optional<LimitException> stopped =
        Stopping.of(
            () -> {
              if (priced) {
                observers.add(portfolio.run(this::observerOfAll));
              }
              if (alarms.stream().noneMatch(this::plainlyFails)) {
                var search = new MinimalHittingSets(portfolio::run, candidates, kept, alarms, true);
                Stream.generate(() -> search.next(Long.MAX_VALUE))
                    .takeWhile(Optional::isPresent)
                    .forEach(set -> minimal.add(Bits.minus(set.orElseThrow(), fitted)));
              }
              if (minimal.isEmpty()) {
                alarms.forEach(alarm -> failure(alarm).ifPresent(unrealizable::add));
              }
            });
    minimal.sort(Comparator.comparing(this::paths, BY_PATHS));
    return new SensorSets(
        paths(Bits.minus(candidates.everything(), fitted)),
        minimal.stream().map(this::paths).toList(),
        Optional.of(minimal.stream().map(candidates::cost).toList()).filter(costs -> priced),
        unrealizable,
        observers.stream().findAny(),
        stopped);
  }

  /** A candidate may divide by zero in a state that the plant reaches, which is an error. */
  private Observer observerOfAll(Runs runs) {
    View all = candidates.all();
    if (all.sensors().stream().anyMatch(sensor -> Failures.hasFallible(sensor.value()))) {
      runs.backend()
          .survey(all)
          .error()
          .ifPresent(run -> RunCheck.throwErrorAt(runs.plant(), all, run));
    }
    return runs.seenThrough(all).observer();
  }

  private Runs withEverything(Runs runs) {
    return priced ? runs.seenThrough(candidates.all()) : runs;
  }

  private Optional<Outcome.Decided> failure(Alarm alarm) {
    return portfolio.check(
        checker -> (priced ? checker.seenThrough(candidates.all()) : checker).failure(alarm));
  }

  /** A failure with everything is mostly quick to find. Success is not, and the search shows it. */
  private boolean plainlyFails(Alarm alarm) {
    return portfolio.run(
        runs ->
            runs.budget()
                .attempt(
                    Thresholds.PLAIN_FAILURE,
                    () -> new Checker(withEverything(runs), false).refute(alarm).isPresent())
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
            + (priced ? ", and no candidate" : "")
            + (seen.isEmpty()
                ? ""
                : (priced ? ". There are " : ". It sees ") + String.join(", ", seen)));
  }

  private List<String> paths(BitSet set) {
    return set.stream()
        .mapToObj(c -> candidates.name(c).toString())
        .sorted(UserText.BY_CODE_POINT)
        .toList();
  }
}

package org.fdistudio.engine.advice;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.strategy.Checker;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Intervals;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.View;
import org.fdistudio.model.result.Remedy;
import org.fdistudio.model.run.Observer;
import org.fdistudio.model.system.Failures;

/** Finds the fewest events, defs and variables to observe, so that an alarm's verdict is system. */
final class ObserveRemedies {
  private static final int MOST_OFFERED = 3;

  private final Runs runs;
  private final Alarm alarm;
  private final Consumer<Remedy> found;

  ObserveRemedies(Runs runs, Alarm alarm, Consumer<Remedy> found) {
    this.runs = runs;
    this.alarm = alarm;
    this.found = found;
  }

  void search() {
    View view = runs.observer().view();
    var candidates = new Candidates(runs.plant(), widest(view));
    var seen = new BitSet();
    view.events().forEach(event -> seen.set(candidates.all().events().indexOf(event)));
    int firstSensor = candidates.all().events().size();
    seen.set(firstSensor, firstSensor + view.sensors().size());
    if (new Checker(runs.seenThrough(candidates.all()), false).refute(alarm).isPresent()) {
      return;
    }
    var sets = new MinimalHittingSets(Solver.on(runs), candidates, seen, List.of(alarm), false);
    int most = candidates.size();
    int offered = 0;
    while (offered < MOST_OFFERED) {
      Optional<BitSet> set = sets.next(most);
      if (set.isEmpty()) {
        return;
      } else if (survivesAssumptions(candidates.view(set.get()))) {
        found.accept(
            new Remedy.Observe(
                Candidates.minus(set.get(), seen).stream().mapToObj(candidates::name).toList()));
        most = set.get().cardinality();
        offered++;
      }
    }
  }

  /** Faults cannot be observed, and what the specification hides it hides on purpose. */
  private View widest(View view) {
    Plant plant = runs.plant();
    Set<Name> taken = new HashSet<>();
    Stream.concat(view.sensors().stream(), plant.sensors().stream())
        .forEach(sensor -> taken.add(sensor.name()));
    return new View(
        IntStream.range(0, plant.events().size())
            .filter(e -> view.sees(e) || plant.events().get(e).kind() == Event.Kind.HIDDEN)
            .boxed()
            .toList(),
        Stream.concat(
                view.sensors().stream(),
                plant.probes().stream()
                    .filter(probe -> !taken.contains(probe.name()) && isReadable(probe)))
            .toList());
  }

  /** A def may divide by zero in states in which the plant does not use it. */
  private boolean isReadable(Sensor probe) {
    boolean risky = new Failures(Intervals.over(runs.plant().variables())).canFail(probe.value());
    return !risky || runs.backend().survey(new View(List.of(), List.of(probe))).error().isEmpty();
  }

  /** Seeing more changes what {@code observed} means in an assumption, and so the runs. */
  private boolean survivesAssumptions(View view) {
    if (!Exprs.contains(
        Exprs.all(RemedySearch.assumedFormulas(runs)),
        part -> part instanceof Expr.Unary unary && unary.op() == Expr.UnaryOp.OBSERVED)) {
      return true;
    }
    Observer observer = runs.seenThrough(view).observer();
    var checker =
        new Checker(new Runs(runs.backend(), runs.budget(), observer, runs.assumptions()), false);
    return checker.occurs(alarm) && checker.refute(alarm).isEmpty();
  }
}

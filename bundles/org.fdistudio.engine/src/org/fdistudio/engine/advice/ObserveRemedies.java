package org.fdistudio.engine.advice;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.engine.core.Bits;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.strategy.Checker;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Intervals;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.View;
import org.fdistudio.model.result.Remedy;
import org.fdistudio.model.run.Observer;
import org.fdistudio.model.system.Failures;

/**
 * Finds the fewest events, defs and variables to observe, so that an alarm's verdict is system; or
 * if the specification has candidates, the cheapest of those.
 */
final class ObserveRemedies {
  private static final int MOST_OFFERED = 3;

  private final Runs runs;
  private final Problem problem;
  private final Alarm alarm;
  private final Consumer<Remedy> found;

  ObserveRemedies(Runs runs, Problem problem, Alarm alarm, Consumer<Remedy> found) {
    this.problem = problem;
    this.runs = runs;
    this.alarm = alarm;
    this.found = found;
  }

  void search() {
    View view = runs.observer().view();
    boolean priced = !problem.instrumentation().candidates().isEmpty();
    Candidates candidates =
        priced ? readableCandidates() : new Candidates(runs.plant(), widest(view));
    BitSet seen = candidates.seenBy(view);
    if (new Checker(runs.seenThrough(candidates.all()), false).refute(alarm).isPresent()) {
      return;
    }
    var sets = new MinimalHittingSets(Solver.on(runs), candidates, seen, List.of(alarm), false);
    long most = Long.MAX_VALUE;
    int offered = 0;
    while (offered < MOST_OFFERED) {
      Optional<BitSet> set = sets.next(most);
      if (set.isEmpty()) {
        return;
      } else if (givesSystem(candidates.view(set.get()))) {
        BitSet added = Bits.minus(set.get(), seen);
        found.accept(
            new Remedy.Observe(
                added.stream().mapToObj(candidates::name).toList(),
                priced ? OptionalLong.of(candidates.cost(added)) : OptionalLong.empty()));
        most = priced ? most : candidates.cost(set.get());
        offered++;
      }
    }
  }

  private Candidates readableCandidates() {
    Candidates declared = Candidates.declaredBy(problem);
    List<Sensor> readable =
        declared.all().sensors().stream()
            .filter(sensor -> !declared.costs().containsKey(sensor.name()) || isReadable(sensor))
            .toList();
    return new Candidates(
        runs.plant(), new View(declared.all().events(), readable), declared.costs());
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

  /**
   * No occurrence is missed with the view, but a phase may excuse them all. Seeing more also
   * changes what {@code observed} means in an assumption, and so the runs.
   */
  private boolean givesSystem(View view) {
    if (alarm.phase().isEmpty()
        && !Exprs.contains(
            Exprs.all(RemedySearch.assumedFormulas(runs)),
            part -> part instanceof Expr.Unary unary && unary.op() == Expr.UnaryOp.OBSERVED)) {
      return true;
    }
    Observer observer = runs.seenThrough(view).observer();
    var checker =
        new Checker(new Runs(runs.backend(), runs.budget(), observer, runs.assumptions()), false);
    return checker.occurs(alarm) && checker.isSystem(alarm);
  }
}

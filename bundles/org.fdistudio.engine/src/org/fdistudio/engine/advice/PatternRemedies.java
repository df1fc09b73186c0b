package org.fdistudio.engine.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.core.Space;
import org.fdistudio.engine.strategy.Checker;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Alarm.Kind;
import org.fdistudio.model.Delay;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Remedy;
import org.fdistudio.model.result.WorstDelay;

/** Finds the least change to an alarm's pattern or delay with which its verdict is system. */
final class PatternRemedies {
  /**
   * How far past the least conceivable delay a {@code BoundDel} or an {@code ExactDel} is tried.
   */
  private static final int FURTHER = 8;

  /** The longest deadline in ticks that is tried where steps have no bound. */
  private static final int MOST_TICKS = 4096;

  private final Runs runs;
  private final Checker checker;
  private final Problem problem;
  private final Alarm alarm;
  private final Consumer<Remedy> found;

  PatternRemedies(Runs runs, Problem problem, Alarm alarm, Consumer<Remedy> found) {
    this.runs = runs;
    this.checker = new Checker(runs, false);
    this.problem = problem;
    this.alarm = alarm;
    this.found = found;
  }

  /** Every pattern asks at least as much as {@code FiniteDel} with its delay as the deadline. */
  void search() {
    Alarm patient = alarm.withPattern(Kind.FINITE, Optional.empty());
    if (alarm.delay().isEmpty() || !checker.isSystem(patient)) {
      return;
    }
    Delay asked = alarm.delay().get();
    boolean onlyUntimed = alarm.kind() != Kind.FINITE && works(Kind.FINITE, asked);
    OptionalInt steps =
        checker.check(patient).worstDelay() instanceof WorstDelay.Steps worst
            ? OptionalInt.of(worst.count())
            : OptionalInt.empty();
    boolean any = onlyUntimed;
    if (onlyUntimed) {
      offer(Kind.FINITE, asked);
    }
    if (steps.isPresent() && steps.getAsInt() <= Limits.DELAY) {
      offerFrom(Delay.steps(steps.getAsInt()), onlyUntimed);
      any = true;
    }
    for (int clock : clocks(steps.isEmpty())) {
      Optional<Delay> deadline = least(Kind.FINITE, new Delay(0, clock), steps.orElse(MOST_TICKS));
      deadline.ifPresent(ticks -> offerFrom(ticks, onlyUntimed));
      any |= deadline.isPresent();
    }
    if (!any) {
      found.accept(new Remedy.ChangePattern(patient));
    }
  }

  /** Offers the closest pattern that works, given the least deadline that does. */
  private void offerFrom(Delay deadline, boolean hasDeadlineAlready) {
    int most = Math.min(Limits.DELAY, 2 * deadline.count() + FURTHER);
    if (alarm.kind() == Kind.EXACT && !deadline.clocked()) {
      OptionalInt exact = leastExact(deadline.count());
      if (exact.isPresent()) {
        offer(Kind.EXACT, Delay.steps(exact.getAsInt()));
        return;
      }
    }
    Optional<Delay> bound =
        alarm.kind() == Kind.FINITE ? Optional.empty() : least(Kind.BOUND, deadline, most);
    if (bound.isPresent()) {
      offer(Kind.BOUND, bound.get());
    } else if (!hasDeadlineAlready && works(Kind.FINITE, deadline)) {
      offer(Kind.FINITE, deadline);
    }
  }

  /** A longer exact delay can fail where a shorter works. The twin plant rules most out cheaply. */
  private OptionalInt leastExact(int from) {
    try (Space space = runs.space(alarm.condition())) {
      return IntStream.rangeClosed(from, Math.min(Limits.DELAY, from + FURTHER))
          .filter(steps -> space.criticalPair(0, steps).isEmpty())
          .findFirst();
    }
  }

  /** A longer delay never hurts these patterns, so the stride doubles and is then halved. */
  private Optional<Delay> least(Kind kind, Delay from, int most) {
    int fails = from.count() - 1;
    int holds = from.count();
    for (int stride = 1; !works(kind, new Delay(holds, from.clock())); stride *= 2) {
      if (holds >= most) {
        return Optional.empty();
      }
      fails = holds;
      holds = Math.min(most, holds + stride);
    }
    while (holds - fails > 1) {
      int middle = (fails + holds) / 2;
      if (works(kind, new Delay(middle, from.clock()))) {
        holds = middle;
      } else {
        fails = middle;
      }
    }
    return Optional.of(new Delay(holds, from.clock()));
  }

  /** Returns the clocks that the specification names, or if need be an event that never stops. */
  private List<Integer> clocks(boolean needed) {
    List<Delay> delays = new ArrayList<>(alarm.delay().stream().toList());
    problem.instrumentation().clock().ifPresent(clock -> delays.add(new Delay(0, clock.event())));
    List<Expr> formulas = new ArrayList<>();
    problem.alarms().forEach(other -> other.delay().ifPresent(delays::add));
    problem.alarms().forEach(other -> formulas.add(other.condition()));
    problem.properties().forEach(property -> formulas.add(property.formula()));
    formulas.addAll(RemedySearch.assumedFormulas(runs));
    Exprs.visit(
        Exprs.all(formulas),
        part -> {
          if (part instanceof Expr.Span span) {
            span.bound().ifPresent(delays::add);
          }
        });
    List<Integer> named =
        delays.stream().filter(Delay::clocked).map(Delay::clock).distinct().toList();
    return named.isEmpty() && needed
        ? problem.view().events().stream().filter(this::recurs).limit(1).toList()
        : named;
  }

  private boolean recurs(int event) {
    try (Space space = runs.space(Expr.TRUE, new Expr.Fired(event))) {
      return space.waits(0, 1).miss(Optional.empty()).isEmpty();
    }
  }

  private boolean works(Kind kind, Delay delay) {
    return checker.isSystem(alarm.withPattern(kind, Optional.of(delay)));
  }

  private void offer(Kind kind, Delay delay) {
    found.accept(new Remedy.ChangePattern(alarm.withPattern(kind, Optional.of(delay))));
  }
}

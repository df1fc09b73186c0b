package org.fdistudio.engine.advice;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fdistudio.engine.core.Bits;
import org.fdistudio.engine.core.OccurringFaults;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.core.Space;
import org.fdistudio.engine.strategy.Checker;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Assumption;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Instrumentation.Clock;
import org.fdistudio.model.Source;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Remedy;
import org.fdistudio.model.result.Verdict;
import org.fdistudio.model.result.Witness;
import org.fdistudio.model.run.Run;

/**
 * Finds assumptions under which an alarm's verdict is system. One that rules out the condition, or
 * an event altogether, solves nothing and is not offered.
 */
final class AssumptionRemedies {
  private static final int MOST_FAULTS = 8;
  private static final int MOST_OFFERED = 3;

  private final Runs runs;
  private final Optional<Clock> clock;
  private final Alarm alarm;

  /** The events that fire as things are, and the other faults that occur. */
  private final BitSet fired;

  private final Consumer<Remedy> found;

  /** Takes the events that fire as things are. */
  AssumptionRemedies(
      Runs runs, Optional<Clock> clock, Alarm alarm, BitSet fired, Consumer<Remedy> found) {
    this.clock = clock;
    this.runs = runs;
    this.alarm = alarm;
    this.fired = Bits.union(fired, OccurringFaults.withCondition(runs));
    this.found = found;
  }

  /** Offers the most faults that the alarm can bear. */
  void searchFaultCount() {
    int allowed = runs.plant().faults().isEmpty() ? 0 : MOST_FAULTS + 1;
    for (Assumption assumption : runs.assumptions()) {
      allowed =
          assumption instanceof Assumption.AtMostFaults most
                  && most.counted(runs.plant()).equals(runs.plant().faults())
              ? Math.min(allowed, most.count())
              : allowed;
    }
    int count = 0;
    while (count + 1 < allowed && works(atMost(count + 1))) {
      count++;
    }
    var faults = new BitSet();
    runs.plant().faults().stream().filter(fired::get).forEach(faults::set);
    if (count > 0 && keeps(atMost(count), faults)) {
      offer(atMost(count));
    }
  }

  /** Offers events that must not stop; they are among those that a witness's loop does without. */
  void searchFairness(Witness witness) {
    if (witness.run().loop().isEmpty()) {
      return;
    }
    List<Integer> harmless = new ArrayList<>();
    int offered = 0;
    for (int event : starved(witness.run())) {
      Assumption fairness = fair(List.of(event));
      if (offered < MOST_OFFERED && keeps(fairness, fired)) {
        harmless.add(event);
        if (works(fairness)) {
          offer(fairness);
          offered++;
        }
      }
    }
    if (offered == 0 && !harmless.isEmpty()) {
      searchSeveral(harmless.get(0));
    }
  }

  /** Adds an event from each new witness, then drops those that are not needed. */
  private void searchSeveral(int first) {
    List<Integer> events = List.of(first);
    for (var witness = refute(fair(events)); witness.isPresent(); witness = refute(fair(events))) {
      List<Integer> before = events;
      Run run = witness.get().run();
      Optional<List<Integer>> more =
          (run.loop().isEmpty() ? Stream.<Integer>empty() : starved(run).stream())
              .map(event -> Stream.concat(before.stream(), Stream.of(event)).toList())
              .filter(longer -> keeps(fair(longer), fired))
              .findFirst();
      if (more.isEmpty()) {
        return;
      }
      events = more.get();
    }
    for (int event : events) {
      List<Integer> fewer = events.stream().filter(other -> other != event).toList();
      events = works(fair(fewer)) ? fewer : events;
    }
    offer(fair(events));
  }

  private List<Integer> starved(Run run) {
    List<Integer> looping = run.events().subList(run.loop().orElseThrow(), run.length());
    return fired.stream()
        .filter(e -> !runs.plant().isFault(e) && !looping.contains(e))
        .boxed()
        .toList();
  }

  private static Assumption atMost(int faults) {
    return new Assumption.AtMostFaults(faults, Source.NONE);
  }

  private static Assumption fair(List<Integer> events) {
    return new Assumption.Holds(
        Exprs.all(
            events.stream().map(e -> Exprs.always(Exprs.eventually(new Expr.Fired(e)))).toList()),
        Source.NONE);
  }

  /** Tells whether the condition and some events can still occur under an assumption. */
  private boolean keeps(Assumption assumption, BitSet events) {
    Runs fewer = runs.alsoAssuming(assumption);
    BitSet left;
    try (Space space = fewer.space(alarm.condition())) {
      if (space.find(0, false).isEmpty()) {
        return false;
      }
      left = space.firedEvents();
    }
    return Bits.isSubset(events, Bits.union(left, OccurringFaults.withCondition(fewer)));
  }

  private Optional<Witness> refute(Assumption assumption) {
    return new Checker(runs.alsoAssuming(assumption), false).refute(alarm);
  }

  private boolean works(Assumption assumption) {
    return refute(assumption).isEmpty();
  }

  private void offer(Assumption assumption) {
    Outcome.Decided outcome = new Checker(runs.alsoAssuming(assumption), false, clock).check(alarm);
    if (outcome.verdict() == Verdict.SYSTEM) {
      found.accept(new Remedy.Assume(assumption, outcome.worstDelay(), outcome.worstTicks()));
    }
  }
}

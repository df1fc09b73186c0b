package org.fdistudio.engine.recovery;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.core.Space;
import org.fdistudio.engine.core.Thresholds;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Delay;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Instrumentation;
import org.fdistudio.model.Name;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Safety;
import org.fdistudio.model.Source;
import org.fdistudio.model.result.Prevention;
import org.fdistudio.model.result.RecoveryAdvice.Offer;
import org.fdistudio.model.run.Run;
import org.fdistudio.model.semantics.Occurrences;
import org.fdistudio.model.semantics.Rules;

/**
 * Tries changes to the rules against one feared event: a shorter {@code within}, and a new rule of
 * one or two commands. Each run that defeats a change rules out, unexplored, the others it obeys.
 */
final class OfferSearch {
  private static final int MOST_OFFERS = 3;

  private final Runs open;
  private final Problem problem;
  private final ClosedLoop loop;
  private final Safety.Feared feared;
  private final LoopReview now;
  private final Predicate<ClosedLoop> keepsProperties;
  private final List<Safety.Feared> wanted;
  private final List<Run> failures = new ArrayList<>();
  private final List<Offer> offers = new ArrayList<>();

  /** Takes the review of the loop as it is, and one of its events that is not prevented. */
  OfferSearch(
      Runs open,
      Problem problem,
      ClosedLoop loop,
      LoopReview now,
      Prevention.FearedResult failed,
      Predicate<ClosedLoop> keepsProperties) {
    this.open = open;
    this.problem = problem;
    this.loop = loop;
    this.now = now;
    this.feared = failed.feared();
    this.keepsProperties = keepsProperties;
    wanted = Stream.concat(Stream.of(feared), now.prevention().prevented().stream()).toList();
    failures.add(failed.prevented().counterexample().orElseThrow().run());
  }

  /** Returns those that have been found so far. */
  List<Offer> offers() {
    return offers;
  }

  /** Takes the alarms that the loop's diagnoser has. */
  void search(List<Alarm> alarms) {
    IntStream.range(0, loop.rules().size()).forEach(this::quicken);
    List<Expr> triggers = Symptoms.of(open.observer(), loop, alarms, failures.get(0));
    List<Integer> commands = commands();
    commands.forEach(command -> add(List.of(command), triggers));
    for (int first : commands) {
      for (int second : commands) {
        if (first != second) {
          add(List.of(first, second), triggers);
        }
      }
    }
  }

  private void quicken(int index) {
    Safety.Rule rule = loop.rules().get(index);
    for (int ticks = rule.within().map(Delay::count).orElse(0) - 1; ticks >= 0; ticks--) {
      Safety.Rule quicker =
          Rules.within(rule, new Delay(ticks, rule.within().orElseThrow().clock()));
      if (isBetter(loop.with(index, quicker))) {
        offers.add(new Offer(feared, quicker, Optional.of(rule), List.of()));
        return;
      }
    }
  }

  /** Returns the seen events that could be commands; first those that some rule commands. */
  private List<Integer> commands() {
    Set<Integer> clocks = new HashSet<>();
    clock().ifPresent(clocks::add);
    loop.rules().forEach(rule -> rule.within().ifPresent(within -> clocks.add(within.clock())));
    problem.alarms().forEach(alarm -> alarm.delay().ifPresent(delay -> clocks.add(delay.clock())));
    return Stream.concat(
            loop.rules().stream().flatMap(rule -> rule.commands().stream()),
            problem.view().events().stream())
        .distinct()
        .filter(event -> !clocks.contains(event))
        .filter(event -> open.plant().events().get(event).kind() == Event.Kind.OBSERVABLE)
        .filter(event -> !open.plant().events().get(event).urgent())
        .toList();
  }

  private Optional<Integer> clock() {
    return problem.instrumentation().clock().map(Instrumentation.Clock::event);
  }

  /** Offers some commands on the first condition with which they help. */
  private void add(List<Integer> commands, List<Expr> triggers) {
    open.budget().spend(ClosedLoop.REPLAY_WORK);
    if (offers.size() >= MOST_OFFERS
        || offers.stream().anyMatch(offer -> isSimpler(offer, commands))) {
      return;
    }
    int index = loop.rules().size();
    for (Expr trigger : triggers) {
      var rule =
          new Safety.Rule(
              freeName(), "", commands, trigger, clock().map(c -> new Delay(0, c)), Source.NONE);
      if (isBetter(loop.with(index, rule))) {
        if (commands.stream().allMatch(command -> mustFire(rule, command))) {
          offers.add(new Offer(feared, slowest(rule), Optional.empty(), freeAmong(commands)));
        }
        return;
      }
    }
  }

  /** What helps merely by never firing may be the plant's own doing, and no command at all. */
  private boolean mustFire(Safety.Rule rule, int command) {
    int index = loop.rules().size();
    List<Integer> others = rule.commands().stream().filter(other -> other != command).toList();
    ClosedLoop withheld = loop.with(index, Rules.untriggered(rule));
    return isDefeated(
        others.isEmpty()
            ? withheld
            : withheld.with(
                index + 1,
                new Safety.Rule(
                    rule.name(), "", others, rule.trigger(), rule.within(), Source.NONE)));
  }

  private List<Name> freeAmong(List<Integer> commands) {
    return commands.stream()
        .filter(command -> loop.rules().stream().noneMatch(r -> r.commands().contains(command)))
        .map(command -> open.plant().events().get(command).name())
        .toList();
  }

  /** Tells whether an offer needs just some of these commands, or sends them all sooner. */
  private static boolean isSimpler(Offer offer, List<Integer> commands) {
    List<Integer> own = offer.rule().commands();
    return offer.replaces().isPresent() ? own.containsAll(commands) : commands.containsAll(own);
  }

  /** Gives a new rule all the time that it can have. */
  private Safety.Rule slowest(Safety.Rule rule) {
    int index = loop.rules().size();
    return clock()
        .flatMap(
            clock ->
                new MarginSearch(open, loop.with(index, rule), index, clock, wanted)
                    .find(Thresholds.REMEDY))
        .filter(margin -> margin.ticks().orElse(0) > 0)
        .map(margin -> Rules.within(rule, new Delay(margin.ticks().getAsInt(), margin.clock())))
        .filter(slower -> isBetter(loop.with(index, slower)))
        .orElse(rule);
  }

  private String freeName() {
    Set<String> taken = new HashSet<>();
    problem.alarms().forEach(alarm -> taken.add(alarm.declaredName()));
    problem.properties().forEach(property -> taken.add(property.name()));
    problem.safety().feared().forEach(event -> taken.add(event.name()));
    loop.rules().forEach(rule -> taken.add(rule.name()));
    String name = "Prevent" + feared.name();
    return Stream.iterate(1, n -> n + 1)
        .map(n -> n == 1 ? name : name + n)
        .filter(candidate -> !taken.contains(candidate))
        .findFirst()
        .orElseThrow();
  }

  /** Tells whether a loop prevents what is wanted, and is in no way worse than the present one. */
  private boolean isBetter(ClosedLoop changed) {
    if (isDefeated(changed)) {
      return false;
    }
    LoopReview review = LoopReview.of(open, changed, wanted);
    boolean needsFault = !new Occurrences(open.plant()).in(failures.get(0)).isEmpty();
    return review.prevention().holds()
        && (!needsFault || review.warnings().size() <= now.warnings().size())
        && keepsProperties.test(changed);
  }

  /** Tells whether some prefix that obeys a loop's rules leads to an event that must not come. */
  private boolean isDefeated(ClosedLoop changed) {
    for (Run failure : failures) {
      open.budget().spend(ClosedLoop.REPLAY_WORK * (failure.length() + 1));
      if (changed.isObeyedBy(failure)) {
        return true;
      }
    }
    Expr any = Exprs.any(wanted.stream().map(Safety.Feared::condition).toList());
    try (Space space = changed.watch(open, signals -> List.of(any))) {
      return space.find(1, false).map(found -> failures.add(found.run())).isPresent();
    }
  }
}

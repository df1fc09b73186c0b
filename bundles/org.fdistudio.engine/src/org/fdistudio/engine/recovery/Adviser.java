package org.fdistudio.engine.recovery;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.core.Stopping;
import org.fdistudio.engine.core.Thresholds;
import org.fdistudio.engine.strategy.Portfolio;
import org.fdistudio.engine.synthesis.Synthesizer;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Delay;
import org.fdistudio.model.Instrumentation;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Property;
import org.fdistudio.model.Safety;
import org.fdistudio.model.result.Prevention;
import org.fdistudio.model.result.RecoveryAdvice;
import org.fdistudio.model.result.RecoveryAdvice.Margin;
import org.fdistudio.model.result.RecoveryAdvice.Offer;
import org.fdistudio.model.semantics.Rules;

/** Finds the rules' margins, and rules that would prevent more, each within an allowance. */
public final class Adviser {
  /** Checks a property of a closed loop, given the runs of the open one. */
  @FunctionalInterface
  public interface Properties {
    /** Tells whether it holds. */
    boolean hold(Runs open, ClosedLoop loop, Property property);
  }

  private record Offers(List<Offer> found, boolean complete) {}

  private final Portfolio portfolio;
  private final Problem problem;
  private final Loops loops;
  private final Properties properties;
  private final List<Margin> margins = new ArrayList<>();
  private final List<Offer> offers = new ArrayList<>();
  private boolean complete = true;

  /** Takes the loops of the synthesized diagnoser. */
  public Adviser(Portfolio portfolio, Problem problem, Loops loops, Properties properties) {
    this.portfolio = portfolio;
    this.problem = problem;
    this.loops = loops;
    this.properties = properties;
  }

  /** Returns what was checked before the allowances, or a limit, were reached. */
  public RecoveryAdvice advise() {
    boolean stopped = Stopping.of(this::search).isPresent();
    return new RecoveryAdvice(List.copyOf(margins), List.copyOf(offers), complete && !stopped);
  }

  private void search() {
    LoopReview review = loops.review();
    List<Safety.Feared> prevented = review.prevention().prevented();
    if (!prevented.isEmpty()) {
      IntStream.range(0, problem.safety().rules().size()).forEach(i -> addMargin(i, prevented));
    }
    if (prevented.size() < review.prevention().feared().size()) {
      addOffers(review);
    }
  }

  private void addMargin(int index, List<Safety.Feared> prevented) {
    ClosedLoop loop = loops.specified();
    Optional<Integer> clock =
        loop.rules()
            .get(index)
            .within()
            .map(Delay::clock)
            .or(() -> problem.instrumentation().clock().map(Instrumentation.Clock::event));
    if (clock.isPresent()) {
      Optional<Margin> margin =
          portfolio.run(
              runs ->
                  new MarginSearch(runs, loop, index, clock.get(), prevented)
                      .find(portfolio.refinement()));
      margin.ifPresent(margins::add);
      complete &= margin.filter(found -> found.kind() != Margin.Kind.AT_LEAST).isPresent();
    }
  }

  private void addOffers(LoopReview review) {
    List<Safety.Rule> rules = problem.safety().rules();
    List<Alarm> read = Rules.alarmsRead(rules);
    List<Alarm> all = Stream.concat(problem.alarms().stream(), read.stream()).distinct().toList();
    Optional<ClosedLoop> wider =
        all.size() == read.size() ? Optional.of(loops.specified()) : withDiagnoser(all);
    complete &= wider.isPresent();
    ClosedLoop loop = wider.orElseGet(loops::specified);
    for (Prevention.FearedResult result : review.prevention().feared()) {
      if (!result.prevented().holds()) {
        Offers found =
            portfolio.run(
                runs -> offers(runs, loop, wider.isPresent() ? all : read, review, result));
        offers.addAll(found.found);
        complete &= found.complete;
      }
    }
  }

  /** Closes the loop with a diagnoser of some alarms, unless that is large. */
  private Optional<ClosedLoop> withDiagnoser(List<Alarm> alarms) {
    return portfolio
        .run(
            runs ->
                runs.budget()
                    .attempt(
                        Thresholds.OFFERS,
                        () ->
                            new Synthesizer(problem.withAlarms(alarms), runs)
                                .minimal(runs.budget())))
        .map(diagnoser -> ClosedLoop.synthesized(diagnoser, problem.safety().rules()));
  }

  private Offers offers(
      Runs runs,
      ClosedLoop loop,
      List<Alarm> alarms,
      LoopReview review,
      Prevention.FearedResult failed) {
    Predicate<ClosedLoop> keepsProperties =
        changed ->
            problem.properties().stream()
                .allMatch(
                    p -> properties.hold(runs, changed, p) || !properties.hold(runs, loop, p));
    var search = new OfferSearch(runs, problem, loop, review, failed, keepsProperties);
    boolean finished = runs.budget().finishes(Thresholds.OFFERS, () -> search.search(alarms));
    return new Offers(search.offers(), finished);
  }
}

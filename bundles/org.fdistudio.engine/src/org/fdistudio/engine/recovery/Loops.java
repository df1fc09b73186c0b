package org.fdistudio.engine.recovery;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.fdistudio.engine.strategy.Portfolio;
import org.fdistudio.engine.synthesis.Synthesizer;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Safety;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.semantics.Rules;

/** Closes a problem's loop with one diagnoser, and keeps what that took. */
public final class Loops {
  private final Portfolio portfolio;
  private final Safety safety;
  private final Function<List<Safety.Rule>, ClosedLoop> closing;
  private Optional<LoopReview> review = Optional.empty();

  /** Takes what closes the loop of some rules that read alarms. It starts no work. */
  public Loops(
      Portfolio portfolio, Safety safety, Function<List<Safety.Rule>, ClosedLoop> closing) {
    this.portfolio = portfolio;
    this.safety = safety;
    this.closing = closing;
  }

  /** Returns the loops of the synthesized diagnoser, of which each has only the alarms it reads. */
  public static Loops synthesized(Portfolio portfolio, Problem problem) {
    Map<List<Alarm>, Diagnoser> diagnosers = new HashMap<>();
    Function<List<Alarm>, Diagnoser> synthesis =
        alarms -> {
          Synthesizer beliefs =
              portfolio.run(runs -> new Synthesizer(problem.withAlarms(alarms), runs));
          return portfolio.compute(beliefs::minimal);
        };
    return new Loops(
        portfolio,
        problem.safety(),
        rules ->
            ClosedLoop.synthesized(
                diagnosers.computeIfAbsent(Rules.alarmsRead(rules), synthesis), rules));
  }

  /** Returns the loop that the specification's own rules close. */
  public ClosedLoop specified() {
    return under(safety.rules());
  }

  ClosedLoop under(List<Safety.Rule> rules) {
    return Rules.alarmsRead(rules).isEmpty()
        ? ClosedLoop.withoutAlarms(portfolio.observer(), rules)
        : closing.apply(rules);
  }

  /** Reviews the specification's own rules and feared events. */
  public LoopReview review() {
    if (review.isEmpty() && !safety.equals(Safety.NONE)) {
      ClosedLoop loop = specified();
      review = Optional.of(portfolio.run(runs -> LoopReview.of(runs, loop, safety.feared())));
    }
    return soFar();
  }

  /** Tells whether the specification's own rules block. */
  public boolean block() {
    return !safety.rules().isEmpty() && review().prevention().blocked();
  }

  /** Returns that review if it has been made, and otherwise one that says nothing. */
  public LoopReview soFar() {
    return review.orElse(LoopReview.NONE);
  }
}

package org.fdistudio.engine.recovery;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fdistudio.engine.core.RuleCircuit;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.core.Space;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Safety;
import org.fdistudio.model.result.Counterexample;
import org.fdistudio.model.result.Finding;
import org.fdistudio.model.result.Prevention;
import org.fdistudio.model.run.Run;

/**
 * What one exploration of a closed loop shows. Where the rules do not block, each prefix that obeys
 * them is one of the closed loop, so the question of blocking answers the others too.
 *
 * @param warnings on the rules that are never triggered, or with no fault; none if they block
 */
public record LoopReview(Prevention prevention, List<Diagnostic> warnings) {
  /** Nothing to review. */
  public static final LoopReview NONE = new LoopReview(Prevention.NONE, List.of());

  /** Reviews a closed loop, given the runs of the open one. */
  public static LoopReview of(Runs open, ClosedLoop loop, List<Safety.Feared> feared) {
    Expr faultFree = Exprs.not(onceAnyFault(open.plant()));
    try (Space space = loop.watch(open, signals -> asked(feared, signals, faultFree))) {
      Optional<Finding> unblocked = loop.unblocked(open, space);
      if (unblocked.filter(finding -> !finding.holds()).isPresent()) {
        return new LoopReview(new Prevention(unblocked, List.of()), List.of());
      }
      int output = 1;
      List<Prevention.FearedResult> results = new ArrayList<>();
      for (Safety.Feared event : feared) {
        Optional<Counterexample> found =
            space.find(output++, false).map(m -> loop.ending(open, m.run(), event.condition()));
        results.add(new Prevention.FearedResult(event, Finding.of(found)));
      }
      List<Diagnostic> warnings = new ArrayList<>();
      for (Safety.Rule rule : loop.rules()) {
        if (!space.occurs(output++)) {
          warnings.add(neverTriggered(rule));
        }
        space
            .find(output++, false)
            .map(marked -> needless(rule, loop.ending(open, marked.run(), faultFree).run()))
            .ifPresent(warnings::add);
      }
      return new LoopReview(new Prevention(unblocked, results), warnings);
    }
  }

  private static List<Expr> asked(
      List<Safety.Feared> feared, RuleCircuit.Signals signals, Expr faultFree) {
    List<Expr> asked = new ArrayList<>(feared.stream().map(Safety.Feared::condition).toList());
    for (Expr triggered : signals.triggered()) {
      asked.add(triggered);
      asked.add(Exprs.and(triggered, faultFree));
    }
    return asked;
  }

  static Expr onceAnyFault(Plant plant) {
    return Exprs.once(Exprs.any(plant.faults().stream().map(plant::occurrence).toList()));
  }

  private static Diagnostic neverTriggered(Safety.Rule rule) {
    return Diagnostic.warning(
        "rule-never-triggered",
        rule.source(),
        ("the rule '%s' is never triggered: its condition holds at no observation of the closed"
                + " loop. Check it and the assumptions, unless the rule is meant for faults beyond"
                + " the budget")
            .formatted(rule.name()));
  }

  private static Diagnostic needless(Safety.Rule rule, Run run) {
    return Diagnostic.warning(
            "rule-without-fault",
            rule.source(),
            ("the rule '%s' is triggered although no fault has occurred. If that is not meant, let"
                    + " its condition read an alarm for the fault")
                .formatted(rule.name()))
        .withRun(run);
  }
}

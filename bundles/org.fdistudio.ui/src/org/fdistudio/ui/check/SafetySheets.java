package org.fdistudio.ui.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Safety;
import org.fdistudio.model.result.Finding;
import org.fdistudio.model.result.Prevention;
import org.fdistudio.model.result.RecoveryAdvice;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.parts.Sheet;
import org.fdistudio.ui.parts.Sheet.Cell;
import org.fdistudio.ui.parts.Sheet.Row;
import org.fdistudio.words.RecoveryWords;

/** The tables of feared events and recovery rules, for validation and verification alike. */
final class SafetySheets {
  private SafetySheets() {}

  /** Returns the table of the feared events, unless there is neither one nor a rule. */
  static Optional<Sheet> feared(
      Prevention found, Optional<DiagnoserProgram> diagnoser, Links links) {
    Safety safety = links.model().problem().safety();
    List<Row> rows = new ArrayList<>();
    for (Safety.Feared feared : found.blocked() ? List.<Safety.Feared>of() : safety.feared()) {
      Cell result =
          found.feared().stream()
              .filter(one -> one.feared().name().equals(feared.name()))
              .findFirst()
              .map(one -> verdict(one, diagnoser, links))
              .orElse(Findings.UNDECIDED);
      rows.add(
          Row.of(feared.source(), Cell.of(feared.name()), result, Cell.of(feared.description())));
    }
    found.unblocked().ifPresent(finding -> rows.add(blocking(safety, finding, diagnoser, links)));
    int failed = found.blocked() ? 1 : found.feared().size() - found.prevented().size();
    return safety.equals(Safety.NONE)
        ? Optional.empty()
        : Optional.of(
            new Sheet(
                Findings.title("Feared events", failed),
                List.of("Feared event", "Result", "Description"),
                rows));
  }

  private static Cell verdict(
      Prevention.FearedResult result, Optional<DiagnoserProgram> diagnoser, Links links) {
    Icon sign = result.prevented().holds() ? Icon.HOLDS : Icon.FAILS;
    return links.unprevented(Cell.of(sign, RecoveryWords.verdict(result)), result, diagnoser);
  }

  private static Row blocking(
      Safety safety, Finding unblocked, Optional<DiagnoserProgram> diagnoser, Links links) {
    Cell result =
        unblocked.holds()
            ? Cell.of(Icon.HOLDS, RecoveryWords.UNBLOCKED)
            : Cell.of(Icon.FAILS, RecoveryWords.BLOCKED);
    return Row.of(
        safety.rules().get(0).source(),
        Cell.of("(closed loop)"),
        links.counterexample(result, unblocked, RecoveryWords.STRANDED, diagnoser),
        Cell.of(unblocked.holds() ? "" : RecoveryWords.STRANDED_NOTE));
  }

  /** Returns the table of the rules with their margins, if there is a rule. */
  static Optional<Sheet> rules(Problem problem, RecoveryAdvice advice) {
    List<Safety.Rule> rules = problem.safety().rules();
    return rules.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Sheet.ofText(
                "Recovery rules",
                RecoveryWords.rules(problem, advice),
                row -> rules.get(row).source()));
  }
}

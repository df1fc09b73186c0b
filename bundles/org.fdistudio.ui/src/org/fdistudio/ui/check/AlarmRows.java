package org.fdistudio.ui.check;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.ExprPrinter;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Requirements;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.parts.Sheet;
import org.fdistudio.ui.parts.Sheet.Cell;
import org.fdistudio.ui.parts.Sheet.Row;
import org.fdistudio.words.Grade;
import org.fdistudio.words.VerdictWords;

/** The table of a check, which can be read at any time, as far as it is decided. */
final class AlarmRows {
  private static final List<String> COLUMNS =
      List.of("Alarm", "Realizable", "Asked", "Found", "Worst delay", "Evidence", "Pattern");

  private final Problem problem;
  private final Map<String, Row> rows = new ConcurrentHashMap<>();

  AlarmRows(Problem problem) {
    this.problem = problem;
    for (Alarm alarm : problem.alarms()) {
      put(alarm, Cell.of(Icon.RUNNING, ""), Findings.PENDING.text(), "", Cell.of(""));
    }
  }

  Sheet sheet() {
    return new Sheet("", COLUMNS, problem.alarms().stream().map(a -> rows.get(a.name())).toList());
  }

  void put(Outcome outcome, Links links) {
    String found = VerdictWords.found(links.observer(), outcome);
    if (!(outcome instanceof Outcome.Decided known)) {
      put(outcome.alarm(), Findings.UNDECIDED, found, "", Cell.of(""));
      return;
    }
    String evidence =
        known.witness().map(w -> w.rivals().isEmpty() ? "Silent run" : "Critical pair").orElse("");
    put(
        known.alarm(),
        Cell.of(Icon.of(Grade.of(known)), known.realizable() ? "yes" : "no"),
        found,
        VerdictWords.worstDelay(known),
        links.witness(Cell.of(evidence), known));
  }

  private void put(Alarm alarm, Cell realizable, String found, String delay, Cell evidence) {
    Plant plant = problem.plant();
    String pattern = new ExprPrinter(plant).pattern(alarm) + (alarm.maximal() ? " maximal" : "");
    String description = alarm.description().isEmpty() ? "" : "  “" + alarm.description() + "”";
    List<Cell> cells =
        List.of(
            Cell.of(alarm.name()),
            realizable,
            Cell.of(VerdictWords.asked(alarm)),
            Cell.of(found),
            Cell.of(delay),
            evidence,
            Cell.of(pattern + description));
    rows.put(alarm.name(), new Row(alarm.source(), Requirements.inWords(problem, alarm), cells));
  }
}

package org.fdistudio.ui.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fdistudio.engine.Analysis;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Expectation;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Requirements;
import org.fdistudio.model.result.Validation;
import org.fdistudio.model.result.Validation.ExpectationResult;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.common.Snapshot;
import org.fdistudio.ui.parts.Sheet;
import org.fdistudio.ui.parts.Sheet.Cell;
import org.fdistudio.ui.parts.Sheet.Row;
import org.fdistudio.words.AlarmFormulas;
import org.fdistudio.words.FindingWords;

/** Says whether a specification means what its author expects, and how its alarms relate. */
public final class ValidationView extends AnalysisView {
  public static final String ID = "org.fdistudio.ui.validation";

  /** Creates the view. */
  public ValidationView() {
    super("Validating", "FDI > Validate Specification checks its expect lines and properties.");
  }

  @Override
  Inquiry prepare(Snapshot model) {
    return options -> {
      Problem problem = model.problem();
      Validation found = new Analysis(problem, options).validate(true);
      Links links = links(model, found.observer());
      long held =
          found.expectations().stream().filter(result -> result.finding().holds()).count()
              + found.properties().stream().filter(result -> result.finding().holds()).count();
      int total = problem.expectations().size() + problem.properties().size();
      List<Sheet> sheets = new ArrayList<>();
      if (total > 0) {
        sheets.add(claims(found, links));
      }
      sheets.add(relations(problem.alarms(), found, links));
      sheets.add(requirements(problem));
      return Findings.of(
          found.holds(),
          total == 0
              ? "there is no expect line and no property"
              : held + " of " + total + " expectations and properties hold",
          found.stopped(),
          sheets);
    };
  }

  private static Sheet claims(Validation found, Links links) {
    List<Row> rows = new ArrayList<>();
    for (ExpectationResult result : found.expectations()) {
      Expectation expected = result.expectation();
      rows.add(
          links.claim(
              expected.source(),
              "expect " + FindingWords.expectation(expected),
              result.finding(),
              FindingWords.failure(expected),
              Optional.empty()));
    }
    found.properties().forEach(result -> rows.add(links.property(result, Optional.empty())));
    return new Sheet("Expectations and properties", List.of("Claim", "Result", "Why"), rows);
  }

  private static Sheet relations(List<Alarm> alarms, Validation found, Links links) {
    Map<String, ExpectationResult> known = new HashMap<>();
    found.relations().forEach(r -> known.put(FindingWords.expectation(r.expectation()), r));
    List<String> columns = new ArrayList<>(List.of("Alarm", "Possible"));
    alarms.forEach(alarm -> columns.add(alarm.name()));
    List<Row> rows = new ArrayList<>();
    for (Alarm alarm : alarms) {
      String name = alarm.name();
      List<Cell> cells = new ArrayList<>(List.of(Cell.of(name)));
      cells.add(possible(known.get(name + " possible")));
      for (Alarm other : alarms) {
        ExpectationResult implies = known.get(name + " implies " + other.name());
        ExpectationResult excludes = known.get(name + " excludes " + other.name());
        cells.add(other.equals(alarm) ? Cell.of("") : relation(implies, excludes, links));
      }
      rows.add(new Row(alarm.source(), "How " + name + " relates to the column's alarm", cells));
    }
    return new Sheet("Relations", columns, rows);
  }

  private static Cell possible(ExpectationResult result) {
    if (result == null) {
      return Cell.of(Icon.UNDECIDED, "undecided");
    }
    return result.finding().holds() ? Cell.of(Icon.HOLDS, "yes") : Cell.of(Icon.WARNING, "no");
  }

  private static Cell relation(ExpectationResult implies, ExpectationResult excludes, Links links) {
    if (implies == null || excludes == null) {
      return Cell.of(Icon.UNDECIDED, "undecided");
    } else if (implies.finding().holds()) {
      return Cell.of(excludes.finding().holds() ? "implies, excludes" : "implies");
    } else if (excludes.finding().holds()) {
      return Cell.of("excludes");
    }
    String failure = FindingWords.failure(implies.expectation());
    return links.counterexample(Cell.of("neither"), implies.finding(), failure, Optional.empty());
  }

  private static Sheet requirements(Problem problem) {
    List<Row> rows = new ArrayList<>();
    for (Alarm alarm : problem.alarms()) {
      Cell name = Cell.of(alarm.name());
      for (String sentence : Requirements.inWords(problem.plant(), alarm).split("(?<=\\.) ", -1)) {
        rows.add(Row.of(alarm.source(), name, Cell.of("in words"), Cell.of(sentence)));
      }
      AlarmFormulas.of(problem.plant(), alarm)
          .byName()
          .forEach(
              (part, text) -> rows.add(Row.of(alarm.source(), name, Cell.of(part), Cell.of(text))));
    }
    return new Sheet("Requirements and formulas", List.of("Alarm", "Part", "Meaning"), rows);
  }
}

package org.fdistudio.ui.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fdistudio.engine.Options;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Expectation;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Requirements;
import org.fdistudio.model.result.Finding;
import org.fdistudio.model.result.PropertyResult;
import org.fdistudio.model.result.RecoveryAdvice;
import org.fdistudio.model.result.Validation;
import org.fdistudio.model.result.Validation.ExpectationResult;
import org.fdistudio.tasks.analysis.ValidateTask;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.common.Snapshot;
import org.fdistudio.ui.parts.Sheet;
import org.fdistudio.ui.parts.Sheet.Cell;
import org.fdistudio.ui.parts.Sheet.Row;
import org.fdistudio.words.AlarmFormulas;
import org.fdistudio.words.AlarmRelations;
import org.fdistudio.words.FindingWords;
import org.fdistudio.words.Phase;
import org.fdistudio.words.Phrases;
import org.fdistudio.words.RecoveryWords;

/** Says whether a specification means what its author expects, and how its alarms relate. */
public final class ValidationView extends AnalysisView {
  public static final String ID = "org.fdistudio.ui.validation";

  private static final String RELATIONS = "Relations";

  /** The specification whose many alarms the user wants related. */
  private Path relatedOnRequest;

  /** Creates the view. */
  public ValidationView() {
    super(
        Phase.VALIDATING,
        "FDI > Validate Specification checks feared events, recovery rules, properties and expect lines.");
  }

  @Override
  Supplier<Snapshot> loader(Path model) {
    return () -> Snapshot.of(model);
  }

  @Override
  Inquiry prepare(Snapshot model) {
    Problem problem = model.problem();
    boolean relate =
        ValidateTask.relatesByDefault(problem) || model.file().equals(relatedOnRequest);
    return new Inquiry() {
      private volatile List<Sheet> withoutMargins = List.of();

      @Override
      public Findings run(Options options) {
        Result<Validation> result = ValidateTask.run(model.study(), relate, options);
        Validation found = result.found();
        Links links = links(model).readBy(found.observer());
        withoutMargins = sheets(found, RecoveryAdvice.NONE, relate, links);
        boolean hasMargins = !problem.safety().rules().isEmpty() && result.stopped().isEmpty();
        RecoveryAdvice advice =
            hasMargins ? ValidateTask.advice(model.study(), options) : RecoveryAdvice.NONE;
        List<String> remarks = new ArrayList<>();
        RecoveryWords.noteOnMargins(problem.safety(), found.prevention(), advice)
            .ifPresent(remarks::add);
        RecoveryWords.optimism(problem.safety()).ifPresent(remarks::add);
        return Findings.of(result, links, sheets(found, advice, relate, links), remarks);
      }

      @Override
      public List<Sheet> soFar() {
        return withoutMargins;
      }
    };
  }

  private List<Sheet> sheets(Validation found, RecoveryAdvice advice, boolean relate, Links links) {
    Problem problem = links.model().problem();
    List<Sheet> sheets = new ArrayList<>();
    SafetySheets.feared(found.prevention(), Optional.empty(), links).ifPresent(sheets::add);
    SafetySheets.rules(problem, advice).ifPresent(sheets::add);
    if (!problem.expectations().isEmpty() || !problem.properties().isEmpty()) {
      sheets.add(claims(found, links));
    }
    sheets.add(relate ? relations(problem.alarms(), found, links) : offerRelations(links.model()));
    sheets.add(requirements(problem));
    return sheets;
  }

  private static Sheet claims(Validation found, Links links) {
    var decided = new IdentityHashMap<Expectation, Finding>();
    found.expectations().forEach(result -> decided.put(result.expectation(), result.finding()));
    List<Row> rows = new ArrayList<>();
    for (Expectation asked : links.model().problem().expectations()) {
      String title = FindingWords.title(asked);
      rows.add(
          decided.containsKey(asked)
              ? links.claim(
                  asked.source(),
                  title,
                  decided.get(asked),
                  FindingWords.failure(asked),
                  Optional.empty())
              : Links.undecided(asked.source(), title));
    }
    rows.addAll(links.properties(found.properties(), Optional.empty()));
    long failed =
        Stream.concat(
                decided.values().stream(), found.properties().stream().map(PropertyResult::finding))
            .filter(finding -> !finding.holds())
            .count();
    return new Sheet(
        Findings.title("Expectations and properties", failed),
        List.of("Claim", "Result", "Why"),
        rows);
  }

  private Sheet offerRelations(Snapshot model) {
    Problem problem = model.problem();
    Cell offer =
        Cell.of("Find how the " + Phrases.count(problem.alarms().size(), "alarm") + " relate")
            .linkedTo(
                () -> {
                  relatedOnRequest = model.file();
                  again();
                });
    Row row = Row.of(problem.source(), offer, Cell.of("Each pair takes two searches."));
    return new Sheet(RELATIONS, List.of("", ""), List.of(row));
  }

  private static Sheet relations(List<Alarm> alarms, Validation found, Links links) {
    var known = new AlarmRelations(found);
    List<String> columns = new ArrayList<>(List.of("Alarm", "Possible"));
    alarms.forEach(alarm -> columns.add(alarm.name()));
    List<Row> rows = new ArrayList<>();
    for (Alarm alarm : alarms) {
      String name = alarm.name();
      List<Cell> cells = new ArrayList<>(List.of(Cell.of(name)));
      cells.add(known.possible(alarm).map(ValidationView::possible).orElse(Findings.UNDECIDED));
      for (Alarm other : alarms) {
        Optional<ExpectationResult> implies = known.between(alarm, Expectation.Kind.IMPLIES, other);
        Optional<ExpectationResult> excludes =
            known.between(alarm, Expectation.Kind.EXCLUDES, other);
        cells.add(
            implies.isPresent() && excludes.isPresent()
                ? relation(implies.get(), excludes.get(), links)
                : other.name().equals(name) ? Cell.of("") : Findings.UNDECIDED);
      }
      rows.add(new Row(alarm.source(), "How " + name + " relates to the column's alarm", cells));
    }
    return new Sheet(RELATIONS, columns, rows);
  }

  private static Cell possible(ExpectationResult result) {
    return result.finding().holds() ? Cell.of(Icon.HOLDS, "yes") : Cell.of(Icon.WARNING, "no");
  }

  private static Cell relation(ExpectationResult implies, ExpectationResult excludes, Links links) {
    if (implies.finding().holds()) {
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
      for (String sentence : Requirements.sentences(problem, alarm)) {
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

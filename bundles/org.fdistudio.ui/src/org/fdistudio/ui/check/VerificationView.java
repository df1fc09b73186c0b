package org.fdistudio.ui.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Source;
import org.fdistudio.model.result.Finding;
import org.fdistudio.model.result.Verification;
import org.fdistudio.model.run.Observer;
import org.fdistudio.tasks.analysis.VerifyTask;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.common.Snapshot;
import org.fdistudio.ui.editor.Highlights;
import org.fdistudio.ui.parts.Sheet;
import org.fdistudio.ui.parts.Sheet.Cell;
import org.fdistudio.ui.parts.Sheet.Row;
import org.fdistudio.words.FindingWords;
import org.fdistudio.words.FindingWords.Claim;
import org.fdistudio.words.Phase;
import org.fdistudio.words.RecoveryWords;

/** Says whether a given diagnoser meets a specification. */
public final class VerificationView extends AnalysisView {
  public static final String ID = "org.fdistudio.ui.verification";

  private Path diagnoser;

  /** Creates the view. */
  public VerificationView() {
    super(Phase.VERIFYING, "FDI > Verify Diagnoser checks one against a specification.");
  }

  /** Verifies the diagnoser in a file. */
  public void verify(Path specification, Path file) {
    diagnoser = file;
    analyse(specification);
  }

  @Override
  Supplier<Snapshot> loader(Path model) {
    List<Path> others = List.of(diagnoser);
    return () -> Snapshot.load(model, others).withPlant();
  }

  @Override
  Inquiry prepare(Snapshot model) {
    Path file = diagnoser;
    return options -> {
      DiagnoserProgram program = model.study().loadDiagnoser(file);
      Result<Verification> result = VerifyTask.run(model.study(), program, options);
      Verification found = result.found();
      Links links = links(model);
      return Findings.of(
          result,
          links,
          found
              .nondeterminism()
              .map(trouble -> List.of(nondeterminism(trouble, links.observer())))
              .orElseGet(() -> sheets(found, Optional.of(program), links)),
          RecoveryWords.optimism(model.problem().safety()).stream().toList());
    };
  }

  private static Sheet nondeterminism(Verification.Nondeterminism found, Observer observer) {
    Source source = found.source();
    Row row =
        Row.of(
            source,
            Cell.of(Icon.FAILS, found.message()).linkedTo(() -> Highlights.reveal(source, true)),
            Cell.of(FindingWords.observations(observer, found.observations())));
    return new Sheet("", List.of("Not deterministic", FindingWords.LEADING_THERE), List.of(row));
  }

  private static List<Sheet> sheets(
      Verification found, Optional<DiagnoserProgram> program, Links links) {
    Map<String, Row> rows = new LinkedHashMap<>();
    for (Alarm alarm : links.model().problem().alarms()) {
      Cell open = Findings.UNDECIDED;
      rows.put(alarm.name(), Row.of(alarm.source(), Cell.of(alarm.name()), open, open, open));
    }
    for (Verification.AlarmResult result : found.alarms()) {
      List<Cell> cells = new ArrayList<>(List.of(Cell.of(result.alarm().name())));
      for (Claim claim : Claim.values()) {
        Finding finding = claim.of(result);
        Icon failed = claim.isAskedOf(result.alarm()) ? Icon.FAILS : Icon.PARTLY;
        Cell cell = Cell.of(finding.holds() ? Icon.HOLDS : failed, claim.answer(result));
        cells.add(links.counterexample(cell, finding, claim.failure(result.alarm()), program));
      }
      rows.put(
          result.alarm().name(),
          new Row(result.alarm().source(), result.alarm().description(), cells));
    }
    var first =
        new Sheet(
            "Alarms",
            List.of("Alarm", "Correct", "Complete", "Maximal"),
            List.copyOf(rows.values()));
    List<Row> properties = links.properties(found.properties(), program);
    long failed = found.properties().stream().filter(p -> !p.finding().holds()).count();
    String title = Findings.title("Properties", failed);
    List<Sheet> sheets = new ArrayList<>(List.of(first));
    if (!properties.isEmpty()) {
      sheets.add(new Sheet(title, List.of("Claim", "Result", "Why"), properties));
    }
    SafetySheets.feared(found.prevention(), program, links).ifPresent(sheets::add);
    return sheets;
  }
}

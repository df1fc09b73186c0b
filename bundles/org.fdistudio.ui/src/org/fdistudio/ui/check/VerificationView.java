package org.fdistudio.ui.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fdistudio.engine.Analysis;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Source;
import org.fdistudio.model.result.Finding;
import org.fdistudio.model.result.Verification;
import org.fdistudio.model.run.Observer;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.common.Snapshot;
import org.fdistudio.ui.editor.Highlights;
import org.fdistudio.ui.parts.Sheet;
import org.fdistudio.ui.parts.Sheet.Cell;
import org.fdistudio.ui.parts.Sheet.Row;
import org.fdistudio.words.FindingWords;
import org.fdistudio.words.FindingWords.Claim;

/** Says whether a given diagnoser meets a specification. */
public final class VerificationView extends AnalysisView {
  public static final String ID = "org.fdistudio.ui.verification";

  private List<Path> diagnoser = List.of();

  /** Creates the view. */
  public VerificationView() {
    super("Verifying against", "FDI > Verify Diagnoser checks one against a specification.");
  }

  /** Verifies the diagnoser in a file. */
  public void verify(Path specification, Path file) {
    diagnoser = List.of(file);
    analyse(specification);
  }

  @Override
  List<Path> otherInputs() {
    return diagnoser;
  }

  @Override
  Inquiry prepare(Snapshot model) {
    Path file = diagnoser.get(0);
    return options -> {
      DiagnoserProgram program = model.loader().loadDiagnoser(file, model.loaded());
      var analysis = new Analysis(model.problem(), options);
      Verification found = analysis.verify(program);
      Links links = links(model, analysis.observer());
      String verdict = found.stopped().isPresent() ? " has no fault so far" : " meets it";
      return Findings.of(
          found.holds(),
          file.getFileName() + (found.holds() ? verdict : " does not meet it"),
          found.stopped(),
          found
              .nondeterminism()
              .map(trouble -> List.of(nondeterminism(trouble, links.observer())))
              .orElseGet(() -> sheets(found, Optional.of(program), links)));
    };
  }

  private static Sheet nondeterminism(Verification.Nondeterminism found, Observer observer) {
    Source source = found.source();
    Row row =
        Row.of(
            source,
            Cell.of(Icon.FAILS, found.message()).linkedTo(() -> Highlights.reveal(source, true)),
            Cell.of(FindingWords.observations(observer, found.observations())));
    return new Sheet("", List.of("Not deterministic", "After observing"), List.of(row));
  }

  private static List<Sheet> sheets(
      Verification found, Optional<DiagnoserProgram> program, Links links) {
    List<Row> alarms = new ArrayList<>();
    for (Verification.AlarmResult result : found.alarms()) {
      List<Cell> cells = new ArrayList<>(List.of(Cell.of(result.alarm().name())));
      for (Claim claim : Claim.values()) {
        Finding finding = claim.of(result);
        Cell cell =
            claim == Claim.MAXIMAL && !result.alarm().maximal()
                ? Cell.of(Icon.PARTLY, "no (not asked)")
                : Cell.of(Icon.FAILS, "no");
        cells.add(
            finding.holds()
                ? Cell.of(Icon.HOLDS, "yes")
                : links.counterexample(cell, finding, claim.failure(result.alarm()), program));
      }
      alarms.add(new Row(result.alarm().source(), result.alarm().description(), cells));
    }
    var first = new Sheet("Alarms", List.of("Alarm", "Correct", "Complete", "Maximal"), alarms);
    List<Row> properties =
        found.properties().stream().map(p -> links.property(p, program)).toList();
    long failed = found.properties().stream().filter(p -> !p.finding().holds()).count();
    String title = "Properties" + (failed == 0 ? "" : " (" + failed + " failed)");
    return properties.isEmpty()
        ? List.of(first)
        : List.of(first, new Sheet(title, List.of("Claim", "Result", "Why"), properties));
  }
}

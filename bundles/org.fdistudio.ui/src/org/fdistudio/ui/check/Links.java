package org.fdistudio.ui.check;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.ui.IWorkbenchPage;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.Property;
import org.fdistudio.model.Source;
import org.fdistudio.model.result.Finding;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.PropertyResult;
import org.fdistudio.model.run.Observer;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.common.Snapshot;
import org.fdistudio.ui.pair.Evidence;
import org.fdistudio.ui.pair.PairView;
import org.fdistudio.ui.parts.Sheet.Cell;
import org.fdistudio.ui.parts.Sheet.Row;
import org.fdistudio.words.FindingWords;

/**
 * Makes the cells that lead from a result to its evidence.
 *
 * @param again runs the analysis again
 */
record Links(IWorkbenchPage page, Snapshot model, Observer observer, Runnable again) {
  /** Takes the observer that the model's study has by now. */
  Links(IWorkbenchPage page, Snapshot model, Runnable again) {
    this(page, model, model.study().observer(), again);
  }

  /** Returns links for runs that another observer reads. */
  Links readBy(Observer other) {
    return new Links(page, model, other, again);
  }

  /** Returns a cell that opens an outcome's witness, if it has one. */
  Cell witness(Cell cell, Outcome.Decided outcome) {
    return outcome.witness().isEmpty()
        ? cell
        : cell.linkedTo(open(() -> Evidence.of(model.problem(), observer, outcome)));
  }

  /** Returns a cell that opens a finding's counterexample, if it has one. */
  Cell counterexample(
      Cell cell, Finding finding, String failure, Optional<DiagnoserProgram> diagnoser) {
    return finding.counterexample().isEmpty()
        ? cell
        : cell.linkedTo(open(() -> Evidence.of(failure, observer, finding, diagnoser)));
  }

  /** Returns the row of a claim: what it says, whether it holds, and if not, why. */
  Row claim(
      Source source,
      String claim,
      Finding finding,
      String failure,
      Optional<DiagnoserProgram> diagnoser) {
    Cell result = finding.holds() ? Cell.of(Icon.HOLDS, "holds") : Cell.of(Icon.FAILS, "fails");
    String why = finding.note().isEmpty() ? failure : finding.note();
    return Row.of(
        source,
        Cell.of(claim),
        counterexample(result, finding, failure, diagnoser),
        Cell.of(finding.holds() ? "" : why));
  }

  /** Returns a row for each property, decided or not. */
  List<Row> properties(List<PropertyResult> decided, Optional<DiagnoserProgram> diagnoser) {
    var rows = new IdentityHashMap<Property, Row>();
    for (PropertyResult result : decided) {
      Property property = result.property();
      String failure = FindingWords.failure(result);
      rows.put(
          property,
          claim(
              property.source(),
              FindingWords.title(property),
              result.finding(),
              failure,
              diagnoser));
    }
    return model.problem().properties().stream()
        .map(
            asked -> rows.getOrDefault(asked, undecided(asked.source(), FindingWords.title(asked))))
        .toList();
  }

  /** Returns the row of a claim that a limit has left open. */
  static Row undecided(Source source, String claim) {
    return Row.of(source, Cell.of(claim), Findings.UNDECIDED, Cell.of(""));
  }

  /** Returns the row of an error or a warning, with a link to its run if it has one. */
  Row diagnostic(Diagnostic diagnostic) {
    return Row.of(
        diagnostic,
        diagnostic.run().map(run -> open(() -> Evidence.of(diagnostic.message(), observer, run))));
  }

  private Runnable open(Supplier<Evidence> evidence) {
    return () -> PairView.open(page, model, evidence, again);
  }
}

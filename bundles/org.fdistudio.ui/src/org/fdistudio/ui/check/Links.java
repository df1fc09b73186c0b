package org.fdistudio.ui.check;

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
import org.fdistudio.ui.common.Trouble;
import org.fdistudio.ui.editor.Highlights;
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

  /** Returns the row of a property. */
  Row property(PropertyResult result, Optional<DiagnoserProgram> diagnoser) {
    Property property = result.property();
    String failure = FindingWords.failure(result);
    return claim(
        property.source(), "property " + property.name(), result.finding(), failure, diagnoser);
  }

  /** Returns the row of an error or a warning, with a link to its run where there can be one. */
  static Row diagnostic(Diagnostic diagnostic, Optional<Links> links) {
    Source source = diagnostic.source();
    Cell message = Cell.of(diagnostic.isError() ? Icon.FAILS : Icon.WARNING, diagnostic.message());
    Cell run = Cell.of("");
    if (diagnostic.run().isPresent() && links.isPresent()) {
      String sentence = diagnostic.message().replaceFirst("\\.$", "");
      Supplier<Evidence> evidence =
          () -> Evidence.of(sentence, links.get().observer(), diagnostic.run().get());
      run = Cell.of("Show the run").linkedTo(links.get().open(evidence));
    }
    Cell place = Cell.of(Trouble.place(source)).linkedTo(() -> Highlights.reveal(source, true));
    return Row.of(source, message, run, place);
  }

  private Runnable open(Supplier<Evidence> evidence) {
    return () -> PairView.open(page, model, evidence, again);
  }
}

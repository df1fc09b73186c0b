package org.fdistudio.ui.check;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IWorkbenchPage;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.Property;
import org.fdistudio.model.Source;
import org.fdistudio.model.result.Finding;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Prevention;
import org.fdistudio.model.result.PropertyResult;
import org.fdistudio.model.run.Observer;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.common.Snapshot;
import org.fdistudio.ui.pair.Evidence;
import org.fdistudio.ui.pair.PairView;
import org.fdistudio.ui.parts.Sheet.Cell;
import org.fdistudio.ui.parts.Sheet.Row;
import org.fdistudio.words.FindingWords;
import org.fdistudio.words.Grade;
import org.fdistudio.words.ShownRun;
import org.fdistudio.words.fmea.FmeaCell;

/**
 * Makes the cells that lead from a result to its evidence.
 *
 * @param again runs the analysis again
 */
record Links(IWorkbenchPage page, Snapshot model, Observer observer, Runnable again) {
  private static final int MENU_LINGERS_MILLIS = 1000;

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

  /** Returns a cell that opens the run to a feared event, if there is one. */
  Cell unprevented(
      Cell cell, Prevention.FearedResult result, Optional<DiagnoserProgram> diagnoser) {
    return result.prevented().holds()
        ? cell
        : cell.linkedTo(open(() -> Evidence.of(observer, result, diagnoser)));
  }

  /** Returns a cell that opens a run. */
  Cell run(Cell cell, ShownRun shown) {
    return cell.linkedTo(open(shown));
  }

  /** Returns a cell of the FMEA that opens its run, or offers a choice of its runs. */
  Cell fmea(FmeaCell cell) {
    Cell text =
        cell.grade() == Grade.HOLDS
            ? Cell.of(cell.text())
            : Cell.of(Icon.of(cell.grade()), cell.text());
    List<ShownRun> runs = cell.runs();
    return runs.isEmpty()
        ? text
        : text.linkedTo(runs.size() == 1 ? open(runs.get(0)) : () -> choose(runs));
  }

  private Runnable open(ShownRun shown) {
    return open(() -> Evidence.of(observer, shown));
  }

  private void choose(List<ShownRun> runs) {
    var menu = new Menu(page.getWorkbenchWindow().getShell(), SWT.POP_UP);
    for (ShownRun shown : runs) {
      var item = new MenuItem(menu, SWT.PUSH);
      item.setText(LegacyActionTools.escapeMnemonics(shown.sentence()));
      item.addListener(SWT.Selection, event -> open(shown).run());
    }
    // The item is selected only after the menu has gone.
    menu.addListener(
        SWT.Hide, event -> menu.getDisplay().timerExec(MENU_LINGERS_MILLIS, menu::dispose));
    menu.setVisible(true);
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

package org.fdistudio.ui.check;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.fdistudio.model.result.CutSets;
import org.fdistudio.tasks.analysis.ReviewRequest;

/** The line of fields above the cut sets. */
final class CutSetChoices {
  private static final int HIGHEST_ORDER = 5;

  private final Combo order;
  private final Combo recovery;
  private final Text hours;

  /** Takes what to do after each change. */
  CutSetChoices(Composite parent, Runnable changed) {
    var line = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().applyTo(line);
    RowLayoutFactory.fillDefaults().center(true).margins(8, 2).spacing(8).applyTo(line);
    new Label(line, SWT.NONE).setText("Most faults:");
    order = new Combo(line, SWT.READ_ONLY);
    order.add("any");
    IntStream.rangeClosed(1, HIGHEST_ORDER).mapToObj(Integer::toString).forEach(order::add);
    order.select(ReviewRequest.USUAL_ORDER);
    // In a view, GTK draws the tick of a check box white on white.
    recovery = new Combo(line, SWT.READ_ONLY);
    recovery.setItems("With recovery", "Without recovery");
    recovery.select(0);
    new Label(line, SWT.NONE).setText("Mission in hours:");
    hours = new Text(line, SWT.BORDER);
    hours.setMessage("for probabilities");
    hours.setToolTipText("Press Enter to apply it");
    hours.setLayoutData(new RowData(120, SWT.DEFAULT));
    order.addListener(SWT.Selection, event -> changed.run());
    recovery.addListener(SWT.Selection, event -> changed.run());
    hours.addListener(SWT.DefaultSelection, event -> changed.run());
  }

  CutSets.Request request() {
    int most = order.getSelectionIndex();
    return new CutSets.Request(
        most == 0 ? OptionalInt.empty() : OptionalInt.of(most),
        recovery.getSelectionIndex() == 0,
        true);
  }

  String hours() {
    return hours.getText();
  }
}

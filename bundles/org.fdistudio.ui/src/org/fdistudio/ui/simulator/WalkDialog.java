package org.fdistudio.ui.simulator;

import java.util.function.BiConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.ui.IWorkbenchPage;
import org.fdistudio.ui.parts.TaskDialog;

/** Asks how far to walk at random, and from which seed. */
final class WalkDialog extends TaskDialog {
  private static final int MOST_STEPS = 100_000;

  private final BiConsumer<Integer, Integer> walk;
  private Spinner steps;
  private Spinner seed;

  WalkDialog(IWorkbenchPage page, BiConsumer<Integer, Integer> walk) {
    super(page, "Walk at Random", "Walk");
    this.walk = walk;
  }

  @Override
  protected void createFields(Composite parent) {
    addText(parent, "The walk goes on from the selected step. The same seed gives the same walk.");
    steps = number(parent, "&Steps:", 20, MOST_STEPS);
    seed = number(parent, "S&eed:", 1, Integer.MAX_VALUE);
  }

  @Override
  protected void perform() {
    walk.accept(steps.getSelection(), seed.getSelection());
    close();
  }

  private static Spinner number(Composite parent, String label, int initial, int most) {
    new Label(parent, SWT.NONE).setText(label);
    var spinner = new Spinner(parent, SWT.BORDER);
    spinner.setValues(initial, 1, most, 0, 1, 10);
    GridDataFactory.swtDefaults().span(2, 1).hint(170, SWT.DEFAULT).applyTo(spinner);
    return spinner;
  }
}

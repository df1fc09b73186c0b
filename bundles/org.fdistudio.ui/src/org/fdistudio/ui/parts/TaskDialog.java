package org.fdistudio.ui.parts;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;
import org.fdistudio.engine.Options;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Source;
import org.fdistudio.tasks.output.OutputFiles;
import org.fdistudio.ui.common.Banner;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.common.Settings;
import org.fdistudio.ui.common.Trouble;
import org.fdistudio.ui.common.Work;
import org.fdistudio.ui.editor.Highlights;
import org.fdistudio.words.Grade;

/**
 * A dialog that stays open while its work runs in the background, to show the progress and whatever
 * goes wrong. It does not block the workbench, and closing it cancels the work.
 */
public abstract class TaskDialog extends Dialog {
  /** A dialog grows to show its table, up to this width. */
  private static final int WIDEST = 900;

  private static final int MARGINS = 48;

  private final String title;
  private final String verb;
  private Banner status;
  private SheetTable details;
  private StyledText warnings;
  private Work work;
  private boolean replace;

  /** Takes the dialog's title and the label of its main button. */
  protected TaskDialog(IWorkbenchPage page, String title, String verb) {
    super(page.getWorkbenchWindow());
    this.title = title;
    this.verb = verb;
    setShellStyle(SWT.DIALOG_TRIM | SWT.RESIZE | SWT.MODELESS);
    setBlockOnOpen(false);
  }

  /** Adds the fields, to a grid of three columns. */
  protected abstract void createFields(Composite parent);

  /** Acts on the fields. An {@link InputException} is shown to the user. */
  protected abstract void perform();

  @Override
  protected final Control createDialogArea(Composite parent) {
    getShell().setText(title);
    var area = (Composite) super.createDialogArea(parent);
    var fields = new Composite(area, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(fields);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(8, 6).applyTo(fields);
    status = new Banner(area);
    details = new SheetTable(area);
    GridDataFactory.fillDefaults().grab(true, true).hint(480, 90).applyTo(details.control());
    Banner.setShown(details.control(), false);
    warnings = new StyledText(area, SWT.BORDER | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    warnings.setMargins(6, 4, 6, 4);
    GridDataFactory.fillDefaults().grab(true, true).hint(480, 80).applyTo(warnings);
    Banner.setShown(warnings, false);
    work = new Work(area, text -> say(Icon.RUNNING, text, "", () -> {}));
    createFields(fields);
    return area;
  }

  @Override
  protected final void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, verb, true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
  }

  @Override
  protected final void okPressed() {
    attempt(false);
  }

  /** Adds a line of text across the grid. */
  protected static void addText(Composite parent, String text) {
    var label = new Label(parent, SWT.WRAP);
    label.setText(LegacyActionTools.escapeMnemonics(text));
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .grab(true, false)
        .hint(520, SWT.DEFAULT)
        .applyTo(label);
  }

  /** Starts the dialog's work. */
  protected final <T> void start(String name, Work.Task<T> task, Consumer<T> done) {
    getButton(IDialogConstants.OK_ID).setEnabled(false);
    list(Sheet.EMPTY, List.of());
    say(Icon.RUNNING, name, "", () -> {});
    Runnable idle = () -> getButton(IDialogConstants.OK_ID).setEnabled(true);
    work.start(
        name,
        options -> task.run(Settings.limited(options, Settings.TIME_LIMIT)),
        result -> {
          idle.run();
          done.accept(result);
        },
        trouble -> {
          idle.run();
          failed(trouble);
        });
  }

  /** Returns what writes files for the work, and replaces a foreign one only if told to. */
  protected final OutputFiles output(Problem problem, Options options) {
    return output(problem.files(), options);
  }

  /** Does the same for work that reads some files. */
  protected final OutputFiles output(List<String> inputs, Options options) {
    return new OutputFiles(inputs, replace, options.cancelled());
  }

  /** Lists the details of the next message, and the warnings in full. */
  protected final void list(Sheet sheet, List<Diagnostic> found) {
    warnings.setText(
        found.stream()
            .map(warning -> Trouble.place(warning.source()) + ": warning: " + warning.message())
            .collect(Collectors.joining("\n")));
    Banner.setShown(warnings, !found.isEmpty());
    details.show(sheet);
    Banner.setShown(details.control(), !sheet.rows().isEmpty());
    Point size = getShell().getSize();
    int wanted = Math.min(WIDEST, details.neededWidth() + MARGINS);
    getShell().setSize(Math.max(size.x, wanted), size.y);
  }

  /** Says what came of the work, and stays open until the user has read that and the warnings. */
  protected final void conclude(
      Grade grade, List<Diagnostic> found, String message, String label, Runnable onClick) {
    getButton(IDialogConstants.CANCEL_ID).setText(IDialogConstants.CLOSE_LABEL);
    getShell().setDefaultButton(getButton(IDialogConstants.CANCEL_ID));
    // Showing what was written has taken the focus away.
    getShell().setActive();
    getButton(IDialogConstants.CANCEL_ID).setFocus();
    list(Sheet.EMPTY, found);
    say(Icon.of(found.isEmpty() ? grade : grade.worse(Grade.WARNS)), message, label, onClick);
  }

  /** Shows a message, with a button unless its label is empty. */
  protected final void say(Icon sign, String message, String label, Runnable onClick) {
    status.show(sign, message, label, onClick);
    Point size = getShell().getSize();
    getShell().setSize(size.x, Math.max(size.y, getShell().computeSize(size.x, SWT.DEFAULT).y));
  }

  private void attempt(boolean replacing) {
    replace = replacing;
    try {
      perform();
    } catch (InputException e) {
      failed(Trouble.of(e));
    }
  }

  /** Says why the work gave no result. */
  protected void failed(Trouble trouble) {
    Source place = trouble.firstError().map(Diagnostic::source).orElse(Source.NONE);
    String message = trouble.located();
    if (trouble.is(OutputFiles.NOT_GENERATED)) {
      say(Icon.WARNING, message, "Replace It", () -> attempt(true));
    } else {
      String label = place.line() > 0 ? "Go There" : "";
      say(trouble.sign(), message, label, () -> Highlights.reveal(place, true));
    }
  }
}

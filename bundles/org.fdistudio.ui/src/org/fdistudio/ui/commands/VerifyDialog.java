package org.fdistudio.ui.commands;

import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.fdistudio.formats.FileKind;
import org.fdistudio.ui.check.VerificationView;
import org.fdistudio.ui.common.Models;
import org.fdistudio.ui.parts.CurrentModel;
import org.fdistudio.ui.parts.FileField;
import org.fdistudio.ui.parts.TaskDialog;
import org.fdistudio.ui.parts.Views;

/** Asks which diagnoser to verify against which specification. */
final class VerifyDialog extends TaskDialog {

  private final IWorkbenchPage page;
  private final Path file;
  private FileField diagnoser;
  private FileField specification;

  /** Takes a file that is one of the two. */
  VerifyDialog(IWorkbenchPage page, Path file) {
    super(page, "Verify Diagnoser", "Verify");
    this.page = page;
    this.file = file;
  }

  @Override
  protected void createFields(Composite parent) {
    addText(
        parent,
        "Checks that a diagnoser is deterministic, and each of its alarms correct, complete and maximal.");
    diagnoser = new FileField(parent, "&Diagnoser:", file.getParent(), SWT.OPEN);
    specification = new FileField(parent, "&Specification:", file.getParent(), SWT.OPEN);
    Models.edited(page)
        .filter(edited -> CurrentModel.editsDiagnoser(page))
        .ifPresent(diagnoser::set);
    (FileField.holdsDiagnoser(file) ? diagnoser : specification).set(file);
    diagnoser.offer(FileField::holdsDiagnoser);
    specification.offer(FileKind.SPECIFICATION::matches);
  }

  @Override
  protected void perform() {
    Path given = diagnoser.path();
    Path against = specification.path();
    close();
    Views.show(
        page, VerificationView.ID, VerificationView.class, view -> view.verify(against, given));
  }
}

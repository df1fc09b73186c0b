package org.fdistudio.ui.check;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.fdistudio.tasks.output.OutputFiles;
import org.fdistudio.ui.common.Snapshot;
import org.fdistudio.ui.parts.FileField;
import org.fdistudio.ui.parts.TaskDialog;
import org.fdistudio.ui.parts.Views;

/** Asks where the results of a view go, and writes them. */
final class ExportDialog extends TaskDialog {
  /**
   * What can be written.
   *
   * @param purpose a sentence on what the file holds
   * @param label follows the model's name in that of the file
   * @param endings those that the file may have, the usual one first
   */
  record Export(
      String purpose, String label, List<String> endings, BiConsumer<Path, OutputFiles> writer) {}

  private final Snapshot model;
  private final Export export;
  private FileField file;

  ExportDialog(IWorkbenchPage page, Snapshot model, String title, Export export) {
    super(page, title, "Export");
    this.model = model;
    this.export = export;
  }

  @Override
  protected void createFields(Composite parent) {
    addText(parent, export.purpose());
    String stem = FileField.stem(model.file().getFileName().toString());
    file =
        new FileField(parent, "&File:", model.file().getParent(), SWT.SAVE)
            .set(stem + "-" + export.label() + export.endings().get(0));
  }

  @Override
  protected void perform() {
    Path target = file.path();
    OutputFiles.requireEnding(target, export.endings());
    start(
        "Writing " + target.getFileName(),
        options -> {
          export.writer().accept(target, output(model.problem(), options));
          Views.refresh(target);
          return target;
        },
        written -> close());
  }
}

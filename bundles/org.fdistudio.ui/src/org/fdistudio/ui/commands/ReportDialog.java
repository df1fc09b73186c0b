package org.fdistudio.ui.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.fdistudio.engine.Options;
import org.fdistudio.report.Report;
import org.fdistudio.tasks.output.OutputFiles;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.common.Snapshot;
import org.fdistudio.ui.parts.FileField;
import org.fdistudio.ui.parts.TaskDialog;
import org.fdistudio.ui.parts.Views;

/** Asks where the review report goes, and writes it. */
final class ReportDialog extends TaskDialog {
  private final Path model;
  private FileField file;

  ReportDialog(IWorkbenchPage page, Path model) {
    super(page, "Export Review Report", "Export");
    this.model = model;
  }

  @Override
  protected void createFields(Composite parent) {
    addText(
        parent,
        "Writes one self-contained page on " + model.getFileName() + ", for a design review.");
    file =
        new FileField(parent, "&File:", model.getParent(), SWT.SAVE)
            .set(FileField.stem(model.getFileName().toString()) + "-report.html");
  }

  @Override
  protected void perform() {
    Path target = file.path();
    start(
        "Writing the report",
        options -> write(target, options),
        written -> {
          getButton(IDialogConstants.CANCEL_ID).setText(IDialogConstants.CLOSE_LABEL);
          say(Icon.HOLDS, "Wrote " + written.getFileName() + ".", "Open It", () -> browse(written));
        });
  }

  private Path write(Path target, Options options) throws IOException {
    var loaded = new Snapshot(model, List.of());
    OutputFiles output = output(loaded.problem(), options);
    output.check(target);
    String html = Report.html(new Reviewer(loaded, options).review());
    output.write(target, out -> out.write(html));
    Views.refresh(target);
    return target;
  }

  private void browse(Path page) {
    if (Program.launch(page.toUri().toString())) {
      close();
    } else {
      say(Icon.WARNING, "No browser was found. The report is " + page, "", () -> {});
    }
  }
}

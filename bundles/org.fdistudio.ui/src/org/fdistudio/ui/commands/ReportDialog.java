package org.fdistudio.ui.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.fdistudio.engine.Options;
import org.fdistudio.tasks.analysis.ReviewTask;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.common.Snapshot;
import org.fdistudio.ui.parts.FileField;
import org.fdistudio.ui.parts.TaskDialog;
import org.fdistudio.ui.parts.Views;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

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
        result ->
            conclude(
                result,
                "Wrote " + target.getFileName() + ": " + result.headline() + ".",
                "Open It",
                () -> browse(target)));
  }

  private Result<?> write(Path target, Options options) throws IOException {
    Study study = Snapshot.load(model, List.of()).withPlant().study();
    Version version = FrameworkUtil.getBundle(getClass()).getVersion();
    String release = version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
    Result<?> result =
        ReviewTask.run(study, target, true, release, output(study.problem(), options), options);
    Views.refresh(target);
    return result;
  }

  private void browse(Path page) {
    if (Program.launch(page.toUri().toString())) {
      close();
    } else {
      say(Icon.WARNING, "No browser was found. The report is " + page, "", () -> {});
    }
  }
}

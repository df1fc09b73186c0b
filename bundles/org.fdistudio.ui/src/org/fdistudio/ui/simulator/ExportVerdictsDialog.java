package org.fdistudio.ui.simulator;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.fdistudio.engine.Options;
import org.fdistudio.tasks.simulation.Simulation;
import org.fdistudio.tasks.simulation.VerdictFile;
import org.fdistudio.ui.common.Snapshot;
import org.fdistudio.ui.parts.FileField;
import org.fdistudio.ui.parts.TaskDialog;
import org.fdistudio.ui.parts.Views;

/** Writes the verdicts along the log that is loaded, or else along the run. */
final class ExportVerdictsDialog extends TaskDialog {
  private final Snapshot model;
  private final Simulation simulation;
  private final Optional<LoadedLog> log;
  private FileField file;

  ExportVerdictsDialog(
      IWorkbenchPage page, Snapshot model, Simulation simulation, Optional<LoadedLog> log) {
    super(page, "Export Verdicts", "Export");
    this.model = model;
    this.simulation = simulation;
    this.log = log;
  }

  @Override
  protected void createFields(Composite parent) {
    Optional<String> name = log.map(loaded -> loaded.file().getFileName().toString());
    addText(
        parent,
        ("Writes " + name.map("all of "::concat).orElse("the run's observations"))
            + (" as CSV, with a column for each alarm." + log.map(LoadedLog::whose).orElse("")));
    file =
        new FileField(parent, "&File:", model.file().getParent(), SWT.SAVE)
            .set(name.map(FileField::stem).orElse("simulation") + "-verdicts.csv");
  }

  @Override
  protected void perform() {
    Path path = file.path();
    List<String> inputs = new ArrayList<>(model.problem().files());
    log.ifPresent(loaded -> inputs.add(loaded.file().toString()));
    log.flatMap(LoadedLog::given).ifPresent(given -> inputs.add(given.file().toString()));
    start(
        "Writing " + path.getFileName(),
        options -> {
          output(inputs, options).write(path, out -> write(out, options));
          Views.refresh(path);
          return path;
        },
        written -> close());
  }

  private void write(Appendable out, Options options) throws IOException {
    if (log.isPresent()) {
      LoadedLog from = log.get();
      VerdictFile.ofLog(
          out, model.study(), from.file(), from.settings(), from.diagnoser(), options);
    } else {
      VerdictFile.ofRun(out, model.study(), Simulation.observations(simulation.steps()), options);
    }
  }
}

package org.fdistudio.ui.simulator;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.fdistudio.formats.log.LogWriter;
import org.fdistudio.model.run.Observation;
import org.fdistudio.tasks.simulation.Simulation;
import org.fdistudio.ui.common.Snapshot;
import org.fdistudio.ui.parts.FileField;
import org.fdistudio.ui.parts.TaskDialog;
import org.fdistudio.ui.parts.Views;
import org.fdistudio.words.Phrases;

/** Writes what the diagnoser has seen of a simulation. */
final class SaveLogDialog extends TaskDialog {
  private final Snapshot model;
  private final List<Observation> log;
  private final boolean restarted;
  private FileField file;

  SaveLogDialog(IWorkbenchPage page, Snapshot model, Simulation simulation) {
    super(page, "Save as a Log", "Save");
    this.model = model;
    this.restarted = simulation.steps().stream().anyMatch(step -> step.fit().isRestart());
    this.log = Simulation.observations(simulation.steps());
  }

  @Override
  protected void createFields(Composite parent) {
    addText(parent, "The log gets " + Phrases.count(log.size(), "observation") + ".");
    if (restarted) {
      addText(parent, "It does not say where rows or readings were missing.");
    }
    file =
        new FileField(parent, "&File:", model.file().getParent(), SWT.SAVE).set("simulation.csv");
  }

  @Override
  protected void perform() {
    Path path = file.path();
    start(
        "Writing " + path.getFileName(),
        options -> {
          output(model.problem(), options)
              .write(path, out -> LogWriter.write(out, model.problem(), log));
          Views.refresh(path);
          return path;
        },
        written -> close());
  }
}

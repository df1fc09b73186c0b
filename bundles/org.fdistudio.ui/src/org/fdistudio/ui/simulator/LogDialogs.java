package org.fdistudio.ui.simulator;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.fdistudio.formats.log.LogWriter;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Source;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Observer;
import org.fdistudio.tasks.simulation.LogReplay;
import org.fdistudio.tasks.simulation.Simulation;
import org.fdistudio.ui.common.Settings;
import org.fdistudio.ui.common.Snapshot;
import org.fdistudio.ui.parts.FileField;
import org.fdistudio.ui.parts.TaskDialog;
import org.fdistudio.ui.parts.Views;
import org.fdistudio.words.Phrases;

/** The dialogs that load and save a log. */
final class LogDialogs {
  private LogDialogs() {}

  /** Reads a log's observations. */
  static final class Load extends TaskDialog {
    private final Snapshot model;
    private final Observer observer;
    private final Consumer<List<Observation>> loaded;
    private FileField file;
    private Text columns;

    Load(
        IWorkbenchPage page,
        Snapshot model,
        Observer observer,
        Consumer<List<Observation>> loaded) {
      super(page, "Load a Log", "Load");
      this.model = model;
      this.observer = observer;
      this.loaded = loaded;
    }

    @Override
    protected void createFields(Composite parent) {
      addText(parent, "A log is CSV, with a column for the event and one for each sensor.");
      file =
          new FileField(parent, "&Log:", model.file().getParent(), SWT.OPEN)
              .offer(found -> found.toString().endsWith(".csv"));
      var label = new Label(parent, SWT.NONE);
      label.setText("&Columns:");
      GridDataFactory.swtDefaults().align(SWT.LEFT, SWT.TOP).applyTo(label);
      columns = new Text(parent, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL);
      columns.setText(Settings.store().getString(mappingKey()));
      GridDataFactory.fillDefaults()
          .span(2, 1)
          .hint(260, 3 * columns.getLineHeight())
          .applyTo(columns);
      addText(
          parent,
          "Map each column that has another name on a line of its own: Pressure=tank.level, or"
              + " by its place, #2=event.");
      file.setFocus();
    }

    private String mappingKey() {
      return "columns " + model.file();
    }

    private Map<String, String> mapping() {
      Map<String, String> mapping = new LinkedHashMap<>();
      for (String line : columns.getText().lines().filter(text -> !text.isBlank()).toList()) {
        int sign = line.lastIndexOf('=');
        if (sign < 1) {
          throw new InputException(
              "usage",
              Source.NONE,
              "Write '" + line.strip() + "' as HEADER=PATH, such as Pressure=tank.level.");
        }
        mapping.put(line.substring(0, sign).strip(), line.substring(sign + 1).strip());
      }
      return mapping;
    }

    @Override
    protected void perform() {
      Path path = file.path();
      Map<String, String> mapping = mapping();
      Settings.remember(mappingKey(), columns.getText());
      start(
          "Reading " + path.getFileName(),
          options -> LogReplay.read(path, observer, mapping, options),
          result -> {
            loaded.accept(result.found());
            if (result.warnings().isEmpty()) {
              close();
            } else {
              conclude(result, "Loaded " + result.headline() + ".", "", () -> {});
            }
          });
    }
  }

  /** Writes what the diagnoser has seen of a simulation. */
  static final class Save extends TaskDialog {
    private final Snapshot model;
    private final Observer observer;
    private final List<Observation> log;
    private FileField file;

    Save(IWorkbenchPage page, Snapshot model, Simulation simulation) {
      super(page, "Save as a Log", "Save");
      this.model = model;
      this.observer = simulation.observer();
      this.log = Simulation.observations(simulation.steps());
    }

    @Override
    protected void createFields(Composite parent) {
      addText(parent, "The log gets " + Phrases.count(log.size(), "observation") + ".");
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
                .write(path, out -> LogWriter.write(out, observer, log));
            Views.refresh(path);
            return path;
          },
          written -> close());
    }
  }
}

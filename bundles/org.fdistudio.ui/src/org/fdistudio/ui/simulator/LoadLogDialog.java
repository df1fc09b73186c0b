package org.fdistudio.ui.simulator;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.fdistudio.formats.log.LogRow;
import org.fdistudio.formats.log.LogSettings;
import org.fdistudio.formats.log.Sampling;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Source;
import org.fdistudio.tasks.simulation.LogReplay;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.ui.common.Settings;
import org.fdistudio.ui.common.Snapshot;
import org.fdistudio.ui.parts.FileField;
import org.fdistudio.ui.parts.TaskDialog;

/** Reads a log's observations. */
final class LoadLogDialog extends TaskDialog {
  private final Snapshot model;
  private final BiConsumer<LoadedLog, List<LogRow>> loaded;
  private FileField file;
  private FileField diagnoser;
  private Text columns;
  private Combo event;
  private Button anywhere;
  private Button resync;
  private Text timeColumn;
  private Text period;

  LoadLogDialog(IWorkbenchPage page, Snapshot model, BiConsumer<LoadedLog, List<LogRow>> loaded) {
    super(page, "Load a Log", "Load");
    this.model = model;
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
    addLabel(parent, "&Event:");
    event = new Combo(parent, SWT.READ_ONLY);
    event.add("As in the log");
    eventNames().forEach(name -> event.add((name.equals("_") ? "None" : name) + " in every row"));
    event.select(0);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(event);
    createRestartFields(parent);
    diagnoser =
        new FileField(parent, "&Diagnoser:", model.file().getParent(), SWT.OPEN)
            .offer(FileField::holdsDiagnoser)
            .set("");
    addText(parent, "Leave it empty for the verdicts of the synthesized diagnoser.");
    file.setFocus();
  }

  private List<String> eventNames() {
    return Stream.concat(
            model.problem().view().events().stream()
                .map(index -> model.problem().plant().events().get(index).name().toString()),
            Stream.of("_"))
        .toList();
  }

  private void createRestartFields(Composite parent) {
    anywhere = addCheck(parent, "The log begins in &mid-mission");
    resync =
        addCheck(parent, "&Restart at an unexpected row, and after a missing reading or a gap");
    timeColumn = addField(parent, "&Time column:", "the header of the times, to find gaps");
    period = addField(parent, "&Period:", "the time between two rows, such as 10s");
    resync.addListener(SWT.Selection, selected -> enableTimes());
    enableTimes();
  }

  private void enableTimes() {
    timeColumn.setEnabled(resync.getSelection());
    period.setEnabled(resync.getSelection());
  }

  private static void addLabel(Composite parent, String text) {
    new Label(parent, SWT.NONE).setText(text);
  }

  private static Button addCheck(Composite parent, String text) {
    var check = new Button(parent, SWT.CHECK);
    check.setText(text);
    GridDataFactory.swtDefaults().span(3, 1).applyTo(check);
    return check;
  }

  private static Text addField(Composite parent, String label, String hint) {
    addLabel(parent, label);
    var field = new Text(parent, SWT.BORDER);
    field.setMessage(hint);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(field);
    return field;
  }

  private LogSettings settings() {
    String times = resync.getSelection() ? timeColumn.getText().strip() : "";
    if (resync.getSelection() && times.isEmpty() != period.getText().isBlank()) {
      throw new InputException(
          "usage", Source.NONE, "To find gaps, give both the time column and the period.");
    }
    int chosen = event.getSelectionIndex() - 1;
    return new LogSettings(
        mapping(),
        chosen < 0 ? Optional.empty() : Optional.of(eventNames().get(chosen)),
        anywhere.getSelection(),
        resync.getSelection(),
        times.isEmpty() ? Optional.empty() : Optional.of(Sampling.of(times, period.getText())));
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

  private LoadedLog prepare(Path log, LogSettings settings, Optional<Path> given) {
    if (given.isEmpty()) {
      return new LoadedLog(model, log, settings, Optional.empty());
    }
    // Only a new snapshot has the diagnoser's unsaved edits, and notices later ones.
    Snapshot fresh = Snapshot.load(model.file(), List.of(given.get())).withPlant();
    var program = new LoadedLog.Given(given.get(), fresh.study().loadDiagnoser(given.get()));
    return new LoadedLog(fresh, log, settings, Optional.of(program));
  }

  @Override
  protected void perform() {
    Path path = file.path();
    LogSettings settings = settings();
    Optional<Path> given =
        diagnoser.text().isEmpty() ? Optional.empty() : Optional.of(diagnoser.path());
    if (given.isPresent() && settings.restarts()) {
      throw new InputException("usage", Source.NONE, LogReplay.CANNOT_RESTART);
    }
    Settings.remember(mappingKey(), columns.getText());
    start(
        "Reading " + path.getFileName(),
        options -> {
          LoadedLog log = prepare(path, settings, given);
          return Map.entry(log, LogReplay.read(path, log.model().study(), settings, options));
        },
        read -> {
          Result<List<LogRow>> result = read.getValue();
          loaded.accept(read.getKey(), result.found());
          if (result.warnings().isEmpty()) {
            close();
          } else {
            conclude(
                result.grade(),
                result.warnings(),
                "Loaded " + result.headline() + ".",
                "",
                () -> {});
          }
        });
  }
}

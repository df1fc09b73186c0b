package org.fdistudio.ui.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.dialogs.ListSelectionDialog;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.SensorSets;
import org.fdistudio.tasks.analysis.SensorsTask;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.common.Snapshot;
import org.fdistudio.ui.parts.Sheet;
import org.fdistudio.ui.parts.Sheet.Cell;
import org.fdistudio.ui.parts.Sheet.Row;
import org.fdistudio.words.Phase;
import org.fdistudio.words.Phrases;
import org.fdistudio.words.SummaryWords;
import org.fdistudio.words.VerdictWords;

/** Lists the minimal sets of events and sensors that keep the {@code system} alarms realizable. */
public final class SensorsView extends AnalysisView {
  public static final String ID = "org.fdistudio.ui.sensors";

  private final Action choose = Icon.SENSORS.action("Keep in Every Set…", this::chooseKept);
  private List<String> candidates = List.of();
  private List<String> kept = List.of();

  /** Creates the view. */
  public SensorsView() {
    super(Phase.SENSORS, "FDI > Minimal Sensor Sets shows what needs to be observed.");
  }

  @Override
  protected void createContent(Composite parent) {
    super.createContent(parent);
    addTools(choose);
    enable(choose, false, "nothing has been analysed yet");
  }

  @Override
  Inquiry prepare(Snapshot model) {
    Problem problem = model.problem();
    candidates = SensorsTask.candidates(problem);
    List<String> keep = kept.stream().filter(candidates::contains).toList();
    kept = keep;
    enable(choose, !candidates.isEmpty(), "there is nothing to choose from");
    return options -> {
      Result<SensorSets> result = SensorsTask.run(model.study(), keep, options);
      SensorSets sets = result.found();
      Sheet sheet =
          sets.unrealizable().isEmpty()
              ? minimal(sets, keep, problem)
              : impossible(sets, sets.observer().map(links(model)::readBy).orElse(links(model)));
      return Findings.of(
          result,
          links(model),
          List.of(sheet),
          SummaryWords.noteOnSensors(problem).stream().toList());
    };
  }

  private static Sheet minimal(SensorSets sets, List<String> keep, Problem problem) {
    List<Row> rows = new ArrayList<>();
    for (int index : sets.cheapestFirst()) {
      List<String> set = sets.minimal().get(index);
      List<String> spared = sets.candidates().stream().filter(c -> !set.contains(c)).toList();
      long measure = sets.costs().map(costs -> costs.get(index)).orElse((long) set.size());
      rows.add(
          Row.of(
              problem.source(),
              Cell.of(Long.toString(measure)),
              Cell.of(set.isEmpty() ? "nothing" : String.join(", ", set)),
              Cell.of(String.join(", ", spared))));
    }
    boolean priced = sets.costs().isPresent();
    String observe =
        (priced ? "Fit" : "Observe") + (keep.isEmpty() ? "" : ", keeping " + Phrases.list(keep));
    return new Sheet("", List.of(priced ? "Cost" : "Size", observe, "Not needed"), rows);
  }

  private static Sheet impossible(SensorSets sets, Links links) {
    List<Row> rows =
        sets.unrealizable().stream()
            .map(
                outcome ->
                    Row.of(
                        outcome.alarm().source(),
                        Cell.of(outcome.alarm().name()),
                        links.witness(
                            Cell.of(Icon.FAILS, VerdictWords.found(links.observer(), outcome)),
                            outcome)))
            .toList();
    String with =
        sets.costs().isPresent() ? "With every candidate" : "With all that the specification sees";
    return new Sheet("", List.of("Alarm", with), rows);
  }

  private void chooseKept() {
    ListSelectionDialog dialog =
        ListSelectionDialog.of(candidates)
            .title("Keep in Every Set")
            .message("Events and sensors that are there in any case:")
            .contentProvider(ArrayContentProvider.getInstance())
            .labelProvider(new LabelProvider())
            .preselect(kept.toArray())
            .create(getSite().getShell());
    if (dialog.open() == Window.OK) {
      kept = Arrays.stream(dialog.getResult()).map(String.class::cast).toList();
      again();
    }
  }
}

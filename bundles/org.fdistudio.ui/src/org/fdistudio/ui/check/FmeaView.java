package org.fdistudio.ui.check;

import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.widgets.Composite;
import org.fdistudio.model.Source;
import org.fdistudio.tasks.analysis.FmeaTask;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.common.Snapshot;
import org.fdistudio.ui.parts.Sheet;
import org.fdistudio.ui.parts.Sheet.Row;
import org.fdistudio.words.Phase;
import org.fdistudio.words.fmea.FmeaLine;
import org.fdistudio.words.fmea.FmeaTable;

/** Shows each fault's effects, how it is noticed and what answers it, each with its run. */
public final class FmeaView extends AnalysisView {
  public static final String ID = "org.fdistudio.ui.fmea";

  private final Action export = Icon.SAVE.action("Export as CSV", this::export);

  /** Creates the view. */
  public FmeaView() {
    super(Phase.FAILURE_MODES, "FDI > FMEA shows the effects of each fault alone.");
  }

  @Override
  protected void createContent(Composite parent) {
    super.createContent(parent);
    addTools(export);
  }

  @Override
  Inquiry prepare(Snapshot model) {
    return options -> {
      Result<FmeaTable> result = FmeaTask.run(model.study(), true, options);
      FmeaTable table = result.found();
      Links links = links(model);
      Source source = model.problem().source();
      List<Row> rows =
          table.lines().stream()
              .map(
                  line ->
                      new Row(
                          line.fault().source(),
                          "",
                          line.cells().stream().map(links::fmea).toList()))
              .toList();
      return Findings.of(
          result,
          links,
          List.of(
              new Sheet("Failure modes", FmeaLine.HEADINGS, rows),
              Sheet.ofText("Coverage", table.coverageTable(), row -> source),
              Sheet.ofText("Ambiguity groups", table.groupTable(), row -> source)),
          table.notes());
    };
  }

  @Override
  void findingsChanged() {
    enable(export, found(FmeaTable.class).isPresent(), "there is no table yet");
  }

  private void export() {
    FmeaTable table = found(FmeaTable.class).orElseThrow();
    var export =
        new ExportDialog.Export(
            "Writes a row for each fault.",
            "fmea",
            List.of(".csv"),
            (file, files) -> FmeaTask.write(table, file, files));
    new ExportDialog(page(), model().orElseThrow(), "Export FMEA", export).open();
  }
}

package org.fdistudio.ui.check;

import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.fdistudio.engine.Options;
import org.fdistudio.model.Plant;
import org.fdistudio.model.result.Isolation;
import org.fdistudio.model.result.Verdict;
import org.fdistudio.tasks.analysis.IsolationTask;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.common.Snapshot;
import org.fdistudio.ui.parts.Sheet;
import org.fdistudio.ui.parts.Sheet.Cell;
import org.fdistudio.ui.parts.Sheet.Row;
import org.fdistudio.words.FaultTable;

/** Says of each fault whether it is detected and isolated, and what it is confused with. */
public final class IsolationView extends AnalysisView {
  public static final String ID = "org.fdistudio.ui.isolation";

  /** Creates the view. */
  public IsolationView() {
    super("Isolating faults", "FDI > Isolation Table shows which faults can be told apart.");
  }

  @Override
  Inquiry prepare(Snapshot model) {
    Plant plant = model.problem().plant();
    Queue<Isolation.Row> decided = new ConcurrentLinkedQueue<>();
    return new Inquiry() {
      @Override
      public Findings run(Options options) {
        Result<FaultTable> result =
            IsolationTask.run(model.study(), List.of(), decided::add, options);
        return Findings.of(result, links(model), sheets(result.found(), Findings.UNDECIDED, model));
      }

      @Override
      public List<Sheet> soFar() {
        return sheets(FaultTable.of(plant, plant.faults(), decided), Findings.PENDING, model);
      }
    };
  }

  private List<Sheet> sheets(FaultTable table, Cell open, Snapshot model) {
    Links links = links(model);
    List<Row> rows = table.lines().stream().map(line -> row(line, open, links)).toList();
    return List.of(new Sheet("", FaultTable.HEADINGS, rows));
  }

  private static Row row(FaultTable.Line line, Cell open, Links links) {
    Optional<Isolation.Row> found = line.row();
    Cell confusions = Cell.of(line.confusedWith());
    return Row.of(
        line.fault().source(),
        Cell.of(line.name()),
        found.map(row -> Cell.of(sign(row.detected()), line.detected())).orElse(open),
        found.map(row -> Cell.of(sign(row.isolated().verdict()), line.isolated())).orElse(open),
        Cell.of(line.worstDelay()),
        found.map(row -> links.witness(confusions, row.isolated())).orElse(confusions));
  }

  private static Icon sign(Verdict verdict) {
    return switch (verdict) {
      case SYSTEM -> Icon.HOLDS;
      case TRACE, TRACE_OR_NEVER -> Icon.PARTLY;
      case NEVER -> Icon.FAILS;
      case VACUOUS -> Icon.WARNING;
    };
  }
}

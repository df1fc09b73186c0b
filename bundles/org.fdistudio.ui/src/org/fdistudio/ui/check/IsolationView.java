package org.fdistudio.ui.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.fdistudio.engine.Options;
import org.fdistudio.model.Alarm;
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
import org.fdistudio.words.Phase;
import org.fdistudio.words.fmea.FmeaLine;

/** Says of each fault whether it is detected and isolated, and what it is confused with. */
public final class IsolationView extends AnalysisView {
  public static final String ID = "org.fdistudio.ui.isolation";

  private static final String MATRIX = "Faults against alarms";

  /** The specification whose matrix the user wants. */
  private Path matrixOnRequest;

  /** Creates the view. */
  public IsolationView() {
    super(Phase.ISOLATING, "FDI > Isolation Table shows which faults can be told apart.");
  }

  @Override
  Inquiry prepare(Snapshot model) {
    Plant plant = model.problem().plant();
    Queue<Isolation.Row> decided = new ConcurrentLinkedQueue<>();
    boolean hasAlarms = !model.problem().alarms().isEmpty();
    boolean withMatrix = hasAlarms && model.file().equals(matrixOnRequest);
    return new Inquiry() {
      @Override
      public Findings run(Options options) {
        if (withMatrix) {
          Result<IsolationTask.WithAlarms> result =
              IsolationTask.withAlarms(model.study(), decided::add, options);
          Sheet faults = faults(result.found().table(), Findings.UNDECIDED, model);
          return Findings.of(
              result, links(model), List.of(faults, matrix(result.found().alarms(), model)));
        }
        Result<FaultTable> result =
            IsolationTask.run(model.study(), List.of(), decided::add, options);
        Sheet faults = faults(result.found(), Findings.UNDECIDED, model);
        return Findings.of(
            result,
            links(model),
            hasAlarms ? List.of(faults, offerMatrix(model)) : List.of(faults));
      }

      @Override
      public List<Sheet> soFar() {
        return List.of(
            faults(FaultTable.of(plant, plant.faults(), decided), Findings.PENDING, model));
      }
    };
  }

  private Sheet faults(FaultTable table, Cell open, Snapshot model) {
    Links links = links(model);
    List<Row> rows = table.lines().stream().map(line -> row(line, open, links)).toList();
    return new Sheet("Faults", FaultTable.HEADINGS, rows);
  }

  private Sheet offerMatrix(Snapshot model) {
    Cell offer =
        Cell.of("Find which alarms each fault raises")
            .linkedTo(
                () -> {
                  matrixOnRequest = model.file();
                  again();
                });
    return new Sheet(MATRIX, List.of(""), List.of(Row.of(model.problem().source(), offer)));
  }

  private Sheet matrix(List<FmeaLine> lines, Snapshot model) {
    List<Alarm> alarms = model.problem().alarms();
    Links links = links(model);
    List<Row> rows = new ArrayList<>();
    for (FmeaLine line : lines) {
      List<Cell> cells = new ArrayList<>(List.of(Cell.of(line.name())));
      alarms.forEach(alarm -> cells.add(links.fmea(line.alarm(alarm))));
      rows.add(
          new Row(
              line.fault().source(), "Whether the alarm is raised after " + line.name(), cells));
    }
    List<String> columns =
        Stream.concat(Stream.of("Fault"), alarms.stream().map(Alarm::name)).toList();
    return new Sheet(MATRIX, columns, rows);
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

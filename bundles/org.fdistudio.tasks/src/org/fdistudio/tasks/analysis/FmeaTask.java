package org.fdistudio.tasks.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.formats.log.TableWriter;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Safety;
import org.fdistudio.model.result.CutSets;
import org.fdistudio.model.result.Fmea;
import org.fdistudio.model.result.Isolation;
import org.fdistudio.tasks.output.OutputFiles;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.tasks.study.TaskRun;
import org.fdistudio.words.Phase;
import org.fdistudio.words.fmea.FmeaLine;
import org.fdistudio.words.fmea.FmeaTable;

/** Tabulates each fault's effects, how it is noticed, and the recovery that answers it. */
public final class FmeaTask {
  private FmeaTask() {}

  /** Fills in the table, and if asked, gives the cells that hold their runs too. */
  public static Result<FmeaTable> run(Study study, boolean withRuns, Options options) {
    return study.run(
        options,
        run -> {
          FmeaTable table = tabulate(study, run, withRuns);
          run.warn(Analysis::warnings);
          return run.result(table, table.grade(), table.summary());
        });
  }

  /** Shares the rows of the isolation table with the study's other tasks. */
  static FmeaTable tabulate(Study study, TaskRun run, boolean withRuns) {
    Problem problem = study.problem();
    run.enter(Phase.FAILURE_MODES);
    List<Isolation.Row> known = IsolationTask.decided(study, run.options());
    Fmea found =
        run.attempt(
            analysis -> analysis.fmea(withRuns, known), limit -> undecided(problem, known, limit));
    found
        .rows()
        .forEach(row -> row.isolation().ifPresent(one -> study.isolated().put(row.fault(), one)));
    found.stopped().ifPresent(run::reached);
    CutSetsTask.warnIfBlocked(problem, run, found.unrecovered());
    CutSetsTask.warnIfBlocked(problem, run, found.recovered());
    var table = new FmeaTable(problem, found);
    run.leftOpen(table.undecided());
    return table;
  }

  /**
   * Finds which alarms each fault raises. That is judged in the open loop, so the FMEA is asked of
   * the problem without its rules and feared events, which has no cut sets to search for.
   */
  static List<FmeaLine> alarms(Study study, TaskRun run) {
    Problem whole = study.problem();
    Problem open =
        new Problem(
            whole.plant(),
            whole.hasPlant(),
            whole.view(),
            whole.assumptions(),
            whole.alarms(),
            List.of(),
            List.of(),
            whole.instrumentation(),
            Safety.NONE,
            whole.files(),
            whole.source());
    run.enter(Phase.ALARMS_OF_FAULTS);
    List<Isolation.Row> known = IsolationTask.decided(study, run.options());
    boolean same = whole.safety().equals(Safety.NONE);
    Fmea found =
        run.attempt(
            analysis -> (same ? analysis : new Analysis(open, run.options())).fmea(true, known),
            limit -> undecided(open, known, limit));
    found.stopped().ifPresent(run::reached);
    List<FmeaLine> lines = new FmeaTable(open, found).lines();
    run.leftOpen(
        lines.stream().filter(line -> line.row().alarms().isEmpty()).map(FmeaLine::name).toList());
    return lines;
  }

  private static Fmea undecided(Problem problem, List<Isolation.Row> known, LimitException limit) {
    var request = new CutSets.Request(OptionalInt.of(1), false, false);
    var none = new CutSets(request, List.of(), Optional.empty(), Optional.of(limit));
    List<Fmea.Row> rows =
        problem.plant().faults().stream()
            .map(
                fault ->
                    new Fmea.Row(
                        fault,
                        known.stream().filter(row -> row.fault() == fault).findFirst(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty()))
            .toList();
    return new Fmea(rows, none, none, Optional.of(limit));
  }

  /** Writes the table as CSV, with a row for each fault. */
  public static void write(FmeaTable table, Path file, OutputFiles files) {
    files.write(file, out -> TableWriter.write(out, table.table()));
  }
}

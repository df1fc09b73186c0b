package org.fdistudio.tasks.simulation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Monitor;
import org.fdistudio.engine.Options;
import org.fdistudio.formats.log.LogReader;
import org.fdistudio.formats.log.LogRow;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Observer;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.words.Grade;
import org.fdistudio.words.Phrases;

/** Gives the verdicts along a log, row by row, without building the diagnoser. */
public final class LogReplay {
  private static final int ROWS_PER_POLL = 1 << 14;

  /** Takes the verdicts along a log as they come. */
  public interface Listener {
    /** Takes a row and the verdicts after it. The row need not be an observation. */
    void row(LogRow row, List<Knowledge> verdicts);

    /** Ends the replay at a row that no run produces. */
    void unexpected(LogRow row, List<Observation> expected);

    /** Ends the replay at the end of the log. */
    default void end() {}
  }

  private final Monitor monitor;

  /**
   * Prepares a replay. It throws at a limit.
   *
   * @param diagnoser answers in place of the plant, if it is given
   * @param withWarnings whether the plant's warnings, which take more exploration, are searched for
   */
  public LogReplay(
      Study study, Optional<DiagnoserProgram> diagnoser, boolean withWarnings, Options options) {
    monitor =
        study.run(
            options,
            run -> {
              Analysis analysis = run.analysis();
              Monitor begun = diagnoser.map(analysis::monitor).orElseGet(analysis::monitor);
              if (withWarnings) {
                run.warn(analysis.warnings());
              }
              return begun;
            });
    // The monitor goes on exploring, so no other task may have its analysis.
    study.forget();
  }

  /** Returns the verdicts after the rows so far. */
  public List<Knowledge> verdicts() {
    return monitor.verdicts();
  }

  /** Returns the observations that some run produces next. */
  public List<Observation> expected() {
    return monitor.expected();
  }

  /**
   * Replays a log, and returns its first unexpected row if it has one. It closes the log before it
   * tells the listeners of the end, so that they know all its warnings.
   *
   * @param abandoned says that nobody listens any more, which ends the replay as if the log did
   */
  public Optional<LogRow> replay(
      LogReader log, List<Listener> listeners, BooleanSupplier abandoned, Options options) {
    List<Knowledge> verdicts = monitor.verdicts();
    for (long rows = 1; !abandoned.getAsBoolean(); rows++) {
      Optional<LogRow> next = log.next();
      if (next.isEmpty()) {
        break;
      }
      LogRow row = next.get();
      if (row.observation().isPresent()) {
        if (!monitor.observe(row.observation().get())) {
          log.close();
          listeners.forEach(listener -> listener.unexpected(row, monitor.expected()));
          return next;
        }
        verdicts = monitor.verdicts();
      }
      for (Listener listener : listeners) {
        listener.row(row, verdicts);
      }
      poll("Replaying", rows, options);
    }
    log.close();
    listeners.forEach(Listener::end);
    return Optional.empty();
  }

  /** Reads a log's observations, for {@link Simulator#replay}. It throws if it is cancelled. */
  public static Result<List<Observation>> read(
      Path file, Observer observer, Map<String, String> columns, Options options) {
    List<Observation> log = new ArrayList<>();
    List<Diagnostic> warnings = new ArrayList<>();
    try (LogReader reader = LogReader.open(file, observer, columns, warnings::add)) {
      long rows = 0;
      for (Optional<LogRow> row = reader.next(); row.isPresent(); row = reader.next()) {
        row.get().observation().ifPresent(log::add);
        poll("Reading", ++rows, options);
      }
    }
    String summary = Phrases.count(log.size(), "observation");
    return new Result<>(log, Grade.HOLDS, summary, List.of(), warnings, Optional.empty());
  }

  private static void poll(String activity, long rows, Options options) {
    if (rows % ROWS_PER_POLL == 0) {
      options.progress().accept(activity + ": " + Phrases.count(rows, "row"));
      if (options.cancelled().getAsBoolean()) {
        throw new LimitException(LimitException.Kind.CANCELLED, "cancelled");
      }
    }
  }
}

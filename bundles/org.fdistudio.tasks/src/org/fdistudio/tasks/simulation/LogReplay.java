package org.fdistudio.tasks.simulation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Monitor;
import org.fdistudio.engine.Options;
import org.fdistudio.formats.log.LogReader;
import org.fdistudio.formats.log.LogRow;
import org.fdistudio.formats.log.LogSettings;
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
  /** Says why a replay on a given diagnoser takes no settings with restarts. */
  public static final String CANNOT_RESTART =
      "a given diagnoser knows no plant states, so it cannot restart";

  private static final int ROWS_PER_POLL = 1 << 14;

  /** The misfits of a log that are explained; the others are only counted. */
  private static final int MOST_EXPLAINED = 10;

  /** Takes the verdicts along a log as they come. */
  public interface Listener {
    /** Takes a row, what was made of it, and the verdicts after it. The row need not be a step. */
    void row(LogRow row, Fit fit, List<Knowledge> verdicts);

    /** Ends the replay at a row that no run produces. */
    void unexpected(Misfit misfit);

    /** Ends the replay at the end of the log. */
    default void end() {}
  }

  /**
   * A row that was unexpected, or fitted no position.
   *
   * @param expected what could have come in its place; absent if it was a restart
   */
  public record Misfit(LogRow row, Optional<List<Observation>> expected) {}

  /** The first misfits of a log, and the number of all. */
  public record Misfits(List<Misfit> first, long count) {}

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

  /** Goes back to before the first row, for another log. */
  public void reset() {
    monitor.reset();
  }

  /** Returns the verdicts after the rows so far. */
  public List<Knowledge> verdicts() {
    return monitor.verdicts();
  }

  /**
   * Replays a log. It closes the log before it tells the listeners of the end, so that they know
   * all its warnings.
   *
   * @param abandoned says that nobody listens any more, which ends the replay as if the log did
   */
  public Misfits replay(
      LogReader log,
      LogSettings settings,
      List<Listener> listeners,
      BooleanSupplier abandoned,
      Options options) {
    var follower = new LogFollower(monitor, settings);
    List<Misfit> misfits = new ArrayList<>();
    long count = 0;
    for (long rows = 1; !abandoned.getAsBoolean(); rows++) {
      Optional<LogRow> next = log.next();
      if (next.isEmpty()) {
        break;
      }
      LogRow row = next.get();
      Fit fit = follower.take(row, followed -> explain(row, followed, misfits));
      count += fit.isMisfit() ? 1 : 0;
      if (fit == Fit.UNEXPECTED) {
        log.close();
        listeners.forEach(listener -> listener.unexpected(misfits.get(0)));
        return new Misfits(misfits, count);
      }
      List<Knowledge> verdicts = follower.verdicts();
      for (Listener listener : listeners) {
        listener.row(row, fit, verdicts);
      }
      poll("Replaying", rows, options);
    }
    log.close();
    listeners.forEach(Listener::end);
    return new Misfits(misfits, count);
  }

  private void explain(LogRow row, boolean followed, List<Misfit> misfits) {
    if (misfits.size() < MOST_EXPLAINED) {
      misfits.add(new Misfit(row, followed ? Optional.of(monitor.expected()) : Optional.empty()));
    }
  }

  /** Reads a log's steps, for {@link Simulator#replay}. It throws if it is cancelled. */
  public static Result<List<LogRow>> read(
      Path file, Study study, LogSettings settings, Options options) {
    Supplier<Observer> observer = () -> study.run(options, run -> run.analysis().observer());
    List<LogRow> log = new ArrayList<>();
    List<Diagnostic> warnings = new ArrayList<>();
    try (var reader = LogReader.open(file, study.problem(), settings, observer, warnings::add)) {
      long rows = 0;
      for (Optional<LogRow> row = reader.next(); row.isPresent(); row = reader.next()) {
        row.filter(LogRow::isStep)
            .map(step -> new LogRow(step.source(), List.of(), step.observation(), step.flaw()))
            .ifPresent(log::add);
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

package org.fdistudio.codegen.tests;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fdistudio.codegen.code.ConstantTable;
import org.fdistudio.codegen.code.Status;
import org.fdistudio.engine.Monitor;
import org.fdistudio.engine.Options;
import org.fdistudio.formats.log.LogReader;
import org.fdistudio.formats.log.LogRow;
import org.fdistudio.formats.log.LogSettings;
import org.fdistudio.formats.log.LogWriter;
import org.fdistudio.model.Event;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Type;
import org.fdistudio.model.View;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Observer;
import org.fdistudio.tasks.simulation.Fit;
import org.fdistudio.tasks.simulation.LogReplay;

/**
 * Calls of a generated diagnoser along seeded logs, and what {@code fdi run} makes of those logs.
 *
 * @param calls each one of the constants below, the number of an event, and the readings
 * @param answers for each call, the status and the last verdicts
 */
record Script(List<int[]> calls, List<String> answers) {
  static final int RESET = 0;
  static final int SAMPLE = 1;
  static final int RESTART = 2;
  static final int LOSE = 3;

  private static final int ROWS = 30;

  /**
   * Returns logs of which every other one is damaged.
   *
   * @param guide a monitor of the plant, which shows how a log can go on
   * @param resync whether the code restarts; some logs then begin in mid-mission, or lack a reading
   */
  static Script of(Problem problem, Observer observer, Monitor guide, LogReplay run, boolean resync)
      throws IOException {
    run.reset();
    List<Knowledge> first = run.verdicts();
    var script = new Script(new ArrayList<>(), new ArrayList<>());
    var random = new Random(1);
    // The engine takes far longer for a row of a large plant.
    int logs = problem.plant().stateBits() > Diagnosers.SMALL_PLANT_BITS ? 4 : 12;
    for (int i = 0; i < logs; i++) {
      boolean damaged = i % 2 == 1;
      List<Observation> all = walk(problem.view(), guide, damaged, resync, random);
      boolean anywhere = resync && i % 3 == 0;
      List<Observation> rows = all.subList(anywhere ? all.size() / 2 : 0, all.size());
      var text = new StringBuilder();
      LogWriter.write(text, problem, rows);
      List<String> lines = new ArrayList<>(text.toString().lines().toList());
      if (resync && damaged && rows.size() > 1 && !problem.view().sensors().isEmpty()) {
        int line = random.nextInt(2, lines.size());
        lines.set(line, lines.get(line).replaceFirst(",(\"[^\"]*\"|[^,]*)$", ",NaN"));
      }
      var settings =
          new LogSettings(Map.of(), Optional.empty(), anywhere, resync, Optional.empty());
      var in = new ByteArrayInputStream(String.join("\n", lines).getBytes(StandardCharsets.UTF_8));
      var log = new LogReader(in, "log", problem, settings, () -> observer, warning -> {});
      run.reset();
      run.replay(
          log,
          settings,
          List.of(new Recorder(script, problem.view(), rows, anywhere, first)),
          () -> false,
          Options.DEFAULT);
    }
    return script;
  }

  private static List<Observation> walk(
      View view, Monitor guide, boolean damaged, boolean resync, Random random) {
    List<Observation> rows = new ArrayList<>();
    guide.reset();
    while (rows.size() < ROWS) {
      List<Observation> expected = guide.expected();
      if (expected.isEmpty()) {
        break;
      }
      Observation row = pick(expected, random);
      if (damaged && random.nextInt(8) == 0) {
        row =
            damage(view, rows.isEmpty() || random.nextBoolean() ? row : pick(rows, random), random);
      }
      rows.add(row);
      if (!guide.observe(row) && resync) {
        guide.restart(row.readings());
      }
      if (damaged && random.nextInt(16) == 0 && !view.sensors().isEmpty()) {
        rows.add(new Observation(Event.NONE, row.readings()));
      }
    }
    return rows;
  }

  /** Changes the event or one reading. */
  private static Observation damage(View view, Observation row, Random random) {
    if (view.sensors().isEmpty() || random.nextInt(3) == 0) {
      return view.events().isEmpty()
          ? row
          : new Observation(pick(view.events(), random), row.readings());
    }
    List<Integer> readings = new ArrayList<>(row.readings());
    int sensor = random.nextInt(readings.size());
    Type type = view.sensors().get(sensor).type();
    readings.set(sensor, random.nextInt(type.min(), type.max() + 1));
    return new Observation(row.event(), readings);
  }

  private static <T> T pick(List<T> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }

  /** Tells whether some answer has a status. */
  boolean has(Status status) {
    return answers.stream().anyMatch(answer -> answer.startsWith(status.name()));
  }

  /** Turns each row of a replay into a call and its answer. */
  private static final class Recorder implements LogReplay.Listener {
    private final Script script;
    private final View view;
    private final List<Observation> rows;
    private final boolean anywhere;
    private List<Knowledge> last;
    private boolean lost;

    Recorder(
        Script script, View view, List<Observation> rows, boolean anywhere, List<Knowledge> first) {
      this.script = script;
      this.view = view;
      this.rows = rows;
      this.anywhere = anywhere;
      last = first;
      add(
          RESET,
          new Observation(Event.NONE, Collections.nCopies(view.sensors().size(), 0)),
          Status.OK);
    }

    @Override
    public void row(LogRow row, Fit fit, List<Knowledge> verdicts) {
      last = verdicts;
      lost = row.isStep() ? fit.isLost() : lost;
      int call = anywhere && index(row) == 0 ? RESTART : SAMPLE;
      Status believing = fit.isRestart() ? Status.RESTARTED : Status.OK;
      add(fit == Fit.MISSING ? LOSE : call, rows.get(index(row)), lost ? Status.LOST : believing);
    }

    @Override
    public void unexpected(LogReplay.Misfit misfit) {
      add(SAMPLE, rows.get(index(misfit.row())), Status.UNEXPECTED);
    }

    private static int index(LogRow row) {
      return row.source().line() - 2;
    }

    private void add(int call, Observation row, Status status) {
      IntStream head = IntStream.of(call, ConstantTable.eventCode(view, row.event()));
      script.calls.add(
          IntStream.concat(head, row.readings().stream().mapToInt(Integer::intValue)).toArray());
      script.answers.add(
          status + last.stream().map(verdict -> " " + verdict).collect(Collectors.joining()));
    }
  }
}

package org.fdistudio.codegen.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.fdistudio.engine.Monitor;
import org.fdistudio.formats.log.LogReader;
import org.fdistudio.formats.log.LogSettings;
import org.fdistudio.formats.log.LogWriter;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.EdgeTable;
import org.fdistudio.model.Event;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Observer;

/**
 * Telemetry for a generated diagnoser, and what {@code fdi run} makes of it.
 *
 * @param rows each the number of an event and the readings
 * @param answers after each row, the status, and for each alarm its verdict and its last verdict
 */
record RandomLog(List<int[]> rows, List<String> answers) {
  /** Returns seeded logs, with rows that change nothing; about half become unexpected. */
  static List<RandomLog> of(Diagnosers.Synthesized subject) throws IOException {
    Random random = new Random(1);
    Monitor monitor = subject.analysis().monitor();
    List<RandomLog> logs = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      logs.add(
          answered(
              walk(subject.diagnoser(), i % 2 == 1, random),
              subject.diagnoser().observer(),
              subject.diagnoser().problem(),
              monitor));
    }
    assertTrue(
        logs.stream().anyMatch(log -> log.answers.get(log.answers.size() - 1).startsWith("OK")));
    return logs;
  }

  private static List<Observation> walk(Diagnoser diagnoser, boolean faulty, Random random) {
    EdgeTable edges = diagnoser.edges();
    List<Observation> rows = new ArrayList<>();
    int state = 0;
    for (int left = 1 + random.nextInt(60); left > 0; left--) {
      boolean strays =
          state < 0
              || edges.first(state) == edges.end(state)
              || (faulty && random.nextInt(10) == 0);
      int label =
          strays
              ? random.nextInt(diagnoser.observations().size())
              : edges.label(random.nextInt(edges.first(state), edges.end(state)));
      Observation observation = diagnoser.observations().get(label);
      rows.add(observation);
      state = diagnoser.step(state, observation);
      if (random.nextInt(8) == 0 && (faulty || !diagnoser.problem().plant().synchronous())) {
        rows.add(new Observation(Event.NONE, observation.readings()));
      }
    }
    return rows;
  }

  private static RandomLog answered(
      List<Observation> rows, Observer observer, Problem problem, Monitor monitor)
      throws IOException {
    StringBuilder csv = new StringBuilder();
    LogWriter.write(csv, problem, rows);
    RandomLog log = new RandomLog(new ArrayList<>(), new ArrayList<>());
    monitor.reset();
    boolean expected = true;
    try (LogReader reader =
        new LogReader(
            new ByteArrayInputStream(csv.toString().getBytes(StandardCharsets.UTF_8)),
            "log",
            problem,
            LogSettings.PLAIN,
            () -> observer,
            warning -> fail(warning.message()))) {
      for (Observation row : rows) {
        expected =
            expected
                && reader.next().orElseThrow().observation().map(monitor::observe).orElse(true);
        int event = observer.view().events().indexOf(row.event()) + 1;
        log.rows.add(
            Stream.concat(Stream.of(event), row.readings().stream()).mapToInt(i -> i).toArray());
        log.answers.add(answer(expected, monitor.verdicts(), problem.alarms()));
      }
    }
    return log;
  }

  private static String answer(boolean expected, List<Knowledge> last, List<Alarm> alarms) {
    StringBuilder answer = new StringBuilder(expected ? "OK" : "UNEXPECTED");
    for (int a = 0; a < alarms.size(); a++) {
      Alarm alarm = alarms.get(a);
      boolean staysTrue =
          last.get(a) == Knowledge.YES && alarm.tau().equals(Exprs.once(alarm.condition()));
      answer.append(' ').append(expected || staysTrue ? last.get(a) : Knowledge.UNKNOWN);
      answer.append('/').append(last.get(a));
    }
    return answer.toString();
  }
}

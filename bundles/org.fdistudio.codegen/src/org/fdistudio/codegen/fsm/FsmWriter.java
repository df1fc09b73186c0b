package org.fdistudio.codegen.fsm;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.codegen.diagnoser.VerdictRows;
import org.fdistudio.codegen.text.Identifiers;
import org.fdistudio.model.EdgeTable;
import org.fdistudio.model.Event;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.input.UserText;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.run.Observation;

/**
 * Writes a diagnoser as a UMDES automaton. The format has neither outputs nor readings, so a
 * state's name holds its verdicts, and an event's name the readings. A state that raises an alarm
 * is marked.
 */
public final class FsmWriter {
  private FsmWriter() {}

  public static void write(Diagnoser diagnoser, Writer out) throws IOException {
    Identifiers names = new Identifiers(List.of("EMPTY_TRACE", "EVENTS"));
    List<String> events =
        diagnoser.observations().stream()
            .map(o -> names.fresh(label(diagnoser.problem(), o)))
            .toList();
    VerdictRows rows = new VerdictRows(diagnoser);
    List<String> verdicts =
        IntStream.range(0, rows.size()).mapToObj(row -> verdicts(rows, row)).toList();
    List<String> marks =
        IntStream.range(0, rows.size())
            .mapToObj(row -> rows.alarms(row, Knowledge.YES).isEmpty() ? "0" : "1")
            .toList();
    EdgeTable edges = diagnoser.edges();
    out.write(edges.states() + "\n");
    for (int state = 0; state < edges.states(); state++) {
      int row = rows.of(state);
      out.write(
          "\nS"
              + state
              + verdicts.get(row)
              + "\t"
              + marks.get(row)
              + "\t"
              + (edges.end(state) - edges.first(state))
              + "\n");
      for (int edge = edges.first(state); edge < edges.end(state); edge++) {
        int target = edges.target(edge);
        out.write(
            events.get(edges.label(edge))
                + "\tS"
                + target
                + verdicts.get(rows.of(target))
                + "\tuc\to\n");
      }
    }
  }

  private static String verdicts(VerdictRows rows, int row) {
    return bracketed(
        "",
        Stream.of(Knowledge.YES, Knowledge.NO)
            .flatMap(
                verdict ->
                    rows.alarms(row, verdict).stream().map(alarm -> alarm + "=" + verdict.word()))
            .toList());
  }

  private static String label(Problem problem, Observation observation) {
    List<Sensor> sensors = problem.view().sensors();
    return bracketed(
        observation.event() == Event.NONE
            ? "_"
            : problem.plant().events().get(observation.event()).name().toString(),
        IntStream.range(0, sensors.size())
            .mapToObj(
                s ->
                    sensors.get(s).name()
                        + "="
                        + sensors.get(s).type().format(observation.readings().get(s)))
            .toList());
  }

  private static String bracketed(String name, List<String> parts) {
    return UserText.line(parts.isEmpty() ? name : name + "[" + String.join(",", parts) + "]")
        .replace(' ', '_');
  }
}

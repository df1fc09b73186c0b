package org.fdistudio.codegen.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.fdistudio.codegen.diagnoser.VerdictRows;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.EdgeTable;
import org.fdistudio.model.Event;
import org.fdistudio.model.View;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.run.Observation;

/** A constant array of generated code, whose entries are worked out as they are written. */
public record ConstantTable(String name, String comment, int size, IntUnaryOperator entries) {
  public IntStream stream() {
    return IntStream.range(0, size).map(entries);
  }

  /** Returns the tables by which the C and the Java diagnoser step. */
  public static List<ConstantTable> of(Diagnoser diagnoser) {
    EdgeTable edges = diagnoser.edges();
    VerdictRows rows = new VerdictRows(diagnoser);
    int alarms = diagnoser.problem().alarms().size();
    View view = diagnoser.problem().view();
    List<Observation> observations = new ArrayList<>(diagnoser.observations());
    diagnoser
        .observer()
        .sharedReadings()
        .ifPresent(readings -> observations.add(new Observation(Event.NONE, readings)));
    return List.of(
        observations(
            "OBSERVATIONS",
            "Rows of an event and readings, ascending; then any that the plant starts with.",
            observations,
            view),
        new ConstantTable(
            "FIRSTS",
            "The first transition of each state, and last their number.",
            edges.states() + 1,
            edges::first),
        new ConstantTable(
            "LABELS",
            "The observation of each transition, ascending for each state.",
            edges.size(),
            edges::label),
        new ConstantTable(
            "TARGETS", "The state that each transition enters.", edges.size(), edges::target),
        new ConstantTable("ROWS", "The row of verdicts of each state.", edges.states(), rows::of),
        new ConstantTable(
            "VERDICTS",
            "Rows of a verdict for each alarm.",
            rows.size() * alarms,
            i -> VerdictRows.code(rows.verdict(i / alarms, i % alarms))),
        new ConstantTable(
            "LASTING",
            "For each alarm, 1 if a yes stays true whatever happens next.",
            alarms,
            alarm -> isLasting(diagnoser.problem().alarms().get(alarm)) ? 1 : 0));
  }

  /**
   * Tells whether a yes outlives an unexpected observation. That of a {@code FiniteDel} says that
   * the condition has held once, with or without a deadline, and no later step can undo that. Every
   * other verdict speaks of the present, of which the model then tells nothing.
   */
  public static boolean isLasting(Alarm alarm) {
    return alarm.kind() == Alarm.Kind.FINITE;
  }

  /** Returns a row for each observation. Events count from 1 in the view's order; 0 is no name. */
  public static ConstantTable observations(
      String name, String comment, List<Observation> observations, View view) {
    int width = 1 + view.sensors().size();
    return new ConstantTable(
        name,
        comment,
        observations.size() * width,
        i -> {
          Observation observation = observations.get(i / width);
          return i % width == 0
              ? Collections.binarySearch(view.events(), observation.event()) + 1
              : observation.readings().get(i % width - 1);
        });
  }
}

package org.fdistudio.codegen.table;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.codegen.code.CodeForm;
import org.fdistudio.codegen.code.CodeUnit;
import org.fdistudio.codegen.code.ConstantTable;
import org.fdistudio.codegen.code.TestVectors;
import org.fdistudio.codegen.diagnoser.Heading;
import org.fdistudio.codegen.diagnoser.VerdictRows;
import org.fdistudio.model.EdgeTable;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.run.Observer;

/** The minimal diagnoser as constant arrays, in which a step is one binary search. */
public record TableForm(Diagnoser diagnoser, Heading heading) implements CodeForm {
  @Override
  public Observer observer() {
    return diagnoser.observer();
  }

  @Override
  public boolean restarts() {
    return !diagnoser.restarts().isEmpty();
  }

  @Override
  public String stepCost() {
    EdgeTable edges = diagnoser.edges();
    int widest =
        IntStream.range(0, edges.states()).map(s -> edges.end(s) - edges.first(s)).max().orElse(0);
    return "in at most "
        + (rounds(widest) + rounds(diagnoser.restarts().size()))
        + " rounds of binary search";
  }

  private static int rounds(int rows) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(rows);
  }

  @Override
  public List<ConstantTable> tables() {
    return Stream.concat(stepTables().stream(), restartTables().stream()).toList();
  }

  private List<ConstantTable> restartTables() {
    if (!restarts()) {
      return List.of();
    }
    List<Diagnoser.Restart> restarts = diagnoser.restarts();
    int width = diagnoser.problem().view().sensors().size();
    return List.of(
        new ConstantTable(
            "RESTART_READINGS",
            "Rows of the readings that some position has, ascending.",
            restarts.size() * width,
            i -> restarts.get(i / width).readings().get(i % width)),
        new ConstantTable(
            "RESTART_STATES",
            "The state in which each of those restarts.",
            restarts.size(),
            i -> restarts.get(i).state()));
  }

  private List<ConstantTable> stepTables() {
    EdgeTable edges = diagnoser.edges();
    VerdictRows rows = new VerdictRows(diagnoser);
    int alarms = diagnoser.problem().alarms().size();
    return List.of(
        ConstantTable.observations(
            "OBSERVATIONS",
            "Rows of an event and readings, ascending.",
            diagnoser.observations(),
            diagnoser.problem().view()),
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
            i -> VerdictRows.code(rows.verdict(i / alarms, i % alarms))));
  }

  @Override
  public CharSequence fieldsInC(CodeUnit unit) {
    return TableTemplates.fieldsInC();
  }

  @Override
  public CharSequence coreInC(CodeUnit unit) {
    return TableTemplates.coreInC(unit, diagnoser);
  }

  @Override
  public CharSequence coreInJava(CodeUnit unit) {
    return TableTemplates.coreInJava(unit);
  }

  @Override
  public TestVectors vectors() {
    return new TableVectors(diagnoser).all();
  }
}

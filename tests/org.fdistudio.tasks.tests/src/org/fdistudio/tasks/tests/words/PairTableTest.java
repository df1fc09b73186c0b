package org.fdistudio.tasks.tests.words;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Witness;
import org.fdistudio.model.run.Interpreter;
import org.fdistudio.model.run.Observer;
import org.fdistudio.model.run.Run;
import org.fdistudio.model.run.State;
import org.fdistudio.words.pair.Cell;
import org.fdistudio.words.pair.PairTable;
import org.fdistudio.words.pair.Row;
import org.junit.jupiter.api.Test;

class PairTableTest {
  private static final Problem PROBLEM =
      Checked.load(
          "observable a  hidden h  fault f  var n: 0..1 = 0  on a, f  on h do n := 1 - n", "");
  private static final Observer OBSERVER =
      new Observer(PROBLEM.plant(), PROBLEM.view(), Optional.of(List.of()));

  @Test
  void hiddenStepsStandSideBySideBetweenSharedObservations() {
    PairTable table = pair(run("fhha", -1), 1, OptionalInt.of(4), run("ha", -1));
    assertEquals(
        List.of("0|  |0", "1f!|  |1h", "2h|  |", "3h|  |", "4a=| a |2a"), lines(table.rows()));
    assertEquals(List.of("n: 0 -> 1"), table.rows().get(2).run().orElseThrow().changes());
  }

  @Test
  void aShorterLoopIsUnrolledAndItsLastTurnIsMarked() {
    PairTable table = pair(run("fa", 1), 1, OptionalInt.empty(), run("aahh", 0));
    assertEquals(
        List.of("0|  |0", "1f!|  |", "2a| a |1a*", "3a*| a |2a*", "|  |3h*", "|  |4h*"),
        lines(table.rows()));
  }

  @Test
  void aHiddenLoopIsNotUnrolledForEver() {
    PairTable table = pair(run("fahh", 2), 1, OptionalInt.empty(), run("aa", 1));
    assertEquals(
        List.of("0|  |0", "1f!|  |", "2a| a |1a", "3h*|  |", "4h*|  |"), lines(table.rows()));
  }

  @Test
  void foldingKeepsTheOccurrenceAndAccountsForEveryRow() {
    Run run = run("h".repeat(5000) + "f" + "h".repeat(5000) + "a".repeat(100), -1);
    PairTable table = pair(run, 5001, OptionalInt.of(run.length()), run("a".repeat(100), -1));
    assertEquals(116, table.folded().size());
    assertEquals("4994 hidden steps", table.folded().get(4).fold().orElseThrow().text());
    List<Row> rows = table.abridged(60);
    assertEquals(17, rows.size());
    assertTrue(rows.stream().anyMatch(row -> row.runHas(Cell.Mark.OCCURRENCE)));
    assertEquals(
        table.rows().size(),
        rows.stream().mapToInt(row -> row.fold().map(f -> f.end() - f.first()).orElse(1)).sum());
  }

  @Test
  void ofManySensorsTheFirstObservationHasOnlyThoseThatChange() {
    String steady =
        IntStream.range(0, 8).mapToObj(i -> " sensor s" + i + " = n < 2").collect(joining());
    Problem problem =
        Checked.load(
            "observable a  var n: 0..1 = 0  on a do n := 1  sensor moved = n == 1" + steady, "");
    var run = new Run(List.of(new State(0), new State(1)), List.of(0), OptionalInt.empty());
    var knowsStart = new Observer(problem.plant(), problem.view(), Optional.of(List.of()));
    assertEquals("a moved=true", PairTable.of(knowsStart, run).rows().get(1).shown());

    var readsAtPowerOn = new Observer(problem.plant(), problem.view(), Optional.empty());
    assertTrue(PairTable.of(readsAtPowerOn, run).rows().get(0).shown().contains("s7=true"));
  }

  private static PairTable pair(Run run, int occurrence, OptionalInt deadline, Run rival) {
    var witness =
        new Witness(occurrence, run, deadline, List.of(new Witness.Rival(rival, List.of())));
    return PairTable.of(OBSERVER, witness, 0);
  }

  private static Run run(String letters, int loop) {
    List<String> names =
        PROBLEM.plant().events().stream().map(event -> event.name().toString()).toList();
    List<Integer> events =
        letters.chars().mapToObj(c -> names.indexOf(Character.toString(c))).toList();
    List<State> states = new ArrayList<>(List.of(new State(0)));
    var interpreter = new Interpreter(PROBLEM.plant());
    events.forEach(
        event ->
            states.add(interpreter.successors(states.get(states.size() - 1), event, 1).get(0)));
    return new Run(states, events, loop < 0 ? OptionalInt.empty() : OptionalInt.of(loop));
  }

  private static List<String> lines(List<Row> rows) {
    return rows.stream()
        .map(row -> text(row.run()) + "| " + row.shown() + " |" + text(row.rival()))
        .toList();
  }

  private static String text(Optional<Cell> side) {
    return side.map(
            cell ->
                cell.position()
                    + (cell.position() == 0 ? "" : cell.label())
                    + (cell.has(Cell.Mark.OCCURRENCE) ? "!" : "")
                    + (cell.has(Cell.Mark.DEADLINE) ? "=" : "")
                    + (cell.has(Cell.Mark.LOOP) ? "*" : ""))
        .orElse("");
  }
}

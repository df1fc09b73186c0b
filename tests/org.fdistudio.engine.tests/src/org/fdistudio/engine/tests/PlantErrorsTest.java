package org.fdistudio.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.model.Assumption;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.run.Interpreter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What exploring finds wrong with a plant, on each engine. */
class PlantErrorsTest {
  private static Analysis analysis(Options.Engine engine, String body, String specification) {
    Problem problem = Texts.of("plant P { " + body + " }", specification).load();
    return new Analysis(problem, Options.DEFAULT.withEngine(engine));
  }

  private static Diagnostic error(Options.Engine engine, String body, String specification) {
    Analysis analysis = analysis(engine, body, specification);
    return assertThrows(InputException.class, analysis::check).diagnostics().get(0);
  }

  @ParameterizedTest
  @EnumSource
  void rangeErrorComesWithAShortestRunWhateverIsAssumed(Options.Engine engine) {
    Diagnostic error =
        error(
            engine,
            "observable a, b  var n: 0..4 = 0  on a do n := n + 1  on b when n == 0 do n := 3",
            "assume always not b  assume always n < 2");
    assertEquals("on a, n can become 5, outside its range 0..4", error.message());
    assertEquals(2, error.run().orElseThrow().length());
  }

  @ParameterizedTest
  @EnumSource(names = "SAT", mode = EnumSource.Mode.EXCLUDE)
  void stepThatUrgencyBlocksHasNoRangeError(Options.Engine engine) {
    String body = "observable a, b  urgent b  var n: 0..1 = 1  on a do n := n + 1  on b";
    assertEquals(BigInteger.ONE, analysis(engine, body, "").stats().states());
  }

  @ParameterizedTest
  @EnumSource(names = "SAT", mode = EnumSource.Mode.EXCLUDE)
  void divisionFailsOnlyWhereItIsEvaluated(Options.Engine engine) {
    String body = "observable a  var n: 0..2 = 2  on a do n := max(0, n - 1)  sensor s = ";
    assertEquals(
        BigInteger.valueOf(3), analysis(engine, body + "n > 0 and 4 / n > 2", "").stats().states());
    Diagnostic error = error(engine, body + "4 / n > 2", "");
    assertEquals("division-by-zero", error.code());
    assertEquals(2, error.run().orElseThrow().length());
  }

  @ParameterizedTest
  @EnumSource(names = "SAT", mode = EnumSource.Mode.EXCLUDE)
  void integersDoNotOverflow(Options.Engine engine) {
    String body =
        """
        const BIG = 1000000000
        observable a
        var n: 0..3 = 0
        on a when n * BIG * BIG * BIG < 3 * BIG * BIG * BIG do n := (n + 1) * BIG * BIG * BIG / BIG / BIG / BIG
        """;
    assertEquals(BigInteger.valueOf(4), analysis(engine, body, "").stats().states());
  }

  @ParameterizedTest
  @EnumSource
  void emptyBehaviourIsAnError(Options.Engine engine) {
    String body = "observable a  fault f  on f  var n: 0..3 = any";
    assertEquals("no-initial-state", error(engine, body + " initially n > 3", "").code());
    assertEquals("no-run", error(engine, body, "assume at most 2 faults").code());
  }

  @ParameterizedTest
  @EnumSource
  void warnsOfWhatNeverHappens(Options.Engine engine) {
    Analysis analysis =
        analysis(
            engine,
            """
            observable a, b, stop
            fault f
            initial state Up { on a, f  on b when false -> Lost  on stop -> Down }
            state Down
            state Lost
            """,
            "assume always not f  alarm F = FiniteDel(f)  alarm L = FiniteDel(Lost)");
    assertEquals(
        List.of("deadlock", "event-never-fires", "state-never-reached", "fault-assumed-away"),
        analysis.warnings().stream().map(Diagnostic::code).toList());
    assertEquals(1, analysis.warnings().get(0).run().orElseThrow().length());
    List<Diagnostic> vacuous = analysis.warnings(analysis.check());
    assertTrue(vacuous.get(0).message().contains("the assumptions rule its condition out"));
    assertTrue(vacuous.get(1).message().contains("never holds in the plant"));
  }

  @ParameterizedTest
  @EnumSource(Options.Engine.class)
  void aRemovedFaultPointsAtTheAssumptionThatRemovesIt(Options.Engine engine) {
    Problem problem =
        Texts.of(
                """
            plant Chain {
              observable tick
              fault first, second, other
              fault worn = Worn
              initial state Good { on tick, other  on first -> Weak }
              state Weak { on tick  on second -> Worn }
              state Worn { on tick }
            }
            """,
                """
            assume always (second => eventually tick)
            assume at most 0 faults of other
            assume at most 3 faults of second, worn
            assume at most 1 fault of first, second
            assume always eventually tick
            """)
            .load();
    List<Assumption> assumed = problem.assumptions();
    assertEquals(
        Stream.of(3, 1, 3).map(index -> assumed.get(index).source()).toList(),
        new Analysis(problem, Options.DEFAULT.withEngine(engine))
            .warnings().stream().map(Diagnostic::source).toList());
  }

  @ParameterizedTest
  @EnumSource(names = "SAT", mode = EnumSource.Mode.EXCLUDE)
  void stateThatOneInitiallyRulesOutIsNoErrorInAnother(Options.Engine engine) {
    String body = "observable a  var z: 0..2 = any  on a  initially %s  initially %s";
    for (String text :
        List.of(body.formatted("2 / z == 2", "z > 0"), body.formatted("z > 0", "2 / z == 2"))) {
      assertEquals(BigInteger.ONE, analysis(engine, text, "").stats().states());
      assertEquals(
          1,
          new Interpreter(Texts.of("plant P {" + text + "}", "").load().plant())
              .initialStates(9)
              .size());
    }
    assertEquals(
        "division-by-zero", error(engine, body.formatted("2 / z == 2", "z < 2"), "").code());
  }
}

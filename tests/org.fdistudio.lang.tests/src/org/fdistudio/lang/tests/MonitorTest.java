package org.fdistudio.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fdistudio.lang.Loader;
import org.fdistudio.model.Arithmetic;
import org.fdistudio.model.Delay;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Expr;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Transition;
import org.fdistudio.model.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs monitors on observations: an event's letter, or '_', and then the reading. */
class MonitorTest {
  private static final String BUS =
      "plant Bus { observable f, p  fault short  var v: 0..3 = 3  sensor s = v  def low(n: int) = v < n  on f, p, short do v := any }";

  private static Map<Path, String> texts(String members) {
    return Map.of(
        Texts.PLANT,
        BUS,
        Texts.SPEC,
        "import \"m.plant\" alarm A[g in faults] = FiniteDel(g)",
        Texts.DIAGNOSER,
        "import \"m.plant\" diagnoser D { " + members + " }");
  }

  private static DiagnoserProgram load(String members) {
    var loader = new Loader(texts(members));
    return loader.loadDiagnoser(
        Texts.DIAGNOSER, loader.load(List.of(Texts.SPEC), List.of(), List.of()));
  }

  /** Returns a 1 for each observation after which the alarm is raised, and else a 0. */
  private static String run(DiagnoserProgram diagnoser, String observations) {
    int[] state = diagnoser.variables().stream().mapToInt(Variable::initialMin).toArray();
    var verdicts = new StringBuilder();
    for (String observation : observations.split(" ", -1)) {
      int event = "fp".indexOf(observation.charAt(0));
      Arithmetic before = over(state.clone(), observation.charAt(1) - '0');
      List<Transition> enabled =
          diagnoser.transitions().stream()
              .filter(each -> each.event() == event && before.holds(each.guard()))
              .toList();
      assertTrue(
          enabled.size() == 1 || (enabled.isEmpty() && diagnoser.otherwise().isPresent()),
          observation);
      enabled.stream()
          .flatMap(each -> each.updates().stream())
          .forEach(update -> state[update.variable()] = before.value(update.min()).intValue());
      verdicts.append(over(state, -1).value(diagnoser.outputs().get("A[short]").raised()));
    }
    return verdicts.toString();
  }

  private static Arithmetic over(int[] state, int reading) {
    return new Arithmetic(
        leaf -> BigInteger.valueOf(leaf instanceof Expr.Var own ? state[own.index()] : reading));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          monitor m = s < 2 for 2 ¦ f1 p1 _0 f3 f1 ¦ 01100
          monitor m = s < 2 for 2 latched ¦ f1 f3 f1 p1 f3 ¦ 00011
          monitor m = s < 2 for 2 samples of f ¦ f1 p3 f1 p3 _2 f3 ¦ 001110
          monitor k[i in 1..2] = s < i for i  def m = k[1] or k[2] ¦ f1 f1 f3 f0 ¦ 0101
          monitor k = s < 2 for 1  var m: bool = false  on f do m := k  otherwise stay ¦ f1 f3 f3 p1 f3 ¦ 01001
          monitor m = s < 2 for 2  on f when s == 1  otherwise stay ¦ f1 f0 f3 _0 f1 ¦ 01001
          monitor j = s < 2 for 2 samples of f  monitor k = s < 2 for 2  def m = j and k  on f  otherwise stay ¦ f1 p1 f1 p3 p1 _1 ¦ 001001
          monitor k = s < 2 for 1  monitor m = k for 1 ¦ f1 f3 f3 ¦ 010
          """)
  void aMonitorCountsObservationsInARow(String members, String observations, String verdicts) {
    assertEquals(verdicts, run(load(members + "  alarm A[`short`] = m"), observations));
  }

  @Test
  void aLimitCheckIsDescribedAsItIsWritten() {
    DiagnoserProgram.LimitCheck second =
        load("monitor m[i in 1..2] = s < i for 2 * i samples of p latched  alarm A[short] = m[1]")
            .monitors()
            .get(1);
    assertEquals(
        List.of("m[2]", "s < 2", new Delay(4, 1), true),
        List.of(second.name(), second.conditionText(), second.repetitions(), second.latched()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          monitor m = s < 2 for 0 ¦ range ¦ 0 ¦ at least 1 sample
          monitor m = s < 2 for s ¦ not-constant ¦ s ¦ must be constant
          monitor m = s for 1 ¦ type ¦ s ¦ a boolean is needed
          monitor m = true for if m then 1 else 2 ¦ cycle ¦ monitor m = true for if m then 1 else 2 ¦ in terms of itself
          monitor m = true for 1 samples of s ¦ wrong-kind ¦ s ¦ an event is needed
          monitor m = low(2) for 1 ¦ not-seen ¦ low ¦ is a def of the plant
          monitor m = true for 1  on f do m := true ¦ wrong-kind ¦ m ¦ is a monitor
          alarm B[i in 0..1] = true  alarm B[1] = true ¦ duplicate ¦ B ¦ 'B[1]' is already defined
          """)
  void misuseIsLocated(String members, String code, String marked, String message) {
    Texts.expectOne(Texts.DIAGNOSER, texts(members), code, marked, message);
  }

  @Test
  void aMonitorSamplesOnlyWhatIsSeen() {
    String found =
        assertThrows(
                InputException.class,
                () -> load("monitor m = true for 1 samples of short  alarm A[short] = m"))
            .getMessage();
    assertTrue(found.contains("'short' is not an observable event"), found);
  }
}

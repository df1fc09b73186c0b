package org.fdistudio.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Assumption;
import org.fdistudio.model.Calibration;
import org.fdistudio.model.Expr;
import org.fdistudio.model.ExprPrinter;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Instrumentation;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Safety;
import org.fdistudio.model.Transition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Arrays, aggregates and parameters mean what their written-out forms do. */
class ArraysTest {
  private static final String BANK =
      """
      const N = 3
      def twice(x: int) = 2 * x
      component Cell(event go, fed: bool) {
        fault die "no output" rate 2.5e-6
        fault dark = not out
        var up: bool = true
        sensor out = fed and up
        on go
        on die do up := false
      }
      plant Bank {
        observable go[i in 1..N], tick
        instance cell[i in 1..N] = Cell(go[i], if i == 1 then true else cell[i - 1].out)
        var x[i in -1..1]: 0..2 = i + 1
        def above(n: int) = x[0] > n
        on tick
      }
      """;

  private static Map<Path, String> overBank(String lines) {
    return Map.of(Texts.PLANT, BANK, Texts.SPEC, "import \"m.plant\"\n" + lines);
  }

  private static Problem bank(String lines) {
    return Texts.load(Texts.SPEC, overBank(lines)).problem();
  }

  private static List<String> transitions(String members) {
    Plant plant =
        Texts.plant(
                "plant P { observable a[i in 1..2], b  var x[i in 1..2]: 0..9 = 0  "
                    + members
                    + " }")
            .plant();
    var printer = new ExprPrinter(plant);
    return plant.instances().get(0).transitions().stream()
        .map(
            each ->
                plant.events().get(each.event()).name()
                    + " "
                    + printer.print(each.guard())
                    + each.updates().stream()
                        .map(
                            update ->
                                " "
                                    + plant.variables().get(update.variable()).name()
                                    + "="
                                    + printer.print(update.min()))
                        .collect(Collectors.joining()))
        .toList();
  }

  @Test
  void anArrayDeclaresEachElementWithItsIndex() {
    Plant plant = bank("").plant();
    assertEquals(
        List.of("x[-1]=0", "x[0]=1", "x[1]=2", "cell[1].up=1", "cell[2].up=1", "cell[3].up=1"),
        plant.variables().stream()
            .map(each -> each.name().written() + "=" + each.initialMin())
            .toList());
    assertEquals(
        List.of("true and cell[1].up", "cell[1].out and cell[2].up", "cell[2].out and cell[3].up"),
        plant.sensors().stream()
            .map(sensor -> new ExprPrinter(plant).print(Exprs.resolve(sensor.value())))
            .toList());
    assertEquals(
        "go[2]", plant.events().get(plant.instances().get(2).alphabet().get(0)).name().toString());
  }

  @Test
  void aConstantGuardRulesOutItsUpdates() {
    assertEquals(
        List.of("a[1] 1 > 1", "a[2] 2 > 1 x[1]=7"),
        transitions("on a[i in 1..2] when i > 1 do x[i - 1] := 7"));
  }

  @Test
  void aConstantChoosesAnEventForAParameter() {
    Plant plant =
        Texts.plant(
                """
                component Link(event go) { hidden done  on go  on done }
                plant P {
                  observable start
                  instance link[i in 1..3] = Link(if i == 1 then start else (link[i - 1].done))
                }
                """)
            .plant();
    assertEquals(
        List.of("start", "link[1].done", "link[2].done"),
        plant.instances().stream()
            .skip(1)
            .map(link -> plant.events().get(link.transitions().get(0).event()).name().toString())
            .toList());
    Problem problem =
        bank(
            """
            condition seen(event e) = once e
            property Q = all(i in 1..2: seen(if i == 1 then tick else go[i - 1]))
            """);
    assertEquals(
        "once tick and once go[1]",
        new ExprPrinter(problem.plant()).print(problem.properties().get(0).formula()));
  }

  @Test
  void aSizeMayComeFromAParameterOrFromAnotherInstance() {
    Plant plant =
        Texts.plant(
                """
                component Row(n: int) { const M = n + 1  var y[j in 1..n]: bool = false }
                plant P {
                  var z[k in 1..row[1].M]: bool = true
                  instance row[i in 0..2] = Row(i)
                  var w[k in 1..(if late then 1 else 0)]: bool = true
                  def late = true or row[2].y[2]
                }
                """)
            .plant();
    assertEquals(
        List.of("z[1]", "z[2]", "w[1]", "row[1].y[1]", "row[2].y[1]", "row[2].y[2]"),
        plant.variables().stream().map(each -> each.name().toString()).toList());
  }

  @Test
  void aDefThatSizesAnArrayStillReadsTheRightVariable() {
    Plant plant =
        Texts.plant(
                "plant P { var w[k in 1..size]: bool = true  var v: 0..1 = 0  def size = if true then 2 else v  sensor s = size }")
            .plant();
    assertTrue(Exprs.contains(plant.sensors().get(0).value(), new Expr.Var(2)::equals));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          on a[i in 1..2] when x[i] > 0 do x[i] := i ¦ a[1] x[1] > 0 x[1]=1; a[2] x[2] > 0 x[2]=2
          on b do x[i in 1..2] := i ¦ b true x[1]=1 x[2]=2
          on a[i in 1..2] do x[j in 1..i] := j ¦ a[1] true x[1]=1; a[2] true x[1]=1 x[2]=2
          on a[i in 1..2], b ¦ a[1] true; a[2] true; b true
          on b, a[i in 1..2] do x[1] := i ¦ b true x[1]=1; b true x[1]=2; a[1] true x[1]=1; a[2] true x[1]=2
          on a[i in 1..1], a[i in 2..2] do x[1] := i ¦ a[1] true x[1]=1; a[2] true x[1]=2
          on a[i in 1..0] do x[7] := 0  on b ¦ b true
          on a[i in 1..2] when i > 1 and x[i - 1] > 0 ¦ a[1] false; a[2] x[1] > 0
          on a[i in 1..2] when i == 2 or x[i + 1] > 0 ¦ a[1] x[2] > 0; a[2] true
          on a[i in 1..2] when i < 2 => x[i + 1] > 0 ¦ a[1] x[2] > 0; a[2] true
          """)
  void aBinderInATransitionStandsForEachValue(String members, String expected) {
    assertEquals(expected, String.join("; ", transitions(members)));
  }

  @Test
  void aTransitionIsShownWithTheValuesOfItsOwnIndices() {
    Transition second =
        Texts.plant(
                "plant P { hidden a[i in 1..2]  var x[i in 1..2]: 0..9 = 0  on a[i in 1..2] when x[i] > 0 do x[j in 1..i] := j }")
            .plant()
            .instances()
            .get(0)
            .transitions()
            .get(1);
    assertEquals("x[2] > 0", second.guardText());
    assertEquals("x[j in 1..2] := j", second.updateText());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          all(i in 1..2: once go[i]) ¦ once go[1] and once go[2]
          some(i in 1..2: some(j in i..2: cell[j].up)) ¦ cell[1].up or cell[2].up or cell[2].up
          sum(i in 0..1: x[i]) > 1 ¦ x[0] + x[1] > 1
          count(i in 1..1: cell[i].up) > 0 ¦ (if cell[1].up then 1 else 0) > 0
          all(i in 1..0: false) != some(i in 1..0: true) ¦ true != false
          sum(i in 1..0: 7) == count(i in 1..0: true) ¦ 0 == 0
          twice(x[0] + 1) > twice(twice(1)) ¦ 2 * (x[0] + 1) > 2 * (2 * 1)
          above(1) ¦ x[0] > 1
          after(cell[1].die or tick, go[1]) ¦ go[1] and once (cell[1].die or tick)
          soon(tick) and soon(cell[1].dark) ¦ once[<=2] tick and once[<=2] cell[1].dark
          cell[1].dark != (rises not cell[1].out) ¦ cell[1].dark != (rises not cell[1].out)
          lit(N - 1) ¦ cell[2].out
          seen[cell[2].die] ¦ seen[cell[2].die]
          min(1, 2) < `min`(3) ¦ min(1, 2) < 3
          """)
  void aFormulaIsWrittenOut(String formula, String expected) {
    Problem problem =
        bank(
            """
            condition after(cause: bool, effect: bool) = effect and once cause
            condition soon(event e) = once[<=2] e
            condition lit(i: int) = cell[i].out
            condition seen[f in faults] = once f
            def min(n: int) = n
            property p =
            """
                + formula);
    assertEquals(
        expected, new ExprPrinter(problem.plant()).print(problem.properties().get(0).formula()));
  }

  @Test
  void theFaultsAreRangedOverByCodePoint() {
    Problem problem =
        Texts.load(
                Texts.SPEC,
                Map.of(
                    Texts.PLANT,
                    "plant P { fault b, `a b`, Z, c[i in 9..10]  hidden h  var v: bool = false  on b, `a b`, Z, c[i in 9..10], h }",
                    Texts.SPEC,
                    "import \"m.plant\" alarm Iso[f in faults] = FiniteDel(f)  fault h, own = v"))
            .problem();
    assertEquals(
        List.of("Iso[Z]", "Iso[`a b`]", "Iso[b]", "Iso[c[10]]", "Iso[c[9]]", "Iso[h]", "Iso[own]"),
        problem.alarms().stream().map(Alarm::writtenName).toList());
    assertEquals("Iso[a b]", problem.alarms().get(1).name());
    assertEquals(
        new Expr.Unary(Expr.UnaryOp.RISES, new Expr.Var(0)), problem.alarms().get(6).condition());
  }

  @Test
  void aBinderInAListStandsForEachValue() {
    Problem problem =
        bank(
            "hide cell[i in 2..N].out, go[i in 1..2]  observe x[i in 0..0]  assume at most 1 fault of cell[i in 1..2].die, cell[3]");
    Plant plant = problem.plant();
    assertEquals(
        List.of("cell[1].out", "x[0]"),
        problem.view().sensors().stream().map(sensor -> sensor.name().toString()).toList());
    assertEquals(List.of("go[3]", "tick"), names(plant, problem.view().events()));
    assertEquals(
        List.of("cell[1].die", "cell[2].die", "cell[3].die", "cell[3].dark"),
        names(plant, ((Assumption.AtMostFaults) problem.assumptions().get(0)).counted(plant)));
  }

  @Test
  void aSpecificationReplacesOnlyTheDetailsThatItGives() {
    Plant plant = bank("fault cell[2].die rate 1E-3, cell[3].die \"worn out\"").plant();
    assertEquals(
        List.of("no output 0.0000025", "no output 0.001", "worn out 0.0000025"),
        plant.events().stream()
            .filter(event -> event.name().last().equals("die"))
            .map(
                event -> event.details().description() + " " + event.details().rate().orElseThrow())
            .toList());
  }

  @Test
  void theLinesAboutMeasuringAndSafetyReachTheProblem() {
    Problem problem =
        bank(
            """
            clock tick = 0.25 ms
            candidate cell[i in 1..2].up cost 10 * i
            candidate tick
            calibrate x[0] "V" = 0 < -1.5 < 1 < 2e1 < 2 hysteresis 0.5
            calibrate x[1] = scale 0.1 offset -4
            alarm A = FiniteDel(cell[1].die) while above(0) trace
            recovery R "reset" = go[i in 1..2] when A and cell[1].out within 2 tick
            feared Dark = once not cell[N].out
            """);
    Instrumentation measured = problem.instrumentation();
    var printer = new ExprPrinter(problem.plant());
    assertEquals(Optional.of(new BigDecimal("0.25")), measured.clock().orElseThrow().period());
    assertEquals("ms", measured.clock().orElseThrow().unit());
    assertEquals(
        List.of("cell[1].up 10", "cell[2].up 20", "tick 1"),
        measured.candidates().stream().map(each -> each.name() + " " + each.cost()).toList());
    assertEquals(
        List.of("V", "x[1]"), measured.calibrations().stream().map(Calibration::column).toList());
    assertEquals("x[0] > 0", printer.print(problem.alarms().get(0).phase().orElseThrow()));
    assertFalse(problem.alarms().get(0).system());
    Safety.Rule rule = problem.safety().rules().get(0);
    assertEquals(List.of("go[1]", "go[2]"), names(problem.plant(), rule.commands()));
    assertEquals(
        "A and cell[1].out within 2 tick",
        printer.print(rule.trigger()) + " within " + printer.print(rule.within().orElseThrow()));
    assertEquals(
        "once not cell[3].out", printer.print(problem.safety().feared().get(0).condition()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          plant P { var x[i in 1..2]: bool = true  def d = x[3] } ¦ range ¦ x[3] ¦ 'x' has no index 3; its indices are 1..2
          plant P { var x[i in 1..0]: bool = true  def d = x[1] } ¦ range ¦ x[1] ¦ it is empty
          component C(n: int) { var x[i in 1..n]: bool = true  def d = x[2] } plant P { instance c[i in 1..2] = C(i) } ¦ range ¦ x[2] ¦ (in instance 'c[1]')
          plant P { var x[i in 1..2]: bool = true  def d = if x[1] then x[3] else true } ¦ range ¦ x[3] ¦ no index 3
          plant P { hidden e  var x[i in 1..2]: bool = true  on e when x[1] do x[3] := true } ¦ range ¦ x[3] ¦ no index 3
          component C(event e) {} plant P { hidden a, b  var x: bool = true  instance c = C(if x then a else b) } ¦ not-constant ¦ x ¦ what chooses an event must be constant
          component C(event e) {} plant P { hidden a  instance c = C(if true then a else false) } ¦ wrong-kind ¦ if true then a else false ¦ name of an event
          plant P { var x[i in 1..2]: 0..1 = i } ¦ range ¦ i ¦ 'x[2]' would start at 2
          plant P { var x[i in 1..2]: bool = true  def d = x } ¦ bound ¦ x ¦ is an array; choose an element
          plant P { hidden e[i in 1..2]  on e } ¦ bound ¦ e ¦ or all of them with [i in 1..2]
          plant P { var x: bool = true  def d = x[1] } ¦ bound ¦ x ¦ is no array
          plant P { var x[i in 1..2]: bool = true  def d = x[j in 1..2] } ¦ bound ¦ j in 1..2 ¦ write all(j in 1..2: ...)
          plant P { def d[f in faults] = true } ¦ bound ¦ f in faults ¦ only a specification
          plant P { var x[i in 1..2]: 1..2 = 1  def d = x[x[1]] } ¦ not-constant ¦ x[1] ¦ an index must be constant
          plant P { var n: 1..2 = 1  hidden e[i in 1..n] } ¦ not-constant ¦ n ¦ an index must be constant
          plant P { def f[i in 1..n](n: int) = n } ¦ not-constant ¦ n ¦ no value yet
          plant P { var x[i in 1..2]: bool = true  def d = x[true] } ¦ type ¦ true ¦ an integer is needed
          plant P { var x[i in 1..i]: bool = true } ¦ cycle ¦ i ¦ in its own range
          plant P { def n[i in 1..n[1]] = 1 } ¦ cycle ¦ i in 1..n[1] ¦ in terms of itself
          plant P { def d[i in 1..2] = d[3 - i] } ¦ cycle ¦ def d[i in 1..2] = d[3 - i] ¦ 'd[1]' is defined in terms of itself, through 'd[2]'
          plant P { def d = all(i in 1..2: true) and i == 1 } ¦ unknown-name ¦ i ¦ not declared
          plant P { def d = y[1] } ¦ unknown-name ¦ y ¦ not declared
          plant P { hidden e  var x[i in 1..2]: bool = true  on e do x[i in 1..2] := true, x[2] := false } ¦ duplicate ¦ x[2] ¦ 'x[2]' is written twice
          component C { hidden e[i in 1..2] } plant P { instance c[i in 1..2] = C  on c[i in 1..2].e[i in 1..2] } ¦ duplicate ¦ i ¦ already declared as an index
          const K = count(i in 1..2: i) ¦ type ¦ i ¦ a boolean is needed
          const K = sum(i in 1..2: true) ¦ type ¦ true ¦ an integer is needed
          def f(x: int) = x  const K = f(true) ¦ type ¦ true ¦ an integer is needed
          def f(x: int) = x  const K = f(1, 2) ¦ arguments ¦ f ¦ takes (x: int), but is given 2
          def f(x: int) = x  const K = f ¦ arguments ¦ f ¦ takes (x: int), but is given 0
          plant P { def d = 1  def e = d(1) } ¦ arguments ¦ d ¦ takes no arguments
          const J = 1  const K = J(1) ¦ wrong-kind ¦ J ¦ a def or a condition with parameters
          def f(x: int, x: int) = 1 ¦ duplicate ¦ x ¦ already declared
          def f(x: int) = if x == 0 then 0 else f(x - 1)  const K = f(1) ¦ cycle ¦ def f(x: int) = if x == 0 then 0 else f(x - 1) ¦ in terms of itself
          plant P { hidden e rate 1  on e } ¦ wrong-kind ¦ e rate 1 ¦ only a fault has
          plant P { fault f rate -1  on f } ¦ range ¦ -1 ¦ cannot be negative
          plant P { fault f rate 1 .5  on f } ¦ syntax ¦ 1 .5 ¦ with no blanks
          plant P { var x[3]: bool = true } ¦ syntax ¦ 3 ¦ as in [i in 1..3]
          plant P { hidden e[i] } ¦ syntax ¦ ] ¦ as in [i in 1..3]
          plant P { hidden e[i in 1..2][j in 1..2] } ¦ syntax ¦ [ ¦ one index
          plant P { initial state S[i in 1..2] } ¦ syntax ¦ [ ¦ can be an array
          const K[i in 1..2] = i ¦ syntax ¦ [ ¦ can be an array
          plant P { monitor m = true for 1 } ¦ syntax ¦ monitor ¦ only in a diagnoser
          plant P { fault f = true rate 1 } ¦ syntax ¦ rate ¦ comes before its condition
          const K = all(true) ¦ unknown-name ¦ all ¦ takes a binder
          plant P { fault f = 1 } ¦ type ¦ 1 ¦ a boolean is needed
          plant P { fault f = true  on f } ¦ wrong-kind ¦ f ¦ no step of its own
          plant P { fault f = true  def d = f } ¦ wrong-kind ¦ f ¦ only a specification
          """)
  void misuseInAPlant(String text, String code, String marked, String message) {
    Texts.expectOne(Texts.PLANT, Map.of(Texts.PLANT, text), code, marked, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          alarm A[i in 1..0] = FiniteDel(tick) ¦ empty-family ¦ i in 1..0 ¦ declares no alarm
          alarm A[f in faults] = FiniteDel(f)  expect A[tick] possible ¦ range ¦ tick ¦ is no fault
          alarm A[f in faults] = FiniteDel(f)  expect A[1] possible ¦ wrong-kind ¦ A[1] ¦ the path of a fault
          alarm A[f in faults] = FiniteDel(tick, 1 f) ¦ wrong-kind ¦ f ¦ 'cell[1].dark' is a fault with a condition
          alarm A = ExactDel(tick, 1) while true ¦ bound ¦ true ¦ takes no 'while'
          alarm A = FiniteDel(tick) while next tick ¦ formula ¦ next tick ¦ condition or phase can look only at the past
          alarm A = FiniteDel(tick, 30 s) ¦ unknown-name ¦ s ¦ takes no unit of time
          recovery R = go[1] when true within 10 ms ¦ unknown-name ¦ ms ¦ takes no unit of time
          condition c(p: bool) = eventually p  alarm A = FiniteDel(c(tick)) ¦ formula ¦ eventually p ¦ reached through 'c'
          property p = count(i in 1..2: go[i]) > 0 ¦ formula ¦ go[i] ¦ looks at the state alone
          hide cell[i in 1..4].out ¦ range ¦ cell[i in 1..4] ¦ no index 4
          hide cell[f in faults].out ¦ bound ¦ f in faults ¦ can range over the faults
          alarm A = FiniteDel(tick)  hide go[if A then 1 else 2] ¦ formula ¦ A ¦ cannot be used here
          observe above ¦ arguments ¦ above ¦ takes (n: int)
          fault f = tick ¦ formula ¦ tick ¦ state alone
          fault f = once above(0) ¦ formula ¦ once above(0) ¦ state alone
          fault f = some(g in faults: true) ¦ cycle ¦ g in faults ¦ what the faults are
          fault cell[1].f = true ¦ wrong-kind ¦ cell[1].f ¦ by one name
          fault tick = true ¦ duplicate ¦ tick ¦ a name of its own
          fault tick rate 1, tick rate 2 ¦ duplicate ¦ tick rate 2 ¦ another rate
          assume at most 1 fault of tick ¦ wrong-kind ¦ tick ¦ is no fault
          assume at most 1 fault of N ¦ wrong-kind ¦ N ¦ a fault or an instance
          clock tick  clock go[1] ¦ duplicate ¦ clock go[1] ¦ one clock at most
          clock tick = 1 ¦ syntax ¦ 1 ¦ needs a unit
          calibrate x[0] = 1 ¦ syntax ¦ 1 ¦ or a scale
          calibrate x[0] = scale ¦ syntax ¦ scale ¦ or a scale
          recovery R = tick when true within 2 ¦ syntax ¦ 2 ¦ counts the steps of an event
          alarm A[f in fault] = FiniteDel(f) ¦ syntax ¦ fault ¦ write 'in faults'
          alarm A = FiniteDel(tick) trace while true ¦ syntax ¦ while ¦ come before 'trace'
          property p = any(i in 1..2: go[i]) ¦ syntax ¦ in ¦ take a binder
          property p = go[1, 2] ¦ syntax ¦ , ¦ one index
          clock tick = 0.0 s ¦ range ¦ 0.0 ¦ above 0
          clock cell[1].dark ¦ wrong-kind ¦ cell[1].dark ¦ an event is needed
          candidate tick cost -1 ¦ range ¦ -1 ¦ at least 0
          candidate tick  candidate tick cost 2 ¦ duplicate ¦ tick ¦ already has the cost 1
          def d = 1  candidate d ¦ wrong-kind ¦ d ¦ not declared inside the plant
          calibrate x[0] = 0 < 2 < 1 < 2.0 < 2 ¦ range ¦ 2.0 ¦ thresholds must rise
          calibrate x[0] = 0 < 1 < 3 ¦ range ¦ 3 ¦ its range is 0..2
          calibrate x[0] = 0 < 1 < true ¦ type ¦ true ¦ an integer is needed
          calibrate x[0] = 0 < 1 < 1 hysteresis -2 ¦ range ¦ -2 ¦ cannot be negative
          calibrate x[0] = scale 0 ¦ range ¦ 0 ¦ cannot be 0
          calibrate cell[1].out = scale 1 ¦ type ¦ cell[1].out ¦ write bands
          calibrate x[0] = scale 1  calibrate x[0] = scale 2 ¦ duplicate ¦ x[0] ¦ already calibrated
          recovery R = cell[1].die when true ¦ wrong-kind ¦ cell[1].die ¦ not observable
          recovery R = tick when true within 1 tick ¦ wrong-kind ¦ tick ¦ is a clock
          recovery R = go[i in 1..0] when true ¦ range ¦ go[i in 1..0] ¦ needs a command
          recovery R = tick when cell[1].up ¦ not-seen ¦ cell[1].up ¦ this reads 'cell[1].up'
          recovery R = tick when once cell[1].out ¦ not-seen ¦ once cell[1].out ¦ as they are now
          feared F = eventually tick ¦ formula ¦ eventually tick ¦ a feared event can look only at the past
          """)
  void misuseInASpecification(String lines, String code, String marked, String message) {
    Texts.expectOne(Texts.SPEC, overBank(lines), code, marked, message);
  }

  private static List<String> names(Plant plant, List<Integer> events) {
    return events.stream().map(event -> plant.events().get(event).name().toString()).toList();
  }
}

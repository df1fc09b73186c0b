package org.fdistudio.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StaticErrorTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          plant P { var level: 0..3 = 0  def d = levle } ¦ unknown-name ¦ levle ¦ did you mean 'level'?
          component C { def up = true } plant P { instance c = C  def d = c.Up } ¦ unknown-name ¦ Up ¦ 'c' has no 'Up'; did you mean 'up'?
          component C { def up = true } plant P { instance c = C  def d = up } ¦ unknown-name ¦ up ¦ did you mean 'c.up'?
          component C { on tick } plant P { hidden tick } ¦ unknown-name ¦ tick ¦ pass it as a parameter
          plant P { on go } ¦ unknown-name ¦ go ¦ declare an event
          plant P { on _ } ¦ unknown-name ¦ _ ¦ in a diagnoser
          plant P { instance c = Nothing  def d = c.x } ¦ unknown-name ¦ Nothing ¦ not declared
          plant P { instance c = c.x } ¦ wrong-kind ¦ c.x ¦ a component
          enum A { X } enum B { X } const K = X ¦ ambiguous-literal ¦ X ¦ write A.X or B.X
          plant P { hidden e  def d = e } ¦ wrong-kind ¦ e ¦ only a specification
          plant P { def d = true  on d } ¦ wrong-kind ¦ d ¦ is a def, but an event is needed
          plant P { def d = true  def e = d.x } ¦ wrong-kind ¦ x ¦ is a def
          component C(event e) {} plant P { instance c = C(1) } ¦ wrong-kind ¦ 1 ¦ name of an event
          component C(p: int) { hidden e  on e do p := 1 } ¦ wrong-kind ¦ p ¦ is a parameter
          plant P { hidden a  initial state a } ¦ duplicate ¦ a ¦ already declared as a hidden event on line 1
          component C(p: int) { def p = 1 } ¦ duplicate ¦ p ¦ already declared
          enum E { A, A } ¦ duplicate ¦ A ¦ already declared
          const P = 1 plant P {} ¦ duplicate ¦ P ¦ already declared
          plant P { hidden e  var x: bool = true  on e do x := true, x := false } ¦ duplicate ¦ x ¦ twice
          plant P {} plant Q {} ¦ plant-count ¦ Q ¦ only one plant
          const _ = 1 ¦ bad-name ¦ _ ¦ cannot be declared
          const `` = 1 ¦ bad-name ¦ `` ¦ empty
          plant P { initially 1 } ¦ type ¦ 1 ¦ is an integer, but a boolean is needed
          const K = 1 + true ¦ type ¦ true ¦ is a boolean, but an integer
          const K = 1 <=> true ¦ type ¦ 1 ¦ a boolean is needed
          const K = if true then 1 else false ¦ type ¦ false ¦ an integer is needed
          const K = (if true then 1 else 2) == (if true then 1 else false) ¦ type ¦ false ¦ an integer
          const K = if true then (if true then 1 else false) else 2 ¦ type ¦ false ¦ an integer
          const K = if true then 1 else (if true then false else 2) ¦ type ¦ false ¦ an integer
          enum A { X } enum B { Y } const K = X == Y ¦ type ¦ Y ¦ a value of B, but a value of A
          enum A { X } plant P { initially X } ¦ type ¦ X ¦ compare a variable with it
          enum A { X } plant P { var a: A = X  initially a } ¦ type ¦ a ¦ compare it with a literal
          enum A { X } const K = X < 1 ¦ type ¦ X ¦ only with '=='
          plant P { var b: bool = any 0..1 } ¦ type ¦ any 0..1 ¦ with no range
          component C(p: bool) {} plant P { instance c = C(3) } ¦ type ¦ 3 ¦ a boolean is needed
          const K = 1 < 2 < 3 ¦ chained-comparison ¦ 1 < 2 < 3 ¦ do not chain
          const K = abs(1, 2) ¦ arguments ¦ abs(1, 2) ¦ one argument
          const K = min(1) ¦ arguments ¦ min(1) ¦ two or more
          component C(p: bool) {} plant P { instance c = C } ¦ arguments ¦ C ¦ takes (p: bool)
          plant P { def p = not q  def q = not p } ¦ cycle ¦ def p = not q ¦ through 'q'
          const K = K ¦ cycle ¦ const K = K ¦ in terms of itself
          component C { def d = d + 1 } ¦ cycle ¦ def d = d + 1 ¦ in terms of itself
          component A { instance b = B } component B { instance a = A } ¦ cycle ¦ A ¦ contains itself, through 'B'
          component C(p: int) { def d = p } plant P { instance c = C(c.d) } ¦ cycle ¦ c.d ¦ through 'c.d'
          component C(event e) {} plant P { instance c = C(c.e) } ¦ cycle ¦ c.e ¦ in terms of itself
          component C { state S } ¦ no-initial-state ¦ S ¦ no initial state
          component C { var x: bool = true } plant P { hidden e  instance c = C  on e do c.x := true } ¦ foreign ¦ c.x ¦ only by the instance
          component C { initial state S } plant P { hidden e  instance c = C  on e -> c.S } ¦ foreign ¦ c.S ¦ another instance
          plant P { var x: 0..1 = 0  var y: 0..x = 0 } ¦ not-constant ¦ x ¦ must be constant
          plant P { var x: 0..1 = x } ¦ not-constant ¦ x ¦ must be constant
          plant P { var x: 0..1 = 0  const K = x } ¦ not-constant ¦ x ¦ with 'def'
          component C(n: int) { var y: 0..n = 0 } plant P { var x: 0..1 = 0  instance c = C(x) } ¦ not-constant ¦ n ¦ (in instance 'c')
          component C(n: int) { var y: 0..n = 2 } plant P { instance a = C(2)  instance b = C(1) } ¦ range ¦ 2 ¦ outside its range 0..1 (in instance 'b')
          component C { var y: 3..1 = 2 } ¦ range ¦ var y: 3..1 = 2 ¦ empty
          plant P { var y: 0..3 = any 2..1 } ¦ range ¦ any 2..1 ¦ empty
          plant P { var y: 0..3 = 4294967296 } ¦ range ¦ 4294967296 ¦ outside
          plant P { var y: 0..3 / 0 = 0 } ¦ division-by-zero ¦ 3 / 0 ¦ zero
          import "nowhere.plant" ¦ import ¦ "nowhere.plant" ¦ no file 'nowhere.plant'
          import "sensors.plant" ¦ import ¦ "sensors.plant" ¦ did you mean 'fdi:sensors.plant'
          import "s.aslk" ¦ import ¦ "s.aslk" ¦ cannot be imported
          import "m.plant" (a) ¦ import ¦ "m.plant" ¦ .wmod
          plant P { fault f } ¦ unused-event ¦ f ¦ write 'on f'
          plant P { initial state S  var `state`: bool = true } ¦ same-path ¦ var `state`: bool = true ¦ rename it
          """)
  void inPlant(String text, String code, String marked, String message) {
    Texts.expectOne(Texts.PLANT, Map.of(Texts.PLANT, text), code, marked, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          alarm A = FiniteDel(eventually rust) ¦ formula ¦ eventually rust ¦ only at the past
          alarm A = FiniteDel(rust until knock) ¦ formula ¦ rust until knock ¦ 'until' looks ahead
          condition c = next rust  alarm A = FiniteDel(c) ¦ formula ¦ next rust ¦ through 'c'
          alarm A = FiniteDel(observed rust) ¦ formula ¦ observed rust ¦ cannot use 'observed'
          alarm rust = FiniteDel(rust) ¦ formula ¦ rust ¦ hides
          assume knows rust ¦ formula ¦ knows rust ¦ an assumption cannot
          alarm A = FiniteDel(rust)  assume always not A ¦ formula ¦ A ¦ an assumption cannot
          alarm A = BoundDel(rust) ¦ bound ¦ BoundDel ¦ needs a delay
          alarm A = ExactDel(rust, 1 tick) ¦ bound ¦ tick ¦ cannot name a clock
          property p = once[2] rust ¦ bound ¦ 2 ¦ once[<=n]
          property p = next[<=2] rust ¦ bound ¦ 2 ¦ next[n]
          property p = next[2 tick] rust ¦ bound ¦ tick ¦ only a '<=' bound
          alarm A = FiniteDel(rust)  expect A[0] possible ¦ bound ¦ A ¦ takes no index
          alarm A[i in 0..1] = FiniteDel(rust)  expect A possible ¦ bound ¦ A ¦ a family
          alarm A[i in 0..1] = FiniteDel(rust)  property p = A[2] ¦ range ¦ A[2] ¦ indices are 0..1
          alarm A[i in 0..i] = FiniteDel(rust) ¦ cycle ¦ i ¦ its own range
          alarm A[i in 0..1] = BoundDel(rust, i - 1)  expect A[1] possible ¦ range ¦ i - 1 ¦ at least 0
          alarm A[i in 0..0] = FiniteDel(rust)  alarm `A[0]` = FiniteDel(rust) ¦ duplicate ¦ alarm `A[0]` = FiniteDel(rust) ¦ two alarms
          assume at most -1 faults ¦ range ¦ -1 ¦ at least 0
          alarm A = BoundDel(rust, hinge.wear) ¦ not-constant ¦ hinge.wear ¦ a delay must be constant
          const K = rust ¦ not-constant ¦ rust ¦ with 'condition'
          alarm A = BoundDel(rust, 1 stiff) ¦ wrong-kind ¦ stiff ¦ an event is needed
          alarm A = FiniteDel(hinge) ¦ wrong-kind ¦ hinge ¦ such as 'hinge.
          alarm A = FiniteDel(hinge.wear) ¦ type ¦ hinge.wear ¦ a boolean is needed
          condition c = 1 ¦ type ¦ 1 ¦ a boolean is needed
          condition c = once c ¦ cycle ¦ condition c = once c ¦ itself
          hide hinge.worn ¦ wrong-kind ¦ hinge.worn ¦ an event or a sensor
          observe Rusty ¦ wrong-kind ¦ Rusty ¦ declare a def
          observe hinge.load ¦ wrong-kind ¦ hinge.load ¦ the argument
          hide tick  observe hinge.turn ¦ duplicate ¦ hinge.turn ¦ both hidden and observed
          expect rust possible ¦ wrong-kind ¦ rust ¦ an alarm is needed
          proposition p ¦ wrong-kind ¦ proposition p ¦ imports no plant
          alarm A = BoundDel(Rusty, 2) ¦ lasting-condition ¦ Rusty ¦ 'rises Rusty'
          condition c = Rusty  alarm A[i in 0..3] = ExactDel(c, i) ¦ lasting-condition ¦ c ¦ 'rises c'
          assume always Rusty => eventually creak ¦ always-precedence ¦ always Rusty => eventually creak ¦ 'always (a => b)'
          """)
  void inSpecification(String lines, String code, String marked, String message) {
    Texts.expectOne(Texts.SPEC, Texts.overDoor(Texts.SPEC, lines), code, marked, message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"knows p", "A"})
  void propertyWithNoPlantUsesNeitherKnowledgeNorAlarms(String formula) {
    String text = "proposition p  alarm A = FiniteDel(p)  property q = " + formula;
    Texts.expectOne(Texts.SPEC, Map.of(Texts.SPEC, text), "formula", formula, "with no plant");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "alarm A = BoundDel(Rusty, 0)",
        "alarm A = FiniteDel(Rusty, 2)",
        "alarm A = BoundDel(rises Rusty, 2)",
        "assume (always Rusty) => eventually creak",
        "assume always (Rusty => eventually creak)",
        "condition stiff = not Rusty  assume stiff",
        "alarm tick = BoundDel(rust, 1 tick)  observe tick",
        "const at = 1  const most = 1  const faults = 1  assume at most faults faults  assume at == most",
        "alarm possible = FiniteDel(rust)  alarm trace = FiniteDel(rust) trace  expect possible implies trace",
        "const min = 1  const state = min(min, 2)  const on = state  condition when = on == 1"
      })
  void acceptsWithoutWarning(String lines) {
    assertEquals(List.of(), Texts.diagnostics(Texts.SPEC, Texts.overDoor(Texts.SPEC, lines)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "plant P { hidden next, always, in, stay, clear, abs  on next, always, in, stay, clear, abs }",
        "component C(n: int, b: bool) { const K = 10 / n  var x: 1..n = K  var y: bool = b }",
        "component C(n: int) { const K = 10 / n  var x: 0..if n == 0 then 0 else K = 0 } plant P { instance c = C(0) }",
        "component Pump {} enum Part { Pump } plant P { var p: Part = Pump  instance q = Pump }",
        "component C(p: int) { def d = p  def e = 1 } plant P { instance c = C(c.e) }",
        "enum A { X } enum B { X } const K = A.X == A.X",
        "",
      })
  void acceptsPlant(String text) {
    assertEquals(List.of(), Texts.diagnostics(Texts.PLANT, Map.of(Texts.PLANT, text)));
  }

  @Test
  void anAlarmThatHidesNothingIsNotSaidTo() {
    var texts = Texts.overDoor(Texts.SPEC, "alarm A = FiniteDel(rust)  feared F = A");
    assertEquals(
        "a feared event cannot use the alarm 'A'",
        Texts.diagnostics(Texts.SPEC, texts).get(0).message());
  }

  @Test
  void aVariableWithNoInitialValueIsToldSo() {
    var texts = Map.of(Texts.PLANT, "plant P {\n var x: 0..5\n def d = x }");
    Texts.expectOne(Texts.PLANT, texts, "syntax", "5", "its initial value");
  }

  @Test
  void reportsIndependentErrorsTogether() {
    String text = "plant P {\n var a: 1..0 = 0\n var b: 0..1 = 2\n def c = c\n}";
    assertEquals(
        List.of(2, 3, 4),
        Texts.diagnostics(Texts.PLANT, Map.of(Texts.PLANT, text)).stream()
            .map(error -> error.source().line())
            .toList());
  }
}

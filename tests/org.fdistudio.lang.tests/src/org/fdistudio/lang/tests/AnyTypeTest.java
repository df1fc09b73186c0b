package org.fdistudio.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Variable;
import org.junit.jupiter.api.Test;

/** Components whose parameters take a value of any type. */
class AnyTypeTest {
  private static final String HOLD =
      """
      enum Level { Low, High }
      component Hold(event e, input: any, start: like input) {
        var held: like input = start
        sensor out = held
        def holds(value: like input) = held == value
        on e do held := input
      }
      """;

  private static Plant plant(String components, String body) {
    return Texts.plant(HOLD + components + " plant P { observable e " + body + " }").plant();
  }

  private static List<String> sensors(Plant plant) {
    return plant.sensors().stream().map(sensor -> sensor.name() + ": " + sensor.type()).toList();
  }

  private static void refuses(String text, String code, String marked, String message) {
    Texts.expectOne(Texts.PLANT, Map.of(Texts.PLANT, HOLD + text), code, marked, message);
  }

  @Test
  void eachInstanceTakesTheTypeOfItsArgument() {
    Plant plant =
        plant(
            "component Twice(event e, x: any, start: like x) { instance inner = Hold(e, x, start) def out = inner.out }",
            """
            instance n = Hold(e, late.out * 2, 2) instance late = Hold(e, x + 1, 1) var x: 0..3 = 0
            instance b = Twice(e, x > 1, false) instance l = Hold(e, Low, High)
            sensor passed = b.out sensor same = l.holds(High)
            """);
    assertEquals(
        List.of(
            "passed: bool",
            "same: bool",
            "n.out: 2..8",
            "late.out: 1..4",
            "b.inner.out: bool",
            "l.out: Level"),
        sensors(plant));
  }

  @Test
  void aVariableWithNoInitialValueStartsAtItsLeast() {
    Variable held =
        plant("component C(x: int) { var v: like x }", "var y: 2..5 = 3 instance c = C(y)")
            .variables()
            .get(1);
    assertEquals("2..5", held.type().toString());
    assertEquals(List.of(2, 2), List.of(held.initialMin(), held.initialMax()));
  }

  @Test
  void aChainTakesItsTypeFromEitherEnd() {
    Plant plant =
        plant(
            "",
            """
            def a[i in 1..2] = if i > 1 then b[i - 1] else true def b[i in 1..2] = a[i]
            instance h[i in 1..2] = Hold(e, if i > 1 then h[i - 1].out else b[2], false)
            """);
    assertEquals(List.of("h[1].out: bool", "h[2].out: bool"), sensors(plant));
  }

  @Test
  void likeIsStillAName() {
    for (String text :
        List.of(
            "const like = 1 plant P { var w: like..2 = like }",
            "enum like { A } component C(x: like) { var w: like = A } plant P { instance c = C(A) }")) {
      assertEquals(1, Texts.plant(text).plant().variables().size());
    }
  }

  @Test
  void aMisuseIsLocated() {
    String open = "plant P { observable e instance h = Hold(e, ";
    refuses(open + "Low, true) }", Codes.TYPE, "true", "a value of Level is needed");
    refuses(open + "Low, Low) def d = h.out + 1 }", Codes.TYPE, "h.out", "an integer is needed");
    refuses(open + "Low, Low) def d = h.holds(1) }", Codes.TYPE, "1", "a value of Level");
    refuses(open + "1, 7) }", Codes.RANGE, "start", "outside its range 1..1");
    refuses("component C(x: any) { def d = x + 1 }", Codes.TYPE, "x", "can only be passed on");
    refuses("component C(x: any, y: any) { def d = x == y }", Codes.TYPE, "y", "a value like x");
    refuses("component C(x: int, y: like x) {}", Codes.TYPE, "x", "write the type of 'x'");
    refuses("component C(event x) { var v: like x }", Codes.WRONG_KIND, "x", "no event");
    refuses("def f(x: any) = true", Codes.TYPE, "x: any", "only a component's parameter");
  }

  @Test
  void aTypeOrARangeThatDependsOnItselfIsRefused() {
    for (String arguments : List.of("h.out, 0", "h.out + 1, 0")) {
      String text = HOLD + "plant P { observable e instance h = Hold(e, " + arguments + ") }";
      assertEquals(
          List.of(Codes.CYCLE),
          Texts.diagnostics(Texts.PLANT, Map.of(Texts.PLANT, text)).stream()
              .map(diagnostic -> diagnostic.code())
              .distinct()
              .toList());
    }
  }
}

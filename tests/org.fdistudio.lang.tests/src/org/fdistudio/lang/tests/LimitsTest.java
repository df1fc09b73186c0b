package org.fdistudio.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Limits;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsTest {
  private static final int FAR = 30_000;

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  private static String definitions(int count, String operator) {
    return lines(count, i -> "const c" + i + " = c" + (i + 1) + operator)
        + "const c"
        + count
        + " = 1 ";
  }

  private static String components(int levels, String members) {
    return lines(
            levels, i -> "component C" + i + " { " + members.replace("#", "C" + (i + 1)) + " }")
        + "component C"
        + levels
        + " {} ";
  }

  static Stream<Arguments> pastALimit() {
    return Stream.of(
        Arguments.of("nesting", "const K = " + "(".repeat(FAR) + "1" + ")".repeat(FAR)),
        Arguments.of("nesting", "const K = " + "(".repeat(FAR)),
        Arguments.of("nesting", "const K = " + "not ".repeat(FAR) + "true"),
        Arguments.of("nesting", "const K = " + "-".repeat(FAR) + "1"),
        Arguments.of("nesting", "const K = " + "abs(".repeat(FAR)),
        Arguments.of("nesting", "const K = " + "if true then 1 else ".repeat(FAR) + "1"),
        Arguments.of("nesting of operators", "const K = 1" + " / 1".repeat(FAR)),
        Arguments.of("nesting of definitions", definitions(5_000, "")),
        Arguments.of("nesting of operators", definitions(600, " + 1 + 1")),
        Arguments.of("nesting of instances", components(3_000, "instance a = #")),
        Arguments.of("number of instances", components(60, "instance a = #  instance b = #")),
        Arguments.of(
            "number of variables",
            components(
                12,
                "instance a = #  instance b = # " + lines(30, i -> "var v" + i + ": bool = true"))),
        Arguments.of(
            "bits",
            "const c0 = 10 " + lines(60, i -> "const c" + (i + 1) + " = c" + i + " * c" + i)),
        Arguments.of(
            "number of instances", "component C {} plant P { instance c[i in 1..1000000000] = C }"),
        Arguments.of(
            "number of variables", "plant P { var x[i in -1000000000..1000000000]: bool = true }"),
        Arguments.of("all indices take", "plant P { hidden e[i in 1..1000000000] }"),
        Arguments.of("all indices take", "const K = all(i in 1..100: all(j in 1..999999: true))"),
        Arguments.of(
            "written out", "const K = all(i in 1..900000: true /* " + "-".repeat(100) + " */)"),
        Arguments.of("an index is above", "plant P { hidden e[i in 1..10000000000] }"),
        Arguments.of("nesting", "const K = " + "a[".repeat(FAR)),
        Arguments.of(
            "nesting of operators",
            "plant P { def d[i in 1..5000] = if i == 5000 then 0 else d[i + 1] }"),
        Arguments.of(
            "written out",
            lines(
                    60,
                    i ->
                        "def f"
                            + i
                            + "(x: int) = f"
                            + (i + 1)
                            + "(x + 1) + /* "
                            + "-".repeat(9_000)
                            + " */ f"
                            + (i + 1)
                            + "(x + 2)")
                + "def f60(x: int) = x"),
        Arguments.of(
            "with a 'with'", "const N = 1 " + "import \"m.plant\" with N = 2 ".repeat(1_001)),
        Arguments.of(
            "number of samples", "plant P {} diagnoser D { monitor m = true for 1000001 }"),
        Arguments.of("exponent", "plant P { fault f rate 1e999999999999 }"),
        Arguments.of("digits", "const K = " + "9".repeat(FAR)),
        Arguments.of("bound of a range", "plant P { var x: 0..10000000000000000000000 = 0 }"),
        Arguments.of("sensor's range", "plant P { var x: 0..1000000 = 0  sensor s = x * x }"));
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("pastALimit")
  void plantIsRefusedByName(String limit, String text) {
    LimitException error = assertThrows(LimitException.class, () -> Texts.plant(text));
    assertTrue(error.getMessage().contains(limit), error.getMessage());
    assertTrue(error.source().line() > 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          alarm A = BoundDel(rust, 1000001) ¦ 1000001 ¦ a delay is above the limit
          alarm A[i in 0..10000] = FiniteDel(rust) ¦ 10000 ¦ alarms in a family
          fault over[i in 1..1000000000] = stiff ¦ 1000000000 ¦ all indices take
          assume at most 1000001 faults of rust ¦ 1000001 ¦ a count of faults
          candidate level cost 1000000001 ¦ 1000000001 ¦ a cost is above
          recovery R = knock when stiff within 1000001 tick ¦ 1000001 ¦ a delay is above
          feared F = once[<=1000001] rust ¦ 1000001 ¦ a delay is above
          clock tick = 1e1001 s ¦ 1e1001 ¦ the exponent
          calibrate hinge.wear = scale 1e-1001 ¦ 1e-1001 ¦ the exponent
          """)
  void editorShowsALimitAsAnError(String lines, String marked, String message) {
    Texts.expectOne(Texts.SPEC, Texts.overDoor(Texts.SPEC, lines), "limit", marked, message);
  }

  static Stream<String> withinTheLimits() {
    return Stream.of(
        "const c0 = " + "(".repeat(Limits.NESTING) + "1" + ")".repeat(Limits.NESTING),
        "const c0 = " + "if false then 0 else ".repeat(Limits.NESTING) + "1",
        "const c0 = 1" + " + 1 - 1".repeat(FAR),
        "const c0 = 1" + " * 1".repeat(FAR),
        "const c0 = max(1" + ", 0".repeat(FAR) + ")",
        "const c0 = if true" + " and true".repeat(FAR) + " => true".repeat(FAR) + " then 1 else 0",
        definitions(Limits.NESTING - 1, " + 0"),
        lines(200, i -> "const c" + i + " = min(c" + (i + 1) + ", c" + (i + 1) + ")")
            + "const c200 = 1");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("withinTheLimits")
  void longOrDeepConstantIsEvaluated(String text) {
    assertEquals(
        1,
        Texts.plant(text + " plant P { var x: 0..1 = c0 }")
            .plant()
            .variables()
            .get(0)
            .initialMin());
  }
}

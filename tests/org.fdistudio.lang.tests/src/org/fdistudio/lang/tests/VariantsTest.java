package org.fdistudio.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fdistudio.lang.Loaded;
import org.fdistudio.lang.Loader;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Specifications that import others, and constants that are replaced from outside. */
class VariantsTest {
  private final Map<Path, String> texts = new HashMap<>();

  VariantsTest() {
    write(
        "sizes.plant", "enum Mode { Slow, Fast } const N = 1  const ON = false  const MODE = Slow");
    write(
        "m.plant",
        "import \"sizes.plant\" const M = N + 10  plant P { const K = 5  fault f  on f  var n: 0..99 = N  var m: 0..99 = M  var b: bool = ON  var e: Mode = MODE }");
    write("base.aslk", "import \"m.plant\" const D = 7  alarm A = FiniteDel(f, D)");
    write("two.aslk", "import \"base.aslk\" with N = 2");
    write("three.aslk", "import \"base.aslk\" with N = 3");
  }

  private void write(String name, String text) {
    texts.put(Texts.FOLDER.resolve(name), text);
  }

  private Loaded load(String text, Map<String, String> constants) {
    texts.put(Texts.SPEC, text.replace('\'', '"'));
    return new Loader(texts).load(List.of(Texts.SPEC), List.of(), List.of(), constants);
  }

  /** Returns N, M, ON, MODE and D, as the problem has them. */
  private static String values(Loaded loaded) {
    Problem problem = loaded.problem();
    return problem.plant().variables().stream()
            .map(each -> each.type().format(each.initialMin()) + " ")
            .collect(Collectors.joining())
        + problem.alarms().get(0).delay().orElseThrow().count();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          import 'base.aslk' ¦ 1 11 false Slow 7
          import 'base.aslk' with N = 4, ON = true, MODE = Fast, D = 0 ¦ 4 14 true Fast 0
          import 'base.aslk' with M = 2 * N ¦ 1 2 false Slow 7
          import 'base.aslk' with N = OWN + D  const OWN = 2 ¦ 9 19 false Slow 7
          import 'base.aslk' with N = N  const N = 6 ¦ 6 16 false Slow 7
          import 'two.aslk' ¦ 2 12 false Slow 7
          import 'two.aslk' with N = 5 ¦ 5 15 false Slow 7
          import 'two.aslk' import 'base.aslk' ¦ 2 12 false Slow 7
          import 'two.aslk' import 'three.aslk' with N = 8 ¦ 8 18 false Slow 7
          import 'base.aslk' import 's.aslk' ¦ 1 11 false Slow 7
          """)
  void theOutermostValueWins(String text, String expected) {
    assertEquals(expected, values(load(text, Map.of())));
  }

  @Test
  void anImportedSpecificationGivesAllItsLinesOnceAndFirst() {
    Problem problem =
        load(
                "alarm B = FiniteDel(f)  import 'two.aslk' import 'base.aslk' expect A implies B",
                Map.of())
            .problem();
    assertEquals(List.of("A", "B"), problem.alarms().stream().map(Alarm::name).toList());
    assertEquals(5, problem.files().size());
  }

  @Test
  void aValueFromOutsideWinsOverEveryFileAndCountsAsInput() {
    String text = "import 'two.aslk' import 'three.aslk' with D = 1";
    Loaded loaded = load(text, Map.of("N", "9", "ON", "true", "MODE", "Mode.Fast", "D", "2"));
    assertEquals("9 19 true Fast 2", values(loaded));
    assertEquals(
        Map.of("N", "9", "ON", "true", "MODE", "Mode.Fast"),
        loaded.inputs().imports().get(0).constants());
    assertNotEquals(
        load(text, Map.of("N", "8")).inputs().sha256(),
        load(text, Map.of("N", "9")).inputs().sha256());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          K ¦ 1 ¦ there is no constant 'K' at the top level
          MOD ¦ Fast ¦ did you mean 'MODE'?
          N ¦ 1.5 ¦ needs a whole number
          ON ¦ 1 ¦ needs one of false, true
          MODE ¦ Quick ¦ needs one of Slow, Fast
          N ¦ 100 ¦ would start at 100
          """)
  void aBadValueFromOutsideIsExplained(String name, String value, String message) {
    String found =
        assertThrows(InputException.class, () -> load("import 'base.aslk'", Map.of(name, value)))
            .getMessage();
    assertTrue(found.contains(message), found);
  }

  @Test
  void twoImportsThatDisagreeAreAnError() {
    String found =
        assertThrows(
                InputException.class, () -> load("import 'two.aslk' import 'three.aslk'", Map.of()))
            .getMessage();
    assertTrue(found.contains("'N' is 3 here, but 2 on line 1 of two.aslk"), found);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          import 'base.aslk' with K = 1 ¦ unknown-name ¦ K ¦ at the top level of the imported file
          import 'm.plant' with OWN = 1  const OWN = 2 ¦ unknown-name ¦ OWN ¦ at the top level of the imported file
          import 'base.aslk' with N = true ¦ type ¦ true ¦ an integer is needed
          import 'base.aslk' with N = 1, N = 2 ¦ duplicate ¦ N = 2 ¦ make them agree
          import 'base.aslk' with N = K ¦ not-constant ¦ K ¦ inside the plant
          import 'base.aslk' with D = n ¦ not-constant ¦ n ¦ must be constant
          import 'base.aslk' alarm A = FiniteDel(f) ¦ duplicate ¦ A ¦ on line 1 of base.aslk
          """)
  void misuseIsLocated(String text, String code, String marked, String message) {
    texts.put(Texts.SPEC, text.replace('\'', '"'));
    Texts.expectOne(Texts.SPEC, texts, code, marked, message);
  }

  @Test
  void aPlantImportsNoSpecification() {
    write("d.plant", "import \"base.aslk\"");
    Texts.expectOne(Texts.DIAGNOSER, texts, "import", "\"base.aslk\"", "cannot be imported");
  }
}

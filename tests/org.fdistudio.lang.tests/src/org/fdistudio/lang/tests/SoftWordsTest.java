package org.fdistudio.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.fdistudio.lang.ide.Keywords;
import org.junit.jupiter.api.Test;

/** Every keyword that the first release did not have is still a name, wherever one may stand. */
class SoftWordsTest {
  private static final String RESERVED_IN_PLANTS =
      """
      import const enum component synchronous plant event bool int observable hidden fault var def
      sensor instance urgent initially initial state on when do any diagnoser alarm otherwise if then
      else or and not true false""";
  private static final String RESERVED_IN_SPECIFICATIONS =
      """
      import const condition alarm in ExactDel BoundDel FiniteDel assume hide observe fault property
      expect proposition since until previous next once eventually historically always observed knows
      rises deadlocked if then else or and not true false""";

  /** Each @ is the word, and each line has it next to what a new construct could take it for. */
  private static final List<String> PLANTS =
      List.of(
          "const @ = 1  import \"empty.plant\"  plant P { var x: @..@ = any @..@  def d = -@ * (@) + min(@, 1) }",
          "enum @ { A }  component C(p: @) { var x: @ = @.A }",
          "enum E { @ }  const K = if @ == E.@ then 1else 0",
          "component @(event go) { on go }  plant P { hidden go  instance c = @(go) }",
          "component C { def @ = true }  plant P { instance @ = C  def d = @.@ }",
          "plant P { fault a, @  urgent @  on a, @ }",
          "plant @ { initial state @ { on go when @ -> @ }  hidden go }",
          "plant P { observable @  on @ }  diagnoser @ { var @: bool = true  on @ do @ := @  alarm @ = @ clear @  otherwise stay }");

  private static final List<String> SPECIFICATIONS =
      List.of(
          "const @ = 1  assume at most @ faults  alarm A[i in @..@] = BoundDel(rust, @ tick)",
          "condition @ = rust  assume @ or once[<=1 tick] @  property p = always (@)",
          "alarm @ = FiniteDel(rust) trace  expect @ implies @  expect @ possible",
          "alarm A[@ in 0..1] = ExactDel(rust, @)  expect A[0] possible");

  private static Stream<String> words(String reserved) {
    Set<String> taken = Set.of(reserved.split("\\s", -1));
    return Stream.of(
            Keywords.all(Texts.PLANT),
            Keywords.all(Texts.SPEC),
            Set.of("e", "E5", "min", "max", "abs"))
        .flatMap(Set::stream)
        .filter(word -> !taken.contains(word))
        .distinct()
        .sorted();
  }

  @Test
  void inPlants() {
    for (String word : words(RESERVED_IN_PLANTS).toList()) {
      for (String pattern : PLANTS) {
        String text = pattern.replace("@", word);
        assertEquals(
            List.of(),
            Texts.diagnostics(
                Texts.PLANT, Map.of(Texts.PLANT, text, Texts.FOLDER.resolve("empty.plant"), "")),
            text);
      }
    }
  }

  @Test
  void inSpecifications() {
    for (String word : words(RESERVED_IN_SPECIFICATIONS).toList()) {
      for (String pattern : SPECIFICATIONS) {
        String text = pattern.replace("@", word);
        assertEquals(
            List.of(), Texts.diagnostics(Texts.SPEC, Texts.overDoor(Texts.SPEC, text)), text);
      }
      String marks =
          "import \"m.plant\" hide @ fault @ alarm A = FiniteDel(@, 1 @) assume at most 1 fault fault @"
              .replace("@", word);
      String plant = "plant P { observable `@`  on `@` }".replace("@", word);
      assertEquals(
          List.of(),
          Texts.diagnostics(Texts.SPEC, Map.of(Texts.SPEC, marks, Texts.PLANT, plant)),
          marks);
    }
  }
}

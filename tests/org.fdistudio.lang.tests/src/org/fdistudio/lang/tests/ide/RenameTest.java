package org.fdistudio.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fdistudio.lang.edit.Rename;
import org.fdistudio.lang.text.Edit;
import org.fdistudio.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenameTest {
  private static Map<String, String> rename(Desk desk, String name) {
    Map<String, String> texts = new HashMap<>();
    Rename.edits(desk.document(), desk.caret(), name)
        .forEach(
            (file, edits) ->
                texts.put(
                    file.getFileName().toString(), Edit.apply(desk.workspace().text(file), edits)));
    return texts;
  }

  private static void assertRefused(String reason, Desk desk, String name) {
    String message = assertThrows(InputException.class, () -> rename(desk, name)).getMessage();
    assertTrue(message.contains(reason), message);
  }

  @ParameterizedTest
  @CsvSource({"crack,crack", "big-leak,`big-leak`", "next,`next`", "`a b`,`a b`"})
  void renamesInEveryFileWithBackticksWhereNeeded(String name, String written) {
    assertEquals(
        Map.of(
            "model.plant",
            Desk.PLANT.replace("leak", written),
            "spec.aslk",
            "import \"model.plant\"\nalarm A = FiniteDel(tank." + written + ") // leak"),
        rename(Desk.specification("alarm A = FiniteDel(tank.le|ak) // leak"), name));
  }

  @Test
  void refusesANameThatIsTaken() {
    assertRefused("error in model.plant", Desk.plant("fault leak", "fault le|ak"), "volume");
  }

  @Test
  void refusesANameThatWouldHideAnother() {
    Desk desk = Desk.specification("condition bu|sy = true\nalarm A = FiniteDel(start)");
    assertRefused("change what 'start' means in spec.aslk, line 3", desk, "start");
  }

  @Test
  void refusesWhileASyntaxErrorCouldHideAnOccurrence() {
    assertRefused(
        "syntax error in spec.aslk", Desk.specification("condition c = sta|rt ) or start"), "go");
  }

  @Test
  void refusesWhatIsNoName() {
    for (String name : List.of(" ", "_", "a`b", "a\nb")) {
      assertRefused("A name is", Desk.plant("fault leak", "fault le|ak"), name);
    }
    assertRefused("no declared name", Desk.plant("fault leak", "fau|lt leak"), "x");
  }

  @Test
  void refusesTheNamesOfAutomata() {
    Desk desk =
        new Desk()
            .with(
                Desk.example("pump-valve/new.aslk"),
                "import \"automata/valve.fsm\" fault stuck_op|en");
    assertRefused("another tool's file", desk, "x");
  }
}

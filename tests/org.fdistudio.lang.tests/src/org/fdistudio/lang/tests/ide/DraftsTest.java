package org.fdistudio.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.fdistudio.lang.edit.Drafts;
import org.fdistudio.lang.edit.SpecificationDraft;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Name;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Sensor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DraftsTest {
  private static Desk drafted(String plant) {
    Desk desk = new Desk().with("model.plant", plant);
    assertEquals(List.of(), desk.problems());
    Path file = Desk.path("specs/spec.aslk");
    desk.with(
        file,
        new SpecificationDraft(desk.workspace(), List.of(Desk.path("model.plant")), file).text());
    assertEquals(List.of(), desk.problems());
    return desk;
  }

  private static List<String> alarms(Desk desk) {
    return desk.load().alarms().stream().map(Alarm::name).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"my project", "machine", "2nd", "Überdruck", "---"})
  void aNewPlantAndItsSpecificationAreValidUnderAnyName(String title) {
    assertEquals(List.of("Isolated[machine.fail]"), alarms(drafted(Drafts.plant(title))));
  }

  @Test
  void aSpecificationWithNoPlantIsValid() {
    assertEquals(List.of(), new Desk().with("a.aslk", Drafts.requirements()).problems());
  }

  @Test
  void anAlarmHidesNoNameOfThePlant() {
    Desk desk = drafted("plant P { fault Isolated, f, `next`  on Isolated, f, `next` }");
    assertEquals(List.of("Isolated2[Isolated]", "Isolated2[f]", "Isolated2[next]"), alarms(desk));
  }

  @Test
  void aPlantWithNoFaultGetsNoAlarm() {
    assertEquals(List.of(), alarms(drafted("plant P { observable a  on a }")));
  }

  @Test
  void whatIsChosenToBeSeenBecomesTheView() {
    Desk desk =
        new Desk()
            .with(
                "model.plant",
                "plant P { observable a, b  hidden c  fault f, g  var x: bool = true  sensor s = x  on a, b, c, f, g }");
    Path file = Desk.path("spec.aslk");
    var draft = new SpecificationDraft(desk.workspace(), List.of(Desk.path("model.plant")), file);
    assertEquals("[f, g] [a, b, s, c, x]", draft.possibleFaults() + " " + draft.possiblySeen());

    desk.with(
        file, draft.text(Set.of(Name.of("g")), Set.of(Name.of("b"), Name.of("c"), Name.of("x"))));
    assertEquals(List.of(), desk.problems());
    assertEquals(List.of("G"), alarms(desk));
    Problem problem = desk.load();
    assertEquals(
        "[b, c]",
        problem.view().events().stream()
            .map(e -> problem.plant().events().get(e).name())
            .toList()
            .toString());
    assertEquals("[x]", problem.view().sensors().stream().map(Sensor::name).toList().toString());
  }
}

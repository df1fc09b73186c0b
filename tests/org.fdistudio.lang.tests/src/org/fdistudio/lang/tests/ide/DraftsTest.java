package org.fdistudio.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.fdistudio.lang.edit.Drafts;
import org.fdistudio.model.Alarm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DraftsTest {
  private static Desk drafted(String plant) {
    Desk desk = new Desk().with("model.plant", plant);
    assertEquals(List.of(), desk.problems());
    Path file = Desk.path("specs/spec.aslk");
    desk.with(file, Drafts.specification(desk.workspace(), Desk.path("model.plant"), file));
    assertEquals(List.of(), desk.problems());
    return desk;
  }

  private static List<String> alarms(Desk desk) {
    return desk.load().alarms().stream().map(Alarm::name).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"my project", "machine", "2nd", "Überdruck", "---"})
  void aNewPlantAndItsSpecificationAreValidUnderAnyName(String title) {
    assertEquals(List.of("MachineFail"), alarms(drafted(Drafts.plant(title))));
  }

  @Test
  void aSpecificationWithNoPlantIsValid() {
    assertEquals(List.of(), new Desk().with("a.aslk", Drafts.requirements()).problems());
  }

  @Test
  void anAlarmHidesNoNameOfThePlant() {
    Desk desk = drafted("plant P { fault Leak, leak, `next`  on Leak, leak, `next` }");
    assertEquals(List.of("LeakAlarm", "LeakAlarm2", "Next"), alarms(desk));
  }

  @Test
  void aPlantWithNoFaultGetsNoAlarm() {
    assertEquals(List.of(), alarms(drafted("plant P { observable a  on a }")));
  }
}

package org.fdistudio.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fdistudio.lang.edit.BodyEdit;
import org.fdistudio.lang.edit.ElementEdit;
import org.fdistudio.lang.text.Edit;
import org.fdistudio.model.Event;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a diagram's tools do to the text. */
class DiagramEditsTest {
  private static final String LAMP =
      """
    // A lamp.
    component Bulb(powered: bool) {
      fault burn, crack // both for good
      sensor lit = powered and Good
      initial state Good { on burn -> Burnt  on crack -> Cracked } // as new
      state Burnt
      state Cracked {
        // rarely
        on burn -> Burnt
      }
    }

    plant Lamp {
      observable wait
      var n: 0..3 = 0
      on wait when n < 3 // not for ever
        do n := n + 1
      instance bulb = Bulb(true)
    }
    """;
  private static final Path FILE = Desk.path("lamp.plant");

  private final Desk desk = new Desk();

  @Test
  void buildsTheLightBulbFromAnEmptyComponent() {
    desk.with(FILE, "component Bulb {}\n");
    apply(component("Bulb").addState("Good"));
    apply(component("Bulb").addState("Burnt"));
    apply(
        component("Bulb")
            .addTransition(
                Optional.of("Good"), declared("burn", Event.Kind.FAULT), Optional.of("Burnt")));
    apply(plant().addInstance("switch = Switch"));
    apply(plant().addInstance("bulb = Bulb"));
    apply(component("Bulb").addParameter("powered: bool"));
    apply(component("Bulb").addSensor("lit = powered and Good"));
    apply(component("Switch").addState("Off"));
    apply(component("Switch").addState("On"));
    apply(
        component("Switch")
            .addTransition(
                Optional.of("Off"), declared("press", Event.Kind.OBSERVABLE), Optional.of("On")));
    apply(
        component("Switch")
            .addTransition(
                Optional.of("On"),
                new BodyEdit.Trigger("press", Optional.empty()),
                Optional.of("Off")));
    apply(at("instance bulb").relabel("Bulb(switch.On)"));
    assertEquals(
        """
      component Bulb(powered: bool) {
        fault burn
        sensor lit = powered and Good
        initial state Good { on burn -> Burnt }
        state Burnt
      }

      component Switch {
        observable press
        initial state Off { on press -> On }
        state On { on press -> Off }
      }

      plant Lamp {
        observable wait
        on wait
        instance switch = Switch
        instance bulb = Bulb(switch.On)
      }
      """,
        apply(
            plant()
                .addTransition(
                    Optional.empty(), declared("wait", Event.Kind.OBSERVABLE), Optional.empty())));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void additionsKeepCommentsAndLineEnds(String end) {
    desk.with(FILE, LAMP.replace("\n", end));
    assertEquals(
        LAMP.replace("good\n", "good\n  fault `short circuit`\n")
            .replace(
                "-> Burnt\n  }\n",
                "-> Burnt\n    on `short circuit` -> `Short circuit`\n  }\n  state `Short circuit`\n")
            .replace("\n", end),
        apply(component("Bulb").addFault("short circuit", Optional.of("Cracked"))));
  }

  @Test
  void faultOfABodyWithNoStatesBringsBoth() {
    desk.with(FILE, "plant P { }");
    assertEquals(
        "plant P {\n  fault leak\n  initial state Nominal { on leak -> Leak }\n  state Leak\n}",
        apply(plant().addFault("leak", Optional.empty())));
  }

  @Test
  void additionNeverGoesIntoAComment() {
    desk.with(FILE, "plant P {\n  initial state A /* one\n  two */\n}");
    assertEquals(
        "plant P {\n  initial state A  state B /* one\n  two */\n}", apply(plant().addState("B")));
  }

  @Test
  void instancesGetArgumentsThatFit() {
    desk.with(FILE, "enum E { A, B }\ncomponent C(event go, n: int, e: E) { on go }\nplant P {}");
    assertEquals(List.of("C(go, 1, E.A)"), plant().components());
    apply(plant().addInstance("c = " + plant().components().get(0)));
    assertTrue(
        apply(component("C").addParameter("event stop"))
            .endsWith("{\n  hidden go\n  hidden stop\n  instance c = C(go, 1, E.A, stop)\n}"));
    assertEquals(List.of("go", "stop"), component("C").events());
  }

  @Test
  void deletingAStateTakesTheWaysIntoIt() {
    desk.with(FILE, LAMP);
    assertEquals(
        LAMP.replace("on burn -> Burnt  ", "")
            .replace("  state Burnt\n", "")
            .replace("    on burn -> Burnt\n", ""),
        apply(at("state Burnt").delete()));
  }

  @Test
  void deletingTheInitialStateMakesTheNextOneInitial() {
    desk.with(
        FILE, "plant P {\n  hidden a\n  initial state A // first\n  state B { on a -> A }\n}");
    assertEquals(
        "plant P {\n  hidden a\n  // first\n  initial state B\n}",
        apply(at("initial state A").delete()));
  }

  @Test
  void deletingAnEventTakesItsTransitions() {
    desk.with(FILE, LAMP);
    assertEquals(
        LAMP.replace("burn, crack", "burn").replace("  on crack -> Cracked", ""),
        apply(at("crack //").delete()));
    desk.with(FILE, "plant P { hidden a, b, c  urgent a  on a, b  on c, a }");
    assertEquals("plant P { hidden b, c  on b  on c }", apply(at("a, b, c").delete()));
  }

  @Test
  void initialMarkMovesOrIsAdded() {
    desk.with(FILE, LAMP);
    String both = LAMP.replace("state Burnt", "initial state Burnt");
    assertEquals(both, apply(at("state Burnt").toggleInitial()));
    assertEquals(
        both.replace("initial state Good", "state Good"),
        apply(at("initial state Burnt").makeInitial()));
    refuses("has no initial state", () -> at("initial state Burnt").toggleInitial());
  }

  @Test
  void relabellingTouchesOnlyWhatChanges() {
    desk.with(FILE, LAMP);
    assertEquals("wait when n < 3 do n := n + 1", at("on wait").label());
    assertEquals("burn", at("on burn").label());
    assertEquals("0..3 = 0", at("var n").label());
    assertEquals(Map.of(), at("on wait").relabel("wait when n<3 do n:=n+1"));
    assertEquals(
        LAMP.replace("n + 1", "3"), apply(at("on wait").relabel("wait when n < 3 do n := 3")));
    assertTrue(
        apply(at("on burn").relabel("burn when powered"))
            .contains("{ on burn when powered -> Burnt  on"));
    refuses("A comment stands", () -> at("on wait").relabel("wait"));
  }

  @Test
  void renamingReachesTheSpecification() {
    desk.with("spec.aslk", "import \"lamp.plant\"\nalarm A = FiniteDel(bulb.crack)")
        .with(FILE, LAMP);
    assertEquals(Set.of(FILE, Desk.path("spec.aslk")), at("crack //").rename("snap").keySet());
    refuses("spec.aslk, line 2", () -> at("crack //").delete());
  }

  @Test
  void whatWouldBreakTheModelIsRefused() {
    desk.with(FILE, LAMP);
    refuses("lamp.plant, line 4", () -> at("initial state Good").delete());
    refuses("That would be an error", () -> component("Bulb").addState("Burnt"));
    refuses("That would be an error", () -> component("Bulb").addInstance("inner = Bulb(true)"));
    refuses("That would be an error", () -> at("on burn").relabel("burn when 3"));
    refuses("A name is one line", () -> component("Bulb").addState(" "));
    refuses("cannot stand here", () -> at("on burn").relabel("burn // later"));
    refuses("cannot stand here", () -> plant().addSensor("s = true } component X {"));
    refuses("cannot start another", () -> at("on burn").relabel("burn on crack"));
    refuses(
        "one declaration at a time",
        () -> plant().addVariable("a: bool = true  var b: bool = true"));
    refuses("not declared in a plant file", () -> component("Imported").addState("S"));
  }

  @Test
  void nothingIsEditedPastASyntaxError() {
    desk.with(FILE, LAMP + "component {");
    refuses("First mend the syntax error in lamp.plant, line 20", this::plant);
    refuses("First mend the syntax error", () -> at("state Burnt"));
  }

  @Test
  void aPartOfTheLibraryIsNotEdited() {
    desk.with(FILE, "import \"fdi:actuators.plant\"\n");
    refuses("from the library", () -> component("Relay").addState("Welded"));
    refuses("from the library", () -> ElementEdit.ofComponent(desk.document(), "Valve").delete());
  }

  private static void refuses(String reason, Executable edit) {
    String message = assertThrows(InputException.class, edit).getMessage();
    assertTrue(message.contains(reason), message);
  }

  private static BodyEdit.Trigger declared(String name, Event.Kind kind) {
    return new BodyEdit.Trigger(name, Optional.of(kind));
  }

  private BodyEdit plant() {
    return BodyEdit.ofPlant(desk.document());
  }

  private BodyEdit component(String name) {
    return BodyEdit.ofComponent(desk.document(), name);
  }

  private ElementEdit at(String start) {
    return ElementEdit.at(
        desk.workspace(),
        new Source(FILE.toString(), 1, 1, desk.document().text().indexOf(start), 0));
  }

  private String apply(Map<Path, List<Edit>> edits) {
    assertEquals(Set.of(FILE), edits.keySet());
    return desk.apply(edits.get(FILE));
  }
}

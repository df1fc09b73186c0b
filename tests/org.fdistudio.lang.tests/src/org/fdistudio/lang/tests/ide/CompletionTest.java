package org.fdistudio.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.fdistudio.lang.ide.Completion;
import org.fdistudio.lang.ide.Document;
import org.fdistudio.lang.ide.Occurrence;
import org.fdistudio.lang.ide.Proposal;
import org.fdistudio.lang.ide.Style;
import org.fdistudio.lang.ide.Symbol;
import org.fdistudio.lang.ide.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CompletionTest {
  private static List<String> labels(Desk desk, Predicate<Style> wanted) {
    return Completion.at(desk.document(), desk.caret()).stream()
        .filter(proposal -> wanted.test(proposal.style()))
        .map(Proposal::label)
        .toList();
  }

  private static List<String> all(Desk desk) {
    return labels(desk, style -> true);
  }

  private static List<String> names(Desk desk) {
    return labels(desk, style -> style != Style.KEYWORD && style != Style.TEMPLATE);
  }

  private static Proposal proposal(Desk desk, String label) {
    return Completion.at(desk.document(), desk.caret()).stream()
        .filter(proposal -> proposal.label().equals(label))
        .findFirst()
        .orElseThrow();
  }

  private static List<String> fields(Proposal proposal) {
    return proposal.fields().stream().map(field -> field.in(proposal.edit().text())).toList();
  }

  @Test
  void aClosingQuoteEndsTheProposalOfAFile() {
    Proposal file =
        proposal(
            new Desk().with(Desk.example("light-bulb/a.aslk"), "import \"mod|"), "model.plant");
    assertTrue(Completion.fits(file, "model.plant"));
    assertFalse(Completion.fits(file, "model.plant\""));
  }

  @ParameterizedTest
  @CsvSource({
    "a.|,true",
    "a.b|,true",
    "import \"m.p|\",true",
    "import \"m.p\"|,false",
    "import \"m.p\" |,false",
    "a.b |,false",
    "a.b)|,false",
    "0..|,false",
    "// a.|,false",
    "alarm A \"a.|\",false"
  })
  void proposalsComeUnaskedOnlyInAPathOrAnImport(String text, boolean invited) {
    assertEquals(invited, Completion.isInvited(text.replace("|", ""), text.indexOf('|')));
  }

  @Test
  void theTemplatesOfAComponentAndAPlantMakeAModelThatLoads() {
    Desk desk = new Desk().with("a.plant", "// A lamp.\r\ncomp|");
    Proposal component = proposal(desk, "component Name { ... }");
    assertEquals(List.of(1, 3, 2, 1, 2), component.fieldGroups().stream().map(List::size).toList());
    String text = desk.apply(List.of(component.edit())).replace("Name", "Component");
    assertFalse(text.replace("\r\n", "").contains("\n"), "it takes the file's line ends");
    desk.with("a.plant", text + "\r\npl|");
    desk.apply(List.of(proposal(desk, "plant Name { ... }").edit()));
    assertEquals(List.of(), desk.problems());
    assertEquals(1, desk.load().alarms().size());
  }

  @Test
  void offersOnlyEventsAfterOn() {
    assertEquals(
        List.of("leak", "tick"), all(Desk.plant("state Leaking", "state Leaking { on | }")));
    assertEquals(
        List.of("tick", "start", "tank"), all(Desk.plant("on start do speed := Fast", "on |")));
  }

  @Test
  void offersOwnStatesAndVariablesAsTargets() {
    assertEquals(List.of("Sound", "Leaking"), all(Desk.plant("-> Leaking", "-> |")));
    assertEquals(List.of("speed"), all(Desk.plant("do speed := Fast", "do |")));
  }

  @Test
  void followsPathsIntoInstances() {
    assertEquals(
        List.of("leak", "level", "Leaking"),
        all(Desk.specification("alarm A = FiniteDel(tank.le|")));
    assertEquals(List.of("leak", "tick"), all(Desk.specification("fault tank.|")));
  }

  @Test
  void offersTheLiteralsOfTheRightEnumeration() {
    assertEquals(
        List.of("Slow", "Fast", "Speed.Off"),
        labels(Desk.plant(":= Fast", ":= |"), Style.LITERAL::equals));
    assertEquals(
        List.of("Low", "High"),
        labels(Desk.specification("condition c = tank.level == |"), Style.LITERAL::equals));
  }

  @Test
  void offersOnlyIntegersInASum() {
    assertEquals(
        List.of(
            "volume",
            "CAPACITY",
            "count(i in first..last: condition)",
            "sum(i in first..last: value)",
            "abs",
            "count",
            "max",
            "min",
            "sum"),
        all(Desk.plant("+ 1", "+ |")));
  }

  @Test
  void offersEnumerationsAsTypes() {
    assertEquals(List.of("Speed"), names(Desk.plant("Speed = Slow", "Sp|")));
  }

  @Test
  void offersTheKeywordsOfThePlace() {
    assertEquals(List.of("do", "on", "when"), all(Desk.plant("on leak -> Leaking", "on leak |")));
    assertEquals(List.of("excludes", "implies", "possible"), all(Desk.specification("expect A |")));
    assertEquals(
        List.of("property", "proposition"),
        all(Desk.specification("assume at most 1 fault\npro|")));
  }

  @Test
  void isNotMisledByAnErrorFurtherUp() {
    Desk desk = Desk.plant("hidden tick", "def broken = (1 +\n hidden tick\n on st|");
    assertEquals(List.of("start"), all(desk));
  }

  @Test
  void offersPatternsAndComponentsWithFieldsToFillIn() {
    Proposal pattern = proposal(Desk.specification("alarm A = Bo|"), "BoundDel(condition, delay)");
    assertEquals(List.of("condition", "delay"), fields(pattern));
    Proposal component = proposal(Desk.plant("Tank(tick, speed == Fast)", "|"), "Tank");
    assertEquals("Tank(tick, filling)", component.edit().text());
    assertEquals(List.of("tick", "filling"), fields(component));
  }

  @Test
  void writesBackticks() {
    Desk desk = new Desk().with("a.plant", "plant P { observable `pump-start`  on pu| }");
    assertEquals(
        "plant P { observable `pump-start`  on `pump-start` }",
        desk.apply(List.of(proposal(desk, "`pump-start`").edit())));
  }

  @Test
  void offersFilesAfterImport() {
    Path file = Desk.example("pump-valve/new.aslk");
    assertEquals(
        List.of("automata.aslk", "automata/controller.fsm", "automata/valve.fsm"),
        all(new Desk().with(file, "import \"auto|")));
    assertEquals(
        List.of("../watchdog/model.plant"),
        all(new Desk().with(file, "import \"../watchdog/m|\"")));
    Desk desk = new Desk().with(file, "import hy|");
    assertEquals(
        "import \"hydraulics.plant\"",
        desk.apply(List.of(proposal(desk, "hydraulics.plant").edit())));
  }

  @Test
  void knowsTheNamesOfAutomata() {
    Desk desk =
        new Desk()
            .with(
                Desk.example("pump-valve/new.aslk"),
                "import \"automata/valve.fsm\" condition c = valve.St|");
    assertEquals(List.of("StuckClosed", "StuckOpen"), all(desk));
  }

  @Test
  void offersNothingInCommentsOrForANewName() {
    assertEquals(List.of(), all(Desk.plant("a crack", "a |")));
    assertEquals(List.of(), all(Desk.plant("observable start", "observable |")));
  }

  @ParameterizedTest
  @MethodSource("org.fdistudio.lang.tests.ide.Desk#examples")
  void offersEveryNameThatAnExampleUses(Path file) {
    Document document = new Workspace(Map.of(), List::of).document(file);
    Set<Symbol> asked = new HashSet<>();
    for (Occurrence name : document.occurrences()) {
      if (!name.declares() && asked.add(name.symbol())) {
        List<Proposal> proposals = Completion.at(document, name.span().start() + 1);
        assertTrue(
            proposals.stream().anyMatch(p -> p.label().equals(name.span().in(document.text()))),
            () -> name + " is not among " + proposals);
      }
    }
  }
}

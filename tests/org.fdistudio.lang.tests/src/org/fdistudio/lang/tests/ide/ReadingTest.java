package org.fdistudio.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fdistudio.lang.ide.Description;
import org.fdistudio.lang.ide.Document;
import org.fdistudio.lang.ide.Highlighting;
import org.fdistudio.lang.ide.Navigation;
import org.fdistudio.lang.ide.Occurrence;
import org.fdistudio.lang.ide.Outline;
import org.fdistudio.lang.ide.Style;
import org.fdistudio.lang.text.Token;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Requirements;
import org.fdistudio.model.Source;
import org.junit.jupiter.api.Test;

/** Highlighting, hover, outline and navigation. */
class ReadingTest {
  private static Map<String, Style> styles(Document document) {
    Map<String, Style> styles = new HashMap<>();
    Highlighting.semantic(document)
        .forEach(run -> styles.put(run.span().in(document.text()), run.style()));
    return styles;
  }

  private static Description hover(Desk desk) {
    return Description.at(
            desk.document(), desk.caret(), (problem, alarm) -> Optional.of("on " + alarm.name()))
        .orElseThrow();
  }

  private static Source definition(Desk desk) {
    Document document = desk.document();
    return Navigation.definition(
            document.file(), document.tokens(), document.occurrences(), desk.caret())
        .orElseThrow()
        .target();
  }

  @Test
  void stylesNamesByWhatTheyAre() {
    Map<String, Style> styles =
        styles(
            Desk.specification(
                    "condition trace = start or tick or tank.leak or tank.Leaking or tank.level == Low\n"
                        + "alarm A \"R1\" = BoundDel(trace, CAPACITY) maximal // why")
                .document());
    Map.of(
            "start", Style.OBSERVABLE,
            "tick", Style.HIDDEN,
            "leak", Style.FAULT,
            "Leaking", Style.STATE,
            "level", Style.SENSOR,
            "CAPACITY", Style.CONSTANT,
            "trace", Style.DEFINITION,
            "maximal", Style.KEYWORD,
            "\"R1\"", Style.STRING,
            "// why", Style.COMMENT)
        .forEach((text, style) -> assertEquals(style, styles.get(text), text));
  }

  @Test
  void stylesTheMarkedEventsOfAutomataAsFaults() {
    Document document = new Desk().workspace().document(Desk.example("pump-valve/automata.aslk"));
    assertEquals(Style.FAULT, styles(document).get("stuck_open"));
  }

  @Test
  void knowsEachLanguagesOwnKeywords() {
    List<Token> tokens = Token.scan("always");
    assertEquals(List.of(), Highlighting.lexical(Desk.path("a.plant"), tokens));
    assertEquals(1, Highlighting.lexical(Desk.path("a.aslk"), tokens).size());
  }

  @Test
  void hoverGivesKindTypeValueAndComment() {
    assertEquals(
        "constant CAPACITY: int = 2 * 3 = 6\n\nThe most that the tank holds.",
        hover(Desk.plant("min(CAPACITY", "min(CAP|ACITY")).toString());
    assertEquals(
        "variable volume: 0..CAPACITY = 0",
        hover(Desk.plant("if volume", "if vol|ume")).toString());
    assertEquals(
        "fault leak\n\na crack in the wall\n\nDeclared in model.plant.",
        hover(Desk.specification("condition c = tank.le|ak")).toString());
  }

  @Test
  void hoverOnAnAlarmGivesItsRequirementAndVerdict() {
    Desk desk = Desk.specification("alarm So|on[i in 1..2] \"R7\" = BoundDel(tank.leak, i)");
    Problem problem = desk.load();
    assertEquals(
        List.of(
            "R7",
            Requirements.inWords(problem.plant(), problem.alarms().get(0)),
            "Verdict: on Soon[1]",
            Requirements.inWords(problem.plant(), problem.alarms().get(1)),
            "Verdict: on Soon[2]"),
        hover(desk).paragraphs());
  }

  @Test
  void outlinesTheDeclarations() {
    List<Outline> outline = Outline.of(new Desk().with("a.plant", Desk.PLANT).document());
    assertEquals(
        List.of("CAPACITY", "Level", "Speed", "Power", "Tank", "Works"),
        outline.stream().map(Outline::name).toList());
    assertEquals(
        List.of("tick ", "start ", "speed Speed", "tank Tank"),
        outline.get(5).children().stream()
            .map(entry -> entry.name() + " " + entry.detail())
            .toList());
  }

  @Test
  void goesToDeclarationsInOtherFiles() {
    Source leak = definition(Desk.specification("condition c = tank.le|ak"));
    assertEquals(
        new Source(Desk.path("model.plant").toString(), 8, 9, Desk.PLANT.indexOf("leak"), 4), leak);
    Path file = Desk.example("pump-valve/new.aslk");
    String valve = Desk.example("pump-valve/automata/valve.fsm").toString();
    assertEquals(
        Source.ofFile(valve), definition(new Desk().with(file, "import \"automata/val|ve.fsm\"")));
    Source state =
        definition(
            new Desk().with(file, "import \"automata/valve.fsm\" condition c = valve.Op|en"));
    assertEquals(valve + ":8", state.file() + ":" + state.line());
  }

  @Test
  void findsReferencesInImportersButNotTheSameNameElsewhere() {
    Desk desk =
        Desk.specification("assume always eventually tick")
            .with("other.plant", "plant Other { hidden tick  on tick }")
            .with("model.plant", Desk.PLANT.replace("hidden tick", "hidden ti|ck"));
    Map<Path, Integer> counts = new HashMap<>();
    Navigation.references(desk.document(), desk.caret())
        .forEach((file, found) -> counts.put(file, found.size()));
    assertEquals(Map.of(Desk.path("model.plant"), 2, Desk.path("spec.aslk"), 1), counts);
  }

  @Test
  void marksTheOccurrencesOfOneDeclaration() {
    Desk desk = Desk.plant("on tick", "on ti|ck");
    assertEquals(
        List.of(Desk.PLANT.indexOf("tick"), Desk.PLANT.indexOf("tick when")),
        Occurrence.sameAs(desk.document().occurrences(), desk.caret()).stream()
            .map(name -> name.span().start())
            .toList());
  }
}

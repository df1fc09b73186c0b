package org.fdistudio.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fdistudio.lang.Formatter;
import org.fdistudio.lang.edit.BodyEdit;
import org.fdistudio.lang.edit.ElementEdit;
import org.fdistudio.lang.edit.Fix;
import org.fdistudio.lang.edit.QuickFixes;
import org.fdistudio.lang.edit.Rename;
import org.fdistudio.lang.ide.Completion;
import org.fdistudio.lang.ide.Description;
import org.fdistudio.lang.ide.Document;
import org.fdistudio.lang.ide.Highlighting;
import org.fdistudio.lang.ide.Outline;
import org.fdistudio.lang.ide.Proposal;
import org.fdistudio.lang.ide.Style;
import org.fdistudio.lang.text.Edit;
import org.fdistudio.lang.text.Span;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The editors' services on arrays, parameters, monitors and the lines of a real specification. */
class ArrayServicesTest {
  static final String PLANT =
      """
      const N = 2
      def clamp(x: int, top: int) = max(0, min(top, x))

      component Relay(event toggle) {
        fault stick "welded" rate 2.5e-6, dead = Stuck
        sensor closed = not Stuck
        initial state Free { on toggle  on stick -> Stuck }
        state Stuck
      }

      plant Feeder {
        observable go[i in 1..N], tick
        instance relay[i in 1..N] = Relay(go[i])
        var used[i in 1..N]: 0..1 = 0
        on go[i in 1..N] do used[i] := clamp(count(j in 1..N: relay[j].closed), 1)
        on tick
      }

      diagnoser Limit {
        monitor low[i in 1..N] = not relay[i].closed for 3 samples of tick latched
        alarm Iso[relay[1].stick] = low[1]
      }
      """;
  static final String SPECIFICATION =
      """
      import "model.plant" with N = 3
      clock tick = 1.0e-3 s
      fault worn "all used" rate 1E5 = all(i in 1..N: used[i] > 0), relay[1].stick rate 1
      assume at most 1 fault of relay[i in 1..2]
      candidate used[i in 1..N] cost i
      calibrate used[1] "U" = 0 < -0.5 < 1 hysteresis 0.1
      condition after(a: bool, event b) = b and once a
      alarm Iso[f in faults] = FiniteDel(f) while after(true, tick) trace
      recovery Reset "try again" = go[1], go[2] when Iso[worn] within 2 tick
      feared Dark "no light" = not relay[N].closed
      """;

  private static Desk plant(String part, String replacement) {
    assertTrue(PLANT.contains(part), part);
    return new Desk().with("model.plant", PLANT.replaceFirst(Pattern.quote(part), replacement));
  }

  private static Desk specification(String text) {
    return new Desk().with("model.plant", PLANT).with("spec.aslk", text);
  }

  /** Puts the caret at the | of a part of either file. */
  private static Desk at(String part) {
    String plain = part.replace("|", "");
    return PLANT.contains(plain)
        ? plant(plain, part)
        : specification(SPECIFICATION.replaceFirst(Pattern.quote(plain), part));
  }

  private static List<Proposal> names(Desk desk) {
    return Completion.at(desk.document(), desk.caret()).stream()
        .filter(proposal -> proposal.style() != Style.KEYWORD && proposal.style() != Style.TEMPLATE)
        .toList();
  }

  @Test
  void bothTextsAreValidAndFormatted() {
    assertEquals(List.of(), specification(SPECIFICATION).problems());
    for (var file : Map.of("a.plant", PLANT, "a.aslk", SPECIFICATION).entrySet()) {
      String loose = file.getValue().replaceAll("[\\[\\](),:]|\\.\\.", " $0 ").replace(" = ", "=");
      assertEquals(file.getValue(), Formatter.format(Desk.path(file.getKey()), loose));
    }
  }

  @Test
  void aDecimalIsOneNumberAndASoftWordIsAKeywordOnlyWhereItIsOne() {
    Document document = specification(SPECIFICATION + "condition cost = max(1, 2) > 0").document();
    List<String> runs =
        Highlighting.semantic(document).stream()
            .map(run -> run.span().in(document.text()) + " " + run.style())
            .toList();
    for (String run :
        List.of(
            "1.0e-3 NUMBER",
            "1E5 NUMBER",
            "0.5 NUMBER",
            "cost KEYWORD",
            "cost DEFINITION",
            "max KEYWORD",
            "worn FAULT",
            "f FAULT",
            "relay INSTANCE",
            "i CONSTANT")) {
      assertTrue(runs.contains(run), () -> run + " in " + runs);
    }
    assertFalse(Completion.isInvited("rate 2.", 7));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          not rel|ay[i] ¦ instance relay[i in 1..N]: Relay(go[i])
          := cl|amp ¦ def clamp(x: int, top: int): int = max(0, min(top, x))
          used[|i] := ¦ index i: 1..N
          on st|ick ¦ fault stick / welded / Declared rate: 2.5e-6 per hour.
          de|ad = ¦ fault with a condition dead = Stuck
          = l|ow[1] ¦ monitor low[i in 1..N] = not relay[i].closed for 3 samples of tick latched
          Iso[wo|rn] ¦ fault with a condition worn = all(i in 1..N: used[i] > 0) / all used / Declared rate: 1E5 per hour.
          fault wo|rn ¦ fault with a condition worn = all(i in 1..N: used[i] > 0) / all used / Declared rate: 1E5 per hour.
          with |N ¦ constant N: int = 2 / Here a 'with' makes it 3. / Declared in model.plant.
          Res|et ¦ recovery rule Reset = go[1], go[2] when Iso[worn] within 2 tick / try again
          Da|rk ¦ feared event Dark = not relay[N].closed / no light
          """)
  void hoverSaysWhatANameIs(String place, String expected) {
    Desk desk = at(place);
    Description hover =
        Description.at(desk.document(), desk.caret(), (problem, alarm) -> Optional.empty())
            .orElseThrow();
    assertEquals(expected, hover.toString().replace("\n\n", " / "));
  }

  @Test
  void theOutlineShowsRangesAndParameters() {
    assertEquals(
        List.of("worn", "after(a: bool, event b)", "Iso[f in faults]", "Reset", "Dark"),
        Outline.of(specification(SPECIFICATION).document()).stream().map(Outline::name).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          import "model.plant" with | ¦ N
          import "model.plant" clock | ¦ go[i] tick relay[i]
          import "model.plant" hide relay[i in 1..2].| ¦ stick closed toggle
          import "model.plant" assume at most 1 fault of | ¦ relay[i]
          import "model.plant" assume at most 1 fault of relay[1].| ¦ stick dead
          import "model.plant" calibrate | ¦ relay[i] used[i]
          import "model.plant" const K = cl| ¦ clamp(x, top)
          import "model.plant" const K = 1 + sum(index in 1..2: in| ¦ index
          import "model.plant" alarm A[first in faults] = FiniteDel(fi| ¦ first
          import "model.plant" alarm Iso[f in faults] = FiniteDel(f) recovery R = tick when Is| ¦ Iso[f]
          import "model.plant" alarm Iso[f in faults] = FiniteDel(f) expect Iso[relay[1].s| ¦ stick
          """)
  void completionWritesIndicesAndArguments(String text, String expected) {
    assertEquals(
        expected,
        names(specification(text)).stream()
            .map(proposal -> proposal.edit().text())
            .collect(Collectors.joining(" ")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          a.aslk ¦ alarm A = FiniteDel(x) | ¦ while ¦ true
          a.aslk ¦ alarm A[f in | ¦ faults ¦ true
          a.plant ¦ plant P { var x[i in | ¦ faults ¦ false
          a.aslk ¦ alarm A = FiniteDel(x, 1 clock) | ¦ trace ¦ true
          a.aslk ¦ calibrate x = scale 1.5 | ¦ offset ¦ true
          a.aslk ¦ | ¦ recovery Name = command when Alarm ¦ true
          a.aslk ¦ | ¦ cost ¦ false
          a.plant ¦ diagnoser D { monitor m = x for 3 | ¦ latched ¦ true
          a.plant ¦ plant P { | ¦ monitor ¦ false
          a.plant ¦ const K = | ¦ sum(i in first..last: value) ¦ true
          """)
  void keywordsAndTemplatesAreOfferedInTheirPlaces(
      String file, String text, String label, boolean offered) {
    Desk desk = new Desk().with(file, text);
    assertEquals(
        offered,
        Completion.at(desk.document(), desk.caret()).stream()
            .anyMatch(proposal -> proposal.label().equals(label)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          instance rel|ay ¦ relay
          fault st|ick ¦ stick
          with |N ¦ N
          count(|j ¦ j
          fault wo|rn ¦ worn
          def cl|amp ¦ clamp
          monitor l|ow ¦ low
          """)
  void renameReachesEveryUseInBothFiles(String place, String name) {
    Desk desk =
        PLANT.contains(place.replace("|", ""))
            ? new Desk()
                .with("spec.aslk", SPECIFICATION)
                .with("model.plant", at(place).document().text())
            : at(place);
    Map<Path, List<Edit>> edits = Rename.edits(desk.document(), at(place).caret(), "other");
    for (Path file : desk.workspace().models()) {
      String before = desk.workspace().text(file);
      assertEquals(
          before.replaceAll("\\b" + name + "\\b", "other"),
          Edit.apply(before, edits.getOrDefault(file, List.of())));
    }
  }

  @Test
  void anIndexIsNotRenamedToANameThatItWouldHide() {
    Desk desk = plant("used[i] := clamp(", "used[|i] := clamp(");
    String message =
        assertThrows(
                InputException.class, () -> Rename.edits(desk.document(), desk.caret(), "clamp"))
            .getMessage();
    assertTrue(message.startsWith("That would"), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          on tick ¦ on tick, g|o ¦ Change to go[i in 1..N]
          on tick ¦ on tick when us|ed > 0 ¦ Change to used[1]
          , tick ¦ , tick, sp|are[k in 1..2] ¦ Let spare[k in 1..2] happen in every state
          """)
  void aQuickFixWritesAnIndex(String part, String replacement, String title) {
    Desk desk = plant(part, replacement);
    List<Fix> fixes = QuickFixes.at(desk.document(), new Span(desk.caret(), desk.caret()));
    assertEquals(List.of(title), fixes.stream().map(Fix::title).toList());
    desk.apply(fixes.get(0).edits());
    assertEquals(List.of(), desk.problems());
  }

  @Test
  void aDiagramEditsAnArrayAsAWholeAndDeletesNoElement() {
    Desk desk = new Desk().with("model.plant", PLANT);
    Function<String, ElementEdit> element =
        start ->
            ElementEdit.at(
                desk.workspace(),
                new Source(desk.document().file().toString(), 1, 1, PLANT.indexOf(start), 0));
    assertEquals("Relay(go[i])", element.apply("instance relay").label());
    assertEquals(
        "The type and the initial value of each used[i in 1..N]",
        element.apply("var used").labelForm());
    for (String start : List.of("instance relay", "var used", "go[i in 1..N], tick", "on go[")) {
      String message =
          assertThrows(InputException.class, element.apply(start)::delete).getMessage();
      assertTrue(message.contains("in the text"), message);
    }
    assertEquals(
        List.of("go[i in 1..N]", "tick", "relay[i in 1..N].stick"),
        BodyEdit.ofPlant(desk.document()).events());
    assertEquals(
        PLANT.replace("0..1 = 0", "0..N = i"),
        desk.apply(element.apply("var used").relabel("0..N = i").get(desk.document().file())));
  }
}

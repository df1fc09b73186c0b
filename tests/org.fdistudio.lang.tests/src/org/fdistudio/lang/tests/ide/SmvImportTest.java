package org.fdistudio.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.fdistudio.lang.edit.SpecificationDraft;
import org.fdistudio.lang.ide.Completion;
import org.fdistudio.lang.ide.Outline;
import org.fdistudio.lang.ide.Proposal;
import org.fdistudio.lang.ide.SmvText;
import org.fdistudio.lang.ide.Style;
import org.fdistudio.model.Calibration;
import org.fdistudio.model.ExprPrinter;
import org.fdistudio.model.Name;
import org.fdistudio.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a specification can say of an SMV model, and how the editors help with it. */
class SmvImportTest {
  private static final String MODEL =
      """
      MODULE unit(feed, owner)
      IVAR kick : boolean;
      VAR mode : {ok, dead}; out.flow : 0..2;
      DEFINE live := mode = ok & feed > 0; moved := next(mode) != mode;
      MODULE logic
      DEFINE high := 3;
      MODULE main
      VAR
        level : 0..3; stuck : boolean; x-1 : boolean;
        shown : {off, dead, ok}; dial : {2, off, 1};
        slot : array -1..0 of boolean; grid : array 0..1 of array 0..0 of 0..1;
        pump : unit(level, self); rules : logic;
      DEFINE bad := {dead, off};
      """;

  private static Desk desk(String lines) {
    return new Desk().with("m.smv", MODEL).with("spec.aslk", "import \"m.smv\"\n" + lines);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          pump                  @ pump.kick pump.mode pump.out.flow
          pump.out, pump.live   @ pump.out.flow pump.live
          pump.feed             @ level
          pump.owner.`x-1`      @ x-1
          slot, grid[1]         @ slot[-1] slot[0] grid[1][0]
          slot[i in 0..0]       @ slot[0]
          `grid[0]`[0]          @ grid[0][0]
          """)
  void anInstanceOrAnArrayStandsForAllBelowIt(String paths, String sensors) {
    assertEquals(
        sensors,
        desk("observe " + paths).load().view().sensors().stream()
            .map(sensor -> sensor.name().toString())
            .collect(Collectors.joining(" ")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          dead != shown                    @ shown != dead
          dial == 1                        @ dial == 1
          pump.mode == shown               @ pump.mode == ok and shown == ok or pump.mode == dead and shown == dead
          dial == level                    @ dial == 2 and level == 2 or dial == 1 and level == 1
          (if stuck then ok else off) == off @ (if stuck then ok else off) == off
          some(i in -1..0: slot[i])        @ `slot[-1]` or `slot[0]`
          """)
  void literalsAreComparedByName(String condition, String meaning) {
    Problem problem = desk("alarm A = FiniteDel(" + condition + ")").load();
    assertEquals(
        meaning, new ExprPrinter(problem.plant()).print(problem.alarms().get(0).condition()));
  }

  @Test
  void aFaultMayBeCalledAfterItsLiteralOrItsVariable() {
    Problem problem = desk("fault dead = pump.mode == dead  fault stuck = stuck").load();
    var printer = new ExprPrinter(problem.plant());
    assertEquals(
        List.of("pump.mode == dead", "stuck"),
        problem.plant().events().stream()
            .flatMap(event -> event.details().condition().stream())
            .map(printer::print)
            .toList());
  }

  @Test
  void aBandIsTheSensorsOwnValue() {
    Problem problem = desk("calibrate dial = 1 < 0.5 < off < 1.5 < 2").load();
    Calibration calibration = problem.instrumentation().calibrations().get(0);
    assertEquals(List.of(2, 1, 0), ((Calibration.Bands) calibration.conversion()).values());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '~',
      textBlock =
          """
          fault f = pump.mode == off      @ 'pump.mode' is never 'off'; its values are {ok, dead}
          fault f = shown == 1            @ but a value of an enumeration is needed
          fault f = dial > 1              @ but an integer is needed
          fault f = slot                  @ 'slot' is an array
          fault f = slot[1]               @ has no index 1; its indices are -1..0
          fault f = stuck[1]              @ is no array
          fault f = grid[0] == 1          @ as in `grid[0][0]`
          fault f = pump.moved            @ is a set or reads 'next'
          observe bad                     @ is a set or reads 'next'
          observe rules                   @ has no variable below it
          observe pump.mod                @ did you mean 'mode'
          calibrate shown = ok < 1 < 3    @ but a value of an enumeration is needed
          """)
  void aMistakeIsNamed(String line, String words) {
    List<String> problems = desk(line).problems();
    assertEquals(1, problems.size(), problems::toString);
    assertTrue(problems.get(0).contains(words), problems.get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          observe pump.|                @ feed kick live mode moved out owner
          observe s|                    @ shown slot stuck
          fault f = pump.mode == |      @ dead ok
          """)
  void completionOffersTheModelsNames(String line, String names) {
    Desk desk = desk(line);
    boolean literals = line.contains("==");
    assertEquals(
        names,
        Completion.at(desk.document(), desk.caret()).stream()
            .filter(proposal -> literals == (proposal.style() == Style.LITERAL))
            .filter(proposal -> proposal.style() != Style.KEYWORD)
            .map(Proposal::label)
            .sorted()
            .collect(Collectors.joining(" ")));
  }

  @Test
  void aDraftIsValidWhateverIsTicked() {
    Desk desk = desk("");
    var draft =
        new SpecificationDraft(
            desk.workspace(), List.of(Desk.path("m.smv")), Desk.path("new.aslk"));
    assertEquals(List.of(), desk.with("new.aslk", draft.text()).problems());
    Set<Name> seen = Set.copyOf(draft.possiblySeen());
    assertEquals(List.of(), desk.with("new.aslk", draft.text(Set.of(), seen)).problems());
    desk.with("new.aslk", draft.text(Set.copyOf(draft.possibleFaults()), seen));
    assertEquals(List.of(), desk.problems());
    assertEquals(draft.possibleFaults().size(), desk.load().alarms().size());
  }

  @Test
  void theOutlineSurvivesAnError() {
    List<Outline> modules = new SmvText(MODEL.replace("IVAR kick", "IVAR (")).outline();
    assertEquals(List.of("unit", "logic", "main"), modules.stream().map(Outline::name).toList());
    assertEquals(
        List.of("feed", "owner", "mode", "out.flow", "live", "moved"),
        modules.get(0).children().stream().map(Outline::name).toList());
  }
}

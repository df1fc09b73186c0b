package org.fdistudio.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.fdistudio.lang.Loader;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Transition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnoserTest {
  private static DiagnoserProgram load(String view, String members) {
    Map<Path, String> texts =
        new HashMap<>(Texts.overDoor(Texts.SPEC, view + " alarm A[i in 0..0] = FiniteDel(rust)"));
    texts.putAll(Texts.overDoor(Texts.DIAGNOSER, "diagnoser D { " + members + " }"));
    Loader loader = new Loader(texts);
    return loader.loadDiagnoser(
        Texts.DIAGNOSER, loader.load(List.of(Texts.SPEC), List.of(), List.of()));
  }

  @Test
  void isBoundToWhatTheSpecificationSees() {
    DiagnoserProgram diagnoser =
        load(
            "observe tick, hinge.worn",
            "var n: 0..N = 0  initial state S { on hinge.turn, _ when hinge.worn -> T }  state T  otherwise -> S  alarm A[00] = T clear S  alarm Extra = true");
    assertEquals(
        List.of(2, Event.NONE), diagnoser.transitions().stream().map(Transition::event).toList());
    assertEquals(new Expr.Reading(1), diagnoser.transitions().get(0).guard());
    assertEquals(OptionalInt.of(0), diagnoser.otherwise());
    assertEquals(Set.of("A[0]"), diagnoser.outputs().keySet());
    assertEquals(
        new Expr.InState(diagnoser.stateVariable(), 0), diagnoser.outputs().get("A[0]").clear());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          hide knock ¦ alarm A[0] = true  on knock ¦ not-seen
          hide stiff ¦ alarm A[0] = true  def d = stiff ¦ not-seen
          observe tick ¦ alarm A[0] = true  on rust ¦ not-seen
          observe tick ¦ alarm A[0] = true  on knock when hinge.worn ¦ not-seen
          observe tick ¦ alarm A[0] = true  on knock when Rusty ¦ not-seen
          observe tick ¦ def d = stiff  alarm A[0] = d ¦ not-seen
          observe tick ¦ alarm A[0] = true  var b: bool = stiff ¦ not-constant
          observe level ¦ alarm A[0] = true  on knock do level := Low ¦ foreign
          observe tick ¦ alarm A[0] = true  otherwise -> Rusty ¦ foreign
          observe tick ¦ alarm A[0] = true  otherwise stay  otherwise stay ¦ duplicate
          observe tick ¦ alarm A[0] = true  alarm A[0] = false ¦ duplicate
          observe tick ¦ alarm A = true ¦ missing-alarm
          """)
  void isRefused(String view, String members, String code) {
    InputException error = assertThrows(InputException.class, () -> load(view, members));
    assertEquals(List.of(code), error.diagnostics().stream().map(Diagnostic::code).toList());
  }

  @Test
  void onItsOwnMayUseWhateverASpecificationCouldObserve() {
    String text = "diagnoser D { on tick when hinge.worn and level == Low }";
    assertEquals(
        List.of(), Texts.diagnostics(Texts.DIAGNOSER, Texts.overDoor(Texts.DIAGNOSER, text)));
  }
}

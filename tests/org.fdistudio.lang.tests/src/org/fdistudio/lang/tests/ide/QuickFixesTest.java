package org.fdistudio.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.fdistudio.lang.edit.Fix;
import org.fdistudio.lang.edit.QuickFixes;
import org.fdistudio.lang.text.Span;
import org.junit.jupiter.api.Test;

class QuickFixesTest {
  private static List<Fix> fixes(Desk desk) {
    return QuickFixes.at(desk.document(), new Span(desk.caret(), desk.caret()));
  }

  /** Applies a fix, which must leave no problem and put some text in. */
  private static void assertMends(Desk desk, String title, String part) {
    List<Fix> fixes = fixes(desk);
    Fix fix =
        fixes.stream()
            .filter(one -> one.title().startsWith(title))
            .findFirst()
            .orElseThrow(() -> new AssertionError(desk.problems() + " has only " + fixes));
    String text = desk.apply(fix.edits());
    assertTrue(text.contains(part), text);
    assertEquals(List.of(), desk.problems());
  }

  @Test
  void changesToTheNearName() {
    assertMends(Desk.plant("-> Leaking", "-> Lea|kng"), "Change to Leaking", "-> Leaking");
    assertMends(
        Desk.specification("alarm A = FiniteDel(le|ak)"), "Change to tank.leak", "(tank.leak)");
  }

  @Test
  void looksAlongTheLine() {
    assertMends(Desk.plant("on leak -> Leaking", "|on leak -> Leakng"), "Change to", "-> Leaking");
  }

  @Test
  void declaresAMissingEventOrState() {
    assertMends(
        Desk.plant("state Leaking", "state Leaking { on bu|rst }"),
        "Declare burst as a fault",
        "in the wall\n  fault burst\n");
    assertMends(
        new Desk().with("a.plant", "plant P { on g|o }"),
        "Declare go as an observable",
        "{ observable go on go }");
    assertMends(
        Desk.plant("state Leaking", "state Leaking { on tick -> Em|pty }"),
        "Declare the state Empty",
        "}\n  state Empty\n");
  }

  @Test
  void putsAReservedWordInBackticks() {
    assertMends(
        Desk.plant("state Leaking", "state Leaking\n  state o|n"), "Change to `on`", "state `on`");
    assertMends(Desk.specification("condition ne|xt = start"), "Change to `next`", "`next` =");
  }

  @Test
  void writesTheLongFormOfALiteralWithTheRightEnumerationFirst() {
    assertMends(Desk.plant(":= Fast", ":= O|ff"), "Change to", ":= Speed.Off");
  }

  @Test
  void addsRises() {
    assertMends(
        Desk.specification("alarm A = BoundDel(tank.Lea|king, 2)"),
        "Count from",
        "(rises tank.Leaking, 2)");
  }

  @Test
  void addsParenthesesAfterAlways() {
    String text = "assume always sta|rt => eventually tick";
    assertMends(Desk.specification(text), "Put the whole", "always (start => eventually tick)");
    assertMends(Desk.specification(text), "Keep the meaning", "(always start) => eventually tick");
  }

  @Test
  void addsTheMissingImport() {
    assertMends(
        new Desk()
            .with("model.plant", Desk.PLANT)
            .with("a.aslk", "alarm A = FiniteDel(ta|nk.leak)"),
        "Import model.plant",
        "import \"model.plant\"\n\nalarm");
    assertMends(
        new Desk()
            .with("lib/parts.plant", "component Pump { observable go  on go }")
            .with("a.plant", "plant P { instance p = Pu|mp }"),
        "Import lib/parts.plant",
        "import \"lib/parts.plant\"");
  }

  @Test
  void changesToTheNearFile() {
    Desk desk = new Desk().with(Desk.example("light-bulb/new.aslk"), "import \"mo|del.plnt\"");
    assertMends(desk, "Change to", "import \"model.plant\"");
  }

  @Test
  void offersNothingWhereAllIsWell() {
    assertEquals(List.of(), fixes(Desk.plant("on leak", "on le|ak")));
  }
}

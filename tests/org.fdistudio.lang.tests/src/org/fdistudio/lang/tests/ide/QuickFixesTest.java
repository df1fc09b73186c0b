package org.fdistudio.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.fdistudio.lang.edit.Fix;
import org.fdistudio.lang.edit.QuickFixes;
import org.fdistudio.lang.text.Edit;
import org.fdistudio.lang.text.Span;
import org.fdistudio.lang.text.Token;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
  void importsAPartOfTheLibrary() {
    assertMends(
        new Desk().with("a.plant", "plant P { observable a, b instance k = Rel|ay(a, b, true) }"),
        "Import fdi:actuators.plant",
        "import \"fdi:actuators.plant\"");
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          hidden tick ¦ hidden tick|; ¦ Remove it ¦ hidden tick
          on start do ¦ on start when true|&&true do ¦ Change to 'and' ¦ when true and true do
          on start do ¦ on start when |!true do ¦ Change to 'not' ¦ when not true do
          on start do ¦ on start when true |& 1 != 2 && true do ¦ Mend all 2 ¦ true and 1 != 2 and true
          hidden tick ¦ hidden tick |# it's; hidden ¦ Change to // ¦ tick // it's; hidden
          hidden tick ¦ hidden|\u00A0tick ¦ Change to a plain space ¦ hidden tick
          2 * 3 ¦ 9 |– 3 ¦ Change to - ¦ 9 - 3
          2 * 3 ¦ 1 < 2 |? 6:(7) ¦ Change to if ¦ = if 1 < 2 then 6 else (7)
          2 * 3 ¦ min(2 * |if true then 3 else 4, 9) ¦ Put it in ¦ (if true then 3 else 4), 9)
          2 * 3 ¦ (2 * |3 ¦ Insert ) ¦ (2 * 3)
          speed := Fast ¦ speed |= Fast ¦ Change to := ¦ speed := Fast
          speed == Fast ¦ speed |= Fast ¦ Change to == ¦ speed == Fast
          Speed = Slow ¦ Speed = Slow def d |:= 1 ¦ Change to = ¦ def d = 1
          0..CAPACITY ¦ |int ¦ Change to 0..3 ¦ volume: 0..3 = 0
          0..CAPACITY ¦ 0|.6 ¦ Change to .. ¦ 0..6
          speed: Speed ¦ speed |Speed ¦ Insert : ¦ var speed: Speed
          initial state ¦ initial| ¦ Insert state ¦ initial state Sound
          sensor level ¦ sen|sr level ¦ Change to sensor ¦ sensor level
          enum Power ¦ enum Power|-2 ¦ Change to `Power-2` ¦ enum `Power-2` {
          enum Power ¦ enum Pow|ér ¦ Change to `Powér` ¦ enum `Powér` {
          enum Power ¦ enum |'a b' ¦ Change to `a b` ¦ enum `a b` {
          enum Power ¦ enum |`a-b ¦ Insert the closing ¦ enum `a-b` {
          // a crack ¦ |/* a crack ¦ Insert the closing ¦ in the wall */
          plant Works ¦ plant W {} plant Wo|rks ¦ Make Works a component ¦ component Works {
          initial state Sound ¦ state So|und ¦ Make Leaking the initial ¦ initial state Leaking
          hidden tick ¦ hidden tick, re|st ¦ Let rest happen ¦ on rest
          hidden tick ¦ hidden tick const c = tank.vo|lume ¦ Declare it with def ¦ def c =
          volume > 3 ¦ not 1 < vol|ume < 3 ¦ Join ¦ not (1 < volume and volume < 3)
          volume > 3 ¦ vol|ume - 1 ¦ Change to ¦ if volume - 1 != 0 then
          speed == Fast ¦ spe|ed ¦ Change to speed == Fast ¦ Tank(tick, speed == Fast)
          volume + 1 ¦ volume + fil|ling ¦ Change to ¦ + (if filling then 1 else 0)
          := Fast ¦ := a|ny 0..1 ¦ Change to any ¦ := any
          on tick when ¦ on tick, st|art when ¦ Pass start ¦ filling: bool, event start)
          when filling ¦ when spe|ed == Slow ¦ Pass speed ¦ speed == Fast, speed)
          """)
  void makesTheChangeThatAMessageNames(String right, String wrong, String title, String part) {
    assertMends(Desk.plant(right, wrong), title, part);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          alarm A = FiniteDel(tank.leak) maximal tr|ace ¦ Change to ¦ ) trace maximal
          alarm A |“it leaks” = FiniteDel(tank.leak) ¦ Change to ¦ A "it leaks" =
          alarm |‘A-1’ = FiniteDel(tank.leak) ¦ Change to ¦ alarm `A-1` =
          fault tank.leak |„it leaks“ rate 1e-6 ¦ Change to ¦ leak "it leaks" rate
          feared F |“it leaks” = tank.leak ¦ Change to ¦ F "it leaks" =
          fault tank.leak rate 1e|−6 ¦ Change to - ¦ rate 1e-6
          clock tick = 5 |µs ¦ Change to ¦ 5 `µs`
          alarm A |"it leaks = FiniteDel(tank.leak) ¦ Insert the closing ¦ A "it leaks" =
          alarm A = Finit|Del(tank.leak) ¦ Change to FiniteDel ¦ FiniteDel(
          alarm A = FiniteDel(ta|nk) ¦ Change to tank.leak ¦ (tank.leak)
          alarm A = Bound|Del(tank.leak) ¦ Add a delay ¦ (tank.leak, 3)
          alarm A = ExactDel(tank.leak, 2 ti|ck) ¦ Change to BoundDel ¦ BoundDel(
          assume once[|2] start ¦ Insert <= ¦ once[<=2]
          assume next[<=|2] start ¦ Remove <= ¦ next[2]
          """)
  void soItDoesInASpecification(String wrong, String title, String part) {
    assertMends(Desk.specification(wrong), title, part);
  }

  @Test
  void closesTheBlockThatIsLeftOpen() {
    assertMends(
        Desk.plant("Leaking }\n  state", "Leaking\n  sta|te"),
        "Insert the missing }",
        "-> Leaking }\n");
    assertMends(
        Desk.plant("1)\n}\n\nplant", "1)\n\npla|nt"), "Insert the missing }", "1)\n}\n\nplant");
    assertMends(Desk.plant("Fast)\n}", "Fast|)"), "Insert the missing }", "Fast)\n}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tank", "1 < 2 < 3", "?", "state"})
  void everyFixOfASlipChangesTheText(String slip) {
    String specification =
        "import \"model.plant\"\nalarm A[i in 0..1] = BoundDel(once[<=2 tick] tank.leak, i) trace";
    for (String right : List.of(Desk.PLANT, specification)) {
      for (Token token : Token.code(right)) {
        String text = Edit.apply(right, List.of(new Edit(token.span(), slip)));
        Desk desk =
            new Desk()
                .with("model.plant", Desk.PLANT)
                .with(right.equals(specification) ? "a.aslk" : "model.plant", text);
        for (Fix fix : QuickFixes.at(desk.document(), new Span(0, text.length()))) {
          assertNotEquals(text, Edit.apply(text, fix.edits()), fix.title());
        }
      }
    }
  }

  @Test
  void offersNothingWhereAllIsWell() {
    assertEquals(List.of(), fixes(Desk.plant("on leak", "on le|ak")));
  }
}

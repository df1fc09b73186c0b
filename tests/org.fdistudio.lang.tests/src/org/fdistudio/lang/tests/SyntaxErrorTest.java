package org.fdistudio.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.xtext.EcoreUtil2;
import org.fdistudio.lang.Languages;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.syntax.ModelResource;
import org.fdistudio.lang.text.Edit;
import org.fdistudio.lang.text.Token;
import org.fdistudio.model.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SyntaxErrorTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          plant P { var state: bool = false } ¦ reserved-word ¦ state ¦ write `state`
          plant P { observable a, on } ¦ reserved-word ¦ on ¦ write `on`
          plant P { on a -> initial } ¦ reserved-word ¦ initial ¦ write `initial`
          plant P { on a when x.state } ¦ reserved-word ¦ state ¦ write `state`
          plant P { on a do state := 1 } ¦ reserved-word ¦ state ¦ write `state`
          plant P { def d = a and sensor } ¦ reserved-word ¦ sensor ¦ write `sensor`
          plant P { var x: state = A } ¦ reserved-word ¦ state ¦ write `state`
          enum E { on, off } ¦ reserved-word ¦ on ¦ write `on`
          component C(on: bool) {} ¦ reserved-word ¦ on ¦ write `on`
          component C(event: bool) {} ¦ syntax ¦ : ¦ write `event`
          plant P { var x 0..3 = 0 } ¦ syntax ¦ 0 ¦ expected ':' after 'x', but found '0'
          plant P { var x: int = 0 } ¦ syntax ¦ int ¦ needs a range
          plant P { var x: Level on a } ¦ syntax ¦ on ¦ expected '='
          plant P { var x: 3 = 0 } ¦ syntax ¦ = ¦ expected '..'
          plant P { sensr s = 1 } ¦ syntax ¦ sensr ¦ did you mean 'sensor'?
          plant P { state S { on a wehn b } } ¦ syntax ¦ wehn ¦ did you mean 'when'?
          plant P { state S { var x: bool = true } } ¦ syntax ¦ var ¦ expected a transition
          plnat P {} ¦ syntax ¦ plnat ¦ did you mean 'plant'?
          plant P { initial S } ¦ syntax ¦ S ¦ expected 'state'
          plant P { def d := 1 } ¦ syntax ¦ := ¦ '=', not ':='
          plant P { on a do x = 1 } ¦ syntax ¦ = ¦ ':='
          plant P { on a when x = 1 } ¦ syntax ¦ = ¦ '=='
          plant P { on a when x && y } ¦ syntax ¦ && ¦ write 'and'
          plant P { on a when !y } ¦ syntax ¦ ! ¦ write 'not'
          plant P { observable a; } ¦ syntax ¦ ; ¦ leave it out
          plant P { observable\u00A0a } ¦ syntax ¦ \u00A0 ¦ only looks like a space
          plant P { observable a 😀 } ¦ syntax ¦ 😀 ¦ the character U+1F600 cannot
          plant P { observable 𠮷 } ¦ syntax ¦ 𠮷 ¦ in backticks
          plant P { observable a\u200B } ¦ syntax ¦ \u200B ¦ invisible
          plant P { fault f rate 2,5e-6 } ¦ syntax ¦ , ¦ a number has no comma
          const K = 1,000 ¦ syntax ¦ , ¦ a number has no comma
          plant P { fault f rate 2e−6 } ¦ syntax ¦ − ¦ write '-'
          const K = 1 ≤ 2 ¦ syntax ¦ ≤ ¦ write '<='
          const K = 3 – 1 ¦ syntax ¦ – ¦ write '-'
          import “m.plant” ¦ syntax ¦ “ ¦ plain double quotes
          plant P { observable café } ¦ syntax ¦ é ¦ backticks
          plant P { observable pump-start } ¦ syntax ¦ - ¦ backticks
          plant P { state 1 } ¦ syntax ¦ 1 ¦ backticks
          const K = 1.5 ¦ syntax ¦ . ¦ numbers are integers
          const K = 1 + if true then 1 else 2 ¦ syntax ¦ if ¦ parentheses
          const K = true == not false ¦ syntax ¦ not ¦ parentheses
          const K = if true then 1 ¦ syntax ¦ 1 ¦ expected 'else'
          const K = (1 + 2 ¦ syntax ¦ 2 ¦ expected ')'
          const K = 1 + ¦ syntax ¦ + ¦ expected an expression after '+', but found the end
          plant P { on a ¦ syntax ¦ a ¦ '}' is missing
          plant P {} } ¦ syntax ¦ } ¦ expected a declaration
          import model ¦ syntax ¦ model ¦ double quotes
          import "m.plant ¦ syntax ¦ " ¦ no closing quote
          plant `P {} ¦ syntax ¦ ` ¦ no closing backtick
          plant P {} /* the end ¦ syntax ¦ / ¦ no closing '*/'
          diagnoser D { otherwise } ¦ syntax ¦ } ¦ 'stay' or '->'
          """)
  void inPlant(String text, String code, String marked, String message) {
    Texts.expectOne(Texts.PLANT, Map.of(Texts.PLANT, text), code, marked, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          alarm next = FiniteDel(rust) ¦ reserved-word ¦ next ¦ write `next`
          alarm A = FiniteDel(hinge.next) ¦ reserved-word ¦ next ¦ write `next`
          alarm A = FiniteDel(next) ¦ syntax ¦ ) ¦ write `next`
          alarm A = FiniteDel(fault) ¦ reserved-word ¦ fault ¦ write `fault`
          alarm A = FinitDel(rust) ¦ syntax ¦ FinitDel ¦ did you mean 'FiniteDel'?
          alarm A = FiniteDel(rust) maximal trace ¦ syntax ¦ trace ¦ before 'maximal'
          alarm A = FiniteDel(rust) sytem ¦ syntax ¦ sytem ¦ did you mean 'system'?
          assume at most 2 ¦ syntax ¦ 2 ¦ 'fault' or 'faults'
          assume ¦ syntax ¦ assume ¦ expected an expression
          expect A ¦ syntax ¦ A ¦ 'possible', 'implies' or 'excludes'
          property p = rust == once rust ¦ syntax ¦ once ¦ parentheses
          """)
  void inSpecification(String lines, String code, String marked, String message) {
    Texts.expectOne(Texts.SPEC, Texts.overDoor(Texts.SPEC, lines), code, marked, message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sen",
        "sensr s = 1",
        "sensor",
        "on",
        "on a when",
        "def d = c.",
        "var x: 0..",
        "instance i ="
      })
  void halfTypedLineCostsNoOtherDeclaration(String line) {
    ModelResource file =
        Languages.files(Map.of())
            .open(
                Texts.PLANT,
                "plant P {\n  " + line + "\n  hidden next\n  hidden later\n}\nconst Last = 1");
    assertEquals(List.of(2), lines(file));
    assertTrue(names(file).endsWith(" next later Last"), names(file));
  }

  private static List<Integer> lines(ModelResource file) {
    return file.syntaxErrors().stream().map(error -> error.source().line()).toList();
  }

  private static String names(ModelResource file) {
    return EcoreUtil2.eAllOfType(file.root(), Declaration.class).stream()
        .map(Declaration::getName)
        .filter(Objects::nonNull)
        .collect(Collectors.joining(" "));
  }

  @Test
  void everyBrokenStatementIsReportedOnceAndTheRestIsKnown() {
    String text =
        """
        enum E { on, off }
        component A(event tick, n int) {
          observable go;
          var x: 0..3 = 0
          sensor s = x > 0 && x < 3 && true
          initial state S { on go do x = 1 -> T }
          state T { on go
          state U
        }
        componnt B { observable lost }
        plant P {
          sensr t = 1
          def d =
          instance a = A(e, 1
          hidden e
        }
        """;
    ModelResource file = Languages.files(Map.of()).open(Texts.PLANT, text);
    assertEquals(List.of(1, 2, 3, 5, 6, 8, 10, 12, 13, 14), lines(file));
    assertEquals("E A go x s S T U tick P d a e", names(file));
  }

  @Test
  void soItIsInASpecification() {
    String text =
        """
        import "m.plant
        alarm A "the door rusts" = FiniteDel(rust);
        alrm B = FiniteDel(rust)
        condition c = !stiff
        alarm C = BoundDel(c,
        assume at most 1 fault
        property p = always c
        """;
    ModelResource file = Languages.files(Map.of()).open(Texts.SPEC, text);
    assertEquals(List.of(1, 2, 4, 5), lines(file));
    assertEquals("A c C p", names(file));
  }

  /** An error that follows from another would send the user to a line that is right. */
  @ParameterizedTest
  @ValueSource(strings = {"", ";", "state", "(", "\"", "x y"})
  void oneSlipIsOneErrorWhereverItIs(String slip) {
    List<String> followed = new ArrayList<>();
    for (Token token : Token.code(Texts.DOOR)) {
      String text = Edit.apply(Texts.DOOR, List.of(new Edit(token.span(), slip)));
      ModelResource file = Languages.files(Map.of()).open(Texts.PLANT, text);
      // In the place of a closing brace, the slip is one error and the missing brace another.
      if (lines(file).size() > (token.is("}") && !slip.isEmpty() ? 2 : 1)) {
        followed.add(token.text() + " gives " + lines(file));
      }
    }
    assertEquals(List.of(), followed);
  }

  @Test
  void missingQuoteIsBlamedOnItsOwnLine() {
    String text = "import \"m.plant\nalarm A \"the door rusts\" = FiniteDel(rust)";
    Diagnostic error = Texts.diagnostics(Texts.SPEC, Map.of(Texts.SPEC, text)).get(0);
    assertEquals("this string has no closing quote", error.message());
    assertEquals(1, error.source().line());
  }

  @Test
  void unfinishedLineIsBlamedRatherThanTheNext() {
    String text = "plant P {\n  def d =\n  on a\n}";
    assertEquals(
        2, Texts.diagnostics(Texts.PLANT, Map.of(Texts.PLANT, text)).get(0).source().line());
  }
}

package org.fdistudio.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.fdistudio.lang.text.Brackets;
import org.fdistudio.lang.text.Edit;
import org.fdistudio.lang.text.Span;
import org.fdistudio.lang.text.Token;
import org.fdistudio.lang.text.Typing;
import org.junit.jupiter.api.Test;

/** Indentation, comments, brackets and folds. */
class TypingTest {
  private static String enter(String marked) {
    int caret = marked.indexOf('|');
    String text = marked.replace("|", "");
    return Edit.apply(text, List.of(Typing.breakLine(text, new Span(caret, caret))));
  }

  private static String toggle(String text) {
    return Edit.apply(text, Typing.toggleComment(text, new Span(0, text.length())));
  }

  @Test
  void indentsANewLineByItsBlock() {
    assertEquals("plant P {\n  on a\n  \n}", enter("plant P {\n  on a|\n}"));
    assertEquals("plant P {\r\n  on a\r\n  on b\r\n}", enter("plant P {\r\n  on a| on b\r\n}"));
    assertEquals("// {\n", enter("// {|"));
    assertEquals("plant P {\n  on a\n}", enter("plant P {\n  on a|}"));
  }

  @Test
  void closesABlockOnlyIfItIsOpen() {
    assertEquals("plant P {\n  \n}", enter("plant P {|"));
    assertEquals("plant P {\n  \n}", enter("plant P {|}"));
    assertEquals("plant P {\n  \n  on a\n}", enter("plant P {|\n  on a\n}"));
    assertEquals("plant P {\n  state S {\n    \n  }\n}", enter("plant P {\n  state S {|\n}"));
  }

  @Test
  void alignsAClosingBrace() {
    String text = "plant P {\n  state S {\n    }";
    assertEquals(
        "plant P {\n  state S {\n  }",
        Edit.apply(text, List.of(Typing.reindent(text, text.length()))));
  }

  @Test
  void togglesComments() {
    String text = "  on a\n\n    // old\n";
    assertEquals("  // on a\n\n  //   // old\n", toggle(text));
    assertEquals(text, toggle(toggle(text)));
  }

  @Test
  void matchesBracketsButNotInCommentsOrNames() {
    String text = "{ /* } */ `}` ( \")\" ) }";
    assertEquals(Optional.of(new Span(0, text.length())), Brackets.at(Token.scan(text), 1));
    assertEquals(
        "( \")\" )", Brackets.at(Token.scan(text), text.indexOf('(')).orElseThrow().in(text));
    assertEquals(Optional.empty(), Brackets.at(Token.scan(text), text.indexOf('}') + 1));
  }

  @Test
  void foldsBlocksAndCommentsOfSeveralLines() {
    String text = "// a\n// b\nplant P { // c\n  // d\n  state S { }\n}\n";
    assertEquals(
        List.of("// a\n// b", "{ // c\n  // d\n  state S { }\n}"),
        Brackets.folds(text).stream().map(fold -> fold.in(text)).toList());
  }

  @Test
  void turnsOneTextIntoAnotherTouchingLittle() {
    assertEquals(List.of(Edit.insert(1, " ")), Edit.between("a{ b }", "a { b }"));
    List<String> texts = List.of("", " ", "a", "a b", " ab\n", "a\r\n c", "b");
    for (String before : texts) {
      for (String after : texts) {
        assertEquals(after, Edit.apply(before, Edit.between(before, after)));
      }
    }
  }
}

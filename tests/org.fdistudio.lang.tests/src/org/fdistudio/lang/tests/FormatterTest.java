package org.fdistudio.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.fdistudio.formats.TextFiles;
import org.fdistudio.lang.Formatter;
import org.fdistudio.lang.Languages;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FormatterTest {
  private static final Pattern SOURCE =
      Pattern.compile(
          "Source\\[[^]]*]|(guardText|updateText)=.*?(?=, (updateText|source)=)|@\\p{XDigit}+");

  /** Returns the flat problem in words, without the places and the spelling of its parts. */
  private static String meaning(Path file, String text) {
    try {
      Problem problem = Texts.load(file, Map.of(file, text)).problem();
      return SOURCE.matcher(problem.toString()).replaceAll("");
    } catch (InputException e) {
      return e.getMessage();
    }
  }

  private static List<String> tokens(Path file, String text) {
    List<String> tokens = new ArrayList<>();
    Languages.files(Map.of())
        .open(file, text)
        .getParseResult()
        .getRootNode()
        .getLeafNodes()
        .forEach(leaf -> tokens.add(leaf.getText()));
    tokens.removeIf(String::isBlank);
    return tokens;
  }

  @ParameterizedTest
  @MethodSource("org.fdistudio.lang.tests.Corpus#models")
  void keepsTokensAndMeaningAndSettlesAtOnce(Path file) {
    String text = TextFiles.read(file);
    String formatted = Formatter.format(file, text);
    assertEquals(tokens(file, text), tokens(file, formatted));
    assertEquals(meaning(file, text), meaning(file, formatted));
    assertEquals(formatted, Formatter.format(file, formatted));
    if (file.startsWith(Corpus.ROOT.resolve("examples"))) {
      assertEquals(text, formatted);
      assertEquals(
          text, Formatter.format(file, text.replaceAll("(?m)^  (?=\\S)", "\t").stripTrailing()));
    }
  }

  @Test
  void laysOutAPlant() {
    String messy =
        """


        import"m.wmod"(a,b)
        enum E{A,B}
        component C ( event e , n : int ) {

        // Why.
        var x : - 1 .. n+1=any 0 .. 1   // aligned
        initial state S{on e when x<=-(1)and not(c . y)do x:=min (x- -1,2)->T on e}
        state T { }



        def d = x+/* half */
        // more
        (2*
        (3
        -1))
        // Last.

        }""";
    String tidy =
        """
        import "m.wmod" (a, b)
        enum E { A, B }
        component C(event e, n: int) {
          // Why.
          var x: -1..n + 1 = any 0..1   // aligned
          initial state S { on e when x <= -(1) and not (c.y) do x := min(x - -1, 2) -> T  on e }
          state T {}

          def d = x + /* half */
            // more
            (2 *
            (3
              - 1))
          // Last.
        }
        """;
    assertEquals(tidy, Formatter.format(Texts.PLANT, messy));
    assertEquals(
        "\uFEFF" + tidy.replace("\n", "\r\n"),
        Formatter.format(Texts.PLANT, "\uFEFF" + messy.replace("\n", "\r\n")));
  }

  @Test
  void laysOutASpecification() {
    assertEquals(
        "alarm A[i in 0..2] \"a  b\" = BoundDel(once[<=i tick] (a <= 1), 3 tick) trace\n",
        Formatter.format(
            Texts.SPEC,
            "alarm A [ i in 0 .. 2 ]\"a  b\"=BoundDel (once [ <= i  tick ](a<=1) ,3 tick)trace"));
  }

  @Test
  void refusesBrokenText() {
    InputException error =
        assertThrows(
            InputException.class, () -> Formatter.format(Texts.PLANT, "plant P {\n var }"));
    assertEquals(2, error.diagnostics().get(0).source().line());
  }
}

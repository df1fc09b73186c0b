package org.fdistudio.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fdistudio.formats.TextFiles;
import org.fdistudio.lang.edit.QuickFixes;
import org.fdistudio.lang.ide.Completion;
import org.fdistudio.lang.ide.Description;
import org.fdistudio.lang.ide.Document;
import org.fdistudio.lang.ide.Highlighting;
import org.fdistudio.lang.ide.Outline;
import org.fdistudio.lang.ide.Workspace;
import org.fdistudio.lang.text.Brackets;
import org.fdistudio.lang.text.Edit;
import org.fdistudio.lang.text.Lines;
import org.fdistudio.lang.text.Span;
import org.fdistudio.lang.text.Token;
import org.fdistudio.model.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class HalfTypedTest {
  @ParameterizedTest
  @MethodSource("org.fdistudio.lang.tests.ide.Desk#examples")
  void everyServiceAnswersWhereAnExampleIsCutOff(Path file) {
    String whole = TextFiles.read(file);
    Token.scan(whole).parallelStream()
        .forEach(token -> ask(file, whole.substring(0, token.end()), ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"simple-battery/model.plant", "light-bulb/spec.aslk"})
  void everyServiceAnswersWhereATokenIsMissing(String name) {
    Path file = Desk.example(name);
    String whole = TextFiles.read(file);
    Token.code(whole).parallelStream()
        .forEach(
            token -> ask(file, whole.substring(0, token.start()), whole.substring(token.end())));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "\"", "`", "/*", "}", "{", "import", "import \"\0\"", "``", "é😀", "on ."})
  void everyServiceAnswersOnScraps(String scrap) {
    ask(Desk.path("a.plant"), scrap, "");
    ask(Desk.path("a.plant"), "plant P { " + scrap, "");
    ask(Desk.path("a.aslk"), "alarm A = " + scrap, "");
  }

  @Test
  void everyServiceAnswersWhereATextWithArraysIsCutOffOrLacksAToken() {
    Map<String, String> texts =
        Map.of(
            "a.plant",
            ArrayServicesTest.PLANT,
            "a.aslk",
            ArrayServicesTest.SPECIFICATION.replaceFirst(".*\n", ""));
    texts.forEach(
        (name, whole) ->
            Token.code(whole).parallelStream()
                .forEach(
                    token -> {
                      ask(Desk.path(name), whole.substring(0, token.end()), "");
                      ask(
                          Desk.path(name),
                          whole.substring(0, token.start()),
                          whole.substring(token.end()));
                    }));
  }

  private static void ask(Path file, String before, String after) {
    try {
      ask(file, before + after, before.length());
    } catch (RuntimeException | AssertionError e) {
      throw new AssertionError(before + "|" + after, e);
    }
  }

  private static void ask(Path file, String text, int caret) {
    var workspace = new Workspace(Map.of(file, text), List::of);
    Document document = workspace.document(file);
    var all = new Span(0, text.length());
    List<Diagnostic> problems = workspace.diagnostics(file);
    problems.forEach(problem -> assertWithin(all, new Lines(text).span(problem.source())));
    if (!Brackets.open(document.tokens()).isEmpty()) {
      assertTrue(problems.stream().anyMatch(Diagnostic::isError));
    }
    Completion.at(document, caret).forEach(one -> assertWithin(all, one.edit().span()));
    if (caret < text.length()) {
      QuickFixes.at(document, all)
          .forEach(fix -> assertNotEquals(text, Edit.apply(text, fix.edits())));
    }
    assertNested(all, Outline.of(document));
    Highlighting.semantic(document).forEach(run -> assertWithin(all, run.span()));
    Description.at(document, caret, (problem, alarm) -> Optional.empty())
        .ifPresent(found -> assertWithin(all, found.span()));
  }

  private static void assertNested(Span outer, List<Outline> entries) {
    for (Outline entry : entries) {
      assertWithin(outer, entry.whole());
      assertWithin(entry.whole(), entry.nameSpan());
      assertNested(entry.whole(), entry.children());
    }
  }

  private static void assertWithin(Span outer, Span inner) {
    assertTrue(outer.touches(inner.start()) && outer.touches(inner.end()), inner + " in " + outer);
  }
}

package org.fdistudio.lang.edit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.fdistudio.lang.ide.Document;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.lang.text.Lines;
import org.fdistudio.lang.text.Span;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.stack.DeepStack;

/** Finds the edits that mend an error or a warning. */
public final class QuickFixes {
  /** How many alternatives of one kind are offered. */
  static final int MOST_CHOICES = 6;

  private static final Map<String, BiFunction<Document, Diagnostic, Fixes>> BY_CODE =
      new HashMap<>();

  static {
    enter(SyntaxFixes::new, Codes.SYNTAX, Codes.RESERVED_WORD);
    enter(
        NameFixes::new,
        Codes.UNKNOWN_NAME,
        Codes.AMBIGUOUS_LITERAL,
        Codes.WRONG_KIND,
        Codes.IMPORT);
    enter(
        RuleFixes::new,
        Codes.NO_INITIAL_STATE,
        Codes.PLANT_COUNT,
        Codes.UNUSED_EVENT,
        Codes.NOT_CONSTANT,
        Codes.CHAINED_COMPARISON,
        Codes.TYPE,
        Codes.BOUND,
        Codes.LASTING_CONDITION,
        Codes.ALWAYS_PRECEDENCE);
  }

  private QuickFixes() {}

  private static void enter(BiFunction<Document, Diagnostic, Fixes> finder, String... codes) {
    for (String code : codes) {
      BY_CODE.put(code, finder);
    }
  }

  /** Tells whether a problem with this code usually has a fix. */
  public static boolean mayFix(String code) {
    return BY_CODE.containsKey(code);
  }

  /** Returns the fixes for the problems in a selection or, if there are none, on its line. */
  public static List<Fix> at(Document document, Span selection) {
    var lines = new Lines(document.text());
    List<Diagnostic> problems = document.workspace().diagnostics(document.file());
    for (Span range : List.of(selection, lines.line(lines.lineOf(selection.start())))) {
      List<Fix> fixes =
          problems.stream()
              .filter(problem -> mayFix(problem.code()))
              .filter(problem -> lines.span(problem.source()).meets(range))
              .map(problem -> BY_CODE.get(problem.code()).apply(document, problem))
              .flatMap(finder -> DeepStack.call(finder::all).stream())
              .toList();
      if (!fixes.isEmpty()) {
        return fixes;
      }
    }
    return List.of();
  }
}

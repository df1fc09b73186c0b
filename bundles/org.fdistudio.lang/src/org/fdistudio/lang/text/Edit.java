package org.fdistudio.lang.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Replaces a span of a text. Edits that go together refer to the same text, and do not overlap. */
public record Edit(Span span, String text) {
  /** Returns an edit that removes nothing. */
  public static Edit insert(int offset, String text) {
    return new Edit(new Span(offset, offset), text);
  }

  /** Returns the text after some edits. */
  public static String apply(String text, List<Edit> edits) {
    var result = new StringBuilder();
    int done = 0;
    for (Edit edit : edits.stream().sorted(Comparator.comparing(e -> e.span().start())).toList()) {
      result.append(text, done, edit.span().start()).append(edit.text());
      done = edit.span().end();
    }
    return result.append(text, done, text.length()).toString();
  }

  /**
   * Returns edits that turn one text into another. Where the two differ in white space alone, only
   * that is touched, so that an editor keeps its caret, marks and folds.
   */
  public static List<Edit> between(String before, String after) {
    List<Edit> edits = new ArrayList<>();
    int i = 0;
    int j = 0;
    while (i < before.length() || j < after.length()) {
      var gap = new Span(i, skipSpace(before, i));
      var wanted = new Span(j, skipSpace(after, j));
      i = gap.end();
      j = wanted.end();
      boolean same =
          i < before.length() && j < after.length() && before.charAt(i) == after.charAt(j);
      if (!same) {
        gap = new Span(gap.start(), before.length());
        wanted = new Span(wanted.start(), after.length());
      }
      if (!gap.in(before).equals(wanted.in(after))) {
        edits.add(new Edit(gap, wanted.in(after)));
      }
      i = gap.end() + 1;
      j = wanted.end() + 1;
    }
    return edits;
  }

  private static int skipSpace(String text, int from) {
    int at = from;
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at;
  }
}

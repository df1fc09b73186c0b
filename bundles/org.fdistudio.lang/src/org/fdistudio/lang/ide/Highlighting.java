package org.fdistudio.lang.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.fdistudio.lang.text.Span;
import org.fdistudio.lang.text.Token;

/** Says which style each piece of a text has. */
public final class Highlighting {
  /** Some characters in one style. */
  public record Run(Span span, Style style) {}

  private Highlighting() {}

  /** Returns the keywords, comments, strings and numbers, in order. It needs no parser. */
  public static List<Run> lexical(Path file, List<Token> tokens) {
    Set<String> keywords = Keywords.all(file);
    List<Run> runs = new ArrayList<>();
    for (Token token : tokens) {
      Style style =
          switch (token.type()) {
            case WORD -> keywords.contains(token.text()) ? Style.KEYWORD : null;
            case COMMENT -> Style.COMMENT;
            case STRING -> Style.STRING;
            case NUMBER -> Style.NUMBER;
            case SIGN -> null;
          };
      if (style != null) {
        runs.add(new Run(token.span(), style));
      }
    }
    return runs;
  }

  /** Returns those and the names, in order. A name may be a word that is a keyword elsewhere. */
  public static List<Run> semantic(Document document) {
    List<Run> runs = new ArrayList<>();
    document.occurrences().forEach(name -> runs.add(new Run(name.span(), name.style())));
    runs.addAll(lexical(document.file(), document.tokens()));
    runs.sort(Comparator.comparingInt(run -> run.span().start()));
    List<Run> apart = new ArrayList<>();
    for (Run run : runs) {
      if (apart.isEmpty() || apart.get(apart.size() - 1).span().end() <= run.span().start()) {
        apart.add(run);
      }
    }
    return apart;
  }
}

package org.fdistudio.lang.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fdistudio.lang.names.Names;
import org.fdistudio.lang.text.Span;
import org.fdistudio.lang.text.Token;

/** Says which style each piece of a text has. */
public final class Highlighting {
  /** Some characters in one style. */
  public record Run(Span span, Style style) {}

  private static final Pattern DECIMAL = Pattern.compile("[0-9]+(\\.[0-9]+)?([eE][+-]?[0-9]+)?\\b");
  private static final int DECIMAL_TOKENS = 6;

  private Highlighting() {}

  /** Returns the keywords, comments, strings and numbers, in order. It needs no parser. */
  public static List<Run> lexical(Path file, List<Token> tokens) {
    Set<String> keywords = Keywords.all(file);
    List<Run> runs = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      Style style =
          switch (token.type()) {
            case WORD ->
                keywords.contains(token.text()) || Names.BUILT_IN.contains(token.text())
                    ? Style.KEYWORD
                    : null;
            case COMMENT -> Style.COMMENT;
            case STRING -> Style.STRING;
            case NUMBER -> Style.NUMBER;
            case SIGN -> null;
          };
      int end = style == Style.NUMBER ? endOfNumber(tokens, i) : token.end();
      if (style != null && (runs.isEmpty() || runs.get(runs.size() - 1).span().end() < end)) {
        runs.add(new Run(new Span(token.start(), end), style));
      }
    }
    return runs;
  }

  /** A decimal is several tokens that touch. */
  private static int endOfNumber(List<Token> tokens, int first) {
    Token number = tokens.get(first);
    var text = new StringBuilder();
    for (Token part : tokens.subList(first, Math.min(tokens.size(), first + DECIMAL_TOKENS))) {
      if (part.start() == number.start() + text.length()) {
        text.append(part.text());
      }
    }
    Matcher decimal = DECIMAL.matcher(text);
    return decimal.lookingAt() ? number.start() + decimal.end() : number.end();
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

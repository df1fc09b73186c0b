package org.fdistudio.formats.smv.syntax;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fdistudio.formats.smv.syntax.SmvToken.Kind;
import org.fdistudio.model.Source;

/** Splits any text into tokens, as NuSMV does. It refuses nothing, so an editor can use it too. */
public final class SmvScanner {
  private static final Set<String> SECTIONS =
      words(
          """
          MODULE VAR IVAR FROZENVAR DEFINE CONSTANTS ASSIGN INIT INVAR TRANS FAIRNESS JUSTICE ISA \
          SPEC CTLSPEC LTLSPEC PSLSPEC INVARSPEC COMPUTE COMPASSION MDEFINE CONSTRAINT PRED \
          PREDICATES MIRROR\
          """);
  private static final Set<String> KEYWORDS =
      words(
          """
          TRUE FALSE case esac init next self mod union in xor xnor boolean array of process \
          integer real word signed unsigned\
          """);
  private static final List<String> LONG_SIGNS =
      List.of("<->", "->", ":=", "..", "!=", "<=", ">=", "<<", ">>", "::");
  private static final Pattern WORD = Pattern.compile("0[us]?[bBoOdDhH][0-9]*+_[0-9a-fA-F_]++");
  private static final Pattern REAL =
      Pattern.compile("[0-9]++(\\.[0-9]++|[eE][+-]?[0-9]++)|[fF]'[0-9]++/[0-9]++");

  private final String file;
  private final String text;
  private final Matcher word;
  private final Matcher real;
  private int position;
  private int line = 1;
  private int lineStart;

  /** Takes a text, and the path that the places of its tokens name. */
  public SmvScanner(String file, String text) {
    this.file = file;
    this.text = text;
    word = WORD.matcher(text);
    real = REAL.matcher(text);
  }

  /** Returns the next token, and at the end {@link Kind#END} for ever. */
  public SmvToken next() {
    while (position < text.length() && " \t\r\n\f".indexOf(text.charAt(position)) >= 0) {
      moveTo(position + 1);
    }
    if (position == text.length()) {
      return take(Kind.END, position);
    } else if (text.startsWith("--", position)) {
      int end = text.indexOf('\n', position);
      return take(Kind.COMMENT, end < 0 ? text.length() : end);
    } else if (text.startsWith("/--", position)) {
      int end = text.indexOf("--/", position + 3);
      return end < 0 ? take(Kind.OPEN_COMMENT, text.length()) : take(Kind.COMMENT, end + 3);
    }
    char first = text.charAt(position);
    if (isDigit(first) || text.startsWith("'", position + 1)) {
      if (word.region(position, text.length()).lookingAt()) {
        return take(Kind.WORD_CONSTANT, word.end());
      } else if (real.region(position, text.length()).lookingAt()) {
        return take(Kind.REAL_CONSTANT, real.end());
      }
    }
    return isDigit(first) ? number() : startsName(first) ? name() : sign(first);
  }

  private SmvToken number() {
    int end = position;
    while (end < text.length() && isDigit(text.charAt(end))) {
      end++;
    }
    return take(Kind.NUMBER, end);
  }

  private SmvToken name() {
    int end = position;
    while (end < text.length() && continuesName(text.charAt(end))) {
      end++;
    }
    String name = text.substring(position, end);
    Kind plain = KEYWORDS.contains(name) ? Kind.KEYWORD : Kind.NAME;
    return take(SECTIONS.contains(name) ? Kind.SECTION : plain, end);
  }

  private SmvToken sign(char first) {
    if (first == '"') {
      int end = position + 1;
      while (end < text.length() && text.charAt(end) != '"' && text.charAt(end) != '\n') {
        end++;
      }
      if (text.startsWith("\"", end)) {
        return take(Kind.NAME, end + 1);
      }
    }
    for (String sign : LONG_SIGNS) {
      if (text.startsWith(sign, position)) {
        return take(Kind.SIGN, position + sign.length());
      }
    }
    return take(Kind.SIGN, text.offsetByCodePoints(position, 1));
  }

  private SmvToken take(Kind kind, int end) {
    var source = new Source(file, line, position - lineStart + 1, position, end - position);
    var token = new SmvToken(kind, text.substring(position, end), source);
    moveTo(end);
    return token;
  }

  private void moveTo(int end) {
    while (position < end) {
      if (text.charAt(position++) == '\n') {
        line++;
        lineStart = position;
      }
    }
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean startsName(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
  }

  private static boolean continuesName(char c) {
    return startsName(c) || isDigit(c) || c == '$' || c == '#' || c == '-';
  }

  private static Set<String> words(String list) {
    return Set.of(list.split(" ", -1));
  }
}

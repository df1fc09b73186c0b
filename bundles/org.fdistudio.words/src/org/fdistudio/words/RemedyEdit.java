package org.fdistudio.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.ExprPrinter;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Remedy;

/**
 * A remedy as a change to the text of a specification. The author's condition and comments stay.
 *
 * @param file the absolute path of the file to change
 */
public record RemedyEdit(String file, int offset, int length, String replacement) {
  /** A comment, a string, a name or any other single character. */
  private static final Pattern TOKEN =
      Pattern.compile("//[^\\n]*|/\\*.*?\\*/|\"[^\"]*\"|`[^`]*`|\\w+|\\S", Pattern.DOTALL);

  private record Token(String text, int start, int end) {}

  /**
   * Returns the edit, unless there is no specification to change, or the remedy is for one member
   * of a family, whose pattern the others share.
   *
   * @param texts gives a file's text, as it was when the problem was loaded
   */
  public static Optional<RemedyEdit> of(
      Problem problem, Alarm alarm, Remedy remedy, UnaryOperator<String> texts) {
    boolean adds = remedy instanceof Remedy.Observe || remedy instanceof Remedy.Assume;
    String file = (adds ? problem.source() : alarm.source()).file();
    if (!isSpecification(file)) {
      return Optional.empty();
    }
    String text = texts.apply(file);
    if (adds) {
      String lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
      String line = RemedyWords.text(problem.plant(), alarm, remedy);
      String gap = text.endsWith("\n") ? lineEnd : lineEnd + lineEnd;
      return Optional.of(new RemedyEdit(file, text.length(), 0, gap + line + lineEnd));
    }
    List<Token> pattern = pattern(text, alarm);
    if (pattern.isEmpty()) {
      return Optional.empty();
    } else if (remedy instanceof Remedy.ChangePattern change) {
      return alarm.index().isPresent()
          ? Optional.empty()
          : Optional.of(changePattern(file, text, pattern, problem.plant(), change.changed()));
    }
    return Optional.of(acceptTrace(file, text, pattern.get(pattern.size() - 1).end));
  }

  /** Returns a text with the edit made. */
  public String applyTo(String text) {
    return text.substring(0, offset) + replacement + text.substring(offset + length);
  }

  static boolean isSpecification(String file) {
    return file.toLowerCase(Locale.ROOT).endsWith(".aslk");
  }

  /** Returns the pattern's keyword, the comma after its condition if any, and its last bracket. */
  private static List<Token> pattern(String text, Alarm alarm) {
    List<Token> found = new ArrayList<>();
    Matcher tokens = TOKEN.matcher(text);
    tokens.region(Math.min(text.length(), Math.max(0, alarm.source().offset())), text.length());
    int depth = 0;
    while (tokens.find()) {
      var token = new Token(tokens.group(), tokens.start(), tokens.end());
      if (found.isEmpty()) {
        if (token.text.equals(alarm.kind().keyword())) {
          found.add(token);
        }
      } else if (token.text.equals("(")) {
        depth++;
      } else if (token.text.equals(",") && depth == 1) {
        found.add(token);
      } else if (token.text.equals(")") && --depth == 0) {
        found.add(token);
        return found;
      }
    }
    return List.of();
  }

  private static RemedyEdit changePattern(
      String file, String text, List<Token> pattern, Plant plant, Alarm changed) {
    Token keyword = pattern.get(0);
    String delay = changed.delay().map(d -> ", " + new ExprPrinter(plant).print(d)).orElse("");
    String condition = text.substring(keyword.end, pattern.get(1).start);
    int length = pattern.get(pattern.size() - 1).end - keyword.start;
    return new RemedyEdit(
        file, keyword.start, length, changed.kind().keyword() + condition + delay + ")");
  }

  private static RemedyEdit acceptTrace(String file, String text, int patternEnd) {
    Matcher tokens = TOKEN.matcher(text).region(patternEnd, text.length());
    while (tokens.find()) {
      if (tokens.group().equals("system")) {
        return new RemedyEdit(file, tokens.start(), tokens.group().length(), "trace");
      } else if (!tokens.group().startsWith("/")) {
        break;
      }
    }
    return new RemedyEdit(file, patternEnd, 0, " trace");
  }
}

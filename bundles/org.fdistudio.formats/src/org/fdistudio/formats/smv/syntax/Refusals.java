package org.fdistudio.formats.smv.syntax;

import static org.fdistudio.formats.Quotes.quoted;

import java.util.Optional;
import java.util.Set;
import org.fdistudio.formats.smv.syntax.SmvToken.Kind;
import org.fdistudio.model.InputException;

/** Names what a token belongs to, if that is a part of NuSMV's language that is not read. */
final class Refusals {
  private static final Set<String> OF_WORDS =
      Set.of("word", "signed", "unsigned", "<<", ">>", "::");
  private static final Set<String> WORD_FUNCTIONS =
      Set.of("word1", "extend", "resize", "sizeof", "uwconst", "swconst");
  private static final Set<String> ARRAY_FUNCTIONS = Set.of("READ", "WRITE", "CONSTARRAY");
  private static final Set<String> MACROS =
      Set.of("define", "include", "ifdef", "ifelse", "eval", "divert", "changequote", "forloop");

  private Refusals() {}

  /** Takes a token that the grammar has no place for, and the one after it. */
  static Optional<InputException> of(SmvToken token, SmvToken next) {
    if (token.kind() == Kind.OPEN_COMMENT) {
      return Optional.of(SmvErrors.syntax(token.source(), "this comment is not closed by '--/'"));
    }
    return Optional.ofNullable(reason(token, next))
        .map(reason -> SmvErrors.unsupported(token.source(), reason));
  }

  static String words(String what) {
    return "words are not supported (" + what + "); use a range or an array of booleans";
  }

  private static String reason(SmvToken token, SmvToken next) {
    String text = token.text();
    String called = next.is("(") ? text : "";
    if (token.kind() == Kind.WORD_CONSTANT
        || OF_WORDS.contains(text)
        || WORD_FUNCTIONS.contains(called)) {
      return words(quoted(text));
    } else if (token.kind() == Kind.REAL_CONSTANT || token.is("real") || called.equals("floor")) {
      return "real numbers are not supported (" + quoted(text) + "); use a range of integers";
    } else if (ARRAY_FUNCTIONS.contains(called)) {
      return "array constants are not supported (" + quoted(text) + "); write each element";
    } else if (MACROS.contains(called) || token.is("`") || token.is("dnl")) {
      return "m4 macros are not supported (" + quoted(text) + "); run m4, and read its output";
    }
    return switch (text) {
      case "#" -> "cpp directives are not supported; run cpp -P, and read its output";
      case "process" ->
          "'process' is not supported: all instances step together; let an input choose the one"
              + " that moves";
      case "integer" -> "the type 'integer' is not supported; give a range, such as 0..255";
      case "COMPASSION" ->
          "'COMPASSION' is not supported; in a specification, write 'assume (always eventually p)"
              + " => (always eventually q)'";
      case "MDEFINE", "CONSTRAINT", "PRED", "PREDICATES", "MIRROR" ->
          quoted(text) + " is not supported";
      default -> null;
    };
  }
}

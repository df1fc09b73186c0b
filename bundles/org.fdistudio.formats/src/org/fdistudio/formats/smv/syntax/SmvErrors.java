package org.fdistudio.formats.smv.syntax;

import org.fdistudio.model.InputException;
import org.fdistudio.model.Source;

/** The kinds of error that an SMV model can have. */
public final class SmvErrors {
  private static final int LONGEST_QUOTE = 60;

  private SmvErrors() {}

  /** Returns the error that a text does not follow the grammar. */
  public static InputException syntax(Source source, String message) {
    return new InputException("smv-syntax", source, message);
  }

  /** Returns the error that a model breaks a rule of its language. */
  public static InputException wrong(Source source, String message) {
    return new InputException("smv", source, message);
  }

  /** Returns the refusal of something that NuSMV reads, or once did. */
  public static InputException unsupported(Source source, String message) {
    return new InputException("unsupported", source, message);
  }

  /** Returns a text in quotes, on one line and cut short if it is long. */
  public static String quoted(Object subject) {
    String text = subject.toString();
    String shown =
        text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE - 3) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}+", " ") + "'";
  }
}

package org.fdistudio.formats.smv.syntax;

import org.fdistudio.model.InputException;
import org.fdistudio.model.Source;

/** The kinds of error that an SMV model can have. */
public final class SmvErrors {
  /** Reading stops at so many errors. */
  public static final int MOST = 20;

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
}

package org.fdistudio.lang.text;

import java.util.List;

/** What a text in the plant language is for. */
public enum ModelKind {
  /** It declares a plant. */
  PLANT,
  /** It declares a diagnoser, and no plant. */
  DIAGNOSER,
  /** It declares neither. */
  LIBRARY;

  /** Goes by the reserved words, which is quick, and works on a text with a syntax error too. */
  public static ModelKind of(String text) {
    List<Token> tokens = Token.scan(text);
    if (tokens.stream().anyMatch(token -> token.is("plant"))) {
      return PLANT;
    }
    return tokens.stream().anyMatch(token -> token.is("diagnoser")) ? DIAGNOSER : LIBRARY;
  }
}

package org.fdistudio.lang.syntax;

import org.fdistudio.lang.text.Span;

/**
 * A syntax error, with the cure that its message names.
 *
 * @param span the characters to mark
 * @param stuckAt where the parser could not go on, which is after the mark if a line is unfinished
 * @param word what the cure writes, if that is known
 */
public record SyntaxError(
    String code, String message, Span span, int stuckAt, Cure cure, String word) {
  /** What to do where the parser is stuck. */
  public enum Cure {
    NONE,
    /** Write the word in place of what is there. */
    REPLACE,
    /** Write the word after what comes before. */
    INSERT,
    /** End the string, the name or the comment with the word. */
    CLOSE,
    /** End the block, if one is left open. */
    CLOSE_BLOCK,
    /** Write a character as this language has it. */
    RESPELL,
    /** Put the name in backticks. */
    QUOTE,
    /** Exchange it with the word before. */
    SWAP,
    /** Put it and what follows in parentheses. */
    ENCLOSE
  }

  SyntaxError curedBy(Cure how, String written) {
    return new SyntaxError(code, message, span, stuckAt, how, written);
  }

  SyntaxError curedBy(Cure how) {
    return curedBy(how, "");
  }
}

package org.fdistudio.formats.smv.syntax;

import org.fdistudio.model.Source;

/** A word, a sign or a comment of an SMV text. */
public record SmvToken(Kind kind, String text, Source source) {
  /** The kinds of token. */
  public enum Kind {
    /** A keyword that starts a module or a section of one. */
    SECTION,
    KEYWORD,
    NAME,
    NUMBER,
    WORD_CONSTANT,
    REAL_CONSTANT,
    /** An operator or a bracket, or any character that starts nothing else. */
    SIGN,
    COMMENT,
    /** A block comment that runs to the end of the text. */
    OPEN_COMMENT,
    END
  }

  /** Tells whether it is a certain keyword or sign. */
  boolean is(String word) {
    return text.equals(word);
  }

  /** Tells whether it ends the section before it. */
  boolean endsSection() {
    return kind == Kind.SECTION || kind == Kind.END;
  }
}

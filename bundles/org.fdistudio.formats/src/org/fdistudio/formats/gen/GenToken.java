package org.fdistudio.formats.gen;

import java.util.Map;
import org.fdistudio.formats.Quotes;

/**
 * A token of libFAUDES.
 *
 * @param text a name, a number, an option's letters or a tag's name
 */
record GenToken(Kind kind, String text, Map<String, String> attributes, int line) {
  enum Kind {
    BEGIN,
    END,
    NAME,
    NUMBER,
    HEXADECIMAL,
    OPTION,
    END_OF_FILE
  }

  boolean begins(String tag) {
    return kind == Kind.BEGIN && text.equals(tag);
  }

  /** Tells whether it can stand for a state or an event. */
  boolean isSymbol() {
    return kind == Kind.NAME || kind == Kind.NUMBER;
  }

  /** Returns it as a message shows it. */
  String shown() {
    String brief = Quotes.brief(text);
    return switch (kind) {
      case BEGIN -> "<" + brief + ">";
      case END -> "</" + brief + ">";
      case OPTION -> "+" + brief + "+";
      case END_OF_FILE -> "the end of the file";
      default -> "'" + brief + "'";
    };
  }
}

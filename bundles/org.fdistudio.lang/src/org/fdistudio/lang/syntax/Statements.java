package org.fdistudio.lang.syntax;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.fdistudio.lang.text.Lines;
import org.fdistudio.lang.text.Token;

/**
 * Splits tokens that do not parse: at braces, and where a line starts with a statement's keyword.
 * Several statements on one line count as one, since a keyword there may be meant as a name.
 */
final class Statements {
  private static final Set<String> OF_PLANTS =
      words(
          "import const enum component synchronous plant diagnoser observable hidden fault var def"
              + " sensor instance urgent initially initial state on alarm otherwise monitor");
  private static final Set<String> OF_SPECIFICATIONS =
      words(
          "import const condition def alarm assume hide observe fault property expect proposition"
              + " clock candidate calibrate recovery feared");

  private final List<Token> code;
  private final BitSet starts = new BitSet();
  private final BitSet braces = new BitSet();

  Statements(List<Token> code, Lines lines, boolean specification) {
    this.code = code;
    Set<String> keywords = specification ? OF_SPECIFICATIONS : OF_PLANTS;
    boolean amongLiterals = false;
    for (int i = 0; i < code.size(); i++) {
      Token token = code.get(i);
      if (opensLiterals(i)) {
        amongLiterals = true;
      } else if (token.is("}") && amongLiterals) {
        amongLiterals = false;
        starts.set(i + 1);
      } else if (token.is("{") || token.is("}")) {
        braces.set(i);
        starts.set(i, i + 2);
      } else if (!amongLiterals && keywords.contains(token.text()) && lines.startsLine(token)) {
        starts.set(i);
      }
    }
    starts.set(0);
    starts.set(code.size());
  }

  private boolean opensLiterals(int index) {
    return index > 1
        && code.get(index).is("{")
        && code.get(index - 2).is("enum")
        && code.subList(index + 1, code.size()).stream()
            .filter(token -> token.is("{") || token.is("}"))
            .limit(1)
            .anyMatch(token -> token.is("}"));
  }

  boolean startsAt(int index) {
    return starts.get(index);
  }

  /** Returns the statement that holds a token, or that a brace ends. There may be none. */
  List<Token> around(int index) {
    int inside = braces.get(index) ? index - 1 : index;
    return inside < 0 || braces.get(inside)
        ? List.of()
        : code.subList(starts.previousSetBit(inside), starts.nextSetBit(inside + 1));
  }

  private static Set<String> words(String all) {
    return Set.of(all.split(" ", -1));
  }
}

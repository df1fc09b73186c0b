package org.fdistudio.lang.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Pairs the brackets of a text, leaving out those in comments, strings and names. */
public final class Brackets {
  private static final String OPENING = "({[";
  private static final String CLOSING = ")}]";

  private Brackets() {}

  /** Returns each pair, from the opening bracket to after the closing one, inner ones first. */
  public static List<Span> pairs(List<Token> tokens) {
    List<Span> pairs = new ArrayList<>();
    match(tokens, pairs::add);
    return pairs;
  }

  /** Returns the brackets that are still open after some tokens, innermost first. */
  public static Deque<Token> open(List<Token> tokens) {
    return match(tokens, pair -> {});
  }

  /** Returns the pair that has a bracket just before a caret, or else just after it. */
  public static Optional<Span> at(List<Token> tokens, int caret) {
    List<Span> pairs = pairs(tokens);
    return Stream.of(caret - 1, caret)
        .flatMap(at -> pairs.stream().filter(pair -> pair.start() == at || pair.end() - 1 == at))
        .findFirst();
  }

  /** Returns what can be folded: blocks and comments of several lines, in order. */
  public static List<Span> folds(String text) {
    List<Token> tokens = Token.scan(text);
    var lines = new Lines(text);
    List<Span> folds = new ArrayList<>(pairs(tokens));
    folds.removeIf(pair -> text.charAt(pair.start()) != '{');
    Span run = null;
    for (Token token : tokens) {
      int line = lines.lineOf(token.start());
      if (token.type() != Token.Type.COMMENT || !lines.startsLine(token)) {
        run = null;
      } else if (run != null && lines.lineOf(run.end()) + 1 == line) {
        run = new Span(run.start(), token.end());
        folds.set(folds.size() - 1, run);
      } else {
        run = token.span();
        folds.add(run);
      }
    }
    folds.removeIf(fold -> lines.lineOf(fold.start()) == lines.lineOf(fold.end()));
    folds.sort(Comparator.comparingInt(Span::start));
    return folds;
  }

  private static Deque<Token> match(List<Token> tokens, Consumer<Span> pairs) {
    Deque<Token> open = new ArrayDeque<>();
    for (Token token : tokens) {
      char sign = token.text().charAt(0);
      int closing = CLOSING.indexOf(sign);
      // A parenthesis left open does not outlast its block.
      while (sign == '}' && !open.isEmpty() && !open.peek().is("{")) {
        open.pop();
      }
      if (OPENING.indexOf(sign) >= 0) {
        open.push(token);
      } else if (closing >= 0
          && !open.isEmpty()
          && open.peek().text().charAt(0) == OPENING.charAt(closing)) {
        pairs.accept(new Span(open.pop().start(), token.end()));
      }
    }
    return open;
  }
}

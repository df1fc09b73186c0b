package org.fdistudio.lang.syntax;

import com.google.common.collect.Iterables;
import java.io.CharArrayReader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.fdistudio.lang.aslk.aslk.Specification;
import org.fdistudio.lang.syntax.SyntaxError.Cure;
import org.fdistudio.lang.text.Brackets;
import org.fdistudio.lang.text.Lines;
import org.fdistudio.lang.text.Span;
import org.fdistudio.lang.text.Token;

/**
 * Parses past syntax errors. By itself the parser gives up on a body at a word that starts nothing,
 * and its later errors mostly follow from the first. So each broken statement is blanked out, which
 * keeps every offset, and the text is parsed again.
 */
final class Recovery {
  private static final int MOST_ERRORS = 20;

  /** The characters that are parsed again in search of more errors, while the user types. */
  private static final int MOST_WORK = 500_000;

  private static final Set<String> BLOCKS = Set.of("component", "plant", "diagnoser", "state");

  private final String text;
  private final Lines lines;
  private final List<SyntaxError> errors = new ArrayList<>();
  private IParseResult tree;
  private List<Token> code;
  private Statements statements;

  /** The text without its broken statements, which has the next error. */
  private char[] sound;

  /** The text with their beginnings, which an editor needs: a name, or the place of the caret. */
  private char[] shortened;

  /** The braces that are opened less those that are closed. */
  private long unclosed;

  /** An error before this offset follows from the last one. */
  private int passed;

  Recovery(IParser parser, String text, Lines lines) {
    this.text = text;
    this.lines = lines;
    tree = parser.parse(new StringReader(text));
    SyntaxMessages.first(tree).ifPresent(errors::add);
    if (!errors.isEmpty() && !resumedAtOnce()) {
      recover(parser);
    }
  }

  List<SyntaxError> errors() {
    return List.copyOf(errors);
  }

  IParseResult tree() {
    return tree;
  }

  /** With one error and no token skipped, as in a half-typed line, nothing more is to be found. */
  private boolean resumedAtOnce() {
    for (ILeafNode leaf : tree.getRootNode().getLeafNodes()) {
      if (leaf.getGrammarElement() == null) {
        return false;
      }
    }
    return Iterables.size(tree.getSyntaxErrors()) == 1;
  }

  private void recover(IParser parser) {
    code = Token.code(text);
    statements = new Statements(code, lines, tree.getRootASTElement() instanceof Specification);
    sound = text.toCharArray();
    shortened = text.toCharArray();
    unclosed = count("{") - count("}");
    int most = Math.min(MOST_ERRORS, 1 + MOST_WORK / text.length());
    while (pass(errors.get(errors.size() - 1)) && errors.size() < most) {
      Optional<SyntaxError> next =
          SyntaxMessages.first(parser.parse(new CharArrayReader(sound)))
              .filter(error -> error.span().start() >= passed);
      if (next.isEmpty()) {
        break;
      }
      errors.add(next.get());
    }
    if (!Arrays.equals(shortened, text.toCharArray())) {
      tree = parser.parse(new CharArrayReader(shortened));
    }
  }

  private long count(String sign) {
    return code.stream().filter(token -> token.is(sign)).count();
  }

  /** Takes an error out of both texts, and tells whether what follows can be judged. */
  private boolean pass(SyntaxError error) {
    int at = Token.countBefore(code, error.span().start() + 1) - 1;
    passed = error.span().end();
    if (at < 0
        || error.word().equals("*/")
        || (error.cure() == Cure.CLOSE && code.get(at).text().matches(".*[{}].*"))) {
      return false;
    } else if (code.get(at).is("}") && unclosed < 0) {
      unclosed++;
      return blankBoth(code.get(at).span());
    } else if (unclosed < 0) {
      // Some block lacks its opening brace, so what follows may be read in the wrong one.
      return false;
    } else if (error.cure() == Cure.CLOSE_BLOCK && unclosed > 0 && statements.startsAt(at)) {
      return at > 0 && closeBlock(code.get(at - 1).end());
    }
    List<Token> statement = statements.around(at);
    if (statement.isEmpty()) {
      return false;
    }
    var whole = new Span(statement.get(0).start(), statement.get(statement.size() - 1).end());
    int next = Token.countBefore(code, whole.end());
    if (next < code.size() && code.get(next).is("{")) {
      return passHeader(error, statement, code.get(next));
    }
    blank(shortened, error.stuckAt(), whole.end());
    blank(sound, whole.start(), whole.end());
    passed = Math.max(passed, whole.end());
    return true;
  }

  /** A block is kept if its keyword and its name are right, and with it the parameters that are. */
  private boolean passHeader(SyntaxError error, List<Token> header, Token brace) {
    int good = Token.countBefore(header, error.stuckAt());
    for (int name = good - 1; name > 0; name--) {
      if (BLOCKS.contains(header.get(name - 1).text())) {
        int kept = header.get(name).end();
        blank(sound, kept, brace.start());
        for (Token token : header.subList(name, good)) {
          kept = token.is(",") ? token.start() : token.is(")") ? token.end() : kept;
        }
        blank(shortened, kept, brace.start());
        passed = brace.end();
        return true;
      }
    }
    Optional<Span> block =
        Brackets.pairs(code).stream().filter(pair -> pair.start() == brace.start()).findFirst();
    if (block.isEmpty()) {
      return false;
    }
    passed = block.get().end();
    blank(shortened, Math.min(error.span().start(), brace.start()), passed);
    blank(sound, header.get(0).start(), passed);
    return true;
  }

  private boolean closeBlock(int offset) {
    if (!Character.isWhitespace(text.charAt(offset))) {
      return false;
    }
    unclosed--;
    sound[offset] = '}';
    shortened[offset] = '}';
    return true;
  }

  private boolean blankBoth(Span span) {
    blank(sound, span.start(), span.end());
    blank(shortened, span.start(), span.end());
    return true;
  }

  private static void blank(char[] characters, int start, int end) {
    for (int i = start; i < end; i++) {
      characters[i] = characters[i] == '\n' ? '\n' : ' ';
    }
  }
}

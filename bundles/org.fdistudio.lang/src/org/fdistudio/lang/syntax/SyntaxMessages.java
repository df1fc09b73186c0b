package org.fdistudio.lang.syntax;

import java.util.Iterator;
import java.util.Optional;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.lang.syntax.SyntaxError.Cure;
import org.fdistudio.lang.text.Span;

/** Replaces the parser's messages by those of {@link Mistake}, with the place to mark. */
public final class SyntaxMessages extends SyntaxErrorMessageProvider {
  @Override
  public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
    return context.getRecognitionException() == null
        ? new SyntaxErrorMessage("this is never closed", Codes.SYNTAX)
        : new Message(new Mistake(context).explain());
  }

  /** Explains a token that starts a comment, a string or a name and does not end it. */
  static SyntaxError unclosed(String token, int offset) {
    String text =
        switch (token.charAt(0)) {
          case '"' -> "this string has no closing quote";
          case '`' -> "this name has no closing backtick";
          default -> "this comment has no closing '*/'";
        };
    return new SyntaxError(
        Codes.SYNTAX,
        text,
        new Span(offset, offset + 1),
        offset,
        Cure.CLOSE,
        token.startsWith("/") ? "*/" : token.substring(0, 1));
  }

  /** Returns the first syntax error of a parsed text. */
  static Optional<SyntaxError> first(IParseResult result) {
    Iterator<INode> errors = result.getSyntaxErrors().iterator();
    if (!errors.hasNext()) {
      return Optional.empty();
    }
    INode node = errors.next();
    return Optional.of(
        node.getSyntaxErrorMessage() instanceof Message message
            ? message.explained
            : unclosed(node.getText(), node.getTotalOffset()));
  }

  /** Carries an explanation through the parser. */
  private static final class Message extends SyntaxErrorMessage {
    final SyntaxError explained;

    Message(SyntaxError explained) {
      super(explained.message(), explained.code());
      this.explained = explained;
    }
  }
}

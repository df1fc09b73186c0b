package org.fdistudio.lang.edit;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fdistudio.lang.ide.Document;
import org.fdistudio.lang.ide.Keywords;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.lang.syntax.SyntaxError;
import org.fdistudio.lang.text.Brackets;
import org.fdistudio.lang.text.Edit;
import org.fdistudio.lang.text.Span;
import org.fdistudio.lang.text.Token;
import org.fdistudio.model.Diagnostic;

/** Makes the change that a syntax error's message names. */
final class SyntaxFixes extends Fixes {
  private static final Set<String> BEFORE_VALUE =
      Set.of("=", ":=", ",", "when", "initially", "assume");
  private static final Set<String> AFTER_VALUE = Set.of(",", "}", "->", "do", "clear");

  private final String text;
  private final List<Token> code;

  SyntaxFixes(Document document, Diagnostic problem) {
    super(document, problem);
    text = document.text();
    code = Token.code(text);
  }

  @Override
  void find() {
    document.program().main().syntaxErrorAt(span).ifPresent(this::cure);
    backticks();
  }

  private void cure(SyntaxError error) {
    int at = Token.countBefore(code, error.stuckAt());
    boolean between = at > 0 && at < code.size();
    switch (error.cure()) {
      case REPLACE -> {
        if (at < code.size()) {
          change(code.get(at).span(), error.word());
        }
      }
      case INSERT -> {
        String gap = ")]:".contains(error.word()) ? "" : " ";
        offerIfItMends(
            "Insert " + error.word(), Edit.insert(code.get(at - 1).end(), gap + error.word()));
      }
      case CLOSE -> close(error.word());
      case CLOSE_BLOCK -> closeBlock(at);
      case RESPELL -> respell(at);
      case QUOTE -> quote();
      case SWAP -> {
        if (between) {
          change(
              new Span(code.get(at - 1).start(), span.end()),
              code.get(at).text() + " " + code.get(at - 1).text());
        }
      }
      case ENCLOSE -> {
        if (between) {
          offerIfItMends(
              "Put it in parentheses",
              Edit.insert(span.start(), "("),
              Edit.insert(code.get(edge(at, 1, AFTER_VALUE)).end(), ")"));
        }
      }
      case NONE -> {}
    }
  }

  /** Where the cure's place is a guess, it is offered only if the parser agrees. */
  private boolean offerIfItMends(String title, Edit... edits) {
    boolean mends = mends(edits);
    if (mends) {
      offer(title, edits);
    }
    return mends;
  }

  private boolean mends(Edit... edits) {
    List<Diagnostic> before = document.program().main().syntaxErrors();
    List<Diagnostic> after = document.edited(List.of(edits)).program().main().syntaxErrors();
    return after.stream().noneMatch(error -> error.source().line() == problem.source().line())
        && (after.size() < before.size()
            || after.get(after.size() - 1).source().line() > problem.source().line() + 1);
  }

  private void close(String mark) {
    Span line = lines.line(lines.lineOf(span.start()));
    String rest = text.substring(span.start(), line.end()).stripTrailing();
    for (int length :
        List.of(
            mark.equals("`") ? rest.replaceFirst("[\\s,(){}].*", "").length() : rest.indexOf(" ="),
            rest.length())) {
      String closing = mark.equals("*/") ? " */" : mark;
      if (length > 0
          && (length == rest.length() || !mark.equals("*/"))
          && offerIfItMends(
              "Insert the closing " + mark, Edit.insert(span.start() + length, closing))) {
        return;
      }
    }
  }

  private void closeBlock(int at) {
    Optional<Token> open =
        Brackets.open(code.subList(0, at)).stream().filter(token -> token.is("{")).findFirst();
    if (open.isPresent() && Brackets.open(code).stream().anyMatch(token -> token.is("{"))) {
      int end = code.get(at - 1).end();
      boolean oneLine = lines.lineOf(open.get().start()) == lines.lineOf(end);
      offer(
          "Insert the missing }",
          oneLine
              ? Edit.insert(end, " }")
              : placement.lineAfter(end, lines.indentAt(open.get().start()), "}"));
    }
  }

  private void quote() {
    int start = span.start();
    int end = span.end();
    while (start > 0 && isInName(start - 1)) {
      start--;
    }
    while (end < text.length() && isInName(end)) {
      end++;
    }
    change(new Span(start, end), "`" + text.substring(start, end) + "`");
  }

  private boolean isInName(int offset) {
    char c = text.charAt(offset);
    return Character.isLetterOrDigit(c)
        || Character.isSurrogate(c)
        || c == '_'
        || (c == '-' && !text.startsWith("->", offset));
  }

  /** A habit from another language is seldom in one place alone. */
  private void respell(int at) {
    if (text.startsWith("?", span.start())) {
      choice(at);
      return;
    }
    Optional<Edit> here = Habits.respell(text, span.start());
    if (here.isPresent()) {
      String written = here.get().text().strip();
      String title =
          !written.isEmpty()
              ? "Change to " + (written.matches("[a-z]+") ? "'" + written + "'" : written)
              : here.get().text().isEmpty() ? "Remove it" : "Change to a plain space";
      offer(title, here.get());
      List<Edit> all = Habits.respellAll(text, text.charAt(span.start()));
      if (all.size() > 1) {
        offer("Mend all " + all.size() + " of these in the file", all);
      }
    }
  }

  private void choice(int at) {
    code.subList(at, edge(at, 1, AFTER_VALUE) + 1).stream()
        .filter(token -> token.is(":"))
        .findFirst()
        .ifPresent(
            colon ->
                offerIfItMends(
                    "Change to if then else",
                    Edit.insert(code.get(edge(at, -1, BEFORE_VALUE)).start(), "if "),
                    Habits.word(text, span, "then"),
                    Habits.word(text, colon.span(), "else")));
  }

  /** Returns the last token, in one direction and on one line, of the expression around another. */
  private int edge(int from, int step, Set<String> limits) {
    int depth = 0;
    int last = from;
    for (int i = from + step; i >= 0 && i < code.size(); i += step) {
      Token token = code.get(i);
      depth += token.is("(") ? step : token.is(")") ? -step : 0;
      if (depth < 0
          || (depth == 0 && limits.contains(token.text()))
          || lines.lineOf(token.start()) != lines.lineOf(span.start())) {
        break;
      }
      last = i;
    }
    return last;
  }

  /** The parser may notice a reserved word a token late, so each word around is tried. */
  private void backticks() {
    int at = Token.countBefore(code, span.start());
    for (Token word : code.subList(Math.max(0, at - 1), Math.min(code.size(), at + 2))) {
      boolean blamed = problem.code().equals(Codes.RESERVED_WORD);
      var edit = new Edit(word.span(), "`" + word.text() + "`");
      if (blamed
          ? word.start() == span.start()
          : Keywords.all(document.file()).contains(word.text()) && mends(edit)) {
        change(word.span(), edit.text());
      }
    }
  }
}

package org.fdistudio.lang.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider.IParserErrorContext;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.lang.messages.Wording;
import org.fdistudio.lang.syntax.SyntaxError.Cure;
import org.fdistudio.lang.text.Span;
import org.fdistudio.lang.text.Typography;
import org.fdistudio.model.Name;

/** Works out from the tokens around a syntax error what its author meant. */
final class Mistake {
  static final String NAME = "a name";
  static final String EXPRESSION = "an expression";
  static final String MEMBER = "a declaration, a transition or '}'";
  static final String DECLARATION = "a declaration";
  private static final String TRANSITION = "a transition ('on') or '}'";
  private static final String TYPE = "a type ('bool', a range such as 0..3, or an enumeration)";

  private static final String PARAMETER =
      "a parameter ('event NAME', 'NAME: bool', 'NAME: int' or 'NAME: ENUM')";

  /** What a rule wants where none of its alternatives fits. */
  private static final Map<String, String> WANTED =
      Map.of(
          "Name",
          NAME,
          "Word",
          NAME,
          "TypeName",
          NAME,
          "IndexText",
          "a number or the path of a fault",
          "ParameterDecl",
          PARAMETER,
          "VarDecl",
          TYPE,
          "Otherwise",
          "'stay' or '->'",
          "StateDecl",
          "'state'",
          "AlarmDecl",
          "'ExactDel', 'BoundDel' or 'FiniteDel'",
          "Expect",
          "'possible', 'implies' or 'excludes'");

  /** Habits from other languages. */
  private static final Map<String, String> HABITS =
      Map.of(
          "&", "write 'and'",
          "|", "write 'or'",
          "!", "write 'not'",
          ";", "nothing ends a declaration, so leave it out",
          "'", "a string is in double quotes, and an unusual name in backticks",
          "#", "a comment starts with '//'",
          "?", "write 'if c then a else b'");

  private static final Set<String> LOOSE =
      Set.of(
          "if",
          "not",
          "rises",
          "observed",
          "knows",
          "previous",
          "next",
          "once",
          "historically",
          "eventually",
          "always");

  /** Short words that many names are near to, and whose misspelling stops the parser elsewhere. */
  private static final Set<String> SELDOM_MEANT =
      Set.of("all", "some", "count", "sum", "of", "for");

  private final String[] tokenNames;
  private final TokenStream tokens;
  private final Token found;
  private final Token before;
  private final List<String> rules;
  private final String expected;

  Mistake(IParserErrorContext context) {
    RecognitionException error = context.getRecognitionException();
    tokenNames = context.getTokenNames();
    tokens = (TokenStream) error.input;
    found = error.token;
    before = previous(atEnd() ? tokens.size() : found.getTokenIndex());
    rules = rules(context.getCurrentNode());
    String rule = rules.isEmpty() ? "" : rules.get(0);
    expected =
        error instanceof MismatchedTokenException mismatch
            ? token(mismatch.expecting, rule)
            : alternatives(rule);
  }

  SyntaxError explain() {
    return unclosed()
        .or(this::strayCharacter)
        .or(this::decimalComma)
        .or(this::form)
        .or(this::reserved)
        .or(this::equalsSign)
        .or(this::slip)
        .or(this::noInitialValue)
        .orElseGet(this::plain);
  }

  private String alternatives(String rule) {
    if (rule.equals("Assume") && !is(before, "assume")) {
      return "'fault' or 'faults'";
    }
    return rule.equals("VarDecl") && !is(before, ":")
        ? "'=' or '..'"
        : WANTED.getOrDefault(rule, EXPRESSION);
  }

  private String token(int type, String rule) {
    if (type == Token.EOF) {
      return DECLARATION;
    }
    return switch (tokenNames[type]) {
      case "RULE_STRING" -> "a file's name in double quotes";
      case "RULE_NUMBER" -> "a number";
      case "RULE_ID" -> NAME;
      case "'}'" ->
          switch (rule) {
            case "EnumDecl" -> "',' or '}'";
            case "StateDecl" -> TRANSITION;
            default -> MEMBER;
          };
      default -> tokenNames[type];
    };
  }

  /** A missing quote shows later: at the end of the file, or just after the next quote. */
  private Optional<SyntaxError> unclosed() {
    Token last = atEnd() && tokens.size() > 0 ? tokens.get(tokens.size() - 1) : null;
    if (last != null && last.getType() == Token.INVALID_TOKEN_TYPE) {
      return Optional.of(SyntaxMessages.unclosed(last.getText(), offset(last)));
    }
    return Stream.of(before, atEnd() ? null : found)
        .filter(token -> token != null && token.getText().matches("(?s)[\"`]([^\n]*+\n.*)?"))
        .findFirst()
        .map(token -> SyntaxMessages.unclosed(token.getText(), offset(token)));
  }

  private Optional<SyntaxError> form() {
    return before == null
        ? Optional.empty()
        : Forms.advice(rules, expected, before.getText(), atEnd() ? "" : found.getText())
            .map(text -> at(sameLine() ? found : before, text));
  }

  private Optional<SyntaxError> reserved() {
    boolean wantsValue = expected.equals(EXPRESSION);
    if (!isReserved(found) || !sameLine()) {
      return Optional.empty();
    } else if (is(found, "int") && expected.equals(TYPE)) {
      return Optional.of(
          at(found, "a variable needs a range, such as 0..3; only a parameter can be 'int'")
              .curedBy(Cure.REPLACE, "0..3"));
    } else if (wantsValue && LOOSE.contains(found.getText()) && !is(before, ".")) {
      return Optional.of(
          at(
                  found,
                  quoted(found)
                      + " binds less tightly than "
                      + quoted(before)
                      + ", so put it and what follows it in parentheses"
                      + orBackticks(found))
              .curedBy(Cure.ENCLOSE));
    } else if (wantsValue || Set.of(NAME, TYPE, PARAMETER).contains(expected)) {
      String text =
          quoted(found)
              + " is a reserved word; to use it as a name, write `"
              + found.getText()
              + "`";
      return Optional.of(error(Codes.RESERVED_WORD, span(found), text));
    }
    return Optional.empty();
  }

  private Optional<SyntaxError> strayCharacter() {
    if (atEnd() || !tokenNames[found.getType()].equals("RULE_ANY_OTHER")) {
      return Optional.empty();
    }
    // The lexer takes a character beyond 16 bits for two.
    int next = found.getTokenIndex() + 1;
    int c =
        (found.getText() + (next < tokens.size() ? tokens.get(next).getText() : "")).codePointAt(0);
    boolean doubled =
        "&|".indexOf(c) >= 0 && next < tokens.size() && is(tokens.get(next), found.getText());
    String character = Character.toString(c).repeat(doubled ? 2 : 1);
    String shown =
        (c > ' ' && c < 0x7F) || Character.isLetter(c)
            ? "'" + character + "'"
            : String.format(Locale.ROOT, "the character U+%04X", c);
    String text = shown + " cannot be used here: " + insteadOf(c);
    var span = new Span(offset(found), offset(found) + character.length());
    return Optional.of(
        error(Codes.SYNTAX, span, text).curedBy(Character.isLetter(c) ? Cure.QUOTE : Cure.RESPELL));
  }

  private static String insteadOf(int c) {
    if (Character.isLetter(c)) {
      return "a name with such a letter is written in backticks";
    }
    Optional<String> plain = Typography.plain(c);
    if (plain.isEmpty()) {
      return HABITS.getOrDefault(
          Character.toString(c), "it may stand only in a comment, a string or backticks");
    }
    return switch (plain.get()) {
      case " " -> "it only looks like a space, so type a plain one";
      case "" -> "it is invisible, so delete it";
      case "\"" -> "a string is in plain double quotes";
      default -> "write '" + plain.get() + "'";
    };
  }

  /** In a list the parser passes the comma, and is stuck at the digits after it. */
  private Optional<SyntaxError> decimalComma() {
    Token comma = is(before, ",") ? before : found;
    int at = comma.getTokenIndex();
    boolean inNumber =
        is(comma, ",")
            && at > 0
            && at + 1 < tokens.size()
            && isNumber(tokens.get(at - 1))
            && isNumber(tokens.get(at + 1));
    return inNumber && Set.of(NAME, MEMBER, DECLARATION, "'<'").contains(expected)
        ? Optional.of(at(comma, "a number has no comma; write 1500, or a decimal such as 1.5"))
        : Optional.empty();
  }

  private Optional<SyntaxError> equalsSign() {
    if (is(found, "=") && expected.equals("':='")) {
      return Optional.of(
          at(found, "an update is written with ':=', not '='").curedBy(Cure.REPLACE, ":="));
    } else if (is(found, ":=") && expected.equals("'='")) {
      return Optional.of(
          at(found, "a declaration is written with '=', not ':='").curedBy(Cure.REPLACE, "="));
    } else if (is(found, "=")
        && Set.of(MEMBER, TRANSITION, DECLARATION, "')'", "'then'").contains(expected)) {
      return Optional.of(
          at(found, "'=' cannot be used here; to compare two values, write '=='")
              .curedBy(Cure.REPLACE, "=="));
    }
    return Optional.empty();
  }

  private Optional<SyntaxError> slip() {
    if (atEnd() || before == null) {
      return Optional.empty();
    }
    boolean touching = offset(before) + length(before) == offset(found);
    if (is(found, ".") && touching && isNumber(before)) {
      return Optional.of(
          at(found, "numbers are integers, and a range is written with two dots")
              .curedBy(Cure.REPLACE, ".."));
    } else if ((is(found, "-") && touching && !expected.equals(NAME))
        || (isNumber(found) && expected.equals(NAME))) {
      return Optional.of(
          at(
                  found,
                  "expected "
                      + expected
                      + ", but found "
                      + quoted(found)
                      + "; a name that has a '-' or starts with a digit is written in backticks")
              .curedBy(Cure.QUOTE));
    } else if (is(before, "maximal") && (is(found, "trace") || is(found, "system"))) {
      return Optional.of(at(found, quoted(found) + " comes before 'maximal'").curedBy(Cure.SWAP));
    }
    return Optional.empty();
  }

  private Optional<SyntaxError> noInitialValue() {
    return expected.equals("'='") && rules.indexOf("VarDecl") == 0 && !sameLine()
        ? Optional.of(at(before, "a variable needs '=' and its initial value, which may be 'any'"))
        : Optional.empty();
  }

  private SyntaxError plain() {
    boolean between = Set.of(MEMBER, TRANSITION, DECLARATION).contains(expected);
    if (atEnd() && between) {
      return at(before, "a '}' is missing at the end of the file").curedBy(Cure.CLOSE_BLOCK);
    }

    String what = atEnd() ? "the end of the file" : quoted(found);
    Optional<String> meant = keywordMeant();
    String advice = Wording.didYouMean(meant);
    if (between || before == null) {
      SyntaxError error = at(found, "expected " + expected + ", but found " + what + advice);
      return meant
          .map(word -> error.curedBy(Cure.REPLACE, word))
          .orElse(error.curedBy(isWord(found) ? Cure.CLOSE_BLOCK : Cure.NONE));
    }
    if (expected.equals(NAME) || expected.equals(EXPRESSION)) {
      advice = isReserved(found) ? orBackticks(found) : orBackticks(before);
      meant = Optional.empty();
    }
    String text =
        "expected " + expected + " after " + quoted(before) + ", but found " + what + advice;
    SyntaxError error = at(sameLine() ? found : before, text);
    if (meant.isPresent()) {
      return error.curedBy(Cure.REPLACE, meant.get());
    }
    return expected.matches("'[^']+'")
        ? error.curedBy(Cure.INSERT, expected.replace("'", ""))
        : error;
  }

  private Optional<String> keywordMeant() {
    if (atEnd() || !isName(found)) {
      return Optional.empty();
    }
    List<String> words =
        Arrays.stream(tokenNames)
            .filter(Mistake::isWord)
            .map(name -> name.replace("'", ""))
            .filter(word -> !SELDOM_MEANT.contains(word))
            .toList();
    return Wording.nearest(found.getText(), words);
  }

  private String orBackticks(Token token) {
    return isReserved(token)
        ? "; if " + quoted(token) + " is meant as a name, write `" + token.getText() + "`"
        : "";
  }

  private Token previous(int index) {
    for (int i = index - 1; i >= 0; i--) {
      Token token = tokens.get(i);
      if (token.getType() != Token.INVALID_TOKEN_TYPE
          && !tokenNames[token.getType()].matches("RULE_(WS|.L_COMMENT)")) {
        return token;
      }
    }
    return null;
  }

  private static List<String> rules(INode current) {
    List<String> rules = new ArrayList<>();
    for (INode node = current; node != null; node = node.getParent()) {
      EObject element = node.getGrammarElement();
      if (element instanceof RuleCall call) {
        rules.add(call.getRule().getName());
      } else if (element instanceof org.eclipse.xtext.CrossReference) {
        rules.add("Name");
      } else if (element instanceof org.eclipse.xtext.Action) {
        rules.add(GrammarUtil.containingRule(element).getName());
      }
    }
    return rules;
  }

  private boolean atEnd() {
    return found.getType() == Token.EOF;
  }

  private boolean sameLine() {
    return !atEnd() && before != null && before.getLine() == found.getLine();
  }

  private boolean isName(Token token) {
    return tokenNames[token.getType()].matches("RULE_(ID|EXPONENT)");
  }

  private boolean isNumber(Token token) {
    return tokenNames[token.getType()].equals("RULE_NUMBER");
  }

  /** A soft word is a name as it stands, so backticks would mend nothing. */
  private boolean isReserved(Token token) {
    return isWord(token) && !Name.quote(token.getText()).equals(token.getText());
  }

  private boolean isWord(Token token) {
    return token.getType() != Token.EOF && isWord(tokenNames[token.getType()]);
  }

  private static boolean isWord(String tokenName) {
    return tokenName.startsWith("'") && Character.isLetter(tokenName.charAt(1));
  }

  private static boolean is(Token token, String text) {
    return token != null && text.equals(token.getText());
  }

  private static String quoted(Token token) {
    return Wording.quoted(token.getText());
  }

  private static int offset(Token token) {
    return ((CommonToken) token).getStartIndex();
  }

  private static int length(Token token) {
    return ((CommonToken) token).getStopIndex() + 1 - offset(token);
  }

  private static Span span(Token token) {
    return new Span(offset(token), offset(token) + length(token));
  }

  private SyntaxError at(Token token, String text) {
    return error(Codes.SYNTAX, span(token), text);
  }

  private SyntaxError error(String code, Span span, String text) {
    return new SyntaxError(
        code, text, span, atEnd() ? Integer.MAX_VALUE : offset(found), Cure.NONE, "");
  }
}

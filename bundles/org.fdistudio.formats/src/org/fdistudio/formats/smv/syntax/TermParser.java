package org.fdistudio.formats.smv.syntax;

import static org.fdistudio.formats.Quotes.quoted;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fdistudio.formats.smv.syntax.SmvToken.Kind;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Source;

/** Reads expressions. */
final class TermParser {
  /** The operators of each precedence, loosest first. */
  private static final List<Set<String>> LEVELS =
      List.of(
          Set.of("->"),
          Set.of("<->"),
          Set.of("?"),
          Set.of("|", "xor", "xnor"),
          Set.of("&"),
          Set.of("=", "!=", "<", "<=", ">", ">="),
          Set.of("in"),
          Set.of("union"),
          Set.of("+", "-"),
          Set.of("*", "/", "mod"));

  private static final int CHOICE = 2;
  private static final int UNION = 7;
  private static final int SUM = 8;

  /** The number of arguments of each function, or 0 for any. */
  private static final Map<String, Integer> FUNCTIONS =
      Map.of("next", 1, "toint", 1, "bool", 1, "abs", 1, "min", 2, "max", 2, "count", 0);

  private final Tokens tokens;

  /** In a type's bound, {@code ..} belongs to the type and makes no set. */
  private boolean inBound;

  TermParser(Tokens tokens) {
    this.tokens = tokens;
  }

  static boolean isFunction(String name) {
    return FUNCTIONS.containsKey(name);
  }

  Term term() {
    return tokens.nested(() -> from(0));
  }

  Term bound() {
    inBound = true;
    try {
      return from(SUM);
    } finally {
      inBound = false;
    }
  }

  /** Reads a name with its dots and indices. */
  Term path() {
    return selections(tokens.peek().source(), identifier("a variable"));
  }

  /** Reads an expression with no operator that is looser than a level. */
  private Term from(int loosest) {
    Source start = tokens.peek().source();
    Term term = prefixed();
    for (int level = LEVELS.size() - 1; level >= loosest; level--) {
      if (LEVELS.get(level).contains(tokens.peek().text())) {
        term = level == CHOICE ? choice(start, term) : chain(start, term, level);
      }
    }
    return term;
  }

  private Term chain(Source start, Term first, int level) {
    List<Term> operands = new ArrayList<>(List.of(first));
    List<String> operators = new ArrayList<>();
    while (LEVELS.get(level).contains(tokens.peek().text())) {
      operators.add(tokens.take().text());
      operands.add(from(level + 1));
    }
    return level == UNION
        ? new Term.Union(operands, tokens.since(start))
        : new Term.Chain(operands, operators, tokens.since(start));
  }

  private Term choice(Source start, Term first) {
    List<Term> conditions = new ArrayList<>();
    List<Term> branches = new ArrayList<>();
    Term last = first;
    while (tokens.accept("?")) {
      conditions.add(last);
      branches.add(term());
      tokens.expect(":");
      last = from(CHOICE + 1);
    }
    conditions.add(new Term.Truth(true, last.source()));
    branches.add(last);
    return new Term.Case(conditions, branches, tokens.since(start));
  }

  private Term prefixed() {
    Source start = tokens.peek().source();
    if (!tokens.atNumeral() && (tokens.peek().is("!") || tokens.peek().is("-"))) {
      String sign = tokens.take().text();
      Term operand = tokens.nested(this::prefixed);
      return new Term.Call(sign, List.of(operand), tokens.since(start));
    }
    return selections(start, primary());
  }

  private Term selections(Source start, Term head) {
    Term term = head;
    for (int length = 0; tokens.peek().is(".") || tokens.peek().is("["); length++) {
      Limits.require(length, Limits.NESTING, "the length of a path", start);
      if (tokens.take().is(".")) {
        term = new Term.Member(term, memberName(), tokens.since(start));
      } else {
        Term index = term();
        if (tokens.peek().is(":")) {
          throw SmvErrors.unsupported(tokens.since(start), Refusals.words("a selection of bits"));
        }
        tokens.expect("]");
        term = new Term.Element(term, index, tokens.since(start));
      }
    }
    return term;
  }

  /** Reads what follows a dot. */
  String memberName() {
    return tokens.peek().kind() == Kind.NUMBER
        ? tokens.take().text()
        : tokens.name("a name").name();
  }

  private Term primary() {
    SmvToken first = tokens.peek();
    Source start = first.source();
    if (tokens.atNumeral()) {
      return numberOrRange();
    } else if (tokens.accept("TRUE") || tokens.accept("FALSE")) {
      return new Term.Truth(first.is("TRUE"), start);
    } else if (tokens.accept("(")) {
      Term inner = term();
      tokens.expect(")");
      return inner;
    } else if (tokens.accept("{")) {
      List<Term> members = tokens.list(this::term, "}");
      return members.size() == 1 ? members.get(0) : new Term.Union(members, tokens.since(start));
    } else if (tokens.accept("case")) {
      return cases(start);
    } else if (first.is("[")) {
      throw SmvErrors.unsupported(start, "array constants are not supported; write each element");
    } else if (first.is("next") || (first.kind() == Kind.NAME && tokens.peek(1).is("("))) {
      return call();
    }
    return identifier("an expression");
  }

  private Term identifier(String expected) {
    return tokens.peek().is("self")
        ? new Term.Identifier("self", tokens.take().source())
        : tokens.name(expected);
  }

  private Term numberOrRange() {
    Term.Numeral low = tokens.numeral("a number");
    if (inBound || !tokens.accept("..")) {
      return low;
    }
    Term.Numeral high = tokens.numeral("a numeral, since a set's range takes nothing else");
    Source source = tokens.since(low.source());
    if (low.value() > high.value()) {
      throw SmvErrors.wrong(source, "the range " + low.value() + ".." + high.value() + " is empty");
    }
    return new Term.Range(low.value(), high.value(), source);
  }

  private Term cases(Source start) {
    List<Term> conditions = new ArrayList<>();
    List<Term> branches = new ArrayList<>();
    do {
      if (tokens.peek().endsSection()) {
        throw tokens.unexpected("'esac'");
      }
      conditions.add(term());
      tokens.expect(":");
      branches.add(term());
      tokens.expect(";");
    } while (!tokens.accept("esac"));
    return new Term.Case(conditions, branches, tokens.since(start));
  }

  private Term call() {
    SmvToken name = tokens.peek();
    Integer count = FUNCTIONS.get(name.text());
    if (count == null) {
      throw Refusals.of(name, tokens.peek(1))
          .orElseGet(
              () -> SmvErrors.syntax(name.source(), "there is no function " + quoted(name.text())));
    }
    tokens.take();
    tokens.expect("(");
    List<Term> arguments = tokens.list(this::term, ")");
    Source source = tokens.since(name.source());
    if (count != 0 && count != arguments.size()) {
      throw SmvErrors.syntax(
          source,
          quoted(name.text()) + " takes " + (count == 1 ? "one argument" : "two arguments"));
    }
    return new Term.Call(name.text(), arguments, source);
  }
}

package org.fdistudio.formats.smv.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.fdistudio.formats.smv.syntax.SmvModule.Declared;
import org.fdistudio.formats.smv.syntax.SmvModule.Moment;
import org.fdistudio.formats.smv.syntax.SmvModule.Section;
import org.fdistudio.formats.smv.syntax.SmvModule.Statement;
import org.fdistudio.formats.smv.syntax.SmvModule.Storage;
import org.fdistudio.formats.smv.syntax.SmvModule.WrittenType;
import org.fdistudio.formats.smv.syntax.SmvToken.Kind;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Source;
import org.fdistudio.model.stack.DeepStack;

/** Reads the modules of a text. After an error it goes on at the next section. */
public final class SmvParser {
  /** What could be read of a text, and why the rest could not. */
  public record Parsed(List<SmvModule> modules, List<Diagnostic> errors) {}

  private final Tokens tokens;
  private final TermParser terms;
  private final List<SmvModule> modules = new ArrayList<>();
  private final List<Diagnostic> errors = new ArrayList<>();

  private SmvParser(String file, String text) {
    tokens = new Tokens(new SmvScanner(file, text));
    terms = new TermParser(tokens);
  }

  /** Reads a text, whose places name a file. It throws only at a limit. */
  public static Parsed parse(String file, String text) {
    return DeepStack.call(() -> new SmvParser(file, text).file());
  }

  private Parsed file() {
    do {
      try {
        tokens.expect("MODULE");
        module();
      } catch (InputException e) {
        note(e);
        while (!atModuleEnd()) {
          tokens.take();
        }
      }
    } while (tokens.peek().kind() != Kind.END && errors.size() < SmvErrors.MOST);
    return new Parsed(modules, errors);
  }

  private boolean atModuleEnd() {
    return tokens.peek().is("MODULE") || tokens.peek().kind() == Kind.END;
  }

  private void note(InputException error) {
    if (errors.size() < SmvErrors.MOST) {
      errors.addAll(error.diagnostics());
    }
  }

  private void module() {
    Term.Identifier name = tokens.name("the module's name");
    List<Term.Identifier> parameters = optionalList(() -> tokens.name("a parameter"));
    List<Statement> statements = new ArrayList<>();
    while (!atModuleEnd() && errors.size() < SmvErrors.MOST) {
      SmvToken start = tokens.peek();
      try {
        section(statements);
      } catch (InputException e) {
        note(e);
        while (tokens.peek().equals(start) || !tokens.peek().endsSection()) {
          tokens.take();
        }
      }
    }
    modules.add(new SmvModule(name, parameters, statements, tokens.since(name.source())));
  }

  private <T> List<T> optionalList(Supplier<T> entry) {
    return !tokens.accept("(") || tokens.accept(")") ? List.of() : tokens.list(entry, ")");
  }

  private void section(List<Statement> statements) {
    String keyword = tokens.peek().text();
    switch (keyword) {
      case "VAR", "IVAR", "FROZENVAR" ->
          entries(statements, () -> variable(Storage.valueOf(keyword)));
      case "DEFINE" -> entries(statements, this::define);
      case "ASSIGN" -> entries(statements, this::assignment);
      case "CONSTANTS" -> constants(statements);
      case "INIT", "INVAR", "TRANS", "FAIRNESS" -> condition(statements, Section.valueOf(keyword));
      case "JUSTICE" -> condition(statements, Section.FAIRNESS);
      case "ISA" -> {
        tokens.take();
        statements.add(new SmvModule.Inclusion(tokens.name("a module's name")));
      }
      case "SPEC", "CTLSPEC", "LTLSPEC", "PSLSPEC", "INVARSPEC", "COMPUTE" -> skipProperty();
      default -> throw tokens.unexpected("a section, such as VAR or ASSIGN");
    }
  }

  private void entries(List<Statement> statements, Supplier<Statement> entry) {
    tokens.take();
    while (!tokens.peek().endsSection()) {
      statements.add(entry.get());
      tokens.expect(";");
    }
  }

  /** A comment left open or a directive of cpp would hide sections, so those are not skipped. */
  private void skipProperty() {
    do {
      tokens.take();
    } while (!tokens.peek().endsSection()
        && tokens.peek().kind() != Kind.OPEN_COMMENT
        && !tokens.peek().is("#"));
  }

  private void constants(List<Statement> statements) {
    tokens.take();
    if (!tokens.peek().endsSection() && !tokens.accept(";")) {
      statements.addAll(tokens.list(() -> new SmvModule.Constant(tokens.name("a literal")), ";"));
    }
  }

  private void condition(List<Statement> statements, Section section) {
    tokens.take();
    if (tokens.peek().endsSection()) {
      return;
    }
    statements.add(new SmvModule.Condition(section, terms.term()));
    if (tokens.peek().is("..")) {
      throw SmvErrors.syntax(tokens.peek().source(), "a set's range takes numerals only");
    } else if (!tokens.accept(";") && !tokens.peek().endsSection()) {
      throw tokens.unexpected("an operator or the next section");
    }
  }

  private Declared declared() {
    Source start = tokens.peek().source();
    if (tokens.peek(1).is("(")) {
      throw tokens.unexpected("a name that is being declared");
    }
    List<String> steps = new ArrayList<>();
    steps.add(tokens.accept("self") ? "self" : tokens.name("a name").name());
    while (tokens.peek().is(".") || tokens.peek().is("[")) {
      Limits.require(steps.size(), Limits.NESTING, "the length of a path", start);
      if (tokens.take().is(".")) {
        steps.add(terms.memberName());
      } else {
        steps.add(Declared.index(tokens.numeral("a numeral").value()));
        tokens.expect("]");
      }
    }
    return new Declared(steps, tokens.since(start));
  }

  private Statement variable(Storage storage) {
    Declared name = declared();
    tokens.expect(":");
    if (!atInstance()) {
      Source start = tokens.peek().source();
      WrittenType type = type();
      return new SmvModule.VariableDeclaration(storage, name, type, tokens.since(start));
    } else if (storage != Storage.VAR) {
      throw SmvErrors.wrong(tokens.peek().source(), "an instance is declared only under VAR");
    }
    Term.Identifier module = tokens.name("a module's name");
    return new SmvModule.InstanceDeclaration(name, module, optionalList(terms::term));
  }

  /** A type that starts with a name is a range if that name goes on as an expression. */
  private boolean atInstance() {
    if (tokens.peek().kind() != Kind.NAME) {
      return false;
    } else if (!tokens.peek(1).is("(")) {
      return tokens.peek(1).is(";")
          || (tokens.peek(1).kind() != Kind.SIGN && !tokens.peek(1).is("mod"));
    }
    return !TermParser.isFunction(tokens.peek().text());
  }

  private WrittenType type() {
    if (tokens.accept("boolean")) {
      return new SmvModule.Booleans();
    } else if (tokens.accept("{")) {
      return new SmvModule.Listed(tokens.list(this::listedValue, "}"));
    } else if (!tokens.accept("array")) {
      return bounds();
    }
    SmvModule.Bounds indices = bounds();
    tokens.expect("of");
    if (atInstance()) {
      throw SmvErrors.unsupported(
          tokens.peek().source(), "there are no arrays of instances; declare each by its own name");
    }
    return new SmvModule.ArrayOf(indices, tokens.nested(this::type));
  }

  private Term listedValue() {
    return tokens.atNumeral() ? tokens.numeral("a number") : tokens.name("a literal or a number");
  }

  private SmvModule.Bounds bounds() {
    if (tokens.peek().is(";") || tokens.peek().endsSection()) {
      throw tokens.unexpected("a type");
    }
    Term low = terms.bound();
    tokens.expect("..");
    return new SmvModule.Bounds(low, terms.bound());
  }

  private Statement define() {
    Declared name = declared();
    tokens.expect(":=");
    return new SmvModule.Define(name, terms.term());
  }

  private Statement assignment() {
    Source start = tokens.peek().source();
    Moment moment = Moment.ALWAYS;
    if (tokens.peek().is("init") || tokens.peek().is("next")) {
      moment = tokens.take().is("init") ? Moment.INITIAL : Moment.NEXT;
      tokens.expect("(");
    } else if (tokens.peek(1).is("(")) {
      throw tokens.unexpected("a variable, 'init' or 'next'");
    }
    Term target = terms.path();
    if (moment != Moment.ALWAYS) {
      tokens.expect(")");
    }
    Source head = tokens.since(start);
    tokens.expect(":=");
    return new SmvModule.Assignment(moment, target, terms.term(), head);
  }
}

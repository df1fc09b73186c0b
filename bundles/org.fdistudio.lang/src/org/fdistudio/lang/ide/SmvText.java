package org.fdistudio.lang.ide;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fdistudio.formats.smv.syntax.SmvModule;
import org.fdistudio.formats.smv.syntax.SmvParser;
import org.fdistudio.formats.smv.syntax.SmvScanner;
import org.fdistudio.formats.smv.syntax.SmvToken;
import org.fdistudio.formats.smv.syntax.Term;
import org.fdistudio.lang.text.Span;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Source;

/** The colours and the outline of an SMV text, however broken it is. */
public final class SmvText {
  private static final int LONGEST_DETAIL = 60;

  private final String text;
  private final List<SmvModule> modules;

  /** Parses a text. */
  public SmvText(String text) {
    this.text = text;
    modules = modules(text);
  }

  private static List<SmvModule> modules(String text) {
    try {
      return SmvParser.parse("", text).modules();
    } catch (LimitException e) {
      // The text's diagnostics name the limit.
      return List.of();
    }
  }

  /** Returns the tokens of a text, with its comments. */
  public static List<SmvToken> tokens(String text) {
    var scanner = new SmvScanner("", text);
    List<SmvToken> tokens = new ArrayList<>();
    for (SmvToken next = scanner.next(); next.kind() != SmvToken.Kind.END; next = scanner.next()) {
      tokens.add(next);
    }
    return tokens;
  }

  /** Returns the keywords, comments and numbers, in order. It needs no parser. */
  public static List<Highlighting.Run> lexical(List<SmvToken> tokens) {
    return tokens.stream().flatMap(token -> run(token, style(token)).stream()).toList();
  }

  private static Style style(SmvToken token) {
    return switch (token.kind()) {
      case SECTION, KEYWORD -> Style.KEYWORD;
      case COMMENT, OPEN_COMMENT -> Style.COMMENT;
      case NUMBER, WORD_CONSTANT, REAL_CONSTANT -> Style.NUMBER;
      case NAME, SIGN, END -> null;
    };
  }

  private static Optional<Highlighting.Run> run(SmvToken token, Style style) {
    return Optional.ofNullable(style).map(s -> new Highlighting.Run(Span.of(token.source()), s));
  }

  /** Returns those, and the names of modules, parameters and literals, in order. */
  public List<Highlighting.Run> semantic() {
    Map<Integer, Style> placed = new HashMap<>();
    Map<String, Style> literals = new HashMap<>();
    Map<Integer, SmvModule> starts = new HashMap<>();
    for (SmvModule module : modules) {
      starts.put(module.name().source().offset(), module);
      placed.put(module.name().source().offset(), Style.COMPONENT);
      for (SmvModule.Statement statement : module.statements()) {
        usedModule(statement)
            .ifPresent(name -> placed.put(name.source().offset(), Style.COMPONENT));
        statement.literals().forEach(literal -> literals.put(literal.name(), Style.LITERAL));
      }
    }
    List<Highlighting.Run> runs = new ArrayList<>();
    Map<String, Style> parameters = Map.of();
    boolean afterDot = false;
    for (SmvToken token : tokens(text)) {
      SmvModule module = starts.get(token.source().offset());
      if (module != null) {
        parameters =
            module.parameters().stream()
                .collect(
                    Collectors.toMap(Term.Identifier::name, p -> Style.PARAMETER, (a, b) -> a));
      }
      Style style = style(token);
      if (token.kind() == SmvToken.Kind.NAME && !afterDot) {
        Style named = parameters.getOrDefault(token.text(), literals.get(token.text()));
        style = placed.getOrDefault(token.source().offset(), named);
      }
      run(token, style).ifPresent(runs::add);
      afterDot = token.text().equals(".");
    }
    return runs;
  }

  private static Optional<Term.Identifier> usedModule(SmvModule.Statement statement) {
    if (statement instanceof SmvModule.InstanceDeclaration instance) {
      return Optional.of(instance.module());
    }
    return statement instanceof SmvModule.Inclusion inclusion
        ? Optional.of(inclusion.module())
        : Optional.empty();
  }

  /** Returns the modules, each with its parameters, variables, instances and defines. */
  public List<Outline> outline() {
    List<Outline> entries = new ArrayList<>();
    for (SmvModule module : modules) {
      List<Outline> members = new ArrayList<>();
      module
          .parameters()
          .forEach(p -> members.add(leaf(p.name(), Style.PARAMETER, "", p.source())));
      module.statements().forEach(statement -> entry(statement).ifPresent(members::add));
      String name = module.name().name();
      Style style = name.equals("main") ? Style.PLANT : Style.COMPONENT;
      Span nameSpan = Span.of(module.name().source());
      entries.add(new Outline(name, style, "", Span.of(module.extent()), nameSpan, members));
    }
    return entries;
  }

  private Optional<Outline> entry(SmvModule.Statement statement) {
    if (statement instanceof SmvModule.VariableDeclaration variable) {
      String storage =
          switch (variable.storage()) {
            case VAR -> "";
            case IVAR -> "input ";
            case FROZENVAR -> "frozen ";
          };
      return entry(variable.name(), Style.VARIABLE, storage + detail(variable.typeSource()));
    } else if (statement instanceof SmvModule.InstanceDeclaration instance) {
      return entry(instance.name(), Style.INSTANCE, instance.module().name());
    }
    return statement instanceof SmvModule.Define define
        ? entry(define.name(), Style.DEFINITION, "")
        : Optional.empty();
  }

  private static Optional<Outline> entry(SmvModule.Declared name, Style style, String detail) {
    return Optional.of(leaf(name.toString(), style, detail, name.source()));
  }

  private static Outline leaf(String name, Style style, String detail, Source source) {
    return new Outline(name, style, detail, Span.of(source), Span.of(source), List.of());
  }

  private String detail(Source type) {
    String line = Span.of(type).in(text).replaceAll("--[^\n]*", "").replaceAll("\\s+", " ");
    return line.length() > LONGEST_DETAIL ? line.substring(0, LONGEST_DETAIL - 3) + "..." : line;
  }
}

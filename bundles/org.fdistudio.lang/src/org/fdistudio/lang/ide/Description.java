package org.fdistudio.lang.ide;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fdistudio.lang.aslk.aslk.AlarmDecl;
import org.fdistudio.lang.names.Kind;
import org.fdistudio.lang.names.ValueType;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.DefDecl;
import org.fdistudio.lang.plant.plant.IntLiteral;
import org.fdistudio.lang.text.Lines;
import org.fdistudio.lang.text.Span;
import org.fdistudio.lang.text.Token;
import org.fdistudio.lang.translation.ConstantValues;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Name;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Requirements;
import org.fdistudio.model.Source;
import org.fdistudio.model.stack.DeepStack;

/**
 * What a hover says about a name, as plain text.
 *
 * @param heading its kind, name, type and value
 */
public record Description(Span span, String heading, List<String> paragraphs) {
  /** The members of an alarm family that are spelt out. */
  private static final int MOST_MEMBERS = 4;

  /** Describes the name at an offset, if it is declared. */
  public static Optional<Description> at(Document document, int offset, VerdictSource verdicts) {
    return DeepStack.call(
        () ->
            Occurrence.at(document.occurrences(), offset)
                .flatMap(
                    name ->
                        document
                            .declaration(name)
                            .map(found -> of(document, name, found, verdicts))));
  }

  private static Description of(
      Document document, Occurrence name, Declaration declaration, VerdictSource verdicts) {
    String type = Signatures.type(document, declaration);
    String heading =
        Document.words(document.kind(declaration))
            + " "
            + Name.quote(declaration.getName())
            + Signatures.shape(declaration)
            + (type.isEmpty() ? "" : ": " + type)
            + Signatures.value(declaration)
            + result(document, declaration);
    List<String> paragraphs = new ArrayList<>();
    Source source = name.symbol().source();
    if (source.offset() >= 0 && document.names().imported(declaration).isEmpty()) {
      comment(document.workspace().text(Path.of(source.file())), source.offset())
          .ifPresent(paragraphs::add);
    }
    paragraphs.addAll(Signatures.remarks(declaration));
    if (declaration instanceof DefDecl constant && Kind.of(constant) == Kind.CONSTANT) {
      ConstantValues.replaced(document.program(), constant)
          .ifPresent(value -> paragraphs.add("Here a 'with' makes it " + value + "."));
    } else if (declaration instanceof AlarmDecl alarm) {
      document
          .workspace()
          .problem(document.file())
          .ifPresent(problem -> paragraphs.addAll(requirement(problem, alarm.getName(), verdicts)));
    }
    if (!source.file().isEmpty() && !Path.of(source.file()).equals(document.file())) {
      paragraphs.add("Declared in " + Imports.name(document.file(), Path.of(source.file())) + ".");
    }
    return new Description(name.span(), heading, paragraphs);
  }

  /** Returns what an integer constant comes to, where its text does not say so. */
  private static String result(Document document, Declaration declaration) {
    return declaration instanceof DefDecl constant
            && Kind.of(constant) == Kind.CONSTANT
            && !(constant.getValue() instanceof IntLiteral)
            && document.program().types().of(constant).equals(ValueType.INT)
        ? ConstantValues.of(document.program(), constant).map(value -> " = " + value).orElse("")
        : "";
  }

  private static List<String> requirement(Problem problem, String name, VerdictSource verdicts) {
    List<Alarm> family =
        problem.alarms().stream().filter(alarm -> alarm.declaredName().equals(name)).toList();
    List<String> paragraphs = new ArrayList<>();
    for (Alarm alarm : family.subList(0, Math.min(family.size(), MOST_MEMBERS))) {
      paragraphs.add(Requirements.inWords(problem, alarm));
      verdicts.verdict(problem, alarm).ifPresent(words -> paragraphs.add("Verdict: " + words));
    }
    if (family.size() > MOST_MEMBERS) {
      paragraphs.add("The family has " + family.size() + " alarms.");
    }
    return paragraphs;
  }

  /** Returns the comments just above the line of a declaration, and the one that ends it. */
  private static Optional<String> comment(String text, int offset) {
    List<Token> tokens = Token.scan(text);
    var lines = new Lines(text);
    int line = lines.lineOf(offset);
    Deque<Token> comments = new ArrayDeque<>();
    int top = line;
    for (int i = Token.countBefore(tokens, lines.line(line).start()) - 1; i >= 0; i--) {
      Token token = tokens.get(i);
      if (token.type() != Token.Type.COMMENT
          || lines.lineOf(token.end()) + 1 < top
          || !lines.startsLine(token)) {
        break;
      }
      comments.addFirst(token);
      top = lines.lineOf(token.start());
    }
    Token last = tokens.get(Token.countBefore(tokens, lines.line(line).end()) - 1);
    if (last.type() == Token.Type.COMMENT) {
      comments.add(last);
    }
    String words =
        comments.stream()
            .flatMap(token -> token.text().replaceAll("^//+|^/\\*+|\\*/$", "").lines())
            .map(part -> part.strip().replaceFirst("^\\*\\s*", ""))
            .collect(Collectors.joining(" "))
            .strip();
    return words.isEmpty() ? Optional.empty() : Optional.of(words);
  }

  @Override
  public String toString() {
    return Stream.concat(Stream.of(heading), paragraphs.stream())
        .collect(Collectors.joining("\n\n"));
  }
}

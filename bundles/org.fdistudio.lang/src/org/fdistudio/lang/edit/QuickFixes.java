package org.fdistudio.lang.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.fdistudio.formats.FileKind;
import org.fdistudio.lang.aslk.aslk.AlarmDecl;
import org.fdistudio.lang.aslk.aslk.Temporal;
import org.fdistudio.lang.ide.Document;
import org.fdistudio.lang.ide.Folders;
import org.fdistudio.lang.ide.Imports;
import org.fdistudio.lang.ide.Keywords;
import org.fdistudio.lang.ide.Occurrence;
import org.fdistudio.lang.ide.Workspace;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.lang.messages.Wording;
import org.fdistudio.lang.names.Declarations;
import org.fdistudio.lang.names.Role;
import org.fdistudio.lang.names.ValueType;
import org.fdistudio.lang.plant.plant.Body;
import org.fdistudio.lang.plant.plant.DiagnoserDecl;
import org.fdistudio.lang.plant.plant.Element;
import org.fdistudio.lang.plant.plant.EnumDecl;
import org.fdistudio.lang.plant.plant.EventGroup;
import org.fdistudio.lang.plant.plant.Import;
import org.fdistudio.lang.plant.plant.LiteralDecl;
import org.fdistudio.lang.plant.plant.Parenthesized;
import org.fdistudio.lang.plant.plant.Reference;
import org.fdistudio.lang.plant.plant.Segment;
import org.fdistudio.lang.plant.plant.StateDecl;
import org.fdistudio.lang.syntax.DeepStack;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.lang.text.Edit;
import org.fdistudio.lang.text.Lines;
import org.fdistudio.lang.text.Span;
import org.fdistudio.lang.text.Token;
import org.fdistudio.lang.text.Typing;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.Name;

/** Finds the edits that mend an error or a warning. */
public final class QuickFixes {
  /** How many of the nearest files are tried as a missing import. */
  private static final int MOST_IMPORTS = 8;

  private static final Map<String, Consumer<QuickFixes>> BY_CODE =
      Map.of(
          Codes.UNKNOWN_NAME, QuickFixes::unknownName,
          Codes.AMBIGUOUS_LITERAL, QuickFixes::longForm,
          Codes.RESERVED_WORD, QuickFixes::backticks,
          Codes.SYNTAX, QuickFixes::backticks,
          Codes.IMPORT, QuickFixes::nearFile,
          Codes.LASTING_CONDITION, QuickFixes::rises,
          Codes.ALWAYS_PRECEDENCE, QuickFixes::parentheses);

  private final Document document;
  private final Lines lines;
  private final Diagnostic problem;
  private final Span span;
  private final List<Fix> fixes = new ArrayList<>();

  private QuickFixes(Document document, Lines lines, Diagnostic problem) {
    this.document = document;
    this.lines = lines;
    this.problem = problem;
    span = lines.span(problem.source());
  }

  /** Tells whether a problem with this code usually has a fix. */
  public static boolean mayFix(String code) {
    return BY_CODE.containsKey(code) && !code.equals(Codes.SYNTAX);
  }

  /** Returns the fixes for the problems in a selection or, if there are none, on its line. */
  public static List<Fix> at(Document document, Span selection) {
    var lines = new Lines(document.text());
    List<Diagnostic> problems = document.workspace().diagnostics(document.file());
    for (Span range : List.of(selection, lines.line(lines.lineOf(selection.start())))) {
      List<Fix> fixes =
          problems.stream()
              .filter(problem -> BY_CODE.containsKey(problem.code()))
              .map(problem -> new QuickFixes(document, lines, problem))
              .filter(one -> one.span.start() <= range.end() && range.start() <= one.span.end())
              .flatMap(one -> DeepStack.call(one::find).stream())
              .toList();
      if (!fixes.isEmpty()) {
        return fixes;
      }
    }
    return List.of();
  }

  private List<Fix> find() {
    BY_CODE.get(problem.code()).accept(this);
    return fixes;
  }

  private void offer(String title, Edit... edits) {
    fixes.add(new Fix(problem, title, List.of(edits)));
  }

  private void change(Span replaced, String text) {
    offer("Change to " + text, new Edit(replaced, text));
  }

  private void unknownName() {
    document
        .element(span.start(), Segment.class)
        .ifPresent(
            segment -> {
              document.names().suggestion(segment).ifPresent(name -> change(span, name));
              missingImport(Nodes.name(segment));
              declare((Reference) segment.eContainer());
            });
  }

  private void declare(Reference reference) {
    Body body = Declarations.body(reference);
    if (body == null || reference.getSegments().size() > 1) {
      return;
    }
    Role role = document.names().role(reference);
    String name = span.in(document.text());
    if (role == Role.EVENT && !(body instanceof DiagnoserDecl)) {
      offer("Declare " + name + " as an observable event", member(body, "observable " + name));
      offer("Declare " + name + " as a hidden event", member(body, "hidden " + name));
      offer("Declare " + name + " as a fault", member(body, "fault " + name));
    } else if (role == Role.STATE) {
      List<StateDecl> states = Declarations.members(body, StateDecl.class);
      offer(
          "Declare the state " + name,
          states.isEmpty()
              ? member(body, "initial state " + name)
              : after(states.get(states.size() - 1), "state " + name));
    }
  }

  /** Adds a member after the body's last events, or else first. */
  private Edit member(Body body, String text) {
    List<EventGroup> groups = Declarations.members(body, EventGroup.class);
    if (!groups.isEmpty()) {
      return after(groups.get(groups.size() - 1), text);
    }
    int start = Nodes.source(body).offset();
    Token brace =
        document.tokens().stream()
            .filter(token -> token.start() > start && token.is("{"))
            .findFirst()
            .orElseThrow();
    return lineAfter(brace.end(), lines.indentAt(start) + Typing.INDENT, text);
  }

  private Edit after(EObject element, String text) {
    Span last = Span.of(Nodes.source(element));
    return lineAfter(last.end(), lines.indentAt(last.start()), text);
  }

  /** Adds a line after an offset and its line's comment; where more code follows, just the text. */
  private Edit lineAfter(int offset, String indent, String text) {
    int end = lines.line(lines.lineOf(offset)).end();
    String rest = document.text().substring(offset, end).strip();
    return rest.isEmpty() || rest.startsWith("//")
        ? Edit.insert(end, lines.separator() + indent + text)
        : Edit.insert(offset, " " + text);
  }

  /** Offers each near file with which the name resolves and no other error comes. */
  private void missingImport(String name) {
    Workspace workspace = document.workspace();
    Path file = document.file();
    Set<Path> known = new TreeSet<>(workspace.models());
    known.addAll(Folders.beside(file));
    known.remove(file);
    known.removeAll(workspace.imports(file));
    List<Path> candidates =
        known.stream()
            .filter(other -> FileKind.PLANT.matches(other) && workspace.text(other).contains(name))
            .filter(other -> !workspace.imports(other).contains(file))
            .sorted(
                Comparator.comparingInt(other -> Imports.name(file, other).split("/", -1).length))
            .limit(MOST_IMPORTS)
            .toList();
    for (Path candidate : candidates) {
      Edit edit = addImport(Imports.line(file, candidate));
      Document edited = document.edited(List.of(edit));
      int moved = span.start() + (edit.span().start() <= span.start() ? edit.text().length() : 0);
      if (Occurrence.at(edited.occurrences(), moved + 1).isPresent()
          && edited.program().plants().size() <= 1
          && Declarations.in(workspace.document(candidate).program().main().root()).stream()
              .noneMatch(DiagnoserDecl.class::isInstance)) {
        offer("Import " + Imports.name(file, candidate), edit);
      }
    }
  }

  private Edit addImport(String line) {
    Optional<Element> last =
        document.program().main().root().getElements().stream()
            .filter(Import.class::isInstance)
            .reduce((earlier, later) -> later);
    return last.map(element -> after(element, line))
        .orElseGet(() -> Edit.insert(0, line + lines.separator() + lines.separator()));
  }

  private void nearFile() {
    List<String> names = Imports.choices(document.file(), "");
    String written = span.in(document.text()).replace("\"", "");
    if (!names.contains(written)) {
      Wording.nearest(written, names)
          .or(() -> names.stream().filter(name -> name.endsWith("/" + written)).findFirst())
          .ifPresent(name -> change(span, '"' + name + '"'));
    }
  }

  private void longForm() {
    Optional<Segment> segment = document.element(span.start(), Segment.class);
    if (segment.isPresent()) {
      ValueType expected =
          document.program().types().expected((Reference) segment.get().eContainer());
      List<LiteralDecl> literals =
          new ArrayList<>(document.names().literals(Nodes.name(segment.get())));
      literals.sort(
          Comparator.comparing(literal -> !literal.eContainer().equals(expected.enumeration())));
      for (LiteralDecl literal : literals) {
        change(
            span,
            Name.of(((EnumDecl) literal.eContainer()).getName(), literal.getName()).written());
      }
    }
  }

  /** The parser may notice a reserved word a token late, so each word around is tried. */
  private void backticks() {
    List<Token> code = Token.code(document.text());
    int at = Token.countBefore(code, span.start());
    for (Token word : code.subList(Math.max(0, at - 1), Math.min(code.size(), at + 2))) {
      boolean blamed = problem.code().equals(Codes.RESERVED_WORD);
      var edit = new Edit(word.span(), "`" + word.text() + "`");
      if (blamed ? word.start() == span.start() : isMendedBy(word, edit)) {
        change(word.span(), edit.text());
      }
    }
  }

  private boolean isMendedBy(Token word, Edit edit) {
    return Keywords.all(document.file()).contains(word.text())
        && document.edited(List.of(edit)).program().main().syntaxError().stream()
            .allMatch(next -> next.source().line() > problem.source().line() + 1);
  }

  private void rises() {
    document
        .element(span.start(), AlarmDecl.class)
        .map(AlarmDecl::getCondition)
        .ifPresent(
            condition -> {
              String text = span.in(document.text());
              boolean atom = condition instanceof Reference || condition instanceof Parenthesized;
              offer(
                  "Count from the step at which it becomes true: add rises",
                  new Edit(span, atom ? "rises " + text : "rises (" + text + ")"));
            });
  }

  private void parentheses() {
    for (Token token : document.tokens()) {
      if (span.touches(token.start()) && token.is("always")) {
        Temporal always = document.element(token.start(), Temporal.class).orElseThrow();
        Span operand = Span.of(Nodes.source(always.getOperand()));
        offer(
            "Put the whole implication under always",
            Edit.insert(operand.start(), "("),
            Edit.insert(span.end(), ")"));
        offer(
            "Keep the meaning, and show it with parentheses",
            Edit.insert(token.start(), "("),
            Edit.insert(operand.end(), ")"));
        return;
      }
    }
  }
}

package org.fdistudio.lang.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.xtext.EcoreUtil2;
import org.fdistudio.lang.ide.Document;
import org.fdistudio.lang.ide.Folders;
import org.fdistudio.lang.ide.Imports;
import org.fdistudio.lang.ide.Occurrence;
import org.fdistudio.lang.ide.Workspace;
import org.fdistudio.lang.library.Library;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.lang.messages.Wording;
import org.fdistudio.lang.names.Binders;
import org.fdistudio.lang.names.Declarations;
import org.fdistudio.lang.names.Kind;
import org.fdistudio.lang.names.Program;
import org.fdistudio.lang.names.Role;
import org.fdistudio.lang.names.ValueType;
import org.fdistudio.lang.plant.plant.Body;
import org.fdistudio.lang.plant.plant.ComponentDecl;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.DiagnoserDecl;
import org.fdistudio.lang.plant.plant.Element;
import org.fdistudio.lang.plant.plant.EnumDecl;
import org.fdistudio.lang.plant.plant.Import;
import org.fdistudio.lang.plant.plant.InstanceDecl;
import org.fdistudio.lang.plant.plant.LiteralDecl;
import org.fdistudio.lang.plant.plant.PlantDecl;
import org.fdistudio.lang.plant.plant.Reference;
import org.fdistudio.lang.plant.plant.Segment;
import org.fdistudio.lang.plant.plant.StateDecl;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.lang.text.Edit;
import org.fdistudio.lang.text.Span;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.Name;

/** Mends names that are not found, and imports. */
final class NameFixes extends Fixes {
  /** How many of the nearest files are tried as a missing import. */
  private static final int MOST_IMPORTS = 8;

  NameFixes(Document document, Diagnostic problem) {
    super(document, problem);
  }

  @Override
  void find() {
    switch (problem.code()) {
      case Codes.UNKNOWN_NAME -> marked(Segment.class).ifPresent(this::unknownName);
      case Codes.AMBIGUOUS_LITERAL -> longForm();
      case Codes.WRONG_KIND -> marked(Reference.class).ifPresent(this::members);
      case Codes.IMPORT -> nearFile();
      default -> throw new IllegalArgumentException(problem.code());
    }
  }

  private void unknownName(Segment segment) {
    var reference = (Reference) segment.eContainer();
    if (Declarations.body(reference) instanceof ComponentDecl component
        && Placement.isOneName(reference)) {
      document.program().plant().ifPresent(plant -> pass(Nodes.name(segment), plant, component));
    }
    document.names().suggestion(segment).ifPresent(name -> change(span, name));
    missingImport(Nodes.name(segment));
    declare(reference);
  }

  /** Hands a component what the plant declares, if only the plant has instances of it. */
  private void pass(String name, PlantDecl plant, ComponentDecl component) {
    Optional<Declaration> wanted =
        Declarations.in(plant).stream()
            .filter(found -> name.equals(found.getName()) && Binders.of(found) == null)
            .filter(found -> Role.VALUE.accepts(Kind.of(found)) || Kind.of(found).isEvent())
            .findFirst();
    List<InstanceDecl> instances =
        EcoreUtil2.eAllOfType(document.program().main().root(), InstanceDecl.class).stream()
            .filter(instance -> document.names().component(instance).equals(Optional.of(component)))
            .toList();
    if (wanted.isEmpty()
        || !plant.eResource().equals(component.eResource())
        || !instances.stream().allMatch(instance -> plant.equals(instance.eContainer()))) {
      return;
    }
    String written = Name.quote(name);
    String parameter =
        Kind.of(wanted.get()).isEvent()
            ? "event " + written
            : written + ": " + document.program().types().of(wanted.get());
    List<Edit> edits = new ArrayList<>();
    edits.add(
        Placement.appended(
            Span.of(Nodes.nameSource(component)), component.getParameters(), parameter));
    instances.forEach(
        each ->
            edits.add(
                Placement.appended(
                    Placement.span(each.getComponent()), each.getArguments(), written)));
    offer("Pass " + written + " as a parameter", edits);
  }

  /** Offers what lies in an instance or an enumeration that is named by itself. */
  private void members(Reference reference) {
    Role role = document.names().role(reference);
    document
        .names()
        .target(reference)
        .filter(owner -> role.passes(Kind.of(owner)) && Placement.span(reference).equals(span))
        .stream()
        .flatMap(owner -> document.names().members(owner).stream())
        .filter(member -> role.accepts(Kind.of(member)) && Binders.of(member) == null)
        .limit(QuickFixes.MOST_CHOICES)
        .forEach(
            member -> change(span, span.in(document.text()) + "." + Name.quote(member.getName())));
  }

  private void declare(Reference reference) {
    Body body = Declarations.body(reference);
    if (body == null || !Placement.isOneName(reference)) {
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
              : placement.after(states.get(states.size() - 1), "state " + name));
    }
  }

  /** Offers each near file with which the name resolves and no other error comes. */
  private void missingImport(String name) {
    Workspace workspace = document.workspace();
    Path file = document.file();
    Set<Path> known = new TreeSet<>(workspace.models());
    known.addAll(Folders.beside(file));
    Library.names().forEach(part -> Library.path(part).ifPresent(known::add));
    known.remove(file);
    known.removeAll(workspace.imports(file));
    List<Path> candidates =
        known.stream()
            .filter(other -> Program.mayImport(file, other) && workspace.text(other).contains(name))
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
    return last.map(element -> placement.after(element, line))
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
}

package org.fdistudio.lang.checks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.fdistudio.lang.aslk.aslk.AslkPackage;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.lang.messages.Wording;
import org.fdistudio.lang.names.Binders;
import org.fdistudio.lang.names.Declarations;
import org.fdistudio.lang.names.Kind;
import org.fdistudio.lang.names.Names;
import org.fdistudio.lang.names.Program;
import org.fdistudio.lang.names.Role;
import org.fdistudio.lang.plant.plant.Body;
import org.fdistudio.lang.plant.plant.ComponentDecl;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.DefDecl;
import org.fdistudio.lang.plant.plant.DiagnoserDecl;
import org.fdistudio.lang.plant.plant.EnumDecl;
import org.fdistudio.lang.plant.plant.InstanceDecl;
import org.fdistudio.lang.plant.plant.LiteralDecl;
import org.fdistudio.lang.plant.plant.PlantDecl;
import org.fdistudio.lang.plant.plant.Reference;
import org.fdistudio.lang.plant.plant.Segment;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.model.Name;
import org.fdistudio.model.Source;

/** Each name is declared once, and each reference finds what its place asks for. */
final class NameChecks {
  private final Program program;
  private final Names names;
  private final DiagnosticList report;

  NameChecks(Program program, DiagnosticList report) {
    this.program = program;
    this.names = program.names();
    this.report = report;
  }

  void checkTopLevel() {
    declaredOnce(names.topLevel());
    declaredOnce(names.specified());
    List<PlantDecl> plants = program.plants();
    for (int i = 1; i < plants.size(); i++) {
      Source first = names.source(plants.get(0));
      Source other = names.source(plants.get(i));
      boolean together = first.file().equals(other.file());
      report.error(
          Codes.PLANT_COUNT,
          together ? other : first,
          "there can be only one plant, and there is another "
              + Wording.where(together ? first : other, together ? other : first)
              + "; make one of them a component");
    }
  }

  void check(EObject element) {
    if (element instanceof Reference reference) {
      if (!Names.isUnnamedObservation(reference)
          && !Names.isBuiltIn(reference)
          && Names.declaredBy(reference) == null) {
        resolves(reference);
      }
      if (reference.getSegments().size() > 1) {
        declaredOnce(Binders.in(reference));
      }
      return;
    }
    if (element instanceof Body || element instanceof EnumDecl || element instanceof DefDecl) {
      declaredOnce(Declarations.in(element));
    }
    if (element instanceof Declaration declaration) {
      String name = declaration.getName();
      if (name.equals("_") || name.isEmpty()) {
        report.error(
            Codes.BAD_NAME,
            names.source(declaration),
            name.isEmpty() ? "a name cannot be empty" : "'_' cannot be declared");
      }
    }
  }

  private void declaredOnce(List<? extends Declaration> declarations) {
    Map<String, Declaration> seen = new HashMap<>();
    for (Declaration declaration : declarations) {
      Declaration earlier = seen.putIfAbsent(declaration.getName(), declaration);
      if (earlier != null && !report.isFull()) {
        Source here = names.source(declaration);
        report.error(
            Codes.DUPLICATE,
            here,
            Wording.name(declaration.getName())
                + " is already declared as "
                + Kind.of(earlier).phrase()
                + " "
                + Wording.where(names.source(earlier), here));
      }
    }
  }

  private void resolves(Reference reference) {
    List<Declaration> path = names.resolve(reference);
    Role role = names.role(reference);
    if (role == Role.COMPONENT && reference.getSegments().size() > 1) {
      report.error(Codes.WRONG_KIND, reference, "a component is named by one name, not by a path");
      return;
    }
    if (path.size() < reference.getSegments().size()) {
      Segment segment = reference.getSegments().get(path.size());
      if (path.isEmpty()) {
        unknown(segment, role);
      } else {
        unknownMember(segment, path.get(path.size() - 1));
      }
      return;
    }
    Declaration target = path.get(path.size() - 1);
    if (!names.accepts(role, target)) {
      report.error(
          Codes.WRONG_KIND,
          reference,
          Nodes.quoted(reference)
              + " is "
              + Kind.of(target).phrase()
              + ", but "
              + role.phrase()
              + " is needed here"
              + advice(target, role));
    }
  }

  private String advice(Declaration target, Role role) {
    Kind kind = Kind.of(target);
    if (kind == Kind.CONDITION_FAULT && role != Role.VALUE) {
      return "; it occurs where its condition becomes true, and is no step of its own";
    } else if (role == Role.VALUE && kind.occurs()) {
      return "; only a specification can ask whether an event has happened";
    } else if (role == Role.OBSERVED && kind == Kind.STATE) {
      return "; declare a def for the state in the plant, and observe that";
    } else if (role.passes(kind)) {
      return names.members(target).stream()
          .filter(member -> role.accepts(Kind.of(member)))
          .findFirst()
          .map(
              member ->
                  ", such as "
                      + Wording.quoted(Name.of(target.getName(), member.getName()).written()))
          .orElse("");
    }
    return "";
  }

  private void unknown(Segment segment, Role role) {
    String name = Nodes.name(segment);
    List<LiteralDecl> sharing = names.literals(name);
    if (sharing.size() > 1) {
      String forms =
          sharing.stream()
              .filter(literal -> names.smv().isEmpty() || names.imported(literal).isEmpty())
              .map(literal -> Name.of(((EnumDecl) literal.eContainer()).getName(), name).written())
              .collect(Collectors.joining(" or "));
      report.error(
          Codes.AMBIGUOUS_LITERAL,
          segment,
          Wording.name(name) + " is a literal of several enumerations; write " + forms);
      return;
    }
    report.error(
        Codes.UNKNOWN_NAME,
        Nodes.nameSource(segment),
        Wording.name(name) + " is not declared" + help(segment, name, role));
  }

  private String help(Segment segment, String name, Role role) {
    Body body = Declarations.body(segment);
    if (name.equals("_")) {
      return "; it stands only after 'on' in a diagnoser";
    } else if (role == Role.FUNCTION && name.matches("all|some|count|sum")) {
      return "; the aggregate of that name takes a binder, as in " + name + "(i in 1..3: ...)";
    } else if (role == Role.CONSTANT) {
      return " as a constant at the top level of the imported file, or of what that imports"
          + Wording.didYouMean(names.suggestion(segment));
    } else if (body instanceof ComponentDecl && declaredInPlant(name)) {
      return " in this component, which cannot see the plant's; pass it as a parameter";
    }
    return guess(segment, body, role);
  }

  private String guess(Segment segment, Body body, Role role) {
    Optional<String> meant = names.suggestion(segment);
    if (meant.isPresent()) {
      return Wording.didYouMean(meant);
    } else if (AslkPackage.Literals.COUNT__CLOCK.equals(
        segment.eContainer().eContainingFeature())) {
      return "; a delay counts an event, as in '2 tick', and takes no unit of time";
    } else if (program.plant().isEmpty()
        && program.automata().isEmpty()
        && !(body instanceof ComponentDecl)) {
      return body == null && role != Role.FORMULA ? "" : ", and no plant is imported";
    }
    return role == Role.EVENT && body != null && !(body instanceof DiagnoserDecl)
        ? "; declare an event with 'observable', 'hidden' or 'fault'"
        : "";
  }

  private boolean declaredInPlant(String name) {
    return program.plant().stream()
        .flatMap(plant -> Declarations.in(plant).stream())
        .anyMatch(declaration -> name.equals(declaration.getName()));
  }

  private void unknownMember(Segment segment, Declaration owner) {
    Kind kind = Kind.of(owner);
    String member = Wording.name(Nodes.name(segment));
    if (!kind.hasMembers()) {
      String advice = kind == Kind.COMPONENT ? "; a path starts with the name of an instance" : "";
      report.error(
          Codes.WRONG_KIND,
          segment,
          Wording.name(owner.getName())
              + " is "
              + kind.phrase()
              + ", so there is no "
              + member
              + " in it"
              + advice);
    } else if (!(owner instanceof InstanceDecl instance)
        || names.imported(instance).isPresent()
        || names.component(instance).isPresent()) {
      report.error(
          Codes.UNKNOWN_NAME,
          Nodes.nameSource(segment),
          Wording.name(owner.getName())
              + " has no "
              + member
              + Wording.didYouMean(names.suggestion(segment)));
    }
  }
}

package org.fdistudio.lang.checks;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.lang.messages.Wording;
import org.fdistudio.lang.names.Names;
import org.fdistudio.lang.names.Program;
import org.fdistudio.lang.names.Role;
import org.fdistudio.lang.names.SmvPlace;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.LiteralDecl;
import org.fdistudio.lang.plant.plant.Reference;
import org.fdistudio.lang.plant.plant.Segment;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.model.Type;

/** What only the names of an SMV model need: their indices, and the literals that they can be. */
final class SmvChecks {
  private final Names names;
  private final DiagnosticList report;

  SmvChecks(Program program, DiagnosticList report) {
    this.names = program.names();
    this.report = report;
  }

  void check(EObject element) {
    if (element instanceof Reference reference && names.smv().isPresent()) {
      List<Declaration> path = names.resolve(reference);
      for (int i = 0; i < path.size(); i++) {
        Segment segment = reference.getSegments().get(i);
        boolean whole =
            i + 1 == reference.getSegments().size() && names.role(reference) == Role.OBSERVED;
        names.smvPlace(path.get(i)).ifPresent(place -> indexing(segment, place, whole));
      }
      if (names.target(reference).orElse(null) instanceof LiteralDecl literal) {
        comparison(reference, literal.getName());
      }
    }
  }

  private void indexing(Segment segment, SmvPlace place, boolean mayBeWhole) {
    boolean indexed = segment.getIndex() != null || segment.getBinder() != null;
    String name = Wording.name(Nodes.name(segment));
    if (indexed && !place.isArray()) {
      report.error(
          Codes.BOUND, Nodes.nameSource(segment), name + " is no array, and takes no index");
    } else if (!indexed && place.isArray() && !mayBeWhole) {
      report.error(
          Codes.BOUND,
          Nodes.nameSource(segment),
          name + " is an array; choose an element by its index in brackets");
    }
  }

  /** All literals are of one type, so no type error shows a comparison with the wrong one. */
  private void comparison(Reference use, String literal) {
    Optional<Reference> other = Names.comparedWith(use);
    Optional<Type> type = other.flatMap(names::target).flatMap(names.smv().orElseThrow()::values);
    if (type.orElse(null) instanceof Type.Enumeration values
        && !values.literals().contains(literal)) {
      report.warning(
          Codes.FOREIGN_LITERAL,
          Nodes.source(use),
          Nodes.quoted(other.orElseThrow())
              + (" is never " + Wording.name(literal) + "; its values are " + values));
    }
  }
}

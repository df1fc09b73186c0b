package org.fdistudio.lang.checks;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.lang.messages.Wording;
import org.fdistudio.lang.names.Declarations;
import org.fdistudio.lang.names.Names;
import org.fdistudio.lang.names.Program;
import org.fdistudio.lang.names.Role;
import org.fdistudio.lang.plant.plant.Call;
import org.fdistudio.lang.plant.plant.DiagnoserDecl;
import org.fdistudio.lang.plant.plant.Otherwise;
import org.fdistudio.lang.plant.plant.Output;
import org.fdistudio.lang.plant.plant.PlantPackage;
import org.fdistudio.lang.plant.plant.Reference;
import org.fdistudio.lang.plant.plant.StateDecl;
import org.fdistudio.lang.syntax.Nodes;

/**
 * What is wrong with a diagnoser whatever the specification. Which events, defs and variables it
 * sees is checked when it is bound to one.
 */
final class DiagnoserChecks {
  private final Names names;
  private final DiagnosticList report;

  DiagnoserChecks(Program program, DiagnosticList report) {
    this.names = program.names();
    this.report = report;
  }

  void check(EObject element) {
    if (element instanceof DiagnoserDecl diagnoser) {
      Declarations.members(diagnoser, Otherwise.class).stream()
          .skip(1)
          .forEach(
              again ->
                  report.error(Codes.DUPLICATE, again, "a diagnoser has one 'otherwise' at most"));
      Set<String> defined = new HashSet<>();
      for (Output output : Declarations.members(diagnoser, Output.class)) {
        String name = Declarations.alarmName(output);
        if (output.getBinder() == null && !defined.add(name)) {
          report.error(
              Codes.DUPLICATE,
              Nodes.source(output, PlantPackage.Literals.OUTPUT__ALARM),
              "the alarm " + Wording.quoted(name) + " is already defined");
        }
      }
    } else if (element instanceof Call call
        && Declarations.body(call) instanceof DiagnoserDecl diagnoser
        && names
            .function(call)
            .map(Declarations::body)
            .filter(body -> !body.equals(diagnoser))
            .isPresent()) {
      report.error(
          Codes.NOT_SEEN,
          call.getFunction(),
          Nodes.quoted(call.getFunction())
              + " is a def of the plant, and a diagnoser can read only sensors; a def at a file's top level serves both");
    } else if (element instanceof Reference reference
        && Declarations.body(reference) instanceof DiagnoserDecl diagnoser
        && names.target(reference).orElse(null) instanceof StateDecl state
        && !diagnoser.equals(state.eContainer())
        && names.role(reference) == Role.VALUE) {
      report.error(
          Codes.NOT_SEEN,
          reference,
          Nodes.quoted(reference)
              + " is a state of the plant, and a diagnoser can read only sensors");
    }
  }
}

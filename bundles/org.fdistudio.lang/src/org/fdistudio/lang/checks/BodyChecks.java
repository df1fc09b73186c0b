package org.fdistudio.lang.checks;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.lang.messages.Wording;
import org.fdistudio.lang.names.Declarations;
import org.fdistudio.lang.names.Kind;
import org.fdistudio.lang.names.Names;
import org.fdistudio.lang.names.Program;
import org.fdistudio.lang.plant.plant.Assignment;
import org.fdistudio.lang.plant.plant.Body;
import org.fdistudio.lang.plant.plant.ComponentDecl;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.EventDecl;
import org.fdistudio.lang.plant.plant.InstanceDecl;
import org.fdistudio.lang.plant.plant.On;
import org.fdistudio.lang.plant.plant.Otherwise;
import org.fdistudio.lang.plant.plant.Reference;
import org.fdistudio.lang.plant.plant.StateDecl;
import org.fdistudio.lang.plant.plant.VarDecl;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.model.Limits;

/** A body has an initial state, changes only what is its own, and does not contain itself. */
final class BodyChecks {
  private final Names names;
  private final DiagnosticList report;
  private final Set<Body> finished = new HashSet<>();
  private final Set<Body> open = new LinkedHashSet<>();

  BodyChecks(Program program, DiagnosticList report) {
    this.names = program.names();
    this.report = report;
  }

  void check(EObject element) {
    if (element instanceof Body body) {
      initialState(body);
      containment(body);
    } else if (element instanceof On transition) {
      updates(transition);
      ownState(transition.getTarget());
    } else if (element instanceof Otherwise otherwise) {
      ownState(otherwise.getTarget());
    } else if (element instanceof EventDecl event) {
      details(event);
    }
  }

  private void details(EventDecl event) {
    Kind kind = Kind.of(event);
    boolean detailed =
        event.getDescription() != null || event.getRate() != null || event.getCondition() != null;
    if (detailed && kind != Kind.FAULT && kind != Kind.CONDITION_FAULT) {
      report.error(
          Codes.WRONG_KIND,
          event,
          Wording.name(event.getName())
              + " is "
              + kind.phrase()
              + ", and only a fault has a description, a rate or a condition");
    }
  }

  private void initialState(Body body) {
    List<StateDecl> states = Declarations.members(body, StateDecl.class);
    if (!states.isEmpty() && states.stream().noneMatch(StateDecl::isInitial)) {
      report.error(
          Codes.NO_INITIAL_STATE,
          names.source(states.get(0)),
          Wording.name(body.getName())
              + " has no initial state; write 'initial' before the state that it starts in");
    }
  }

  private void updates(On transition) {
    Set<Declaration> written = new HashSet<>();
    for (Assignment update : transition.getUpdates()) {
      Reference reference = update.getVariable();
      if (names.target(reference).orElse(null) instanceof VarDecl variable) {
        if (!isOwn(reference, variable)) {
          report.error(
              Codes.FOREIGN,
              reference,
              Nodes.quoted(reference)
                  + " can be written only by the instance that declares it; give that one a transition on the same event");
        } else if (variable.getBinder() == null && !written.add(variable)) {
          report.error(
              Codes.DUPLICATE,
              reference,
              Nodes.quoted(reference) + " is written twice in one transition");
        }
      }
    }
  }

  private void ownState(Reference target) {
    if (names.target(target).orElse(null) instanceof StateDecl state && !isOwn(target, state)) {
      report.error(
          Codes.FOREIGN,
          target,
          Nodes.quoted(target)
              + " is a state of another instance, and a transition can enter only a state of its own");
    }
  }

  private static boolean isOwn(Reference reference, Declaration target) {
    return reference.getSegments().size() == 1
        && Declarations.body(reference).equals(target.eContainer());
  }

  private void containment(Body body) {
    if (finished.contains(body)) {
      return;
    }
    open.add(body);
    for (InstanceDecl instance : Declarations.members(body, InstanceDecl.class)) {
      Limits.require(
          open.size(), Limits.NESTING, "the nesting of instances", Nodes.source(instance));
      ComponentDecl component = names.component(instance).orElse(null);
      if (open.contains(component)) {
        List<String> way =
            open.stream().dropWhile(outer -> !outer.equals(component)).map(Body::getName).toList();
        report.error(
            Codes.CYCLE,
            instance.getComponent(),
            Wording.name(component.getName()) + " contains itself" + Wording.through(way));
      } else if (component != null) {
        containment(component);
      }
    }
    open.remove(body);
    finished.add(body);
  }
}

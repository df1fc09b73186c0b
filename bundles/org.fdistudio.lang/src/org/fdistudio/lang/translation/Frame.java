package org.fdistudio.lang.translation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.fdistudio.lang.messages.Wording;
import org.fdistudio.lang.names.Declarations;
import org.fdistudio.lang.plant.plant.Body;
import org.fdistudio.lang.plant.plant.ComponentDecl;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.Expression;
import org.fdistudio.lang.plant.plant.InstanceDecl;
import org.fdistudio.lang.plant.plant.ParameterDecl;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.model.Definition;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Name;
import org.fdistudio.model.Source;

/** One instance of a body, or the top level: where its events, variables and definitions are. */
final class Frame {
  /** Null for the top level of the files and of the specification. */
  final Body body;

  final Name name;

  /** The frame that declares this one, and reads its arguments; null for an outermost one. */
  final Frame parent;

  /**
   * The instance in its parent; null for an outermost frame, whose parameters stand for anything.
   */
  final Slot declared;

  final Map<Slot, Frame> children = new HashMap<>();

  /** The index of each event, variable and state; of an array, that of its first element. */
  final Map<Declaration, Integer> indices = new HashMap<>();

  /** The event that each event parameter has been found to stand for. */
  final Map<Declaration, Integer> events = new HashMap<>();

  final Map<Declaration, List<Index>> ranges = new HashMap<>();
  final Map<Slot, Definition> definitions = new HashMap<>();
  final Map<Slot, InputException> failures = new HashMap<>();
  int index;
  int stateVariable = -1;

  Frame(Body body, Slot declared) {
    this.body = body;
    this.declared = declared;
    name = declared == null ? Name.ROOT : declared.name();
    parent = declared == null ? null : declared.frame();
  }

  static Frame outermost(Body body) {
    return new Frame(body, null);
  }

  /** Returns the place of its instance, or of an outermost body. */
  Source source() {
    return Nodes.source(declared == null ? body : declared.declaration());
  }

  <T> List<T> members(Class<T> type) {
    return Declarations.members(body, type);
  }

  Expression argument(ParameterDecl parameter) {
    InstanceDecl instance = (InstanceDecl) declared.declaration();
    return instance.getArguments().get(((ComponentDecl) body).getParameters().indexOf(parameter));
  }

  /** Returns an error that says which instance has it. */
  InputException error(String code, EObject place, String message) {
    String which = declared == null ? "" : " (in instance " + Wording.quoted(name.written()) + ")";
    return new InputException(code, Nodes.source(place), message + which);
  }
}

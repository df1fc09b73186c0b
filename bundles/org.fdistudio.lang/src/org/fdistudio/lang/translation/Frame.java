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

/** One instance of a body, or the top level: where its events, variables and definitions are. */
final class Frame {
  /** Null for the top level of the files and of the specification. */
  final Body body;

  final Name name;

  /** The frame that declares this one, and reads its arguments; null for an outermost one. */
  final Frame parent;

  /** Null for an outermost frame, whose parameters stand for anything. */
  final InstanceDecl instance;

  final Map<InstanceDecl, Frame> children = new HashMap<>();

  /** The index of each event, variable and state, and of the event for each event parameter. */
  final Map<Declaration, Integer> indices = new HashMap<>();

  final Map<Declaration, Definition> definitions = new HashMap<>();
  final Map<Declaration, InputException> failures = new HashMap<>();
  int index;
  int stateVariable = -1;

  Frame(Body body, Name name, Frame parent, InstanceDecl instance) {
    this.body = body;
    this.name = name;
    this.parent = parent;
    this.instance = instance;
  }

  static Frame outermost(Body body) {
    return new Frame(body, Name.ROOT, null, null);
  }

  <T> List<T> members(Class<T> type) {
    return Declarations.members(body, type);
  }

  Expression argument(ParameterDecl parameter) {
    return instance.getArguments().get(((ComponentDecl) body).getParameters().indexOf(parameter));
  }

  /** Returns an error that says which instance has it. */
  InputException error(String code, EObject place, String message) {
    String which = instance == null ? "" : " (in instance " + Wording.quoted(name.written()) + ")";
    return new InputException(code, Nodes.source(place), message + which);
  }
}

package org.fdistudio.lang.names;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.fdistudio.lang.aslk.aslk.FaultDecl;
import org.fdistudio.lang.aslk.aslk.FaultGroup;
import org.fdistudio.lang.aslk.aslk.PropositionGroup;
import org.fdistudio.lang.plant.plant.Body;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.EventGroup;
import org.fdistudio.lang.plant.plant.Output;
import org.fdistudio.lang.text.Token;

/** Lists what a body or a file declares, and finds where an element is. */
public final class Declarations {
  private Declarations() {}

  /** Returns what a file, a body, an enumeration or a def declares directly, in order. */
  public static List<Declaration> in(EObject owner) {
    List<Declaration> found = new ArrayList<>();
    for (EObject child : owner.eContents()) {
      if (child instanceof Declaration declaration) {
        found.add(declaration);
      } else if (child instanceof EventGroup group) {
        found.addAll(group.getEvents());
      } else if (child instanceof PropositionGroup group) {
        found.addAll(group.getPropositions());
      } else if (child instanceof FaultGroup group) {
        found.addAll(EcoreUtil2.typeSelect(group.getEntries(), FaultDecl.class));
      }
    }
    return found;
  }

  /** Returns the members of a body that are of one class, in order. */
  public static <T> List<T> members(Body body, Class<T> type) {
    return EcoreUtil2.typeSelect(body.getMembers(), type);
  }

  /** Returns the name in logs and JSON of the alarm that a diagnoser's line defines. */
  public static String alarmName(Output output) {
    if (output.getIndex() == null) {
      return output.getAlarm();
    }
    return Token.code(output.getIndex()).stream()
        .map(
            token ->
                token.type() == Token.Type.NUMBER
                    ? token.text().replaceFirst("^0+(?=.)", "")
                    : token.value())
        .collect(Collectors.joining("", output.getAlarm() + "[", "]"));
  }

  /** Returns the body that is or holds an element; null at a file's top level. */
  public static Body body(EObject element) {
    for (EObject next = element; next != null; next = next.eContainer()) {
      if (next instanceof Body body) {
        return body;
      }
    }
    return null;
  }
}

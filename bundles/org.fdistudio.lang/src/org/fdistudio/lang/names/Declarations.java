package org.fdistudio.lang.names;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.fdistudio.lang.aslk.aslk.PropositionGroup;
import org.fdistudio.lang.plant.plant.Body;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.EventGroup;
import org.fdistudio.lang.plant.plant.Output;

/** Lists what a body or a file declares, and finds where an element is. */
public final class Declarations {
  private Declarations() {}

  /** Returns what a file, a body, an enumeration or an alarm family declares directly, in order. */
  public static List<Declaration> in(EObject owner) {
    List<Declaration> found = new ArrayList<>();
    for (EObject child : owner.eContents()) {
      if (child instanceof Declaration declaration) {
        found.add(declaration);
      } else if (child instanceof EventGroup group) {
        found.addAll(group.getEvents());
      } else if (child instanceof PropositionGroup group) {
        found.addAll(group.getPropositions());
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
    String index = output.getIndex();
    return output.getAlarm()
        + (index == null ? "" : "[" + index.replaceFirst("^0+(?=.)", "") + "]");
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

package org.fdistudio.lang.names;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.fdistudio.lang.aslk.aslk.AslkPackage;
import org.fdistudio.lang.aslk.aslk.Calibrate;
import org.fdistudio.lang.aslk.aslk.Candidate;
import org.fdistudio.lang.aslk.aslk.FaultDecl;
import org.fdistudio.lang.aslk.aslk.FaultMark;
import org.fdistudio.lang.plant.plant.Aggregate;
import org.fdistudio.lang.plant.plant.Assignment;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.DefDecl;
import org.fdistudio.lang.plant.plant.IndexDecl;
import org.fdistudio.lang.plant.plant.Indexable;
import org.fdistudio.lang.plant.plant.On;
import org.fdistudio.lang.plant.plant.Output;
import org.fdistudio.lang.plant.plant.PlantPackage;
import org.fdistudio.lang.plant.plant.Reference;
import org.fdistudio.lang.plant.plant.Segment;

/** Where an index is bound, as in {@code i in 1..8}, and how far it is seen. */
public final class Binders {
  private static final Set<EReference> LISTS =
      Set.of(
          PlantPackage.Literals.URGENT__EVENTS,
          AslkPackage.Literals.MARKING__PATHS,
          AslkPackage.Literals.ASSUME__AMONG,
          AslkPackage.Literals.RECOVERY_DECL__COMMANDS);

  private Binders() {}

  /** Returns the binder of an array's declaration, or null for anything else. */
  public static IndexDecl of(EObject declaration) {
    if (declaration instanceof FaultDecl fault) {
      return fault.getMark().getPath().getSegments().get(0).getBinder();
    } else if (declaration instanceof Output output) {
      return output.getBinder();
    }
    return declaration instanceof Indexable array ? array.getBinder() : null;
  }

  /** Returns the binders of a path, from left to right. */
  public static List<IndexDecl> in(Reference path) {
    return path.getSegments().stream().map(Segment::getBinder).filter(Objects::nonNull).toList();
  }

  /** Returns the paths whose binders are seen in all of a line, such as a transition's events. */
  public static List<Reference> sharedBy(EObject line) {
    if (line instanceof On transition) {
      return transition.getEvents();
    } else if (line instanceof Candidate candidate) {
      return candidate.getPaths();
    }
    Reference only = null;
    if (line instanceof Assignment update) {
      only = update.getVariable();
    } else if (line instanceof Calibrate calibration) {
      only = calibration.getPath();
    } else if (line instanceof FaultMark mark) {
      only = mark.getPath();
    }
    return only == null ? List.of() : List.of(only);
  }

  /** Tells whether a path stands where it can stand for many. */
  public static boolean mayBind(Reference path) {
    return LISTS.contains(path.eContainmentFeature()) || sharedBy(path.eContainer()).contains(path);
  }

  /** Returns the text that is read once for each value of a binder. */
  public static EObject repeatedBy(IndexDecl binder) {
    if (binder.eContainer() instanceof Segment segment) {
      EObject path = segment.eContainer();
      return sharedBy(path.eContainer()).isEmpty() ? path : path.eContainer();
    }
    return binder.eContainer();
  }

  /** Tells whether a name is seen in one line only: an index, or a parameter of a def. */
  public static boolean isLocal(Declaration declaration) {
    return declaration instanceof IndexDecl || declaration.eContainer() instanceof DefDecl;
  }

  /** Returns the local names that an element gives to one of its parts, which may be null. */
  static List<? extends Declaration> seenFrom(
      EObject part, EObject holder, List<Reference> bindingPaths) {
    if (holder instanceof Reference path) {
      return part == null
          ? List.of()
          : Lists.reverse(path.getSegments().subList(0, path.getSegments().indexOf(part) + 1))
              .stream()
              .map(Segment::getBinder)
              .filter(Objects::nonNull)
              .toList();
    } else if (holder instanceof DefDecl || holder instanceof Aggregate) {
      return Declarations.in(holder);
    } else if (of(holder) != null) {
      return part instanceof FaultMark ? List.of() : List.of(of(holder));
    }
    return bindingPaths.isEmpty()
        ? List.of()
        : bindingPaths.stream()
            .takeWhile(path -> !path.equals(part))
            .flatMap(path -> in(path).stream())
            .toList();
  }
}

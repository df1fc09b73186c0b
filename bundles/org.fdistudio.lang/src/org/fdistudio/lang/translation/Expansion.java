package org.fdistudio.lang.translation;

import com.google.common.collect.Iterators;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.fdistudio.lang.aslk.aslk.AlarmDecl;
import org.fdistudio.lang.names.Binders;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.IndexDecl;
import org.fdistudio.lang.plant.plant.InstanceDecl;
import org.fdistudio.lang.plant.plant.MonitorDecl;
import org.fdistudio.lang.plant.plant.VarDecl;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Limits;

/** Counts what is to be written out, and refuses a model that is too large before it is made. */
final class Expansion {
  /** Generous estimates, since a heap that is nearly full takes long to run out. */
  private static final int BYTES_PER_COPY = 700;

  private static final int BYTES_PER_PART = 160;

  /** The size of some text, in characters and in the parts of its syntax tree. */
  private record Size(int characters, int parts) {}

  private final Map<EObject, Size> sizes = new HashMap<>();
  private final long heap = Runtime.getRuntime().maxMemory();
  private long characters;
  private long repetitions;
  private long bytes;

  /** Counts the values of a binder. */
  void repeat(IndexDecl binder, long count) {
    EObject holder = binder.eContainer();
    EObject place = binder.isFaults() ? binder : binder.getHigh();
    if (holder instanceof InstanceDecl) {
      Extents.require(count, Limits.INSTANCES, "the number of instances", place);
    } else if (holder instanceof VarDecl || holder instanceof MonitorDecl) {
      Extents.require(count, Limits.VARIABLES, "the number of variables", place);
    }
    if (holder instanceof AlarmDecl) {
      Extents.require(count, Limits.FAMILY, "the number of alarms in a family", place);
    } else {
      count(count, place);
    }
    copy(Binders.repeatedBy(binder), Math.max(0, count - 1), place);
  }

  /** Counts one use of a def or a condition with parameters. */
  void call(Declaration function, EObject place) {
    count(1, place);
    copy(function, 1, place);
  }

  /** Counts the body of an instance. */
  void instantiate(Frame instance, EObject place) {
    if (instance.name.elements().isEmpty()) {
      // Without an array, whatever fits is loaded, which an estimate must not prevent.
      lengthen(size(instance.body).characters, place);
    } else {
      copy(instance.body, 1, place);
    }
  }

  /** Counts memory that is about to be taken. */
  void reserve(long more, EObject place) {
    bytes += more;
    if (bytes > heap) {
      throw new LimitException(
          LimitException.Kind.MEMORY,
          Nodes.source(place),
          "the model is too large to be written out within the limit of memory");
    }
  }

  private void copy(EObject copied, long copies, EObject place) {
    Size size = size(copied);
    lengthen(copies * size.characters, place);
    reserve(copies * (BYTES_PER_COPY + (long) BYTES_PER_PART * size.parts), place);
  }

  private Size size(EObject element) {
    return sizes.computeIfAbsent(
        element, key -> new Size(Nodes.source(key).length(), Iterators.size(key.eAllContents())));
  }

  private void lengthen(long more, EObject place) {
    characters += more;
    Extents.require(
        characters,
        Limits.MODEL_BYTES,
        "the model's size in characters, with each instance and family written out,",
        place);
  }

  private void count(long more, EObject place) {
    repetitions += more;
    Extents.require(
        repetitions,
        Limits.REPETITIONS,
        "the number of values that all indices take, with the uses of defs with parameters,",
        place);
  }
}

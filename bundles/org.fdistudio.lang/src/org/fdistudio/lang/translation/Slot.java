package org.fdistudio.lang.translation;

import java.util.List;
import org.fdistudio.lang.names.Binders;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.model.Name;

/** What a path leads to: a declaration in one instance, and of an array one element. */
record Slot(Frame frame, Declaration declaration, Index index) {
  Slot(Frame frame, Declaration declaration) {
    this(frame, declaration, Index.NONE);
  }

  Name name() {
    return index.name(frame.name, declaration);
  }

  /** Returns its number among the events, variables or states, or 0 while none has a number. */
  int number() {
    List<Index> range = frame.ranges.get(declaration);
    int offset = range == null ? 0 : index.value() - range.get(0).value();
    return frame.indices.getOrDefault(declaration, 0) + offset;
  }

  /** Returns what its own declaration sees. */
  Environment inside(Environment outside) {
    return outside.in(frame).with(Binders.of(declaration), index);
  }
}

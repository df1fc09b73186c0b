package org.fdistudio.lang.translation;

import org.fdistudio.lang.names.Binders;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.model.Name;

/**
 * One value of a binder.
 *
 * @param value the number, or the fault's index among the events
 * @param fault the fault's path; null for a number
 */
record Index(int value, Name fault) {
  /** That of whatever is no array. */
  static final Index NONE = new Index(0, null);

  /** Returns the path of the element that has this index, or of a declaration that is no array. */
  Name name(Name owner, Declaration declaration) {
    if (Binders.of(declaration) == null) {
      return owner.child(declaration.getName());
    }
    return fault == null
        ? owner.element(declaration.getName(), value)
        : owner.element(declaration.getName(), fault);
  }
}

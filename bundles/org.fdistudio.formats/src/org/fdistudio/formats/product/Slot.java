package org.fdistudio.formats.product;

import org.fdistudio.model.Name;
import org.fdistudio.model.Source;
import org.fdistudio.model.Type;
import org.fdistudio.model.Variable;

/** A variable of the product, whose index is known only when all files have been read. */
public final class Slot {
  private final Name name;
  private final Type type;
  private final Source source;
  private int index = -1;
  private int initialMin;
  private int initialMax;

  Slot(Name name, Type type, Source source) {
    this.name = name;
    this.type = type;
    this.source = source;
    startBetween(type.min(), type.max());
  }

  /** Returns its values. */
  public Type type() {
    return type;
  }

  /** Returns its index in the plant, after {@link Composition#numberVariables}. */
  public int index() {
    return index;
  }

  /** Narrows its initial values. */
  public void startBetween(int min, int max) {
    initialMin = min;
    initialMax = max;
  }

  void number(int number) {
    index = number;
  }

  Variable build(int instance) {
    return new Variable(name, type, instance, initialMin, initialMax, source);
  }
}

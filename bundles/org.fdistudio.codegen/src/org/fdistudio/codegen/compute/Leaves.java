package org.fdistudio.codegen.compute;

import java.util.HashMap;
import java.util.Map;
import org.fdistudio.codegen.compute.Computation.Slot;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Type;

/** Where the variables and readings of expressions are, and what values they have. */
public final class Leaves {
  private final Map<Expr, Slot> slots = new HashMap<>();
  private final Map<Expr, Type> types = new HashMap<>();

  /** Adds an {@link Expr.Var} or an {@link Expr.Reading}, and returns its slot. */
  public Slot add(Expr leaf, Type type, Slot slot) {
    slots.put(leaf, slot);
    types.put(leaf, type);
    return slot;
  }

  /** Returns the slot of a leaf. */
  public Slot slot(Expr leaf) {
    return slots.get(leaf);
  }

  Type type(Expr leaf) {
    return types.get(leaf);
  }
}

package org.fdistudio.engine.bdd;

import java.util.ArrayList;
import java.util.List;
import org.fdistudio.engine.core.Ints;

/** Keeps diagrams alive until it is closed. */
public final class Roots implements AutoCloseable {
  final Ints held = new Ints();

  private final List<Roots> siblings;
  final List<Roots> children = new ArrayList<>();

  Roots(List<Roots> siblings) {
    this.siblings = siblings;
  }

  /** Returns roots that are closed with these at the latest. */
  public Roots child() {
    var child = new Roots(children);
    children.add(child);
    return child;
  }

  /** Keeps a diagram, and returns it. */
  public int hold(int f) {
    held.add(f);
    return f;
  }

  /** Lets go of the diagrams that these roots hold themselves, and stays open. */
  public void clear() {
    held.truncate(0);
  }

  @Override
  public void close() {
    siblings.remove(this);
  }
}

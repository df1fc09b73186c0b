package org.fdistudio.engine.symbolic;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Roots;
import org.fdistudio.engine.core.Marked;
import org.fdistudio.engine.core.Thresholds;
import org.fdistudio.engine.core.Waits;
import org.fdistudio.model.Delay;

/** Waits that are worked out when they are asked about, and again if their memory was needed. */
final class SymbolicWaits implements Waits {
  /** The waits of one space that are worked out. Nobody closes one, so they give way to others. */
  static final class Cache {

    private final Bdd bdd;
    private final Roots parent;
    private final Map<SymbolicWaits, Waiting> ready = new HashMap<>();
    private Roots roots;

    /** What is left of waits whose budget ran out before they were ready. */
    private Optional<Roots> unfinished = Optional.empty();

    Cache(Bdd bdd, Roots parent) {
      this.bdd = bdd;
      this.parent = parent;
      roots = parent.child();
    }

    private Waiting get(SymbolicWaits waits) {
      Waiting waiting = ready.get(waits);
      if (waiting == null) {
        if (bdd.aliveNodes() > Thresholds.CROWDED) {
          ready.clear();
          roots.close();
          roots = parent.child();
        }
        unfinished.ifPresent(Roots::close);
        unfinished = Optional.of(roots.child());
        waiting = waits.recipe.apply(unfinished.orElseThrow());
        unfinished = Optional.empty();
        ready.put(waits, waiting);
      }
      return waiting;
    }
  }

  private final Cache cache;
  private final Function<Roots, Waiting> recipe;

  SymbolicWaits(Cache cache, Function<Roots, Waiting> recipe) {
    this.cache = cache;
    this.recipe = recipe;
  }

  @Override
  public Optional<Marked> miss(Optional<Delay> deadline) {
    return cache.bdd.scoped(() -> cache.get(this).miss(deadline));
  }

  @Override
  public Marked longest(int clock) {
    return cache.bdd.scoped(() -> cache.get(this).longest(clock));
  }
}

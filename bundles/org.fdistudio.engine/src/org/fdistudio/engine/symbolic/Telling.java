package org.fdistudio.engine.symbolic;

import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Roots;

/** Finds the observations with which a condition holds wherever they are made. */
final class Telling {
  private final Bdd bdd;
  private final Labels labels;
  private final int state;
  private final int named;
  private final int points;
  private final int alike;

  Telling(Reach runs, EncodedObserver observer, Lookalikes lookalikes, Roots roots) {
    bdd = runs.graph().bdd;
    labels = runs.graph().labels;
    state = roots.hold(bdd.cube(runs.graph().levels()));
    int events = Bdd.FALSE;
    for (int event : observer.view().events()) {
      events = bdd.or(events, labels.fired(event));
    }
    named = roots.hold(events);
    points = roots.hold(runs.observationPoints());
    alike = roots.hold(lookalikes.all());
  }

  /** Returns the condition that a position is an observation point, and tells another. */
  int of(int tau) {
    int mark = bdd.mark();
    int rivals = bdd.andExists(points, bdd.minus(alike, tau), state);
    int rivalState = bdd.shift(state, state, BitLayout.RIVAL);
    int doubtful = bdd.andExists(rivals, alike, rivalState);
    int nameless = bdd.andExists(doubtful, Bdd.not(named), labels.cube());
    return bdd.keep(mark, bdd.minus(labels.seen(), bdd.choose(named, doubtful, nameless)));
  }
}

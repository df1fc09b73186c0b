package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.TRUE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Roots;
import org.fdistudio.engine.core.Thresholds;

/** Says when a run and a copy of it have the same readings. */
final class Lookalikes {
  final Copy rival;

  private final Bdd bdd;
  private final EncodedObserver observer;
  private final int rewritten;
  private final int held;

  Lookalikes(Reach runs, EncodedObserver observer, Roots roots) {
    this.bdd = runs.graph().bdd;
    this.observer = observer;
    rewritten = runs.unread();
    rival = new Copy(bdd, runs.graph().levels(), 1, roots);
    List<Integer> bits = new ArrayList<>(observer.bits());
    bits.removeAll(new HashSet<>(observer.reading(rewritten)));
    // Among all states, with any number of faults, there can be vastly more ways to look alike.
    held =
        roots.hold(
            bdd.budget()
                .attempt(Thresholds.ALL_READINGS, () -> observer.agree(bits, rival::of, TRUE))
                .orElseGet(() -> observer.agree(bits, rival::of, reachedPairs(runs.quotient()))));
  }

  /** The bits above the plant count its faults, and keep that product small. */
  private int reachedPairs(Reach runs) {
    int[] unseen =
        Arrays.stream(runs.graph().levels())
            .filter(
                level ->
                    !observer.levels().contains(level)
                        && runs.graph().plant.layout.owner(level) != BitLayout.TOP)
            .toArray();
    int shown = bdd.exists(runs.all(), bdd.cube(unseen));
    return bdd.and(shown, rival.of(shown));
  }

  /** Returns where two reached states agree on the readings that are not rewritten. */
  int held() {
    return held;
  }

  /** Returns where a copy agrees with the run on the rewritten readings among some bits. */
  int rewritten(int bits, Copy copy) {
    return observer.agree(observer.reading(rewrittenOf(bits)), copy::of, TRUE);
  }

  /** Returns the cube of the rewritten readings among some bits. */
  int rewrittenOf(int bits) {
    return bdd.common(bits, rewritten);
  }

  /** Returns where two reached states agree on all readings. */
  int all() {
    return bdd.and(held, rewritten(rewritten, rival));
  }
}

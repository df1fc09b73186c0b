package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.TRUE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.core.Ints;
import org.fdistudio.engine.core.Thresholds;

/**
 * Turns a conjunction over current and next values, which may be far too large as one diagram, into
 * stages. Each bit is written by the last stage that reads its old value, which is thus quantified
 * as early as it can be, and later stages find the new value in its place. A new value that is
 * constrained sooner waits in the bit's spare, on which no set depends once the step is over.
 */
final class Schedule {
  private final Bdd bdd;
  private final List<Integer> clusters;

  /** For each bit, the last cluster that reads it, and the first that reads its next value. */
  private final Map<Integer, Integer> lastOld = new HashMap<>();

  private final Map<Integer, Integer> firstNew = new HashMap<>();

  private Schedule(Bdd bdd, List<Integer> clusters) {
    this.bdd = bdd;
    this.clusters = clusters;
    for (int i = 0; i < clusters.size(); i++) {
      for (int level : bdd.support(clusters.get(i))) {
        if (level % 2 == 0) {
          lastOld.put(level, i);
        } else {
          firstNew.putIfAbsent(level - BitLayout.NEXT, i);
        }
      }
    }
  }

  /**
   * Returns the steps that meet some conjuncts and end in a state that meets some invariants.
   *
   * @param bits the levels of all bits, any of which may change
   */
  static Steps of(Bdd bdd, List<Integer> conjuncts, List<Integer> invariants, int[] bits) {
    int mark = bdd.mark();
    List<Integer> linking = new ArrayList<>();
    List<Integer> ofTarget = new ArrayList<>(invariants);
    int current = bdd.cube(bits);
    for (int conjunct : conjuncts) {
      if (bdd.ignores(conjunct, current)) {
        // It reads only next values, so it is a constraint on the state that the step ends in.
        ofTarget.add(bdd.image(TRUE, conjunct, current));
      } else {
        linking.add(conjunct);
      }
    }
    var schedule = new Schedule(bdd, clustered(bdd, ConjunctOrder.of(bdd, linking)));
    List<Relation> stages = schedule.stages(bits);
    for (int invariant : clustered(bdd, deepestFirst(bdd, ofTarget))) {
      stages.add(new Relation(invariant, TRUE));
    }
    // Testers join the last stage, and a twin plant squares a step that has only one.
    List<Relation> joined =
        new ArrayList<>(stages.stream().filter(s -> !s.equals(Relation.STAY)).toList());
    joined.add(Relation.STAY);
    return Steps.inTurn(joined).kept(bdd, mark);
  }

  /** In this order, a conjunction grows upwards and leaves what it has below as it is. */
  static List<Integer> deepestFirst(Bdd bdd, List<Integer> conjuncts) {
    return conjuncts.stream()
        .distinct()
        .sorted(Comparator.comparingInt(f -> -bdd.level(f)))
        .toList();
  }

  /** Joins neighbours as far as they stay small, into at least one cluster. */
  private static List<Integer> clustered(Bdd bdd, List<Integer> conjuncts) {
    List<Integer> clusters = new ArrayList<>();
    int mark = bdd.mark();
    int cluster = TRUE;
    int size = 0;
    for (int conjunct : conjuncts) {
      int both = bdd.and(cluster, conjunct);
      int grown = bdd.size(both);
      if (cluster == TRUE
          || grown <= size
          || bdd.budget().isWithin(grown, Thresholds.CONJUNCTION)) {
        cluster = bdd.keep(mark, both);
        size = grown;
      } else {
        clusters.add(bdd.keep(mark, cluster));
        mark = bdd.mark();
        cluster = conjunct;
        size = bdd.size(conjunct);
      }
    }
    clusters.add(cluster);
    return clusters;
  }

  private List<Relation> stages(int[] bits) {
    List<Ints> written = clusters.stream().map(cluster -> new Ints()).toList();
    Arrays.stream(bits).forEach(bit -> written.get(writer(bit)).add(bit));
    List<Relation> stages = new ArrayList<>();
    for (int i = 0; i < clusters.size(); i++) {
      int mark = bdd.mark();
      stages.add(stage(i, written.get(i).toArray()).kept(bdd, mark));
    }
    return stages;
  }

  private int writer(int bit) {
    return lastOld.getOrDefault(bit, 0);
  }

  private Relation stage(int index, int[] bits) {
    Set<Integer> written = new TreeSet<>();
    var moved = new Ints();
    int same = TRUE;
    for (int level : new TreeSet<>(bdd.support(clusters.get(index))).descendingSet()) {
      int bit = level - BitLayout.NEXT;
      if (level % 2 != 0 && writer(bit) != index) {
        boolean fills = writer(bit) > index && firstNew.get(bit) == index;
        int place = writer(bit) < index ? bit : bit + BitLayout.SPARE;
        same = bdd.and(same, equal(level, fills ? place + BitLayout.NEXT : place));
        moved.add(level);
        if (fills) {
          written.add(place);
        }
      }
    }
    moved.reverse();
    int steps = bdd.andExists(clusters.get(index), same, bdd.cube(moved.toArray()));
    int taken = TRUE;
    for (int i = bits.length - 1; i >= 0; i--) {
      written.add(bits[i]);
      if (firstNew.getOrDefault(bits[i], index) < index) {
        // Nothing constrains the spare's own next value, so it is forgotten.
        written.add(bits[i] + BitLayout.SPARE);
        taken = bdd.and(taken, equal(bits[i] + BitLayout.NEXT, bits[i] + BitLayout.SPARE));
      }
    }
    return new Relation(
        bdd.and(steps, taken), bdd.cube(written.stream().mapToInt(Integer::intValue).toArray()));
  }

  private int equal(int level, int other) {
    return bdd.same(bdd.variable(level), bdd.variable(other));
  }
}

package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.FALSE;
import static org.fdistudio.engine.bdd.Bdd.TRUE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Roots;
import org.fdistudio.engine.core.SharedTwin;
import org.fdistudio.model.Event;

/** The table of which faults a run and its rival can have if they look the same for ever. */
final class Confusions {
  private final Bdd bdd;
  private final Pairs pairs;
  private final Roots roots;

  /** For each fault, the level of the bit that it has occurred; equal conditions share one. */
  private final Map<Integer, Integer> levels = new HashMap<>();

  private final int[] faults;

  /** For a set of endless pairs, and whether only the noticed count, their sets of faults. */
  private final Map<List<Object>, Integer> tables = new HashMap<>();

  private Noticing noticing;

  /** Takes for each fault the variable that it has occurred. */
  Confusions(Pairs pairs, Map<Integer, Integer> occurred, Roots roots) {
    this.bdd = pairs.bdd;
    this.pairs = pairs;
    this.roots = roots;
    occurred.forEach((fault, bit) -> levels.put(fault, bdd.level(bit)));
    faults = levels.values().stream().mapToInt(Integer::intValue).distinct().sorted().toArray();
  }

  SharedTwin.StandIns standIns(int fault, SharedTwin.Among runs) {
    if (!pairs.runs.startSeen()
        && !bdd.meets(pairs.runs.start(), bdd.minterm(faults, Valuation.ORIGIN))) {
      // Every run starts with a fault, so one that is never observed may have no rival.
      return some -> Optional.empty();
    }
    int own = bdd.variable(levels.get(fault));
    int endless = pairs.loops(Event.NONE).with(bdd.minus(own, pairs.rival.of(own))).states();
    int alone = rivals(table(endless, false), fault, runs != SharedTwin.Among.ALL);
    // A shadow is followed only if some rival is left for it to rule out.
    boolean noticed = runs == SharedTwin.Among.NOTICED && alone != FALSE;
    int rivals = roots.hold(noticed ? rivals(table(endless, true), fault, true) : alone);
    boolean exact = !noticed || noticing.isExact();
    return some -> {
      boolean explains = bdd.scoped(() -> explain(rivals, some));
      return explains && !exact ? Optional.empty() : Optional.of(explains);
    };
  }

  private boolean explain(int rivals, List<Integer> some) {
    Set<Integer> allowed =
        bitsOf(some).stream().map(level -> level + BitLayout.RIVAL).collect(Collectors.toSet());
    if (allowed.size() <= 1) {
      return bdd.holds(rivals, Valuation.ORIGIN) || bdd.holds(rivals, allowed::contains);
    }
    int[] barred =
        Arrays.stream(pairs.rival.levels(faults))
            .filter(level -> !allowed.contains(level))
            .toArray();
    return bdd.meets(rivals, bdd.minterm(barred, Valuation.ORIGIN));
  }

  /** Returns the levels of the bits that only some faults set. */
  private Set<Integer> bitsOf(List<Integer> some) {
    Set<Integer> bits = some.stream().map(levels::get).collect(Collectors.toSet());
    if (faults.length < levels.size()) {
      levels.keySet().stream()
          .filter(f -> !some.contains(f))
          .map(levels::get)
          .forEach(bits::remove);
    }
    return bits;
  }

  /** Returns the sets of faults that the rivals of the runs with a fault have. */
  private int rivals(int table, int fault, boolean alone) {
    int own = levels.get(fault);
    if (alone && bitsOf(List.of(fault)).isEmpty()) {
      return FALSE;
    }
    int runs = alone ? bdd.minterm(faults, level -> level == own) : bdd.variable(own);
    return bdd.andExists(
        table, bdd.minus(runs, pairs.rival.of(bdd.variable(own))), bdd.cube(faults));
  }

  private int table(int endless, boolean noticed) {
    List<Object> key = List.of(roots.hold(endless), noticed);
    if (!tables.containsKey(key)) {
      int both = bdd.cube(BitLayout.union(faults, pairs.rival.levels(faults)));
      int others = bdd.exists(bdd.and(pairs.ownState, pairs.rivalState), both);
      tables.put(key, roots.hold(bdd.andExists(endless, noticed ? noticed() : TRUE, others)));
    }
    return tables.get(key);
  }

  private int noticed() {
    if (noticing == null) {
      int none = TRUE;
      int single = TRUE;
      for (int i = faults.length - 1; i >= 0; i--) {
        single = bdd.node(faults[i], single, none);
        none = bdd.node(faults[i], none, FALSE);
      }
      noticing = new Noticing(pairs, none, single, roots);
    }
    return noticing.noticed();
  }
}

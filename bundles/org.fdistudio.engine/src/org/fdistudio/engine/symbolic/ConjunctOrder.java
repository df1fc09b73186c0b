package org.fdistudio.engine.symbolic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fdistudio.engine.bdd.Bdd;

/**
 * Orders the conjuncts of a step so that old values can be quantified soon, and few new ones appear
 * before that. Those that constrain the same next values stay together.
 */
final class ConjunctOrder {
  /** The choice takes quadratic time, so more groups are left in the order of their levels. */
  private static final int MOST_GROUPS = 1_000;

  private record Group(List<Integer> conjuncts, Set<Integer> old, List<Integer> next) {}

  private final Bdd bdd;
  private final List<Group> left;

  /** For each old value, the groups left that read it. */
  private final Map<Integer, Integer> readers = new HashMap<>();

  private final Set<Integer> present = new HashSet<>();

  private ConjunctOrder(Bdd bdd, List<Group> groups) {
    this.bdd = bdd;
    left = groups;
    groups.forEach(group -> group.old.forEach(level -> readers.merge(level, 1, Integer::sum)));
  }

  static List<Integer> of(Bdd bdd, List<Integer> conjuncts) {
    Map<List<Integer>, Group> groups = new LinkedHashMap<>();
    for (int conjunct : Schedule.deepestFirst(bdd, conjuncts)) {
      Set<Integer> support = bdd.support(conjunct);
      Group group =
          groups.computeIfAbsent(
              support.stream().filter(level -> level % 2 != 0).sorted().toList(),
              next -> new Group(new ArrayList<>(), new HashSet<>(), next));
      group.conjuncts.add(conjunct);
      support.stream().filter(level -> level % 2 == 0).forEach(group.old::add);
    }
    return new ConjunctOrder(bdd, new ArrayList<>(groups.values())).ordered();
  }

  private List<Integer> ordered() {
    List<Integer> ordered = new ArrayList<>();
    while (!left.isEmpty()) {
      Group group = left.remove(left.size() > MOST_GROUPS ? 0 : best());
      ordered.addAll(group.conjuncts);
      group.old.forEach(level -> readers.merge(level, -1, Integer::sum));
      present.addAll(group.next);
    }
    return ordered;
  }

  /** Each reader of an old value gets a share of the gain of being rid of it. */
  private int best() {
    int best = 0;
    long most = Long.MIN_VALUE;
    for (int i = 0; i < left.size(); i++) {
      Group group = left.get(i);
      bdd.budget().spend(2L * (group.old.size() + group.next.size()));
      long gain =
          group.old.stream().mapToLong(level -> MOST_GROUPS / readers.get(level)).sum()
              - MOST_GROUPS * group.next.stream().filter(level -> !present.contains(level)).count();
      if (gain > most) {
        best = i;
        most = gain;
      }
    }
    return best;
  }
}

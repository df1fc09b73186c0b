package org.fdistudio.engine.symbolic;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.core.Thresholds;

/**
 * Bounds the members of a set that agree on all levels but some counted ones, such as the rivals of
 * one state among pairs.
 *
 * <p>It goes down the levels. The choices for the other levels so far leave a <i>front</i>: the
 * nodes that can be reached, each with its number of ways. Fronts with the same nodes are merged by
 * their greater numbers, and what lies below a node is estimated as if later choices could know the
 * counted bits. Both only count too many, so the bound holds wherever the descent stops.
 */
final class MostPartners {
  /** Up to here a double holds every whole number. */
  private static final double EXACT = 0x1p53;

  private record Front(List<Integer> nodes, List<Double> ways) {}

  private final Bdd bdd;
  private final int[] counted;
  private final Map<Integer, Double> estimates = new HashMap<>();

  private MostPartners(Bdd bdd, int[] counted) {
    this.bdd = bdd;
    this.counted = counted;
  }

  /** Takes the counted levels, ascending. There is no answer if the bound is astronomical. */
  static OptionalLong of(Bdd bdd, int set, int[] counted) {
    var search = new MostPartners(bdd, counted);
    int[] levels =
        IntStream.concat(
                Arrays.stream(counted), bdd.support(set).stream().mapToInt(Integer::intValue))
            .distinct()
            .sorted()
            .toArray();
    var top = new Front(List.of(set), List.of(1.0));
    double bound = search.descend(top, levels, search.greedy(top, levels));
    return bound < EXACT ? OptionalLong.of((long) bound) : OptionalLong.empty();
  }

  /** Returns the count that one promising choice has. */
  private double greedy(Front top, int[] levels) {
    Front front = top;
    for (int level : levels) {
      front =
          below(front, level).stream()
              .max(Comparator.comparingDouble(next -> estimate(next, level + 1)))
              .orElseThrow();
    }
    return estimate(front, Integer.MAX_VALUE);
  }

  private double descend(Front top, int[] levels, double reached) {
    long limit = bdd.budget().spent() + Thresholds.TIGHTENING;
    double bound = estimate(top, 0);
    Collection<Front> fronts = List.of(top);
    for (int i = 0; i < levels.length && bdd.budget().spent() < limit; i++) {
      Map<List<Integer>, Front> next = new LinkedHashMap<>();
      double most = reached;
      for (Front front : fronts) {
        for (Front lower : below(front, levels[i])) {
          double estimate = estimate(lower, levels[i] + 1);
          if (estimate > reached) {
            next.merge(lower.nodes, lower, MostPartners::greater);
            most = Math.max(most, estimate);
          }
        }
      }
      fronts = next.values();
      bound = Math.min(bound, most);
    }
    return bound;
  }

  private static Front greater(Front a, Front b) {
    return new Front(
        a.nodes,
        IntStream.range(0, a.ways.size())
            .mapToObj(i -> Math.max(a.ways.get(i), b.ways.get(i)))
            .toList());
  }

  private List<Front> below(Front front, int level) {
    return Arrays.binarySearch(counted, level) >= 0
        ? List.of(branches(front, level, false, true))
        : List.of(branches(front, level, false), branches(front, level, true));
  }

  private Front branches(Front front, int level, boolean... values) {
    bdd.budget().spend(20 + 20L * front.nodes.size());
    SortedMap<Integer, Double> ways = new TreeMap<>();
    for (int i = 0; i < front.nodes.size(); i++) {
      for (boolean value : values) {
        ways.merge(bdd.branch(front.nodes.get(i), level, value), front.ways.get(i), Double::sum);
      }
    }
    ways.remove(Bdd.FALSE);
    return new Front(List.copyOf(ways.keySet()), List.copyOf(ways.values()));
  }

  private double estimate(Front front, int level) {
    double sum = 0;
    for (int i = 0; i < front.nodes.size(); i++) {
      sum += front.ways.get(i) * estimate(front.nodes.get(i), level);
    }
    return sum;
  }

  /** Returns the estimate for a node, with the counted levels that it skips from one on. */
  private double estimate(int node, int from) {
    if (node == Bdd.FALSE) {
      return 0;
    } else if (node == Bdd.TRUE) {
      return Math.scalb(1.0, counted.length - countedAbove(from));
    }
    int level = bdd.level(node);
    Double known = estimates.get(node);
    if (known == null) {
      bdd.budget().spend(20);
      double low = estimate(bdd.branch(node, level, false), level + 1);
      double high = estimate(bdd.branch(node, level, true), level + 1);
      known = Arrays.binarySearch(counted, level) >= 0 ? low + high : Math.max(low, high);
      estimates.put(node, known);
    }
    return Math.scalb(known, countedAbove(level) - countedAbove(from));
  }

  private int countedAbove(int level) {
    int index = Arrays.binarySearch(counted, level);
    return index < 0 ? -index - 1 : index;
  }
}

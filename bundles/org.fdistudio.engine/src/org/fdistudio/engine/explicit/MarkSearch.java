package org.fdistudio.engine.explicit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fdistudio.engine.core.Bits;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Causes;
import org.fdistudio.engine.core.Ints;

/**
 * Answers {@link Causes} breadth first, with the set of marks so far beside each node. A node is
 * not visited with a set if it was with a subset, which allows all that the larger one would.
 */
final class MarkSearch {
  private final EdgeGraph graph;
  private final RunReader reader;
  private final Causes asked;
  private final Budget budget;
  private final BitSet kept;
  private final List<BitSet> marksOfLabels;
  private final List<BitSet> endsOfLabels;

  /** Takes the number of labels, and the labels with each output. */
  MarkSearch(
      EdgeGraph graph,
      RunReader reader,
      int labels,
      IntFunction<IntPredicate> holds,
      Causes asked,
      Budget budget) {
    this.graph = graph;
    this.reader = reader;
    this.asked = asked;
    this.budget = budget;
    kept = Bits.where(labels, holds.apply(asked.kept()));
    marksOfLabels = outputsOfLabels(labels, asked.marks().stream().map(holds::apply).toList());
    endsOfLabels = outputsOfLabels(labels, asked.ends().stream().map(holds::apply).toList());
  }

  private List<BitSet> outputsOfLabels(int labels, List<IntPredicate> outputs) {
    budget.spend((long) labels * outputs.size());
    return IntStream.range(0, labels)
        .mapToObj(label -> Bits.where(outputs.size(), i -> outputs.get(i).test(label)))
        .toList();
  }

  List<List<Causes.Cause>> find() {
    var all = new Pass(true);
    Pass once = all.metAgain ? new Pass(false) : all;
    return IntStream.range(0, asked.ends().size())
        .mapToObj(
            end ->
                all.minimal(end).stream()
                    .map(
                        set -> {
                          boolean recurs = !once.ends.get(end).containsKey(set);
                          Ints path = (recurs ? all : once).path(end, set);
                          return new Causes.Cause(
                              set,
                              recurs,
                              Optional.of(path)
                                  .filter(p -> asked.runs())
                                  .map(p -> reader.run(graph, p)));
                        })
                    .toList())
        .toList();
  }

  /** One search. A visit is a node with a set; visit 0 is the root. */
  private final class Pass {
    private final boolean repeats;
    private final List<BitSet> sets = new ArrayList<>();
    private final Map<BitSet, Integer> numbers = new HashMap<>();
    private final Ints edgeOf = new Ints();
    private final Ints setOf = new Ints();
    private final Ints parentOf = new Ints();

    /** Each node's last visit, and for each visit the one before it at its node; 0 for none. */
    private final int[] lastAt = new int[graph.nodes()];

    private final Ints earlierAt = new Ints();

    /** For each end and each set that it has, the first visit before it and the edge from there. */
    private final List<Map<BitSet, int[]>> ends = new ArrayList<>();

    private boolean metAgain;

    /** Searches, with or without the steps that have a mark for the second time. */
    Pass(boolean repeats) {
      this.repeats = repeats;
      asked.ends().forEach(end -> ends.add(new LinkedHashMap<>()));
      budget.status(() -> "following sets of faults: " + setOf.size() + " states");
      add(-1, -1, number(new BitSet()), 0);
      for (int visit = 0; visit < setOf.size(); visit++) {
        int node = visit == 0 ? 0 : graph.target(edgeOf.get(visit));
        for (int edge = graph.first(node); edge < graph.end(node); edge++) {
          budget.spend(4);
          if (kept.get(graph.label(edge))) {
            follow(visit, edge);
          }
        }
      }
    }

    private void follow(int visit, int edge) {
      int set = setOf.get(visit);
      BitSet marks = marksOfLabels.get(graph.label(edge));
      if (!marks.isEmpty()) {
        boolean again = marks.intersects(sets.get(set));
        metAgain |= again;
        var more = (BitSet) marks.clone();
        more.or(sets.get(set));
        if ((again && !repeats) || more.cardinality() > asked.most()) {
          return;
        }
        set = number(more);
      }
      BitSet ended = endsOfLabels.get(graph.label(edge));
      for (int end = ended.nextSetBit(0); end >= 0; end = ended.nextSetBit(end + 1)) {
        ends.get(end).putIfAbsent(sets.get(set), new int[] {visit, edge});
      }
      if (!isCovered(graph.target(edge), set)) {
        add(visit, edge, set, graph.target(edge));
      }
    }

    private boolean isCovered(int node, int set) {
      for (int other = lastAt[node]; other > 0; other = earlierAt.get(other)) {
        budget.spend(1);
        if (setOf.get(other) == set || Bits.isSubset(sets.get(setOf.get(other)), sets.get(set))) {
          return true;
        }
      }
      return false;
    }

    private void add(int parent, int edge, int set, int node) {
      earlierAt.add(lastAt[node]);
      lastAt[node] = setOf.size();
      parentOf.add(parent);
      edgeOf.add(edge);
      setOf.add(set);
    }

    private int number(BitSet set) {
      if (numbers.putIfAbsent(set, sets.size()) == null) {
        sets.add(set);
      }
      return numbers.get(set);
    }

    List<BitSet> minimal(int end) {
      List<BitSet> found = new ArrayList<>(ends.get(end).keySet());
      found.sort(Comparator.comparingInt(BitSet::cardinality));
      List<BitSet> minimal = new ArrayList<>();
      for (BitSet set : found) {
        budget.spend(minimal.size());
        if (minimal.stream().noneMatch(smaller -> Bits.isSubset(smaller, set))) {
          minimal.add(set);
        }
      }
      return minimal;
    }

    Ints path(int end, BitSet set) {
      int[] last = ends.get(end).get(set);
      var path = new Ints();
      path.add(last[1]);
      for (int visit = last[0]; visit > 0; visit = parentOf.get(visit)) {
        path.add(edgeOf.get(visit));
      }
      path.reverse();
      return path;
    }
  }
}

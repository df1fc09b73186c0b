package org.fdistudio.engine.symbolic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.fdistudio.engine.bdd.Bdd;

/**
 * Puts the parts of one event's step, which all read the state before it, into an order in which
 * they can be applied in turn: readers before writers. Parts that read each other are joined.
 */
final class Staging {
  private final Bdd bdd;
  private final List<Relation> parts;

  /** For each part, those that read what it writes. */
  private final List<Set<Integer>> readers = new ArrayList<>();

  private final int[] order;
  private final Deque<Integer> open = new ArrayDeque<>();
  private final List<Relation> stages = new ArrayList<>();
  private int visited;

  private Staging(Bdd bdd, List<Relation> parts) {
    this.bdd = bdd;
    this.parts = parts;
    order = new int[parts.size()];
    Map<Integer, Integer> writers = new HashMap<>();
    for (Relation part : parts) {
      Arrays.stream(bdd.levels(part.written()))
          .forEach(level -> writers.put(level, readers.size()));
      readers.add(new TreeSet<>());
    }
    for (int reader = 0; reader < parts.size(); reader++) {
      for (int level : bdd.support(parts.get(reader).steps())) {
        if (writers.containsKey(level)) {
          readers.get(writers.get(level)).add(reader);
        }
      }
    }
  }

  /** Returns the steps that take all of some parts at once, where a condition holds. */
  static Steps of(Bdd bdd, List<Relation> parts, int condition) {
    if (parts.size() == 1) {
      return parts.get(0).where(bdd, condition);
    }
    var staging = new Staging(bdd, parts);
    IntStream.range(0, parts.size())
        .filter(part -> staging.order[part] == 0)
        .forEach(staging::visit);
    staging.stages.set(0, staging.stages.get(0).where(bdd, condition));
    return Clusters.inTurn(bdd, staging.stages);
  }

  /** Tarjan's search, which ends each component after all that it leads to. */
  private int visit(int part) {
    order[part] = ++visited;
    open.push(part);
    int lowest = order[part];
    for (int reader : readers.get(part)) {
      lowest = Math.min(lowest, order[reader] == 0 ? visit(reader) : order[reader]);
    }
    if (lowest == order[part]) {
      Set<Integer> members = new TreeSet<>();
      while (!members.contains(part)) {
        order[open.peek()] = Integer.MAX_VALUE;
        members.add(open.pop());
      }
      int mark = bdd.mark();
      Relation stage = Relation.STAY;
      for (int member : members) {
        stage = stage.with(bdd, parts.get(member)).kept(bdd, mark);
      }
      stages.add(stage);
    }
    return lowest;
  }
}

package org.fdistudio.engine.explicit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.fdistudio.engine.core.Ints;
import org.fdistudio.model.result.Witness;
import org.fdistudio.model.run.Run;

/**
 * Decides an exact delay by counting. It counts back from the deadline, where the two runs agree,
 * because forwards each would have to guess its own start.
 */
final class CriticalPairs {
  private static final int FOUND = -1;
  private static final int FAILED = -2;

  /** The move by which each node of a search was found. */
  private static final class Trail {
    final Ints parents = new Ints();
    final Ints mainEdges = new Ints();
    final Ints rivalEdges = new Ints();

    void note(int node, int parent, int mainEdge, int rivalEdge) {
      parents.pad(node + 1, parent);
      mainEdges.pad(node + 1, mainEdge);
      rivalEdges.pad(node + 1, rivalEdge);
    }
  }

  private final Pairing forward;
  private final EdgeGraph graph;
  private final EdgeLabels labels;
  private final RunReader reader;
  private final IntPredicate trigger;
  private final int delay;
  private final KeyTable pairs = new KeyTable(1);
  private final Trail toPairs = new Trail();

  /** A pair, and for each run the steps back to its occurrence. */
  private final KeyTable counts = new KeyTable(2);

  private final Trail toCounts = new Trail();
  private final long[] key = new long[2];

  CriticalPairs(Pairing forward, RunReader reader, IntPredicate trigger, int delay) {
    this.forward = forward;
    this.graph = forward.graph();
    this.labels = forward.labels();
    this.reader = reader;
    this.trigger = trigger;
    this.delay = delay;
  }

  Optional<Witness> find() {
    return silence().or(this::confusion);
  }

  private Optional<Witness> silence() {
    if (graph.firstEdge(
            edge -> forward.observation(edge) == ObservationNumbers.NOTHING && isLate(edge))
        < 0) {
      return Optional.empty();
    }
    var aged = new KeyTable(1);
    var trail = new Trail();
    for (int edge = 0; edge < graph.edges(); edge++) {
      if (trigger.test(graph.label(edge))) {
        if (delay == 0 && forward.observation(edge) == ObservationNumbers.NOTHING) {
          return Optional.of(witness(graph.pathThrough(edge), List.of()));
        }
        trail.note(aged.add(graph.target(edge), 0), -1, edge, Pairing.STILL);
      }
    }
    for (int at = 0; at < aged.size() && aged.low(at) < delay; at++) {
      for (int edge = graph.first(aged.high(at)); edge < graph.end(aged.high(at)); edge++) {
        forward.budget().spend(8);
        if (aged.low(at) + 1 == delay && forward.observation(edge) == ObservationNumbers.NOTHING) {
          return Optional.of(witness(silentPath(trail, at, edge), List.of()));
        }
        trail.note(aged.add(graph.target(edge), aged.low(at) + 1), at, edge, Pairing.STILL);
      }
    }
    return Optional.empty();
  }

  private boolean isLate(int edge) {
    return delay == 0 || labels.event(graph.label(edge)) != EdgeLabels.START;
  }

  private Ints silentPath(Trail trail, int from, int last) {
    var rest = new Ints();
    rest.add(last);
    for (int at = from; at >= 0; at = trail.parents.get(at)) {
      rest.add(trail.mainEdges.get(at));
    }
    Ints path = graph.pathThrough(rest.pop());
    rest.reverse();
    path.addAll(rest);
    return path;
  }

  private Optional<Witness> confusion() {
    forward.budget().status(() -> "exploring pairs of runs: " + (pairs.size() + counts.size()));
    toPairs.note(pairs.add(0, 0), -1, Pairing.STILL, Pairing.STILL);
    for (int pair = 0; pair < pairs.size(); pair++) {
      expandPair(pair);
    }
    var backward = new Pairing(graph.reversed(labels::observation), labels, forward.budget());
    for (int at = 0; at < counts.size(); at++) {
      if (counts.word(at, 1) == KeyTable.pair(FOUND, FOUND)) {
        return Optional.of(witnessFrom(at, backward));
      }
      expandCount(at, backward);
    }
    return Optional.empty();
  }

  private void expandPair(int pair) {
    int main = pairs.high(pair);
    int rival = pairs.low(pair);
    forward.moves(
        main,
        rival,
        (mainEdge, rivalEdge) -> {
          int next = pairs.add(forward.after(main, mainEdge), forward.after(rival, rivalEdge));
          toPairs.note(next, pair, mainEdge, rivalEdge);
          if (mainEdge != Pairing.STILL && rivalEdge != Pairing.STILL) {
            count(pair, KeyTable.pair(delay, delay), -1, graph, mainEdge, rivalEdge);
          }
        });
  }

  private void expandCount(int at, Pairing backward) {
    int main = pairs.high(counts.low(at));
    int rival = pairs.low(counts.low(at));
    backward.moves(
        main,
        rival,
        (mainEdge, rivalEdge) -> {
          int pair = pairs.find(backward.after(main, mainEdge), backward.after(rival, rivalEdge));
          if (pair >= 0) {
            count(pair, counts.word(at, 1), at, backward.graph(), mainEdge, rivalEdge);
          }
        });
  }

  private void count(
      int pair, long left, int parent, EdgeGraph edges, int mainEdge, int rivalEdge) {
    int main = countDown((int) (left >> Integer.SIZE), edges, mainEdge, true);
    int rival = countDown((int) left, edges, rivalEdge, false);
    if (main != FAILED && rival != FAILED) {
      key[0] = pair;
      key[1] = KeyTable.pair(main, rival);
      toCounts.note(counts.add(key), parent, mainEdge, rivalEdge);
    }
  }

  private int countDown(int left, EdgeGraph edges, int edge, boolean occurs) {
    if (edge == Pairing.STILL || left == FOUND) {
      return left;
    } else if (left == 0) {
      return trigger.test(edges.label(edge)) == occurs ? FOUND : FAILED;
    } else if (labels.event(edges.label(edge)) == EdgeLabels.START) {
      return occurs ? FAILED : FOUND;
    }
    return left - 1;
  }

  private Witness witnessFrom(int found, Pairing backward) {
    var main = new Ints();
    var rival = new Ints();
    for (int pair = counts.low(found); pair > 0; pair = toPairs.parents.get(pair)) {
      append(main, toPairs.mainEdges.get(pair));
      append(rival, toPairs.rivalEdges.get(pair));
    }
    main.reverse();
    rival.reverse();
    int at = found;
    for (; toCounts.parents.get(at) >= 0; at = toCounts.parents.get(at)) {
      append(main, turned(backward.graph(), toCounts.mainEdges.get(at)));
      append(rival, turned(backward.graph(), toCounts.rivalEdges.get(at)));
    }
    main.add(toCounts.mainEdges.get(at));
    rival.add(toCounts.rivalEdges.get(at));
    List<Integer> defeats = List.of(reader.position(graph, main));
    return witness(main, List.of(new Witness.Rival(reader.run(graph, rival), defeats)));
  }

  private int turned(EdgeGraph reversed, int edge) {
    if (edge == Pairing.STILL) {
      return edge;
    }
    int source = reversed.source(edge);
    int original = graph.first(reversed.target(edge));
    while (graph.target(original) != source || graph.label(original) != reversed.label(edge)) {
      original++;
    }
    return original;
  }

  private static void append(Ints path, int edge) {
    if (edge != Pairing.STILL) {
      path.add(edge);
    }
  }

  private Witness witness(Ints path, List<Witness.Rival> rivals) {
    Run run = reader.run(graph, path);
    return new Witness(run.length() - delay, run, OptionalInt.of(run.length()), rivals);
  }
}

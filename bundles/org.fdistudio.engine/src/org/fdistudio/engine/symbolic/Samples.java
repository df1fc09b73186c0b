package org.fdistudio.engine.symbolic;

import java.util.Random;
import java.util.stream.IntStream;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Roots;

/** Some states that a graph reaches, found by walks that are random but the same on every run. */
final class Samples {
  private static final int FIRST_LENGTH = 32;

  private final Bdd bdd;
  private final MoveGraph graph;
  private final int start;
  private final int[] enabled;
  private final Random random = new Random(1);
  private final Roots passing;
  private int states;
  private int walks;

  Samples(MoveGraph graph, int start, Roots roots) {
    this.bdd = graph.bdd;
    this.graph = graph;
    this.start = start;
    enabled =
        graph.moves().stream()
            .mapToInt(move -> roots.hold(move.steps().pre(bdd, Bdd.TRUE)))
            .toArray();
    passing = roots.child();
    states = start;
  }

  int states() {
    return states;
  }

  /** Takes one more walk. Half are short, a quarter twice as long, and so on. */
  void advance() {
    int mark = bdd.mark();
    int length = FIRST_LENGTH * Math.min(Integer.lowestOneBit(++walks), 1 << 10);
    int visited = Bdd.FALSE;
    int next = start;
    for (int step = 0; step < length && next != Bdd.FALSE; step++) {
      var point = graph.pick(next, level -> random.nextBoolean());
      int here = graph.set(point);
      int[] choices =
          IntStream.range(0, enabled.length).filter(m -> bdd.holds(enabled[m], point)).toArray();
      visited = bdd.or(visited, here);
      next =
          choices.length == 0
              ? Bdd.FALSE
              : graph.post(graph.moves().get(choices[random.nextInt(choices.length)]), here);
      bdd.release(mark, visited, next);
    }
    states = bdd.or(states, visited);
    passing.clear();
    passing.hold(states);
    bdd.release(mark);
  }
}

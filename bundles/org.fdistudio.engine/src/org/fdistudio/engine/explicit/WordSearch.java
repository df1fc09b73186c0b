package org.fdistudio.engine.explicit;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.fdistudio.engine.core.Word;
import org.fdistudio.model.run.Run;

/** Searches the runs that yield one word. A node pairs the observations made with a state. */
final class WordSearch {
  private final Pairing pairing;
  private final EdgeGraph space;
  private final EdgeLabels labels;
  private final Word word;
  private final int[] observations;
  private final IntPredicate output;
  private final IntPredicate denied;
  private final KeyTable nodes = new KeyTable(1);
  private final EdgeGraph.Builder builder = new EdgeGraph.Builder();
  private final RunReader reader;

  /** The output is a test on labels, which must fail at the denied indices of the word. */
  WordSearch(
      Pairing pairing,
      RunReader reader,
      ObservationNumbers observed,
      Word word,
      IntPredicate output,
      IntPredicate denied) {
    this.pairing = pairing;
    this.space = pairing.graph();
    this.labels = pairing.labels();
    this.word = word;
    this.observations = word.observations().stream().mapToInt(observed::find).toArray();
    this.output = output;
    this.denied = denied;
    this.reader = new RunReader(reader.events(), node -> reader.states().apply(nodes.low(node)));
  }

  /** Finds a prefix that ends with the last observation, or a run that follows the loop. */
  Optional<Run> whole() {
    if (word.loop().isEmpty()) {
      // The empty word is position 0 alone, where that is no observation point.
      return prefix(label -> word.size() == 0 || labels.isObserved(label));
    }
    EdgeGraph graph = explore(label -> false);
    var components = new Components(graph, label -> true, pairing.budget());
    components.explore(0);
    Components.Cycles cycles = components.cycles(List.of(labels::isObserved));
    if (!cycles.reachableFrom(0)) {
      return Optional.empty();
    }
    graph.retain(cycles::reachableFrom);
    return Optional.of(cycles.close(graph.pathThrough(graph.first(0)), reader));
  }

  /** Finds a prefix that has made all the observations and whose last label passes a test. */
  Optional<Run> prefix(IntPredicate last) {
    EdgeGraph graph = explore(last);
    int edge =
        graph.firstEdge(
            e -> nodes.high(graph.target(e)) == word.size() && last.test(graph.label(e)));
    return edge < 0 ? Optional.empty() : Optional.of(reader.run(graph, graph.pathThrough(edge)));
  }

  private EdgeGraph explore(IntPredicate last) {
    nodes.add(0, 0);
    boolean found = false;
    for (int node = 0; node < nodes.size() && !found; node++) {
      int made = nodes.high(node);
      int state = nodes.low(node);
      for (int edge = space.first(state); edge < space.end(state); edge++) {
        int next = advance(made, space.label(edge));
        pairing.budget().spend(next < 0 ? 1 : 8);
        if (next >= 0) {
          builder.addEdge(space.label(edge), nodes.add(next, space.target(edge)));
          found |= next == word.size() && last.test(space.label(edge));
        }
      }
      builder.endNode();
    }
    return builder.build();
  }

  /** Returns the index of the next observation after an edge, or -1 if the edge does not fit. */
  private int advance(int made, int label) {
    if (!labels.isObserved(label)) {
      return made;
    } else if (made == word.size()
        || labels.observation(label) != observations[made]
        || (output.test(label) && denied.test(made))) {
      return -1;
    }
    return made + 1 < word.size() ? made + 1 : word.loop().orElse(word.size());
  }
}

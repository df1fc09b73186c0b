package org.fdistudio.engine.explicit;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fdistudio.engine.core.Beliefs;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Causes;
import org.fdistudio.engine.core.Ints;
import org.fdistudio.engine.core.Marked;
import org.fdistudio.engine.core.Space;
import org.fdistudio.engine.core.SubsetConstruction;
import org.fdistudio.engine.core.Waits;
import org.fdistudio.engine.core.Word;
import org.fdistudio.model.result.Witness;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Run;

/** A space as a graph, each node of which starts a fair run. */
final class ExplicitSpace implements Space {
  private final EdgeGraph graph;
  private final EdgeLabels labels;
  private final RunReader reader;
  private final List<IntPredicate> fair;

  /** The flag of a label that is each output. */
  private final List<Integer> outputs;

  private final ObservationNumbers observed;
  private final Budget budget;
  private final Pairing pairing;

  ExplicitSpace(
      EdgeGraph graph,
      EdgeLabels labels,
      RunReader reader,
      List<IntPredicate> fair,
      int outputs,
      ObservationNumbers observed,
      Budget budget) {
    this.graph = graph;
    this.labels = labels;
    this.reader = reader;
    this.fair = fair.isEmpty() ? List.of(label -> true) : fair;
    this.outputs = IntStream.range(0, outputs).boxed().toList();
    this.observed = observed;
    this.budget = budget;
    this.pairing = new Pairing(graph, labels, budget);
    if (!fair.isEmpty()
        || IntStream.range(0, graph.nodes()).anyMatch(n -> graph.first(n) == graph.end(n))) {
      graph.retain(cycles()::reachableFrom);
    }
  }

  /** The same runs, with some of the outputs. */
  ExplicitSpace(ExplicitSpace whole, List<Integer> kept) {
    graph = whole.graph;
    labels = whole.labels;
    reader = whole.reader;
    fair = whole.fair;
    outputs = kept.stream().map(whole.outputs::get).toList();
    observed = whole.observed;
    budget = whole.budget;
    pairing = whole.pairing;
  }

  private Components.Cycles cycles() {
    var components = new Components(graph, label -> true, budget);
    components.explore(0);
    return components.cycles(fair);
  }

  private IntPredicate holds(int output) {
    int flag = outputs.get(output);
    return label -> labels.flag(label, flag);
  }

  private IntPredicate holds(OptionalInt output) {
    return output.isPresent() ? holds(output.getAsInt()) : label -> false;
  }

  private Optional<Ints> pathTo(IntPredicate wanted) {
    int edge = graph.firstEdge(e -> wanted.test(graph.label(e)));
    return edge < 0 ? Optional.empty() : Optional.of(graph.pathThrough(edge));
  }

  /** Returns the labels that are left on some edge. */
  private IntStream usedLabels() {
    budget.spend(graph.edges() / 4);
    var used = new BitSet();
    for (int edge = 0; edge < graph.edges(); edge++) {
      used.set(graph.label(edge));
    }
    return used.stream();
  }

  private IntPredicate telling(int tau) {
    var doubtful = new BitSet();
    usedLabels()
        .filter(label -> labels.isObserved(label) && !holds(tau).test(label))
        .forEach(label -> doubtful.set(labels.observation(label)));
    return label -> labels.isObserved(label) && !doubtful.get(labels.observation(label));
  }

  @Override
  public boolean isEmpty() {
    return graph.edges() == 0;
  }

  @Override
  public BitSet firedEvents() {
    var fired = new BitSet();
    usedLabels().map(labels::event).filter(event -> event >= 0).forEach(fired::set);
    return fired;
  }

  @Override
  public Optional<Marked> find(int output, boolean whole) {
    return pathTo(holds(output))
        .map(
            path -> {
              int position = reader.position(graph, path);
              Run run = whole ? cycles().close(path, reader) : reader.run(graph, path);
              return new Marked(run, position);
            });
  }

  @Override
  public Waits waits(int trigger, int goal) {
    return new GraphWaits(graph, reader, fair, holds(trigger), holds(goal), budget);
  }

  @Override
  public Waits untilTold(int trigger, int tau, OptionalInt excused) {
    return new GraphWaits(
        graph, reader, fair, holds(trigger), telling(tau).or(holds(excused)), budget);
  }

  @Override
  public Optional<Run> told(int tau, int output) {
    return pathTo(telling(tau).and(holds(output))).map(path -> reader.run(graph, path));
  }

  @Override
  public Waits untilUnrivalled(int trigger, int tau, OptionalInt excused) {
    return new Twin(pairing, holds(tau)).waits(reader, fair, holds(trigger), holds(excused));
  }

  @Override
  public Optional<Witness> criticalPair(int trigger, int delay) {
    return new CriticalPairs(pairing, reader, holds(trigger), delay).find();
  }

  @Override
  public Optional<Run> matching(Word word, int output, IntPredicate denied) {
    return new WordSearch(pairing, reader, observed, word, holds(output), denied).whole();
  }

  @Override
  public Optional<Run> matchingBetween(List<Observation> observations, int output) {
    return new WordSearch(
            pairing, reader, observed, Word.of(observations), holds(output), i -> false)
        .prefix(holds(output).or(labels::isObserved).negate());
  }

  @Override
  public Optional<Run> stranded(int kept) {
    return new Stranding(graph, reader, fair, holds(kept), budget).find();
  }

  @Override
  public List<List<Causes.Cause>> causes(Causes asked) {
    int used = usedLabels().max().orElse(-1) + 1;
    return new MarkSearch(graph, reader, used, this::holds, asked, budget).find();
  }

  @Override
  public Beliefs beliefs() {
    return new ExplicitBeliefs(pairing, reader, fair, outputs, observed);
  }

  @Override
  public SubsetConstruction allBeliefs() {
    return WordBeliefs.fit(graph.nodes(), outputs.size())
        ? new WordBeliefs(pairing, outputs, observed)
        : beliefs();
  }

  @Override
  public void close() {
    // The garbage collector frees a graph.
  }
}

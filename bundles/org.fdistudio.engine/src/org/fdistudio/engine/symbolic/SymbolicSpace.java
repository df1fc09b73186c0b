package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.FALSE;
import static org.fdistudio.engine.bdd.Bdd.TRUE;
import static org.fdistudio.engine.bdd.Bdd.not;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Roots;
import org.fdistudio.engine.core.Beliefs;
import org.fdistudio.engine.core.Circuit;
import org.fdistudio.engine.core.Marked;
import org.fdistudio.engine.core.Space;
import org.fdistudio.engine.core.Waits;
import org.fdistudio.engine.core.Word;
import org.fdistudio.model.result.Witness;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Run;

/** The runs that a circuit allows. Nothing is explored until a question needs it. */
final class SymbolicSpace implements Space {

  private final Bdd bdd;
  private final BitLayout layout;
  private final Labels labels;
  private final Roots roots;
  private final EncodedObserver observer;
  private final List<Integer> outputs;
  private final List<Integer> fair;
  private final Reach runs;
  private final SymbolicWaits.Cache cache;
  private Telling telling;

  /** Takes a set of the plant's states that holds all that it reaches. */
  SymbolicSpace(EncodedPlant plant, Circuit circuit, int plantStates, Roots roots) {

    this.bdd = plant.bdd;
    this.layout = plant.layout;
    this.labels = plant.labels;
    this.roots = roots;
    observer = new EncodedObserver(plant, circuit.observer(), roots);
    var product = new EncodedCircuit(plant, circuit, observer, roots);
    outputs = product.outputs();
    fair = product.fair();
    runs = pruned(product.prefixes(), plantStates);
    cache = new SymbolicWaits.Cache(bdd, roots);
  }

  /** Drops the prefixes that extend to no run. Mostly there are none, which is quick to see. */
  private Reach pruned(Reach prefixes, int plantStates) {
    MoveGraph graph = prefixes.graph();
    if (fair.isEmpty() && !prefixes.meets(bdd.minus(plantStates, graph.pre(TRUE, TRUE)))) {
      return prefixes;
    }
    int live = graph.fair(prefixes.all(), fair);
    return live == prefixes.all() ? prefixes : prefixes.within(live);
  }

  /** Answers a question with roots that last as long as it does. */
  private <T> T answer(Function<Roots, T> question) {
    try (Roots own = roots.child()) {
      return bdd.scoped(() -> question.apply(own));
    }
  }

  @Override
  public boolean isEmpty() {
    return runs.start() == FALSE;
  }

  @Override
  public BitSet firedEvents() {
    return bdd.scoped(runs::firedEvents);
  }

  @Override
  public Optional<Marked> find(int output, boolean whole) {
    return answer(
        own ->
            runs.shortest(outputs.get(output), TRUE)
                .map(
                    trail -> {
                      int position = trail.length();
                      if (whole) {
                        trail.then(Paths.lasso(runs.graph(), TRUE, fair, trail.last(), own));
                      }
                      return trail.marked(layout, position);
                    }));
  }

  @Override
  public Waits waits(int trigger, int goal) {
    return new SymbolicWaits(
        cache, own -> new Waiting(runs, fair, outputs.get(trigger), outputs.get(goal), TRUE, own));
  }

  @Override
  public Waits untilTold(int trigger, int tau) {
    return new SymbolicWaits(
        cache,
        own -> new Waiting(runs, fair, outputs.get(trigger), telling(tau), outputs.get(tau), own));
  }

  @Override
  public Optional<Run> told(int tau, int output) {
    return bdd.scoped(
        () ->
            runs.shortest(bdd.and(telling(tau), outputs.get(output)), TRUE)
                .map(trail -> trail.run(layout)));
  }

  private int telling(int tau) {
    if (telling == null) {
      telling = new Telling(runs, observer, roots);
    }
    return telling.of(outputs.get(tau));
  }

  @Override
  public Waits untilUnrivalled(int trigger, int tau) {
    return new SymbolicWaits(
        cache,
        own -> {
          var twins = new Twins(runs, observer, own);
          int moves = labels.own();
          List<Integer> ownFair =
              (fair.isEmpty() ? Stream.of(TRUE) : fair.stream())
                  .map(c -> bdd.and(c, moves))
                  .toList();
          return new Waiting(
              twins.losing(not(outputs.get(tau))),
              ownFair,
              bdd.and(outputs.get(trigger), moves),
              bdd.and(labels.seen(), twins.lost()),
              outputs.get(tau),
              own);
        });
  }

  @Override
  public Optional<Witness> criticalPair(int trigger, int delay) {
    return answer(
        own -> new CriticalPair(layout, runs, observer, delay, own).find(outputs.get(trigger)));
  }

  @Override
  public Optional<Run> matching(Word word, int output, IntPredicate denied) {
    return answer(
        own ->
            new Matching(runs, observer, word, not(outputs.get(output)), denied, own)
                .find()
                .map(trail -> trail.run(layout)));
  }

  @Override
  public Optional<Run> matchingBetween(List<Observation> observations, int output) {
    return answer(
        own ->
            new Matching(
                    runs,
                    observer,
                    Word.of(observations),
                    not(outputs.get(output)),
                    i -> false,
                    own)
                .findBetween()
                .map(trail -> trail.run(layout)));
  }

  @Override
  public Beliefs beliefs() {
    List<Integer> watched = Stream.concat(outputs.stream(), observer.bits().stream()).toList();
    return bdd.scoped(
        () ->
            new SymbolicBeliefs(
                runs, observer, outputs, runs.graph().idleBits(watched), roots.child()));
  }

  @Override
  public Beliefs beliefsWithStates() {
    return bdd.scoped(() -> new SymbolicBeliefs(runs, observer, outputs, TRUE, roots.child()));
  }

  @Override
  public void close() {
    roots.close();
  }
}

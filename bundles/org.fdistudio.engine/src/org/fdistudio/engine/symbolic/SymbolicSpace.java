package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.FALSE;
import static org.fdistudio.engine.bdd.Bdd.TRUE;
import static org.fdistudio.engine.bdd.Bdd.not;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Roots;
import org.fdistudio.engine.core.Beliefs;
import org.fdistudio.engine.core.Causes;
import org.fdistudio.engine.core.Circuit;
import org.fdistudio.engine.core.Marked;
import org.fdistudio.engine.core.SharedTwin;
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
  private final EncodedCircuit product;
  private final List<Integer> outputs;
  private final List<Integer> fair;
  private final Reach runs;
  private final SymbolicWaits.Cache cache;
  private final ObservedMoves moves;
  private final int lasting;
  private Lookalikes lookalikes;
  private Telling telling;
  private SharedTwin twin;

  /** Takes a set of the plant's states that holds all that it reaches. */
  SymbolicSpace(EncodedPlant plant, Circuit circuit, int plantStates, Roots roots) {
    this.bdd = plant.bdd;
    this.layout = plant.layout;
    this.labels = plant.labels;
    this.roots = roots;
    observer = new EncodedObserver(plant, circuit.observer(), roots);
    product = new EncodedCircuit(plant, circuit, observer, roots);
    outputs = product.outputs();
    fair = product.fair();
    runs = pruned(product.prefixes(plantStates));
    lasting = roots.hold(product.lasting());
    moves = new ObservedMoves(runs.graph(), observer, roots);
    cache = new SymbolicWaits.Cache(bdd, roots);
  }

  /** Drops the prefixes that extend to no run. Mostly there are none, which is quick to see. */
  private Reach pruned(Reach prefixes) {
    Reach reached = prefixes.quotient();
    MoveGraph graph = reached.graph();
    if (fair.isEmpty() && !reached.meets(not(graph.pre(TRUE, TRUE)))) {
      return prefixes;
    }
    int live = graph.fair(reached.all(), fair);
    return live == reached.all() ? prefixes : prefixes.within(live);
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
  public boolean occurs(int output) {
    return answer(
        own -> {
          MoveGraph steps = runs.graph().where(outputs.get(output), own);
          return runs.startWith(outputs.get(output)) != FALSE || runs.meets(steps.enabled(TRUE));
        });
  }

  @Override
  public Optional<Marked> find(int output, boolean whole) {
    Reach reduced = runs.quotient();
    return answer(
        own ->
            reduced
                .shortest(outputs.get(output), TRUE)
                .map(
                    trail -> {
                      int position = trail.length();
                      if (whole) {
                        trail.then(Paths.lasso(reduced.graph(), TRUE, fair, trail.last(), own));
                      }
                      return reduced.marked(trail, position);
                    }));
  }

  @Override
  public Waits waits(int trigger, int goal) {
    return new SymbolicWaits(
        cache,
        own ->
            new Waiting(runs.quotient(), fair, outputs.get(trigger), outputs.get(goal), TRUE, own));
  }

  @Override
  public Waits untilTold(int trigger, int tau, OptionalInt excused) {
    return new SymbolicWaits(
        cache,
        own ->
            new Waiting(
                runs,
                fair,
                outputs.get(trigger),
                bdd.or(telling(tau), output(excused)),
                outputs.get(tau),
                own));
  }

  @Override
  public Optional<Run> told(int tau, int output) {
    return bdd.scoped(
        () ->
            runs.shortest(bdd.and(telling(tau), outputs.get(output)), TRUE)
                .map(trail -> trail.run(layout)));
  }

  private int output(OptionalInt index) {
    return index.isPresent() ? outputs.get(index.getAsInt()) : FALSE;
  }

  private int telling(int tau) {
    if (telling == null) {
      telling = new Telling(runs, observer, lookalikes(), roots);
    }
    return telling.of(outputs.get(tau));
  }

  private Lookalikes lookalikes() {
    if (lookalikes == null) {
      lookalikes = new Lookalikes(runs, observer, roots);
    }
    return lookalikes;
  }

  @Override
  public Optional<SharedTwin> twin(List<Integer> taus) {
    if (twin == null) {
      runs.quotient().all();
      Supplier<Pairs> pairs =
          () -> {
            // A rival with every τ that will be asked about is of no use.
            int useless =
                taus.isEmpty()
                    ? FALSE
                    : taus.stream().mapToInt(outputs::get).reduce(TRUE, bdd::and);
            return new Pairs(
                runs, moves, observer, lookalikes(), fair, lasting, not(useless), roots);
          };
      twin = new SymbolicTwin(runs, outputs, fair, pairs, roots);
    }
    return Optional.of(twin);
  }

  @Override
  public Waits untilUnrivalled(int trigger, int tau, OptionalInt excused) {
    return new SymbolicWaits(
        cache,
        own -> {
          var pairs = new OwnTwin(runs, observer, own);
          int moves = labels.own();
          return new Waiting(
              pairs.losing(not(outputs.get(tau))),
              labels.fairForPairs(fair),
              bdd.and(outputs.get(trigger), moves),
              bdd.or(bdd.and(labels.seen(), pairs.lost()), bdd.and(output(excused), moves)),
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
            new Matching(runs, moves, observer, word, not(outputs.get(output)), denied, own)
                .find()
                .map(trail -> trail.run(layout)));
  }

  @Override
  public Optional<Run> matchingBetween(List<Observation> observations, int output) {
    return answer(
        own ->
            new Matching(
                    runs,
                    moves,
                    observer,
                    Word.of(observations),
                    not(outputs.get(output)),
                    i -> false,
                    own)
                .findBetween()
                .map(trail -> trail.run(layout)));
  }

  @Override
  public Optional<Run> stranded(int kept) {
    return answer(
        own ->
            new StrandedPrefixes(runs, fair, outputs.get(kept), own)
                .find()
                .map(trail -> trail.run(layout)));
  }

  @Override
  public List<List<Causes.Cause>> causes(Causes asked) {
    List<Field> bits = asked.marks().stream().map(product::spareBit).toList();
    return answer(own -> new MarkedStates(runs.quotient(), outputs, asked, bits, own).find());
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

package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.TRUE;
import static org.fdistudio.engine.bdd.Bdd.not;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Numbers;
import org.fdistudio.engine.bdd.Roots;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Thresholds;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.run.Observer;
import org.fdistudio.model.tracker.StateSet;
import org.fdistudio.model.tracker.TrackedModel;
import org.fdistudio.model.tracker.TrackedModel.Cell;
import org.fdistudio.model.tracker.Tracker;

/** Explores a tracker's model, for the sets that its code needs and the bound on its belief. */
public final class TrackerProof {
  private final Bdd bdd;
  private final Roots roots;
  private final TrackedModel model;
  private final EncodedObserver observer;
  private final EncodedTracker encoded;

  /** Those of the variables, and then of the readings. */
  private final List<Field> fields = new ArrayList<>();

  /** The levels of the variables that the tracker keeps, and the cube of all others. */
  private final int[] kept;

  private final int dropped;

  private TrackerProof(Bdd bdd, Observer plain, TrackedModel model) {
    this.bdd = bdd;
    this.roots = bdd.roots();
    this.model = model;
    EncodedPlant plant = EncodedPlant.of(plain.plant(), bdd);
    observer = new EncodedObserver(plant, plain, roots);
    encoded = new EncodedTracker(plant, observer, model, roots);
    IntStream.range(0, model.variables().size()).mapToObj(encoded::field).forEach(fields::add);
    plain.view().sensors().forEach(sensor -> fields.add(encoded.reading(sensor)));
    kept = levels(Cell::kept);
    dropped = bdd.cube(levels(cell -> !cell.kept()));
  }

  /**
   * Returns the tracker of a model.
   *
   * @param initially holds at position 0 of a run
   * @param fair each holds for ever again
   */
  public static Tracker of(
      Problem problem,
      Observer observer,
      TrackedModel model,
      Expr initially,
      List<Expr> fair,
      boolean restarts,
      Budget budget) {
    var bdd = new Bdd(budget);
    return bdd.scoped(
        () -> new TrackerProof(bdd, observer, model).prove(problem, initially, fair, restarts));
  }

  private int[] levels(Predicate<Cell> wanted) {
    return Field.levelsOf(
        IntStream.range(0, model.variables().size())
            .filter(v -> wanted.test(model.variables().get(v)))
            .mapToObj(fields::get));
  }

  private Tracker prove(Problem problem, Expr initially, List<Expr> conditions, boolean restarts) {
    List<Integer> fair = conditions.stream().map(encoded.encoder()::truth).toList();
    Reach prefixes = encoded.prefixes(initially, fair);
    int reached = prefixes.quotient().all();
    int live = prefixes.quotient().graph().fair(reached, fair);
    Reach runs = live == reached ? prefixes : prefixes.within(live);
    int filter =
        live == reached
            ? TRUE
            : bdd.simplify(bdd.exists(live, dropped), bdd.exists(reached, dropped));
    boolean exact =
        filter == TRUE || bdd.budget().isWithin(bdd.size(filter), Thresholds.LIVE_NODES);
    // Without the filter, a belief also holds states that start no run.
    Reach tracked = exact ? runs : prefixes;
    return new Tracker(
        problem,
        observer.plain(),
        model,
        listed(runs.start()),
        model.taus().stream()
            .map(tau -> verdict(runs.start(), encoded.encoder().truth(tau)))
            .toList(),
        restarts ? Optional.of(listed(runs.all())) : Optional.empty(),
        exact
            ? Optional.of(StateSetWriter.copy(bdd, filter, fields, new int[0]))
            : Optional.empty(),
        restarts ? lookingAlike(tracked) : bound(tracked),
        new Branching(bdd, encoded.encoder(), model, reached).tries(observer.plain()));
  }

  private Knowledge verdict(int states, int tau) {
    if (!bdd.meets(states, not(tau))) {
      return Knowledge.YES;
    }
    return bdd.meets(states, tau) ? Knowledge.UNKNOWN : Knowledge.NO;
  }

  /** A variable that a sensor shows is left to its reading, which keeps the diagram small. */
  private StateSet listed(int states) {
    int shown = bdd.cube(levels(cell -> cell.kept() && cell.isShown()));
    return StateSetWriter.copy(
        bdd,
        bdd.exists(withReadings(states), shown),
        fields,
        levels(cell -> cell.kept() && !cell.isShown()));
  }

  private int withReadings(int states) {
    var numbers = new Numbers(bdd);
    int mark = bdd.mark();
    int set = bdd.exists(states, dropped);
    for (int s = observer.view().sensors().size() - 1; s >= 0; s--) {
      int[] reading = fields.get(model.variables().size() + s).number(bdd);
      set = bdd.keep(mark, bdd.and(set, numbers.equal(reading, observer.sensor(s))));
    }
    return set;
  }

  /** The pairs give the tighter bound, but cost far more than room for a few states too many. */
  private BigInteger bound(Reach runs) {
    BigInteger loose = attempt(() -> lookingAlike(runs)).orElseGet(() -> count(runs.all()));
    return loose.compareTo(BigInteger.valueOf(Thresholds.SMALL_BELIEF)) <= 0
        ? loose
        : attempt(() -> rivals(runs)).map(loose::min).orElse(loose);
  }

  private Optional<BigInteger> attempt(Supplier<BigInteger> bound) {
    return bdd.budget().attempt(Thresholds.BELIEF_BOUND, () -> bdd.scoped(bound));
  }

  private BigInteger count(int states) {
    return bdd.count(bdd.exists(states, dropped), kept);
  }

  /** The states of any belief are reached and have the same readings, also after a restart. */
  private BigInteger lookingAlike(Reach runs) {
    int set = withReadings(runs.all());
    bdd.budget().status(() -> "bounding the belief");
    return most(set, kept).orElseGet(() -> count(runs.all()));
  }

  /**
   * Each state of a belief is a rival of any other among the reachable pairs. Those leave out the
   * rewritten readings, so each counts for all their values that read alike.
   */
  private BigInteger rivals(Reach runs) {
    var lookalikes = new Lookalikes(runs, observer, roots);
    Copy rival = lookalikes.rival;
    var moves = new ObservedMoves(runs.graph(), observer, roots);
    int pairs =
        new Pairs(runs, moves, observer, lookalikes, List.of(), TRUE, TRUE, roots).reach.all();
    bdd.budget().status(() -> "bounding the belief");
    Set<Integer> rewritten = bdd.support(runs.unread());
    int[] held =
        rival.levels(Arrays.stream(kept).filter(level -> !rewritten.contains(level)).toArray());
    int[] shown = rival.levels(Arrays.stream(kept).filter(rewritten::contains).toArray());
    int both = bdd.and(dropped, rival.of(dropped));
    return most(bdd.exists(pairs, both), held)
        .flatMap(
            rivals -> most(lookalikes.rewritten(runs.unread(), rival), shown).map(rivals::multiply))
        .orElseGet(() -> count(runs.all()));
  }

  private Optional<BigInteger> most(int set, int[] counted) {
    return MostPartners.of(bdd, set, counted).stream().mapToObj(BigInteger::valueOf).findAny();
  }
}

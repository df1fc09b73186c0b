package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.TRUE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Roots;
import org.fdistudio.engine.core.Ints;
import org.fdistudio.model.Event;

/** The reachable pairs of a run and a rival that look the same, without the rewritten readings. */
final class Pairs {
  final Bdd bdd;
  final Reach runs;
  final Reach reduced;
  final EncodedObserver observer;
  final Lookalikes lookalikes;
  final Copy rival;
  final Reach reach;
  final MoveGraph graph;

  /** The cubes of the run's and of the rival's state. */
  final int ownState;

  final int rivalState;

  private final List<Integer> fair;
  private final int lasting;
  private final Roots roots;
  private final Map<Integer, FairPairs> loops = new HashMap<>();
  private final Map<List<Integer>, Steps> rivalSteps = new HashMap<>();
  private final Map<List<Object>, MoveGraph> parts = new HashMap<>();
  private final ObservedMoves moves;

  /**
   * Builds the steps, but explores nothing.
   *
   * @param lasting the cube of the bits that no loop of a run changes
   * @param rivals a set that holds the rivals that are of interest, and all that lead to them
   */
  Pairs(
      Reach runs,
      ObservedMoves moves,
      EncodedObserver observer,
      Lookalikes lookalikes,
      List<Integer> fair,
      int lasting,
      int rivals,
      Roots roots) {
    this.bdd = runs.graph().bdd;
    this.runs = runs;
    this.moves = moves;
    this.observer = observer;
    this.lookalikes = lookalikes;
    this.roots = roots;
    rival = lookalikes.rival;
    reduced = runs.quotient();
    this.fair = runs.graph().labels.fairForPairs(fair);
    this.fair.forEach(roots::hold);
    this.lasting = roots.hold(bdd.and(lasting, rival.of(lasting)));
    int[] levels = reduced.graph().levels();
    ownState = roots.hold(bdd.cube(levels));
    rivalState = roots.hold(rival.of(ownState));
    int live = reduced.graph().bounded(TRUE);
    int bound = bdd.and(bdd.and(live, rival.of(bdd.and(live, rivals))), lookalikes.held());
    graph =
        new MoveGraph(
            runs.graph().plant,
            roots,
            BitLayout.union(levels, rival.levels(levels)),
            new Lockstep(runs, observer, lookalikes).pairs(),
            List.of(bound));
    int start = bdd.exists(wholeStart(), bdd.and(runs.unread(), rival.of(runs.unread())));
    reach = new Reach(graph, graph.bounded(start), runs.startSeen(), roots);
  }

  /** Returns the pairs at position 0, with their rewritten readings. */
  int wholeStart() {
    return bdd.and(bdd.and(runs.start(), lookalikes.all()), rival.of(runs.start()));
  }

  ObservedMoves moves() {
    return moves;
  }

  /** Returns the moves with an event, or all others. */
  MoveGraph only(int event, boolean with) {
    return parts.computeIfAbsent(
        List.of(event, with), absent -> graph.only(move -> (move.event() == event) == with, roots));
  }

  /** Returns the rival's silent steps, any number of them. */
  Steps rivalDrift() {
    return rivalSteps.computeIfAbsent(
        List.of(), absent -> new Steps.Repeated(rival.of(moves.silent().steps())).heldBy(roots));
  }

  /** Returns the rival's steps that are seen under a name, with their rewritten readings. */
  Steps rivalSeenAs(int name) {
    return rivalSteps.computeIfAbsent(
        List.of(name), absent -> rival.of(moves.seenAs(name).steps()).heldBy(roots));
  }

  /**
   * Returns the fair paths on which a clock stands still.
   *
   * @param clock an event, or {@link Event#NONE} if every event may fire
   */
  FairPairs loops(int clock) {
    int all = reach.all();
    return loops.computeIfAbsent(
        clock,
        absent -> {
          MoveGraph stationary =
              graph.changed(
                  move ->
                      clock != Event.NONE && move.event() == clock
                          ? Relation.NONE
                          : move.steps().map(step -> step.keeping(bdd, lasting)),
                  roots);
          return new FairPairs(new FairPaths(stationary, all, fair, roots), bdd.budget(), roots);
        });
  }

  /** Returns a short path into some of the reached pairs, given as the meet of two sets. */
  Trail wayTo(int some, int others) {
    return reach
        .nearby(some, others)
        .orElseGet(() -> wayByDiagonal(bdd.and(bdd.and(some, others), reach.all())));
  }

  /** A run is its own rival, so the pairs need be searched only from where the two part. */
  private Trail wayByDiagonal(int targets) {
    int diagonal = bdd.and(reach.all(), diagonal(level -> true));
    int sources = bdd.or(diagonal, reach.start());
    var rings = new Ints();
    int met = targets;
    for (rings.add(targets); !bdd.meets(rings.last(), sources); met = bdd.or(met, rings.last())) {
      rings.add(bdd.minus(graph.pre(rings.last(), reach.all()), met));
    }
    int first = rings.pop();
    Trail trail =
        bdd.meets(first, reach.start())
            ? new Trail(graph.pick(bdd.and(first, reach.start()), Valuation.ORIGIN))
            : doubled(reduced.wayTo(bdd.andExists(first, diagonal, rivalState)));
    while (!rings.isEmpty()) {
      trail.then(Paths.step(graph, trail.last(), rings.pop(), roots));
    }
    return trail;
  }

  /** Returns the pairs of states that are equal on some levels. */
  int diagonal(IntPredicate compared) {
    int[] levels = Arrays.stream(reduced.graph().levels()).filter(compared).toArray();
    return bdd.equalAt(levels, BitLayout.RIVAL);
  }

  private static Trail doubled(Trail single) {
    var both = new Trail(single.point(0).doubled());
    IntStream.range(0, single.length())
        .forEach(i -> both.add(single.move(i), single.point(i + 1).doubled()));
    return both;
  }

  /** Puts rewritten readings back into a path of pairs, such that both runs can have them. */
  Trail withReadings(Trail path) {
    if (runs.unread() == TRUE) {
      return path;
    }
    // Only after one round of a loop are the readings those that the loop writes.
    Trail unrolled = path.unrolled();
    int[] levels = BitLayout.union(runs.graph().levels(), rival.levels(runs.graph().levels()));
    int mark = bdd.mark();
    var whole =
        new Trail(
            new Valuation(
                bdd.pick(
                    bdd.and(wholeStart(), graph.set(path.point(0))), levels, Valuation.ORIGIN)));
    for (int i = 0; i < unrolled.length(); i++) {
      Move move = unrolled.move(i);
      int before = bdd.minterm(levels, whole.last());
      int after = bdd.exists(before, bdd.and(ownState, rivalState));
      if (observer.view().sees(move.event())) {
        int own =
            bdd.and(
                moves.seenAs(move.event()).steps().post(bdd, before),
                reduced.graph().set(unrolled.point(i + 1)));
        after =
            bdd.and(
                rivalSeenAs(move.event()).post(bdd, own),
                lookalikes.rewritten(runs.unread(), rival));
      }
      whole.add(
          move,
          new Valuation(
              bdd.pick(
                  bdd.and(after, graph.set(unrolled.point(i + 1))), levels, Valuation.ORIGIN)));
      bdd.release(mark);
    }
    unrolled.loop().ifPresent(whole::loopTo);
    return whole;
  }
}

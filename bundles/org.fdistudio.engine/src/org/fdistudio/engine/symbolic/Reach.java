package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.FALSE;
import static org.fdistudio.engine.bdd.Bdd.TRUE;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Roots;
import org.fdistudio.engine.core.Marked;
import org.fdistudio.engine.core.Thresholds;
import org.fdistudio.model.Event;

/**
 * The states that a graph reaches from its start. It explores only as far as a question needs, and
 * goes on from there for the next, also after its budget has stopped it.
 */
final class Reach {

  private final Bdd bdd;
  private final MoveGraph graph;
  private final int start;
  private final boolean startSeen;
  private final int limit;
  private final int unread;
  private final Roots roots;
  private final Roots passing;
  private final Rings rings;
  private int found;
  private boolean complete;
  private Reach quotient;

  /** The search of which this one is the quotient, or itself. */
  private Reach whole = this;

  private Samples samples;
  private Hull hull;
  private Sweeps sweeps;
  private long ringWork;
  private long exactWork;
  private long guessWork;
  private long hullWork;

  /** Takes the states at position 0, and whether that is an observation point. */
  Reach(MoveGraph graph, int start, boolean startSeen, Roots roots) {
    this(graph, start, startSeen, TRUE, TRUE, roots);
  }

  /**
   * Takes more that is known.
   *
   * @param limit a set that holds all that is reached, up to the first error
   * @param unread the cube of some bits that no step reads
   */
  Reach(MoveGraph graph, int start, boolean startSeen, int limit, int unread, Roots roots) {
    this.bdd = graph.bdd;
    this.graph = graph;
    this.start = roots.hold(start);
    this.startSeen = startSeen;
    this.limit = roots.hold(limit);
    this.unread = roots.hold(unread);
    this.roots = roots;
    passing = roots.child();
    rings = new Rings(graph, start, TRUE, roots);
    found = start;
  }

  int unread() {
    return unread;
  }

  /** Returns the same search without the unread bits. It reaches the same values of all others. */
  Reach quotient() {
    if (quotient == null) {
      quotient =
          unread == TRUE
              ? this
              : new Reach(
                  graph.without(unread, roots),
                  bdd.exists(start, unread),
                  startSeen,
                  bdd.exists(limit, unread),
                  TRUE,
                  roots);
      quotient.whole = unread == TRUE ? whole : this;
    }
    return quotient;
  }

  /** Returns a path as a run with a mark. A quotient gives it values for the bits that it lacks. */
  Marked marked(Trail path, int position) {
    return (whole == this ? path : whole.filledIn(path)).marked(graph.plant.layout, position);
  }

  /** Gives a path of the quotient values for the unread bits: those that it has, where they fit. */
  Trail filledIn(Trail path) {
    if (unread == TRUE) {
      return path;
    }
    // Only after one round of a loop are the values those that the loop writes.
    Trail unrolled = path.unrolled();
    MoveGraph reduced = quotient().graph;
    int mark = bdd.mark();
    var trail = new Trail(graph.pick(bdd.and(start, reduced.set(path.point(0))), Valuation.ORIGIN));
    for (int i = 0; i < unrolled.length(); i++) {
      Move move = graph.labelledAs(unrolled.move(i));
      int after =
          bdd.and(graph.post(move, graph.set(trail.last())), reduced.set(unrolled.point(i + 1)));
      trail.add(move, graph.pick(after, unrolled.point(i + 1)));
      bdd.release(mark);
    }
    unrolled.loop().ifPresent(trail::loopTo);
    return trail;
  }

  MoveGraph graph() {
    return graph;
  }

  int start() {
    return start;
  }

  boolean startSeen() {
    return startSeen;
  }

  /** Returns the states at position 0 with a condition. */
  int startWith(int condition) {
    return bdd.and(start, graph.labels.at(condition, Event.NONE, startSeen));
  }

  /** Returns the same search among some states of the quotient, and all that lead to them. */
  Reach within(int states) {
    int bound = bdd.simplify(states, quotient().all());
    var bounded = new MoveGraph(graph.plant, roots, graph.levels(), graph.moves(), List.of(bound));
    var reach = new Reach(bounded, bdd.and(start, states), startSeen, limit, unread, roots);
    reach.quotient().found = roots.hold(states);
    reach.quotient().complete = true;
    return reach;
  }

  boolean isComplete() {
    return complete;
  }

  int all() {
    while (!isComplete()) {
      advance();
    }
    return found;
  }

  /** Returns states that are known by now to be reached. */
  int some() {
    return found;
  }

  /** Returns a set that is known by now to hold all that is reached. */
  int cover() {
    return complete
        ? found
        : bdd.and(unread == TRUE ? limit : quotient().cover(), hull == null ? TRUE : hull.states());
  }

  /** Explores for a while, which is enough for most plants. */
  void tryToComplete() {
    while (!isComplete() && exactWork < Thresholds.EXPLORING) {
      advance();
    }
  }

  /** Tells whether some state of a set is reached. Where exploring is slow, guesses get a share. */
  boolean meets(int states) {
    if (unread != TRUE && bdd.ignores(states, unread)) {
      return quotient().meets(states);
    }
    while (!bdd.meets(some(), states)
        && (samples == null || !bdd.meets(samples.states(), states))) {
      if (!bdd.meets(cover(), states)) {
        return false;
      } else if (exactWork < Thresholds.EXPLORING || guessWork > exactWork) {
        advance();
      } else {
        guess();
      }
    }
    return true;
  }

  private void advance() {
    bdd.budget().status(() -> "exploring sets of states");
    long before = bdd.budget().spent();
    int mark = bdd.mark();
    Saturation saturation = graph.saturation(true);
    int more =
        saturation.advance(found, graph.bounded(TRUE), Math.max(Thresholds.SLICE, exactWork / 4));
    complete = !saturation.wasCut();

    passing.clear();
    found = passing.hold(more);
    bdd.release(mark);
    exactWork += bdd.budget().spent() - before;
  }

  private void guess() {
    long before = bdd.budget().spent();
    if (hull == null) {
      samples = new Samples(graph, start, roots);
      hull = new Hull(graph, start, roots);
    }
    boolean widens = !hull.isClosed() && 2 * hullWork <= guessWork;
    if (widens) {
      hull.advance();
    } else {
      samples.advance();
    }
    long work = bdd.budget().spent() - before;
    hullWork += widens ? work : 0;
    guessWork += work;
  }

  BitSet firedEvents() {
    var fired = new BitSet();
    for (Move move : graph.moves()) {
      if (move.event() >= 0 && !fired.get(move.event())) {
        fired.set(move.event(), meets(move.steps().pre(bdd, graph.bounded(TRUE))));
      }
    }
    return fired;
  }

  /** Returns the states of the positions with a condition. */
  int statesWith(int condition) {
    try (Roots own = roots.child()) {
      return bdd.or(startWith(condition), graph.where(condition, own).post(all()));
    }
  }

  /** Returns the condition that holds of the label and the state of each observation point. */
  int observationPoints() {
    Labels labels = graph.labels;
    int mark = bdd.mark();
    int points = startSeen ? bdd.and(labels.is(Event.NONE, true), start) : FALSE;
    for (Move move : graph.moves()) {
      if (move.seen()) {
        int after = bdd.and(labels.is(move.event(), true), graph.post(move, all()));
        points = bdd.keep(mark, bdd.or(points, after));
      }
    }
    return points;
  }

  /** Finds a shortest path into the meet of two sets, if that takes little further search. */
  Optional<Trail> nearby(int some, int others) {
    for (int distance = 0; distance <= rings.depth() || deepen(); distance++) {
      int ring = rings.ring(distance);
      if (ring == FALSE) {
        break;
      }
      int near = bdd.and(ring, some);
      if (bdd.meets(near, others)) {
        return rings.to(bdd.and(near, others), graph.pick(start, Valuation.ORIGIN));
      }
    }
    return Optional.empty();
  }

  private boolean deepen() {
    long before = bdd.budget().spent();
    boolean deepened =
        ringWork < Thresholds.SHORTEST
            && bdd.budget().finishes(2 * Thresholds.SHORTEST, () -> rings.ring(rings.depth() + 1));
    ringWork += bdd.budget().spent() - before;
    return deepened;
  }

  /** Finds a short path into a set that is reached. */
  Trail wayTo(int states) {
    if (sweeps == null) {
      sweeps = new Sweeps(graph, start, TRUE, roots);
    }
    return nearby(states, TRUE)
        .or(() -> sweeps.to(states, graph.pick(start, Valuation.ORIGIN)))
        .orElseThrow();
  }

  /** Finds a shortest path into a set. */
  Optional<Trail> shortest(int states) {
    return meets(states) ? rings.to(states, Valuation.ORIGIN) : Optional.empty();
  }

  /** Finds a shortest path to a position with a condition, whose state is in a set. */
  Optional<Trail> shortest(int condition, int states) {
    int first = bdd.and(startWith(condition), states);
    if (first != FALSE) {
      return Optional.of(new Trail(graph.pick(first, Valuation.ORIGIN)));
    }
    try (Roots own = roots.child()) {
      MoveGraph last = graph.where(condition, own);
      int targets = graph.bounded(states);
      Optional<Trail> trail = shortest(last.pre(targets, TRUE));
      return trail.map(before -> before.then(Paths.step(last, before.last(), targets, own)));
    }
  }
}

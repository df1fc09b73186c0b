package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.FALSE;
import static org.fdistudio.engine.bdd.Bdd.TRUE;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Roots;
import org.fdistudio.engine.core.Ints;
import org.fdistudio.engine.core.Word;
import org.fdistudio.model.Event;

/** Finds a run that yields a word: forwards by sets of states, then backwards by single ones. */
final class Matching {
  private final Bdd bdd;
  private final Reach runs;
  private final EncodedObserver observer;
  private final Word word;
  private final int wanted;

  /** Whether what is wanted does not depend on the label, and so needs no steps of its own. */
  private final boolean ofStates;

  private final IntPredicate demanded;
  private final Roots roots;
  private final ObservedMoves moves;
  private final MoveGraph silent;

  /** Whether the word's first observation is made at position 0. */
  private final int first;

  /** The states at position 0, and then at each further observation, with the loop unrolled. */
  private final Ints points = new Ints();

  private final Map<Integer, Rings> searches = new HashMap<>();
  private final Map<Integer, MoveGraph> steps = new HashMap<>();

  /** Takes a condition, and the indices of the observations at which it must hold. */
  Matching(
      Reach runs,
      ObservedMoves moves,
      EncodedObserver observer,
      Word word,
      int wanted,
      IntPredicate demanded,
      Roots roots) {
    this.bdd = runs.graph().bdd;
    this.runs = runs;
    this.observer = observer;
    this.word = word;
    this.wanted = wanted;
    this.demanded = demanded;
    this.roots = roots;
    this.moves = moves;
    silent = moves.silent();
    ofStates = bdd.level(wanted) >= BitLayout.STATE;
    first = runs.startSeen() ? 1 : 0;
    points.add(roots.hold(first == 0 ? runs.start() : atPowerOn()));
  }

  private int atPowerOn() {
    if (word.size() == 0 || word.observations().get(0).event() != Event.NONE) {
      return FALSE;
    }
    return observer.showing(
        word.observations().get(0).readings(), runs.startWith(demanded.test(0) ? wanted : TRUE));
  }

  /** Finds a prefix that ends with the last observation, or a path that loops with the word. */
  Optional<Trail> find() {
    if (word.loop().isPresent()) {
      return findLoop();
    }
    int last = word.size() - first;
    if (!reaches(last)) {
      return Optional.empty();
    } else if (last == 0) {
      return Optional.of(new Trail(silent.pick(points.get(0), Valuation.ORIGIN)));
    }
    return search(last - 1)
        .through(step(last - 1), points.get(last), Valuation.ORIGIN)
        .map(end -> before(last - 1, end));
  }

  /** Finds a prefix that ends after the last observation, with the condition. */
  Optional<Trail> findBetween() {
    int last = word.size() - first;
    if (!reaches(last)) {
      return Optional.empty();
    } else if (word.size() == 0 && runs.startWith(wanted) != FALSE) {
      return Optional.of(new Trail(silent.pick(runs.startWith(wanted), Valuation.ORIGIN)));
    }
    return search(last)
        .through(silent.where(wanted, roots), TRUE, Valuation.ORIGIN)
        .map(end -> before(last, end));
  }

  /** There are only so many states, so one comes back on a path through enough rounds. */
  private Optional<Trail> findLoop() {
    int period = word.size() - word.loop().getAsInt();
    int entry = Math.max(0, word.loop().getAsInt() - first);
    for (int rounds = 1; reaches(entry + rounds * period); rounds *= 2) {
      int at = entry + rounds * period;
      Valuation point = silent.pick(points.get(at), Valuation.ORIGIN);
      Deque<Trail> legs = new ArrayDeque<>();
      Map<Valuation, Integer> later = new HashMap<>();
      for (; at >= entry; at--) {
        Integer again = (at - entry) % period == 0 ? later.putIfAbsent(point, at) : null;
        if (again != null) {
          var loop = new Trail(point);
          loop.loopTo(0);
          legs.stream().limit((long) again - at).forEach(loop::then);
          return Optional.of(before(earliest(point, entry, at, period), loop));
        } else if (at > entry) {
          legs.push(leg(at - 1, point));
          point = legs.getFirst().point(0);
        }
      }
    }
    return Optional.empty();
  }

  private int earliest(Valuation point, int entry, int latest, int period) {
    int at = entry;
    while (at < latest && !bdd.holds(points.get(at), point)) {
      at += period;
    }
    return at;
  }

  /** Follows the word so far, and tells whether any run does. */
  private boolean reaches(int last) {
    while (points.size() <= last && points.last() != FALSE) {
      int mark = bdd.mark();
      int from = points.size() - 1;
      int after = step(from).post(search(from).all());
      after = ofStates && demanded.test(index(from)) ? bdd.and(after, wanted) : after;
      points.add(
          roots.hold(observer.showing(word.observations().get(index(from)).readings(), after)));
      bdd.release(mark);
    }
    return points.last() != FALSE;
  }

  /** Returns the index in the word of the observation that follows some points. */
  private int index(int from) {
    int unrolled = from + first;
    int loop = word.loop().orElse(0);
    return unrolled < word.size() ? unrolled : loop + (unrolled - loop) % (word.size() - loop);
  }

  private Rings search(int from) {
    return searches.computeIfAbsent(
        points.get(from), start -> new Rings(silent, start, TRUE, roots));
  }

  private MoveGraph step(int from) {
    int name = word.observations().get(index(from)).event();
    return demanded.test(index(from)) && !ofStates
        ? steps.computeIfAbsent(name, absent -> moves.seenAs(name).where(wanted, roots))
        : moves.seenAs(name);
  }

  /** Returns a path from some points to one of the next. */
  private Trail leg(int from, Valuation end) {
    return search(from).leg(step(from), end);
  }

  /** Puts a path from position 0 before one that starts at some points. */
  private Trail before(int at, Trail end) {
    return Rings.before(at, this::leg, end);
  }
}

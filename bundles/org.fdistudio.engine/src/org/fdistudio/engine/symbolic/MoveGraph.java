package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.TRUE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Roots;
import org.fdistudio.engine.core.Thresholds;

/** Labelled steps between states, and the fixpoints over them. */
final class MoveGraph {

  final EncodedPlant plant;
  final Bdd bdd;
  final Labels labels;

  private final Roots roots;
  private final int[] levels;
  private final List<Move> moves;
  private final List<Integer> bounds;
  private final Map<Boolean, Saturation> saturations = new HashMap<>();
  private Steps steps;

  /**
   * Takes over some moves.
   *
   * @param levels those of a state, ascending
   * @param bounds sets that no step leaves; they are kept apart since their product can be large
   */
  MoveGraph(EncodedPlant plant, Roots roots, int[] levels, List<Move> moves, List<Integer> bounds) {
    this.plant = plant;
    this.bdd = plant.bdd;
    this.labels = plant.labels;
    this.roots = roots;
    this.levels = levels;
    this.moves = moves.stream().filter(move -> !move.steps().isEmpty()).toList();
    this.bounds = bounds.stream().filter(bound -> bound != TRUE).toList();
    this.moves.forEach(move -> move.steps().heldBy(roots));
    this.bounds.forEach(roots::hold);
  }

  int[] levels() {
    return levels;
  }

  List<Move> moves() {
    return moves;
  }

  List<Integer> bounds() {
    return bounds;
  }

  /** Returns the steps that end with a condition. */
  MoveGraph where(int condition, Roots owner) {
    return changed(move -> move.steps().into(bdd, labels.at(condition, move)), owner);
  }

  /** Returns some of the moves. */
  MoveGraph only(Predicate<Move> wanted, Roots owner) {
    return changed(move -> wanted.test(move) ? move.steps() : Relation.NONE, owner);
  }

  /** Returns the same moves with other steps. */
  MoveGraph changed(Function<Move, Steps> change, Roots owner) {
    int mark = bdd.mark();
    List<Move> others = moves.stream().map(move -> move.by(change.apply(move))).toList();
    var graph = new MoveGraph(plant, owner, levels, others, bounds);
    bdd.release(mark);
    return graph;
  }

  /**
   * Returns a graph that neither reads nor writes the bits of a cube, and so has more steps. No set
   * or condition that it is asked about may read them.
   */
  MoveGraph without(int bits, Roots owner) {
    int mark = bdd.mark();
    List<Move> more =
        moves.stream().map(move -> move.by(move.steps().map(r -> r.without(bdd, bits)))).toList();
    List<Integer> wider = bounds.stream().map(bound -> bdd.exists(bound, bits)).toList();
    var graph =
        new MoveGraph(plant, owner, bdd.levels(bdd.exists(bdd.cube(levels), bits)), more, wider);
    bdd.release(mark);
    return graph;
  }

  /**
   * Returns the cube of the plant's bits that have no influence on some functions, nor on which
   * steps can be taken. Leaving them out changes no sequence of labels and of those functions.
   */
  int idleBits(List<Integer> watched) {
    Set<Integer> idle = new TreeSet<>(Arrays.stream(plant.layout.levels()).boxed().toList());
    Stream.concat(watched.stream(), bounds.stream()).forEach(f -> idle.removeAll(bdd.support(f)));
    int mark = bdd.mark();
    List<Relation> relations = moves.stream().flatMap(move -> move.steps().relations()).toList();
    int bits;
    boolean shrinks;
    do {
      bdd.release(mark);
      bits = bdd.cube(idle.stream().mapToInt(Integer::intValue).toArray());
      int next = bdd.shift(bits, bits, BitLayout.NEXT);
      shrinks = false;
      for (int i = 0; i < relations.size() && !idle.isEmpty(); i++) {
        shrinks |= idle.removeAll(bdd.support(bdd.exists(relations.get(i).steps(), next)));
      }
    } while (shrinks);
    return bits;
  }

  /** Returns all steps, in few relations. */
  Steps steps() {
    if (steps == null) {
      int mark = bdd.mark();
      steps = Clusters.union(bdd, moves.stream().map(Move::steps).toList()).heldBy(roots);
      bdd.release(mark);
    }
    return steps;
  }

  /** Returns the part of a set that lies within the bounds. */
  int bounded(int states) {
    int inside = states;
    for (int bound : bounds) {
      inside = bdd.and(inside, bound);
    }
    return inside;
  }

  int post(int states) {
    int mark = bdd.mark();
    return bdd.keep(
        mark, bounded(isSmall() ? steps().post(bdd, states) : saturation(true).image(states)));
  }

  /** Sorting the steps by their levels pays only where there are many of both. */
  private boolean isSmall() {
    return bdd.budget().isWithin((long) levels.length * moves.size(), Thresholds.FEW_MOVES);
  }

  int post(Move move, int states) {
    return bounded(move.steps().post(bdd, states));
  }

  /** Returns those of some states that have a step into a set, which lies within the bounds. */
  int pre(int targets, int among) {
    int mark = bdd.mark();
    return bdd.keep(
        mark,
        bdd.and(isSmall() ? steps().pre(bdd, targets) : saturation(false).image(targets), among));
  }

  /** Returns those of some states that have a step. */
  int enabled(int among) {
    return pre(bounded(Bdd.TRUE), among);
  }

  /** Returns the states that a few lead to, themselves included. */
  int forward(int states) {
    return Steps.Repeated.closure(bdd, states, this::postOfFew);
  }

  /** Returns the same as {@link #post(int)}, with less effort for a small set. */
  int postOfFew(int states) {
    int mark = bdd.mark();
    return bdd.keep(mark, bounded(steps().post(bdd, states)));
  }

  /** Returns some targets, and the states that lead to them within a set. */
  int backward(int targets, int within) {
    return saturation(false).close(targets, within);
  }

  /** Returns what closes sets under the steps, forwards or backwards. It ignores the bounds. */
  Saturation saturation(boolean forward) {
    return saturations.computeIfAbsent(
        forward,
        absent ->
            new Saturation(
                bdd, moves.stream().map(Move::steps).toList(), levels.length, forward, roots));
  }

  /**
   * Returns the states that start an endless path within a set, with each condition for ever again.
   */
  int fair(int within, List<Integer> conditions) {
    try (Roots own = roots.child()) {
      return bdd.keep(bdd.mark(), new FairPaths(this, within, conditions, own).states());
    }
  }

  /** Picks a state of a set, as like another as its order of bits allows. */
  Valuation pick(int states, IntPredicate like) {
    return new Valuation(bdd.pick(states, levels, like));
  }

  int set(Valuation point) {
    return bdd.minterm(levels, point);
  }

  /** Returns its move with the label of another graph's. */
  Move labelledAs(Move other) {
    return moves.stream()
        .filter(move -> move.event() == other.event() && move.seen() == other.seen())
        .findFirst()
        .orElseThrow();
  }

  /** Returns the first move that passes a test and leads from one state to another. */
  Move between(Valuation from, Valuation to, Predicate<Move> wanted) {
    int[] differences = from.differences(to);
    return moves.stream()
        .filter(move -> wanted.test(move) && connects(move.steps(), from, to, differences))
        .findFirst()
        .orElseThrow();
  }

  private boolean connects(Steps some, Valuation from, Valuation to, int[] differences) {
    return some instanceof Relation relation
        ? relation.connects(bdd, from, to, differences)
        : bdd.scoped(
            () ->
                bdd.exists(bdd.cube(differences), some.writes(bdd)) == TRUE
                    && bdd.holds(some.post(bdd, set(from)), to));
  }
}

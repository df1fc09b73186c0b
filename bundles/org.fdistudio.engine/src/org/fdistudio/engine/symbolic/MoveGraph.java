package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.FALSE;
import static org.fdistudio.engine.bdd.Bdd.TRUE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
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
  private List<Relation> clusters;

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
    this.moves = moves.stream().filter(move -> !move.relation().isEmpty()).toList();
    this.bounds = bounds.stream().filter(bound -> bound != TRUE).toList();
    this.moves.forEach(move -> move.relation().heldBy(roots));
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
    return changed(move -> move.relation().into(bdd, labels.at(condition, move)), owner);
  }

  /** Returns some of the moves. */
  MoveGraph only(Predicate<Move> wanted, Roots owner) {
    return changed(move -> wanted.test(move) ? move.relation() : Relation.NONE, owner);
  }

  private MoveGraph changed(Function<Move, Relation> change, Roots owner) {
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
    int both = bdd.and(bits, bdd.shift(bits, bits, BitLayout.NEXT));
    List<Move> abstraction = new ArrayList<>();
    for (Move move : moves) {
      Relation exact = move.relation();
      abstraction.add(
          move.by(
              new Relation(bdd.exists(exact.steps(), both), bdd.exists(exact.written(), bits))));
    }
    List<Integer> wider = bounds.stream().map(bound -> bdd.exists(bound, bits)).toList();
    var graph = new MoveGraph(plant, owner, levels, abstraction, wider);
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
    int bits;
    boolean shrinks;
    do {
      bdd.release(mark);
      bits = bdd.cube(idle.stream().mapToInt(Integer::intValue).toArray());
      int next = bdd.shift(bits, bits, BitLayout.NEXT);
      shrinks = false;
      for (int i = 0; i < moves.size() && !idle.isEmpty(); i++) {
        shrinks |= idle.removeAll(bdd.support(bdd.exists(moves.get(i).relation().steps(), next)));
      }
    } while (shrinks);
    return bits;
  }

  /** Returns all steps in a few relations. */
  List<Relation> clusters() {
    if (clusters == null) {
      int mark = bdd.mark();
      List<Relation> joined = join(moves.stream().map(Move::relation).toList());
      joined.forEach(relation -> relation.heldBy(roots));
      clusters = joined;
      bdd.release(mark);
    }
    return clusters;
  }

  private List<Relation> join(List<Relation> all) {
    if (all.size() <= 1) {
      return all;
    }
    List<Relation> joined = new ArrayList<>(join(all.subList(0, all.size() / 2)));
    List<Relation> right = join(all.subList(all.size() / 2, all.size()));
    int last = joined.size() - 1;
    Optional<Relation> both = merged(joined.get(last), right.get(0));
    both.ifPresent(relation -> joined.set(last, relation));
    joined.addAll(right.subList(both.isPresent() ? 1 : 0, right.size()));
    return joined;
  }

  private Optional<Relation> merged(Relation a, Relation b) {
    int apart = bdd.size(a.steps()) + bdd.size(b.steps());
    if (apart > Thresholds.CLUSTER && a.written() != b.written()) {
      return Optional.empty();
    }
    return Optional.of(a.or(bdd, b))
        .filter(both -> bdd.size(both.steps()) <= Math.max(Thresholds.CLUSTER, apart));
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
    int after = FALSE;
    for (Relation relation : clusters()) {
      after = bdd.keep(mark, bdd.or(after, relation.post(bdd, states)));
    }
    return bdd.keep(mark, bounded(after));
  }

  int post(Move move, int states) {
    return bounded(move.relation().post(bdd, states));
  }

  /** Returns those of some states that have a step into a set, which lies within the bounds. */
  int pre(int targets, int among) {
    int mark = bdd.mark();
    int before = FALSE;
    for (Relation relation : clusters()) {
      before = bdd.keep(mark, bdd.or(before, bdd.and(relation.pre(bdd, targets), among)));
    }
    return before;
  }

  /** Returns the states that some lead to, themselves included. */
  int forward(int states) {
    int mark = bdd.mark();
    int all = states;
    for (int fresh = states; fresh != FALSE; ) {
      fresh = bdd.minus(post(fresh), all);
      all = bdd.or(all, fresh);
      bdd.release(mark, fresh, all);
    }
    return all;
  }

  /** Returns some targets, and the states that lead to them within a set. */
  int backward(int targets, int within) {
    int mark = bdd.mark();
    int all = targets;
    for (int fresh = targets; fresh != FALSE && all != within; ) {
      fresh = bdd.minus(pre(fresh, within), all);
      all = bdd.or(all, fresh);
      bdd.release(mark, fresh, all);
    }
    return all;
  }

  /**
   * Returns the states that start an endless path within a set, with each condition for ever again.
   */
  int fair(int within, List<Integer> conditions) {
    try (Roots own = roots.child()) {
      List<MoveGraph> goals = conditions.stream().map(condition -> where(condition, own)).toList();
      int mark = bdd.mark();
      int states = within;
      int before;
      do {
        before = states;
        states = goals.isEmpty() ? pre(states, states) : states;
        for (MoveGraph goal : goals) {
          states = backward(goal.pre(states, states), states);
        }
        bdd.release(mark, states);
      } while (states != before);
      return states;
    }
  }

  /** Picks a state of a set, as like another as its order of bits allows. */
  Valuation pick(int states, Valuation like) {
    return new Valuation(bdd.pick(states, levels, like));
  }

  int set(Valuation point) {
    return bdd.minterm(levels, point);
  }

  /** Returns the first move that passes a test and leads from one state to another. */
  Move between(Valuation from, Valuation to, Predicate<Move> wanted) {
    int[] differences = from.differences(to);
    return moves.stream()
        .filter(move -> wanted.test(move) && move.relation().connects(bdd, from, to, differences))
        .findFirst()
        .orElseThrow();
  }
}

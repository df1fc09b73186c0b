package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.not;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Numbers;
import org.fdistudio.engine.bdd.Roots;
import org.fdistudio.model.result.Witness;
import org.fdistudio.model.run.Run;

/**
 * Refutes an exact delay. A run marks a position with the trigger, its rival marks one without, and
 * both count the steps from there.
 */
final class CriticalPair {
  private final Bdd bdd;
  private final BitLayout layout;
  private final Reach runs;
  private final EncodedObserver observer;
  private final int delay;
  private final Roots roots;

  /** 0 before the mark, and 1 at it. */
  private final Field count;

  CriticalPair(BitLayout layout, Reach runs, EncodedObserver observer, int delay, Roots roots) {
    this.bdd = runs.graph().bdd;
    this.layout = layout;
    this.runs = runs;
    this.observer = observer;
    this.delay = delay;
    this.roots = roots;
    count = BitLayout.row(BitLayout.SCRATCH, Field.bitsFor(delay + 2L));
  }

  Optional<Witness> find(int trigger) {
    int seen = runs.graph().labels.seen();
    int due = count.is(bdd, delay + 1);
    Reach own = counting(trigger, false);
    Optional<Trail> silent = own.shortest(not(seen), due);
    if (silent.isPresent()) {
      return Optional.of(witness(silent.get().run(layout), List.of()));
    }
    Reach rivals = counting(not(trigger), true);
    var pairs = new OwnTwin(own, observer, roots);
    return pairs
        .with(rivals)
        .shortest(seen, bdd.and(due, pairs.ofRival(due)))
        .map(
            trail -> {
              Run run = trail.run(layout);
              return witness(
                  run,
                  List.of(new Witness.Rival(rival(trail, rivals.graph()), List.of(run.length()))));
            });
  }

  private Witness witness(Run run, List<Witness.Rival> rivals) {
    return new Witness(run.length() - delay, run, OptionalInt.of(run.length()), rivals);
  }

  /**
   * Adds the counter to the runs.
   *
   * @param early whether the mark may lie before position 0, where no trigger holds
   */
  private Reach counting(int marks, boolean early) {
    MoveGraph graph = runs.graph();
    var numbers = new Numbers(bdd);
    int[] now = count.number(bdd);
    int idle = count.is(bdd, 0);
    int counts =
        bdd.and(
            numbers.equal(count.next().number(bdd), numbers.add(now, Numbers.of(1))),
            numbers.less(now, Numbers.of(delay + 1L)));
    int stays = bdd.and(idle, count.next().is(bdd, 0));
    List<Move> moves = new ArrayList<>();
    for (Move move : graph.moves()) {
      int may = bdd.or(not(idle), graph.labels.after(marks, move));
      var step = new Relation(bdd.or(stays, bdd.and(counts, may)), count.cube(bdd));
      moves.add(move.endingWith(move.lastStage().with(bdd, step)));
    }
    int before = early ? numbers.between(Numbers.of(2), now, Numbers.of(delay + 1L)) : Bdd.FALSE;
    int start =
        bdd.or(
            bdd.and(runs.start(), bdd.or(idle, before)),
            bdd.and(runs.startWith(marks), count.is(bdd, 1)));
    int[] levels = BitLayout.union(count.levels(), graph.levels());
    var counted = new MoveGraph(graph.plant, roots, levels, moves, graph.bounds());
    return new Reach(counted, start, runs.startSeen(), roots);
  }

  private Run rival(Trail pair, MoveGraph rivals) {
    var trail = new Trail(pair.point(0).rival());
    for (int i = 0; i < pair.length(); i++) {
      Move own = pair.move(i);
      if (own.seen() || own.isRival()) {
        Valuation next = pair.point(i + 1).rival();
        Predicate<Move> alike =
            move ->
                move.seen() == own.seen()
                    && observer.name(move.event()) == observer.name(own.event());
        trail.add(rivals.between(trail.last(), next, alike), next);
      }
    }
    return trail.run(layout);
  }
}

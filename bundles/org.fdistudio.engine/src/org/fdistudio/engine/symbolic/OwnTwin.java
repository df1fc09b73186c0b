package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.TRUE;
import static org.fdistudio.engine.bdd.Bdd.not;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Roots;

/**
 * The twin plant of one question, for what the shared {@link Pairs} cannot say: a τ that is no
 * output of theirs, or does not last. Each side takes its silent steps alone, and both take the
 * seen ones together. A move has the label of the run itself.
 */
final class OwnTwin {
  private static final Field LOST = BitLayout.row(BitLayout.SCRATCH, 1);

  private final Bdd bdd;
  private final Reach runs;
  private final EncodedObserver observer;
  private final Roots roots;
  private final int[] levels;
  private final Copy rival;
  private final int alike;

  /** Takes the runs; its diagrams are results, so it lasts no longer than they do. */
  OwnTwin(Reach runs, EncodedObserver observer, Roots roots) {
    this.bdd = runs.graph().bdd;
    this.runs = runs;
    this.observer = observer;
    this.roots = roots;
    rival = new Copy(bdd, runs.graph().levels(), 1, roots);
    levels = BitLayout.union(runs.graph().levels(), rival.levels(runs.graph().levels()));
    alike = observer.agree(observer.bits(), rival::of, TRUE);
  }

  /** Turns a function of the run's state or step into the same function of the rival's. */
  int ofRival(int f) {
    return rival.of(f);
  }

  /** Returns the states in which the run has no rival any more. */
  int lost() {
    return LOST.is(bdd, 1);
  }

  /** Pairs the runs with those of another graph over the same states. */
  Reach with(Reach rivals) {
    return pairs(levels, moves(rivals.graph(), TRUE), start(rivals.start()));
  }

  /**
   * Pairs the runs with rivals that keep a condition all the way. The run may give its rival up at
   * any observation, which only ends a wait sooner; where it has to, it has none.
   */
  Reach losing(int condition) {
    List<Move> moves = moves(runs.graph().where(condition, roots), not(lost()));
    int rivalState = ofRival(bdd.cube(runs.graph().levels()));
    var givingUp = new Relation(LOST.next().is(bdd, 1), bdd.and(LOST.cube(bdd), rivalState));
    for (Move move : runs.graph().moves()) {
      if (move.seen()) {
        moves.add(move.endingWith(move.lastStage().with(bdd, givingUp)));
      }
    }
    int start = bdd.choose(lost(), runs.start(), start(runs.startWith(condition)));
    return pairs(BitLayout.union(LOST.levels(), levels), moves, start);
  }

  private int start(int rivals) {
    return bdd.and(bdd.and(runs.start(), alike), ofRival(rivals));
  }

  private Reach pairs(int[] all, List<Move> moves, int start) {
    List<Integer> bounds = new ArrayList<>(runs.graph().bounds());
    runs.graph().bounds().forEach(bound -> bounds.add(ofRival(bound)));
    var graph = new MoveGraph(runs.graph().plant, roots, all, moves, bounds);
    return new Reach(graph, graph.bounded(start), runs.startSeen(), roots);
  }

  private List<Move> moves(MoveGraph rivals, int paired) {
    Map<Integer, List<Steps>> answers = new HashMap<>();
    List<Move> moves = new ArrayList<>();
    for (Move move : runs.graph().moves()) {
      if (!move.seen()) {
        moves.add(move);
        continue;
      }
      int name = observer.name(move.event());
      Predicate<Move> same = other -> other.seen() && observer.name(other.event()) == name;
      for (Steps answer : answers.computeIfAbsent(name, absent -> steps(rivals, same, paired))) {
        int mark = bdd.mark();
        Steps both =
            move.steps() instanceof Relation own && answer instanceof Relation other
                ? own.with(bdd, other)
                : Steps.inTurn(List.of(answer, move.steps()));
        moves.add(move.by(both.into(bdd, alike).kept(bdd, mark)));
      }
    }
    steps(rivals, move -> !move.seen(), paired)
        .forEach(steps -> moves.add(new Move(Move.RIVAL, false, steps)));
    return moves;
  }

  private List<Steps> steps(MoveGraph rivals, Predicate<Move> wanted, int paired) {
    Steps all = rivals.only(wanted, roots).steps().map(own -> rival.of(own).where(bdd, paired));
    return all instanceof Steps.Choice choice ? choice.options() : List.of(all);
  }
}

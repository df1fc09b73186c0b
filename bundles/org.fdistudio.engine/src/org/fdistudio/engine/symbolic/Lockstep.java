package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.TRUE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fdistudio.engine.bdd.Bdd;

/**
 * Builds the moves of a run together with a rival that looks the same, and if asked with a shadow
 * too: a third run, which has no fault. The states leave the rewritten readings out. Whether the
 * other readings agree after a move is left to the bounds of a graph.
 */
final class Lockstep {
  private final Bdd bdd;
  private final Reach runs;
  private final EncodedObserver observer;
  private final Lookalikes lookalikes;
  private final Copy rival;
  private final List<Move> nameless;
  private final Map<Integer, Set<Integer>> changes = new HashMap<>();

  Lockstep(Reach runs, EncodedObserver observer, Lookalikes lookalikes) {
    this.bdd = runs.graph().bdd;
    this.runs = runs;
    this.observer = observer;
    this.lookalikes = lookalikes;
    rival = lookalikes.rival;
    nameless = runs.graph().moves().stream().filter(move -> move.seen() && !isNamed(move)).toList();
    nameless.forEach(
        move -> changes.put(move.event(), Set.copyOf(observer.reading(move.steps().writes(bdd)))));
  }

  private boolean isNamed(Move move) {
    return observer.view().sees(move.event());
  }

  private boolean isFault(Move move) {
    return runs.graph().plant.plant.isFault(move.event());
  }

  /** Returns the moves of the pairs. Each has the label of the run itself. */
  List<Move> pairs() {
    List<Move> moves = new ArrayList<>();
    Map<List<Move>, Steps> unions = new HashMap<>();
    for (Move move : runs.graph().moves()) {
      if (!move.seen()) {
        moves.add(move);
        moves.add(new Move(Move.RIVAL, false, rival.of(move.steps())));
      } else if (isNamed(move) || runs.graph().plant.isRelational()) {
        moves.add(move.by(together(move, List.of(rival), false)));
      } else {
        answers(move, unions)
            .forEach(answer -> moves.add(move.by(Steps.inTurn(List.of(answer, move.steps())))));
      }
    }
    return moves;
  }

  /**
   * Returns the rival's steps that may look like a nameless one. A step must change a reading that
   * the other does. Faults are kept apart and all together, since they are few in a run and a
   * budget ties them to the top.
   */
  private List<Steps> answers(Move move, Map<List<Move>, Steps> unions) {
    boolean any = isFault(move) || observer.plain().plant().synchronous();
    Predicate<Move> overlaps =
        other ->
            any || !Collections.disjoint(changes.get(move.event()), changes.get(other.event()));
    return Stream.of(
            nameless.stream().filter(this::isFault),
            nameless.stream().filter(other -> !isFault(other) && overlaps.test(other)))
        .map(
            others ->
                unions.computeIfAbsent(
                    others.toList(),
                    all -> rival.of(Clusters.union(bdd, all.stream().map(Move::steps).toList()))))
        .toList();
  }

  /**
   * Returns the steps in which the run and some copies take a named move with the same rewritten
   * readings.
   *
   * @param showing whether the run's are written, and not left out
   */
  Steps together(Move move, List<Copy> copies, boolean showing) {
    if (runs.graph().plant.isRelational()) {
      return abreast(move.steps(), copies);
    }
    List<Relation> stages = new ArrayList<>();
    for (Relation own : move.steps().relations().toList()) {
      int readings = lookalikes.rewrittenOf(own.written());
      if (readings == TRUE) {
        stages.add(own);
        copies.forEach(copy -> stages.add(copy.of(own)));
        continue;
      }
      Relation all = own;
      for (Copy copy : copies) {
        Relation other = copy.of(own);
        int theirs = copy.of(readings);
        int same =
            all.with(bdd, new Relation(TRUE, theirs))
                .after(bdd, lookalikes.rewritten(readings, copy));
        int answer = bdd.andExists(other.steps(), same, other.after(bdd, theirs));
        all = all.with(bdd, new Relation(answer, bdd.exists(other.written(), theirs)));
      }
      stages.add(showing ? all : all.without(bdd, readings));
    }
    return Clusters.inTurn(bdd, stages);
  }

  /**
   * Returns a relational step of the run and of some copies. Its stages that write nothing are
   * constraints on the new state, which no later stage changes, so they can wait until all have
   * moved. Fault budgets and equal readings have by then left them far fewer states.
   */
  private Steps abreast(Steps step, List<Copy> copies) {
    List<Relation> stages = step.relations().toList();
    int last = stages.size() - 1;
    int waiting = last;
    while (waiting > 0 && stages.get(waiting - 1).written() == TRUE) {
      waiting--;
    }
    List<Relation> moving = new ArrayList<>(stages.subList(0, waiting));
    moving.add(stages.get(last));
    List<Relation> all = new ArrayList<>();
    copies.forEach(copy -> moving.forEach(stage -> all.add(copy.of(stage))));
    all.addAll(moving);
    all.add(new Relation(lookalikes.held(), TRUE));
    for (Relation constraint : stages.subList(waiting, last)) {
      copies.forEach(copy -> all.add(copy.of(constraint)));
      all.add(constraint);
    }
    all.add(Relation.STAY);
    return Steps.inTurn(all);
  }
}

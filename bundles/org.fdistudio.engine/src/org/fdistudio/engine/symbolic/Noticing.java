package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.FALSE;
import static org.fdistudio.engine.bdd.Bdd.TRUE;
import static org.fdistudio.engine.bdd.Bdd.not;

import java.util.ArrayList;
import java.util.List;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Roots;
import org.fdistudio.model.Event;

/**
 * Finds the pairs after which it is known that some fault has occurred. A <i>shadow</i>, one run
 * with no fault, follows each pair, and the pair counts as noticed where the shadow cannot. That
 * finds all noticed pairs. It finds no others if no shadow ever loses a run that has no fault,
 * since each shadow then stands for them all.
 */
final class Noticing {
  private final Bdd bdd;
  private final Pairs pairs;
  private final Lockstep lockstep;
  private final Copy shadow;
  private final int faultless;
  private final int within;
  private final int alike;
  private final Steps drift;
  private final Steps nameless;
  private final Reach triples;
  private final Roots roots;
  private final List<Integer> names;
  private int namesDone;
  private int lost;

  /**
   * Takes the states with no fault, and a set with the runs of interest and all that lead to them.
   * Unless position 0 is observed, some run must start with no fault.
   */
  Noticing(Pairs pairs, int faultless, int interest, Roots roots) {
    this.bdd = pairs.bdd;
    this.pairs = pairs;
    this.roots = roots;
    this.faultless = roots.hold(faultless);
    Reach runs = pairs.runs;
    int[] levels = pairs.reduced.graph().levels();
    shadow = new Copy(bdd, runs.graph().levels(), 2, roots);
    within = roots.hold(bdd.and(pairs.reach.all(), interest));
    int shadows =
        bdd.and(pairs.lookalikes.held(), pairs.rival.of(bdd.and(pairs.reduced.all(), faultless)));
    alike = roots.hold(bdd.shift(shadows, pairs.rivalState, BitLayout.RIVAL));
    drift = new Steps.Repeated(faultless(pairs.moves().silent())).heldBy(roots);
    nameless = faultless(pairs.moves().seenAs(Event.NONE)).heldBy(roots);
    names = pairs.moves().names();
    lockstep = new Lockstep(runs, pairs.observer, pairs.lookalikes);
    var graph =
        new MoveGraph(
            runs.graph().plant,
            roots,
            BitLayout.union(pairs.graph.levels(), shadow.levels(levels)),
            moves(),
            List.of(pairs.graph.bounded(bdd.and(interest, alike))));
    int readings =
        bdd.and(runs.unread(), bdd.and(pairs.rival.of(runs.unread()), shadow.of(runs.unread())));
    int shadowed =
        bdd.and(shadow.of(runs.start()), pairs.lookalikes.rewritten(runs.unread(), shadow));
    int start = bdd.andExists(pairs.wholeStart(), shadowed, readings);
    lost = roots.hold(lostAtStart(bdd.and(shadowed, alike), readings));
    triples = new Reach(graph, graph.bounded(start), runs.startSeen(), roots);
  }

  /** A fault with a condition can be there from position 0, and leave a pair with no shadow. */
  private int lostAtStart(int shadowed, int readings) {
    if (!bdd.meets(pairs.runs.start(), not(faultless))) {
      return FALSE;
    }
    int followed = bdd.exists(shadowed, shadow.of(bdd.cube(pairs.runs.graph().levels())));
    return bdd.and(bdd.andExists(pairs.wholeStart(), not(followed), readings), within);
  }

  /** The faults that are no events are kept out by the states that a shadow may have. */
  private Steps faultless(MoveGraph graph) {
    return shadow.of(graph.only(move -> !graph.plant.plant.isFault(move.event()), roots).steps());
  }

  /** The shadow takes its silent steps only when it must answer, so that it commits to fewer. */
  private List<Move> moves() {
    List<Move> moves = new ArrayList<>();
    for (Move move : pairs.graph.moves()) {
      if (!move.seen()) {
        moves.add(move);
      } else if (pairs.observer.view().sees(move.event())) {
        moves.add(
            move.by(
                Steps.inTurn(
                    List.of(
                        drift,
                        lockstep.together(
                            own(move.event()), List.of(pairs.rival, shadow), false)))));
      } else {
        moves.add(move.by(Steps.inTurn(List.of(drift, nameless, move.steps()))));
      }
    }
    return moves;
  }

  private Move own(int name) {
    return pairs.moves().seenAs(name).moves().get(0);
  }

  /** Returns the pairs that count as noticed. */
  int noticed() {
    while (namesDone < names.size()) {
      int all = triples.all();
      bdd.budget().status(() -> "finding where faults are noticed");
      int mark = bdd.mark();
      lost = roots.hold(bdd.or(lost, lostOn(names.get(namesDone), all)));
      namesDone++;
      bdd.release(mark);
    }
    return pairs.graph.saturation(true).close(lost, within);
  }

  /** Tells, after {@link #noticed}, whether those pairs really are. */
  boolean isExact() {
    return !bdd.meets(lost, faultless);
  }

  private int lostOn(int name, int all) {
    Steps both;
    Steps answer = nameless;
    int readings = TRUE;
    if (name == Event.NONE) {
      both =
          pairs
              .graph
              .only(move -> move.seen() && pairs.observer.name(move.event()) == name, roots)
              .steps();
    } else {
      both = lockstep.together(own(name), List.of(pairs.rival), true);
      answer = shadow.of(own(name).steps());
      readings = pairs.lookalikes.rewrittenOf(own(name).steps().writes(bdd));
    }
    int answered =
        drift.pre(
            bdd, answer.pre(bdd, bdd.and(alike, pairs.lookalikes.rewritten(readings, shadow))));
    int forgotten = bdd.and(readings, shadow.of(pairs.ownState));
    return bdd.and(bdd.andExists(both.post(bdd, all), not(answered), forgotten), within);
  }
}

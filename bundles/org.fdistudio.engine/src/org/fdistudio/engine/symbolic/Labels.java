package org.fdistudio.engine.symbolic;

import java.util.List;
import java.util.function.IntPredicate;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.model.Event;

/**
 * The label of the step that led to a position: its event, and whether it was seen. It is no part
 * of the state, so a step need not reset what the one before it set. A <i>condition</i> is a
 * function of a label and a state; position 0 has the event {@link Event#NONE}.
 */
final class Labels {
  private static final int SEEN = 0;

  private final Bdd bdd;
  private final Field events;
  private final int[] levels;

  Labels(Bdd bdd, int eventCount) {
    this.bdd = bdd;
    int bits = Field.bitsFor((long) eventCount - Move.RIVAL);
    events = new Field(BitLayout.row(SEEN + BitLayout.BIT, bits).levels(), Move.RIVAL);
    levels = BitLayout.union(new int[] {SEEN}, events.levels());
  }

  int seen() {
    return bdd.variable(SEEN);
  }

  /** Returns the number that the event is. */
  int[] event() {
    return events.number(bdd);
  }

  int fired(int event) {
    return events.is(bdd, event);
  }

  /** Returns the condition that the run itself took the step, and not its rival alone. */
  int own() {
    return Bdd.not(fired(Move.RIVAL));
  }

  /** Returns when a path of pairs is fair: the run moves for ever, and is fair itself. */
  List<Integer> fairForPairs(List<Integer> fair) {
    return fair.isEmpty()
        ? List.of(own())
        : fair.stream().map(condition -> bdd.and(condition, own())).toList();
  }

  int is(int event, boolean seen) {
    return bdd.minterm(levels, valuesOf(event, seen));
  }

  int cube() {
    return bdd.cube(levels);
  }

  /** Returns the states in which a condition holds after a step with a label. */
  int at(int condition, int event, boolean seen) {
    return bdd.below(condition, BitLayout.STATE, valuesOf(event, seen));
  }

  int at(int condition, Move move) {
    return at(condition, move.event(), move.seen());
  }

  /** Returns a condition at the position that a move leads to, as a function of its last stage. */
  int after(int condition, Move move) {
    return move.lastStage().after(bdd, at(condition, move));
  }

  private IntPredicate valuesOf(int event, boolean seen) {
    return level -> level == SEEN ? seen : events.bitOf(event, level);
  }
}

package org.fdistudio.engine.symbolic;

import org.fdistudio.model.Event;

/**
 * The steps with one label.
 *
 * @param event an event, {@link Event#NONE} or {@link #RIVAL}
 * @param seen whether they yield an observation
 */
record Move(int event, boolean seen, Steps steps) {
  /** In place of an event: a rival run takes a silent step, and the run itself stands still. */
  static final int RIVAL = -2;

  boolean isOwn() {
    return event != RIVAL;
  }

  boolean isRival() {
    return event == RIVAL;
  }

  Move by(Steps others) {
    return new Move(event, seen, others);
  }

  /** Returns the relation that a move of one run ends with. */
  Relation lastStage() {
    return (Relation) steps.stages().get(steps.stages().size() - 1);
  }

  /** Returns the same move with another relation at its end. */
  Move endingWith(Relation last) {
    return by(steps.mapLast(old -> last));
  }
}

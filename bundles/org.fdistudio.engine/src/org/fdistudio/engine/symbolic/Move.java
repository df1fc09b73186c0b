package org.fdistudio.engine.symbolic;

import org.fdistudio.model.Event;

/**
 * The steps with one label.
 *
 * @param event an event, {@link Event#NONE} or {@link #RIVAL}
 * @param seen whether they yield an observation
 */
record Move(int event, boolean seen, Relation relation) {
  /** In place of an event: a rival run takes a silent step, and the run itself stands still. */
  static final int RIVAL = -2;

  boolean isOwn() {
    return event != RIVAL;
  }

  boolean isRival() {
    return event == RIVAL;
  }

  Move by(Relation other) {
    return new Move(event, seen, other);
  }
}

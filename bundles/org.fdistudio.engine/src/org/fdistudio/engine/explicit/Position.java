package org.fdistudio.engine.explicit;

import org.fdistudio.model.Delay;

/** The position that the testers are looking at; one object, filled in again and again. */
final class Position {
  /** The plant's state before the step. */
  int from;

  /** The step's event, or {@link EdgeLabels#START}. */
  int event;

  /** The plant's state here. */
  int node;

  /** The number of what the circuit's observer gets here, or {@link ObservationNumbers#NOTHING}. */
  int observation;

  boolean counts(Delay unit) {
    return event != EdgeLabels.START && unit.counts(event);
  }
}

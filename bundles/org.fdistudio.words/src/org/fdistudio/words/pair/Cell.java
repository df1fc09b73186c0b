package org.fdistudio.words.pair;

import java.util.List;
import java.util.Set;
import org.fdistudio.model.Event;
import org.fdistudio.model.run.Run;

/**
 * One position of one run in a {@link PairTable}.
 *
 * @param position the step's number, 0 for the start; in an unrolled loop it lies past the run's
 *     length, which {@link Run#state} and {@link Run#eventInto} allow
 * @param event the event that leads here; {@link Event#NONE} at the start and in a deadlock
 * @param label the event's name, "(start)" or "(deadlock)", and then any faults with a condition
 * @param values those that the step changes; at the start, those that the plant leaves open
 * @param diagnoser the state of the diagnoser that is verified; otherwise empty
 * @param recovery in a closed loop, what its alarms and rules do here; otherwise empty
 */
public record Cell(
    int position,
    int event,
    String label,
    List<Change> values,
    Set<Mark> marks,
    String diagnoser,
    String recovery) {

  /** What is special about a position. */
  public enum Mark {
    /** The occurrence of a witness, or where a counterexample fails. */
    OCCURRENCE,
    /** The last position at which the alarm would be in time. */
    DEADLINE,
    /** One of the steps that repeat for ever. They are the last ones of their run. */
    LOOP,
    /** The self-loop of a state with no step. */
    DEADLOCK,
    /** A position at which a fault occurs. */
    FAULT,
    /** An observation point at which the rival that is shown keeps the observer from knowing. */
    DEFEATED
  }

  /** Returns its values as text, such as "level: 3 -> 2" and "pump: On". */
  public List<String> changes() {
    return values.stream().map(Change::plain).toList();
  }

  /** Tells whether it has a mark. */
  public boolean has(Mark mark) {
    return marks.contains(mark);
  }
}

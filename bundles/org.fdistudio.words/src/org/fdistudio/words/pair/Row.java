package org.fdistudio.words.pair;

import java.util.Optional;
import org.fdistudio.model.Event;
import org.fdistudio.model.run.Observation;

/**
 * One line of a {@link PairTable}: a step of either run or of both, or a fold.
 *
 * @param observation what the steps of this row show; absent if they are hidden
 * @param shownEvent the observation's event, {@code _} if it has none, or empty if it is absent
 * @param shownReadings its readings, such as {@code flow=1}; of many sensors, those that change
 * @param runPosition where the run stands after this row, whether or not it has a cell here
 * @param rivalPosition likewise for the rival; 0 if there is none
 * @param fold if present, this row stands for several and has no cells
 */
public record Row(
    Optional<Cell> run,
    Optional<Observation> observation,
    String shownEvent,
    String shownReadings,
    Optional<Cell> rival,
    int runPosition,
    int rivalPosition,
    Optional<Fold> fold) {

  /**
   * Rows that are left out.
   *
   * @param first the index of the first in {@link PairTable#rows}
   * @param end the index after the last
   * @param text such as "12 hidden steps"
   */
  public record Fold(int first, int end, String text) {}

  /** Returns the observation as text, or nothing. */
  public String shown() {
    return shownReadings.isEmpty() ? shownEvent : shownEvent + " " + shownReadings;
  }

  /** Returns the observation's event for a screen or paper: nothing, if it has no name. */
  public String seenEvent() {
    return observation.filter(seen -> seen.event() != Event.NONE).isPresent() ? shownEvent : "";
  }

  /** Returns its readings likewise. Where there would be nothing to read at all, it says why. */
  public String seenReadings() {
    return observation
        .filter(seen -> seen.event() == Event.NONE && shownReadings.isEmpty())
        .map(ObservationText::unnamed)
        .orElse(shownReadings);
  }

  /** Returns the observation for a screen or paper, or nothing. */
  public String seen() {
    return (seenEvent() + " " + seenReadings()).strip();
  }

  /** Tells whether the recovery rules do something in the run's cell. */
  public boolean hasRecovery() {
    return run.isPresent() && !run.get().recovery().isEmpty();
  }

  /** Tells whether the run's cell has a mark. */
  public boolean runHas(Cell.Mark mark) {
    return run.isPresent() && run.get().has(mark);
  }

  /** Tells whether the rival's cell has a mark. */
  public boolean rivalHas(Cell.Mark mark) {
    return rival.isPresent() && rival.get().has(mark);
  }
}

package org.fdistudio.words.fmea;

import java.util.List;
import java.util.stream.Collectors;
import org.fdistudio.model.result.Counterexample;
import org.fdistudio.words.Grade;

/**
 * One cell of the FMEA.
 *
 * @param grade how it stands; {@code UNDECIDED} exactly if a limit has left it open
 * @param runs those that show what it says, of a failure first
 */
public record FmeaCell(String text, Grade grade, List<Shown> runs) {
  /** A cell that a limit has left open. */
  static final FmeaCell UNDECIDED = new FmeaCell("undecided", Grade.UNDECIDED, List.of());

  /**
   * A run, and what it shows.
   *
   * @param sentence has no full stop
   * @param marked what happens at the run's marked step, for a legend
   */
  public record Shown(String sentence, String marked, Counterexample run) {}

  static FmeaCell plain(String text) {
    return new FmeaCell(text, Grade.HOLDS, List.of());
  }

  /** Joins the cells of several things, such as alarms. */
  static FmeaCell joined(List<FmeaCell> parts) {
    return new FmeaCell(
        parts.isEmpty()
            ? "none"
            : parts.stream().map(FmeaCell::text).collect(Collectors.joining("; ")),
        parts.stream().map(FmeaCell::grade).reduce(Grade.HOLDS, Grade::worse),
        parts.stream().flatMap(part -> part.runs.stream()).toList());
  }
}

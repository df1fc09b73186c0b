package org.fdistudio.words.fmea;

import java.util.List;
import java.util.stream.Collectors;
import org.fdistudio.words.Grade;
import org.fdistudio.words.ShownRun;

/**
 * One cell of the FMEA.
 *
 * @param grade how it stands; {@code UNDECIDED} exactly if a limit has left it open
 * @param runs those that show what it says, of a failure first
 */
public record FmeaCell(String text, Grade grade, List<ShownRun> runs) {
  /** A cell that a limit has left open. */
  static final FmeaCell UNDECIDED = new FmeaCell("undecided", Grade.UNDECIDED, List.of());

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

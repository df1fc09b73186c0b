package org.fdistudio.formats.log;

import java.util.Map;
import java.util.Optional;

/**
 * How a log is to be taken.
 *
 * @param columns the path, or {@code event}, that each of some headers stands for; {@code #2} is
 *     the second column
 * @param event that of every row in a log with no column for it; {@code _} is no name
 * @param anywhere whether the log begins in mid-mission, so that its first row is a restart
 * @param resync whether a replay restarts where it would end; a reading may then be missing
 * @param sampling what shows that rows are missing
 */
public record LogSettings(
    Map<String, String> columns,
    Optional<String> event,
    boolean anywhere,
    boolean resync,
    Optional<Sampling> sampling) {
  /** A log from power-on, whose columns have their own names. */
  public static final LogSettings PLAIN = of(Map.of());

  /** Returns the settings of a log from power-on. */
  public static LogSettings of(Map<String, String> columns) {
    return new LogSettings(columns, Optional.empty(), false, false, Optional.empty());
  }

  /** Tells whether any row can be a restart. */
  public boolean restarts() {
    return anywhere || resync;
  }
}

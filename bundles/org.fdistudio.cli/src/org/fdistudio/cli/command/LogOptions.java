package org.fdistudio.cli.command;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.fdistudio.formats.log.LogSettings;
import org.fdistudio.formats.log.Sampling;
import picocli.CommandLine.Option;

/** The options that say how a log is to be taken. */
final class LogOptions {
  @Option(
      names = "--column",
      paramLabel = "HEADER=PATH",
      description =
          "The sensor, or 'event', that a column holds; '#2' is the second column. Repeatable.")
  private Map<String, String> columns = new LinkedHashMap<>();

  @Option(
      names = "--event",
      paramLabel = "NAME",
      description = "The event of every row, in a log with no column for it.")
  private String event;

  @Option(
      names = "--anywhere",
      description = "The log begins in mid-mission: restart at its first row.")
  private boolean anywhere;

  @Option(
      names = "--resync",
      description = "Restart at an unexpected row, and after a missing reading or a gap in time.")
  private boolean resync;

  @Option(
      names = "--time-column",
      paramLabel = "HEADER",
      description = "With --resync and --period, the column whose times show gaps.")
  private String timeColumn;

  @Option(
      names = "--period",
      paramLabel = "TIME",
      description = "The time between two rows, such as 10s or 250ms.")
  private String period;

  LogSettings settings() {
    if ((timeColumn == null) != (period == null)) {
      throw Subcommand.misuse("--time-column and --period go together");
    } else if (timeColumn != null && !resync) {
      throw Subcommand.misuse("a gap in time needs a restart, so --time-column needs --resync");
    }
    return new LogSettings(
        columns,
        Optional.ofNullable(event),
        anywhere,
        resync,
        Optional.ofNullable(timeColumn).map(column -> Sampling.of(column, period)));
  }
}

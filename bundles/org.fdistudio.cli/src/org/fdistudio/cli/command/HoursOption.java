package org.fdistudio.cli.command;

import java.math.BigDecimal;
import java.util.Optional;
import org.fdistudio.words.FaultTrees;
import picocli.CommandLine.Option;

/** The option {@code --hours}. */
final class HoursOption {
  @Option(
      names = "--hours",
      paramLabel = "H",
      description = "The length of the mission, for the probabilities of the feared events.")
  private String hours = "";

  Optional<BigDecimal> hours() {
    return FaultTrees.hours(hours);
  }
}

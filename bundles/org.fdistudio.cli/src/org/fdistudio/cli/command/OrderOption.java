package org.fdistudio.cli.command;

import java.util.OptionalInt;
import picocli.CommandLine.Option;

/** The option {@code --order}. */
final class OrderOption {
  @Option(
      names = "--order",
      paramLabel = "N",
      description = "The most faults in a cut set. By default any number, and in a report 2.")
  private Integer order;

  OptionalInt order() {
    if (order != null && order < 0) {
      throw ModelCommand.misuse("--order takes a number of faults, 0 or more, not '" + order + "'");
    }
    return order == null ? OptionalInt.empty() : OptionalInt.of(order);
  }
}

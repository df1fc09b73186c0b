package org.fdistudio.cli.command;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.fdistudio.codegen.DiagnoserFiles.Form;
import org.fdistudio.tasks.analysis.Approach;
import picocli.CommandLine.Option;

/** The options of {@code synthesize} that say how C and Java compute their verdicts. */
final class CoreOptions {
  @Option(
      names = "--form",
      paramLabel = "table|tracker",
      description =
          "With C or Java: the minimal diagnoser as a table (the default), or a tracker, which needs no table and suits large plants.")
  private Approach.Core core;

  @Option(
      names = "--capacity",
      paramLabel = "N",
      description = "The states that a tracker has room for. By default, the bound that is proved.")
  private Integer capacity;

  @Option(
      names = "--resync",
      description =
          "With C or Java, let the code restart after a reboot or an unexpected observation.")
  private boolean resync;

  @Option(
      names = "--diagnoser",
      paramLabel = "FILE",
      description = {
        "Verify this hand-written diagnoser, and write it as .c or .java,",
        "or its limit checks as .csv."
      })
  private Path diagnoser;

  /** Returns the hand-written diagnoser, if one is to be compiled. */
  Optional<Path> diagnoser(boolean relax) {
    if (diagnoser != null) {
      refuse(
          core != null || capacity != null,
          "--diagnoser is compiled as it is written, so it takes no --form or --capacity");
      refuse(
          resync,
          "--diagnoser takes no --resync: a hand-written diagnoser has no belief to restart from");
      refuse(
          relax,
          "--diagnoser takes no --relax: declare an alarm 'trace' if that is all that it meets");
    }
    return Optional.ofNullable(diagnoser);
  }

  /** Returns how a diagnoser is to be synthesized for a file of some form. */
  Approach approach(boolean relax, Form form) {
    boolean tracks = core == Approach.Core.TRACKER;
    refuse(tracks && !form.isCode(), "--form tracker needs an output that ends in .c or .java");
    refuse(resync && !form.isCode(), "--resync needs an output that ends in .c or .java");
    if (capacity != null) {
      refuse(!tracks, "--capacity needs --form tracker");
      refuse(
          capacity < 1 || capacity > Approach.MOST_STATES,
          String.format(
              Locale.ROOT,
              "--capacity takes a number from 1 to %,d, not %d",
              Approach.MOST_STATES,
              capacity));
    }
    return new Approach(
        relax,
        tracks ? core : Approach.Core.TABLE,
        resync,
        capacity == null ? OptionalInt.empty() : OptionalInt.of(capacity));
  }

  private static void refuse(boolean wrong, String message) {
    if (wrong) {
      throw Subcommand.misuse(message);
    }
  }
}

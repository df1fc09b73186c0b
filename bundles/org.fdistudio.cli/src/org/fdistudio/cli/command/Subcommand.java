package org.fdistudio.cli.command;

import java.nio.file.Path;
import org.fdistudio.cli.session.Exit;
import org.fdistudio.cli.session.Output;
import org.fdistudio.cli.session.Session;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Source;
import picocli.CommandLine.Option;

/** A command whose options have been filled in. */
abstract class Subcommand {
  /** Where the options that every analysis has come in its help: after its own. */
  static final int COMMON = 100;

  @Option(names = "--stack-trace", hidden = true)
  private boolean stackTrace;

  private Session session;

  final Exit start(Session running) {
    session = running;
    if (stackTrace) {
      session.showStackTraces();
    }
    return run();
  }

  abstract Exit run();

  final Session session() {
    return session;
  }

  final Output out() {
    return session.out();
  }

  final Path resolve(Path argument) {
    return session.environment().resolve(argument);
  }

  final String display(Path file) {
    return session.environment().display(file.toString());
  }

  static InputException misuse(String message) {
    return new InputException("usage", Source.NONE, message);
  }
}

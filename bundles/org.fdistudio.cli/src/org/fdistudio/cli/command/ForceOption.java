package org.fdistudio.cli.command;

import java.util.Collection;
import org.fdistudio.cli.session.Session;
import org.fdistudio.tasks.output.OutputFiles;
import picocli.CommandLine.Option;

/** The option that allows replacing other people's files. */
final class ForceOption {
  @Option(names = "--force", description = "Replace a file that FDI Studio did not generate.")
  private boolean force;

  /** Returns a writer that keeps some inputs safe, and stops when the session's time is up. */
  OutputFiles outputFiles(Session session, Collection<String> inputs) {
    return new OutputFiles(inputs, force, session::timeIsUp);
  }
}

package org.fdistudio.cli.command;

import org.fdistudio.cli.session.Exit;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(description = "Print the completion script for bash and zsh: source <(fdi completion)")
final class CompletionCommand extends Subcommand {
  @Spec private CommandSpec spec;

  @Override
  Exit run() {
    out().print(AutoComplete.bash("fdi", spec.root().commandLine()));
    return Exit.OK;
  }
}

package org.fdistudio.cli.command;

import java.nio.file.Files;
import java.nio.file.Path;
import org.fdistudio.cli.session.Exit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Gives the workbench its help. The start scripts open it, so this runs only where none is. */
@Command(description = "Open the workbench; on first start, with the examples.")
final class IdeCommand extends Subcommand {
  @Parameters(
      paramLabel = "FOLDER",
      arity = "0..1",
      description = "A folder of models to open in place.")
  private Path folder;

  @Override
  Exit run() {
    if (folder != null && !Files.isDirectory(resolve(folder))) {
      throw misuse("'" + folder + "' is not a folder");
    }
    session()
        .messages()
        .error("this is the command line alone; the archive for your system has the workbench");
    return Exit.BROKEN;
  }
}

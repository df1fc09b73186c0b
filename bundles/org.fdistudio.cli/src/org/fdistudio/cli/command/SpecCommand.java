package org.fdistudio.cli.command;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Parameters;

/** A command whose only arguments name the model. */
abstract class SpecCommand extends ModelCommand {
  @Parameters(paramLabel = "SPEC", arity = "1..*", description = SPEC)
  private List<Path> files;

  @Override
  final List<Path> modelFiles() {
    return files;
  }
}

package org.fdistudio.cli.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fdistudio.cli.session.Exit;
import org.fdistudio.formats.Encoding;
import org.fdistudio.formats.FileKind;
import org.fdistudio.formats.TextFiles;
import org.fdistudio.lang.Formatter;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Limits;
import org.fdistudio.tasks.output.OutputFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Lay out plants and specifications, in place. Comments are kept.")
final class FormatCommand extends Subcommand {
  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "A .plant or .aslk file, or a folder of them.")
  private List<Path> paths;

  @Option(
      names = "--check",
      description =
          "Change nothing; list the files that would change, and exit with 1 if any would.")
  private boolean check;

  @Override
  Exit run() {
    Exit exit = Exit.OK;
    for (Path file : paths.stream().flatMap(this::models).distinct().toList()) {
      try {
        if (format(file) && check && exit == Exit.OK) {
          exit = Exit.FAILS;
        }
      } catch (InputException e) {
        out().flush();
        session().messages().report(e.diagnostics());
        exit = Exit.BAD_INPUT;
      }
    }
    return exit;
  }

  /** Returns whether the file's layout was not right. */
  private boolean format(Path file) {
    byte[] bytes = TextFiles.bytes(file, Limits.MODEL_BYTES);
    String text = TextFiles.decode(bytes, file);
    String formatted = Formatter.format(file, text);
    if (formatted.equals(text)) {
      return false;
    }
    if (!check) {
      OutputFiles.rewrite(file, Encoding.rewritten(file, bytes, formatted));
    }
    out().line((check ? "Would format " : "Formatted ") + display(file));
    return true;
  }

  private Stream<Path> models(Path argument) {
    Path path = resolve(argument);
    if (!Files.isDirectory(path)) {
      if (!FileKind.isModel(path)) {
        throw misuse("format takes .plant and .aslk files, and '" + argument + "' is none");
      }
      return Stream.of(path);
    }
    try (Stream<Path> below = Files.walk(path)) {
      return below
          .filter(file -> FileKind.isModel(file) && Files.isRegularFile(file))
          .sorted()
          .toList()
          .stream();
    } catch (IOException e) {
      throw TextFiles.unreadable(TextFiles.source(path), e);
    } catch (UncheckedIOException e) {
      throw TextFiles.unreadable(TextFiles.source(path), e.getCause());
    }
  }
}

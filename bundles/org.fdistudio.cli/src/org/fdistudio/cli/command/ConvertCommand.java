package org.fdistudio.cli.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.fdistudio.cli.json.Json;
import org.fdistudio.cli.session.Exit;
import org.fdistudio.codegen.FileText;
import org.fdistudio.codegen.convert.Converter;
import org.fdistudio.formats.FileKind;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.words.OpenPart;
import org.fdistudio.words.Phase;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Turn .fsm, .gen or .wmod files into one readable .plant file.")
final class ConvertCommand extends ModelCommand {
  @Parameters(paramLabel = "AUTOMATA", arity = "1..*", description = "The files to compose.")
  private List<Path> files;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE.plant",
      description = "Where the plant goes; by default to standard output.")
  private Path output;

  @Mixin private ForceOption force = new ForceOption();

  @Override
  List<Path> modelFiles() {
    for (Path file : files) {
      if (FileKind.SMV.matches(file)) {
        throw misuse(
            "the plant language cannot say an SMV model's constraints; import the model as it is");
      } else if (!FileKind.isAutomata(file)) {
        throw misuse("convert reads .fsm, .gen and .wmod files, and '" + file + "' is none");
      }
    }
    if (output == null && json()) {
      throw misuse("with --json, give -o FILE.plant for the plant");
    }
    return files;
  }

  @Override
  Exit run(Study study) {
    pending(OpenPart.PLANT_TEXT);
    session().doing(Phase.WRITING.title());
    FileText text = writer -> Converter.write(study.problem().plant(), writer);
    if (output == null) {
      return finish(Json::new, () -> print(text));
    }
    Path file = outputFile(output, ".plant");
    force.outputFiles(session(), study.problem().files()).write(file, text);
    return wrote(file);
  }

  private void print(FileText text) {
    try {
      text.writeTo(out());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package org.fdistudio.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fdistudio.cli.json.Json;
import org.fdistudio.cli.json.ResultJson;
import org.fdistudio.cli.session.Exit;
import org.fdistudio.cli.text.Status;
import org.fdistudio.codegen.DiagnoserFiles;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.tasks.analysis.Synthesis;
import org.fdistudio.tasks.analysis.SynthesizeTask;
import org.fdistudio.tasks.output.OutputFiles;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.words.OpenPart;
import org.fdistudio.words.SummaryWords;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Build the minimal diagnoser, as a model, code or a picture.")
final class SynthesizeCommand extends SpecCommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      required = true,
      description =
          "Its ending picks the form: .plant, .c (and .h), .java, .smv, .fsm, .dot, .svg.")
  private Path output;

  @Option(names = "--relax", description = "Treat each unrealizable alarm as trace.")
  private boolean relax;

  @Option(
      names = "--test-vectors",
      description = "With C, add a harness that covers every transition.")
  private boolean testVectors;

  @Option(
      names = "--with-plant",
      description = "With SMV, add the plant and each alarm's formulas.")
  private boolean withPlant;

  @Option(names = "--package", paramLabel = "NAME", description = "With Java, the class's package.")
  private String javaPackage = "";

  @Option(
      names = "--prefix",
      paramLabel = "NAME",
      description = "With C, what identifiers start with, in place of the file's name.")
  private String prefix = "";

  @Mixin private AlarmOption alarms = new AlarmOption();
  @Mixin private ForceOption force = new ForceOption();
  @Mixin private ValuesOption values = new ValuesOption();

  @Override
  Exit run(Study loaded) {
    Study study = alarms.narrow(loaded);
    Path file = resolve(output);
    DiagnoserFiles.Extras extras = extras(DiagnoserFiles.Form.of(file));
    OutputFiles files = force.outputFiles(session(), study.problem().files());
    pending(OpenPart.DIAGNOSER);
    Result<Synthesis> result = SynthesizeTask.run(study, file, extras, relax, files, options());
    if (result.found().diagnoser().isEmpty()) {
      return refuse(study, result);
    }
    Diagnoser diagnoser = result.found().diagnoser().get();
    List<String> written = result.found().files().stream().map(this::display).toList();
    List<Outcome.Decided> relaxed = result.found().unrealizable();
    List<Alarm> relaxedAlarms = relaxed.stream().map(Outcome::alarm).toList();
    return finish(
        result,
        () ->
            new Json()
                .with("states", diagnoser.states())
                .with("transitions", diagnoser.transitions())
                .with("files", written)
                .with("relaxed", relaxedAlarms, Alarm::name),
        () -> {
          relaxed.forEach(outcome -> out().status(Status.WARN, SummaryWords.relaxed(outcome)));
          out().paragraph("", SummaryWords.wrote(written, diagnoser, relaxedAlarms));
        });
  }

  private DiagnoserFiles.Extras extras(DiagnoserFiles.Form form) {
    requireForm(testVectors, "--test-vectors", DiagnoserFiles.Form.C, form);
    requireForm(withPlant, "--with-plant", DiagnoserFiles.Form.SMV, form);
    requireForm(!javaPackage.isEmpty(), "--package", DiagnoserFiles.Form.JAVA, form);
    requireForm(!prefix.isEmpty(), "--prefix", DiagnoserFiles.Form.C, form);
    return new DiagnoserFiles.Extras(testVectors, withPlant, javaPackage, prefix);
  }

  private static void requireForm(
      boolean given, String option, DiagnoserFiles.Form needed, DiagnoserFiles.Form form) {
    if (given && form != needed) {
      throw misuse(option + " needs an output that ends in " + needed.ending());
    }
  }

  private Exit refuse(Study study, Result<Synthesis> result) {
    List<Outcome.Decided> failing = result.found().unrealizable();
    var results = new ResultJson(study.problem());
    Exit exit =
        finish(
            result,
            () ->
                new Json()
                    .with("states", Optional.empty())
                    .with("transitions", Optional.empty())
                    .with("files", List.of())
                    .with("relaxed", List.of())
                    .with("unrealizable", failing, results::outcome),
            () -> {
              EvidenceText.verdicts(out(), study.observer(), failing);
              failing.forEach(values.evidence(out(), study)::witness);
            });
    out().flush();
    session().messages().error(result.summary());
    session()
        .messages()
        .lines(
            List.of(
                "  --relax treats "
                    + (failing.size() == 1 ? "it" : "them")
                    + " as trace; 'fdi check' looks for remedies."));
    return exit;
  }
}

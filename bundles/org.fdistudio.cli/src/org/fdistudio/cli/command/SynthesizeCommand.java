package org.fdistudio.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fdistudio.cli.json.Json;
import org.fdistudio.cli.json.ResultJson;
import org.fdistudio.cli.session.Exit;
import org.fdistudio.codegen.DiagnoserFiles;
import org.fdistudio.codegen.Origin;
import org.fdistudio.engine.Analysis;
import org.fdistudio.lang.Loaded;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.tasks.output.DiagnoserOutput;
import org.fdistudio.tasks.output.OutputFiles;
import org.fdistudio.words.Phrases;
import org.fdistudio.words.VerdictWords;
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

  @Mixin private AlarmOption alarms = new AlarmOption();
  @Mixin private ForceOption force = new ForceOption();
  @Mixin private ValuesOption values = new ValuesOption();

  @Override
  Exit run(Loaded loaded) {
    Problem problem = alarms.narrow(loaded.problem());
    Path file = resolve(output);
    DiagnoserFiles.Extras extras = extras(DiagnoserFiles.Form.of(file));
    OutputFiles files = force.outputFiles(session(), problem.files());
    DiagnoserOutput.check(file, extras, files);
    Analysis analysis = analysis(problem);
    session().messages().report(analysis.warnings());
    warnIfNoAlarms(problem);
    List<Outcome.Decided> failing = analysis.unrealizable();
    if (!relax && !failing.isEmpty()) {
      return refuse(problem, analysis, failing);
    }
    Diagnoser diagnoser = analysis.synthesize();
    session().doing("Writing " + display(file));
    var origin = new Origin(loaded.inputs(), failing.stream().map(f -> f.alarm().name()).toList());
    List<String> written =
        DiagnoserOutput.write(diagnoser, origin, file, extras, files).stream()
            .map(this::display)
            .toList();
    session().messages().report(DiagnoserFiles.warnings(file, extras));
    return finish(
        true,
        Optional.empty(),
        () ->
            new Json()
                .with("states", diagnoser.states())
                .with("transitions", diagnoser.transitions())
                .with("files", written),
        () ->
            out()
                .paragraph(
                    "", "Wrote " + Phrases.list(written) + ": " + VerdictWords.size(diagnoser)));
  }

  private DiagnoserFiles.Extras extras(DiagnoserFiles.Form form) {
    requireForm(testVectors, "--test-vectors", DiagnoserFiles.Form.C, form);
    requireForm(withPlant, "--with-plant", DiagnoserFiles.Form.SMV, form);
    requireForm(!javaPackage.isEmpty(), "--package", DiagnoserFiles.Form.JAVA, form);
    return new DiagnoserFiles.Extras(testVectors, withPlant, javaPackage, "");
  }

  private static void requireForm(
      boolean given, String option, DiagnoserFiles.Form needed, DiagnoserFiles.Form form) {
    if (given && form != needed) {
      throw misuse(option + " needs an output that ends in " + needed.ending());
    }
  }

  private Exit refuse(Problem problem, Analysis analysis, List<Outcome.Decided> failing) {
    var results = new ResultJson(problem.plant(), Optional.empty());
    Exit exit =
        finish(
            false,
            Optional.empty(),
            () ->
                new Json()
                    .with("states", Optional.empty())
                    .with("transitions", Optional.empty())
                    .with("files", List.of())
                    .with("unrealizable", failing, results::outcome),
            () -> {
              Evidence.verdicts(out(), failing);
              failing.forEach(values.evidence(out(), problem, analysis.observer())::witness);
            });
    out().flush();
    String names = Phrases.list(failing.stream().map(outcome -> outcome.alarm().name()).toList());
    boolean one = failing.size() == 1;
    session()
        .messages()
        .error("nothing was written: " + names + (one ? " is" : " are") + " not realizable");
    session()
        .messages()
        .lines(
            List.of(
                "  --relax treats "
                    + (one ? "it" : "them")
                    + " as trace; 'fdi check' looks for remedies."));
    return exit;
  }
}

package org.fdistudio.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fdistudio.cli.json.Json;
import org.fdistudio.cli.json.ResultJson;
import org.fdistudio.cli.session.Exit;
import org.fdistudio.cli.text.Status;
import org.fdistudio.codegen.DiagnoserFiles;
import org.fdistudio.codegen.DiagnoserFiles.Form;
import org.fdistudio.codegen.Footprint;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.tasks.analysis.CompileTask;
import org.fdistudio.tasks.analysis.Synthesis;
import org.fdistudio.tasks.analysis.SynthesizeTask;
import org.fdistudio.tasks.output.OutputFiles;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.words.OpenPart;
import org.fdistudio.words.SummaryWords;
import org.fdistudio.words.TrackerWords;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Write the diagnoser: as C or Java, as a model, or as a picture.")
final class SynthesizeCommand extends SpecCommand {
  private static final String ASK_FOR_TRACKER = "--form tracker writes one.";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      required = true,
      description = {
        "Its ending picks the form:",
        ".c (with its .h), .java, .plant, .smv, .fsm, .dot or .svg."
      })
  private Path output;

  @Option(
      names = "--relax",
      description = "Treat each unrealizable alarm as trace, and so write a diagnoser.")
  private boolean relax;

  @Option(
      names = "--test-vectors",
      description = "With C, add a test harness. For a table, it covers every transition.")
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

  @Mixin private CoreOptions core = new CoreOptions();
  @Mixin private AlarmOption alarms = new AlarmOption();
  @Mixin private ForceOption force = new ForceOption();
  @Mixin private ValuesOption values = new ValuesOption();

  @Override
  Exit run(Study loaded) {
    Study study = alarms.narrow(loaded);
    Path file = resolve(output);
    Optional<Path> given = core.diagnoser(relax).map(this::resolve);
    Optional<Form> form =
        given.isPresent() ? Form.find(file.toString()) : Optional.of(Form.of(file));
    DiagnoserFiles.Extras extras = extras(form);
    Result<Synthesis> result;
    if (given.isPresent()) {
      result = compile(study, study.loadGiven(given.get()), file, extras);
    } else {
      OutputFiles files = force.outputFiles(session(), study.problem().files());
      var task =
          new SynthesizeTask(study, file, extras, core.approach(relax, form.orElseThrow()), files);
      pending(OpenPart.DIAGNOSER);
      result =
          task.run(
              options(), () -> session().adviseAtLimit(TrackerWords.OFFER + " " + ASK_FOR_TRACKER));
    }
    boolean inC = form.equals(Optional.of(Form.C));
    if (!result.found().isRefused()) {
      return finish(result, () -> asJson(result.found(), inC), () -> print(result.found()));
    }
    return given.isPresent() ? refuseGiven(result, inC) : refuse(study, result, inC);
  }

  private Result<Synthesis> compile(
      Study study, Study.Given given, Path file, DiagnoserFiles.Extras extras) {
    var task =
        new CompileTask(study, given, file, extras, force.outputFiles(session(), given.files()));
    pending(OpenPart.DIAGNOSER);
    return task.run(options());
  }

  private Json asJson(Synthesis found, boolean inC) {
    Json json =
        new Json()
            .with("states", found.diagnoser().map(Diagnoser::states))
            .with("transitions", found.diagnoser().map(Diagnoser::transitions))
            .with("files", found.files(), this::display)
            .with("relaxed", found.relaxed(), Alarm::name);
    if (inC) {
      json.with("romBytes", found.footprint().map(Footprint::romBytes))
          .with("ramBytes", found.footprint().map(Footprint::ramBytes));
    }
    found
        .tracking()
        .ifPresent(
            tracker ->
                json.with(
                    "tracker",
                    new Json()
                        .with("capacity", tracker.capacity())
                        .with("bound", tracker.bound())
                        .with("work", tracker.work())
                        .with("exact", tracker.exact())));
    return json;
  }

  private void print(Synthesis found) {
    found
        .unrealizable()
        .forEach(outcome -> out().status(Status.WARN, SummaryWords.relaxed(outcome)));
    List<String> written = found.files().stream().map(this::display).toList();
    out().paragraph("", SummaryWords.wrote(written, found.contents(), found.relaxed()));
    found
        .notes()
        .forEach(
            note ->
                out()
                    .paragraph(
                        "", note.equals(TrackerWords.OFFER) ? note + " " + ASK_FOR_TRACKER : note));
  }

  private DiagnoserFiles.Extras extras(Optional<Form> form) {
    requireForm(testVectors, "--test-vectors", Form.C, form);
    requireForm(withPlant, "--with-plant", Form.SMV, form);
    requireForm(!javaPackage.isEmpty(), "--package", Form.JAVA, form);
    requireForm(!prefix.isEmpty(), "--prefix", Form.C, form);
    return new DiagnoserFiles.Extras(testVectors, withPlant, javaPackage, prefix);
  }

  private static void requireForm(boolean given, String option, Form needed, Optional<Form> form) {
    if (given && !form.equals(Optional.of(needed))) {
      throw misuse(option + " needs an output that ends in " + needed.ending());
    }
  }

  private Exit refuseGiven(Result<Synthesis> result, boolean inC) {
    Exit exit = finish(result, () -> asJson(result.found(), inC), () -> {});
    out().flush();
    session().messages().error(result.summary());
    session().messages().lines(List.of("  'fdi verify' shows what fails, and on which run."));
    return exit;
  }

  private Exit refuse(Study study, Result<Synthesis> result, boolean inC) {
    List<Outcome.Decided> failing = result.found().unrealizable();
    var results = new ResultJson(study.problem());
    Exit exit =
        finish(
            result,
            () -> asJson(result.found(), inC).with("unrealizable", failing, results::outcome),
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

package org.fdistudio.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.fdistudio.cli.json.Json;
import org.fdistudio.cli.json.ResultJson;
import org.fdistudio.cli.session.Exit;
import org.fdistudio.engine.Analysis;
import org.fdistudio.lang.Loaded;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.input.InputFile;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Isolation;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Remedies;
import org.fdistudio.model.result.Stats;
import org.fdistudio.model.run.Observer;
import org.fdistudio.report.Report;
import org.fdistudio.report.Review;
import org.fdistudio.tasks.output.OutputFiles;
import org.fdistudio.words.VerdictWords;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Write one self-contained HTML page for a design review.")
final class ReportCommand extends SpecCommand {
  /** The share of a time limit that the analyses get. The rest is for writing what they found. */
  private static final double ANALYSIS_SHARE = 0.8;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE.html",
      required = true,
      description = "Where the page goes.")
  private Path output;

  @Option(names = "--no-remedies", description = "Skip the search for remedies.")
  private boolean noRemedies;

  @Mixin private AlarmOption alarms = new AlarmOption();
  @Mixin private ForceOption force = new ForceOption();

  private final List<String> missing = new ArrayList<>();
  private Optional<LimitException> stopped = Optional.empty();

  @Override
  Exit run(Loaded loaded) {
    Problem problem = alarms.narrow(loaded.problem());
    Path file = outputFile(output, ".html");
    OutputFiles files = force.outputFiles(session(), problem.files());
    files.check(file);
    Review review = review(problem, loaded.inputs().files());
    session().doing("Writing " + display(file));
    files.write(file, writer -> writer.write(Report.html(review)));
    var results = new ResultJson(problem.plant(), Optional.empty());
    return finish(
        CheckCommand.allRealizable(review.outcomes()),
        stopped,
        () ->
            new Json()
                .with("alarms", review.outcomes(), results::outcome)
                .with("files", List.of(display(file))),
        () -> {
          Evidence.verdicts(out(), review.outcomes());
          out().line(VerdictWords.summary(review.outcomes()));
          out().line("Wrote " + display(file));
        });
  }

  private Review review(Problem problem, List<InputFile> inputs) {
    Analysis analysis = analysis(problem, ANALYSIS_SHARE);
    Observer observer = analysis.observer();
    List<Outcome> outcomes = analysis.check();
    stopped = CheckCommand.firstLimit(outcomes);
    warnIfNoAlarms(problem);
    part("The warnings", analysis::warnings).ifPresent(session().messages()::report);
    part("The warnings on alarms", () -> analysis.warnings(outcomes))
        .ifPresent(session().messages()::report);
    Optional<Stats> stats = part("The plant's size", analysis::stats);
    Isolation isolation = analysis.isolation();
    stopped = stopped.or(isolation::stopped);
    List<Remedies> remedies = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      if (!noRemedies && outcome instanceof Outcome.Decided decided && !decided.realizable()) {
        part("The remedies for " + decided.alarm().name(), () -> analysis.remedies(decided))
            .ifPresent(remedies::add);
      }
    }
    Optional<Diagnoser> diagnoser = part("The diagnoser", analysis::synthesize);
    return new Review(
        problem,
        observer,
        outcomes,
        isolation,
        remedies,
        session().messages().warnings(),
        stats,
        diagnoser,
        missing,
        inputs,
        Version.number());
  }

  /** Does one part of the work. A limit keeps only that part out of the page. */
  private <T> Optional<T> part(String title, Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (LimitException e) {
      missing.add(title + " could not be found: " + e.getMessage() + ".");
      stopped = stopped.or(() -> Optional.of(e));
      return Optional.empty();
    }
  }
}

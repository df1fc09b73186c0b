package org.fdistudio.cli.command;

import java.nio.file.Path;
import java.util.List;
import org.fdistudio.cli.json.Json;
import org.fdistudio.cli.json.ResultJson;
import org.fdistudio.cli.session.Exit;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.report.Review;
import org.fdistudio.tasks.analysis.ReviewTask;
import org.fdistudio.tasks.output.OutputFiles;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.words.OpenPart;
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

  @Override
  Exit run(Study loaded) {
    Study study = alarms.narrow(loaded);
    Path file = outputFile(output, ".html");
    OutputFiles files = force.outputFiles(session(), study.problem().files());
    pending(OpenPart.REPORT);
    Result<Review> result =
        ReviewTask.run(study, file, !noRemedies, Version.number(), files, options(ANALYSIS_SHARE));
    List<Outcome> outcomes = result.found().outcomes();
    var results = new ResultJson(study.problem());
    return finish(
        result,
        () ->
            new Json()
                .with("alarms", outcomes, results::outcome)
                .with("files", List.of(display(file))),
        () -> {
          EvidenceText.verdicts(out(), study.observer(), outcomes);
          out().line(result.summary());
          out().line("Wrote " + display(file));
          result.found().leftOut().values().forEach(why -> out().paragraph("  ", why));
        });
  }
}

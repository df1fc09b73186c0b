package org.fdistudio.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fdistudio.cli.json.Json;
import org.fdistudio.cli.json.ResultJson;
import org.fdistudio.cli.session.Exit;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.report.Review;
import org.fdistudio.report.Section;
import org.fdistudio.tasks.analysis.ReviewRequest;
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
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE.html",
      required = true,
      description = "Where the page goes.")
  private Path output;

  @Option(names = "--no-remedies", description = "Skip the search for remedies.")
  private boolean noRemedies;

  @Option(
      names = "--without",
      paramLabel = "SECTION",
      split = ",",
      description =
          "Leave sections out: plant, definitions, evidence, remedies, claims, recovery, cutsets, fmea, isolation, sensors, diagnoser.")
  private List<String> without = new ArrayList<>();

  @Option(names = "--diagnoser", paramLabel = "FILE", description = "Also verify this diagnoser.")
  private Path diagnoser;

  @Option(
      names = "--section-timeout",
      paramLabel = "SECONDS",
      description = "The time for each section, in place of its own allowance.")
  private String sectionTimeout;

  @Mixin private OrderOption order = new OrderOption();
  @Mixin private HoursOption hours = new HoursOption();
  @Mixin private AlarmOption alarms = new AlarmOption();
  @Mixin private ForceOption force = new ForceOption();

  @Override
  Exit run(Study loaded) {
    Study study = alarms.narrow(loaded);
    Path file = outputFile(output, ".html");
    OutputFiles files = force.outputFiles(session(), study.problem().files());
    pending(OpenPart.REPORT);
    Result<Review> result =
        ReviewTask.run(study, file, request(), Version.number(), files, optionsBeforeWriting());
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

  private ReviewRequest request() {
    Set<Section> unwanted = EnumSet.noneOf(Section.class);
    without.forEach(word -> unwanted.add(section(word)));
    if (noRemedies) {
      unwanted.add(Section.REMEDIES);
    }
    return new ReviewRequest(
        unwanted,
        Optional.ofNullable(diagnoser).map(this::resolve),
        order.order().orElse(ReviewRequest.USUAL_ORDER),
        hours.hours(),
        Optional.ofNullable(sectionTimeout).map(given -> seconds("--section-timeout", given)));
  }

  private static Section section(String word) {
    String all = Stream.of(Section.values()).map(Section::word).collect(Collectors.joining(", "));
    return Stream.of(Section.values())
        .filter(section -> section.word().equals(word))
        .findFirst()
        .orElseThrow(() -> misuse("a report has no section '" + word + "'; it has " + all));
  }
}

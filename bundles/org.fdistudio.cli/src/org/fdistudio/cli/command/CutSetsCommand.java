package org.fdistudio.cli.command;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.fdistudio.cli.json.Json;
import org.fdistudio.cli.json.ResultJson;
import org.fdistudio.cli.json.SafetyJson;
import org.fdistudio.cli.session.Exit;
import org.fdistudio.cli.text.Layout;
import org.fdistudio.model.Safety;
import org.fdistudio.model.result.CutSets;
import org.fdistudio.model.result.Finding;
import org.fdistudio.tasks.analysis.CutSetsTask;
import org.fdistudio.tasks.analysis.FaultTreeFile;
import org.fdistudio.tasks.output.OutputFiles;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.words.FaultTrees;
import org.fdistudio.words.Phrases;
import org.fdistudio.words.RecoveryWords;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Find the minimal sets of faults that lead to each feared event.")
final class CutSetsCommand extends SpecCommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Also write fault trees: .xml for Open-PSA, .csv for a table, .svg for a picture.")
  private Path output;

  @Option(names = "--no-recovery", description = "Trigger no recovery rule, so no command fires.")
  private boolean noRecovery;

  @Option(names = "--runs", description = "Show a run for each set.")
  private boolean runs;

  @Mixin private OrderOption order = new OrderOption();
  @Mixin private HoursOption hours = new HoursOption();
  @Mixin private ValuesOption values = new ValuesOption();
  @Mixin private ForceOption force = new ForceOption();

  @Override
  Exit run(Study loaded) {
    var request = new CutSets.Request(order.order(), !noRecovery, runs);
    Optional<BigDecimal> mission = hours.hours();
    BiFunction<Study, Result<CutSets>, FaultTrees> trees =
        (study, result) -> new FaultTrees(study.problem(), result.found(), mission);
    if (output == null) {
      return answer(
          loaded,
          study -> CutSetsTask.run(study, request, options()),
          (study, result) -> asJson(study, trees.apply(study, result)),
          (study, result) -> print(study, trees.apply(study, result), result));
    }
    FaultTreeFile kind =
        FaultTreeFile.of(output)
            .orElseThrow(
                () ->
                    misuse(
                        "the output must end in one of %s, and '%s' does not"
                            .formatted(String.join(", ", FaultTreeFile.endings()), output)));
    Path file = resolve(output);
    OutputFiles files = force.outputFiles(session(), loaded.problem().files());
    files.check(file);
    Result<CutSets> result = CutSetsTask.run(loaded, request, optionsBeforeWriting());
    FaultTrees found = trees.apply(loaded, result);
    kind.write(found, file, files);
    return finish(
        result,
        () -> asJson(loaded, found).with("files", List.of(display(file))),
        () -> {
          print(loaded, found, result);
          out().line("Wrote " + display(file));
        });
  }

  private static Json asJson(Study study, FaultTrees trees) {
    return new SafetyJson(study.problem(), new ResultJson(study.problem())).cutSets(trees);
  }

  private void print(Study study, FaultTrees words, Result<CutSets> result) {
    for (CutSets.Tree tree : result.found().trees()) {
      print(words, tree);
      for (CutSets.CutSet set : tree.sets()) {
        if (set.run().isPresent()) {
          values
              .evidence(out(), study)
              .finding(
                  tree.feared().name() + " is reached with " + words.faults(set),
                  Finding.of(set.run()),
                  Optional.empty());
        }
      }
      out().line("");
    }
    if (!result.found().trees().isEmpty()) {
      words.caveats().forEach(paragraph -> out().paragraph("", paragraph));
    }
    out().line(result.summary());
  }

  private void print(FaultTrees words, CutSets.Tree tree) {
    Safety.Feared feared = tree.feared();
    out()
        .paragraph(
            "",
            RecoveryWords.title(feared)
                + (feared.description().isEmpty() ? "" : " \"" + feared.description() + '"')
                + (": " + Phrases.count(tree.sets().size(), "cut set")));
    if (!tree.sets().isEmpty()) {
      out()
          .lines(
              Layout.table(
                  words.rows(tree).stream()
                      .skip(1)
                      .map(row -> Stream.concat(Stream.of(""), row.stream()).toList())
                      .toList()));
    }
    if (words.risk().isPresent()) {
      out().paragraph("", "Probability of " + feared.name() + ": " + words.probability(tree));
    }
  }
}

package org.fdistudio.cli.command;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.fdistudio.cli.json.Json;
import org.fdistudio.cli.json.ResultJson;
import org.fdistudio.cli.json.SafetyJson;
import org.fdistudio.cli.session.Exit;
import org.fdistudio.cli.text.Layout;
import org.fdistudio.model.Safety;
import org.fdistudio.model.result.CutSets;
import org.fdistudio.tasks.analysis.CutSetsTask;
import org.fdistudio.tasks.analysis.FaultTreeFile;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.words.FaultTrees;
import org.fdistudio.words.Phrases;
import org.fdistudio.words.RecoveryWords;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Find the minimal sets of faults that lead to each feared event, as fault trees.")
final class CutSetsCommand extends SpecCommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Also write the trees: .xml for Open-PSA, .csv for a table, .svg for a picture.")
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
    return answer(
        loaded,
        (study, options) -> CutSetsTask.run(study, request, mission, options),
        CutSetsCommand::asJson,
        this::print,
        Optional.ofNullable(output).map(this::export));
  }

  private Export<FaultTrees> export(Path argument) {
    Path file = outputFile(argument, FaultTreeFile.endings());
    return new Export<>(file, force, (trees, files) -> FaultTreeFile.write(trees, file, files));
  }

  private static Json asJson(Study study, Result<FaultTrees> result) {
    return new SafetyJson(study.problem(), new ResultJson(study.problem())).cutSets(result.found());
  }

  private void print(Study study, Result<FaultTrees> result) {
    FaultTrees trees = result.found();
    EvidenceText evidence = values.evidence(out(), study);
    for (CutSets.Tree tree : trees.found().trees()) {
      print(trees, tree);
      tree.sets().forEach(set -> trees.run(tree, set).ifPresent(evidence::run));
      out().line("");
    }
    if (!trees.found().trees().isEmpty()) {
      trees.caveats().forEach(paragraph -> out().paragraph("", paragraph));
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

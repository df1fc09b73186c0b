package org.fdistudio.cli.command;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.fdistudio.cli.json.ResultJson;
import org.fdistudio.cli.json.SafetyJson;
import org.fdistudio.cli.session.Exit;
import org.fdistudio.cli.text.Layout;
import org.fdistudio.model.Safety;
import org.fdistudio.model.result.CutSets;
import org.fdistudio.model.result.Finding;
import org.fdistudio.tasks.analysis.CutSetsTask;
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
  @Option(names = "--order", paramLabel = "N", description = "Leave out the sets of more faults.")
  private Integer order;

  @Option(names = "--no-recovery", description = "Trigger no recovery rule, so no command fires.")
  private boolean noRecovery;

  @Option(names = "--runs", description = "Show a run for each set.")
  private boolean runs;

  @Mixin private ValuesOption values = new ValuesOption();

  @Override
  Exit run(Study loaded) {
    if (order != null && order < 0) {
      throw misuse("--order takes a number of faults, 0 or more, not '" + order + "'");
    }
    var request =
        new CutSets.Request(
            order == null ? OptionalInt.empty() : OptionalInt.of(order), !noRecovery, runs);
    return answer(
        loaded,
        study -> CutSetsTask.run(study, request, options()),
        (study, result) ->
            new SafetyJson(
                    study.problem(), new ResultJson(study.problem().plant(), Optional.empty()))
                .cutSets(result.found()),
        this::print);
  }

  private void print(Study study, Result<CutSets> result) {
    var words = new FaultTrees(study.problem(), result.found(), Optional.empty());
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
      out().paragraph("", String.join(" ", words.scope()));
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
                  tree.sets().stream()
                      .map(set -> List.of("  " + words.faults(set), FaultTrees.remark(set)))
                      .toList()));
    }
  }
}

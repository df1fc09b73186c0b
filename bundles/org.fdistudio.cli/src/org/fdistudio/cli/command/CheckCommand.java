package org.fdistudio.cli.command;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.fdistudio.cli.json.Json;
import org.fdistudio.cli.json.ResultJson;
import org.fdistudio.cli.session.Exit;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Remedies;
import org.fdistudio.model.result.Remedy;
import org.fdistudio.tasks.analysis.CheckTask;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.words.RemedyWords;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Decide the diagnosability of each alarm, with critical pairs and remedies.")
final class CheckCommand extends SpecCommand {
  @Mixin private AlarmOption alarms = new AlarmOption();
  @Mixin private ValuesOption values = new ValuesOption();

  @Option(
      names = "--witnesses",
      description = "Explain the alarms that pass as trace too. --alarm and --remedies imply it.")
  private boolean witnesses;

  @Option(
      names = "--remedies",
      negatable = true,
      description = "Search for remedies. It is the default, except with --json.")
  private Boolean remedies;

  @Override
  Exit run(Study loaded) {
    return answer(
        alarms.narrow(loaded),
        study -> CheckTask.run(study, outcome -> {}, options()),
        this::asJson,
        this::print);
  }

  private Json asJson(Study study, Result<List<Outcome>> result) {
    var results = new ResultJson(study.problem());
    return new Json()
        .with(
            "alarms",
            result.found(),
            outcome -> {
              Json json = results.outcome(outcome);
              if (outcome instanceof Outcome.Decided decided) {
                searchRemedies(study, decided)
                    .ifPresent(
                        found ->
                            json.with(
                                    "remedies",
                                    found.found(),
                                    r -> ResultJson.remedy(study.problem(), found.alarm(), r))
                                .with("remediesComplete", found.complete()));
              }
              return json;
            });
  }

  private void print(Study study, Result<List<Outcome>> result) {
    List<Outcome> outcomes = result.found();
    EvidenceText.verdicts(out(), study.observer(), outcomes);
    boolean all = witnesses || alarms.given() || Boolean.TRUE.equals(remedies);
    for (Outcome outcome : outcomes) {
      if (outcome instanceof Outcome.Decided decided
          && decided.witness().isPresent()
          && (all || !decided.realizable())) {
        values.evidence(out(), study).witness(decided);
        searchRemedies(study, decided).ifPresent(found -> print(study.problem(), found));
      }
    }
    out().line("");
    out().line(result.summary());
  }

  private void print(Problem problem, Remedies found) {
    for (Remedy remedy : found.found()) {
      out().paragraph("", RemedyWords.sentence(problem, found.alarm(), remedy));
      out().paragraph("  ", RemedyWords.effect(problem, found.alarm(), remedy));
    }
    RemedyWords.note(found).ifPresent(out()::line);
  }

  private Optional<Remedies> searchRemedies(Study study, Outcome.Decided outcome) {
    if (!outcome.verdict().fails() || !Objects.requireNonNullElse(remedies, !json())) {
      return Optional.empty();
    }
    out().flush();
    Remedies found = CheckTask.remedies(study, outcome, options());
    session().resultsFollow();
    return Optional.of(found);
  }
}

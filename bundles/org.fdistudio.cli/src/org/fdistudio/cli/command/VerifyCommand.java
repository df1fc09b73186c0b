package org.fdistudio.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fdistudio.cli.json.Json;
import org.fdistudio.cli.json.ResultJson;
import org.fdistudio.cli.json.SafetyJson;
import org.fdistudio.cli.session.Exit;
import org.fdistudio.cli.text.Excerpts;
import org.fdistudio.cli.text.Layout;
import org.fdistudio.cli.text.Status;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Source;
import org.fdistudio.model.result.Verification;
import org.fdistudio.model.run.Observer;
import org.fdistudio.tasks.analysis.VerifyTask;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.words.FindingWords;
import org.fdistudio.words.SummaryWords;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "Check a given diagnoser against the alarms, properties and feared events.",
    customSynopsis = "fdi verify [OPTIONS] SPEC... DIAGNOSER")
final class VerifyCommand extends ModelCommand {
  @Parameters(
      paramLabel = "SPEC... DIAGNOSER",
      hideParamSyntax = true,
      arity = "1..*",
      description = {SPEC, "Last, the .plant file that holds the diagnoser."})
  private List<Path> files;

  @Mixin private AlarmOption alarms = new AlarmOption();
  @Mixin private ValuesOption values = new ValuesOption();

  @Override
  List<Path> modelFiles() {
    return allButLast(files, "the diagnoser");
  }

  @Override
  Exit run(Study loaded) {
    Study study = alarms.narrow(loaded);
    DiagnoserProgram diagnoser = study.loadDiagnoser(resolve(files.get(files.size() - 1)));
    return answer(
        study,
        asked -> VerifyTask.run(asked, diagnoser, options()),
        (asked, result) -> asJson(asked, diagnoser, result.found()),
        (asked, result) -> print(asked, diagnoser, result));
  }

  private static Json asJson(Study study, DiagnoserProgram diagnoser, Verification result) {
    Observer observer = study.observer();
    var results = new ResultJson(observer.plant(), Optional.of(diagnoser));
    boolean open = VerifyTask.isDeterminismOpen(result);
    boolean deterministic = result.nondeterminism().isEmpty();
    var json = new Json().with("deterministic", open ? Optional.empty() : deterministic);
    result
        .nondeterminism()
        .ifPresent(
            why ->
                json.with(
                    "nondeterminism",
                    new Json()
                        .with("message", why.message())
                        .with("line", why.source().line())
                        .with(
                            "observations",
                            why.observations(),
                            o -> ResultJson.observation(observer, o))));
    json.with("alarms", result.alarms(), results::verified);
    return new SafetyJson(study.problem(), results)
        .withClaims(json, result.properties(), result.prevention());
  }

  private void print(Study study, DiagnoserProgram diagnoser, Result<Verification> whole) {
    Verification result = whole.found();
    if (result.nondeterminism().isPresent()) {
      print(study.observer(), diagnoser, result.nondeterminism().get());
      return;
    }
    int width = Layout.widest(result.alarms().stream().map(alarm -> alarm.alarm().name()));
    for (Verification.AlarmResult alarm : result.alarms()) {
      out()
          .status(
              Status.of(alarm.holds()), Layout.pad(alarm.alarm().name(), width) + claims(alarm));
    }
    result
        .properties()
        .forEach(
            p -> out().status(Status.of(p.finding().holds()), FindingWords.title(p.property())));
    EvidenceText evidence = values.evidence(out(), study);
    var recovery = new RecoveryText(out(), study.problem(), evidence, result.prevention());
    recovery.verdicts();
    FindingWords.undecided(study.problem(), result)
        .forEach(title -> out().status(Status.UNDECIDED, title));
    explain(evidence, diagnoser, result);
    recovery.explain(Optional.of(diagnoser), Optional.empty());
    out().line("");
    out().line(whole.summary());
  }

  private void print(
      Observer observer, DiagnoserProgram diagnoser, Verification.Nondeterminism why) {
    Source source = why.source();
    out().status(Status.FAIL, SummaryWords.nondeterministic(diagnoser));
    out()
        .paragraph(
            "",
            session().environment().display(source.file())
                + ":"
                + source.line()
                + ": "
                + why.message());
    out().lines(new Excerpts().of(source));
    if (!why.observations().isEmpty()) {
      out()
          .paragraph(
              "",
              FindingWords.LEADING_THERE
                  + ": "
                  + FindingWords.observations(observer, why.observations()));
    }
  }

  private static void explain(
      EvidenceText evidence, DiagnoserProgram diagnoser, Verification result) {
    for (Verification.AlarmResult alarm : result.alarms()) {
      for (FindingWords.Claim claim : FindingWords.Claim.values()) {
        if (!claim.of(alarm).holds() && claim.isAskedOf(alarm.alarm())) {
          evidence.finding(claim.failure(alarm.alarm()), claim.of(alarm), Optional.of(diagnoser));
        }
      }
    }
    evidence.properties(result.properties(), Optional.of(diagnoser));
  }

  private static String claims(Verification.AlarmResult result) {
    var text = new StringBuilder();
    for (FindingWords.Claim claim : FindingWords.Claim.values()) {
      String answer = claim.answer(result);
      text.append("  ")
          .append(claim.word())
          .append(": ")
          .append(answer.equals("no") ? "NO " : answer);
    }
    return text.toString();
  }
}

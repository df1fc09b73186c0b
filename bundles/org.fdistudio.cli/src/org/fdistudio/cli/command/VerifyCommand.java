package org.fdistudio.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fdistudio.cli.json.Json;
import org.fdistudio.cli.json.ResultJson;
import org.fdistudio.cli.session.Exit;
import org.fdistudio.cli.text.Excerpts;
import org.fdistudio.cli.text.Layout;
import org.fdistudio.cli.text.Status;
import org.fdistudio.engine.Analysis;
import org.fdistudio.lang.Loaded;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Source;
import org.fdistudio.model.result.Verification;
import org.fdistudio.model.run.Observer;
import org.fdistudio.words.FindingWords;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "Check a given diagnoser against the alarms and the properties.",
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
  Exit run(Loaded loaded) {
    Problem problem = alarms.narrow(loaded.problem());
    DiagnoserProgram diagnoser = loadDiagnoser(files.get(files.size() - 1), loaded);
    Analysis analysis = analysis(problem);
    Verification result = analysis.verify(diagnoser);
    return finish(
        result.holds(),
        result.stopped().or(() -> warn(analysis::warnings)),
        () -> asJson(result, analysis, new ResultJson(problem.plant(), Optional.of(diagnoser))),
        () -> print(problem, analysis, diagnoser, result));
  }

  private static Json asJson(Verification result, Analysis analysis, ResultJson results) {
    // A limit that comes before any result may have come before determinism was decided.
    boolean open =
        result.stopped().isPresent() && result.alarms().isEmpty() && result.properties().isEmpty();
    boolean deterministic = result.nondeterminism().isEmpty();
    var json =
        new Json().with("deterministic", open && deterministic ? Optional.empty() : deterministic);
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
                            o -> ResultJson.observation(analysis.observer(), o))));
    return json.with("alarms", result.alarms(), results::verified)
        .with("properties", result.properties(), results::property);
  }

  private void print(
      Problem problem, Analysis analysis, DiagnoserProgram diagnoser, Verification result) {
    if (result.nondeterminism().isPresent()) {
      print(analysis.observer(), diagnoser, result.nondeterminism().get());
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
            p -> out().status(Status.of(p.finding().holds()), "property " + p.property().name()));
    if (!result.holds()) {
      explain(values.evidence(out(), problem, analysis.observer()), diagnoser, result);
    }
    out().line("");
    String verdict = result.stopped().isPresent() ? " may or may not meet" : " meets";
    out()
        .line(
            diagnoser.name()
                + (result.holds() ? verdict : " does not meet")
                + " the specification");
  }

  private void print(
      Observer observer, DiagnoserProgram diagnoser, Verification.Nondeterminism why) {
    Source source = why.source();
    out().status(Status.FAIL, diagnoser.name() + " is not deterministic");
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
              "Observations that lead there: "
                  + FindingWords.observations(observer, why.observations()));
    }
  }

  private static void explain(Evidence evidence, DiagnoserProgram diagnoser, Verification result) {
    for (Verification.AlarmResult alarm : result.alarms()) {
      for (FindingWords.Claim claim : FindingWords.Claim.values()) {
        if (!claim.of(alarm).holds() && isAsked(claim, alarm.alarm())) {
          evidence.finding(claim.failure(alarm.alarm()), claim.of(alarm), Optional.of(diagnoser));
        }
      }
    }
    evidence.properties(result.properties(), Optional.of(diagnoser));
  }

  private static String claims(Verification.AlarmResult result) {
    var text = new StringBuilder();
    for (FindingWords.Claim claim : FindingWords.Claim.values()) {
      String failed = isAsked(claim, result.alarm()) ? "NO " : "no (not asked)";
      text.append("  ").append(claim.word()).append(": ");
      text.append(claim.of(result).holds() ? "yes" : failed);
    }
    return text.toString();
  }

  private static boolean isAsked(FindingWords.Claim claim, Alarm alarm) {
    return claim != FindingWords.Claim.MAXIMAL || alarm.maximal();
  }
}

package org.fdistudio.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.fdistudio.cli.json.Json;
import org.fdistudio.cli.json.ResultJson;
import org.fdistudio.cli.session.Exit;
import org.fdistudio.engine.Analysis;
import org.fdistudio.lang.Loaded;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Remedies;
import org.fdistudio.model.result.Remedy;
import org.fdistudio.words.RemedyWords;
import org.fdistudio.words.VerdictWords;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Decide the diagnosability of each alarm, with witnesses and remedies.")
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
  Exit run(Loaded loaded) {
    Problem problem = alarms.narrow(loaded.problem());
    Map<String, Outcome> soFar = new ConcurrentHashMap<>();
    session().onLimit(limit -> printSoFar(problem, soFar, limit));
    Analysis analysis = analysis(problem);
    List<Outcome> outcomes = analysis.check(outcome -> soFar.put(outcome.alarm().name(), outcome));
    warnIfNoAlarms(problem);
    Optional<LimitException> undecided = firstLimit(outcomes);
    Optional<LimitException> stopped =
        undecided.isPresent()
            ? undecided
            : warn(analysis::warnings).or(() -> warn(() -> analysis.warnings(outcomes)));
    return finish(
        allRealizable(outcomes),
        stopped,
        () -> asJson(problem, outcomes, outcome -> searchRemedies(analysis, outcome)),
        () -> print(problem, analysis, outcomes));
  }

  static boolean allRealizable(List<Outcome> outcomes) {
    return outcomes.stream().allMatch(o -> o instanceof Outcome.Decided d && d.realizable());
  }

  static Optional<LimitException> firstLimit(List<Outcome> outcomes) {
    for (Outcome outcome : outcomes) {
      if (outcome instanceof Outcome.Undecided undecided) {
        return Optional.of(new LimitException(undecided.limit(), undecided.reason()));
      }
    }
    return Optional.empty();
  }

  private void printSoFar(Problem problem, Map<String, Outcome> soFar, LimitException limit) {
    List<Outcome> outcomes = new ArrayList<>();
    for (Alarm alarm : problem.alarms()) {
      var undecided = new Outcome.Undecided(alarm, limit.kind(), limit.getMessage());
      outcomes.add(soFar.getOrDefault(alarm.name(), undecided));
    }
    if (json()) {
      printJsonIfAsked(asJson(problem, outcomes, outcome -> Optional.empty()), Optional.of(limit));
    } else {
      Evidence.verdicts(out(), outcomes);
      out().line(VerdictWords.summary(outcomes));
    }
  }

  private static Json asJson(
      Problem problem,
      List<Outcome> outcomes,
      Function<Outcome.Decided, Optional<Remedies>> search) {
    var results = new ResultJson(problem.plant(), Optional.empty());
    return new Json()
        .with(
            "alarms",
            outcomes,
            outcome -> {
              Json json = results.outcome(outcome);
              if (outcome instanceof Outcome.Decided decided) {
                search
                    .apply(decided)
                    .ifPresent(
                        found ->
                            json.with(
                                    "remedies",
                                    found.found(),
                                    r -> results.remedy(found.alarm(), r))
                                .with("remediesComplete", found.complete()));
              }
              return json;
            });
  }

  private void print(Problem problem, Analysis analysis, List<Outcome> outcomes) {
    Evidence.verdicts(out(), outcomes);
    boolean all = witnesses || alarms.given() || Boolean.TRUE.equals(remedies);
    for (Outcome outcome : outcomes) {
      if (outcome instanceof Outcome.Decided decided
          && decided.witness().isPresent()
          && (all || !decided.realizable())) {
        values.evidence(out(), problem, analysis.observer()).witness(decided);
        searchRemedies(analysis, decided).ifPresent(found -> print(problem, found));
      }
    }
    out().line("");
    out().line(VerdictWords.summary(outcomes));
  }

  private void print(Problem problem, Remedies found) {
    for (Remedy remedy : found.found()) {
      out().paragraph("", RemedyWords.sentence(problem, found.alarm(), remedy));
      out().paragraph("  ", RemedyWords.effect(found.alarm(), remedy));
    }
    RemedyWords.note(found).ifPresent(out()::line);
  }

  private Optional<Remedies> searchRemedies(Analysis analysis, Outcome.Decided outcome) {
    if (!outcome.verdict().fails() || !Objects.requireNonNullElse(remedies, !json())) {
      return Optional.empty();
    }
    out().flush();
    try {
      return Optional.of(analysis.remedies(outcome));
    } catch (LimitException e) {
      // The verdicts stand; only the advice is cut short.
      return Optional.of(new Remedies(outcome.alarm(), List.of(), false));
    } finally {
      session().resultsFollow();
    }
  }
}

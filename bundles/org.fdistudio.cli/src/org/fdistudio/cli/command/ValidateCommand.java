package org.fdistudio.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fdistudio.cli.json.Json;
import org.fdistudio.cli.json.ResultJson;
import org.fdistudio.cli.json.SafetyJson;
import org.fdistudio.cli.session.Exit;
import org.fdistudio.cli.text.Layout;
import org.fdistudio.cli.text.Status;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Expectation;
import org.fdistudio.model.ExprPrinter;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Requirements;
import org.fdistudio.model.result.RecoveryAdvice;
import org.fdistudio.model.result.Validation;
import org.fdistudio.tasks.analysis.ValidateTask;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.words.AlarmFormulas;
import org.fdistudio.words.AlarmRelations;
import org.fdistudio.words.FindingWords;
import org.fdistudio.words.VerdictWords;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Check feared events, recovery rules, properties and expect lines.")
final class ValidateCommand extends SpecCommand {

  @Option(
      names = "--relations",
      negatable = true,
      description =
          "Find which alarms are possible, imply or exclude each other. It is the default for up to 12 alarms, except with --json.")
  private Boolean relations;

  @Option(names = "--formulas", description = "Give each alarm in words and as formulas.")
  private boolean formulas;

  @Option(
      names = "--remedies",
      negatable = true,
      description =
          "Search for the margins of recovery rules, and for rules that prevent a feared event. It is the default, except with --json.")
  private Boolean remedies;

  @Mixin private AlarmOption alarms = new AlarmOption();
  @Mixin private ValuesOption values = new ValuesOption();

  @Override
  boolean worksWithoutPlant() {
    return true;
  }

  @Override
  Exit run(Study loaded) {
    Study study = alarms.narrow(loaded);
    boolean byDefault = !json() && ValidateTask.relatesByDefault(study.problem());
    boolean withRelations = Objects.requireNonNullElse(relations, byDefault);
    return answer(
        study,
        asked -> ValidateTask.run(asked, withRelations, options()),
        (asked, result) -> asJson(asked, result.found()),
        this::print);
  }

  private Optional<RecoveryAdvice> advice(Study study, Validation result) {
    if (result.prevention().feared().isEmpty() || !Objects.requireNonNullElse(remedies, !json())) {
      return Optional.empty();
    }
    out().flush();
    RecoveryAdvice found = ValidateTask.advice(study, options());
    session().resultsFollow();
    return Optional.of(found);
  }

  private Json asJson(Study study, Validation result) {
    Problem problem = study.problem();
    var results = new ResultJson(result.observer().plant(), Optional.empty());
    var safety = new SafetyJson(problem, results);
    var json =
        safety.withClaims(
            new Json().with("expectations", result.expectations(), results::expectation),
            result.properties(),
            result.prevention());
    advice(study, result).ifPresent(found -> safety.withAdvice(json, found));
    if (Boolean.TRUE.equals(relations)) {
      json.with("relations", result.relations(), results::expectation);
    }
    return formulas ? json.with("alarms", problem.alarms(), a -> requirement(problem, a)) : json;
  }

  private static Json requirement(Problem problem, Alarm alarm) {
    var json =
        new Json().with("name", alarm.name()).with("words", Requirements.inWords(problem, alarm));
    AlarmFormulas.of(problem.plant(), alarm).byName().forEach(json::with);
    return json;
  }

  private void print(Study study, Result<Validation> whole) {
    Problem problem = study.problem();
    Validation result = whole.found();
    for (Validation.ExpectationResult e : result.expectations()) {
      out().status(Status.of(e.finding().holds()), FindingWords.title(e.expectation()));
    }
    result
        .properties()
        .forEach(
            p -> out().status(Status.of(p.finding().holds()), FindingWords.title(p.property())));
    EvidenceText evidence = values.evidence(out(), study);
    var recovery = new RecoveryText(out(), problem, evidence, result.prevention());
    recovery.verdicts();
    FindingWords.undecided(problem, result).forEach(title -> out().status(Status.UNDECIDED, title));
    for (Validation.ExpectationResult e : result.expectations()) {
      if (!e.finding().holds()) {
        evidence.finding(FindingWords.failure(e.expectation()), e.finding(), Optional.empty());
      }
    }
    evidence.properties(result.properties(), Optional.empty());
    recovery.explain(Optional.empty(), advice(study, result));
    if (!result.relations().isEmpty() && result.stopped().isEmpty()) {
      printRelations(problem.alarms(), new AlarmRelations(result));
    }
    if (formulas) {
      problem.alarms().forEach(alarm -> printRequirement(problem, alarm));
    }
    out().line("");
    out().line(whole.summary());
  }

  private void printRelations(List<Alarm> all, AlarmRelations found) {
    List<List<String>> table = new ArrayList<>(List.of(List.of("Alarm", "Possible", "Relations")));
    for (Alarm alarm : all) {
      boolean possible = holds(found.possible(alarm));
      String related =
          Stream.concat(
                  others(found, alarm, Expectation.Kind.IMPLIES, all),
                  others(found, alarm, Expectation.Kind.EXCLUDES, all))
              .collect(Collectors.joining("; "));
      table.add(List.of(alarm.name(), possible ? "yes" : "no", related));
    }
    out().line("");
    out().lines(Layout.table(table));
  }

  private static boolean holds(Optional<Validation.ExpectationResult> relation) {
    return relation.filter(found -> found.finding().holds()).isPresent();
  }

  private static Stream<String> others(
      AlarmRelations found, Alarm alarm, Expectation.Kind kind, List<Alarm> all) {
    List<String> names =
        all.stream()
            .filter(other -> holds(found.between(alarm, kind, other)))
            .map(Alarm::name)
            .toList();
    return names.isEmpty()
        ? Stream.empty()
        : Stream.of(kind.name().toLowerCase(Locale.ROOT) + " " + String.join(", ", names));
  }

  private void printRequirement(Problem problem, Alarm alarm) {
    Plant plant = problem.plant();
    out().line("");
    out()
        .paragraph(
            "",
            alarm.name()
                + " = "
                + new ExprPrinter(plant).pattern(alarm)
                + " "
                + VerdictWords.asked(alarm)
                + (alarm.maximal() ? " maximal" : ""));
    if (!alarm.description().isEmpty()) {
      out().paragraph("  ", '"' + alarm.description() + '"');
    }
    out().lines(Layout.hanging("  ", Requirements.inWords(problem, alarm), "  "));
    List<List<String>> table = new ArrayList<>();
    AlarmFormulas.of(plant, alarm)
        .byName()
        .forEach((name, text) -> table.add(List.of("  " + name, text)));
    out().lines(Layout.table(table));
  }
}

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
import org.fdistudio.cli.session.Exit;
import org.fdistudio.cli.text.Layout;
import org.fdistudio.cli.text.Status;
import org.fdistudio.engine.Analysis;
import org.fdistudio.lang.Loaded;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Expectation;
import org.fdistudio.model.ExprPrinter;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Requirements;
import org.fdistudio.model.result.Validation;
import org.fdistudio.words.AlarmFormulas;
import org.fdistudio.words.FindingWords;
import org.fdistudio.words.VerdictWords;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Check the expect lines and the properties, and show how alarms relate.")
final class ValidateCommand extends SpecCommand {
  /** The table grows with the square of the alarms, so past this it must be asked for. */
  private static final int FEW_ALARMS = 12;

  @Option(
      names = "--relations",
      negatable = true,
      description =
          "Find which alarms are possible, imply or exclude each other. It is the default for up to 12 alarms, except with --json.")
  private Boolean relations;

  @Option(
      names = "--formulas",
      description = "Give each alarm in words and as the paper's formulas.")
  private boolean formulas;

  @Mixin private AlarmOption alarms = new AlarmOption();
  @Mixin private ValuesOption values = new ValuesOption();

  @Override
  boolean worksWithoutPlant() {
    return true;
  }

  @Override
  Exit run(Loaded loaded) {
    Problem problem = alarms.narrow(loaded.problem());
    Analysis analysis = analysis(problem);
    boolean byDefault = !json() && problem.alarms().size() <= FEW_ALARMS;
    Validation result = analysis.validate(Objects.requireNonNullElse(relations, byDefault));
    return finish(
        result.holds(),
        result.stopped().or(() -> problem.hasPlant() ? warn(analysis::warnings) : Optional.empty()),
        () -> asJson(problem, result),
        () -> print(problem, result));
  }

  private Json asJson(Problem problem, Validation result) {
    var results = new ResultJson(result.observer().plant(), Optional.empty());
    var json =
        new Json()
            .with("expectations", result.expectations(), results::expectation)
            .with("properties", result.properties(), results::property);
    if (Boolean.TRUE.equals(relations)) {
      json.with("relations", result.relations(), results::expectation);
    }
    return formulas
        ? json.with("alarms", problem.alarms(), a -> requirement(problem.plant(), a))
        : json;
  }

  private static Json requirement(Plant plant, Alarm alarm) {
    var json =
        new Json().with("name", alarm.name()).with("words", Requirements.inWords(plant, alarm));
    AlarmFormulas.of(plant, alarm).byName().forEach(json::with);
    return json;
  }

  private void print(Problem problem, Validation result) {
    for (Validation.ExpectationResult e : result.expectations()) {
      out()
          .status(
              Status.of(e.finding().holds()),
              "expect " + FindingWords.expectation(e.expectation()));
    }
    result
        .properties()
        .forEach(
            p -> out().status(Status.of(p.finding().holds()), "property " + p.property().name()));
    Evidence evidence = values.evidence(out(), problem, result.observer());
    for (Validation.ExpectationResult e : result.expectations()) {
      if (!e.finding().holds()) {
        evidence.finding(FindingWords.failure(e.expectation()), e.finding(), Optional.empty());
      }
    }
    evidence.properties(result.properties(), Optional.empty());
    if (!result.relations().isEmpty() && result.stopped().isEmpty()) {
      printRelations(problem.alarms(), result.relations());
    }
    if (formulas) {
      problem.alarms().forEach(alarm -> printRequirement(problem.plant(), alarm));
    }
    long holding =
        result.expectations().stream().filter(e -> e.finding().holds()).count()
            + result.properties().stream().filter(p -> p.finding().holds()).count();
    int all = problem.expectations().size() + problem.properties().size();
    out().line("");
    out()
        .line(
            all == 0
                ? "There is no expect line and no property"
                : holding + " of " + all + " expectations and properties hold");
  }

  private void printRelations(List<Alarm> all, List<Validation.ExpectationResult> found) {
    List<List<String>> table = new ArrayList<>(List.of(List.of("Alarm", "Possible", "Relations")));
    for (Alarm alarm : all) {
      List<Expectation> holding =
          found.stream()
              .filter(
                  r -> r.finding().holds() && r.expectation().alarm().name().equals(alarm.name()))
              .map(Validation.ExpectationResult::expectation)
              .toList();
      boolean possible = holding.stream().anyMatch(e -> e.kind() == Expectation.Kind.POSSIBLE);
      String related =
          Stream.concat(
                  others(holding, Expectation.Kind.IMPLIES),
                  others(holding, Expectation.Kind.EXCLUDES))
              .collect(Collectors.joining("; "));
      table.add(List.of(alarm.name(), possible ? "yes" : "no", related));
    }
    out().line("");
    out().lines(Layout.table(table));
  }

  private static Stream<String> others(List<Expectation> holding, Expectation.Kind kind) {
    List<String> names =
        holding.stream()
            .filter(e -> e.kind() == kind)
            .map(e -> e.other().orElseThrow().name())
            .toList();
    return names.isEmpty()
        ? Stream.empty()
        : Stream.of(kind.name().toLowerCase(Locale.ROOT) + " " + String.join(", ", names));
  }

  private void printRequirement(Plant plant, Alarm alarm) {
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
    out().lines(Layout.hanging("  ", Requirements.inWords(plant, alarm), "  "));
    List<List<String>> table = new ArrayList<>();
    AlarmFormulas.of(plant, alarm)
        .byName()
        .forEach((name, text) -> table.add(List.of("  " + name, text)));
    out().lines(Layout.table(table));
  }
}

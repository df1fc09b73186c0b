package org.fdistudio.cli.json;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Safety;
import org.fdistudio.model.result.CutSets;
import org.fdistudio.model.result.Finding;
import org.fdistudio.model.result.Prevention;
import org.fdistudio.model.result.PropertyResult;
import org.fdistudio.model.result.RecoveryAdvice;
import org.fdistudio.model.risk.Risk;
import org.fdistudio.words.FaultTrees;
import org.fdistudio.words.RecoveryWords;

/** The JSON of what is found about recovery rules and feared events. */
public final class SafetyJson {
  private final Problem problem;
  private final ResultJson results;

  /** Takes what writes the runs. */
  public SafetyJson(Problem problem, ResultJson results) {
    this.problem = problem;
    this.results = results;
  }

  /** Adds the properties and the feared events, or else that the rules block. */
  public Json withClaims(Json json, List<PropertyResult> properties, Prevention found) {
    if (!found.blocked()) {
      json.with("properties", properties, results::property);
      if (!problem.safety().equals(Safety.NONE)) {
        json.with("feared", found.feared(), this::feared);
      }
    }
    return withBlocking(json, found.unblocked());
  }

  private Json feared(Prevention.FearedResult result) {
    return new Json()
        .with("name", result.feared().name())
        .with("description", result.feared().description())
        .with("prevented", result.prevented().holds())
        .with("counterexample", result.prevented().counterexample().map(results::counterexample));
  }

  /** Adds whether the rules block, if there are any. It is null while that is undecided. */
  private Json withBlocking(Json json, Optional<Finding> unblocked) {
    if (!problem.safety().rules().isEmpty()) {
      json.with("blocked", unblocked.map(finding -> !finding.holds()));
      unblocked
          .flatMap(Finding::counterexample)
          .ifPresent(example -> json.with("blockedRun", results.counterexample(example)));
    }
    return json;
  }

  /** Adds the margins and the offered rules. */
  public Json withAdvice(Json json, RecoveryAdvice advice) {
    Plant plant = problem.plant();
    return json.with(
            "margins",
            advice.margins(),
            margin ->
                new Json()
                    .with("rule", margin.rule().name())
                    .with("kind", margin.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'))
                    .with("ticks", margin.ticks())
                    .with("clock", name(margin.clock())))
        .with(
            "remedies",
            advice.offers(),
            offer ->
                new Json()
                    .with("feared", offer.feared().name())
                    .with("label", RecoveryWords.label(plant, offer))
                    .with("text", RecoveryWords.text(plant, offer.rule()))
                    .with("replaces", offer.replaces().map(Safety.Rule::name))
                    .with("effect", RecoveryWords.effect(offer)))
        .with("remediesComplete", advice.complete());
  }

  /** Returns the cut sets of the feared events that are decided. */
  public Json cutSets(FaultTrees trees) {
    CutSets found = trees.found();
    var json =
        new Json()
            .with(
                "feared", found.trees(), tree -> withRisk(tree(tree, found.request()), trees, tree))
            .with("order", found.request().order());
    trees
        .risk()
        .ifPresent(
            risk ->
                json.with("hours", risk.hours()).with("method", String.join(" ", trees.method())));
    return withBlocking(json, found.unblocked());
  }

  private static Json withRisk(Json json, FaultTrees trees, CutSets.Tree tree) {
    return trees
        .risk()
        .map(
            risk ->
                json.with(
                        "probabilities",
                        tree.sets(),
                        set -> risk.of(set).stream().boxed().findFirst())
                    .with("probability", trees.total(tree).map(Risk.Total::probability))
                    .with("upperBound", trees.isUpperBound(tree))
                    .with("allSets", trees.isWhole()))
        .orElse(json);
  }

  private Json tree(CutSets.Tree tree, CutSets.Request request) {
    var json =
        new Json()
            .with("name", tree.feared().name())
            .with("description", tree.feared().description())
            .with("cutSets", tree.sets(), set -> set.faults().stream().map(this::name).toList())
            .with("recurs", tree.sets(), CutSets.CutSet::recurs);
    return request.runs()
        ? json.with("runs", tree.sets(), set -> set.run().map(results::counterexample))
        : json;
  }

  private String name(int event) {
    return problem.plant().events().get(event).name().toString();
  }
}

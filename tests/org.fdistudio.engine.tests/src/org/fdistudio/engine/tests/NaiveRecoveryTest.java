package org.fdistudio.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Magnified;
import org.fdistudio.engine.Options;
import org.fdistudio.engine.tests.naive.NaiveLoop;
import org.fdistudio.model.Delay;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Property;
import org.fdistudio.model.Safety;
import org.fdistudio.model.result.CutSets;
import org.fdistudio.model.result.Fmea;
import org.fdistudio.model.result.Prevention;
import org.fdistudio.model.result.PropertyResult;
import org.fdistudio.model.result.RecoveryAdvice;
import org.fdistudio.model.result.RecoveryAdvice.Margin;
import org.fdistudio.model.result.Validation;
import org.fdistudio.model.result.Verdict;
import org.fdistudio.model.result.Verification;
import org.fdistudio.model.result.WorstDelay;
import org.fdistudio.model.semantics.Rules;
import org.junit.jupiter.api.Test;

/** The closed loop, its cut sets and the advice on its rules, against the definitions. */
class NaiveRecoveryTest {
  /** That of the seed at hand, which both engines are held to. */
  private final Map<Long, NaiveLoop> loops = new HashMap<>();

  private static Set<Object> each(int count, BiFunction<Sample, Options, Collection<?>> test) {
    return Sample.each(
        count,
        seed -> seed % 2 == 0 ? RandomProblems.texts(seed) : RandomHazards.texts(seed),
        NaiveRecoveryTest::withRules,
        Sample.ENGINES,
        test);
  }

  private static Problem withRules(Problem problem, long seed) {
    return seed % 2 == 0
        ? RandomRules.added(
            seed % 8 == 0 ? RandomMeanings.withFaults(problem, seed) : problem, seed)
        : problem;
  }

  private NaiveLoop naive(Sample sample) {
    loops.keySet().retainAll(Set.of(sample.seed()));
    return loops.computeIfAbsent(
        sample.seed(), seed -> new NaiveLoop(sample.problem(), sample.naive(), Optional.empty()));
  }

  /** Some seeds count their work many times over, and so take the ways of large plants. */
  private static Analysis analysis(Sample sample, Options options) {
    return sample.seed() % 3 == 1
        ? Magnified.analysis(sample.problem(), options, 1_000)
        : sample.analysis(options);
  }

  @Test
  void validationAndTheWarningsOnRulesAgree() {
    Set<Object> covered =
        each(
            30,
            (sample, options) -> {
              Analysis analysis = analysis(sample, options);
              Validation found = analysis.validate(false);
              NaiveLoop naive = naive(sample);
              List<Object> met = compare(sample, naive, found.prevention(), found.properties());
              List<String> warnings = new ArrayList<>();
              for (int r = 0; r < sample.problem().safety().rules().size(); r++) {
                Set<Set<Integer>> faults = naive.triggering(r);
                if (!found.prevention().blocked()
                    && (faults.isEmpty() || faults.contains(Set.of()))) {
                  warnings.add(faults.isEmpty() ? "rule-never-triggered" : "rule-without-fault");
                }
              }
              assertEquals(
                  warnings, analysis.warningsOnRules().stream().map(Diagnostic::code).toList());
              met.addAll(warnings);
              return met;
            });
    Sample.assertCovers(
        covered,
        "blocked",
        "prevented",
        "reached",
        "holds",
        "fails",
        "rule-never-triggered",
        "rule-without-fault");
  }

  @Test
  void theLoopOfAGivenDiagnoserAgrees() {
    Set<Object> covered =
        each(
            14,
            (sample, options) -> {
              Problem problem = sample.problem();
              DiagnoserProgram program =
                  sample
                      .texts()
                      .loadWith(RandomDiagnosers.text(sample.seed(), problem))
                      .diagnoser();
              Verification found = sample.analysis(options).verify(program);
              return found.nondeterminism().isPresent()
                  ? List.of()
                  : compare(
                      sample,
                      new NaiveLoop(problem, sample.naive(), Optional.of(program)),
                      found.prevention(),
                      found.properties());
            });
    Sample.assertCovers(covered, "prevented", "reached", "holds", "fails");
  }

  private static List<Object> compare(
      Sample sample, NaiveLoop naive, Prevention found, List<PropertyResult> properties) {
    assertEquals(naive.blocks(), found.blocked());
    assertEquals(
        found.blocked() ? List.of(0, 0) : List.of(2, sample.problem().properties().size()),
        List.of(found.feared().size(), properties.size()));
    List<Object> met = new ArrayList<>(List.of(found.blocked() ? "blocked" : "live"));
    for (Prevention.FearedResult result : found.feared()) {
      assertEquals(
          naive.prevents(result.feared()), result.prevented().holds(), result.feared().name());
      met.add(result.prevented().holds() ? "prevented" : "reached");
    }
    for (PropertyResult result : properties) {
      assertEquals(
          naive.holds(result.property().formula()),
          result.finding().holds(),
          result.property().name());
      met.add(result.finding().holds() ? "holds" : "fails");
    }
    return met;
  }

  @Test
  void cutSetsAgree() {
    Set<Object> covered =
        each(
            30,
            (sample, options) -> {
              boolean recovery = sample.seed() % 3 > 0;
              OptionalInt order = sample.seed() % 5 == 0 ? OptionalInt.of(1) : OptionalInt.empty();
              CutSets found =
                  analysis(sample, options).cutSets(new CutSets.Request(order, recovery, true));
              List<Safety.Rule> rules = sample.problem().safety().rules();
              NaiveLoop naive =
                  naive(sample)
                      .withoutBudgets()
                      .with(recovery ? rules : rules.stream().map(Rules::untriggered).toList());
              assertEquals(naive.blocks(), found.blocked());
              assertEquals(2, found.trees().size());
              List<Object> met = new ArrayList<>(List.of(found.blocked()));
              for (CutSets.Tree tree : found.trees()) {
                Map<Set<Integer>, Boolean> wanted = naive.cutSets(tree.feared().condition());
                wanted.keySet().removeIf(set -> set.size() > order.orElse(Integer.MAX_VALUE));
                assertEquals(
                    wanted,
                    tree.sets().stream()
                        .collect(
                            Collectors.toMap(s -> Set.copyOf(s.faults()), CutSets.CutSet::recurs)));
                tree.sets().forEach(set -> assertTrue(set.run().isPresent()));
                tree.sets().forEach(set -> met.add(set.recurs() ? "recurs" : set.faults().size()));
              }
              return met;
            });
    Sample.assertCovers(covered, true, false, 0, 1, 2, "recurs");
  }

  @Test
  void marginsAreTheLargestDelaysThatDoAndOffersPrevent() {
    Set<Object> covered =
        Sample.each(
            20,
            seed -> RandomHazards.texts(2 * seed + 1),
            Sample.ENGINES,
            (sample, options) -> {
              RecoveryAdvice advice = sample.analysis(options).recoveryAdvice();
              List<Object> met = new ArrayList<>();
              for (Margin margin : advice.margins()) {
                checkMargin(sample, margin);
                met.add(margin.kind());
              }
              for (RecoveryAdvice.Offer offer : advice.offers()) {
                checkOffer(sample, offer);
                met.add(offer.replaces().isPresent() ? "quicker" : "new");
              }
              return met;
            });
    Sample.assertCovers(covered, Margin.Kind.LIMITED, Margin.Kind.UNLIMITED, "new", "quicker");
  }

  @Test
  void everyCellOfTheFmeaAgrees() {
    Set<Object> covered =
        each(
            10,
            (sample, options) -> {
              Fmea found = sample.analysis(options).fmea(true, List.of());
              Plant plant = sample.problem().plant();
              assertEquals(plant.faults(), found.rows().stream().map(Fmea.Row::fault).toList());
              NaiveLoop open = naive(sample).with(List.of());
              NaiveLoop unlimited = naive(sample).withoutBudgets();
              List<Object> met = new ArrayList<>();
              for (Fmea.Row row : found.rows()) {
                Set<Integer> alone = Set.of(row.fault());
                assertEquals(
                    sample.problem().alarms().stream()
                        .filter(alarm -> open.cutSets(alarm.condition()).containsKey(alone))
                        .toList(),
                    row.alarms().orElseThrow().stream().map(Fmea.Report::alarm).toList());
                List<Safety.Rule> rules = sample.problem().safety().rules();
                assertEquals(
                    rules.stream()
                        .filter(r -> unlimited.triggering(rules.indexOf(r)).contains(alone))
                        .toList(),
                    row.responses().orElseThrow().stream().map(Fmea.Response::rule).toList());
                met.add(row.responses().orElseThrow().isEmpty() ? "unanswered" : "answered");
                met.addAll(checkSightings(sample, row));
              }
              return met;
            });
    Sample.assertCovers(
        covered, "answered", "unanswered", Verdict.SYSTEM, Verdict.TRACE, Verdict.NEVER);
  }

  /** Returns the verdicts of the alarms. */
  private static List<Verdict> checkSightings(Sample sample, Fmea.Row row) {
    Plant plant = sample.problem().plant();
    Expr occurs = plant.occurrence(row.fault());
    Expr any = Exprs.any(plant.faults().stream().map(plant::occurrence).toList());
    checkSighting(sample, occurs, Exprs.once(any), row.detection().orElseThrow());
    checkSighting(sample, occurs, Exprs.once(occurs), row.identification().orElseThrow());
    List<Fmea.Report> reports = row.alarms().orElseThrow();
    reports.forEach(
        report -> checkSighting(sample, occurs, report.alarm().tau(), report.sighting()));
    return reports.stream().map(report -> report.sighting().verdict()).toList();
  }

  private static void checkSighting(Sample sample, Expr occurs, Expr tau, Fmea.Sighting found) {
    Expr known = Exprs.observed(Exprs.knows(tau));
    Verdict verdict = sample.naive().verdict(occurs, Exprs.eventually(known));
    assertEquals(verdict, found.verdict());
    assertEquals(verdict.fails(), found.missed().isPresent());
    assertEquals(verdict == Verdict.SYSTEM || verdict == Verdict.TRACE, found.seen().isPresent());
    if (found.steps() instanceof WorstDelay.Steps worst) {
      for (int steps = Math.max(0, worst.count() - 1); steps <= worst.count(); steps++) {
        Expr inTime = new Expr.Span(Expr.SpanOp.EVENTUALLY, Optional.of(Delay.steps(steps)), known);
        assertEquals(
            steps == worst.count(), sample.naive().verdict(occurs, inTime) == Verdict.SYSTEM);
      }
    }
  }

  private void checkMargin(Sample sample, Margin margin) {
    NaiveLoop now = naive(sample);
    List<Safety.Feared> prevented =
        sample.problem().safety().feared().stream().filter(now::prevents).toList();
    int most = margin.ticks().orElse(-1);
    for (int ticks = Math.max(0, most); ticks <= most + 3; ticks++) {
      NaiveLoop slower =
          now.with(replaced(sample, Rules.within(margin.rule(), new Delay(ticks, margin.clock()))));
      boolean away =
          prevented.stream().allMatch(feared -> slower.cutSets(feared.condition()).isEmpty());
      if (margin.kind() == Margin.Kind.UNLIMITED) {
        assertTrue(away);
      } else {
        assertEquals(ticks == most, away && !slower.blocks(), "within " + ticks);
      }
    }
  }

  private void checkOffer(Sample sample, RecoveryAdvice.Offer offer) {
    NaiveLoop now = naive(sample);
    NaiveLoop changed = now.with(replaced(sample, offer.rule()));
    assertFalse(now.prevents(offer.feared()) || changed.blocks());
    for (Safety.Feared feared : sample.problem().safety().feared()) {
      assertTrue(
          changed.prevents(feared) || !(feared.equals(offer.feared()) || now.prevents(feared)));
    }
    for (Property property : sample.problem().properties()) {
      assertTrue(changed.holds(property.formula()) || !now.holds(property.formula()));
    }
  }

  private static List<Safety.Rule> replaced(Sample sample, Safety.Rule rule) {
    return Stream.concat(
            sample.problem().safety().rules().stream().filter(r -> !r.name().equals(rule.name())),
            Stream.of(rule))
        .toList();
  }
}

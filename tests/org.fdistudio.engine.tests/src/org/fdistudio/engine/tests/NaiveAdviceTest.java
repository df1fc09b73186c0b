package org.fdistudio.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.engine.tests.naive.NaiveChecker;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Assumption;
import org.fdistudio.model.Delay;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.View;
import org.fdistudio.model.result.Isolation;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Remedy;
import org.fdistudio.model.result.SensorSets;
import org.fdistudio.model.result.Verdict;
import org.junit.jupiter.api.Test;

/** Sensor sets, the isolation table and remedies, against the definitions. */
class NaiveAdviceTest {
  @Test
  void sensorSetsAreThoseThatTryingEverySubsetFinds() {
    Sample.assertCovers(Sample.each(25, NaiveAdviceTest::compareSensorSets), 1, 2);
  }

  static List<Object> compareSensorSets(Sample sample, Options options) {
    Problem problem = sample.problem();
    List<Alarm> alarms =
        problem.alarms().stream()
            .filter(a -> !sample.naive().verdict(a).fails())
            .map(NaiveAdviceTest::strict)
            .toList();
    SensorSets sets = new Analysis(problem.withAlarms(alarms), options).sensors(List.of());
    List<Set<String>> enough = new ArrayList<>();
    List<Set<String>> subsets = subsets(sets.candidates());
    for (Set<String> paths : subsets) {
      NaiveChecker naive = sample.naive().seenThrough(view(problem, paths));
      if (alarms.stream().noneMatch(alarm -> naive.verdict(alarm).fails())) {
        enough.add(paths);
      } else {
        assertTrue(enough.stream().noneMatch(paths::containsAll), "seeing more hurt");
      }
    }
    assertEquals(
        enough.stream()
            .filter(s -> enough.stream().filter(s::containsAll).count() == 1)
            .collect(Collectors.toSet()),
        sets.minimal().stream().map(Set::copyOf).collect(Collectors.toSet()));
    return List.of(sets.minimal().size());
  }

  private static Alarm strict(Alarm a) {
    return new Alarm(
        a.declaredName(),
        a.index(),
        "",
        a.kind(),
        a.condition(),
        a.delay(),
        true,
        false,
        a.source());
  }

  /** Each set comes after its subsets. */
  static List<Set<String>> subsets(List<String> paths) {
    return IntStream.range(0, 1 << paths.size())
        .mapToObj(
            bits ->
                IntStream.range(0, paths.size())
                    .filter(i -> ((bits >> i) & 1) == 1)
                    .mapToObj(paths::get)
                    .collect(Collectors.toSet()))
        .toList();
  }

  private static View view(Problem problem, Set<String> paths) {
    Plant plant = problem.plant();
    return new View(
        IntStream.range(0, plant.events().size())
            .filter(e -> paths.contains(plant.events().get(e).name().toString()))
            .boxed()
            .toList(),
        problem.view().sensors().stream()
            .filter(s -> paths.contains(s.name().toString()))
            .toList());
  }

  @Test
  void theIsolationTableAgrees() {
    Set<Object> covered =
        Sample.each(25, (sample, options) -> compareIsolation(sample, sample.analysis(options)));
    Sample.assertCovers(covered, Verdict.SYSTEM, Verdict.TRACE, Verdict.NEVER, true, false, 0, 1);
  }

  static List<Object> compareIsolation(Sample sample, Analysis analysis) {
    Plant plant = sample.problem().plant();
    List<Integer> faults = plant.faults();
    NaiveChecker naive = sample.naive();
    List<Isolation.Row> rows = analysis.isolation().rows();
    assertEquals(faults, rows.stream().map(Isolation.Row::fault).toList());
    List<Object> met = new ArrayList<>();
    for (Isolation.Row row : rows) {
      Expr occurs = plant.occurrence(row.fault());
      Expr noticed = knownToBeAmong(plant, faults);
      assertEquals(naive.verdict(occurs, Exprs.eventually(noticed)), row.detected());
      assertEquals(naive.verdict(row.isolated().alarm()), row.isolated().verdict());
      assertEquals(
          naive.somewhere(Exprs.and(Exprs.once(occurs), never(noticed))), row.confusedWithNormal());
      List<Integer> others = faults.stream().filter(f -> f != row.fault()).toList();
      Expr noticedToo = Exprs.and(Exprs.once(occurs), Exprs.once(noticed));
      List<Integer> imitators =
          standIns(
              naive,
              plant,
              row.fault(),
              others,
              Exprs.and(noticedToo, never(anyOf(plant, others))));
      assertEquals(
          imitators.isEmpty() && !row.confusedWithNormal()
              ? standIns(naive, plant, row.fault(), others, noticedToo)
              : imitators,
          row.confusedWith());
      met.addAll(List.of(row.detected(), row.confusedWithNormal(), row.confusedWith().size()));
    }
    return met;
  }

  static Expr never(Expr p) {
    return Exprs.always(Exprs.not(Exprs.once(p)));
  }

  /** Those that explain a run together are what is left when each is dropped that can be. */
  private static List<Integer> standIns(
      NaiveChecker naive, Plant plant, int fault, List<Integer> others, Expr where) {
    Predicate<List<Integer>> explain =
        some ->
            naive.somewhere(
                Exprs.and(
                    where,
                    never(
                        knownToBeAmong(
                            plant,
                            Stream.concat(
                                    Stream.of(fault),
                                    others.stream().filter(f -> !some.contains(f)))
                                .toList()))));
    List<Integer> alone = others.stream().filter(f -> explain.test(List.of(f))).toList();
    if (!alone.isEmpty() || others.size() < 2 || !explain.test(others)) {
      return alone;
    }
    List<Integer> together = others;
    for (int other : others) {
      List<Integer> fewer = together.stream().filter(f -> f != other).toList();
      together = explain.test(fewer) ? fewer : together;
    }
    return together;
  }

  static Expr anyOf(Plant plant, List<Integer> faults) {
    return Exprs.any(faults.stream().map(plant::occurrence).toList());
  }

  static Expr knownToBeAmong(Plant plant, List<Integer> faults) {
    return Exprs.observed(Exprs.knows(Exprs.once(anyOf(plant, faults))));
  }

  @Test
  void everyRemedyWorks() {
    Set<Object> covered = Sample.each(30, NaiveAdviceTest::checkRemedies);
    Sample.assertCovers(
        covered,
        Remedy.ChangePattern.class,
        Remedy.Observe.class,
        Remedy.AcceptTrace.class,
        Assumption.Holds.class);
  }

  static List<Object> checkRemedies(Sample sample, Options options) {
    Analysis analysis = sample.analysis(options);
    List<Object> met = new ArrayList<>();
    for (Outcome outcome : analysis.check()) {
      for (Remedy remedy : analysis.remedies((Outcome.Decided) outcome).found()) {
        assertWorks(sample, outcome.alarm(), remedy);
        met.add(
            remedy instanceof Remedy.Assume assume
                ? assume.assumption().getClass()
                : remedy.getClass());
      }
    }
    return met;
  }

  private static void assertWorks(Sample sample, Alarm alarm, Remedy remedy) {
    Problem problem = sample.problem();
    if (remedy instanceof Remedy.ChangePattern change) {
      Alarm changed = change.changed();
      assertEquals(Verdict.SYSTEM, sample.naive().verdict(changed));
      changed
          .delay()
          .filter(delay -> delay.count() > 0 && !changed.delay().equals(alarm.delay()))
          .map(
              delay ->
                  changed.withPattern(
                      changed.kind(), Optional.of(new Delay(delay.count() - 1, delay.clock()))))
          .ifPresent(
              sooner ->
                  assertNotEquals(
                      Verdict.SYSTEM, sample.naive().verdict(sooner), "a shorter delay works"));
    } else if (remedy instanceof Remedy.Observe observe) {
      String line =
          observe.names().stream()
              .map(Name::written)
              .collect(Collectors.joining(", ", "observe ", "\n"));
      View wider =
          new Texts(sample.texts().plant(), sample.texts().specification() + line).load().view();
      assertEquals(Verdict.SYSTEM, new NaiveChecker(problem.withView(wider)).verdict(alarm));
    } else if (remedy instanceof Remedy.Assume assume) {
      var naive =
          new NaiveChecker(
              problem.withAssumptions(
                  Stream.concat(problem.assumptions().stream(), Stream.of(assume.assumption()))
                      .toList()));
      assertEquals(Verdict.SYSTEM, naive.verdict(alarm));
      assertEquals(naive.worstDelay(alarm), assume.worstDelay());
      assertEquals(sample.worstTicks(naive, alarm), assume.worstTicks());
    } else {
      assertEquals(Verdict.TRACE, sample.naive().verdict(alarm));
    }
  }
}

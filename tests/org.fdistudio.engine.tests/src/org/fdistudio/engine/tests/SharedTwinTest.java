package org.fdistudio.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Magnified;
import org.fdistudio.engine.Monitor;
import org.fdistudio.engine.Options;
import org.fdistudio.engine.core.Claim;
import org.fdistudio.engine.core.Marked;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.core.SharedTwin;
import org.fdistudio.engine.core.Space;
import org.fdistudio.engine.tests.naive.NaiveChecker;
import org.fdistudio.engine.witness.RunCheck;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Plant;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Verdict;
import org.fdistudio.model.result.WorstDelay;
import org.fdistudio.model.run.Run;
import org.fdistudio.model.run.RunEvaluator;
import org.junit.jupiter.api.Test;

/**
 * Small plants are settled before the shared twin gets a turn, so its methods are asked directly.
 */
class SharedTwinTest {
  private static final int WALKS = 8;

  private static Set<Object> onBothKinds(
      int count, Function<Long, Texts> sampled, BiFunction<Sample, Options, Collection<?>> test) {
    List<Options.Engine> engines = List.of(Options.Engine.SYMBOLIC);
    Set<Object> covered = Sample.each(count, RandomProblems::texts, engines, test);
    covered.addAll(Sample.each(count / 2, sampled, engines, test));
    return covered;
  }

  @Test
  void eachMethodAgreesWithTheDefinitions() {
    Set<Object> covered =
        onBothKinds(
            120,
            SampledPlants::texts,
            (sample, options) ->
                Sample.portfolio(sample.problem(), options.engine())
                    .run(runs -> compare(sample, runs)));
    for (String method :
        List.of("miss", "recurs", "at once", "by state", "walk", "copying", "imitated")) {
      Sample.assertCovers(covered, method + " true", method + " false");
    }
    Sample.assertCovers(
        covered, WorstDelay.None.UNBOUNDED, new WorstDelay.Steps(0), new WorstDelay.Steps(2));
  }

  static List<Object> compare(Sample sample, Runs runs) {
    List<Alarm> alarms = sample.problem().alarms();
    List<Expr> outputs =
        Stream.concat(
                alarms.stream().flatMap(a -> Stream.of(a.condition(), Exprs.once(a.condition()))),
                alarms.stream().map(a -> Claim.of(a).excused().orElse(Expr.FALSE)))
            .toList();
    List<Object> met = new ArrayList<>();
    try (Space space = runs.space(outputs)) {
      SharedTwin twin = space.twin(List.of(1, 3, 5)).orElseThrow();
      for (int i = 0; i < alarms.size(); i++) {
        Alarm alarm = alarms.get(i).withPattern(Alarm.Kind.FINITE, alarms.get(i).delay());
        var question =
            new SharedTwin.Question(
                2 * i,
                2 * i + 1,
                2 * i + 1,
                true,
                alarm.delay(),
                alarm.phase().isPresent()
                    ? OptionalInt.of(2 * alarms.size() + i)
                    : OptionalInt.empty());
        Verdict verdict = sample.naive().verdict(alarm);
        Optional<Marked> miss = twin.miss(question);
        assertEquals(verdict.fails(), miss.isPresent(), alarm.name());
        miss.ifPresent(wait -> new RunCheck(runs).run(wait.run()));
        met.addAll(List.of("miss " + miss.isPresent(), "recurs " + twin.recurs(question)));
        if (verdict == Verdict.SYSTEM) {
          assertEquals(
              sample.naive().worstDelay(alarm), twin.longest(question, Event.NONE), alarm.name());
          met.add(twin.longest(question, Event.NONE));
          sample
              .problem()
              .instrumentation()
              .clock()
              .ifPresent(
                  clock ->
                      assertEquals(
                          sample.naive().worstDelay(alarm, clock.event()),
                          twin.longest(question, clock.event()),
                          alarm.name()));
        } else if (verdict.fails()) {
          raisings(twin, question)
              .forEach(
                  (method, run) -> {
                    run.ifPresent(found -> assertRaises(sample, runs, alarm, found.get()));
                    met.add(method.replaceAll(" [0-9]", "") + " " + run.isPresent());
                  });
          for (boolean copying : List.of(true, false)) {
            boolean imitated = twin.isImitated(question, copying);
            assertTrue(!imitated || verdict == Verdict.NEVER, alarm.name());
            met.add((copying ? "copying " : "imitated ") + imitated);
          }
        }
      }
    }
    return met;
  }

  private static Map<String, Optional<Supplier<Run>>> raisings(
      SharedTwin twin, SharedTwin.Question question) {
    Map<String, Optional<Supplier<Run>>> found =
        new TreeMap<>(Map.of("at once", twin.raisedAtOnce(question)));
    if (question.deadline().isEmpty()) {
      found.put("by state", twin.raisedByState(question));
    }
    IntStream.range(0, WALKS)
        .forEach(seed -> found.put("walk " + seed, twin.raisedOnWalk(question, seed)));
    return found;
  }

  /** The explicit engine, which the other tests hold to the definitions, reads the run. */
  private static void assertRaises(Sample sample, Runs runs, Alarm alarm, Run run) {
    assertNotEquals(Verdict.NEVER, sample.naive().verdict(alarm), alarm.name());
    new RunCheck(runs).prefix(run);
    Monitor monitor =
        new Analysis(
                sample.problem().withAlarms(List.of(alarm)),
                Options.DEFAULT.withEngine(Options.Engine.EXPLICIT))
            .monitor();
    runs.observer()
        .upTo(run, run.length())
        .forEach(observation -> assertTrue(monitor.observe(observation)));
    assertEquals(List.of(Knowledge.YES), monitor.verdicts());
    Expr inTime = Exprs.observed(new Expr.Span(Expr.SpanOp.ONCE, alarm.delay(), alarm.condition()));
    Expr phase = alarm.phase().orElse(Expr.TRUE);
    Expr inPhase = new Expr.Binary(Expr.BinaryOp.SINCE, phase, Exprs.and(phase, alarm.condition()));
    assertTrue(
        new RunEvaluator(runs.observer(), run, Exprs.and(inTime, inPhase)).holdsAt(run.length()));
  }

  /** Each magnification moves the places where turns, stages and slices begin and end. */
  static Analysis magnified(Sample sample, Options options) {
    var dice = new Dice(sample.seed());
    return Magnified.analysis(
        sample.problem(), options, dice.between(64, 127) << dice.between(4, 12));
  }

  @Test
  void theCascadeAgreesWhereThePlantSeemsLarge() {
    Set<Object> covered =
        onBothKinds(
            50,
            SampledPlants::texts,
            (sample, options) -> {
              Analysis analysis = magnified(sample, options);
              List<Object> met = new ArrayList<>();
              for (Outcome outcome : analysis.check()) {
                var decided = (Outcome.Decided) outcome;
                Alarm alarm = decided.alarm();
                assertEquals(sample.naive().verdict(alarm), decided.verdict(), alarm.name());
                assertEquals(sample.naive().worstDelay(alarm), decided.worstDelay(), alarm.name());
                Optional<Run> raising = analysis.raisingRun(alarm);
                assertEquals(
                    decided.verdict() == Verdict.SYSTEM || decided.verdict() == Verdict.TRACE,
                    raising.isPresent());
                met.add(decided.verdict());
              }
              return met;
            });
    Sample.assertCovers(covered, Verdict.SYSTEM, Verdict.TRACE, Verdict.NEVER, Verdict.VACUOUS);
  }

  @Test
  void theIsolationTableAgreesWhereThePlantSeemsLarge() {
    Set<Object> covered =
        onBothKinds(
            30,
            SampledPlants::withOneFault,
            (sample, options) ->
                NaiveAdviceTest.compareIsolation(sample, magnified(sample, options)));
    Sample.assertCovers(
        covered, Verdict.SYSTEM, Verdict.TRACE, Verdict.NEVER, true, false, 0, 1, 2);
  }

  @Test
  void theTableOfConfusionsAgreesWithTheDefinitions() {
    Set<Object> covered =
        onBothKinds(
            30,
            SampledPlants::withOneFault,
            (sample, options) ->
                Sample.portfolio(sample.problem(), options.engine())
                    .run(runs -> compareConfusions(sample.naive(), runs)));
    for (SharedTwin.Among among : SharedTwin.Among.values()) {
      Sample.assertCovers(
          covered, List.of(among, Optional.of(true)), List.of(among, Optional.of(false)));
    }
    Sample.assertCovers(covered, List.of(SharedTwin.Among.NOTICED, Optional.empty()));
  }

  static List<Object> compareConfusions(NaiveChecker naive, Runs runs) {
    Plant plant = runs.plant();
    List<Integer> faults = plant.faults();
    Map<Integer, Integer> outputs =
        faults.stream().collect(Collectors.toMap(f -> f, faults::indexOf));
    List<Object> met = new ArrayList<>();
    try (Space space =
        runs.space(faults.stream().map(f -> Exprs.once(plant.occurrence(f))).toList())) {
      SharedTwin twin = space.twin(List.copyOf(outputs.values())).orElseThrow();
      for (int fault : faults) {
        List<Integer> others = faults.stream().filter(f -> f != fault).toList();
        Expr has = Exprs.once(plant.occurrence(fault));
        Expr alone = Exprs.and(has, NaiveAdviceTest.never(NaiveAdviceTest.anyOf(plant, others)));
        Map<SharedTwin.Among, Expr> where =
            Map.of(
                SharedTwin.Among.ALL,
                has,
                SharedTwin.Among.ALONE,
                alone,
                SharedTwin.Among.NOTICED,
                Exprs.and(alone, Exprs.once(NaiveAdviceTest.knownToBeAmong(plant, faults))));
        for (SharedTwin.Among among : SharedTwin.Among.values()) {
          for (List<Integer> some : List.of(others, others.stream().skip(1).toList())) {
            Expr blamed =
                NaiveAdviceTest.knownToBeAmong(
                    plant, faults.stream().filter(f -> !some.contains(f)).toList());
            Optional<Boolean> explains = twin.standIns(outputs, fault, among).explain(some);
            explains.ifPresent(
                found ->
                    assertEquals(
                        naive.somewhere(Exprs.and(where.get(among), NaiveAdviceTest.never(blamed))),
                        found,
                        fault + " " + among + " " + some));
            met.add(List.of(among, explains));
          }
        }
      }
    }
    return met;
  }
}

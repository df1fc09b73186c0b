package org.fdistudio.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Magnified;
import org.fdistudio.engine.Monitor;
import org.fdistudio.engine.Options;
import org.fdistudio.engine.core.Backend;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.core.Thresholds;
import org.fdistudio.engine.strategy.Portfolio;
import org.fdistudio.engine.strategy.Rounds;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Verdict;
import org.fdistudio.model.result.WorstDelay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the engine does when work runs out, when engines race, and on a small stack. */
class StrategyTest {
  /** So many times that no allowance lasts a single step. */
  private static final int EXHAUSTING = 1 << 30;

  private static final String PUMP =
      """
      plant Pump {
        observable tick, test, weak
        fault wear, leak
        var n: 0..3 = 0
        initial state Ok { on tick  on test  on wear -> Worn  on leak -> Leaking }
        state Worn { on tick  on test -> Tested }
        state Tested { on weak }
        state Leaking { on tick, test when n < 3 do n := n + 1  on weak when n == 3 }
      }
      """;

  private static Outcome.Decided check(String alarm, Options options, int times) {
    return (Outcome.Decided)
        Magnified.analysis(Texts.of(PUMP, alarm).load(), options, times).check().get(0);
  }

  @ParameterizedTest
  @EnumSource(names = "SAT", mode = EnumSource.Mode.EXCLUDE)
  void traceIsToldFromNeverOnlyWithinItsAllowanceOrIfExact(Options.Engine engine) {
    Options options = Options.DEFAULT.withEngine(engine);
    String alarm = "alarm Wear = FiniteDel(wear)";
    assertEquals(Verdict.TRACE, check(alarm, options, 1).verdict());
    Outcome.Decided hurried = check(alarm, options, EXHAUSTING);
    assertEquals(Verdict.TRACE_OR_NEVER, hurried.verdict());
    assertFalse(hurried.realizable());
    assertEquals(Verdict.TRACE, check(alarm, options.withExact(true), EXHAUSTING).verdict());
  }

  @ParameterizedTest
  @EnumSource(names = "SAT", mode = EnumSource.Mode.EXCLUDE)
  void worstDelayIsFoundOnlyWithinItsAllowanceOrIfExact(Options.Engine engine) {
    Options options = Options.DEFAULT.withEngine(engine);
    String alarm =
        "assume always eventually (test or weak)\nassume always not wear\nalarm Leak = FiniteDel(leak)";
    assertEquals(new WorstDelay.Steps(4), check(alarm, options, 1).worstDelay());
    Outcome.Decided hurried = check(alarm, options, EXHAUSTING);
    assertEquals(Verdict.SYSTEM, hurried.verdict());
    assertEquals(WorstDelay.None.NOT_COMPUTED, hurried.worstDelay());
    assertEquals(
        new WorstDelay.Steps(4), check(alarm, options.withExact(true), EXHAUSTING).worstDelay());
  }

  /** Counts so many head starts on each engine, or runs out of memory for a negative number. */
  private static String work(Runs runs, int explicit, int symbolic) {
    String engine = runs.backend().getClass().getSimpleName();
    int work = engine.startsWith("Explicit") ? explicit : symbolic;
    if (work < 0) {
      throw LimitException.outOfMemory();
    }
    IntStream.range(0, 100 * work)
        .forEach(i -> runs.budget().spend(Thresholds.RACE_HEAD_START / 100));
    return engine;
  }

  private static String race(Portfolio portfolio, int explicit, int symbolic) {
    return portfolio.run(runs -> work(runs, explicit, symbolic));
  }

  @Test
  void theEngineWithLessWorkWinsAndLeadsTheNextRace() {
    Portfolio portfolio = Sample.portfolio(Texts.of(PUMP, "").load(), Options.Engine.AUTO);
    assertEquals("ExplicitBackend", race(portfolio, 5, 5));
    assertEquals("SymbolicBackend", race(portfolio, 9, 5));
    assertEquals("SymbolicBackend", race(portfolio, 0, 0));
    assertEquals("ExplicitBackend", race(portfolio, 2, 9));
  }

  @Test
  void turnsThatEndInVainAddUpForTheSymbolicChallenger() {
    Portfolio portfolio = Sample.portfolio(Texts.of(PUMP, "").load(), Options.Engine.AUTO);
    // A row goes on where it was. No one turn is long enough for a challenger that starts afresh.
    Map<Backend, Integer> progress = new ConcurrentHashMap<>();
    Rounds.Task<Integer, String> task =
        (checker, item, refinement) -> {
          Backend backend = checker.runs().backend();
          String engine = backend.getClass().getSimpleName();
          int needed = engine.startsWith("Explicit") ? 5000 : 250;
          while (progress.merge(backend, 1, Integer::sum) < needed) {
            checker.runs().budget().spend(Thresholds.RACE_HEAD_START / 100);
          }
          return engine + " " + refinement;
        };
    List<String> rows = new ArrayList<>();
    new Rounds<>(portfolio, checker -> checker, task, row -> true)
        .run(List.of(1, 2, 3, 4), rows::add);
    assertEquals("SymbolicBackend " + Thresholds.FIRST_ROUND / 2, rows.get(0));
  }

  @Test
  void anEngineThatRunsOutOfMemoryLeavesTheRaceToTheOther() {
    Portfolio portfolio = Sample.portfolio(Texts.of(PUMP, "").load(), Options.Engine.AUTO);
    assertEquals("SymbolicBackend", race(portfolio, -1, 9));
    assertEquals(
        LimitException.Kind.MEMORY,
        assertThrows(LimitException.class, () -> race(portfolio, -1, -1)).kind());
  }

  @Test
  void anEngineThatLeadsBecauseTheOtherRanOutOfMemoryDoesNotRaceItself() {
    Portfolio portfolio = Sample.portfolio(Texts.of(PUMP, "").load(), Options.Engine.AUTO);
    assertEquals("SymbolicBackend", race(portfolio, 9, 5));
    // The first row's turn is too short for the explicit engine, and the second suits the other.
    Rounds.Task<Integer, String> task =
        (checker, symbolic, refinement) -> work(checker.runs(), 50, symbolic);
    List<String> rows = new ArrayList<>();
    new Rounds<>(portfolio, checker -> checker, task, row -> true).run(List.of(-1, 0), rows::add);
    assertEquals(List.of("SymbolicBackend", "ExplicitBackend"), rows);
  }

  @Test
  void smallStackGetsTheSameAnswersAndHearsThemItself() throws Exception {
    String cells =
        IntStream.range(0, 3000)
            .mapToObj(i -> "var v" + i + ": bool = any")
            .collect(Collectors.joining("\n"));
    String plant =
        "plant Wide { observable tick, halt  fault f\n"
            + cells
            + "\n initial state Ok { on tick  on f -> Bad }  state Bad { on halt }"
            + IntStream.range(0, 3000)
                .mapToObj(i -> " initially v" + i)
                .collect(Collectors.joining("\n"))
            + "}";
    Problem problem = Texts.of(plant, "alarm F = FiniteDel(f)").load();
    List<Object> said = new ArrayList<>();
    Runnable asks =
        () -> {
          var analysis = new Analysis(problem, Options.DEFAULT.withEngine(Options.Engine.SYMBOLIC));
          analysis.check(
              outcome ->
                  said.addAll(
                      List.of(
                          ((Outcome.Decided) outcome).verdict(),
                          Thread.currentThread().getName())));
          Monitor monitor = analysis.monitor();
          monitor.observe(monitor.expected().get(1));
          said.addAll(monitor.verdicts());
        };
    var thread = new Thread(null, asks, "caller", 144 << 10);
    thread.start();
    thread.join();
    assertEquals(List.of(Verdict.SYSTEM, "caller", Knowledge.YES), said);
  }

  @Test
  void whatListenerThrowsEndsTheWork() {
    var analysis =
        new Analysis(Texts.of(PUMP, "alarm Wear = FiniteDel(wear)").load(), Options.DEFAULT);
    var failure = new IllegalStateException();
    assertSame(
        failure,
        assertThrows(
            IllegalStateException.class,
            () ->
                analysis.check(
                    outcome -> {
                      throw failure;
                    })));
  }
}

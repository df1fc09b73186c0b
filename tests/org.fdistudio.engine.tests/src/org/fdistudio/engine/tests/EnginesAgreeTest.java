package org.fdistudio.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Magnified;
import org.fdistudio.engine.Monitor;
import org.fdistudio.engine.Options;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.EdgeTable;
import org.fdistudio.model.Event;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Finding;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.PropertyResult;
import org.fdistudio.model.result.Validation;
import org.fdistudio.model.result.Verification;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Run;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

/** Both engines give the same answers on random problems; only their witnesses may differ. */
class EnginesAgreeTest {
  private static final int FIRST = Integer.getInteger("fdi.firstSeed", 0);
  private static final int SEEDS = Integer.getInteger("fdi.seeds", 80);
  private static final int OBSERVATIONS = 12;
  private static final int STATES = 10_000;

  private static final List<Problem> PROBLEMS =
      IntStream.range(FIRST, FIRST + SEEDS + SEEDS / 5)
          .mapToObj(EnginesAgreeTest::problem)
          .toList();

  /** Every other plant declares no event observable, which makes its waits roughest at first. */
  private static Problem problem(int seed) {
    if (isRelational(seed)) {
      return RandomConstraints.problem(seed);
    }
    Problem problem = RandomProblems.problem(seed);
    List<Event> hidden =
        problem.plant().events().stream()
            .map(
                e ->
                    e.isFault()
                        ? e
                        : new Event(e.name(), Event.Kind.HIDDEN, e.urgent(), e.source()))
            .toList();
    return seed % 2 == 0
        ? problem
        : new Problem(
            problem.plant().withEvents(hidden),
            true,
            problem.view(),
            problem.assumptions(),
            problem.alarms(),
            problem.properties(),
            problem.expectations(),
            problem.files(),
            problem.source());
  }

  /** A fifth as many relational plants follow the others. */
  private static boolean isRelational(long seed) {
    return seed >= FIRST + SEEDS;
  }

  private static Options exactly(Options.Engine engine) {
    return Options.DEFAULT.withEngine(engine).withExact(true);
  }

  /**
   * Shortcuts, races and attempts that are given up half way all depend on the work so far. Each
   * magnification moves the places where they begin and end.
   */
  private static Map<String, Analysis> others(Problem problem, long seed) {
    Map<String, Analysis> others = new LinkedHashMap<>();
    others.put("SYMBOLIC", new Analysis(problem, exactly(Options.Engine.SYMBOLIC)));
    var dice = new Dice(seed);
    for (Options.Engine engine : EnumSet.complementOf(EnumSet.of(Options.Engine.SAT))) {
      int times = dice.between(64, 127) << dice.between(0, 14);
      others.put(engine + " times " + times, Magnified.analysis(problem, exactly(engine), times));
    }
    return others;
  }

  /** Returns an answer, or the kind of error and the length of the run to it. */
  private static Object answer(Analysis analysis, Function<Analysis, Object> question) {
    try {
      return question.apply(analysis);
    } catch (InputException e) {
      return List.of("error", e.diagnostics().get(0).run().map(Run::length));
    }
  }

  private static void compare(Function<Analysis, Object> question) {
    Set<Object> answers = new HashSet<>();
    for (int i = 0; i < PROBLEMS.size(); i++) {
      long seed = FIRST + (long) i;
      Problem problem = PROBLEMS.get(i);
      Object expected = answer(new Analysis(problem, exactly(Options.Engine.EXPLICIT)), question);
      others(problem, seed)
          .forEach(
              (name, other) -> {
                Supplier<String> where =
                    () ->
                        name
                            + ", seed "
                            + seed
                            + "\n"
                            + (isRelational(seed)
                                ? RandomConstraints.texts(seed)
                                : RandomProblems.texts(seed));
                assertEquals(
                    expected,
                    Assertions.assertDoesNotThrow(() -> answer(other, question), where),
                    where);
              });
      answers.add(expected);
    }
    assertTrue(answers.size() > 5, "the problems are too alike: " + answers);
  }

  @Test
  void sizesAndInitialStates() {
    compare(
        analysis ->
            List.of(
                analysis.stats(),
                analysis.observer().sharedReadings(),
                Set.copyOf(analysis.initialStates(STATES))));
  }

  @Test
  void warnings() {
    compare(
        analysis ->
            analysis.warnings().stream()
                .map(
                    warning ->
                        List.of(warning.code(), subject(warning), warning.run().map(Run::length)))
                .toList());
  }

  /** Which assumption removes a fault is only guessed where finding out takes too much work. */
  private static Object subject(Diagnostic warning) {
    return warning.code().equals("fault-assumed-away") ? warning.message() : warning.source();
  }

  @Test
  void verdictsAndWorstDelays() {
    compare(
        analysis ->
            analysis.check().stream()
                .map(Outcome.Decided.class::cast)
                .map(
                    outcome ->
                        List.of(
                            outcome.verdict(),
                            outcome.worstDelay(),
                            analysis.raisingRun(outcome.alarm()).isPresent()))
                .toList());
  }

  @Test
  void diagnosers() {
    compare(analysis -> contents(analysis.synthesize()));
  }

  private static List<Object> contents(Diagnoser diagnoser) {
    List<Object> contents = new ArrayList<>(diagnoser.observations());
    EdgeTable edges = diagnoser.edges();
    for (int state = 0; state < diagnoser.states(); state++) {
      contents.add(diagnoser.verdicts(state));
      for (int edge = edges.first(state); edge < edges.end(state); edge++) {
        contents.add(List.of(edges.label(edge), edges.target(edge)));
      }
    }
    return contents;
  }

  @Test
  void validations() {
    compare(
        analysis -> {
          Validation validation = analysis.validate(true);
          return Stream.of(
                  validation.expectations().stream().map(result -> result.finding().holds()),
                  validation.relations().stream().map(result -> result.finding().holds()),
                  validation.properties().stream().map(result -> result.finding().holds()))
              .map(Stream::toList)
              .toList();
        });
  }

  @Test
  void verifications() {
    compare(
        analysis -> {
          Diagnoser diagnoser = analysis.synthesize();
          Verification verification =
              analysis.verify(Programs.flipped(diagnoser, diagnoser.states() - 1, 0));
          return Stream.concat(
                  verification.alarms().stream()
                      .flatMap(
                          result ->
                              Stream.of(result.correct(), result.complete(), result.maximal())),
                  verification.properties().stream().map(PropertyResult::finding))
              .map(Finding::holds)
              .toList();
        });
  }

  @Test
  void sensorSets() {
    compare(analysis -> analysis.sensors(List.of()).minimal());
  }

  @Test
  void isolationVerdicts() {
    compare(
        analysis ->
            analysis.isolation().rows().stream()
                .map(
                    row ->
                        List.of(row.detected(), row.isolated().verdict(), row.confusedWithNormal()))
                .toList());
  }

  @Test
  void monitors() {
    compare(analysis -> follow(analysis.monitor()));
  }

  /** Offers a monitor observations that it expects, and some that it only did before. */
  private static List<Object> follow(Monitor monitor) {
    var random = new Random(1);
    List<Object> said = new ArrayList<>();
    List<Observation> earlier = new ArrayList<>();
    for (int i = 0; i < OBSERVATIONS && !monitor.expected().isEmpty(); i++) {
      List<Observation> expected = monitor.expected();
      earlier.addAll(expected);
      List<Observation> offers = i % 3 == 2 ? earlier : expected;
      said.add(
          List.of(
              expected,
              monitor.verdicts(),
              Set.copyOf(monitor.possibleStates(STATES)),
              monitor.observe(offers.get(random.nextInt(offers.size())))));
    }
    return said;
  }
}

package org.fdistudio.codegen.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fdistudio.codegen.DiagnoserFiles.Extras;
import org.fdistudio.model.Assumption;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.run.Interpreter;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Run;
import org.fdistudio.model.run.RunEvaluator;
import org.fdistudio.model.run.State;
import org.fdistudio.model.semantics.Occurrences;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The SMV is evaluated along random runs, beside the plain interpreter, and by NuSMV where that is
 * on the PATH.
 */
class SmvTest {
  private static final String PLANT =
      """
      enum Gear { Low, High }
      plant P {
        observable tick, go
        hidden slip, rush
        fault f
        urgent rush
        var n: -3..3 = any -1..1
        var g: Gear = any
        sensor half = n / 2
        initially n != 0
        initial state A {
          on tick when n < 3 do n := n + 1
          on go do n := any -3..min(n, 0), g := any
          on f -> B
        }
        state B {
          on rush when n % -2 == -1 do n := max(-3, -abs(n) - 1) + 1 -> A
          on slip when n != 0 and 3 / n < 2 -> Dead
          on tick, go -> A
        }
        state Dead
      }
      """;

  @TempDir Path folder;

  private SmvModel written(Diagnoser diagnoser, boolean withPlant) throws IOException {
    return new SmvModel(
        Files.readString(
            Diagnosers.write(
                diagnoser, folder.resolve("d.smv"), new Extras(false, withPlant, "", ""))));
  }

  private static <T> T any(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Walks at random until a state comes again. */
  private static Run lasso(Diagnosers.Synthesized subject, Random random) {
    Interpreter interpreter = new Interpreter(subject.loaded().problem().plant());
    List<State> states =
        new ArrayList<>(List.of(any(subject.analysis().initialStates(20), random)));
    List<Integer> events = new ArrayList<>();
    int shortest = random.nextInt(12);
    while (true) {
      State last = states.get(events.size());
      if (events.size() > shortest && states.indexOf(last) < events.size()) {
        return new Run(states, events, OptionalInt.of(states.indexOf(last)));
      }
      List<Integer> enabled = interpreter.enabledEvents(last);
      events.add(enabled.isEmpty() ? Event.NONE : any(enabled, random));
      states.add(any(interpreter.successors(last, events.get(events.size() - 1), 20), random));
    }
  }

  /**
   * Returns the one state of the SMV model that a step of the plant leads to, if it allows the
   * step.
   */
  private static Optional<Map<String, Object>> follow(
      SmvModel model, Plant plant, Map<String, Object> before, int event, State state) {
    Map<String, Object> values =
        new HashMap<>(Map.of("event", model.domains.get("event").get(event + 1)));
    List<String> names =
        model.domains.keySet().stream().filter(name -> name.startsWith("v_")).toList();
    for (int v = 0; v < names.size(); v++) {
      values.put(
          names.get(v),
          model
              .domains
              .get(names.get(v))
              .get(state.get(v) - plant.variables().get(v).type().min()));
    }
    List<Map<String, Object>> found = new ArrayList<>();
    for (boolean observed : List.of(false, true)) {
      values.put("observed", observed);
      Optional.of(model.completed(before, values))
          .filter(next -> model.allows(before, next))
          .ifPresent(found::add);
    }
    assertTrue(found.size() < 2);
    return found.stream().findFirst();
  }

  private static SmvLasso follow(SmvModel model, Plant plant, Run run) {
    int period = run.length() - run.loop().getAsInt();
    List<Map<String, Object>> states = new ArrayList<>();
    Map<Object, Integer> seen = new HashMap<>();
    Map<String, Object> state = follow(model, plant, null, Event.NONE, run.state(0)).orElseThrow();
    // The first rounds only let LTL's own past operators settle.
    while (states.size() < run.length() + period + 4
        || seen.putIfAbsent(List.of(run.fold(states.size()), state), states.size()) == null) {
      states.add(state);
      state =
          follow(model, plant, state, run.eventInto(states.size()), run.state(states.size()))
              .orElseThrow();
    }
    return new SmvLasso(model, states, seen.get(List.of(run.fold(states.size()), state)));
  }

  private void assertSameSteps(Diagnosers.Synthesized subject, int runs) throws IOException {
    Diagnoser diagnoser = subject.diagnoser();
    Plant plant = diagnoser.problem().plant();
    Interpreter interpreter = new Interpreter(plant);
    SmvModel model = written(diagnoser, true);
    Random random = new Random(1);
    for (int i = 0; i < runs; i++) {
      Run run = lasso(subject, random);
      Map<String, Object> before = null;
      int state = 0;
      for (int at = 0; at <= Math.min(run.length(), 15); at++) {
        int event = at == 0 ? Event.NONE : run.eventInto(at);
        int[] values = run.state(at).values();
        int v = random.nextInt(values.length);
        values[v] =
            random.nextInt(
                plant.variables().get(v).type().min(), plant.variables().get(v).type().max() + 1);
        int other =
            at == 0 || random.nextBoolean() ? event : random.nextInt(-1, plant.events().size());
        assertEquals(
            at == 0
                ? interpreter.isInitial(new State(values))
                : interpreter.explain(run.state(at - 1), other, new State(values)).isPresent(),
            follow(model, plant, before, other, new State(values)).isPresent());
        before = follow(model, plant, before, event, run.state(at)).orElseThrow();
        Optional<Observation> observation = diagnoser.observer().at(run, at);
        state = observation.isPresent() ? diagnoser.step(state, observation.get()) : state;
        assertEquals(observation.isPresent(), before.get("observed"));
        assertEquals(state < 0 ? diagnoser.states() : state, model.value("fdi.state", before));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("org.fdistudio.codegen.tests.Diagnosers#specifications")
  void thePlantAndTheDiagnoserTakeTheSameSteps(String specification) throws IOException {
    assertSameSteps(Diagnosers.of(specification), 3);
    assertTrue(
        written(Diagnosers.of(specification).diagnoser(), false).domains.containsKey("seen"));
  }

  @Test
  void urgencyDeadlocksAndRoundingAreKept() throws IOException {
    assertSameSteps(
        Diagnosers.of(Diagnosers.save(folder, PLANT, "alarm F = FiniteDel(f) trace")), 150);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "always (f => eventually[<=1 tick] go)",
        "eventually (always[<=2] not tick and once[<=2 tick] rises (n > 0))",
        "eventually (previous[2] go and (A since tick) and historically[<=1] observed true)",
        "(not f until go) == (if g == Low then next[2] A else eventually deadlocked)",
        "eventually (once[<=1 tick] next f and rises next go)",
        "at most 1 fault"
      })
  void anAssumptionMeansTheSame(String assumption) throws IOException {
    Diagnosers.Synthesized subject =
        Diagnosers.of(
            Diagnosers.save(
                folder, PLANT, "assume " + assumption + " alarm F = FiniteDel(f) trace"));
    Problem problem = subject.diagnoser().problem();
    SmvModel model = written(subject.diagnoser(), true);
    Expr fault = new Expr.Fired(problem.plant().faults().get(0));
    Expr formula =
        problem.assumptions().get(0) instanceof Assumption.Holds holds
            ? holds.formula()
            : Exprs.always(
                Exprs.not(Exprs.and(fault, new Expr.Shift(false, 1, Exprs.once(fault)))));
    Random random = new Random(2);
    Set<Boolean> outcomes = new HashSet<>();
    for (int i = 0; i < 60; i++) {
      Run run = lasso(subject, random);
      SmvLasso lasso = follow(model, problem.plant(), run);
      boolean holds = new RunEvaluator(subject.diagnoser().observer(), run, formula).holdsAt(0);
      outcomes.add(holds);
      assertEquals(
          holds, lasso.satisfies(model.specifications.get("never_unexpected").operands().get(0)));
      assertTrue(model.specifications.values().stream().allMatch(lasso::satisfies));
    }
    assertEquals(2, outcomes.size());
  }

  @Test
  void aBudgetCountsItsFaultsWithACondition() throws IOException {
    String lines =
        "fault low = n < 0, stopped = Dead  assume at most 1 fault of f, low  alarm F = FiniteDel(f) trace";
    Diagnosers.Synthesized subject = Diagnosers.of(Diagnosers.save(folder, PLANT, lines));
    Problem problem = subject.diagnoser().problem();
    SmvModel model = written(subject.diagnoser(), true);
    Random random = new Random(2);
    Set<Boolean> outcomes = new HashSet<>();
    for (int i = 0; i < 60; i++) {
      Run run = lasso(subject, random);
      boolean holds = new Occurrences(problem.plant()).isWithinBudgets(run, problem.assumptions());
      outcomes.add(holds);
      assertEquals(
          holds,
          follow(model, problem.plant(), run)
              .satisfies(model.specifications.get("never_unexpected").operands().get(0)));
    }
    assertEquals(2, outcomes.size());
  }

  @Test
  void onlyTheCompletenessOfTheUnrealizableAlarmFails() throws IOException {
    String alarms =
        "alarm Seen = BoundDel(tick, 1 tick)  alarm Now = ExactDel(go, 0)  alarm Lost = FiniteDel(f)"
            + " alarm Excused = FiniteDel(f) while B  alarm Owed = FiniteDel(f) while once B";
    Diagnosers.Synthesized subject = Diagnosers.of(Diagnosers.save(folder, PLANT, alarms));
    SmvModel model = written(subject.diagnoser(), true);
    Random random = new Random(3);
    Set<String> failed = new HashSet<>();
    for (int i = 0; i < 60; i++) {
      SmvLasso lasso = follow(model, subject.diagnoser().problem().plant(), lasso(subject, random));
      model.specifications.keySet().stream()
          .filter(name -> !lasso.satisfies(model.specifications.get(name)))
          .forEach(failed::add);
    }
    assertEquals(11, model.specifications.size());
    assertEquals(Set.of("a_Lost__complete", "a_Owed__complete"), failed);
  }

  /** Declarations whose arithmetic NuSMV cannot take as it is written. */
  static List<String> arithmetic() {
    return List.of(
        "sensor s = x * 5000000000 > 3000000000",
        "sensor s = x * 100000 * 100000 > 2000000000",
        "def big = (x - y) * 3000000000  sensor s = big / 1000000000 % 4",
        "sensor s = (if A then 5000000000 else x) / (y * 1000000000 + 1) > 2",
        "sensor s = y  on tick when x == 1 do y := (x * 4000000000 - 3999999999) * y",
        "sensor s = (x - 2) % (2000000000 - y) == 1999999998",
        "sensor s = 6 / y",
        "sensor s = (x - 5) / (y * 1000000) + 7 % (x - y - 2)",
        "sensor s = 9 / (4 / (0 - y) - 1)",
        "sensor s = x * 1000000",
        "var z: 0..2 = any  sensor s = z + x  initially 2 / z == 1  initially z != 0",
        "var z: 0..2 = any  sensor s = z + x  initially z != 0  initially 2 / z == 1");
  }

  private Diagnosers.Synthesized computing(String declarations) throws IOException {
    String plant =
        """
        plant P {
          observable tick  fault f  var x: 0..1 = 0  var y: 0..3 = 1
          initial state A { on f do x := 1, y := 2 -> B }  state B  on tick
          %s
        }
        """
            .formatted(declarations);
    String alarms =
        "alarm F = FiniteDel(f) trace  alarm G = ExactDel(6 / y == 3 and s == s, 0) trace";
    return Diagnosers.of(Diagnosers.save(folder, plant, "assume always 6 / y > 0 " + alarms));
  }

  @ParameterizedTest
  @MethodSource("arithmetic")
  void arithmeticStaysWithinThirtyTwoBitsAndNeverDividesByZero(String declarations)
      throws IOException {
    Diagnosers.Synthesized subject = computing(declarations);
    assertSameSteps(subject, 30);
    SmvModel model = written(subject.diagnoser(), true);
    Random random = new Random(4);
    for (int i = 0; i < 10; i++) {
      SmvLasso lasso = follow(model, subject.diagnoser().problem().plant(), lasso(subject, random));
      assertTrue(model.specifications.values().stream().allMatch(lasso::satisfies));
    }
    assertFalse(model.specifications.values().stream().anyMatch(model::divides));
  }

  @Test
  void whatIsTooWideToListIsRefusedAtItsLine() throws IOException {
    Diagnoser diagnoser = computing("var w: 0..99999 = 0  sensor s = w * w > 5").diagnoser();
    Diagnostic error =
        assertThrows(InputException.class, () -> written(diagnoser, true)).diagnostics().get(0);
    assertEquals(4, error.source().line());
    assertTrue(error.message().contains("32 bits, and w * w > 5 may"), error.message());
    assertFalse(Files.exists(folder.resolve("d.smv")));
  }

  @Test
  void aWideSensorHasTheReadingsThatAreExpectedAndOneMore() throws IOException {
    SmvModel model = written(computing("sensor s = (x - 1) * 1000000").diagnoser(), false);
    assertEquals(List.of(-1_000_000, -999_999, 0), model.domains.get("s_s"));
  }

  static boolean hasNuSmv() {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .anyMatch(directory -> Files.isExecutable(Path.of(directory, "NuSMV")));
  }

  /** Returns the names of the claims that NuSMV finds false, once it has decided all. */
  private Set<String> refuted(Diagnoser diagnoser) throws Exception {
    written(diagnoser, false);
    Diagnosers.run(0, folder, "", List.of("NuSMV", "d.smv"));
    Set<String> claims = written(diagnoser, true).specifications.keySet();
    Files.writeString(folder.resolve("commands"), "go\ncheck_property\nshow_property\nquit\n");
    String output =
        Diagnosers.run(0, folder, "", List.of("NuSMV", "-dcx", "-source", "commands", "d.smv"));
    Map<String, String> answers =
        Pattern.compile("\\[LTL +(True|False) +\\S+ +(\\w+)]")
            .matcher(output)
            .results()
            .collect(Collectors.toMap(found -> found.group(2), found -> found.group(1)));
    assertEquals(claims, answers.keySet(), output);
    return claims.stream().filter(c -> answers.get(c).equals("False")).collect(Collectors.toSet());
  }

  @ParameterizedTest
  @MethodSource("arithmetic")
  @EnabledIf("hasNuSmv")
  void nuSmvProvesTheClaimsOnAwkwardArithmetic(String declarations) throws Exception {
    assertEquals(Set.of(), refuted(computing(declarations).diagnoser()));
  }

  @ParameterizedTest
  @MethodSource("org.fdistudio.codegen.tests.Diagnosers#specifications")
  @EnabledIf("hasNuSmv")
  void nuSmvRefutesOnlyTheCompletenessOfUnrealizableAlarms(String specification) throws Exception {
    Diagnosers.Synthesized subject = Diagnosers.of(specification);
    assumeTrue(subject.diagnoser().states() <= 300, "NuSMV would take minutes");
    Set<String> refuted = refuted(subject.diagnoser());
    assertTrue(refuted.stream().allMatch(name -> name.endsWith("__complete")), refuted::toString);
    assertEquals(subject.analysis().unrealizable().size(), refuted.size());
  }
}

package org.fdistudio.codegen.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.lang.Loaded;
import org.fdistudio.lang.Loader;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Arithmetic;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.EdgeTable;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Transition;
import org.fdistudio.model.View;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Observer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The written diagnoser is loaded again and compared with the one that it came from. */
class DiagnoserTextTest {
  private static final String AWKWARD =
      """
      enum S_1 { S0, `on`, c }
      plant Unexpected {
        observable S2, Unexpected
        fault f
        var a: bool = any
        var n: -1..3 = any
        var e: S_1 = any
        sensor S0 = a
        sensor level = n
        sensor Readings0 = e
        on S2, Unexpected, f
      }
      """;

  @TempDir Path folder;

  private static List<List<Integer>> allReadings(View view) {
    List<List<Integer>> all = List.of(List.of());
    for (Sensor sensor : view.sensors()) {
      all =
          all.stream()
              .flatMap(
                  start ->
                      IntStream.rangeClosed(sensor.type().min(), sensor.type().max())
                          .mapToObj(v -> Stream.concat(start.stream(), Stream.of(v)).toList()))
              .toList();
    }
    return all;
  }

  private String assertExact(Diagnoser diagnoser, Loaded loaded) throws IOException {
    Path file = Diagnosers.write(diagnoser, loaded, folder.resolve("out").resolve("d.plant"));
    assertEquals(
        List.of(),
        new Loader(Map.of()).diagnostics(file).stream().filter(Diagnostic::isError).toList());
    DiagnoserProgram program = new Loader(Map.of()).loadDiagnoser(file, loaded);
    assertEquals(List.of(0), program.initialStates());
    assertEquals(OptionalInt.of(diagnoser.states()), program.otherwise());
    Map<Integer, List<Transition>> byState =
        program.transitions().stream().collect(Collectors.groupingBy(Transition::from));
    List<List<Integer>> readings = allReadings(loaded.problem().view());
    for (int state = 0; state <= diagnoser.states(); state++) {
      int original = state == diagnoser.states() ? Diagnoser.UNEXPECTED : state;
      int edges = 0;
      for (List<Integer> values : readings) {
        Arithmetic arithmetic =
            new Arithmetic(leaf -> BigInteger.valueOf(values.get(((Expr.Reading) leaf).sensor())));
        Set<Integer> events = new HashSet<>();
        for (Transition transition : byState.getOrDefault(state, List.of())) {
          if (arithmetic.holds(transition.guard())) {
            assertEquals(
                diagnoser.step(original, new Observation(transition.event(), values)),
                transition.to());
            assertTrue(events.add(transition.event()));
            edges++;
          }
        }
      }
      assertEquals(
          original < 0 ? 0 : diagnoser.edges().end(state) - diagnoser.edges().first(state), edges);
      assertEquals(diagnoser.verdicts(original), verdicts(program, loaded.problem(), state));
    }
    return Files.readString(file);
  }

  private static List<Knowledge> verdicts(DiagnoserProgram program, Problem problem, int state) {
    Arithmetic arithmetic = Arithmetic.over(variable -> state);
    List<Knowledge> verdicts = new ArrayList<>();
    for (Alarm alarm : problem.alarms()) {
      DiagnoserProgram.Output output = program.outputs().get(alarm.name());
      Knowledge unraised = arithmetic.holds(output.clear()) ? Knowledge.NO : Knowledge.UNKNOWN;
      verdicts.add(
          arithmetic.holds(output.raised()) && unraised != Knowledge.NO ? Knowledge.YES : unraised);
    }
    return verdicts;
  }

  @ParameterizedTest
  @MethodSource("org.fdistudio.codegen.tests.Diagnosers#specifications")
  void everyExampleIsWrittenExactly(String specification) throws IOException {
    assertExact(Diagnosers.of(specification).diagnoser(), Diagnosers.of(specification).loaded());
  }

  /** Returns a diagnoser whose targets are a function of a state and an observation; -1 is none. */
  private static Diagnoser made(
      Problem problem, int states, BiFunction<Integer, Observation, Integer> targets) {
    List<Observation> observations =
        Stream.concat(Stream.of(Event.NONE), problem.view().events().stream())
            .flatMap(
                event ->
                    allReadings(problem.view()).stream()
                        .map(values -> new Observation(event, values)))
            .toList();
    int[] firsts = new int[states + 1];
    int[] labels = new int[states * observations.size()];
    int[] ends = new int[labels.length];
    int size = 0;
    for (int state = 0; state < states; state++) {
      for (int label = 0; label < observations.size(); label++) {
        // The first observation leads on, so that every state has a way to it.
        ends[size] =
            label == 0 ? (state + 1) % states : targets.apply(state, observations.get(label));
        labels[size] = label;
        size += ends[size] < 0 ? 0 : 1;
      }
      firsts[state + 1] = size;
    }
    Observer observer = new Observer(problem.plant(), problem.view(), Optional.empty());
    return new Diagnoser(
        problem,
        observer,
        observations,
        new EdgeTable(firsts, labels, ends),
        new byte[states * problem.alarms().size()]);
  }

  @Test
  void randomSetsOfReadingsGetExactGuardsAndNoNameIsShadowed() throws IOException {
    Loaded loaded =
        Diagnosers.load(
            Diagnosers.save(
                folder, AWKWARD, "alarm level = FiniteDel(f)  alarm S3 = FiniteDel(f)"));
    Random random = new Random(1);
    String small =
        assertExact(
            made(
                loaded.problem(),
                60,
                (state, unused) ->
                    random.nextInt(60) < state ? -1 : random.nextInt(1 + state % 3) % (state + 1)),
            loaded);
    assertFalse(small.contains("def "));
    String large =
        assertExact(
            made(
                loaded.problem(),
                400,
                (state, o) -> o.readings().hashCode() % (2 + state % 5) == 0 ? 0 : state),
            loaded);
    assertTrue(large.contains("def Readings_0 = "));
  }

  @Test
  void guardsAreGroupedAndSimplified() throws IOException {
    String plant =
        "plant P { observable x, y  fault f  var p: bool = any  var q: bool = any  var m: 0..5 = any  sensor a = p  sensor b = q  sensor n = m  on x, y, f }";
    Loaded loaded =
        Diagnosers.load(Diagnosers.save(folder, plant, "alarm F \"lost\" = FiniteDel(f)"));
    Predicate<List<Integer>> wanted =
        r -> r.get(0) + r.get(1) > 0 && r.get(2) >= 2 && r.get(2) <= 4;
    String text =
        assertExact(
            made(
                loaded.problem(),
                2,
                (state, o) ->
                    o.event() != Event.NONE && (state == 1 || wanted.test(o.readings()))
                        ? state
                        : -1),
            loaded);
    assertTrue(text.contains("on x, y when n >= 2 and n <= 4 and (b or a) -> S0\n"), text);
    assertTrue(text.contains("on x, y -> S1\n"), text);
    assertTrue(text.contains("// After a=false b=false n=0\n  //   yes: F\n  state S1"), text);
    assertTrue(text.contains("import \"../model.plant\""), text);
  }

  @Test
  void alarmsOverThousandsOfStatesStayLoadable() throws IOException {
    Diagnoser ring = Diagnosers.ring(folder, 2_500);
    assertTrue(
        assertExact(ring, Diagnosers.load(folder.resolve("spec.aslk")))
            .contains("def Verdicts0 = (S0 or S5 or S7"));
  }
}

package org.fdistudio.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.engine.tests.naive.NaiveChecker;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Assumption;
import org.fdistudio.model.Instrumentation;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.View;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Remedy;
import org.fdistudio.model.result.SensorSets;
import org.fdistudio.model.result.Verdict;
import org.junit.jupiter.api.Test;

/** Sensor sets and remedies among candidates, against trying every subset. */
class CandidatesTest {
  /** An assumption could speak of what is observed, which the subsets would then change. */
  private static Set<Object> each(int count, BiFunction<Sample, Options, Collection<?>> test) {
    return Sample.each(
        count,
        seed -> seed % 2 == 0 ? PhasedPlants.texts(seed) : RandomProblems.texts(seed),
        (problem, seed) ->
            RandomMeanings.withCandidates(
                problem
                    .withAssumptions(
                        problem.assumptions().stream()
                            .filter(
                                assumption ->
                                    seed % 2 == 0 || assumption instanceof Assumption.AtMostFaults)
                            .toList())
                    .withAlarms(problem.alarms().stream().filter(Alarm::system).limit(1).toList()),
                seed),
        Sample.ENGINES,
        test);
  }

  @Test
  void theSetsAreTheMinimalOnesAndRemediesTheCheapest() {
    Set<Object> covered =
        each(
            30,
            (sample, options) -> {
              Map<Set<String>, Long> expected = minimalSets(sample.problem());
              Analysis analysis = sample.analysis(options);
              SensorSets sets = analysis.sensors(List.of());
              Map<Set<String>, Long> found = new HashMap<>();
              for (int i = 0; i < sets.minimal().size(); i++) {
                found.put(Set.copyOf(sets.minimal().get(i)), sets.costs().orElseThrow().get(i));
              }
              assertEquals(expected, found);
              assertEquals(expected.isEmpty(), !sets.unrealizable().isEmpty());
              List<Long> costs = expected.values().stream().sorted().toList();
              assertEquals(
                  costs,
                  sets.cheapestFirst().stream().map(sets.costs().orElseThrow()::get).toList());
              for (Outcome outcome : analysis.check()) {
                assertCheapestOffered(
                    analysis, (Outcome.Decided) outcome, givingSystem(sample.problem(), expected));
              }
              return List.of(Math.min(2, expected.size()));
            });
    Sample.assertCovers(covered, 0, 1, 2);
  }

  private static void assertCheapestOffered(
      Analysis analysis, Outcome.Decided outcome, Map<Set<String>, Long> sets) {
    List<Long> offered = new ArrayList<>();
    for (Remedy remedy : analysis.remedies(outcome).found()) {
      if (remedy instanceof Remedy.Observe observe) {
        assertTrue(
            sets.containsKey(
                observe.names().stream().map(Name::toString).collect(Collectors.toSet())));
        offered.add(observe.cost().orElseThrow());
      }
    }
    assertEquals(
        sets.values().stream().sorted().limit(outcome.verdict().fails() ? 3 : 0).toList(), offered);
  }

  /** A phase may excuse every occurrence, and such a set is no remedy. */
  private static Map<Set<String>, Long> givingSystem(Problem problem, Map<Set<String>, Long> sets) {
    Map<Set<String>, Long> left = new HashMap<>(sets);
    left.keySet()
        .removeIf(
            added -> naive(problem, added).verdict(problem.alarms().get(0)) != Verdict.SYSTEM);
    return left;
  }

  private static NaiveChecker naive(Problem problem, Set<String> added) {
    return new NaiveChecker(problem.withView(view(problem.plant(), seen(problem), added)));
  }

  private static Set<String> seen(Problem problem) {
    Set<String> seen = new HashSet<>();
    problem
        .view()
        .events()
        .forEach(e -> seen.add(problem.plant().events().get(e).name().toString()));
    problem.view().sensors().forEach(sensor -> seen.add(sensor.name().toString()));
    return seen;
  }

  private static Map<Set<String>, Long> minimalSets(Problem problem) {
    Set<String> seen = seen(problem);
    Map<String, Long> costs =
        problem.instrumentation().candidates().stream()
            .filter(candidate -> !seen.contains(candidate.name().toString()))
            .collect(Collectors.toMap(c -> c.name().toString(), Instrumentation.Candidate::cost));
    Map<Set<String>, Long> minimal = new HashMap<>();
    for (Set<String> added : NaiveAdviceTest.subsets(List.copyOf(costs.keySet()))) {
      if (minimal.keySet().stream().noneMatch(added::containsAll)) {
        NaiveChecker naive = naive(problem, added);
        if (problem.alarms().stream().noneMatch(alarm -> naive.verdict(alarm).fails())) {
          minimal.put(added, added.stream().mapToLong(costs::get).sum());
        }
      }
    }
    return minimal;
  }

  private static View view(Plant plant, Set<String> seen, Set<String> added) {
    Set<String> paths = Stream.concat(seen.stream(), added.stream()).collect(Collectors.toSet());
    List<Sensor> sensors =
        Stream.concat(plant.sensors().stream(), plant.probes().stream()).toList();
    return new View(
        IntStream.range(0, plant.events().size())
            .filter(e -> paths.contains(plant.events().get(e).name().toString()))
            .boxed()
            .toList(),
        sensors.stream().filter(sensor -> paths.contains(sensor.name().toString())).toList());
  }
}

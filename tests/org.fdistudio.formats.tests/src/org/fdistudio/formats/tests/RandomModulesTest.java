package org.fdistudio.formats.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Transition;
import org.fdistudio.model.Update;
import org.junit.jupiter.api.Test;

/** Random modules whose automata share variables, against their meaning as plain constraints. */
class RandomModulesTest extends Scratch {
  private static final List<String> VARIABLES = List.of("x", "y");
  private static final int AUTOMATA = 3;

  /** A guard or an action, which may write a variable; -1 if it writes none. */
  private record Clause(
      String guard, String action, int writes, BiFunction<int[], int[], Boolean> holds) {}

  private record Arrow(int from, String event, int to, List<Clause> clauses) {}

  private static Clause clause(Random random) {
    int v = random.nextInt(2);
    int k = random.nextInt(3);
    String x = VARIABLES.get(v);
    String y = VARIABLES.get(1 - v);
    return switch (random.nextInt(9)) {
      case 0 -> new Clause("(< " + x + " " + k + ")", "", -1, (now, next) -> now[v] < k);
      case 1 -> new Clause("(> " + x + " " + (k - 1) + ")", "", -1, (now, next) -> now[v] > k - 1);
      case 2 -> new Clause("(== A" + k + " s" + v + ")", "", -1, (now, next) -> now[2 + k] == v);
      case 3 -> new Clause("", "(+= " + x + " " + k + ")", v, (now, next) -> next[v] == now[v] + k);
      case 4 -> new Clause("", "(-= " + x + " " + k + ")", v, (now, next) -> next[v] == now[v] - k);
      case 5 ->
          new Clause(
              "",
              "(= " + x + " (> " + y + " 0))",
              v,
              (now, next) -> next[v] == (now[1 - v] > 0 ? 1 : 0));
      case 6 ->
          new Clause("(>= (' " + x + ") " + y + ")", "", v, (now, next) -> next[v] >= now[1 - v]);
      case 7 -> new Clause("(!= (' " + x + ") " + k + ")", "", v, (now, next) -> next[v] != k);
      default -> new Clause("(== " + k + " (' " + x + "))", "", v, (now, next) -> next[v] == k);
    };
  }

  private static List<Arrow> arrows(Random random) {
    return Stream.generate(
            () ->
                new Arrow(
                    random.nextInt(2),
                    "e" + random.nextInt(2),
                    random.nextInt(2),
                    Stream.generate(() -> clause(random)).limit(random.nextInt(3)).toList()))
        .limit(2L + random.nextInt(5))
        .toList();
  }

  private static String spelled(List<List<Arrow>> automata) {
    List<String> components = new ArrayList<>();
    VARIABLES.forEach(name -> components.add(Wmod.variable(name, "(.. 0 2)", "1")));
    for (int a = 0; a < AUTOMATA; a++) {
      components.add(
          Wmod.automaton(
              "A" + a,
              "s0 s1",
              automata.get(a).stream().map(RandomModulesTest::spelled).toArray(String[]::new)));
    }
    return Wmod.module("e0 e1", components.toArray(String[]::new));
  }

  private static String spelled(Arrow arrow) {
    return Wmod.edge(
        "s" + arrow.from,
        arrow.event,
        "s" + arrow.to,
        arrow.clauses.stream().map(Clause::guard).collect(Collectors.joining(" ")),
        arrow.clauses.stream().map(Clause::action).collect(Collectors.joining(" ")));
  }

  private static int[] state(int code) {
    return new int[] {code % 3, code / 3 % 3, code / 9 % 2, code / 18 % 2, code / 36};
  }

  private static String shown(int[] s) {
    return s[0] + "/" + s[1] + "/s" + s[2] + "/s" + s[3] + "/s" + s[4];
  }

  /**
   * Tells whether the automata from one on can each take an edge, and no unwritten variable
   * changes.
   */
  private static boolean allows(
      List<List<Arrow>> automata, int a, String event, int[] now, int[] next, int written) {
    if (a == AUTOMATA) {
      return IntStream.range(0, 2).allMatch(v -> (written >> v & 1) == 1 || now[v] == next[v]);
    }
    List<Arrow> offers =
        automata.get(a).stream().filter(arrow -> arrow.event.equals(event)).toList();
    if (offers.isEmpty()) {
      return now[2 + a] == next[2 + a] && allows(automata, a + 1, event, now, next, written);
    }
    return offers.stream()
        .filter(arrow -> arrow.from == now[2 + a] && arrow.to == next[2 + a])
        .filter(arrow -> arrow.clauses.stream().allMatch(clause -> clause.holds.apply(now, next)))
        .map(
            arrow ->
                arrow.clauses.stream()
                    .mapToInt(c -> c.writes < 0 ? 0 : 1 << c.writes)
                    .reduce(written, (p, q) -> p | q))
        .anyMatch(more -> allows(automata, a + 1, event, now, next, more));
  }

  private static Set<String> naiveSteps(List<List<Arrow>> automata) {
    Set<String> events =
        automata.stream().flatMap(List::stream).map(Arrow::event).collect(Collectors.toSet());
    List<Integer> reached = new ArrayList<>(IntStream.range(0, 9).boxed().toList());
    Set<String> steps = new TreeSet<>();
    for (int i = 0; i < reached.size(); i++) {
      for (int code = 0; code < 72; code++) {
        for (String event : events) {
          if (allows(automata, 0, event, state(reached.get(i)), state(code), 0)) {
            steps.add(shown(state(reached.get(i))) + " " + event + " " + shown(state(code)));
            reached.addAll(reached.contains(code) ? List.of() : List.of(code));
          }
        }
      }
    }
    return steps;
  }

  private static void assertOneWriter(Plant plant) {
    Map<List<Integer>, Instance> writers = new HashMap<>();
    for (Instance instance : plant.instances()) {
      for (int state = 0; instance.hasStates() && state < 2; state++) {
        for (Transition t : instance.transitionsIn(state)) {
          Stream.concat(
                  Stream.of(instance.stateVariable()), t.updates().stream().map(Update::variable))
              .forEach(
                  v ->
                      assertEquals(
                          instance.name(),
                          writers
                              .computeIfAbsent(List.of(t.event(), v), unused -> instance)
                              .name()));
        }
      }
    }
  }

  @Test
  void thePlantHasExactlyTheStepsThatTheConstraintsAllow() {
    int compared = 0;
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed * 7919L);
      List<List<Arrow>> automata = Stream.generate(() -> arrows(random)).limit(AUTOMATA).toList();
      Plant plant = read(write("m.wmod", spelled(automata))).plant();
      Set<String> expected = naiveSteps(automata);
      assertEquals(expected, steps(plant), "seed " + seed);
      assertOneWriter(plant);
      compared += expected.size();
    }
    assertTrue(compared > 3_000, "only " + compared + " steps were compared");
  }
}

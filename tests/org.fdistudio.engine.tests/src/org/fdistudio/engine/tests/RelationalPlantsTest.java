package org.fdistudio.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Magnified;
import org.fdistudio.engine.Options;
import org.fdistudio.engine.tests.naive.AllStates;
import org.fdistudio.model.Arithmetic;
import org.fdistudio.model.Constraint;
import org.fdistudio.model.Constraint.Kind;
import org.fdistudio.model.Constraints;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Stats;
import org.fdistudio.model.result.Verdict;
import org.fdistudio.model.run.Interpreter;
import org.fdistudio.model.run.State;
import org.junit.jupiter.api.Test;

/** Plants that are given by constraints, against trying every pair of states. */
class RelationalPlantsTest {
  private static final String ERROR = "error";

  /** One successor, and room for each other value of each variable. */
  private static final int FEW = 8;

  @Test
  void verdictsAndPropertiesAgreeWithTheDefinitions() {
    Set<Object> covered =
        Sample.each(
            80,
            RandomConstraints::texts,
            RandomConstraints::constrained,
            Sample.ENGINES,
            (sample, options) -> {
              // A large weight splits the step into many stages.
              Analysis analysis =
                  Magnified.analysis(sample.problem(), options, sample.seed() % 2 == 0 ? 1 : 500);
              List<Object> met = new ArrayList<>();
              for (Outcome outcome : analysis.check()) {
                var decided = (Outcome.Decided) outcome;
                assertEquals(sample.naive().verdict(decided.alarm()), decided.verdict());
                assertEquals(sample.naive().worstDelay(decided.alarm()), decided.worstDelay());
                met.add(decided.verdict());
              }
              assertEquals(
                  sample.naive().holds(sample.problem().properties().get(0).formula()),
                  analysis.validate(false).properties().get(0).finding().holds());
              analysis.warnings().forEach(warning -> met.add(warning.code()));
              return met;
            });
    Sample.assertCovers(
        covered, Verdict.SYSTEM, Verdict.TRACE, Verdict.NEVER, Verdict.VACUOUS, "dead-end");
  }

  @Test
  void statesDeadEndsAndErrorsAreThoseOfTheConstraints() {
    Set<Object> answers = new HashSet<>();
    Sample.eachSeed(
        150,
        RandomConstraints::texts,
        (seed, texts) -> {
          Problem problem = RandomConstraints.constrained(texts.load(), seed);
          Object expected = new Trial(problem.plant()).sizes();
          for (Options.Engine engine : Sample.ENGINES) {
            assertEquals(
                expected,
                sizes(
                    Magnified.analysis(
                        problem, Options.DEFAULT.withEngine(engine), 1 << (seed % 12))),
                engine.name());
          }
          answers.add(expected);
        });
    assertTrue(answers.contains(ERROR) && answers.size() > 10, answers.toString());
  }

  private static Object sizes(Analysis analysis) {
    try {
      Stats stats = analysis.stats();
      return List.of(stats.states().intValue(), stats.deadlocks().intValue());
    } catch (InputException e) {
      return e.diagnostics().get(0).code().equals("no-initial-state") ? List.of(0, 0) : ERROR;
    }
  }

  /** The rules of {@link Constraints}, by trial. On its way it checks the interpreter's search. */
  private static final class Trial {
    private final Plant plant;
    private final Constraints constraints;
    private final List<State> all;

    Trial(Plant plant) {
      this.plant = plant;
      constraints = plant.constraints().orElseThrow();
      all =
          AllStates.of(plant).stream()
              .filter(
                  s ->
                      constraints.domains().entrySet().stream()
                          .allMatch(d -> d.getValue().contains(s.get(d.getKey()))))
              .toList();
    }

    Object sizes() {
      var interpreter = new Interpreter(plant);
      Set<State> reached =
          those(
              s -> isFirst(s) && noneFalse(Kind.INITIAL, s, s) && noneFalse(Kind.INVARIANT, s, s));
      if (reached.stream().anyMatch(s -> fails(constraints.of(Kind.INITIAL), s, s))) {
        return ERROR;
      }
      assertEquals(reached, Set.copyOf(interpreter.initialStates(all.size())));
      Set<State> deadEnds = new HashSet<>();
      for (Deque<State> open = new ArrayDeque<>(reached); !open.isEmpty(); ) {
        State from = open.pop();
        if (hasError(from)) {
          return ERROR;
        }
        Set<State> next =
            those(to -> noneFalse(Kind.STEP, from, to) && noneFalse(Kind.INVARIANT, to, to));
        List<State> found = interpreter.successors(from, Constraints.STEP, all.size());
        assertEquals(List.of(next, next.size()), List.of(Set.copyOf(found), found.size()));
        List<State> some = interpreter.successors(from, Constraints.STEP, FEW);
        assertEquals(Math.min(FEW, next.size()), Set.copyOf(some).size());
        assertTrue(next.containsAll(some));
        // Each variable that has a choice shows it, however many the successors are.
        for (int v = 0; v < plant.variables().size(); v++) {
          assertEquals(varies(found, v), varies(some, v));
        }
        next.stream().filter(reached::add).forEach(open::add);
        if (next.isEmpty()) {
          deadEnds.add(from);
        }
      }
      return List.of(countWithoutInputs(reached), countWithoutInputs(deadEnds));
    }

    private static boolean varies(List<State> states, int variable) {
      return states.stream().map(state -> state.get(variable)).distinct().count() > 1;
    }

    private boolean isFirst(State state) {
      for (int v = 0; v < plant.variables().size(); v++) {
        if (state.get(v) > plant.variables().get(v).initialMax()) {
          return false;
        }
      }
      return true;
    }

    private boolean hasError(State from) {
      var steps =
          constraints.of(Kind.STEP).stream()
              .collect(Collectors.partitioningBy(Constraint::isAssignment));
      return fails(constraints.of(Kind.INVARIANT), from, from)
          || all.stream()
              .anyMatch(
                  to ->
                      fails(steps.get(true), from, to)
                          || (fails(steps.get(false), from, to)
                              && noneFalse(steps.get(false), from, to)));
    }

    private Set<State> those(Predicate<State> wanted) {
      return all.stream().filter(wanted).collect(Collectors.toCollection(HashSet::new));
    }

    private boolean noneFalse(Kind kind, State from, State to) {
      return noneFalse(constraints.of(kind), from, to);
    }

    private static boolean noneFalse(List<Constraint> some, State from, State to) {
      return some.stream().allMatch(c -> truth(c, from, to).orElse(true));
    }

    private static boolean fails(List<Constraint> some, State from, State to) {
      return some.stream().anyMatch(c -> truth(c, from, to).isEmpty());
    }

    private static Optional<Boolean> truth(Constraint constraint, State from, State to) {
      try {
        return Optional.of(Arithmetic.over(from::get, to::get).holds(constraint.condition()));
      } catch (InputException e) {
        return Optional.empty();
      }
    }

    private int countWithoutInputs(Set<State> states) {
      Set<State> distinct = new HashSet<>();
      for (State state : states) {
        int[] values = state.values();
        constraints.inputs().forEach(input -> values[input] = 0);
        distinct.add(new State(values));
      }
      return distinct.size();
    }
  }
}

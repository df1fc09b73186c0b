package org.fdistudio.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.engine.tests.naive.NaiveChecker;
import org.fdistudio.engine.tests.smv.NaiveSmv;
import org.fdistudio.engine.tests.smv.RandomSmv;
import org.fdistudio.lang.Loader;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Constraints;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Variable;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Stats;
import org.fdistudio.model.result.Verdict;
import org.fdistudio.model.result.WorstDelay;
import org.fdistudio.model.run.Interpreter;
import org.fdistudio.model.run.State;
import org.junit.jupiter.api.Test;

/** Random SMV texts, through the reader and each engine, against their meaning by the rules. */
class RandomSmvTest {
  private static final int MOST_EDGES = 250;
  private static final String ALARMS =
      """
      fault f = broken
      alarm Sometime = FiniteDel(f)
      alarm Soon = FiniteDel(f, 1)
      alarm Either = FiniteDel(broken or lamp, 0)
      alarm Lasting = BoundDel(broken and previous broken, 1)
      """;

  private static final List<Options.Engine> CHECKERS =
      List.of(Options.Engine.EXPLICIT, Options.Engine.SYMBOLIC, Options.Engine.SAT);

  /** The errors that no one line causes. */
  private static final Set<String> OF_ALL = Set.of("no-initial-state", "no-run");

  private final Set<Object> covered = new HashSet<>();

  @Test
  void stepsErrorsAndVerdictsAreThoseOfTheLanguage() {
    Sample.eachSeed(
        80,
        seed -> new Texts(new RandomSmv(seed).toString(), specification(seed, "a")),
        (seed, texts) -> compare(seed, texts, new NaiveSmv(new RandomSmv(seed))));
    Sample.assertCovers(
        covered, Verdict.SYSTEM, Verdict.TRACE, Verdict.NEVER, Verdict.VACUOUS, "dead end");
    Sample.assertCovers(covered, "no-branch", "out-of-range", "division-by-zero");
    for (Verdict verdict : List.of(Verdict.SYSTEM, Verdict.TRACE_OR_NEVER, Verdict.VACUOUS)) {
      Sample.assertCovers(covered, List.of(Options.Engine.SAT, verdict));
    }
  }

  @Test
  void aMutationEndsInVerdictsOrInAnErrorAtItsLine() {
    Sample.eachSeed(
        200,
        seed -> new Texts(mutated(seed), specification(seed, "a")),
        (seed, texts) -> {
          try {
            analysis(load(texts), CHECKERS.get((int) (seed % CHECKERS.size()))).check();
            covered.add("verdicts");
          } catch (InputException e) {
            Diagnostic error = e.diagnostics().get(0);
            assertTrue(error.source().line() > 0 || OF_ALL.contains(error.code()), e.getMessage());
            covered.add(error.code());
          }
        });
    Sample.assertCovers(covered, "verdicts", "smv-syntax", "smv", "unknown-name");
  }

  /** Replaces a word by another word, or a sign by another sign, so that many texts still parse. */
  private static String mutated(long seed) {
    String text = new RandomSmv(seed).toString();
    var dice = new Dice(-seed);
    String kind = dice.pick("[\\w$#][\\w$#-]*", "(?<= )[-+*/<>=!&|]+(?= )");
    List<MatchResult> parts = Pattern.compile(kind).matcher(text + " | ").results().toList();
    MatchResult victim = dice.pick(parts);
    return text.substring(0, Math.min(victim.start(), text.length()))
        + dice.pick(parts).group()
        + text.substring(Math.min(victim.end(), text.length()));
  }

  private static String specification(long seed, String part) {
    return "observe lamp" + (seed % 2 == 0 ? ", " + part : "") + "\n" + ALARMS;
  }

  private static Problem load(Texts texts) {
    Path model = Path.of("unsaved", "model.smv").toAbsolutePath();
    Path file = model.resolveSibling("spec.aslk");
    return new Loader(
            Map.of(model, texts.plant(), file, "import \"model.smv\"\n" + texts.specification()))
        .load(List.of(file), List.of(), List.of())
        .problem();
  }

  private void compare(long seed, Texts texts, NaiveSmv naive) {
    Problem problem;
    try {
      problem = load(texts);
      for (Options.Engine engine : Sample.ENGINES) {
        Stats stats = analysis(problem, engine).stats();
        assertFalse(naive.mustFail(), engine + " finds no error");
        assertEquals(
            naive.sizes(), List.of(stats.states().intValue(), stats.deadlocks().intValue()));
      }
    } catch (InputException e) {
      assertTrue(naive.mayFail(), e.getMessage());
      covered.add(e.diagnostics().get(0).code());
      for (Options.Engine engine : naive.mustFail() ? CHECKERS : List.<Options.Engine>of()) {
        assertThrows(
            InputException.class, () -> analysis(load(texts), engine).check(), engine.name());
      }
      return;
    }
    covered.add(naive.sizes().get(1) > 0 ? "dead end" : "no dead end");
    assertSameSteps(naive, problem.plant());
    if (naive.edges() <= MOST_EDGES) {
      Problem listed =
          Texts.of(naive.asPlant(), naive.assumptions() + specification(seed, "seen")).load();
      Optional<NaiveChecker> checker = Sample.naive(listed);
      for (Options.Engine engine : CHECKERS) {
        Analysis analysis = analysis(problem, engine);
        if (checker.isPresent()) {
          assertSameVerdicts(checker.get(), listed.alarms(), engine, analysis.check());
        } else {
          assertThrows(InputException.class, analysis::check, "there is no run");
        }
      }
    }
  }

  private static Analysis analysis(Problem problem, Options.Engine engine) {
    return new Analysis(
        problem, Options.DEFAULT.withEngine(engine).withExact(engine != Options.Engine.SAT));
  }

  private void assertSameVerdicts(
      NaiveChecker naive, List<Alarm> alarms, Options.Engine engine, List<Outcome> outcomes) {
    // The SAT engine does not tell trace from never, and may leave an alarm or a delay open.
    boolean partial = engine == Options.Engine.SAT;
    for (int i = 0; i < alarms.size(); i++) {
      if (partial && outcomes.get(i) instanceof Outcome.Undecided) {
        continue;
      }
      var decided = (Outcome.Decided) outcomes.get(i);
      Verdict right = naive.verdict(alarms.get(i));
      String which = alarms.get(i).name() + " on " + engine;
      assertEquals(
          partial && right.fails() ? Verdict.TRACE_OR_NEVER : right, decided.verdict(), which);
      if (!partial || decided.worstDelay() != WorstDelay.None.NOT_COMPUTED) {
        assertEquals(naive.worstDelay(alarms.get(i)), decided.worstDelay(), which);
      }
      covered.add(partial ? List.of(engine, decided.verdict()) : decided.verdict());
    }
  }

  private static void assertSameSteps(NaiveSmv naive, Plant plant) {
    var interpreter = new Interpreter(plant);
    List<State> starts = interpreter.initialStates(Integer.MAX_VALUE);
    assertEquals(naive.starts(), shown(plant, starts));
    Map<String, Set<String>> graph = new TreeMap<>();
    Set<State> reached = new HashSet<>(starts);
    for (Deque<State> open = new ArrayDeque<>(starts); !open.isEmpty(); ) {
      State from = open.pop();
      List<State> next = interpreter.successors(from, Constraints.STEP, Integer.MAX_VALUE);
      graph.put(shown(plant, from), shown(plant, next));
      next.stream().filter(reached::add).forEach(open::add);
    }
    assertEquals(naive.graph(), graph);
  }

  private static Set<String> shown(Plant plant, List<State> states) {
    return states.stream().map(state -> shown(plant, state)).collect(Collectors.toSet());
  }

  private static String shown(Plant plant, State state) {
    Map<String, String> values = new TreeMap<>();
    for (int v = 0; v < plant.variables().size(); v++) {
      Variable variable = plant.variables().get(v);
      values.put(variable.name().toString(), variable.type().format(state.get(v)));
    }
    return values.toString();
  }
}

package org.fdistudio.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.engine.core.Claim;
import org.fdistudio.engine.core.Marked;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.core.Space;
import org.fdistudio.engine.core.Waits;
import org.fdistudio.engine.witness.RunCheck;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Delay;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Verdict;
import org.fdistudio.model.result.Witness;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Small plants are settled by the first methods, so the later ones are compared here directly. */
class FallbacksTest {
  private static final int SEEDS = 150;

  @ParameterizedTest
  @EnumSource(names = {"EXPLICIT", "SYMBOLIC"})
  void twinPlantAgreesWithBeliefs(Options.Engine engine) {
    Set<String> met = new TreeSet<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = RandomProblems.problem(seed);
      var portfolio = Sample.portfolio(problem, engine);
      try {
        portfolio.firedInRuns();
      } catch (InputException e) {
        continue;
      }
      for (Alarm alarm : problem.alarms()) {
        String where = "seed " + seed + ", " + alarm.name();
        met.add(alarm.kind() + " " + portfolio.run(runs -> compare(runs, alarm, where)));
      }
    }
    assertEquals(6, met.size(), "each pattern both holds and fails: " + met);
  }

  private static boolean compare(Runs runs, Alarm alarm, String where) {
    Expr known = Exprs.observed(Exprs.knows(alarm.tau()));
    try (Space exact = runs.space(alarm.condition(), alarm.tau(), known);
        Space plain = runs.space(alarm.condition(), alarm.tau())) {
      if (alarm.kind() == Alarm.Kind.EXACT) {
        Optional<Witness> pair = plain.criticalPair(0, alarm.delay().orElseThrow().count());
        boolean fails = exact.waits(1, 2).miss(Optional.of(Delay.steps(0))).isPresent();
        assertEquals(fails, pair.isPresent(), where);
        pair.ifPresent(witness -> new RunCheck(runs).witness(Claim.of(alarm), witness));
        return fails;
      }
      Waits twin = plain.untilUnrivalled(0, 1, OptionalInt.empty());
      boolean fails = exact.waits(0, 2).miss(alarm.delay()).isPresent();
      Optional<Marked> miss = twin.miss(alarm.delay());
      miss.ifPresent(wait -> new RunCheck(runs).run(wait.run()));
      if (alarm.kind() == Alarm.Kind.BOUND) {
        assertTrue(fails || miss.isEmpty(), where);
      } else {
        assertEquals(fails, miss.isPresent(), where);
        if (plain.find(0, false).isPresent()) {
          assertEquals(
              steps(exact.waits(0, 2).longest(Event.NONE)), steps(twin.longest(Event.NONE)), where);
        }
      }
      return fails;
    }
  }

  private static int steps(Marked wait) {
    return wait.run().loop().isPresent() ? -1 : wait.run().length() - wait.position();
  }

  @ParameterizedTest
  @EnumSource(names = {"EXPLICIT", "SYMBOLIC"})
  void longRegisterAgreesWithTwoShortOnes(Options.Engine engine) {
    Problem problem =
        Texts.of(
                """
                plant P { observable t  var n: 0..6 = any  on t do n := (n + 1) % 7 }
                """,
                """
                condition p = n == 1 or n == 2 or n == 5
                alarm Differs = ExactDel((previous[40] p) != (previous[20] previous[20] p), 0)
                alarm Occurs = ExactDel(previous[40] p, 0)
                """)
            .load();
    assertEquals(List.of(Verdict.VACUOUS, Verdict.NEVER), verdicts(problem, engine));
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "EXPLICIT"})
  void exactDelayOfRecurringFaultNeedsNoRegister(Options.Engine engine) {
    String plant =
        """
        synchronous plant P {
          observable quiet, click
          hidden rustle
          fault slip
          initial state A { on quiet  on rustle -> B  on slip -> C }
          state B { on %s -> A }
          state C { on click -> A }
        }
        """;
    String alarm = "alarm Slip = ExactDel(slip, 300)";
    assertEquals(
        List.of(Verdict.SYSTEM),
        verdicts(Texts.of(plant.formatted("quiet"), alarm).load(), engine));
    Problem confused = Texts.of(plant.formatted("click"), alarm).load();
    Witness witness =
        Sample.portfolio(confused, engine)
            .check(checker -> checker.refute(confused.alarms().get(0)))
            .orElseThrow();
    assertEquals(OptionalInt.of(witness.occurrence() + 300), witness.deadline());
    assertEquals(1, witness.rivals().size());
  }

  @ParameterizedTest
  @EnumSource(names = {"EXPLICIT", "SYMBOLIC"})
  void statesThatDifferOnlyAfterManyObservationsStayApart(Options.Engine engine) {
    String plant =
        """
        plant P {
          observable tick, bell
          var n: 0..100 = 0
          var odd: bool = false
          on tick when n < 100 do n := n + 1
          on bell when n == 100 do n := 0, odd := not odd
        }
        """;
    Problem problem = Texts.of(plant, "alarm Rang = ExactDel(bell and (odd or true), 0)").load();
    Diagnoser diagnoser = new Analysis(problem, Options.DEFAULT.withEngine(engine)).synthesize();
    assertEquals(102, diagnoser.states());
  }

  private static List<Verdict> verdicts(Problem problem, Options.Engine engine) {
    return new Analysis(problem, Options.DEFAULT.withEngine(engine))
        .check().stream().map(outcome -> ((Outcome.Decided) outcome).verdict()).toList();
  }
}

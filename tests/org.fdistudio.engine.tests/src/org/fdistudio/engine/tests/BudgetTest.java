package org.fdistudio.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BudgetTest {
  private final Budget budget = Budget.unlimited();

  private boolean spend(int units) {
    for (int i = 0; i < units; i++) {
      budget.spend(1);
    }
    return true;
  }

  @Test
  void attemptGivesUpAtItsOwnAllowance() {
    assertEquals(
        Optional.of(Optional.empty()),
        budget.attempt(100, () -> budget.attempt(10, () -> spend(50))));
    assertEquals(10, budget.spent());
    assertEquals(Optional.empty(), budget.attempt(10, () -> budget.attempt(100, () -> spend(50))));
    assertEquals(Optional.of(true), budget.attempt(Long.MAX_VALUE, () -> spend(50)));
  }

  @ParameterizedTest
  @EnumSource(names = "SAT", mode = EnumSource.Mode.EXCLUDE)
  void cancellingKeepsWhatWasDecided(Options.Engine engine) {
    Problem problem =
        Texts.of(
                "plant P { observable a  fault f  on a, f }",
                "alarm First = FiniteDel(a)  alarm Second = FiniteDel(f)")
            .load();
    var cancelled = new AtomicBoolean();
    Options options = Options.DEFAULT.withEngine(engine).watchedBy(cancelled::get, text -> {});
    List<Outcome> outcomes = new Analysis(problem, options).check(outcome -> cancelled.set(true));
    assertEquals(Verdict.SYSTEM, ((Outcome.Decided) outcomes.get(0)).verdict());
    assertEquals(LimitException.Kind.CANCELLED, ((Outcome.Undecided) outcomes.get(1)).limit());
  }

  @Test
  void autoTurnsToDecisionDiagramsWhereStatesCannotBeListed() {
    String bits =
        IntStream.range(0, 60)
            .mapToObj(i -> "instance b" + i + " = Bit ")
            .collect(Collectors.joining());
    String plant = "component Bit { hidden flip  var x: bool = false  on flip do x := not x }";
    Problem problem = Texts.of(plant + " plant P { " + bits + "}", "").load();
    assertEquals(
        BigInteger.ONE.shiftLeft(60), new Analysis(problem, Options.DEFAULT).stats().states());
  }
}

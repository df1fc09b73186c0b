package org.fdistudio.engine.verify;

import java.util.Optional;
import java.util.function.Function;
import org.fdistudio.engine.core.Given;
import org.fdistudio.engine.core.Thresholds;
import org.fdistudio.engine.strategy.Portfolio;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Expr;
import org.fdistudio.model.LimitException;

/**
 * Asks about a plant and a given diagnoser together. The diagnoser is listed as a table, which
 * takes all beliefs, or run as it is written, on an engine that can.
 */
final class Together {
  /** Which of the diagnoser's outputs an alarm's name stands for. */
  enum Output {
    RAISED,
    CLEARED
  }

  private final Portfolio portfolio;
  private final DiagnoserMachine machine;
  private boolean chosen;
  private Optional<DiagnoserTable> table = Optional.empty();

  Together(Portfolio portfolio, DiagnoserMachine machine) {
    this.portfolio = portfolio;
    this.machine = machine;
  }

  <T> T ask(Output output, Function<ModelChecker, T> question) {
    DiagnoserProgram program = machine.program();
    if (!chosen) {
      boolean small = program.transitions().size() <= Thresholds.SMALL_PROGRAM;
      table =
          portfolio.run(
              runs ->
                  small && runs.backend().runsPrograms()
                      ? Optional.empty()
                      : Optional.of(DiagnoserTable.of(machine, runs)));
      chosen = true;
    }
    DiagnoserMachine.Output holds = output == Output.RAISED ? machine::raises : machine::clears;
    Function<Alarm, Expr> condition =
        alarm ->
            output == Output.RAISED
                ? program.outputs().get(alarm.name()).raised()
                : program.outputs().get(alarm.name()).clear();
    Given given =
        table
            .map(listed -> listed.given(holds))
            .orElseGet(() -> new Given.Program(program, condition));
    return portfolio.run(
        runs -> {
          if (table.isEmpty() && !runs.backend().runsPrograms()) {
            throw new LimitException(
                LimitException.Kind.SIZE, "the diagnoser has too many beliefs to be listed");
          }
          return question.apply(
              new ModelChecker(runs.diagnosedBy(given), Optional.of(machine.alarms(holds))));
        });
  }
}

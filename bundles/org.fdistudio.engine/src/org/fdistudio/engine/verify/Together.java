package org.fdistudio.engine.verify;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.fdistudio.engine.core.Given;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.core.Thresholds;
import org.fdistudio.engine.recovery.ClosedLoop;
import org.fdistudio.engine.strategy.Portfolio;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Expr;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Safety;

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
    return ask(output, UnaryOperator.identity(), question);
  }

  /** Asks about some of the runs, such as those of a closed loop. */
  <T> T ask(Output output, UnaryOperator<Runs> some, Function<ModelChecker, T> question) {
    UnaryOperator<Runs> naming = naming(output);
    Optional<ModelChecker.Alarms> alarms = Optional.of(machine.alarms(holds(output)));
    return portfolio.run(
        runs -> question.apply(new ModelChecker(some.apply(naming.apply(runs)), alarms)));
  }

  /** Returns the loop in which some rules read the diagnoser's alarms. */
  ClosedLoop closing(List<Safety.Rule> rules) {
    return ClosedLoop.given(
        machine.observer(),
        rules,
        naming(Output.RAISED),
        run ->
            machine.along(run).stream()
                .<Predicate<Alarm>>map(state -> alarm -> machine.raises(state, alarm))
                .toList());
  }

  private DiagnoserMachine.Output holds(Output output) {
    return output == Output.RAISED ? machine::raises : machine::clears;
  }

  /** Returns what makes an alarm's name in some runs mean an output of the diagnoser. */
  private UnaryOperator<Runs> naming(Output output) {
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
    Function<Alarm, Expr> condition =
        alarm ->
            output == Output.RAISED
                ? program.outputs().get(alarm.name()).raised()
                : program.outputs().get(alarm.name()).clear();
    Given given =
        table
            .map(listed -> listed.given(holds(output)))
            .orElseGet(() -> new Given.Program(program, condition));
    return runs -> {
      if (table.isEmpty() && !runs.backend().runsPrograms()) {
        throw new LimitException(
            LimitException.Kind.SIZE, "the diagnoser has too many beliefs to be listed");
      }
      return runs.diagnosedBy(given);
    };
  }
}

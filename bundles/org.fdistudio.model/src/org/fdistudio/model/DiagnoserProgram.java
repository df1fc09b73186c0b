package org.fdistudio.model;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * A diagnoser as a {@code .plant} file gives it, bound to the problem that it is verified against.
 * Its expressions read its own variables and {@link Expr.Reading}s. A transition's event is one of
 * the plant's, or {@link Event#NONE} for {@code _}.
 *
 * @param stateVariable the variable whose literals are its states; -1 if it has none
 * @param otherwise for an observation that no transition takes, the state to enter, or {@link
 *     Transition#NO_STATE} to stay
 * @param outputs one for each alarm of the problem, by {@link Alarm#name}
 * @param monitors its limit checks, as they were declared. They only describe: what they do is
 *     already among the variables and the transitions
 */
public record DiagnoserProgram(
    String name,
    List<Variable> variables,
    int stateVariable,
    List<Integer> initialStates,
    List<Transition> transitions,
    OptionalInt otherwise,
    Map<String, Output> outputs,
    List<LimitCheck> monitors,
    Source source) {
  /** Makes a diagnoser with no monitor. */
  public DiagnoserProgram(
      String name,
      List<Variable> variables,
      int stateVariable,
      List<Integer> initialStates,
      List<Transition> transitions,
      OptionalInt otherwise,
      Map<String, Output> outputs,
      Source source) {
    this(
        name,
        variables,
        stateVariable,
        initialStates,
        transitions,
        otherwise,
        outputs,
        List.of(),
        source);
  }

  /**
   * A {@code monitor} line.
   *
   * @param conditionText the condition as its author wrote it, on one line
   * @param repetitions at how many observations in a row the condition must hold, and of which
   *     event
   * @param tripped true while the monitor's name is, over the diagnoser's variables
   */
  public record LimitCheck(
      String name,
      Expr condition,
      String conditionText,
      Delay repetitions,
      boolean latched,
      Expr tripped,
      Source source) {}

  /** When an alarm is raised, and when it is cleared: false if the file does not say. */
  public record Output(Expr raised, Expr clear, Source source) {}
}

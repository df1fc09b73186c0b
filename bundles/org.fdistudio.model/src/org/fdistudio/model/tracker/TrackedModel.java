package org.fdistudio.model.tracker;

import java.util.List;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Name;
import org.fdistudio.model.Type;
import org.fdistudio.model.Update;

/**
 * A plant with its assumptions and the testers of its alarms, as one machine with no temporal
 * operator. A step takes a move of the plant, and then assigns the registers in their order, each
 * from the values that all variables have at that moment.
 *
 * @param variables those of the plant, and then one for each register
 * @param allowed holds after each step, and at position 0
 * @param taus each alarm's τ, which reads the variables alone
 */
public record TrackedModel(
    List<Cell> variables,
    List<Move> moves,
    List<Register> registers,
    Expr allowed,
    List<Expr> taus) {

  /** The index of the step's event, or {@link Event#NONE}. */
  public static final Expr.Var EVENT = new Expr.Var(-1);

  /** Whether the step yields an observation. */
  public static final Expr.Var SEEN = new Expr.Var(-2);

  /** In place of the index of a variable or a sensor. */
  public static final int NONE = -1;

  /**
   * A variable.
   *
   * @param kept false if it has no bearing on what is seen, allowed or asked. No move then writes
   *     it
   * @param sensor a sensor that reads just this variable, or {@link #NONE}
   */
  public record Cell(Name name, Type type, boolean kept, int sensor) {
    /** Tells whether its value is a reading. */
    public boolean isShown() {
      return sensor != NONE;
    }
  }

  /**
   * The steps with an event, or with {@link Event#NONE} the self-loop of a deadlock.
   *
   * @param permit false where another event is urgent, or a budget of faults is used up
   * @param offers a step takes one option of each
   */
  public record Move(int event, Expr permit, List<Offer> offers) {}

  /**
   * What one instance can do for an event.
   *
   * @param key the variable whose value picks the options, or {@link #NONE}, whose value is 0
   * @param options ascending by that value
   */
  public record Offer(int key, List<Option> options) {}

  /** A transition. Its guard and its updates read the state before the step. */
  public record Option(int from, Expr guard, List<Update> updates) {}

  /**
   * A variable of a tester.
   *
   * @param before its value before position 0
   * @param condition must hold just before it is assigned; that of a guess, only after position 0
   * @param next its new value, which for a guess is {@link #guess}
   */
  public record Register(int variable, int before, Expr condition, Expr next) {
    /** Tells whether a step can give it any value that meets the condition. */
    public boolean isGuess() {
      return next.equals(guess(variable));
    }
  }

  /** Returns the value that a step guesses for a register. */
  public static Expr.Var guess(int variable) {
    return new Expr.Var(-3 - variable);
  }

  /** Returns the register that a {@link #guess} is for, given the index of the guess. */
  public static int guessed(int index) {
    return -3 - index;
  }
}

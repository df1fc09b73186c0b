package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.TRUE;

import java.util.function.IntUnaryOperator;
import org.fdistudio.engine.bdd.Numbers;

/**
 * A gate as diagrams: its value as a condition, and how its own bits start and change. This class
 * itself has no bits, so its value is a function of the label, the state and the gates before it.
 */
class Tester {
  final int[] value;

  Tester(int[] value) {
    this.value = value;
  }

  Tester(int condition) {
    this(Numbers.truth(condition));
  }

  /**
   * Returns the states that it may start in, given what turns a condition into its states there.
   */
  int start(IntUnaryOperator now) {
    return TRUE;
  }

  /** Adds its own bits to the last stage of a move, which has those of the gates before it. */
  Relation follow(Move move) {
    return move.lastStage();
  }

  /** Returns the levels of its bits that no loop of a run changes. */
  int[] lasting() {
    return new int[0];
  }

  /** Returns the condition that holds for ever again where it has guessed right. */
  int fair() {
    return TRUE;
  }
}

package org.fdistudio.engine.core;

import java.util.BitSet;
import java.util.List;
import org.fdistudio.model.Delay;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Expr;
import org.fdistudio.model.run.Observer;

/**
 * One tester of a {@link Circuit}. It has a value at each position of a run: a boolean, unless it
 * says otherwise. Its operands are signals over the plant's state and the gates before it.
 *
 * <p>A gate that looks ahead guesses, and rules out the runs on which it guessed wrong, by a
 * fairness condition of its own where the proof may be put off for ever.
 */
public sealed interface Gate {
  /** Returns the signals that it reads. Each is evaluated at every position. */
  default List<Expr> operands() {
    return List.of();
  }

  /** True just after an event. */
  record Fired(int event) implements Gate {}

  /** True where the plant can fire an event, after {@code urgent} and before assumptions. */
  record Offers(int event) implements Gate {}

  /** True where the plant has no step. */
  record Deadlocked() implements Gate {}

  /** True at the observation points of an observer, which need not be the circuit's. */
  record Observed(Observer observer) implements Gate {}

  /** {@code previous[steps] p}, for one step or more. */
  record Previous(int steps, Expr p) implements Gate {
    @Override
    public List<Expr> operands() {
      return List.of(p);
    }
  }

  /** {@code p since q}. */
  record Since(Expr p, Expr q) implements Gate {
    @Override
    public List<Expr> operands() {
      return List.of(p, q);
    }
  }

  /** {@code once[<=bound] p}. */
  record OnceWithin(Delay bound, Expr p) implements Gate {
    @Override
    public List<Expr> operands() {
      return List.of(p);
    }
  }

  /** {@code next p}. */
  record Next(Expr p) implements Gate {
    @Override
    public List<Expr> operands() {
      return List.of(p);
    }
  }

  /** {@code p until q}. */
  record Until(Expr p, Expr q) implements Gate {
    @Override
    public List<Expr> operands() {
      return List.of(p, q);
    }
  }

  /** {@code eventually[<=bound] p}. */
  record EventuallyWithin(Delay bound, Expr p) implements Gate {
    @Override
    public List<Expr> operands() {
      return List.of(p);
    }
  }

  /**
   * The state, an integer, of an automaton that starts in state 0 and has read the observations up
   * to this position. An observation for which it has no edge rules the run out.
   */
  record Tracks(Automaton automaton) implements Gate {}

  /**
   * Like {@link Tracks}, but it rules no run out. An observation for which it has no edge, or at
   * which a signal is false, leads for good to a state after the automaton's last.
   */
  record Listens(Automaton automaton, Expr on) implements Gate {
    @Override
    public List<Expr> operands() {
      return List.of(on);
    }
  }

  /**
   * A number from 0 to {@code most}, which is 0 before position 0. The gates up to the one that
   * {@link Assigns} it read it as it was at the position before.
   */
  record Register(String name, int most) implements Gate {}

  /** Gives the {@link Register} with an index its value at this position. It has none itself. */
  record Assigns(int gate, Expr value) implements Gate {
    @Override
    public List<Expr> operands() {
      return List.of(value);
    }
  }

  /**
   * Some variables of a deterministic diagnoser that has read the observations up to this position.
   * They depend on no others. It has no value of its own, and only an engine that {@linkplain
   * Backend#runsPrograms can} gets it.
   */
  record Follows(DiagnoserProgram program, BitSet variables) implements Gate {}

  /** True where a condition holds of the variables of the {@link Follows} gate with an index. */
  record Says(int gate, Expr condition) implements Gate {}

  /** True where the automaton of the gate with an index is in one of some states. */
  record Among(int gate, BitSet states) implements Gate {}
}

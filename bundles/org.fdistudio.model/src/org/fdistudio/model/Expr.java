package org.fdistudio.model;

import java.util.Optional;

/**
 * A well-typed expression or formula. Every value is an integer, as in {@link Type}.
 *
 * <p>Expressions share subexpressions through {@link Ref} alone, so a walk that remembers each
 * {@link Definition} takes linear time.
 */
public sealed interface Expr {
  /** The constant true. */
  Expr TRUE = new Truth(true);

  /** The constant false. */
  Expr FALSE = new Truth(false);

  /** True at an observation point; written {@code observed true}. */
  Expr OBSERVATION_POINT = new Unary(UnaryOp.OBSERVED, TRUE);

  /** A boolean constant. */
  record Truth(boolean value) implements Expr {}

  /** An integer constant. */
  record Int(long value) implements Expr {}

  /** A literal of an enumeration. */
  record Literal(Type.Enumeration type, int value) implements Expr {}

  /** A variable of the plant, or in a {@link DiagnoserProgram} one of its own. */
  record Var(int index) implements Expr {}

  /** In a relation, the value of a variable of the plant after the step. */
  record Next(int variable) implements Expr {}

  /** True while an instance's state variable has a value. */
  record InState(int variable, int state) implements Expr {}

  /** In a {@link DiagnoserProgram}, the new value of one of {@link View#sensors}. */
  record Reading(int sensor) implements Expr {}

  /** The use of a constant, def, sensor, parameter or condition. */
  record Ref(Definition definition) implements Expr {}

  /** True at the position just after an event. */
  record Fired(int event) implements Expr {}

  /** True where the plant has no step. */
  record Deadlocked() implements Expr {}

  /** An alarm's name in a property. */
  record Raised(Alarm alarm) implements Expr {}

  /** An operator with one operand and no bound. */
  record Unary(UnaryOp op, Expr operand) implements Expr {}

  /** An operator with two operands. */
  record Binary(BinaryOp op, Expr left, Expr right) implements Expr {}

  /** A division or a remainder, which knows its place because it can fail. */
  record Division(boolean remainder, Expr left, Expr right, Source source) implements Expr {}

  /**
   * A value, and an error wherever it is evaluated while a condition is false.
   *
   * @param error in its message, {@link #VALUE} stands for the value
   */
  record Checked(Expr condition, Expr value, Diagnostic error) implements Expr {
    /** Marks the place of the value in a message. */
    public static final String VALUE = "{value}";
  }

  /** A choice, of which only the branch taken is evaluated. */
  record If(Expr condition, Expr then, Expr otherwise) implements Expr {}

  /** {@code previous[steps]}, or with {@code future} set, {@code next[steps]}. */
  record Shift(boolean future, int steps, Expr operand) implements Expr {}

  /** An operator over a stretch of the past or the future, which without a bound is all of it. */
  record Span(SpanOp op, Optional<Delay> bound, Expr operand) implements Expr {}

  /** The operators of {@link Unary}. */
  enum UnaryOp {
    NOT,
    NEGATE,
    ABS,
    RISES,
    OBSERVED,
    KNOWS
  }

  /** The operators of {@link Binary}. {@code <=>} is {@code EQ}. */
  enum BinaryOp {
    IMPLIES,
    OR,
    AND,
    SINCE,
    UNTIL,
    EQ,
    NE,
    LT,
    LE,
    GT,
    GE,
    ADD,
    SUBTRACT,
    MULTIPLY,
    MIN,
    MAX
  }

  /** The operators of {@link Span}. */
  enum SpanOp {
    ONCE,
    HISTORICALLY,
    EVENTUALLY,
    ALWAYS;

    /** Tells whether the operator looks ahead. */
    public boolean future() {
      return this == EVENTUALLY || this == ALWAYS;
    }

    /** Tells whether the operand must hold at every position, and not just at one. */
    public boolean universal() {
      return this == HISTORICALLY || this == ALWAYS;
    }
  }
}

package org.fdistudio.model;

/** A function of every kind of expression, so that a new kind cannot be forgotten. */
interface ExprVisitor<R> {
  /** Passes an expression to the method for its kind. */
  default R visit(Expr expr) {
    if (expr instanceof Expr.Ref e) {
      return reference(e.definition());
    } else if (expr instanceof Expr.Unary e) {
      return unary(e);
    } else if (expr instanceof Expr.Binary e) {
      return binary(e);
    } else if (expr instanceof Expr.Division e) {
      return division(e);
    } else if (expr instanceof Expr.Checked e) {
      return checked(e);
    } else if (expr instanceof Expr.If e) {
      return choice(e);
    } else if (expr instanceof Expr.Shift e) {
      return shift(e);
    } else if (expr instanceof Expr.Span e) {
      return span(e);
    }
    return leaf(expr);
  }

  private R leaf(Expr expr) {
    if (expr instanceof Expr.Truth e) {
      return constant(e, e.value() ? 1 : 0);
    } else if (expr instanceof Expr.Int e) {
      return constant(e, e.value());
    } else if (expr instanceof Expr.Literal e) {
      return constant(e, e.value());
    } else if (expr instanceof Expr.Var
        || expr instanceof Expr.Next
        || expr instanceof Expr.Reading) {
      return variable(expr);
    } else if (expr instanceof Expr.InState
        || expr instanceof Expr.Fired
        || expr instanceof Expr.Deadlocked
        || expr instanceof Expr.Raised) {
      return proposition(expr);
    }
    throw new IllegalArgumentException("an unknown kind of expression: " + expr);
  }

  R constant(Expr constant, long value);

  /** Takes a variable, its next value or a reading. */
  R variable(Expr variable);

  /** Takes a state's name, an event, {@code deadlocked} or an alarm. */
  R proposition(Expr proposition);

  R reference(Definition definition);

  R unary(Expr.Unary unary);

  R binary(Expr.Binary binary);

  R division(Expr.Division division);

  R checked(Expr.Checked checked);

  R choice(Expr.If choice);

  R shift(Expr.Shift shift);

  R span(Expr.Span span);
}

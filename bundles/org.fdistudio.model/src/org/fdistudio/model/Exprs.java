package org.fdistudio.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.fdistudio.model.Expr.BinaryOp;
import org.fdistudio.model.Expr.SpanOp;
import org.fdistudio.model.Expr.UnaryOp;

/** Builds, walks and rewrites expressions. */
public final class Exprs {
  private static final Operands OPERANDS = new Operands();

  private Exprs() {}

  /** Returns the constant of a type that is stored as a value. */
  public static Expr constant(Type type, int value) {
    if (type instanceof Type.Enumeration enumeration) {
      return new Expr.Literal(enumeration, value);
    }
    return type instanceof Type.Bool ? new Expr.Truth(value != 0) : new Expr.Int(value);
  }

  /** Returns {@code not p}. */
  public static Expr not(Expr p) {
    return new Expr.Unary(UnaryOp.NOT, p);
  }

  /** Returns {@code p and q}. */
  public static Expr and(Expr p, Expr q) {
    return new Expr.Binary(BinaryOp.AND, p, q);
  }

  /** Returns {@code p or q}. */
  public static Expr or(Expr p, Expr q) {
    return new Expr.Binary(BinaryOp.OR, p, q);
  }

  /** Returns {@code p => q}. */
  public static Expr implies(Expr p, Expr q) {
    return new Expr.Binary(BinaryOp.IMPLIES, p, q);
  }

  /** Returns the conjunction, as a balanced tree that is evaluated from left to right. */
  public static Expr all(List<Expr> parts) {
    return parts.isEmpty() ? Expr.TRUE : balanced(BinaryOp.AND, parts);
  }

  /** Returns the disjunction, as a balanced tree that is evaluated from left to right. */
  public static Expr any(List<Expr> parts) {
    return parts.isEmpty() ? Expr.FALSE : balanced(BinaryOp.OR, parts);
  }

  /** Joins one or more operands by an associative operator, in a tree of logarithmic depth. */
  public static Expr balanced(BinaryOp op, List<Expr> parts) {
    int half = parts.size() / 2;
    return half == 0
        ? parts.get(0)
        : new Expr.Binary(
            op,
            balanced(op, parts.subList(0, half)),
            balanced(op, parts.subList(half, parts.size())));
  }

  /** Returns {@code once p}. */
  public static Expr once(Expr p) {
    return new Expr.Span(SpanOp.ONCE, Optional.empty(), p);
  }

  /** Returns {@code always p}. */
  public static Expr always(Expr p) {
    return new Expr.Span(SpanOp.ALWAYS, Optional.empty(), p);
  }

  /** Returns {@code eventually p}. */
  public static Expr eventually(Expr p) {
    return new Expr.Span(SpanOp.EVENTUALLY, Optional.empty(), p);
  }

  /** Returns {@code observed p}. */
  public static Expr observed(Expr p) {
    return new Expr.Unary(UnaryOp.OBSERVED, p);
  }

  /** Returns {@code knows p}. */
  public static Expr knows(Expr p) {
    return new Expr.Unary(UnaryOp.KNOWS, p);
  }

  /** Returns what an expression stands for, past any names. */
  public static Expr resolve(Expr expr) {
    Expr resolved = expr;
    while (resolved instanceof Expr.Ref ref) {
      resolved = ref.definition().body();
    }
    return resolved;
  }

  /** Returns the operands from left to right; that of a {@link Expr.Ref} is its body. */
  public static List<Expr> operands(Expr expr) {
    return OPERANDS.visit(expr);
  }

  /** Visits every subexpression, parents first, and the body of each definition once. */
  public static void visit(Expr expr, Consumer<Expr> visitor) {
    Set<Definition> seen = new HashSet<>();
    Deque<Expr> pending = new ArrayDeque<>(List.of(expr));
    while (!pending.isEmpty()) {
      Expr next = pending.pop();
      visitor.accept(next);
      if (!(next instanceof Expr.Ref ref) || seen.add(ref.definition())) {
        List<Expr> operands = operands(next);
        for (int i = operands.size() - 1; i >= 0; i--) {
          pending.push(operands.get(i));
        }
      }
    }
  }

  /** Tells whether some subexpression passes a test. */
  public static boolean contains(Expr expr, Predicate<Expr> test) {
    boolean[] found = {false};
    visit(expr, part -> found[0] |= test.test(part));
    return found[0];
  }

  /** Tells whether this very operator looks ahead. */
  public static boolean isFuture(Expr expr) {
    return (expr instanceof Expr.Shift shift && shift.future())
        || (expr instanceof Expr.Span span && span.op().future())
        || (expr instanceof Expr.Binary binary && binary.op() == BinaryOp.UNTIL);
  }

  /** Tells whether this very operator needs more than the plant's current state. */
  public static boolean isTemporal(Expr expr) {
    if (expr instanceof Expr.Unary e) {
      return e.op() == UnaryOp.RISES || e.op() == UnaryOp.OBSERVED || e.op() == UnaryOp.KNOWS;
    } else if (expr instanceof Expr.Binary e) {
      return e.op() == BinaryOp.SINCE || e.op() == BinaryOp.UNTIL;
    }
    return expr instanceof Expr.Shift
        || expr instanceof Expr.Span
        || expr instanceof Expr.Fired
        || expr instanceof Expr.Raised;
  }

  /** Rebuilds an expression from its leaves up, passing each rebuilt part through a rule. */
  public static Expr rewrite(Expr expr, UnaryOperator<Expr> rule) {
    return rewrite(expr, rule, new HashMap<>());
  }

  private static Expr rewrite(Expr expr, UnaryOperator<Expr> rule, Map<Definition, Expr> done) {
    if (expr instanceof Expr.Ref ref && done.containsKey(ref.definition())) {
      return done.get(ref.definition());
    }
    List<Expr> before = operands(expr);
    List<Expr> after = new ArrayList<>();
    before.forEach(operand -> after.add(rewrite(operand, rule, done)));
    Expr result = rule.apply(after.equals(before) ? expr : withOperands(expr, after));
    if (expr instanceof Expr.Ref ref) {
      done.put(ref.definition(), result);
    }
    return result;
  }

  /** Returns the same operator on other operands, given as by {@link #operands}. */
  public static Expr withOperands(Expr expr, List<Expr> parts) {
    if (expr instanceof Expr.Ref e) {
      Definition old = e.definition();
      return new Expr.Ref(new Definition(old.kind(), old.name(), parts.get(0), old.source()));
    } else if (expr instanceof Expr.Unary e) {
      return new Expr.Unary(e.op(), parts.get(0));
    } else if (expr instanceof Expr.Binary e) {
      return new Expr.Binary(e.op(), parts.get(0), parts.get(1));
    } else if (expr instanceof Expr.Division e) {
      return new Expr.Division(e.remainder(), parts.get(0), parts.get(1), e.source());
    } else if (expr instanceof Expr.Checked e) {
      return new Expr.Checked(parts.get(0), parts.get(1), e.error());
    } else if (expr instanceof Expr.If) {
      return new Expr.If(parts.get(0), parts.get(1), parts.get(2));
    } else if (expr instanceof Expr.Shift e) {
      return new Expr.Shift(e.future(), e.steps(), parts.get(0));
    } else if (expr instanceof Expr.Span e) {
      return new Expr.Span(e.op(), e.bound(), parts.get(0));
    } else if (!parts.isEmpty()) {
      throw new IllegalArgumentException("no operands can be put into " + expr);
    }
    return expr;
  }

  private static final class Operands implements ExprVisitor<List<Expr>> {
    @Override
    public List<Expr> constant(Expr e, long value) {
      return List.of();
    }

    @Override
    public List<Expr> variable(Expr e) {
      return List.of();
    }

    @Override
    public List<Expr> proposition(Expr e) {
      return List.of();
    }

    @Override
    public List<Expr> reference(Definition definition) {
      return List.of(definition.body());
    }

    @Override
    public List<Expr> unary(Expr.Unary e) {
      return List.of(e.operand());
    }

    @Override
    public List<Expr> binary(Expr.Binary e) {
      return List.of(e.left(), e.right());
    }

    @Override
    public List<Expr> division(Expr.Division e) {
      return List.of(e.left(), e.right());
    }

    @Override
    public List<Expr> checked(Expr.Checked e) {
      return List.of(e.condition(), e.value());
    }

    @Override
    public List<Expr> choice(Expr.If e) {
      return List.of(e.condition(), e.then(), e.otherwise());
    }

    @Override
    public List<Expr> shift(Expr.Shift e) {
      return List.of(e.operand());
    }

    @Override
    public List<Expr> span(Expr.Span e) {
      return List.of(e.operand());
    }
  }
}

package org.fdistudio.model.system;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fdistudio.model.Arithmetic;
import org.fdistudio.model.Definition;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Expr.BinaryOp;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Intervals;
import org.fdistudio.model.Variable;

/**
 * Evaluates formulas where each value is only known to lie in a range. The result is a range that
 * holds every outcome, and is one value once all that is read is. A <i>slot</i> is a variable's
 * index, or for its next value that plus the number of variables.
 */
final class Ranges {
  /** A compiled expression, with its range as it was last evaluated. */
  abstract static class Node {
    long min;
    long max;

    abstract void evaluate();

    final void set(long least, long most) {
      min = least;
      max = most;
    }
  }

  private record Shared(Node node, BitSet slots) {}

  final int[] mins;
  final int[] maxs;

  private final int count;
  private final Intervals intervals;
  private final List<Map<Definition, Shared>> definitions =
      List.of(new HashMap<>(), new HashMap<>());
  private long version = 1;
  private long work;

  Ranges(List<Variable> variables) {
    count = variables.size();
    mins = new int[2 * count];
    maxs = new int[2 * count];
    intervals = Intervals.over(variables);
  }

  void set(int slot, int min, int max) {
    mins[slot] = min;
    maxs[slot] = max;
    version++;
  }

  /** Returns the operators evaluated since the last call. */
  long takeWork() {
    long done = work;
    work = 0;
    return done;
  }

  /**
   * Compiles an expression, and adds the slots that it reads to a set.
   *
   * @param later whether all of it is read after the step
   */
  Node compile(Expr expr, boolean later, BitSet slots) {
    List<Expr> operands = Exprs.operands(expr);
    if (operands.isEmpty()) {
      return leaf(expr, later, slots);
    } else if (expr instanceof Expr.Ref ref) {
      return definition(ref.definition(), later, slots);
    } else if (expr instanceof Expr.Checked checked) {
      return compile(checked.value(), later, slots);
    }
    var own = new BitSet();
    Node[] parts = operands.stream().map(part -> compile(part, later, own)).toArray(Node[]::new);
    slots.or(own);
    if (isWide(expr) || operands.stream().anyMatch(this::isWide)) {
      return new Wide(expr, later, own.stream().toArray());
    } else if (expr instanceof Expr.Unary unary) {
      return new Unary(unary.op(), parts[0]);
    } else if (expr instanceof Expr.Binary binary) {
      return new Binary(binary.op(), parts[0], parts[1]);
    }
    return expr instanceof Expr.Division division
        ? new Division(division.remainder(), parts[0], parts[1], intervals.of(expr))
        : new Choice(parts[0], parts[1], parts[2]);
  }

  private boolean isWide(Expr expr) {
    return intervals.of(expr).signedBits() >= Long.SIZE;
  }

  private Node leaf(Expr expr, boolean later, BitSet slots) {
    if (expr instanceof Expr.InState in) {
      Node state = leaf(new Expr.Var(in.variable()), later, slots);
      return new Binary(BinaryOp.EQ, state, new Constant(in.state()));
    } else if (expr instanceof Expr.Var || expr instanceof Expr.Next) {
      int slot =
          expr instanceof Expr.Next next
              ? count + next.variable()
              : (later ? count : 0) + ((Expr.Var) expr).index();
      slots.set(slot);
      return new Slot(slot);
    }
    return new Constant(Arithmetic.over(variable -> 0).value(expr).longValueExact());
  }

  private Node definition(Definition definition, boolean later, BitSet slots) {
    Map<Definition, Shared> known = definitions.get(later ? 1 : 0);
    Shared shared = known.get(definition);
    if (shared == null) {
      var own = new BitSet();
      shared = new Shared(new Remembered(compile(definition.body(), later, own)), own);
      known.put(definition, shared);
    }
    slots.or(shared.slots);
    return shared.node;
  }

  private static final class Constant extends Node {
    Constant(long value) {
      set(value, value);
    }

    @Override
    void evaluate() {}
  }

  private final class Slot extends Node {
    private final int slot;

    Slot(int slot) {
      this.slot = slot;
    }

    @Override
    void evaluate() {
      set(mins[slot], maxs[slot]);
    }
  }

  private final class Remembered extends Node {
    private final Node body;
    private long valid;

    Remembered(Node body) {
      this.body = body;
    }

    @Override
    void evaluate() {
      if (valid != version) {
        body.evaluate();
        set(body.min, body.max);
        valid = version;
      }
    }
  }

  /** An operator whose numbers may not fit in a long waits until all that it reads is known. */
  private final class Wide extends Node {
    private final Expr expr;
    private final int shift;
    private final int[] slots;
    private final Intervals.Interval range;

    Wide(Expr expr, boolean later, int[] slots) {
      this.expr = expr;
      this.shift = later ? count : 0;
      this.slots = slots;
      range = intervals.of(expr);
    }

    @Override
    void evaluate() {
      work += 100;
      set(range.min().longValue(), range.max().longValue());
      for (int slot : slots) {
        if (mins[slot] != maxs[slot]) {
          return;
        }
      }
      try {
        BigInteger value = Arithmetic.over(v -> mins[shift + v], v -> mins[count + v]).value(expr);
        set(value.longValue(), value.longValue());
      } catch (InputException anyValueWillDo) {
        max = min;
      }
    }
  }

  private final class Unary extends Node {
    private final Expr.UnaryOp op;
    private final Node a;

    Unary(Expr.UnaryOp op, Node a) {
      this.op = op;
      this.a = a;
    }

    @Override
    void evaluate() {
      work++;
      a.evaluate();
      switch (op) {
        case NOT -> set(1 - a.max, 1 - a.min);
        case NEGATE -> set(-a.max, -a.min);
        case ABS -> set(Math.max(0, Math.max(a.min, -a.max)), Math.max(a.max, -a.min));
        default -> throw new IllegalArgumentException("not arithmetic: " + op);
      }
    }
  }

  private final class Binary extends Node {
    private final BinaryOp op;
    private final Node a;
    private final Node b;

    Binary(BinaryOp op, Node a, Node b) {
      this.op = op;
      this.a = a;
      this.b = b;
    }

    @Override
    void evaluate() {
      work++;
      a.evaluate();
      if (op == BinaryOp.AND && a.max == 0) {
        set(0, 0);
      } else if ((op == BinaryOp.OR && a.min == 1) || (op == BinaryOp.IMPLIES && a.max == 0)) {
        set(1, 1);
      } else {
        b.evaluate();
        combine();
      }
    }

    private void combine() {
      switch (op) {
        case AND, MIN -> set(Math.min(a.min, b.min), Math.min(a.max, b.max));
        case OR, MAX -> set(Math.max(a.min, b.min), Math.max(a.max, b.max));
        case IMPLIES -> set(Math.max(1 - a.max, b.min), Math.max(1 - a.min, b.max));
        case EQ -> truth(surelyEqual(), mayBeEqual());
        case NE -> truth(!mayBeEqual(), !surelyEqual());
        case LT -> truth(a.max < b.min, a.min < b.max);
        case LE -> truth(a.max <= b.min, a.min <= b.max);
        case GT -> truth(a.min > b.max, a.max > b.min);
        case GE -> truth(a.min >= b.max, a.max >= b.min);
        case ADD -> set(a.min + b.min, a.max + b.max);
        case SUBTRACT -> set(a.min - b.max, a.max - b.min);
        case MULTIPLY -> around(a.min * b.min, a.min * b.max, a.max * b.min, a.max * b.max);
        default -> throw new IllegalArgumentException("not arithmetic: " + op);
      }
    }

    private boolean surelyEqual() {
      return a.min == b.max && a.max == b.min;
    }

    private boolean mayBeEqual() {
      return a.min <= b.max && b.min <= a.max;
    }

    private void truth(boolean surely, boolean possibly) {
      set(surely ? 1 : 0, possibly ? 1 : 0);
    }

    private void around(long w, long x, long y, long z) {
      set(Math.min(Math.min(w, x), Math.min(y, z)), Math.max(Math.max(w, x), Math.max(y, z)));
    }
  }

  private final class Division extends Node {
    private final boolean remainder;
    private final Node a;
    private final Node b;
    private final long least;
    private final long most;

    Division(boolean remainder, Node a, Node b, Intervals.Interval range) {
      this.remainder = remainder;
      this.a = a;
      this.b = b;
      least = range.min().longValue();
      most = range.max().longValue();
    }

    @Override
    void evaluate() {
      work += 4;
      a.evaluate();
      b.evaluate();
      if (b.min != b.max) {
        set(least, most);
      } else if (b.min == 0) {
        set(least, least);
      } else {
        long first = Math.floorDiv(a.min, b.min);
        long last = Math.floorDiv(a.max, b.min);
        if (!remainder) {
          set(Math.min(first, last), Math.max(first, last));
        } else if (first == last) {
          set(Math.floorMod(a.min, b.min), Math.floorMod(a.max, b.min));
        } else {
          set(least, most);
        }
      }
    }
  }

  private final class Choice extends Node {
    private final Node condition;
    private final Node then;
    private final Node otherwise;

    Choice(Node condition, Node then, Node otherwise) {
      this.condition = condition;
      this.then = then;
      this.otherwise = otherwise;
    }

    @Override
    void evaluate() {
      work++;
      condition.evaluate();
      Node first = condition.max == 1 ? then : otherwise;
      first.evaluate();
      set(first.min, first.max);
      if (condition.min != condition.max) {
        otherwise.evaluate();
        set(Math.min(min, otherwise.min), Math.max(max, otherwise.max));
      }
    }
  }
}

package org.fdistudio.engine.explicit;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fdistudio.model.Arithmetic;
import org.fdistudio.model.Definition;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Intervals;
import org.fdistudio.model.Type;

/** Compiles expressions to closures over one array of values, which its owner fills in. */
final class ExprCompiler {
  /** A compiled expression. A division by zero is an {@link InputException}. */
  @FunctionalInterface
  interface Code {
    long value();

    default boolean holds() {
      return value() != 0;
    }
  }

  private final int[] values;
  private final Intervals intervals;
  private final Map<Definition, Code> definitions = new HashMap<>();
  private final BitSet read = new BitSet();
  private long version = 1;
  private int size;

  ExprCompiler(List<Type> types) {
    values = new int[types.size()];
    intervals = new Intervals(leaf -> types.get(((Expr.Var) leaf).index()));
  }

  /** Returns the array; after a change to it, call {@link #changed}. */
  int[] values() {
    return values;
  }

  void changed() {
    version++;
  }

  /** Returns the variables that the code compiled so far reads. */
  BitSet read() {
    return read;
  }

  /** Returns the operators compiled so far, as a measure of the work of evaluating them. */
  int size() {
    return size;
  }

  Code compile(Expr expr) {
    size++;
    List<Expr> operands = Exprs.operands(expr);
    if (operands.isEmpty()) {
      return leaf(expr);
    } else if (expr instanceof Expr.Ref ref) {
      return definition(ref.definition());
    }
    List<Code> parts = operands.stream().map(this::compile).toList();
    if (isWide(expr) || operands.stream().anyMatch(this::isWide)) {
      return () -> plainly(expr);
    }
    Code a = parts.get(0);
    if (expr instanceof Expr.Unary unary) {
      return unary(unary.op(), a);
    }
    Code b = parts.get(1);
    if (expr instanceof Expr.Binary binary) {
      return binary(binary.op(), a, b);
    } else if (expr instanceof Expr.Division division) {
      return () -> divide(division, a.value(), b.value());
    } else if (expr instanceof Expr.Checked) {
      return () -> a.holds() ? b.value() : plainly(expr);
    }
    Code c = parts.get(2);
    return () -> a.value() != 0 ? b.value() : c.value();
  }

  private long plainly(Expr expr) {
    return saturated(Arithmetic.over(variable -> values[variable]).value(expr));
  }

  private boolean isWide(Expr expr) {
    return intervals.of(expr).signedBits() >= Long.SIZE;
  }

  /** Only a range check ever sees a value this large. */
  private static long saturated(BigInteger value) {
    return value.bitLength() < Long.SIZE ? value.longValue() : value.signum() * Long.MAX_VALUE;
  }

  private Code leaf(Expr expr) {
    int[] array = values;
    if (expr instanceof Expr.Var variable) {
      int index = variable.index();
      read.set(index);
      return () -> array[index];
    } else if (expr instanceof Expr.InState in) {
      int index = in.variable();
      int state = in.state();
      read.set(index);
      return () -> array[index] == state ? 1 : 0;
    }
    long constant = Arithmetic.over(variable -> 0).value(expr).longValueExact();
    return () -> constant;
  }

  private Code definition(Definition definition) {
    Code code = definitions.get(definition);
    if (code == null) {
      code = compile(definition.body());
      if (!Exprs.operands(Exprs.resolve(definition.body())).isEmpty()) {
        code = new Remembered(code);
      }
      definitions.put(definition, code);
    }
    return code;
  }

  private static Code unary(Expr.UnaryOp op, Code a) {
    return switch (op) {
      case NOT -> () -> a.value() ^ 1;
      case NEGATE -> () -> -a.value();
      case ABS -> () -> Math.abs(a.value());
      default -> throw new IllegalArgumentException("not a signal: " + op);
    };
  }

  private static Code binary(Expr.BinaryOp op, Code a, Code b) {
    return switch (op) {
      case IMPLIES -> () -> a.value() == 0 ? 1 : b.value();
      case OR -> () -> a.value() != 0 ? 1 : b.value();
      case AND -> () -> a.value() == 0 ? 0 : b.value();
      case EQ -> () -> bit(a.value() == b.value());
      case NE -> () -> bit(a.value() != b.value());
      case LT -> () -> bit(a.value() < b.value());
      case LE -> () -> bit(a.value() <= b.value());
      case GT -> () -> bit(a.value() > b.value());
      case GE -> () -> bit(a.value() >= b.value());
      case ADD -> () -> a.value() + b.value();
      case SUBTRACT -> () -> a.value() - b.value();
      case MULTIPLY -> () -> a.value() * b.value();
      case MIN -> () -> Math.min(a.value(), b.value());
      case MAX -> () -> Math.max(a.value(), b.value());
      case SINCE, UNTIL -> throw new IllegalArgumentException("not a signal: " + op);
    };
  }

  static int bit(boolean value) {
    return value ? 1 : 0;
  }

  private static long divide(Expr.Division division, long a, long b) {
    if (b == 0) {
      throw Arithmetic.byZero(division);
    }
    return division.remainder() ? Math.floorMod(a, b) : Math.floorDiv(a, b);
  }

  /** Evaluates a definition once for each change, however often it is used. */
  private final class Remembered implements Code {
    private final Code body;
    private long valid;
    private long value;

    Remembered(Code body) {
      this.body = body;
    }

    @Override
    public long value() {
      if (valid != version) {
        value = body.value();
        valid = version;
      }
      return value;
    }
  }
}

package org.fdistudio.engine.bdd;

import static org.fdistudio.engine.bdd.Bdd.FALSE;
import static org.fdistudio.engine.bdd.Bdd.TRUE;
import static org.fdistudio.engine.bdd.Bdd.not;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.fdistudio.model.Expr;

/**
 * Integers that depend on variables. A number is one function for each bit of its two's complement,
 * the least first. The last is the sign, which repeats for ever, so nothing overflows.
 */
public final class Numbers {
  private final Logic logic;

  /** Computes with the functions of one table. */
  public Numbers(Logic logic) {
    this.logic = logic;
  }

  /** Returns a constant. */
  public static int[] of(long value) {
    int[] bits = new int[BigInteger.valueOf(value).bitLength() + 1];
    Arrays.setAll(bits, i -> Bdd.of((value >> i & 1) != 0));
    return bits;
  }

  /** Returns the number that is 1 where a condition holds and 0 elsewhere. */
  public static int[] truth(int condition) {
    return new int[] {condition, FALSE};
  }

  /** Returns the value of a number that fits a long, given the value of each of its functions. */
  public static long value(int[] number, IntPredicate holds) {
    long value = holds.test(sign(number)) ? -1 : 0;
    for (int i = number.length - 2; i >= 0; i--) {
      value = 2 * value + (holds.test(number[i]) ? 1 : 0);
    }
    return value;
  }

  private static int sign(int[] a) {
    return a[a.length - 1];
  }

  private static int bit(int[] a, int index) {
    return a[Math.min(index, a.length - 1)];
  }

  private static int[] trimmed(int[] a) {
    int length = a.length;
    while (length > 1 && a[length - 1] == a[length - 2]) {
      length--;
    }
    return Arrays.copyOf(a, length);
  }

  /** Returns the sum. */
  public int[] add(int[] a, int[] b) {
    return sum(a, b, FALSE);
  }

  /** Returns the difference. */
  public int[] subtract(int[] a, int[] b) {
    return sum(a, Arrays.stream(b).map(Bdd::not).toArray(), TRUE);
  }

  private int[] sum(int[] a, int[] b, int carryIn) {
    int mark = logic.mark();
    int[] sum = new int[Math.max(a.length, b.length) + 1];
    int carry = carryIn;
    for (int i = 0; i < sum.length; i++) {
      int differ = logic.xor(bit(a, i), bit(b, i));
      sum[i] = logic.xor(differ, carry);
      carry = logic.choose(differ, carry, bit(a, i));
    }
    logic.release(mark, sum);
    return trimmed(sum);
  }

  /** Returns the number with the other sign. */
  public int[] negate(int[] a) {
    return subtract(of(0), a);
  }

  /** Returns the magnitude. */
  public int[] abs(int[] a) {
    return negateWhere(sign(a), a);
  }

  private int[] negateWhere(int condition, int[] a) {
    return condition == FALSE ? a : choose(condition, negate(a), a);
  }

  /** Returns {@code if condition then a else b}. */
  public int[] choose(int condition, int[] a, int[] b) {
    int[] chosen = new int[Math.max(a.length, b.length)];
    Arrays.setAll(chosen, i -> logic.choose(condition, bit(a, i), bit(b, i)));
    return trimmed(chosen);
  }

  /** Returns the product. */
  public int[] multiply(int[] a, int[] b) {
    if (a.length < b.length) {
      return multiply(b, a);
    }
    int mark = logic.mark();
    int[] product = choose(sign(b), negate(a), of(0));
    for (int i = b.length - 2; i >= 0; i--) {
      product = add(doubled(product, FALSE), choose(b[i], a, of(0)));
      logic.release(mark, product);
    }
    return product;
  }

  private static int[] doubled(int[] a, int lowest) {
    int[] doubled = new int[a.length + 1];
    doubled[0] = lowest;
    System.arraycopy(a, 0, doubled, 1, a.length);
    return doubled;
  }

  /**
   * Returns the quotient rounded down, or the remainder with the divisor's sign. Where the divisor
   * is zero, the result means nothing.
   */
  public int[] divide(boolean remainder, int[] a, int[] b) {
    int[] dividend = abs(a);
    int[] divisor = abs(b);
    int[] quotient = new int[dividend.length];
    int[] rest = of(0);
    for (int i = dividend.length - 2; i >= 0; i--) {
      rest = doubled(rest, dividend[i]);
      int[] less = subtract(rest, divisor);
      quotient[i] = not(sign(less));
      rest = choose(quotient[i], less, rest);
    }
    int opposite = logic.xor(sign(a), sign(b));
    int roundsDown = logic.minus(opposite, equal(rest, of(0)));
    return remainder
        ? add(negateWhere(sign(a), rest), choose(roundsDown, b, of(0)))
        : subtract(negateWhere(opposite, quotient), truth(roundsDown));
  }

  /** Returns where two numbers are equal. */
  public int equal(int[] a, int[] b) {
    int mark = logic.mark();
    int equal = TRUE;
    for (int i = 0; i < Math.max(a.length, b.length); i++) {
      equal = logic.keep(mark, logic.and(equal, logic.same(bit(a, i), bit(b, i))));
    }
    return equal;
  }

  /** Returns where the first number is the smaller. */
  public int less(int[] a, int[] b) {
    int mark = logic.mark();
    int last = Math.max(a.length, b.length) - 1;
    int less = FALSE;
    for (int i = 0; i <= last; i++) {
      int differ = logic.xor(bit(a, i), bit(b, i));
      less = logic.keep(mark, logic.choose(differ, i == last ? bit(a, i) : bit(b, i), less));
    }
    return less;
  }

  /** Returns where a number lies between two others, both included. */
  public int between(int[] min, int[] a, int[] max) {
    return Arrays.equals(min, max) ? equal(a, min) : not(logic.or(less(a, min), less(max, a)));
  }

  /** Returns the smaller number. */
  public int[] min(int[] a, int[] b) {
    return choose(less(a, b), a, b);
  }

  /** Returns the greater number. */
  public int[] max(int[] a, int[] b) {
    return choose(less(a, b), b, a);
  }

  /** Applies an operator of the state. A truth value is 0 or 1. */
  public int[] apply(Expr.BinaryOp op, int[] a, int[] b) {
    return switch (op) {
      case AND -> truth(logic.and(a[0], b[0]));
      case OR -> truth(logic.or(a[0], b[0]));
      case IMPLIES -> truth(logic.or(not(a[0]), b[0]));
      case EQ -> truth(equal(a, b));
      case NE -> truth(not(equal(a, b)));
      case LT -> truth(less(a, b));
      case LE -> truth(not(less(b, a)));
      case GT -> truth(less(b, a));
      case GE -> truth(not(less(a, b)));
      case ADD -> add(a, b);
      case SUBTRACT -> subtract(a, b);
      case MULTIPLY -> multiply(a, b);
      case MIN -> min(a, b);
      case MAX -> max(a, b);
      default -> throw new IllegalArgumentException("not arithmetic: " + op);
    };
  }
}

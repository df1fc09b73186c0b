package org.fdistudio.formats.smv.values;

import org.fdistudio.formats.smv.syntax.SmvErrors;
import org.fdistudio.formats.smv.values.Value.Sort;
import org.fdistudio.model.Expr;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Source;

/** A value, and the text that is blamed if it does not fit its place. */
public record Operand(Value value, Source source) {
  /** Returns the error that it stands where something else is needed. */
  public InputException mismatch(Object needed) {
    if (needed == Sort.BOOLEAN && value.sort() == Sort.INTEGER && isZeroOrOne(value)) {
      return SmvErrors.unsupported(
          source, "0 and 1 as booleans are not supported; write FALSE and TRUE");
    }
    String advice = "";
    if (needed == Sort.INTEGER && value.sort() == Sort.BOOLEAN) {
      advice = "; booleans are not 0 and 1, but toint( ) makes them so";
    }
    return SmvErrors.wrong(
        source, "this is " + description() + ", but " + needed + " is needed here" + advice);
  }

  /** Returns the sort that covers its own and another. */
  Sort joined(Sort other) {
    if (value.sort() == other) {
      return other;
    } else if (value.sort() == Sort.BOOLEAN || other == Sort.BOOLEAN) {
      throw mismatch(other);
    }
    return Sort.MIXED;
  }

  /** Requires that it can be compared with another. */
  void requireComparable(Operand other) {
    Sort mine = value.sort();
    Sort theirs = other.value.sort();
    if (mine == Sort.BOOLEAN && theirs == Sort.INTEGER) {
      throw other.mismatch(mine);
    }
    requireComparable(theirs);
  }

  /** Requires that it can be compared with the values of a sort. */
  void requireComparable(Sort other) {
    if (joined(other) != other && value.sort() != Sort.MIXED) {
      throw mismatch(other);
    }
  }

  private String description() {
    if (value instanceof Value.Array) {
      return "an array";
    }
    return value.isSet() ? "a set" : value.sort().toString();
  }

  private static boolean isZeroOrOne(Value value) {
    Value first = value;
    while (!first.parts().isEmpty()) {
      first = first.parts().get(0);
    }
    return first instanceof Value.Scalar scalar
        && scalar.expr() instanceof Expr.Int number
        && (number.value() == 0 || number.value() == 1);
  }
}

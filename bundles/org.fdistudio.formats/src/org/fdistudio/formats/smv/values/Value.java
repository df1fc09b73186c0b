package org.fdistudio.formats.smv.values;

import java.util.List;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Source;

/** What an expression of an SMV model stands for. Values share their parts: compare by identity. */
public sealed interface Value {
  /** Returns the sort of the value, or of the members or elements. */
  default Sort sort() {
    return traits().sort();
  }

  /** Returns the variables that it names. */
  default Reads reads() {
    return traits().reads();
  }

  /** Returns where it is an error. */
  default Failure failure() {
    return traits().failure();
  }

  /** Returns its sort, reads and failure. */
  Traits traits();

  /** Returns the same value with other traits. */
  Value with(Traits others);

  /** Tells whether it can have several members at once. */
  default boolean isSet() {
    return false;
  }

  /** Returns the members of a union or the branches of a choice, and otherwise none. */
  default List<Value> parts() {
    return List.of();
  }

  /** The sorts of value. */
  enum Sort {
    BOOLEAN("a boolean"),
    INTEGER("an integer"),
    SYMBOLIC("a literal"),
    /** Of an enumeration that has both names and numbers. */
    MIXED("a literal or a number");

    private final String phrase;

    Sort(String phrase) {
      this.phrase = phrase;
    }

    @Override
    public String toString() {
      return phrase;
    }
  }

  /** What every value has. */
  record Traits(Sort sort, Reads reads, Failure failure) {
    /** Returns those of a constant. */
    public static Traits of(Sort sort) {
      return new Traits(sort, Reads.NONE, Failure.NONE);
    }

    /** Returns those of a variable. */
    public static Traits of(Sort sort, Reads reads) {
      return new Traits(sort, reads, Failure.NONE);
    }

    /** Returns those of an operator that evaluates all its operands. */
    static Traits of(Sort sort, List<? extends Value> operands) {
      return new Traits(
          sort, Reads.of(operands), Failure.any(operands.stream().map(Value::failure).toList()));
    }

    Traits failing(Failure other) {
      return new Traits(sort, reads, other);
    }

    /** Returns those of a name for the same value. */
    public Traits named() {
      return new Traits(sort, reads.named(), failure);
    }

    /** Returns those of the same value inside a use of {@code next}. */
    public Traits underNext(Source use) {
      return new Traits(sort, reads.underNext(use), failure);
    }
  }

  /** One value. */
  record Scalar(Expr expr, Traits traits) implements Value {
    @Override
    public Scalar with(Traits others) {
      return new Scalar(expr, others);
    }

    /** Returns the same value, which may be used many times. */
    public Scalar shared() {
      return new Scalar(Logic.shared(expr), traits);
    }
  }

  /** The set of the integers between two bounds. */
  record Range(long low, long high, Traits traits) implements Value {
    @Override
    public Value with(Traits others) {
      return new Range(low, high, others);
    }

    @Override
    public boolean isSet() {
      return true;
    }
  }

  /** The set of all that some values hold. Each may be used many times. */
  record Union(List<Value> parts, Traits traits) implements Value {
    @Override
    public Value with(Traits others) {
      return new Union(parts, others);
    }

    @Override
    public boolean isSet() {
      return true;
    }
  }

  /** The first of its parts whose condition holds. Each of both may be used many times. */
  record Choice(List<Expr> conditions, List<Value> parts, boolean isSet, Traits traits)
      implements Value {
    @Override
    public Value with(Traits others) {
      return new Choice(conditions, parts, isSet, others);
    }
  }

  /**
   * An array. Its own traits are those of choosing it, and leave out those of its elements.
   *
   * @param elements each may be used many times
   */
  record Array(long low, List<Value> elements, Traits traits) implements Value {
    @Override
    public Value with(Traits others) {
      return new Array(low, elements, others);
    }

    /** Returns the last index. */
    public long high() {
      return low + elements.size() - 1;
    }

    /** Returns an element, counted from 0, as it is read through this array. */
    public Value element(int offset) {
      Value element = elements.get(offset);
      return element.with(Traits.of(element.sort(), List.of(this, element)));
    }

    /** Tells whether another value is an array with the same indices. */
    public boolean matches(Value other) {
      return other instanceof Array array && array.low == low && array.high() == high();
    }
  }
}

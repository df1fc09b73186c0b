package org.fdistudio.model;

import java.util.List;

/**
 * The values of a variable or a sensor, each stored as an int from {@link #min} to {@link #max}.
 */
public sealed interface Type {
  /** Returns the booleans, where false is 0 and true is 1. */
  static Type bool() {
    return new Bool();
  }

  /** Returns the least stored value. */
  int min();

  /** Returns the greatest stored value. */
  int max();

  /** Returns a value as logs and JSON have it. */
  String format(int value);

  /** Returns the number of values. */
  default long size() {
    return (long) max() - min() + 1;
  }

  /** Returns the bits that hold a value. */
  default int bits() {
    return Long.SIZE - Long.numberOfLeadingZeros(size() - 1);
  }

  /** The booleans. */
  record Bool() implements Type {
    @Override
    public int min() {
      return 0;
    }

    @Override
    public int max() {
      return 1;
    }

    @Override
    public String format(int value) {
      return Boolean.toString(value != 0);
    }

    @Override
    public String toString() {
      return "bool";
    }
  }

  /** The integers between two bounds, both included. */
  record Range(int min, int max) implements Type {
    @Override
    public String format(int value) {
      return Integer.toString(value);
    }

    @Override
    public String toString() {
      return min + ".." + max;
    }
  }

  /** Literals, stored by position. The states of an instance and SMV's have an empty name. */
  record Enumeration(String name, List<String> literals) implements Type {
    private static final int MOST_SHOWN = 8;

    @Override
    public int min() {
      return 0;
    }

    @Override
    public int max() {
      return literals.size() - 1;
    }

    @Override
    public String format(int value) {
      return literals.get(value);
    }

    /** Returns a literal as an expression has it. One without a name may list numbers too. */
    public String written(int value) {
      String literal = format(value);
      if (!name.isEmpty()) {
        return Name.of(name, literal).written();
      }
      return literal.matches("-?[0-9]+") ? literal : Name.quote(literal);
    }

    @Override
    public String toString() {
      if (!name.isEmpty()) {
        return name;
      }
      List<String> shown = literals.subList(0, Math.min(literals.size(), MOST_SHOWN));
      return "{" + String.join(", ", shown) + (literals.size() > MOST_SHOWN ? ", ...}" : "}");
    }
  }
}

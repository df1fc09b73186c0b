package org.fdistudio.formats.wmod;

import java.util.AbstractList;
import java.util.List;
import org.fdistudio.formats.product.Slot;
import org.fdistudio.model.Expr;

/** What a name or an expression of a module stands for. */
sealed interface Value {
  /** An integer. */
  record Numeric(Expr expr) implements Value {}

  /** A condition, which counts as 0 or 1 where an integer is needed. */
  record Condition(Expr expr) implements Value {}

  /** A literal of an enumeration, or a state's name. */
  record Atom(String name) implements Value {}

  /** A variable or an automaton; with {@code next}, a variable's value after the step. */
  record Stored(Slot slot, boolean automaton, boolean next) implements Value {}

  /** The integers between two bounds. */
  record Interval(long min, long max) implements Value {
    List<Value> members() {
      return new AbstractList<>() {
        @Override
        public Value get(int index) {
          return new Numeric(new Expr.Int(min + index));
        }

        @Override
        public int size() {
          return (int) Math.max(0, max - min + 1);
        }
      };
    }
  }

  /** An enumeration. */
  record Atoms(List<String> names) implements Value {}

  /** An instance of another module. */
  record Inner(ModuleScope scope) implements Value {}

  /** An automaton that is not composed. */
  record LeftOut() implements Value {}
}

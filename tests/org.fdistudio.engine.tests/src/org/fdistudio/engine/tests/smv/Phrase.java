package org.fdistudio.engine.tests.smv;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * An SMV expression: its text, with no more parentheses than it needs, and its meaning. A value is
 * a Boolean, an Integer, the String of a literal, or a Set of these.
 *
 * @param level how tightly its outermost operator binds
 */
record Phrase(String text, int level, Function<Place, Object> meaning) {
  static final int IMPLICATION = 1;
  static final int EQUIVALENCE = 2;
  static final int CHOICE = 3;
  static final int OR = 4;
  static final int AND = 5;
  static final int COMPARISON = 6;
  static final int IN = 7;
  static final int UNION = 8;
  static final int SUM = 9;
  static final int PRODUCT = 10;
  static final int PREFIX = 11;
  static final int ATOM = 12;

  /** No branch, a division by zero, an index out of bounds or a value outside its type. */
  static final class Undefined extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Undefined() {
      super(null, null, false, false);
    }
  }

  /**
   * Where an expression is read.
   *
   * @param instance the start of the paths of its module's own names
   * @param now the variables by their paths, and the inputs of the step
   */
  record Place(String instance, Map<String, Object> now, Map<String, Object> next) {
    Place in(String other) {
      return new Place(other, now, next);
    }
  }

  static Phrase constant(Object value) {
    String text = value instanceof Boolean truth ? (truth ? "TRUE" : "FALSE") : value.toString();
    return new Phrase(text, text.startsWith("-") ? PREFIX : ATOM, place -> value);
  }

  static Phrase variable(String name) {
    return new Phrase(name, ATOM, place -> place.now.get(place.instance + name));
  }

  /** Returns a parameter, which is its argument as {@code main} reads it. */
  static Phrase parameter(String name, Map<String, Phrase> arguments) {
    Map<String, Phrase> given = new HashMap<>(arguments);
    return new Phrase(name, ATOM, place -> given.get(place.instance).value(place.in("")));
  }

  static Phrase choice(List<Phrase> conditions, List<Phrase> branches, String text, int level) {
    return new Phrase(
        text,
        level,
        place -> {
          for (int i = 0; i < conditions.size(); i++) {
            if (conditions.get(i).holds(place)) {
              return branches.get(i).value(place);
            }
          }
          throw new Undefined();
        });
  }

  static Phrase call(String function, List<Phrase> arguments, Function<List<Object>, Object> rule) {
    return new Phrase(
        arguments.stream().map(Phrase::text).collect(Collectors.joining(", ", function + "(", ")")),
        ATOM,
        place -> rule.apply(arguments.stream().map(each -> each.value(place)).toList()));
  }

  Object value(Place place) {
    return meaning.apply(place);
  }

  boolean holds(Place place) {
    return (Boolean) value(place);
  }

  /** Returns the members of a set; one value serves as one. */
  static Set<?> members(Object value) {
    return value instanceof Set<?> set ? set : Set.of(value);
  }

  String within(int needed) {
    return level < needed ? "(" + text + ")" : text;
  }

  Phrase named(String name) {
    return new Phrase(name, ATOM, meaning);
  }

  Phrase next() {
    return new Phrase(
        "next(" + text + ")", ATOM, place -> value(new Place(place.instance, place.next, null)));
  }

  Phrase prefixed(String sign, Function<Object, Object> rule) {
    return new Phrase(sign + " " + within(PREFIX), PREFIX, place -> rule.apply(value(place)));
  }

  /** Applies an operator that groups to the left, and evaluates both sides. */
  Phrase infix(String sign, int binding, Phrase right, BiFunction<Object, Object, Object> rule) {
    return new Phrase(
        within(binding) + " " + sign + " " + right.within(binding + 1),
        binding,
        place -> rule.apply(value(place), right.value(place)));
  }

  /** Applies {@code &} or {@code |}, of which either side decides, whatever the other is. */
  Phrase connected(boolean deciding, Phrase right) {
    int binding = deciding ? OR : AND;
    return new Phrase(
        within(binding) + (deciding ? " | " : " & ") + right.within(binding + 1),
        binding,
        place -> {
          if (is(deciding, place) || right.is(deciding, place)) {
            return deciding;
          } else if (fails(place) || right.fails(place)) {
            throw new Undefined();
          }
          return !deciding;
        });
  }

  Phrase implies(Phrase right) {
    return new Phrase(
        within(IMPLICATION + 1) + " -> " + right.text,
        IMPLICATION,
        place -> !holds(place) || right.holds(place));
  }

  /** Tells whether it has a truth value, and no error. */
  boolean is(boolean truth, Place place) {
    try {
      return holds(place) == truth;
    } catch (Undefined e) {
      return false;
    }
  }

  boolean fails(Place place) {
    return !is(true, place) && !is(false, place);
  }
}

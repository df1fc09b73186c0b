package org.fdistudio.codegen.compute;

import java.util.OptionalLong;

/**
 * The text of a value, with the parentheses that make it an operand.
 *
 * @param isCondition whether it is a boolean of C and Java, and not an integer
 * @param constant its value, if that is known; such a term is an integer
 */
record Term(String text, boolean isCondition, OptionalLong constant) {
  static Term of(long value) {
    String digits = value + (Math.abs(value) > Integer.MAX_VALUE ? "L" : "");
    return new Term(value < 0 ? "(" + digits + ")" : digits, false, OptionalLong.of(value));
  }

  static Term of(boolean value) {
    return of(value ? 1 : 0);
  }

  static Term integer(String text) {
    return new Term(text, false, OptionalLong.empty());
  }

  static Term condition(String text) {
    return new Term(text, true, OptionalLong.empty());
  }

  boolean is(boolean value) {
    return constant.isPresent() && (constant.getAsLong() != 0) == value;
  }

  /** Tells whether it is a constant or a slot, which cost nothing to repeat. */
  boolean isPlain() {
    return constant.isPresent() || text.startsWith("v[");
  }

  String asInteger() {
    return isCondition ? Helper.TRUTH.function() + text : text;
  }

  String asCondition() {
    return isCondition ? text : "(" + text + " != 0)";
  }

  /** Returns a text without its outer parentheses, for where it stands alone. */
  static String bare(String text) {
    return text.startsWith("(") ? text.substring(1, text.length() - 1) : text;
  }
}

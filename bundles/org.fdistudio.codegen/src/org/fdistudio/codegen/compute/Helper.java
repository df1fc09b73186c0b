package org.fdistudio.codegen.compute;

import java.util.List;
import java.util.Locale;

/**
 * A function that compiled expressions call. Each takes and returns whole slots, so that no
 * arithmetic is done in a C {@code int}, which may have 16 bits.
 */
enum Helper {
  TRUTH("bool c", "W value = 0;", "if (c) {", "  value = 1;", "}", "return value;"),
  PICK("bool c, W a, W b", "return c ? a : b;"),
  LESSER("W a, W b", "return (a < b) ? a : b;"),
  GREATER("W a, W b", "return (a > b) ? a : b;"),
  MAGNITUDE("W a", "return (a < 0) ? -a : a;"),
  QUOTIENT(
      "W a, W b",
      "W value = 0;",
      "if (b != 0) {",
      "  value = a / b;",
      "  if (((a % b) != 0) && ((a < 0) != (b < 0))) {",
      "    value--; /* rounded down */",
      "  }",
      "}",
      "return value;"),
  MODULO(
      "W a, W b",
      "W value = 0;",
      "if (b != 0) {",
      "  value = a % b;",
      "  if ((value != 0) && ((a < 0) != (b < 0))) {",
      "    value += b; /* with the divisor's sign */",
      "  }",
      "}",
      "return value;");

  private final String parameters;
  private final String body;

  Helper(String parameters, String... body) {
    this.parameters = parameters;
    this.body = String.join("\n", body);
  }

  String function() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns its head, given the names of the types of a slot and of a condition. */
  String head(String word, String truth) {
    return word
        + " "
        + function()
        + "("
        + parameters.replace("bool", truth).replace("W", word)
        + ")";
  }

  List<String> body(String word) {
    return body.replace("W", word).lines().toList();
  }
}

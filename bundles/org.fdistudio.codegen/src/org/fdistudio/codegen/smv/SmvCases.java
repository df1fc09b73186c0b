package org.fdistudio.codegen.smv;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.fdistudio.model.Arithmetic;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Type;

/** Spells an expression out as a {@code case} over all that it reads, with no arithmetic left. */
final class SmvCases {
  private static final int MOST_COMBINATIONS = 10_000;

  private final Expr expr;
  private final boolean isBoolean;
  private final Plant plant;
  private final SmvNames names;
  private final Function<Expr, String> translation;
  private final List<Expr> inputs = new ArrayList<>();
  private final Map<Expr, BigInteger> values = new HashMap<>();

  /** Takes the translation of a variable, a test of a state and a temporal operator. */
  SmvCases(
      Expr expr,
      boolean isBoolean,
      Plant plant,
      SmvNames names,
      Function<Expr, String> translation) {
    this.expr = expr;
    this.isBoolean = isBoolean;
    this.plant = plant;
    this.names = names;
    this.translation = translation;
    collectInputs(expr, new HashSet<>());
  }

  /** The least integer of 32 bits does not count, since SMV can only write it as a negation. */
  static boolean fits(BigInteger value) {
    return value.abs().bitLength() < Integer.SIZE;
  }

  private void collectInputs(Expr part, Set<Expr> seen) {
    if (!seen.add(part)) {
      return;
    }
    if (part instanceof Expr.Var
        || part instanceof Expr.Next
        || part instanceof Expr.InState
        || part instanceof Expr.Deadlocked
        || Exprs.isTemporal(part)) {
      inputs.add(part);
    } else {
      Exprs.operands(part).forEach(operand -> collectInputs(operand, seen));
    }
  }

  private Type typeOf(Expr input) {
    if (input instanceof Expr.Next next) {
      return plant.variables().get(next.variable()).type();
    }
    return input instanceof Expr.Var v ? plant.variables().get(v.index()).type() : Type.bool();
  }

  boolean areTooMany() {
    return inputs.stream().mapToDouble(input -> typeOf(input).size()).reduce(1, (a, b) -> a * b)
        > MOST_COMBINATIONS;
  }

  String text() {
    return from(0).orElse(isBoolean ? "FALSE" : "0");
  }

  /** Chooses among the values of the inputs from one on; those before it have theirs. */
  private Optional<String> from(int index) {
    if (index == inputs.size()) {
      return value();
    }
    Expr input = inputs.get(index);
    Type type = typeOf(input);
    Map<String, List<String>> branches = new LinkedHashMap<>();
    for (int value = type.min(); value <= type.max(); value++) {
      values.put(input, BigInteger.valueOf(value));
      String written = names.value(type, value);
      from(index + 1)
          .ifPresent(
              result -> branches.computeIfAbsent(result, unused -> new ArrayList<>()).add(written));
    }
    if (branches.size() < 2) {
      return branches.keySet().stream().findFirst();
    }
    StringBuilder text = new StringBuilder("(case ");
    int left = branches.size();
    for (Map.Entry<String, List<String>> branch : branches.entrySet()) {
      String test = translation.apply(input) + " in " + SmvNames.set(branch.getValue().stream());
      text.append(--left == 0 ? "TRUE" : test).append(" : ").append(branch.getKey()).append("; ");
    }
    return Optional.of(text.append("esac)").toString());
  }

  /** Returns nothing where the plant would be in error, which no reachable state is. */
  private Optional<String> value() {
    try {
      return Optional.of(new Arithmetic(values::get).value(expr))
          .filter(SmvCases::fits)
          .map(v -> isBoolean ? names.value(Type.bool(), v.intValue()) : v.toString());
    } catch (InputException divisionByZero) {
      return Optional.empty();
    }
  }
}

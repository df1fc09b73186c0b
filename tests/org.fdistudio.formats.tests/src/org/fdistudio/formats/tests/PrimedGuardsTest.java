package org.fdistudio.formats.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Transition;
import org.junit.jupiter.api.Test;

/** Guards over next values have the steps that satisfy them, and cost little for wide variables. */
class PrimedGuardsTest extends Scratch {
  private static final String WIDE = "(.. 0 1000000000)";
  private static final List<String> LEAVES = List.of("x", "y", "(' x)", "(' y)");

  /** An expression, and its value for x, y and their next values. */
  private record Term(String text, ToIntFunction<int[]> value) {
    Term with(String operator, Term other, IntBinaryOperator apply) {
      return new Term(
          "(" + operator + " " + text + " " + other.text + ")",
          at -> apply.applyAsInt(value.applyAsInt(at), other.value.applyAsInt(at)));
    }
  }

  private Plant plant(String xRange, String yRange, String guard) {
    String module =
        Wmod.module(
            "e",
            Wmod.variable("x", xRange, "1"),
            Wmod.variable("y", yRange, "1"),
            Wmod.automaton("A", "s t", Wmod.edge("s", "e", "t", guard, "")));
    return read(write("m.wmod", module)).plant();
  }

  private static List<Transition> transitions(Plant plant) {
    return plant.instances().stream().flatMap(each -> each.transitions().stream()).toList();
  }

  private static Term constant(Random random) {
    int value = random.nextInt(-3, 4);
    return new Term(Integer.toString(value), at -> value);
  }

  private static Term number(Random random, int depth) {
    if (depth == 0 || random.nextInt(3) == 0) {
      int leaf = Math.min(random.nextInt(6), 2) + (random.nextInt(6) == 0 ? 1 : 0);
      return random.nextInt(5) == 0 ? constant(random) : new Term(LEAVES.get(leaf), at -> at[leaf]);
    }
    Term a = number(random, depth - 1);
    return switch (random.nextInt(9)) {
      case 0, 1 -> a.with("+", number(random, depth - 1), Integer::sum);
      case 2, 3 -> a.with("-", number(random, depth - 1), (p, q) -> p - q);
      case 4 -> a.with("*", constant(random), (p, q) -> p * q);
      case 5 -> constant(random).with("*", a, (p, q) -> p * q);
      case 6 -> new Term("(- " + a.text + ")", at -> -a.value.applyAsInt(at));
      case 7 -> a.with("\\max", number(random, 0), Math::max);
      default -> a.with("+", condition(random, 0), Integer::sum);
    };
  }

  private static Term condition(Random random, int depth) {
    if (depth > 0) {
      Term p = condition(random, random.nextInt(depth));
      return switch (random.nextInt(5)) {
        case 0 -> new Term("(! " + p.text + ")", at -> 1 - p.value.applyAsInt(at));
        case 1, 2 -> p.with("&", condition(random, depth - 1), Math::min);
        default -> p.with("|", condition(random, depth - 1), Math::max);
      };
    }
    return compared(random, () -> number(random, 2), () -> number(random, 1));
  }

  private static Term compared(Random random, Supplier<Term> left, Supplier<Term> right) {
    // The signs of the difference for which each operator holds, as bits.
    int signs = random.nextInt(1, 7);
    String operator = List.of("<", "==", "<=", ">", "!=", ">=").get(signs - 1);
    return left.get()
        .with(operator, right.get(), (a, b) -> (signs >> (Integer.signum(a - b) + 1)) & 1);
  }

  private static Set<String> naiveSteps(Term guard) {
    Set<String> steps = new TreeSet<>();
    for (int code = 0; code < 8 * 3 * 8 * 3; code++) {
      int[] at = {code % 8 - 3, code / 8 % 3, code / 24 % 8 - 3, code / 192};
      if (guard.value.applyAsInt(at) == 1
          && (guard.text.contains("' x") || at[0] == at[2])
          && (guard.text.contains("' y") || at[1] == at[3])) {
        steps.add(at[0] + "/" + at[1] + "/s e " + at[2] + "/" + at[3] + "/t");
      }
    }
    return steps;
  }

  @Test
  void aRandomGuardHasJustTheStepsThatSatisfyIt() {
    int ranges = 0;
    for (int seed = 0; seed < 400; seed++) {
      Term guard = condition(new Random(seed * 7919L), seed % 3);
      Plant plant = plant("(.. -3 4)", "(.. 0 2)", guard.text);
      assertEquals(naiveSteps(guard), steps(plant), guard.text);
      ranges +=
          transitions(plant).stream()
                  .anyMatch(each -> each.updates().stream().anyMatch(u -> !u.isSingle()))
              ? 1
              : 0;
    }
    assertTrue(ranges > 100, "only " + ranges + " guards became a choice in a range");
  }

  @Test
  void comparisonsWithConstantsThatImplyEachOtherLeaveTheSameSteps() {
    var random = new Random(1);
    Supplier<Term> multiple =
        () -> constant(random).with("*", new Term("(' x)", at -> at[2]), (p, q) -> p * q);
    Supplier<Term> comparison = () -> compared(random, multiple, () -> constant(random));
    for (int round = 0; round < 150; round++) {
      Term guard =
          Stream.generate(comparison)
              .limit(3)
              .reduce((p, q) -> p.with("&", q, Math::min))
              .orElseThrow();
      assertEquals(
          naiveSteps(guard), steps(plant("(.. -3 4)", "(.. 0 2)", guard.text)), guard.text);
    }
  }

  @Test
  void wideVariablesMakeFewTransitions() {
    assertEquals(1, transitions(plant(WIDE, WIDE, "(> (' x) x) (<= (* 3 (' y)) x)")).size());
    assertEquals(2, transitions(plant(WIDE, WIDE, "(!= (' x) y)")).size());
    assertEquals(1, transitions(plant(WIDE, WIDE, "(== (+ (' x) 5) y)")).size());
    assertEquals(2, transitions(plant(WIDE, WIDE, "(| (< (' x) 5) (> (' y) 7))")).size());
    assertEquals(3, transitions(plant(WIDE, "(.. 0 2)", "(<= (+ (' x) (' y)) x)")).size());
  }

  @Test
  void aBoundThatWouldDivideByZeroIsNotEvaluated() {
    assertEquals(
        Set.of("0/0/s e 0/0/t", "0/0/s e 1/0/t", "1/0/s e 0/0/t", "1/0/s e 1/0/t"),
        steps(plant("(.. 0 1)", "(.. 0 1)", "(| (== y 0) (> (' x) (/ 1 y)))")));
  }

  @Test
  void eachValueThatIsExcludedCostsOneMoreTransition() {
    Plant plant = plant(WIDE, WIDE, repeated(1_000, i -> "(!= (' x) " + 3 * i + ")"));
    assertEquals(1_001, transitions(plant).size());
  }

  @Test
  void whatMustBeTriedValueByValueMeetsALimit() {
    assertThrows(LimitException.class, () -> plant(WIDE, WIDE, "(== (* (' x) (' x)) y)"));
  }
}

package org.fdistudio.formats.smv.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fdistudio.formats.Expansion;
import org.fdistudio.formats.smv.syntax.SmvErrors;
import org.fdistudio.formats.smv.values.Value.Scalar;
import org.fdistudio.formats.smv.values.Value.Sort;
import org.fdistudio.formats.smv.values.Value.Traits;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Expr.BinaryOp;
import org.fdistudio.model.Expr.UnaryOp;
import org.fdistudio.model.Intervals;
import org.fdistudio.model.Name;
import org.fdistudio.model.Source;
import org.fdistudio.model.Type;

/** Checks the operands of SMV's operators and functions, and makes their values. */
public final class Operators {
  private static final Map<String, BinaryOp> ORDERS =
      Map.of("<", BinaryOp.LT, "<=", BinaryOp.LE, ">", BinaryOp.GT, ">=", BinaryOp.GE);

  /**
   * The left side of an assignment.
   *
   * @param expr the variable's value, or its next value
   */
  public record Target(Name name, Domain domain, Expr expr, Source source) {}

  private final Expansion expansion;
  private final Intervals intervals;
  private final Symbols symbols;
  private final Numbers numbers;
  private final Choices choices;
  private final Sets sets;

  /** Takes the type of each variable. */
  public Operators(Function<Expr, Type> leaves, Expansion expansion) {
    this.expansion = expansion;
    intervals = new Intervals(leaves);
    symbols = new Symbols(leaves, intervals, expansion);
    numbers = new Numbers(intervals, expansion);
    choices = new Choices(symbols, numbers, expansion);
    sets = new Sets(symbols, numbers, expansion);
  }

  /** Returns the bounds of expressions. */
  public Intervals intervals() {
    return intervals;
  }

  /** Returns the literals and their enumerations. */
  public Symbols symbols() {
    return symbols;
  }

  /** Returns {@code case} and indices. */
  public Choices choices() {
    return choices;
  }

  /** Returns the sets. */
  public Sets sets() {
    return sets;
  }

  /** Returns the condition that a variable has one of the values that it is offered. */
  public Scalar assignment(Target target, Operand offered) {
    return new Assigner(symbols, numbers, sets, expansion, target).condition(offered);
  }

  /** Applies a function or a prefix, other than {@code next}. */
  public Scalar call(String function, List<Operand> arguments, Source source) {
    Operand first = arguments.get(0);
    return switch (function) {
      case "!" -> strict(Sort.BOOLEAN, Sort.BOOLEAN, arguments, e -> Logic.not(e.get(0)));
      case "-" -> arithmetic(arguments, e -> numbers.unary(UnaryOp.NEGATE, e.get(0)));
      case "abs" -> arithmetic(arguments, e -> numbers.unary(UnaryOp.ABS, e.get(0)));
      case "min", "max" -> {
        BinaryOp op = function.equals("min") ? BinaryOp.MIN : BinaryOp.MAX;
        yield arithmetic(arguments, e -> numbers.binary(op, e.get(0), e.get(1), source));
      }
      case "toint" ->
          first.value().sort() == Sort.BOOLEAN
              ? count(arguments, source)
              : choices.scalar(first, Sort.INTEGER);
      case "bool" ->
          first.value().sort() == Sort.INTEGER
              ? strict(
                  Sort.INTEGER,
                  Sort.BOOLEAN,
                  arguments,
                  e -> numbers.compare(BinaryOp.NE, e.get(0), Numbers.ZERO))
              : choices.scalar(first, Sort.BOOLEAN);
      case "count" -> count(arguments, source);
      default -> throw new IllegalArgumentException("no function: " + function);
    };
  }

  private Scalar count(List<Operand> truths, Source source) {
    return strict(
        Sort.BOOLEAN,
        Sort.INTEGER,
        truths,
        all ->
            numbers.sum(
                all.stream().map(p -> Logic.choose(p, Numbers.ONE, Numbers.ZERO)).toList(),
                source));
  }

  /**
   * Applies operators of one precedence. Each stretch of associative ones becomes a balanced tree.
   */
  public Value chain(List<Operand> operands, List<String> operators, Source source) {
    Operand result = operands.get(0);
    int from = 0;
    while (from < operators.size()) {
      String family = family(operators.get(from));
      int to = from + 1;
      while (!family.isEmpty()
          && to < operators.size()
          && family(operators.get(to)).equals(family)) {
        to++;
      }
      List<Operand> stretch = new ArrayList<>(List.of(result));
      stretch.addAll(operands.subList(from + 1, to + 1));
      result = new Operand(stretch(stretch, operators.subList(from, to), source), source);
      Reads.requireDepth(result.value().reads().depth(), source);
      from = to;
    }
    return result.value();
  }

  /** Returns a name for the operators that can be taken together with one, or none. */
  private static String family(String operator) {
    return switch (operator) {
      case "&", "|", "->" -> operator;
      case "xor", "xnor", "<->" -> "xor";
      case "+", "-" -> "+";
      default -> "";
    };
  }

  private Scalar stretch(List<Operand> operands, List<String> operators, Source source) {
    String operator = operators.get(0);
    return switch (operator) {
      case "&", "|" -> connective(operands, operator.equals("|"));
      case "->" -> implication(operands);
      case "xor", "xnor", "<->" ->
          strict(Sort.BOOLEAN, Sort.BOOLEAN, operands, all -> parity(all, operators));
      case "+", "-" -> arithmetic(operands, terms -> sum(terms, operators, source));
      case "*" ->
          arithmetic(operands, e -> numbers.binary(BinaryOp.MULTIPLY, e.get(0), e.get(1), source));
      case "/", "mod" -> division(operator.equals("mod"), operands.get(0), operands.get(1));
      case "in" -> sets.inclusion(operands.get(0), operands.get(1));
      case "=" -> equality(operands.get(0), operands.get(1));
      case "!=" -> negated(equality(operands.get(0), operands.get(1)));
      default ->
          strict(
              Sort.INTEGER,
              Sort.BOOLEAN,
              operands,
              e -> numbers.compare(ORDERS.get(operator), e.get(0), e.get(1)));
    };
  }

  private Scalar connective(List<Operand> operands, boolean deciding) {
    List<Scalar> truths = truths(operands);
    List<Expr> parts = truths.stream().map(Scalar::expr).toList();
    Traits traits = Traits.of(Sort.BOOLEAN, truths);
    return new Scalar(
        deciding ? Logic.any(parts) : Logic.all(parts),
        traits.failure().isPossible()
            ? traits.failing(Failure.unlessDecided(truths, deciding))
            : traits);
  }

  /** {@code a -> b -> c} is true at its first false premise, and looks no further. */
  private Scalar implication(List<Operand> operands) {
    List<Scalar> truths = truths(operands);
    List<Expr> parts = truths.stream().map(Scalar::expr).toList();
    int last = parts.size() - 1;
    Failure failure =
        Failure.ofChoice(
            parts.stream().map(Logic::not).toList(), truths.stream().map(Value::failure).toList());
    return new Scalar(
        Logic.implies(Logic.all(parts.subList(0, last)), parts.get(last)),
        new Traits(Sort.BOOLEAN, Reads.of(truths), failure));
  }

  /** Returns boolean operands, which a failure among them will use once more. */
  private List<Scalar> truths(List<Operand> operands) {
    boolean canFail = operands.stream().anyMatch(operand -> operand.value().failure().isPossible());
    return operands.stream()
        .map(operand -> choices.scalar(operand, Sort.BOOLEAN))
        .map(truth -> canFail ? truth.shared() : truth)
        .toList();
  }

  private static Expr parity(List<Expr> operands, List<String> operators) {
    List<Expr> parts = new ArrayList<>(operands);
    operators.forEach(operator -> parts.add(Logic.truth(!operator.equals("xor"))));
    return Logic.odd(parts);
  }

  private Expr sum(List<Expr> terms, List<String> operators, Source source) {
    List<Expr> signed = new ArrayList<>(terms);
    for (int i = 0; i < operators.size(); i++) {
      if (operators.get(i).equals("-")) {
        signed.set(i + 1, numbers.unary(UnaryOp.NEGATE, terms.get(i + 1)));
      }
    }
    return numbers.sum(signed, source);
  }

  private Scalar division(boolean remainder, Operand left, Operand right) {
    Scalar dividend = choices.scalar(left, Sort.INTEGER);
    Scalar divisor = choices.scalar(right, Sort.INTEGER).shared();
    Failure byZero =
        Failure.of(
            numbers.compare(BinaryOp.EQ, divisor.expr(), Numbers.ZERO),
            Diagnostic.error("division-by-zero", right.source(), "this divides by zero"));
    Traits traits = Traits.of(Sort.INTEGER, List.of(dividend, divisor));
    return new Scalar(
        numbers.divide(remainder, dividend.expr(), divisor.expr(), right.source()),
        traits.failing(traits.failure().then(byZero)));
  }

  private Scalar equality(Operand left, Operand right) {
    if (!(left.value() instanceof Value.Array array)) {
      List<Scalar> sides = List.of(choices.scalar(left), choices.scalar(right));
      left.requireComparable(right);
      return new Scalar(sets.equal(sides.get(0), sides.get(1)), Traits.of(Sort.BOOLEAN, sides));
    }
    Value.Array other = like(array, right);
    expansion.add(array.elements().size());
    List<Scalar> pairs = new ArrayList<>();
    for (int i = 0; i < array.elements().size(); i++) {
      pairs.add(
          equality(
              new Operand(array.element(i), left.source()),
              new Operand(other.element(i), right.source())));
    }
    return new Scalar(
        Logic.all(pairs.stream().map(Scalar::expr).toList()), Traits.of(Sort.BOOLEAN, pairs));
  }

  /** Returns an operand as an array with the indices of another. */
  public static Value.Array like(Value.Array shape, Operand operand) {
    if (!shape.matches(operand.value())) {
      throw SmvErrors.wrong(
          operand.source(),
          "an array with the indices " + shape.low() + ".." + shape.high() + " is needed here");
    }
    return (Value.Array) operand.value();
  }

  private static Scalar negated(Scalar truth) {
    Expr negation =
        truth.expr() instanceof Expr.Binary e && e.op() == BinaryOp.EQ
            ? new Expr.Binary(BinaryOp.NE, e.left(), e.right())
            : Logic.not(truth.expr());
    return new Scalar(negation, truth.traits());
  }

  private Scalar arithmetic(List<Operand> operands, Function<List<Expr>, Expr> operator) {
    return strict(Sort.INTEGER, Sort.INTEGER, operands, operator);
  }

  /** Applies an operator that evaluates all its operands, which are of one sort. */
  private Scalar strict(
      Sort taken, Sort given, List<Operand> operands, Function<List<Expr>, Expr> operator) {
    List<Scalar> scalars = operands.stream().map(each -> choices.scalar(each, taken)).toList();
    return new Scalar(
        operator.apply(scalars.stream().map(Scalar::expr).toList()), Traits.of(given, scalars));
  }
}

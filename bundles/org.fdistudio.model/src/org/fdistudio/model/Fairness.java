package org.fdistudio.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.fdistudio.model.Expr.BinaryOp;
import org.fdistudio.model.system.Failures;

/**
 * Turns a fairness constraint into an assumption. An input is read at the position after the step
 * that used it, so what else the constraint reads is then one step old.
 */
final class Fairness {
  private static final int MOST_CASES = 256;

  private final List<Variable> variables;
  private final Map<Integer, List<Integer>> domains;
  private final Source source;

  private Fairness(Plant plant, Source source) {
    this.variables = plant.variables();
    this.domains = plant.constraints().orElseThrow().domains();
    this.source = source;
  }

  static Assumption assumption(Plant plant, Constraint fair) {
    Expr condition = fair.condition();
    Expr formula =
        inputs(condition).isEmpty()
            ? condition
            : new Fairness(plant, fair.source()).afterStep(condition, true);
    return new Assumption.Holds(Exprs.always(Exprs.eventually(formula)), fair.source());
  }

  /** Takes connectives apart only outside names, which may be shared many times over. */
  private Expr afterStep(Expr condition, boolean whole) {
    SortedSet<Integer> inputs = inputs(condition);
    if (!Exprs.contains(condition, Expr.Var.class::isInstance)) {
      return Exprs.rewrite(
          condition, part -> part instanceof Expr.Next e ? new Expr.Var(e.variable()) : part);
    }
    Expr expr = whole ? Exprs.resolve(condition) : condition;
    if (!inputs.isEmpty() && isConnective(expr) && !Failures.hasFallible(expr)) {
      return Exprs.withOperands(
          expr, Exprs.operands(expr).stream().map(part -> afterStep(part, false)).toList());
    }
    return byCases(condition, List.copyOf(inputs), 1);
  }

  private Expr byCases(Expr condition, List<Integer> inputs, long cases) {
    if (inputs.isEmpty()) {
      return new Expr.Shift(false, 1, condition);
    }
    int input = inputs.get(0);
    Type type = variables.get(input).type();
    long more = cases * (domains.containsKey(input) ? domains.get(input).size() : type.size());
    Limits.require(
        more, MOST_CASES, "the number of input values that fairness compares with a state", source);
    List<Expr> options = new ArrayList<>();
    for (int value :
        domains.containsKey(input)
            ? domains.get(input)
            : IntStream.rangeClosed(type.min(), type.max()).boxed().toList()) {
      Expr constant = Exprs.constant(type, value);
      Expr given =
          Exprs.rewrite(condition, part -> part.equals(new Expr.Next(input)) ? constant : part);
      options.add(
          Exprs.and(
              new Expr.Binary(BinaryOp.EQ, new Expr.Var(input), constant),
              byCases(given, inputs.subList(1, inputs.size()), more)));
    }
    return Exprs.any(options);
  }

  private static boolean isConnective(Expr expr) {
    return (expr instanceof Expr.Unary unary && unary.op() == Expr.UnaryOp.NOT)
        || (expr instanceof Expr.Binary binary
            && List.of(BinaryOp.AND, BinaryOp.OR, BinaryOp.IMPLIES).contains(binary.op()));
  }

  private static SortedSet<Integer> inputs(Expr condition) {
    SortedSet<Integer> inputs = new TreeSet<>();
    Exprs.visit(
        condition,
        part -> {
          if (part instanceof Expr.Next next) {
            inputs.add(next.variable());
          }
        });
    return inputs;
  }
}

package org.fdistudio.lang.translation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.fdistudio.lang.plant.plant.Chain;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Expr.BinaryOp;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Source;

/** Turns the operands of one level of operators into a tree that is no deeper than it must be. */
final class Chains {
  /**
   * A sum up to this length keeps the shape in which it is read, and so prints as it is written.
   */
  private static final int SHORT_SUM = 4;

  private static final Map<String, BinaryOp> OPERATORS =
      Map.of(
          "<=>", BinaryOp.EQ,
          "==", BinaryOp.EQ,
          "!=", BinaryOp.NE,
          "<", BinaryOp.LT,
          "<=", BinaryOp.LE,
          ">", BinaryOp.GT,
          ">=", BinaryOp.GE);

  private Chains() {}

  static Expr join(Chain chain, List<Expr> operands) {
    List<String> operators = chain.getOperators();

    return switch (operators.get(0)) {
      case "since", "until" -> stretch(operators, operands);
      case "+", "-" -> sum(operators, operands);
      case "*", "/", "%" -> product(chain, operands);
      default -> Exprs.balanced(OPERATORS.get(operators.get(0)), operands);
    };
  }

  private static Expr stretch(List<String> operators, List<Expr> operands) {
    Expr result = operands.get(operators.size());
    for (int i = operators.size() - 1; i >= 0; i--) {
      BinaryOp op = operators.get(i).equals("since") ? BinaryOp.SINCE : BinaryOp.UNTIL;
      result = new Expr.Binary(op, operands.get(i), result);
    }
    return result;
  }

  private static Expr sum(List<String> operators, List<Expr> operands) {
    return sum(i -> i > 0 && operators.get(i - 1).equals("-"), operands, 0, operands.size());
  }

  /** Adds some operands up, with every sign turned if the first of them is subtracted. */
  private static Expr sum(IntPredicate subtracted, List<Expr> operands, int from, int to) {
    if (to - from == 1) {
      return operands.get(from);
    }
    int middle = to - from <= SHORT_SUM ? to - 1 : (from + to) >>> 1;
    return new Expr.Binary(
        subtracted.test(from) == subtracted.test(middle) ? BinaryOp.ADD : BinaryOp.SUBTRACT,
        sum(subtracted, operands, from, middle),
        sum(subtracted, operands, middle, to));
  }

  private static Expr product(Chain chain, List<Expr> operands) {
    List<Expr> factors = new ArrayList<>(operands.subList(0, 1));
    for (int i = 1; i < operands.size(); i++) {
      String operator = chain.getOperators().get(i - 1);
      Expr factor = operands.get(i);
      if (!operator.equals("*")) {
        Source source = Nodes.source(chain.getOperands().get(0), chain.getOperands().get(i));
        factor =
            new Expr.Division(
                operator.equals("%"), Exprs.balanced(BinaryOp.MULTIPLY, factors), factor, source);
        factors.clear();
      }
      factors.add(factor);
    }
    return Exprs.balanced(BinaryOp.MULTIPLY, factors);
  }
}

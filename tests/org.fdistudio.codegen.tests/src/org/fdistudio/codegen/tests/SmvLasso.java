package org.fdistudio.codegen.tests;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A run of an SMV model, on which LTL is evaluated.
 *
 * @param loop the position that follows the last, by which the past has become periodic
 */
record SmvLasso(SmvModel model, List<Map<String, Object>> states, int loop) {
  private static final Set<String> TEMPORAL = Set.of("X", "F", "G", "U", "Y", "O", "H", "S");

  boolean satisfies(SmvModel.Node formula) {
    return values(formula)[0];
  }

  private static boolean isTemporal(SmvModel.Node node) {
    return TEMPORAL.contains(node.op()) || node.operands().stream().anyMatch(SmvLasso::isTemporal);
  }

  private boolean[] values(SmvModel.Node node) {
    boolean[] result = new boolean[states.size()];
    if (!isTemporal(node)) {
      IntStream.range(0, result.length)
          .forEach(i -> result[i] = (Boolean) model.value(node, states.get(i), null));
      return result;
    }
    List<boolean[]> operands = node.operands().stream().map(this::values).toList();
    boolean[] p = operands.get(0);
    boolean[] q = operands.get(operands.size() - 1);
    boolean future = "XFGU".contains(node.op());
    Arrays.fill(result, node.op().equals("G"));
    // Going round twice settles the fixed point on the loop.
    for (int round = 0; round < 2 * result.length; round++) {
      int i = future ? result.length - 1 - round % result.length : round % result.length;
      int next = i + 1 < result.length ? i + 1 : loop;
      boolean earlier = i > 0 && result[i - 1];
      result[i] =
          switch (node.op()) {
            case "X" -> p[next];
            case "F" -> p[i] || result[next];
            case "G" -> p[i] && result[next];
            case "U" -> q[i] || (p[i] && result[next]);
            default -> pastOrPresent(node.op(), operands, i, earlier);
          };
    }
    return result;
  }

  private static boolean pastOrPresent(
      String op, List<boolean[]> operands, int i, boolean earlier) {
    boolean[] p = operands.get(0);
    return switch (op) {
      case "Y" -> i > 0 && p[i - 1];
      case "O" -> p[i] || earlier;
      case "H" -> p[i] && (i == 0 || earlier);
      case "S" -> operands.get(1)[i] || (p[i] && earlier);
      default ->
          (Boolean) SmvModel.apply(op, operands.stream().<Object>map(values -> values[i]).toList());
    };
  }
}

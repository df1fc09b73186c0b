package org.fdistudio.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Arithmetic;
import org.fdistudio.model.Delay;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.DiagnoserProgram.LimitCheck;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Expr.BinaryOp;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Type;
import org.fdistudio.model.View;

/** The {@code monitor} lines of a diagnoser, as rows for a telemetry database. */
public final class LimitCheckTable {
  private static final List<String> HEADER =
      List.of(
          "monitor",
          "condition",
          "sensor",
          "comparison",
          "limit",
          "repetitions",
          "samples of",
          "latched",
          "read by alarms");

  private static final Map<BinaryOp, String> COMPARISONS =
      Map.of(
          BinaryOp.EQ,
          "equal",
          BinaryOp.NE,
          "not equal",
          BinaryOp.LT,
          "below",
          BinaryOp.LE,
          "at most",
          BinaryOp.GT,
          "above",
          BinaryOp.GE,
          "at least");

  private LimitCheckTable() {}

  /** Returns the header, and a row for each. */
  public static List<List<String>> of(Problem problem, DiagnoserProgram diagnoser) {
    return Stream.concat(
            Stream.of(HEADER),
            diagnoser.monitors().stream().map(check -> row(problem, diagnoser, check)))
        .toList();
  }

  private static List<String> row(Problem problem, DiagnoserProgram diagnoser, LimitCheck check) {
    Delay repetitions = check.repetitions();
    List<String> row = new ArrayList<>(List.of(check.name(), check.conditionText()));
    row.addAll(limit(problem.view(), Exprs.resolve(check.condition())));
    row.add(Integer.toString(repetitions.count()));
    row.add(
        repetitions.clocked()
            ? problem.plant().events().get(repetitions.clock()).name().toString()
            : "");
    row.add(check.latched() ? "yes" : "no");
    row.add(
        problem.alarms().stream()
            .map(Alarm::name)
            .filter(
                alarm ->
                    Exprs.contains(
                        diagnoser.outputs().get(alarm).raised(), check.tripped()::equals))
            .collect(Collectors.joining(" ")));
    return row;
  }

  /** Returns the sensor, the comparison and the limit, or blanks if the condition is any other. */
  private static List<String> limit(View view, Expr condition) {
    if (condition instanceof Expr.Reading) {
      return limit(view, new Expr.Binary(BinaryOp.EQ, condition, Expr.TRUE));
    } else if (condition instanceof Expr.Unary not
        && Exprs.resolve(not.operand()) instanceof Expr.Reading reading) {
      return limit(view, new Expr.Binary(BinaryOp.EQ, reading, Expr.FALSE));
    } else if (condition instanceof Expr.Binary test
        && COMPARISONS.containsKey(test.op())
        && Exprs.resolve(test.left()) instanceof Expr.Reading reading
        && !Exprs.contains(test.right(), LimitCheckTable::varies)) {
      Sensor sensor = view.sensors().get(reading.sensor());
      var value = Arithmetic.over(variable -> 0).value(test.right());
      String text =
          sensor.type() instanceof Type.Range
              ? value.toString()
              : sensor.type().format(value.intValue());
      return List.of(sensor.name().toString(), COMPARISONS.get(test.op()), text);
    }
    return List.of("", "", "");
  }

  private static boolean varies(Expr part) {
    return part instanceof Expr.Reading || part instanceof Expr.Var || part instanceof Expr.InState;
  }
}

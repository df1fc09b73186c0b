package org.fdistudio.engine.recovery;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Arithmetic;
import org.fdistudio.model.Definition;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Type;
import org.fdistudio.model.run.Observer;
import org.fdistudio.model.run.Run;
import org.fdistudio.model.run.State;
import org.fdistudio.model.semantics.Occurrences;

/**
 * The conditions that a rule could react to in one run: what is new there after its first fault.
 */
final class Symptoms {
  /** A condition that names more alarms is hard to read. */
  private static final int FEW_ALARMS = 4;

  private Symptoms() {}

  /** Returns those of some alarms, and then the readings, in the order in which they show. */
  static List<Expr> of(Observer observer, ClosedLoop loop, List<Alarm> alarms, Run run) {
    var occurrences = new Occurrences(observer.plant());
    int onset =
        IntStream.rangeClosed(0, run.length())
            .filter(position -> !occurrences.at(run, position).isEmpty())
            .findFirst()
            .orElse(0);
    List<Predicate<Alarm>> raised = loop.raisedAlong(run);
    Set<Expr> found = new LinkedHashSet<>();
    for (int position = onset; position <= run.length(); position++) {
      alarms.stream().filter(raised.get(position)).map(Expr.Raised::new).forEach(found::add);
    }
    if (!found.isEmpty() && alarms.size() <= FEW_ALARMS) {
      // Other faults than this run's may lead to the same event.
      found.add(Exprs.any(alarms.stream().<Expr>map(Expr.Raised::new).toList()));
    }
    Set<List<Object>> met = new HashSet<>();
    for (int position = 0; position <= run.length(); position++) {
      for (Sensor sensor : observer.view().sensors()) {
        int reading = reading(sensor, run.state(position));
        if (met.add(List.of(sensor.name(), reading)) && position >= Math.max(1, onset)) {
          found.add(reaching(sensor, reading, reading(sensor, run.state(0))));
        }
      }
    }
    return List.copyOf(found);
  }

  private static int reading(Sensor sensor, State state) {
    return Arithmetic.over(state::get).value(sensor.value()).intValueExact();
  }

  /** Returns that a sensor has come to a reading, or if it reads numbers, past it. */
  private static Expr reaching(Sensor sensor, int reading, int first) {
    Expr name =
        new Expr.Ref(
            new Definition(Definition.Kind.SENSOR, sensor.name(), sensor.value(), sensor.source()));
    if (sensor.type() instanceof Type.Bool) {
      return reading == 0 ? Exprs.not(name) : name;
    }
    Expr.BinaryOp past = reading > first ? Expr.BinaryOp.GE : Expr.BinaryOp.LE;
    return new Expr.Binary(
        sensor.type() instanceof Type.Range ? past : Expr.BinaryOp.EQ,
        name,
        Exprs.constant(sensor.type(), reading));
  }
}

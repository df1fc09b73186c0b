package org.fdistudio.lang.translation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.fdistudio.lang.aslk.aslk.AslkPackage;
import org.fdistudio.lang.aslk.aslk.Calibrate;
import org.fdistudio.lang.aslk.aslk.Candidate;
import org.fdistudio.lang.aslk.aslk.Clock;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.lang.messages.Wording;
import org.fdistudio.lang.plant.plant.Expression;
import org.fdistudio.lang.plant.plant.Reference;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.model.Calibration;
import org.fdistudio.model.Expr;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Instrumentation;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Source;
import org.fdistudio.model.Type;

/** Translates a specification's {@code clock}, {@code candidate} and {@code calibrate} lines. */
final class InstrumentationTranslation {
  private final Context context;
  private final Environment here;
  private final Plant plant;
  private final Readables readables;
  private final Map<Name, Instrumentation.Candidate> candidates = new LinkedHashMap<>();
  private final Map<Name, Calibration> calibrations = new LinkedHashMap<>();
  private Instrumentation.Clock clock;

  private InstrumentationTranslation(Context context, Environment here) {
    this.context = context;
    this.here = here;
    plant = here.specified().plant();
    readables = new Readables(plant);
  }

  static Instrumentation of(Context context, Environment here) {
    var found = new InstrumentationTranslation(context, here);
    for (Clock line : context.program.statements(Clock.class)) {
      context.attempt(() -> found.clock(line));
    }
    for (Candidate line : context.program.statements(Candidate.class)) {
      line.getPaths().forEach(path -> context.each(path, here, at -> found.offer(line, path, at)));
    }
    for (Calibrate line : context.program.statements(Calibrate.class)) {
      context.each(line.getPath(), here, bound -> found.calibrate(line, bound));
    }
    return new Instrumentation(
        Optional.ofNullable(found.clock),
        List.copyOf(found.candidates.values()),
        List.copyOf(found.calibrations.values()));
  }

  private void clock(Clock line) {
    if (clock != null) {
      throw again(line, "a specification has one clock at most, and there is one", clock.source());
    }
    Optional<BigDecimal> period = Decimals.optional(line, AslkPackage.Literals.CLOCK__PERIOD);
    Decimals.require(
        period.isEmpty() || period.get().signum() > 0,
        line,
        AslkPackage.Literals.CLOCK__PERIOD,
        "a clock's period must be above 0");
    clock =
        new Instrumentation.Clock(
            context.paths.event(line.getEvent(), here),
            period,
            Objects.requireNonNullElse(line.getUnit(), "").replace("`", ""),
            Nodes.source(line));
  }

  private void offer(Candidate line, Reference path, Environment bound) {
    context.expressions.observed(path, bound).forEach(value -> offer(line, value, path, bound));
  }

  private void offer(Candidate line, Expr value, Reference path, Environment bound) {
    Name name =
        value instanceof Expr.Fired fired
            ? plant.events().get(fired.event()).name()
            : readables.require(value, path, context.names.role(path)).name();
    int cost =
        line.getCost() == null
            ? 1
            : context.expressions.natural(line.getCost(), bound, "a cost", Limits.RANGE_BOUND);
    Instrumentation.Candidate earlier =
        candidates.putIfAbsent(name, new Instrumentation.Candidate(name, cost, Nodes.source(path)));
    if (earlier != null && earlier.cost() != cost) {
      String text = Wording.quoted(name.written()) + " already has the cost " + earlier.cost();
      throw again(path, text, earlier.source());
    }
  }

  private void calibrate(Calibrate line, Environment bound) {
    Reference path = line.getPath();
    Sensor sensor =
        readables.require(context.expressions.of(path, bound), path, context.names.role(path));
    var calibration =
        new Calibration(
            sensor.name(),
            Objects.requireNonNullElse(line.getColumn(), sensor.name().toString()),
            line.getScale() == null ? bands(line, sensor, bound) : linear(line, sensor),
            Nodes.source(line));
    Calibration earlier = calibrations.putIfAbsent(sensor.name(), calibration);
    if (earlier != null) {
      String text = Wording.quoted(sensor.name().written()) + " is already calibrated";
      throw again(path, text, earlier.source());
    }
  }

  private Calibration.Linear linear(Calibrate line, Sensor sensor) {
    if (!(sensor.type() instanceof Type.Range)) {
      throw here.frame()
          .error(
              Codes.TYPE,
              line.getPath(),
              "a scale gives an integer, and "
                  + Nodes.quoted(line.getPath())
                  + " is none; write bands, as in 'Low < 8.0 < High'");
    }
    BigDecimal scale = Decimals.optional(line, AslkPackage.Literals.CALIBRATE__SCALE).orElseThrow();
    Decimals.require(
        scale.signum() != 0, line, AslkPackage.Literals.CALIBRATE__SCALE, "a scale cannot be 0");
    return new Calibration.Linear(
        scale,
        Decimals.optional(line, AslkPackage.Literals.CALIBRATE__OFFSET).orElse(BigDecimal.ZERO));
  }

  private Calibration.Bands bands(Calibrate line, Sensor sensor, Environment bound) {
    List<Source> places = Nodes.sources(line, AslkPackage.Literals.CALIBRATE__THRESHOLDS);
    List<BigDecimal> thresholds = new ArrayList<>();
    for (int i = 0; i < places.size(); i++) {
      thresholds.add(Decimals.read(line.getThresholds().get(i), places.get(i)));
      if (i > 0 && thresholds.get(i).compareTo(thresholds.get(i - 1)) <= 0) {
        throw new InputException(
            Codes.RANGE,
            places.get(i),
            "thresholds must rise, and this is not above " + line.getThresholds().get(i - 1));
      }
    }
    BigDecimal hysteresis =
        Decimals.optional(line, AslkPackage.Literals.CALIBRATE__HYSTERESIS).orElse(BigDecimal.ZERO);
    Decimals.require(
        hysteresis.signum() >= 0,
        line,
        AslkPackage.Literals.CALIBRATE__HYSTERESIS,
        "a hysteresis cannot be negative");
    return new Calibration.Bands(
        line.getValues().stream().map(value -> band(value, sensor, bound)).toList(),
        List.copyOf(thresholds),
        hysteresis);
  }

  private int band(Expression written, Sensor sensor, Environment bound) {
    if (context.names.smv().isPresent() && sensor.type() instanceof Type.Enumeration type) {
      return context.expressions.smv.stored(written, type, bound);
    }
    int value = context.expressions.constant(written, bound, "a band's value", Limits.RANGE_BOUND);
    if (value < sensor.type().min() || value > sensor.type().max()) {
      throw here.frame()
          .error(
              Codes.RANGE,
              written,
              Wording.quoted(sensor.name().written())
                  + (" cannot be " + value + "; its range is " + sensor.type()));
    }
    return value;
  }

  private static InputException again(EObject place, String text, Source earlier) {
    Source source = Nodes.source(place);
    return new InputException(Codes.DUPLICATE, source, text + " " + Wording.where(earlier, source));
  }
}

package org.fdistudio.engine.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fdistudio.model.Delay;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Instrumentation;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Safety;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Source;
import org.fdistudio.model.Type;

/** Adds recovery rules and feared events to a random problem. */
final class RandomRules {
  private RandomRules() {}

  /** Adds up to two rules, two feared events, and mostly a clock. */
  static Problem added(Problem problem, long seed) {
    var dice = new Dice(seed + 77);
    Plant plant = problem.plant();
    int clock = dice.pick(plant.instances().get(plant.instances().size() - 1).alphabet());
    List<Integer> commands = problem.view().events().stream().filter(e -> e != clock).toList();
    List<Safety.Rule> rules = new ArrayList<>();
    for (int i = commands.isEmpty() ? 0 : dice.pick(List.of(0, 1, 1, 1, 1, 2, 2)); i > 0; i--) {
      rules.add(
          new Safety.Rule(
              "R" + i,
              "",
              Stream.generate(() -> dice.pick(commands)).limit(dice.between(1, 2)).toList(),
              trigger(dice, problem, 2),
              dice.oneIn(3) ? Optional.empty() : Optional.of(new Delay(dice.between(0, 2), clock)),
              Source.NONE));
    }
    List<Safety.Feared> feared =
        Stream.of("F0", "F1")
            .map(name -> new Safety.Feared(name, "", feared(dice, problem, clock), Source.NONE))
            .toList();
    var timed =
        new Instrumentation(
            Optional.of(new Instrumentation.Clock(clock, Optional.empty(), "", Source.NONE))
                .filter(given -> !dice.oneIn(4)),
            List.of(),
            List.of());
    return new Problem(
        plant,
        true,
        problem.view(),
        problem.assumptions(),
        problem.alarms(),
        problem.properties(),
        List.of(),
        timed,
        new Safety(rules, feared),
        problem.files(),
        problem.source());
  }

  private static Expr trigger(Dice dice, Problem problem, int depth) {
    List<Sensor> sensors = problem.view().sensors();
    int kind = dice.between(0, depth == 0 ? 2 : 5);
    if (kind == 0 && !sensors.isEmpty()) {
      Sensor sensor = dice.pick(sensors);
      return equal(dice, sensor.value(), sensor.type());
    } else if (kind <= 2) {
      return new Expr.Raised(dice.pick(problem.alarms()));
    }
    Expr part = trigger(dice, problem, depth - 1);
    return kind == 3 ? Exprs.not(part) : Exprs.or(part, trigger(dice, problem, depth - 1));
  }

  private static Expr feared(Dice dice, Problem problem, int clock) {
    Plant plant = problem.plant();
    int index = dice.between(0, plant.variables().size() - 1);
    Expr state = equal(dice, new Expr.Var(index), plant.variables().get(index).type());
    Expr condition = dice.pick(problem.alarms()).condition();
    Expr fault = plant.occurrence(dice.pick(plant.faults()));
    return switch (dice.between(0, 4)) {
      case 0 -> state;
      case 1 -> Exprs.and(Exprs.once(condition), state);
      case 2 ->
          Exprs.and(
              fault, new Expr.Shift(false, 1, Exprs.once(dice.pick(problem.alarms()).condition())));
      default -> unanswered(dice, problem, fault, clock);
    };
  }

  /** Returns that a fault has been followed by some ticks, and by none of one seen event. */
  private static Expr unanswered(Dice dice, Problem problem, Expr fault, int clock) {
    List<Integer> seen = problem.view().events();
    Expr quiet = seen.isEmpty() ? Expr.TRUE : Exprs.not(new Expr.Fired(dice.pick(seen)));
    var ticks = Optional.of(new Delay(dice.between(0, 3), clock));
    return Exprs.and(
        new Expr.Binary(Expr.BinaryOp.SINCE, quiet, fault),
        Exprs.not(new Expr.Span(Expr.SpanOp.ONCE, ticks, fault)));
  }

  private static Expr equal(Dice dice, Expr value, Type type) {
    return new Expr.Binary(
        Expr.BinaryOp.EQ, value, Exprs.constant(type, dice.between(type.min(), type.max())));
  }
}

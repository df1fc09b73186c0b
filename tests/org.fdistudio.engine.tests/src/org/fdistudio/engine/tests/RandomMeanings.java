package org.fdistudio.engine.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Assumption;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Instrumentation;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Source;
import org.fdistudio.model.View;

/** Adds to a random problem what real systems declare. Every index keeps its meaning. */
final class RandomMeanings {
  private RandomMeanings() {}

  /** Adds faults with a condition, alarms on them, and budgets for classes of faults. */
  static Problem withFaults(Problem problem, long seed) {
    var dice = new Dice(~seed);
    Plant plant = problem.plant().withEvents(events(dice, problem.plant()));
    List<Assumption> assumptions = new ArrayList<>(problem.assumptions());
    if (dice.oneIn(2)) {
      assumptions.removeIf(Assumption.AtMostFaults.class::isInstance);
    }
    for (int i = dice.between(0, 2); i > 0; i--) {
      List<Integer> some = plant.faults().stream().filter(fault -> !dice.oneIn(3)).toList();
      assumptions.add(
          new Assumption.AtMostFaults(
              dice.pick(List.of(0, 1, 1, 2, 2, 3)), Optional.of(some), Source.NONE));
    }
    List<Alarm> alarms =
        problem.alarms().stream()
            .map(
                alarm ->
                    dice.oneIn(3)
                        ? alarm
                        : changed(
                            alarm,
                            plant.occurrence(dice.pick(plant.faultsWithCondition())),
                            alarm.phase()))
            .toList();
    return Problem.of(plant, problem.files())
        .withView(problem.view())
        .withAssumptions(assumptions)
        .withAlarms(alarms);
  }

  /** Adds a phase to most alarms, and a clock. */
  static Problem withPhasesAndClock(Problem problem, long seed) {
    var dice = new Dice(~seed);
    Plant plant = problem.plant();
    List<Alarm> alarms = new ArrayList<>();
    for (Alarm alarm : problem.alarms()) {
      Alarm timed =
          alarm.kind() == Alarm.Kind.EXACT
              ? alarm.withPattern(Alarm.Kind.FINITE, Optional.empty())
              : alarm;
      alarms.add(
          dice.oneIn(4)
              ? timed
              : changed(timed, alarm.condition(), Optional.of(phase(dice, plant))));
    }
    List<Integer> events = problem.view().events();
    int tick = dice.oneIn(4) ? dice.between(0, plant.events().size() - 1) : dice.pick(events);
    var clock = new Instrumentation.Clock(tick, Optional.empty(), "", Source.NONE);
    return instrumented(problem.withAlarms(alarms), Optional.of(clock), List.of());
  }

  /** Makes candidates of some of what is seen and of some that is not, and sees fewer. */
  static Problem withCandidates(Problem problem, long seed) {
    var dice = new Dice(~seed);
    Plant plant = problem.plant();
    List<Name> names = new ArrayList<>();
    plant.events().stream()
        .filter(event -> !event.isFault())
        .forEach(event -> names.add(event.name()));
    Stream.concat(plant.sensors().stream(), plant.probes().stream())
        .forEach(sensor -> names.add(sensor.name()));
    List<Instrumentation.Candidate> candidates =
        Stream.generate(() -> dice.pick(names))
            .limit(5)
            .distinct()
            .map(name -> new Instrumentation.Candidate(name, dice.between(0, 3), Source.NONE))
            .toList();
    var fewer =
        new View(
            problem.view().events().stream().filter(event -> dice.oneIn(2)).toList(),
            problem.view().sensors().stream().filter(sensor -> dice.oneIn(2)).toList());
    return instrumented(problem.withView(fewer), Optional.empty(), candidates);
  }

  private static Problem instrumented(
      Problem problem,
      Optional<Instrumentation.Clock> clock,
      List<Instrumentation.Candidate> candidates) {
    return new Problem(
        problem.plant(),
        problem.hasPlant(),
        problem.view(),
        problem.assumptions(),
        problem.alarms(),
        List.of(),
        List.of(),
        new Instrumentation(clock, candidates, List.of()),
        problem.safety(),
        problem.files(),
        problem.source());
  }

  private static Expr phase(Dice dice, Plant plant) {
    Expr event = new Expr.Fired(dice.between(0, plant.events().size() - 1));
    return switch (dice.between(0, 5)) {
      case 0 -> state(dice, plant);
      case 1 -> Exprs.not(state(dice, plant));
      case 2 -> Exprs.not(Exprs.once(event));
      case 3 -> Exprs.not(new Expr.Shift(false, dice.between(1, 2), state(dice, plant)));
      default -> Exprs.not(event);
    };
  }

  /** Most faults that are events become hidden events, which keeps the faults few. */
  private static List<Event> events(Dice dice, Plant plant) {
    List<Event> events = new ArrayList<>(plant.events());
    int kept = dice.oneIn(2) ? dice.pick(plant.faults()) : Event.NONE;
    for (int fault : plant.faults()) {
      Event event = events.get(fault);
      Event.Kind kind = fault == kept ? Event.Kind.FAULT : Event.Kind.HIDDEN;
      events.set(fault, new Event(event.name(), kind, event.urgent(), event.source()));
    }
    for (int i = dice.between(1, 3); i > 0; i--) {
      Expr condition =
          dice.oneIn(4) ? Exprs.or(state(dice, plant), state(dice, plant)) : state(dice, plant);
      var details = new Event.FaultDetails("", Optional.empty(), Optional.of(condition));
      events.add(new Event(Name.of("c" + i), Event.Kind.FAULT, false, details, Source.NONE));
    }
    return events;
  }

  /** Returns that an instance is in a state, which is seldom the one that it starts in. */
  private static Expr state(Dice dice, Plant plant) {
    int variable =
        dice.pick(plant.instances().stream().filter(Instance::hasStates).toList()).stateVariable();
    int last = plant.variables().get(variable).type().max();
    return new Expr.InState(variable, dice.oneIn(8) ? 0 : dice.between(1, last));
  }

  private static Alarm changed(Alarm alarm, Expr condition, Optional<Expr> phase) {
    return new Alarm(
        alarm.declaredName(),
        alarm.index(),
        alarm.fault(),
        alarm.description(),
        alarm.kind(),
        condition,
        alarm.delay(),
        phase,
        alarm.system(),
        alarm.maximal(),
        alarm.source());
  }
}

package org.fdistudio.engine.tracker;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Circuit;
import org.fdistudio.engine.core.Space;
import org.fdistudio.engine.strategy.Portfolio;
import org.fdistudio.engine.symbolic.TrackerProof;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Assumption;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.system.Failures;
import org.fdistudio.model.tracker.TrackedModel;
import org.fdistudio.model.tracker.TrackedModel.Cell;
import org.fdistudio.model.tracker.TrackedModel.Move;
import org.fdistudio.model.tracker.Tracker;

/**
 * Builds a tracker. What is proved of it comes from decision diagrams of its own, whichever engine
 * is in use, so that no engine shapes the code.
 */
public final class TrackerBuilder {
  private final Problem problem;
  private final Plant plant;
  private final Portfolio portfolio;
  private final List<Assumption.AtMostFaults> budgets = new ArrayList<>();
  private final List<Assumption> formulas = new ArrayList<>();

  /** Starts no work. */
  public TrackerBuilder(Portfolio portfolio, Problem problem) {
    this.problem = problem;
    this.plant = problem.plant();
    this.portfolio = portfolio;
    for (Assumption assumption : problem.assumptions()) {
      if (assumption instanceof Assumption.AtMostFaults budget) {
        budgets.add(budget);
      } else {
        formulas.add(assumption);
      }
    }
  }

  /** Returns the tracker, which if asked can also restart. */
  public Tracker build(boolean restarts) {
    Tracker.requireTransitions(plant);
    List<Expr> taus = problem.alarms().stream().map(Alarm::tau).toList();
    if (Failures.hasFallible(Exprs.all(taus))) {
      // Exploring them reports a division by zero, which the tracker's code takes not to happen.
      portfolio.run(
          runs -> {
            try (Space space = runs.space(taus)) {
              return space.isEmpty();
            }
          });
    }
    List<Expr> outputs = new ArrayList<>(taus);
    List<List<Expr>> counted = budgets.stream().map(this::occurrences).toList();
    counted.forEach(outputs::addAll);
    Circuit circuit = portfolio.run(runs -> runs.assuming(formulas).circuit(outputs));
    return portfolio.compute(budget -> build(circuit, counted, restarts, budget));
  }

  /** Returns formulas whose number at a position is that of the faults that a budget counts. */
  private List<Expr> occurrences(Assumption.AtMostFaults budget) {
    Map<Boolean, List<Expr>> byKind =
        budget.counted(plant).stream()
            .collect(
                Collectors.partitioningBy(
                    fault -> plant.events().get(fault).hasCondition(),
                    Collectors.mapping(plant::occurrence, Collectors.toList())));
    return Stream.concat(Stream.of(Exprs.any(byKind.get(false))), byKind.get(true).stream())
        .toList();
  }

  private Tracker build(
      Circuit circuit, List<List<Expr>> counted, boolean restarts, Budget budget) {
    var plantMoves = new PlantMoves(plant, budget);
    var registers = new Registers(circuit, plantMoves.deadlocked());
    Iterator<Expr> outputs = circuit.outputs().iterator();
    List<Expr> taus = new ArrayList<>();
    problem.alarms().forEach(alarm -> taus.add(registers.latched(outputs.next(), alarm.name())));
    Map<Integer, Expr> room = new HashMap<>();
    for (int i = 0; i < budgets.size(); i++) {
      List<Expr> signals = new ArrayList<>();
      counted.get(i).forEach(formula -> signals.add(outputs.next()));
      Expr more = registers.count(signals, budgets.get(i).count());
      budgets.get(i).counted(plant).forEach(fault -> room.merge(fault, more, Exprs::and));
    }
    Expr allowed = registers.lowered(Exprs.all(circuit.invariant()));
    Expr initially = registers.lowered(Exprs.all(circuit.initial()));

    List<Move> moves = plantMoves.moves(portfolio.survey().deadlock().isPresent());
    List<Expr> watched = new ArrayList<>(taus);
    watched.add(allowed);
    watched.addAll(registers.fair());
    problem.view().sensors().forEach(sensor -> watched.add(sensor.value()));
    registers
        .all()
        .forEach(register -> watched.addAll(List.of(register.condition(), register.next())));
    var influence = new Influence(moves, watched);
    var model =
        new TrackedModel(
            Stream.concat(cells(influence), registers.cells().stream()).toList(),
            moves.stream()
                .map(
                    move ->
                        new Move(
                            move.event(),
                            Exprs.and(move.permit(), room.getOrDefault(move.event(), Expr.TRUE)),
                            move.offers().stream().map(influence::narrow).toList()))
                .toList(),
            registers.all(),
            allowed,
            taus);
    return TrackerProof.of(
        problem, circuit.observer(), model, initially, registers.fair(), restarts, budget);
  }

  private Stream<Cell> cells(Influence influence) {
    Map<Integer, Integer> sensors = new HashMap<>();
    for (int s = 0; s < problem.view().sensors().size(); s++) {
      if (Exprs.resolve(problem.view().sensors().get(s).value()) instanceof Expr.Var read) {
        sensors.putIfAbsent(read.index(), s);
      }
    }
    return IntStream.range(0, plant.variables().size())
        .mapToObj(
            v ->
                new Cell(
                    plant.variables().get(v).name(),
                    plant.variables().get(v).type(),
                    influence.has(v),
                    sensors.getOrDefault(v, TrackedModel.NONE)));
  }
}

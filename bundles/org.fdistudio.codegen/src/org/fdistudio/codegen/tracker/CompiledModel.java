package org.fdistudio.codegen.tracker;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.codegen.compute.Computation;
import org.fdistudio.codegen.compute.Computation.Slot;
import org.fdistudio.codegen.compute.Leaves;
import org.fdistudio.codegen.compute.Routine;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Source;
import org.fdistudio.model.Type;
import org.fdistudio.model.tracker.TrackedModel;
import org.fdistudio.model.tracker.TrackedModel.Cell;
import org.fdistudio.model.tracker.TrackedModel.Register;
import org.fdistudio.model.tracker.Tracker;

/**
 * The expressions of a tracker as code. Its slots begin with the plant's variables, the registers,
 * the guesses, the readings and the alarms' τ, in that order.
 */
final class CompiledModel {
  private final Computation computation = new Computation();
  private final Leaves leaves = new Leaves();
  private final List<Cell> cells = new ArrayList<>();
  private final List<Sensor> sensors;
  private final int allVariables;
  private final int plantVariables;
  private final int stored;
  private final Routine look;

  CompiledModel(Tracker tracker) {
    TrackedModel model = tracker.model();
    Problem problem = tracker.problem();
    sensors = problem.view().sensors();
    allVariables = model.variables().size();
    IntStream.range(0, allVariables)
        .filter(v -> model.variables().get(v).kept())
        .forEach(v -> declare(new Expr.Var(v), "Var", model.variables().get(v)));
    stored = cells.size();
    plantVariables = stored - model.registers().size();
    model.registers().stream()
        .filter(Register::isGuess)
        .forEach(guess -> declare(guess.next(), "Guess", model.variables().get(guess.variable())));
    List<Slot> readings =
        sensors.stream().map(sensor -> computation.slot("Read", sensor.name())).toList();
    List<Slot> taus =
        problem.alarms().stream().map(alarm -> computation.slot("Tau", alarm.name())).toList();
    leaves.add(
        TrackedModel.EVENT,
        new Type.Range(Event.NONE, problem.plant().events().size()),
        computation.slot("Step", "event"));
    leaves.add(TrackedModel.SEEN, Type.bool(), computation.slot("Step", "seen"));
    Slot allowed = computation.slot("Step", "allowed");

    look = computation.routine("look", "Works out the guards and the updates of a state.", leaves);
    Routine sense = computation.routine("sense", "Works out the readings of a state.", leaves);
    for (int s = 0; s < sensors.size(); s++) {
      sense.assign(readings.get(s), sensors.get(s).value(), sensors.get(s).source());
    }
    follow(model, allowed, problem.source());
    Routine judge =
        computation.routine("judge", "Works out what each alarm must know of a state.", leaves);
    for (int a = 0; a < taus.size(); a++) {
      judge.assign(taus.get(a), model.taus().get(a), problem.alarms().get(a).source());
    }
  }

  private void declare(Expr leaf, String kind, Cell cell) {
    leaves.add(leaf, cell.type(), computation.slot(kind, cell.name()));
    cells.add(cell);
  }

  private void follow(TrackedModel model, Slot allowed, Source source) {
    Routine follow =
        computation.routine(
            "follow",
            "Takes the testers one step on, and tells whether the assumptions allow that.",
            leaves);
    var soFar = new Expr.Var(allVariables);
    leaves.add(soFar, Type.bool(), allowed);
    follow.assign(allowed, Expr.TRUE, source);
    for (Register register : model.registers()) {
      follow.assign(allowed, Exprs.and(soFar, register.condition()), source);
      follow.assign(leaves.slot(new Expr.Var(register.variable())), register.next(), source);
    }
    follow.assign(allowed, Exprs.and(soFar, model.allowed()), source);
  }

  Computation computation() {
    return computation;
  }

  /** Returns the variables and the guesses, by their slots. */
  List<Cell> cells() {
    return cells;
  }

  /** Returns the number of slots that hold variables of the plant. */
  int plantVariables() {
    return plantVariables;
  }

  /** Returns the number of slots that a state is made of. */
  int stored() {
    return stored;
  }

  /** Returns the types of the variables, the guesses and the readings, by their slots. */
  List<Type> types() {
    return Stream.concat(cells.stream().map(Cell::type), sensors.stream().map(Sensor::type))
        .toList();
  }

  /** Returns the slot of a variable, a guess or a reading, as the tracker numbers them. */
  int slot(int variable) {
    return variable < allVariables
        ? leaves.slot(new Expr.Var(variable)).index()
        : cells.size() + variable - allVariables;
  }

  /** Has a guard or an update's value worked out for each state; see {@link Routine#result}. */
  int operand(Expr value, Source source) {
    return look.result(value, source);
  }

  /** Returns the 32-bit words of a state, no variable of which lies in two. */
  int words() {
    int words = 1;
    int used = 0;
    for (Cell cell : cells.subList(0, stored)) {
      if (used + cell.type().bits() > Integer.SIZE) {
        words++;
        used = 0;
      }
      used += cell.type().bits();
    }
    return words;
  }
}

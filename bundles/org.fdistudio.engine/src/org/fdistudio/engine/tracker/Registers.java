package org.fdistudio.engine.tracker;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fdistudio.engine.core.Circuit;
import org.fdistudio.engine.core.Gate;
import org.fdistudio.model.Definition;
import org.fdistudio.model.Delay;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Expr.BinaryOp;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Name;
import org.fdistudio.model.Source;
import org.fdistudio.model.Type;
import org.fdistudio.model.tracker.TrackedModel;
import org.fdistudio.model.tracker.TrackedModel.Cell;
import org.fdistudio.model.tracker.TrackedModel.Register;

/** Turns the gates of a circuit, and budgets of faults, into registers with plain assignments. */
final class Registers {
  private static final int MOST = 20_000;

  private final int plantVariables;
  private final Expr deadlocked;
  private final List<Cell> cells = new ArrayList<>();
  private final List<Register> registers = new ArrayList<>();
  private final List<Expr> fair = new ArrayList<>();
  private final List<Expr> gates = new ArrayList<>();
  private final Map<Definition, Expr> definitions = new HashMap<>();

  Registers(Circuit circuit, Expr deadlocked) {
    this.plantVariables = circuit.observer().plant().variables().size();
    this.deadlocked = deadlocked;
    circuit.gates().forEach(gate -> gates.add(valueOf(gate)));
    circuit.fair().forEach(signal -> fair.add(lowered(signal)));
  }

  List<Cell> cells() {
    return cells;
  }

  List<Register> all() {
    return registers;
  }

  /** Returns the conditions that a run meets for ever again. */
  List<Expr> fair() {
    return fair;
  }

  /** Returns a signal with each gate's value in its place. */
  Expr lowered(Expr signal) {
    if (signal instanceof Expr.Var variable && variable.index() >= plantVariables) {
      return gates.get(variable.index() - plantVariables);
    }
    Definition definition = signal instanceof Expr.Ref ref ? ref.definition() : null;
    if (definitions.containsKey(definition)) {
      return definitions.get(definition);
    }
    List<Expr> before = Exprs.operands(signal);
    List<Expr> after = before.stream().map(this::lowered).toList();
    Expr result = after.equals(before) ? signal : Exprs.withOperands(signal, after);
    if (definition != null) {
      definitions.put(definition, result);
    }
    return result;
  }

  /** Returns a signal as a function of the state, which takes a register if it reads the step. */
  Expr latched(Expr signal, String name) {
    Expr value = lowered(signal);
    return Exprs.contains(value, part -> part instanceof Expr.Var v && v.index() < 0)
        ? assign(declare(name, Type.bool()), 0, Expr.TRUE, value)
        : value;
  }

  /** Counts the positions with each of some signals, and returns where there is room for more. */
  Expr count(List<Expr> signals, int most) {
    Expr.Var count = declare("faults", new Type.Range(0, most));
    List<Expr> terms = new ArrayList<>(List.of(count));
    signals.forEach(
        signal -> terms.add(new Expr.If(lowered(signal), new Expr.Int(1), new Expr.Int(0))));
    Expr sum = PlantMoves.named("faults_so_far", Exprs.balanced(BinaryOp.ADD, terms));
    assign(count, 0, atMost(sum, most), sum);
    return PlantMoves.named("fault_allowed", atMost(count, most - 1));
  }

  private Expr valueOf(Gate gate) {
    if (gate instanceof Gate.Fired fired) {
      return fired(fired.event());
    } else if (gate instanceof Gate.Deadlocked) {
      return deadlocked;
    } else if (gate instanceof Gate.Observed) {
      return TrackedModel.SEEN;
    }
    List<Expr> operands = gate.operands().stream().map(this::lowered).toList();
    if (gate instanceof Gate.Previous previous) {
      return previous(previous.steps(), operands.get(0));
    } else if (gate instanceof Gate.Since) {
      Expr.Var since = declare("since", Type.bool());
      return assign(
          since, 0, Expr.TRUE, Exprs.or(operands.get(1), Exprs.and(operands.get(0), since)));
    } else if (gate instanceof Gate.OnceWithin once) {
      return onceWithin(once.bound(), operands.get(0));
    } else if (gate instanceof Gate.Next) {
      Expr.Var next = declare("next", Type.bool());
      return guess(next, operands.get(0));
    } else if (gate instanceof Gate.Until) {
      return until(operands.get(0), operands.get(1));
    } else if (gate instanceof Gate.EventuallyWithin eventually) {
      return eventuallyWithin(eventually.bound(), operands.get(0));
    }
    throw new IllegalArgumentException("no alarm or assumption has this gate: " + gate);
  }

  /** A shift register. Its oldest bit is assigned first, while the others are as they were. */
  private Expr previous(int steps, Expr p) {
    List<Expr.Var> bits =
        IntStream.rangeClosed(0, steps).mapToObj(age -> declare("previous", Type.bool())).toList();
    for (int age = steps; age >= 0; age--) {
      assign(bits.get(age), 0, Expr.TRUE, age == 0 ? p : bits.get(age - 1));
    }
    return bits.get(steps);
  }

  private Expr onceWithin(Delay bound, Expr p) {
    Expr.Var age = declare("age", new Type.Range(0, bound.count() + 1));
    assign(age, bound.count() + 1, Expr.TRUE, new Expr.If(p, new Expr.Int(0), further(age, bound)));
    return atMost(age, bound.count());
  }

  /** The register guesses the value at the next position. */
  private Expr until(Expr p, Expr q) {
    Expr.Var next = declare("until", Type.bool());
    guess(next, Exprs.or(q, Exprs.and(p, TrackedModel.guess(next.index()))));
    Expr value = PlantMoves.named("until", Exprs.or(q, Exprs.and(p, next)));
    fair.add(Exprs.implies(value, q));
    return value;
  }

  /** The register guesses the distance to the first later position with the operand. */
  private Expr eventuallyWithin(Delay bound, Expr p) {
    Expr.Var distance = declare("distance", new Type.Range(0, bound.count() + 1));
    guess(
        distance,
        further(new Expr.If(p, new Expr.Int(0), TrackedModel.guess(distance.index())), bound));
    Expr value = PlantMoves.named("soon", Exprs.or(p, atMost(distance, bound.count())));
    if (bound.clocked()) {
      fair.add(Exprs.implies(value, p));
    }
    return value;
  }

  /** Returns a distance one step further, which stops growing once it is past a bound. */
  private static Expr further(Expr distance, Delay bound) {
    Expr step =
        bound.clocked()
            ? new Expr.If(fired(bound.clock()), new Expr.Int(1), new Expr.Int(0))
            : new Expr.Int(1);
    return new Expr.Binary(
        BinaryOp.MIN,
        new Expr.Binary(BinaryOp.ADD, distance, step),
        new Expr.Int(bound.count() + 1L));
  }

  private static Expr fired(int event) {
    return new Expr.Binary(BinaryOp.EQ, TrackedModel.EVENT, new Expr.Int(event));
  }

  private static Expr atMost(Expr value, int most) {
    return new Expr.Binary(BinaryOp.LE, value, new Expr.Int(most));
  }

  private Expr.Var declare(String name, Type type) {
    Limits.require(
        cells.size() + 1L, MOST, "the number of variables of a tracker's testers", Source.NONE);
    cells.add(new Cell(Name.of(name), type, true, TrackedModel.NONE));
    return new Expr.Var(plantVariables + cells.size() - 1);
  }

  private Expr guess(Expr.Var register, Expr truth) {
    return assign(
        register,
        0,
        new Expr.Binary(BinaryOp.EQ, register, truth),
        TrackedModel.guess(register.index()));
  }

  private Expr assign(Expr.Var register, int before, Expr condition, Expr next) {
    registers.add(new Register(register.index(), before, condition, next));
    return register;
  }
}

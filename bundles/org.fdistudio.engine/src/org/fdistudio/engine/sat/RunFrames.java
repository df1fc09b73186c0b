package org.fdistudio.engine.sat;

import static org.fdistudio.engine.sat.Aig.FALSE;
import static org.fdistudio.engine.sat.Aig.TRUE;
import static org.fdistudio.engine.sat.Aig.not;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fdistudio.engine.bdd.Encoder;
import org.fdistudio.engine.bdd.Numbers;
import org.fdistudio.engine.core.Circuit;
import org.fdistudio.engine.core.Gate;
import org.fdistudio.engine.core.Ints;
import org.fdistudio.model.Assumption;
import org.fdistudio.model.Delay;
import org.fdistudio.model.Expr;
import org.fdistudio.model.run.Observer;

/** The frames of a plant under its assumptions, with testers for some formulas. */
final class RunFrames {
  final PlantFrames plant;
  final Observer observer;
  final List<Assumption> assumptions;
  final Circuit circuit;

  /** Reads the circuit's signals. */
  final Encoder signals;

  /** What the budgets of faults demand of each frame. */
  final Ints counted = new Ints();

  /** What the other assumptions and the guesses of testers demand. */
  final Ints assumed = new Ints();

  private final Aig aig;
  private final Ints gates = new Ints();
  private final Ints fair = new Ints();
  private final Map<Expr, Integer> outputs = new HashMap<>();

  RunFrames(
      PlantFrames plant, Observer observer, List<Assumption> assumptions, List<Expr> formulas) {
    this.plant = plant;
    this.observer = observer;
    this.assumptions = assumptions;
    aig = plant.aig;
    circuit =
        Circuit.of(
            observer,
            assumptions.stream().filter(Assumption.Holds.class::isInstance).toList(),
            formulas);
    signals = new Encoder(aig, this::value, this::value);
    circuit.gates().forEach(gate -> gates.add(tester(gate)));
    circuit.initial().forEach(s -> assumed.add(aig.or(aig.started(), signals.truth(s))));
    circuit.invariant().forEach(signal -> assumed.add(signals.truth(signal)));
    circuit.fair().forEach(signal -> fair.add(signals.truth(signal)));
    for (int i = 0; i < formulas.size(); i++) {
      outputs.put(formulas.get(i), signals.truth(circuit.outputs().get(i)));
    }
    for (Assumption assumption : assumptions) {
      if (assumption instanceof Assumption.AtMostFaults most) {
        limit(most);
      }
    }
  }

  /** Returns the number that a signal reads as a variable: one of the plant, or a gate. */
  int[] value(int index) {
    int variables = plant.plant.variables().size();
    return index < variables ? plant.value(index) : Numbers.truth(gates.get(index - variables));
  }

  /** Returns the literal of one of the formulas. */
  int holds(Expr formula) {
    return outputs.get(formula);
  }

  /** Returns the literals that hold in infinitely many frames of a run. */
  int[] fair() {
    return fair.toArray();
  }

  /** Returns all that holds in each frame of a run. */
  Ints constraints() {
    var all = new Ints();
    Arrays.stream(plant.constraints()).forEach(all::add);
    all.addAll(counted);
    all.addAll(assumed);
    return all;
  }

  /** Returns that the step into this frame counts towards a delay. */
  int counts(Delay delay) {
    return delay.clocked() ? plant.fired(delay.clock()) : TRUE;
  }

  private int tester(Gate gate) {
    int[] operands = gate.operands().stream().mapToInt(signals::truth).toArray();
    if (gate instanceof Gate.Fired fired) {
      return plant.fired(fired.event());
    } else if (gate instanceof Gate.Deadlocked) {
      return plant.here.truth(plant.system.idle());
    } else if (gate instanceof Gate.Observed observed) {
      return plant.observed(observed.observer());
    } else if (gate instanceof Gate.Previous previous) {
      int past = operands[0];
      for (int i = 0; i < previous.steps(); i++) {
        past = aig.previous(past);
      }
      return past;
    } else if (gate instanceof Gate.Since) {
      return aig.recurrence(before -> aig.or(operands[1], aig.and(operands[0], before)));
    } else if (gate instanceof Gate.OnceWithin within) {
      return onceWithin(within.bound(), operands[0]);
    }
    return lookingAhead(gate, operands);
  }

  /** One register for each bound up to this one suits a solver better than a counter does. */
  private int onceWithin(Delay bound, int p) {
    int within = FALSE;
    for (int i = 0; i <= bound.count(); i++) {
      int sooner = aig.previous(within);
      within = aig.recurrence(before -> aig.or(p, aig.choose(counts(bound), sooner, before)));
    }
    return within;
  }

  private int lookingAhead(Gate gate, int[] operands) {
    int p = operands[0];
    if (gate instanceof Gate.Next) {
      return promise(aig.input(), p);
    } else if (gate instanceof Gate.Until) {
      int later = aig.input();
      int until = aig.or(operands[1], aig.and(p, later));
      promise(later, until);
      fair.add(aig.implies(until, operands[1]));
      return until;
    } else if (gate instanceof Gate.EventuallyWithin eventually) {
      int counts = counts(eventually.bound());
      int within = FALSE;
      for (int i = 0; i <= eventually.bound().count(); i++) {
        int later = aig.input();
        promise(later, aig.choose(counts, within, aig.or(p, later)));
        within = aig.or(p, later);
        if (counts != TRUE) {
          // If the clock stops, the position must still come.
          fair.add(aig.any(not(within), p, counts));
        }
      }
      return within;
    }
    throw new IllegalArgumentException("no assumption and no alarm has the tester " + gate);
  }

  /** Demands that a guess is what a literal will be in the next frame, and returns the guess. */
  private int promise(int guess, int next) {
    assumed.add(aig.implies(aig.started(), aig.same(aig.previous(guess), next)));
    return guess;
  }

  private void limit(Assumption.AtMostFaults most) {
    var occurring = new Ints();
    var present = new Ints();
    for (int fault : most.counted(plant.plant)) {
      Expr condition = plant.plant.events().get(fault).details().condition().orElse(Expr.FALSE);
      int holds = plant.here.truth(condition);
      present.add(holds);
      occurring.add(aig.or(plant.fired(fault), aig.minus(holds, aig.previous(holds))));
    }
    int[] before = new int[most.count() + 1];
    Arrays.setAll(before, n -> n < most.count() ? aig.register() : FALSE);
    int[] count = tally(before, occurring);
    int[] atLeast = tally(new int[before.length], present);
    for (int n = 0; n < most.count(); n++) {
      aig.connect(before[n], count[n]);
      // No more conditions hold than have risen. That is implied, but induction is lost without it.
      counted.add(aig.implies(atLeast[n], count[n]));
    }
    counted.add(not(count[most.count()]));
    counted.add(not(atLeast[most.count()]));
  }

  /** Adds the true ones of some literals to a count, whose literal n says that it is above n. */
  private int[] tally(int[] start, Ints literals) {
    int[] count = start.clone();
    for (int i = 0; i < literals.size(); i++) {
      for (int n = count.length - 1; n >= 0; n--) {
        count[n] = aig.or(count[n], aig.and(n == 0 ? TRUE : count[n - 1], literals.get(i)));
      }
    }
    return count;
  }
}

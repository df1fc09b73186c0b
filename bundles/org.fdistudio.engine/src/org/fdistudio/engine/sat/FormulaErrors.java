package org.fdistudio.engine.sat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fdistudio.engine.bdd.Numbers;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Circuit;
import org.fdistudio.model.Arithmetic;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Intervals;
import org.fdistudio.model.Type;
import org.fdistudio.model.system.Failures;

/** Finds or rules out the errors of a specification's formulas, such as a division by zero. */
final class FormulaErrors {
  private record Evaluation(Expr signal, int fails) {}

  private final RunFrames frames;
  private final Aig aig;
  private final Failures failures;
  private final List<Evaluation> evaluations = new ArrayList<>();
  private final Reachability reach;

  FormulaErrors(RunFrames frames, Budget budget) {
    this.frames = frames;
    aig = frames.plant.aig;
    Circuit circuit = frames.circuit;
    List<Type> types = circuit.types();
    failures = new Failures(new Intervals(leaf -> types.get(((Expr.Var) leaf).index())));
    circuit.gates().forEach(gate -> gate.operands().forEach(signal -> add(signal, Aig.TRUE)));
    frames.plant.plant.events().stream()
        .flatMap(event -> event.details().condition().stream())
        .forEach(condition -> add(condition, Aig.TRUE));
    int allowed = Aig.TRUE;
    for (Expr signal : circuit.initial()) {
      add(signal, aig.minus(allowed, aig.started()));
      allowed = aig.and(allowed, aig.or(aig.started(), frames.signals.truth(signal)));
    }
    for (Expr signal : circuit.invariant()) {
      add(signal, allowed);
      allowed = aig.and(allowed, frames.signals.truth(signal));
    }
    for (Expr signal :
        Stream.concat(circuit.fair().stream(), circuit.outputs().stream()).toList()) {
      add(signal, allowed);
    }
    // An assumption rules a position out only after it has been evaluated there.
    int soFar = Aig.not(aig.previous(Aig.not(aig.all(frames.assumed.toArray()))));
    int[] constraints =
        Stream.of(frames.plant.constraints(), frames.counted.toArray(), new int[] {soFar})
            .flatMapToInt(Arrays::stream)
            .toArray();
    reach = new Reachability(frames.plant, constraints, budget);
  }

  private void add(Expr signal, int evaluated) {
    int fails = aig.and(evaluated, frames.signals.truth(failures.of(signal)));
    if (fails != Aig.FALSE) {
      evaluations.add(new Evaluation(signal, fails));
    }
  }

  /** Throws the first error that a prefix reaches, or a limit if it cannot tell. */
  void requireNone() {
    int some = aig.any(evaluations.stream().mapToInt(Evaluation::fails).toArray());
    if (!reach.decide(List.of(some))) {
      throw new Unsettled(
          "the SAT engine could neither find nor rule out an error in a formula, such as a"
              + " division by zero");
    } else if (reach.isReached(some)) {
      Reachability.Way way = reach.shortest(some);
      var values =
          Arithmetic.over(
              v -> (int) Numbers.value(frames.value(v), bit -> way.wave().holds(bit, way.frame())));
      evaluations.stream()
          .filter(evaluation -> way.wave().holds(evaluation.fails, way.frame()))
          .forEach(evaluation -> values.value(evaluation.signal));
      throw new IllegalStateException("a formula with an error has a value");
    }
  }
}

package org.fdistudio.engine.symbolic;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fdistudio.model.Definition;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Plant;
import org.fdistudio.model.system.Offers;
import org.fdistudio.model.system.Step;
import org.fdistudio.model.system.TransitionSystem;

/** Finds the wide integers that are added or compared, whose bits must be interleaved. */
final class Interleaving {
  private static final int WIDE_BITS = 6;

  private final Plant plant;
  private final int[] partner;
  private final Map<Definition, BitSet> flows = new HashMap<>();

  Interleaving(Plant plant, TransitionSystem system) {
    this.plant = plant;
    partner = IntStream.range(0, plant.variables().size()).toArray();
    for (Step step : system.steps()) {
      for (Offers own : step.offers()) {
        for (Offers.Command command : own.commands()) {
          flow(command.guard());
          command.parts().forEach(part -> flow(part.formula()));
        }
      }
    }
    plant.sensors().forEach(sensor -> interleave(flow(sensor.value())));
    system.initial().forEach(this::flow);
    system.invariants().forEach(this::flow);
  }

  /** Returns the wide variables whose bits flow into a value, and notes those that it compares. */
  private BitSet flow(Expr expr) {
    if (expr instanceof Expr.Ref ref) {
      if (!flows.containsKey(ref.definition())) {
        flows.put(ref.definition(), flow(ref.definition().body()));
      }
      return flows.get(ref.definition());
    } else if (expr instanceof Expr.Next next) {
      return flow(new Expr.Var(next.variable()));
    }
    BitSet found = flow(Exprs.operands(expr));
    if (expr instanceof Expr.Var variable
        && plant.variables().get(variable.index()).type().bits() >= WIDE_BITS) {
      found.set(variable.index());
    } else if (isComparison(expr)) {
      interleave(found);
      found.clear();
    }
    return found;
  }

  private BitSet flow(List<Expr> values) {
    var found = new BitSet();
    values.forEach(value -> found.or(flow(value)));
    return found;
  }

  private static boolean isComparison(Expr expr) {
    return expr instanceof Expr.Binary binary
        && switch (binary.op()) {
          case EQ, NE, LT, LE, GT, GE -> true;
          default -> false;
        };
  }

  private void interleave(BitSet variables) {
    variables.stream().forEach(v -> partner[leader(v)] = leader(variables.nextSetBit(0)));
  }

  /** Returns the same variable for all whose bits are interleaved. */
  int leader(int variable) {
    int leader = variable;
    while (partner[leader] != leader) {
      leader = partner[leader];
    }
    return leader;
  }
}

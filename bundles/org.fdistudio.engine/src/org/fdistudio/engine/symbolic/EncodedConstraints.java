package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.FALSE;
import static org.fdistudio.engine.bdd.Bdd.TRUE;
import static org.fdistudio.engine.bdd.Bdd.not;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Roots;
import org.fdistudio.model.Expr;
import org.fdistudio.model.system.Step;
import org.fdistudio.model.system.TransitionSystem;

/** Encodes the one step of a relational plant, whose parts read each other's next values. */
final class EncodedConstraints {
  private final EncodedPlant plant;
  private final TransitionSystem system;
  private final Bdd bdd;

  EncodedConstraints(EncodedPlant plant, TransitionSystem system) {
    this.plant = plant;
    this.system = system;
    this.bdd = plant.bdd;
  }

  EncodedPlant.Dynamics dynamics(Roots roots) {
    int mark = bdd.mark();
    Step step = system.steps().get(0);
    List<Integer> invariants =
        Stream.concat(types(), truths(system.invariants()).stream()).toList();
    Steps steps = Schedule.of(bdd, truths(step.formulas()), invariants, plant.layout.levels());
    int deadEnds = not(steps.pre(bdd, TRUE));
    int fails = fails();
    var move = new Move(step.event(), false, steps.heldBy(roots));
    var dynamics =
        new EncodedPlant.Dynamics(List.of(move), roots.hold(deadEnds), roots.hold(fails));
    bdd.release(mark);
    return dynamics;
  }

  private Stream<Integer> types() {
    return IntStream.range(0, system.variables().size()).mapToObj(v -> plant.typed(v, false));
  }

  private List<Integer> truths(List<Expr> formulas) {
    List<Integer> truths = new ArrayList<>();
    formulas.forEach(formula -> truths.add(plant.encoder().truth(formula)));
    return truths;
  }

  private int fails() {
    if (system.errors().isEmpty()) {
      return FALSE;
    }
    List<Integer> types = types().toList();
    int typed = plant.typed();
    int typedTwice =
        bdd.and(typed, bdd.shift(typed, bdd.cube(plant.layout.levels()), BitLayout.NEXT));
    int mark = bdd.mark();
    int fails = FALSE;
    for (TransitionSystem.Failure failure : system.errors()) {
      // Most cannot happen with any values of the types.
      if (bdd.meets(plant.encoder().truth(failure.conditions().get(0)), typedTwice)) {
        Steps failing =
            Schedule.of(bdd, truths(failure.conditions()), types, plant.layout.levels());
        fails = bdd.or(fails, failing.pre(bdd, TRUE));
      }
      bdd.release(mark, fails);
    }
    return fails;
  }
}

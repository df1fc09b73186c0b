package org.fdistudio.engine.strategy;

import java.util.function.BiFunction;
import org.fdistudio.engine.core.Backend;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.explicit.ExplicitBackend;
import org.fdistudio.engine.symbolic.SymbolicBackend;
import org.fdistudio.model.Plant;

/** The members of the portfolio. */
public enum EngineKind {
  EXPLICIT(ExplicitBackend::new),
  SYMBOLIC(SymbolicBackend::new);

  @SuppressWarnings("ImmutableEnumChecker") // A constructor has no state.
  private final BiFunction<Plant, Budget, Backend> constructor;

  EngineKind(BiFunction<Plant, Budget, Backend> constructor) {
    this.constructor = constructor;
  }

  Backend start(Plant plant, Budget budget) {
    return constructor.apply(plant, budget);
  }
}

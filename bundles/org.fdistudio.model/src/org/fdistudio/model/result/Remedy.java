package org.fdistudio.model.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Assumption;
import org.fdistudio.model.Name;

/** A change to the specification that was checked to make an alarm realizable. */
public sealed interface Remedy {
  /** Another delay, clock or pattern for the alarm, with which its verdict is {@code system}. */
  record ChangePattern(Alarm changed) implements Remedy {}

  /**
   * Events, defs or variables to {@code observe}, with which its verdict is {@code system}.
   *
   * @param cost their sum, if the specification has candidates
   */
  record Observe(List<Name> names, OptionalLong cost) implements Remedy {
    /** Makes the remedy of a specification with no candidate. */
    public Observe(List<Name> names) {
      this(names, OptionalLong.empty());
    }
  }

  /** A further assumption, with which its verdict is {@code system}. */
  record Assume(Assumption assumption, WorstDelay worstDelay, Optional<WorstTicks> worstTicks)
      implements Remedy {
    /** Makes the remedy of a specification with no clock. */
    public Assume(Assumption assumption, WorstDelay worstDelay) {
      this(assumption, worstDelay, Optional.empty());
    }
  }

  /** Asking only for {@code trace}. */
  record AcceptTrace() implements Remedy {}
}

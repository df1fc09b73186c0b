package org.fdistudio.model.result;

import java.util.List;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Assumption;
import org.fdistudio.model.Name;

/** A change to the specification that was checked to make an alarm realizable. */
public sealed interface Remedy {
  /** Another delay, clock or pattern for the alarm, with which its verdict is {@code system}. */
  record ChangePattern(Alarm changed) implements Remedy {}

  /** Events, defs or variables to {@code observe}, with which its verdict is {@code system}. */
  record Observe(List<Name> names) implements Remedy {}

  /** A further assumption, with which its verdict is {@code system}. */
  record Assume(Assumption assumption, WorstDelay worstDelay) implements Remedy {}

  /** Asking only for {@code trace}. */
  record AcceptTrace() implements Remedy {}
}

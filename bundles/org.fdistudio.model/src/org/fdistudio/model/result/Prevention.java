package org.fdistudio.model.result;

import java.util.List;
import java.util.Optional;
import org.fdistudio.model.Safety;

/**
 * Whether the feared events are prevented: in the closed loop, if there are recovery rules.
 *
 * @param unblocked whether every prefix that obeys the rules extends to a run that does. If not,
 *     its counterexample is one that does not, and no property or feared event was asked. Absent if
 *     there is no rule, or a limit came first
 * @param feared those that were decided, in the order of the specification
 */
public record Prevention(Optional<Finding> unblocked, List<FearedResult> feared) {
  /** Nothing was asked, or nothing decided. */
  public static final Prevention NONE = new Prevention(Optional.empty(), List.of());

  /** Whether one feared event is prevented. A counterexample ends where it holds. */
  public record FearedResult(Safety.Feared feared, Finding prevented) {}

  /** Tells whether the rules are known to block. */
  public boolean blocked() {
    return unblocked.filter(finding -> !finding.holds()).isPresent();
  }

  /** Returns the feared events that are known to be prevented. */
  public List<Safety.Feared> prevented() {
    return feared.stream().filter(r -> r.prevented().holds()).map(FearedResult::feared).toList();
  }

  /** Tells whether all that was decided holds. */
  public boolean holds() {
    return !blocked() && feared.stream().allMatch(result -> result.prevented().holds());
  }
}

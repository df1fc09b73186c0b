package org.fdistudio.model.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Safety;

/**
 * The minimal sets of faults that lead to each feared event. No fault budget limits the plant.
 *
 * @param trees those of the feared events that were decided, in the order of the specification
 * @param unblocked whether every prefix that obeys the rules extends to a run that does. If not,
 *     the lists may be short. Absent if there is no rule, or a limit came first
 * @param stopped the limit that was reached; each tree that is listed is whole
 */
public record CutSets(
    Request request,
    List<Tree> trees,
    Optional<Finding> unblocked,
    Optional<LimitException> stopped) {
  /**
   * What is asked for.
   *
   * @param order the most faults of a set; absent for all sets
   * @param recovery false if no rule is triggered, so that no command fires
   * @param runs whether each set is to come with a run
   */
  public record Request(OptionalInt order, boolean recovery, boolean runs) {
    /** Refuses a negative order. */
    public Request {
      if (order.orElse(0) < 0) {
        throw new IllegalArgumentException("an order is at least 0");
      }
    }
  }

  /** The cut sets of one feared event, sorted by size and then by code point. */
  public record Tree(Safety.Feared feared, List<CutSet> sets) {}

  /**
   * A minimal set of faults. It is empty if none is needed.
   *
   * @param faults their indices, sorted by the code points of their paths
   * @param recurs whether some fault must occur more than once. A probability that counts each
   *     fault once is then an upper bound
   * @param run if asked for, a prefix with just these faults that ends where the event holds
   */
  public record CutSet(List<Integer> faults, boolean recurs, Optional<Counterexample> run) {}

  /** Tells whether the rules are known to block. */
  public boolean blocked() {
    return unblocked.filter(finding -> !finding.holds()).isPresent();
  }
}

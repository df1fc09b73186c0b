package org.fdistudio.model.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.fdistudio.model.Name;
import org.fdistudio.model.Safety;

/**
 * How much time the recovery rules have to spare, and which rules would prevent more.
 *
 * @param margins for the rules that have a clock, where some feared event is prevented
 * @param complete false if a search ran out of its budget, so that margins or offers may be missing
 */
public record RecoveryAdvice(List<Margin> margins, List<Offer> offers, boolean complete) {
  /** Nothing to say, and nothing left out. */
  public static final RecoveryAdvice NONE = new RecoveryAdvice(List.of(), List.of(), true);

  /** Returns the offers against one feared event. */
  public List<Offer> offers(Safety.Feared feared) {
    return offers.stream().filter(offer -> offer.feared().name().equals(feared.name())).toList();
  }

  /** Returns a rule's margin, if it has one. */
  public Optional<Margin> margin(Safety.Rule rule) {
    return margins.stream().filter(margin -> margin.rule().name().equals(rule.name())).findFirst();
  }

  /**
   * The largest {@code within} of one rule, the others as they are, that still prevents every
   * feared event that is prevented now.
   *
   * @param clock the event that is counted: the rule's own clock, or else the specification's
   * @param ticks present exactly if the kind is {@code LIMITED} or {@code AT_LEAST}
   */
  public record Margin(Safety.Rule rule, int clock, Kind kind, OptionalInt ticks) {
    /** What is known of a margin. */
    public enum Kind {
      /** So many ticks do, and one more does not. */
      LIMITED,
      /** So many ticks do, and the search ended before it found a number that does not. */
      AT_LEAST,
      /** No feared event depends on how long the commands wait. */
      UNLIMITED,
      /** The rule has no {@code within}, and not even 0 would do. */
      IMMEDIATE
    }
  }

  /**
   * A rule that was checked to prevent a feared event. With it the rules do not block, and all that
   * is prevented or holds now still does.
   *
   * @param replaces the rule of the same name that it makes quicker; absent if it is to be added
   * @param restricted its commands that no rule has so far, and that can no longer come unasked
   */
  public record Offer(
      Safety.Feared feared,
      Safety.Rule rule,
      Optional<Safety.Rule> replaces,
      List<Name> restricted) {}
}

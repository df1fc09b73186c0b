package org.fdistudio.model.result;

import java.util.List;
import java.util.Optional;
import org.fdistudio.model.Expectation;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.run.Observer;

/**
 * Whether a specification says what its author expects.
 *
 * @param relations which alarms are possible, and for each ordered pair of different ones whether
 *     the first implies or excludes the second; empty unless asked for
 * @param observer reads the counterexamples; with no plant, they are runs of a made-up one
 * @param stopped the limit that was reached; the lists then hold only what was decided
 */
public record Validation(
    List<ExpectationResult> expectations,
    List<PropertyResult> properties,
    List<ExpectationResult> relations,
    Prevention prevention,
    Observer observer,
    Optional<LimitException> stopped) {
  /** Makes the result for a specification with no recovery rule and no feared event. */
  public Validation(
      List<ExpectationResult> expectations,
      List<PropertyResult> properties,
      List<ExpectationResult> relations,
      Observer observer,
      Optional<LimitException> stopped) {
    this(expectations, properties, relations, Prevention.NONE, observer, stopped);
  }

  /** Whether an {@code expect} line, written or not, holds. */
  public record ExpectationResult(Expectation expectation, Finding finding) {}

  /** Tells whether every expectation, property and prevention that was decided holds. */
  public boolean holds() {
    return expectations.stream().allMatch(result -> result.finding().holds())
        && properties.stream().allMatch(result -> result.finding().holds())
        && prevention.holds();
  }
}

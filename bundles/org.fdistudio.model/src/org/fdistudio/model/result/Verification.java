package org.fdistudio.model.result;

import java.util.List;
import java.util.Optional;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Source;
import org.fdistudio.model.run.Observation;

/**
 * How a given diagnoser meets a specification.
 *
 * @param nondeterminism if present, nothing else was checked
 * @param stopped the limit that was reached; the lists then hold only what was decided
 */
public record Verification(
    Optional<Nondeterminism> nondeterminism,
    List<AlarmResult> alarms,
    List<PropertyResult> properties,
    Prevention prevention,
    Optional<LimitException> stopped) {
  /** Makes the result for a specification with no recovery rule and no feared event. */
  public Verification(
      Optional<Nondeterminism> nondeterminism,
      List<AlarmResult> alarms,
      List<PropertyResult> properties,
      Optional<LimitException> stopped) {
    this(nondeterminism, alarms, properties, Prevention.NONE, stopped);
  }

  /**
   * Why a diagnoser is not deterministic.
   *
   * @param observations a shortest sequence whose last one has no single successor; empty if the
   *     trouble is with the initial state
   */
  public record Nondeterminism(String message, Source source, List<Observation> observations) {}

  /** The three claims on one alarm. */
  public record AlarmResult(Alarm alarm, Finding correct, Finding complete, Finding maximal) {
    /** Tells whether all that the specification asks of it holds. */
    public boolean holds() {
      return correct.holds() && complete.holds() && (maximal.holds() || !alarm.maximal());
    }
  }

  /** Tells whether all that was decided holds. */
  public boolean holds() {
    return nondeterminism.isEmpty()
        && alarms.stream().allMatch(AlarmResult::holds)
        && properties.stream().allMatch(result -> result.finding().holds())
        && prevention.holds();
  }
}

package org.fdistudio.model.result;

import java.util.List;
import java.util.OptionalInt;
import org.fdistudio.model.run.Run;

/**
 * A run with an occurrence that is not diagnosable.
 *
 * @param occurrence the position at which the condition holds
 * @param deadline the last position at which the alarm would be in time; with a clock, the run goes
 *     one tick further. Absent if the run loops instead
 * @param rivals together they cover every observation point at which the alarm would be in time;
 *     none if there is no such point, because the plant falls silent
 */
public record Witness(int occurrence, Run run, OptionalInt deadline, List<Rival> rivals) {
  /**
   * A run that looks the same as another. A rival with a loop matches that of the other for ever,
   * and need not be fair: each of its prefixes extends to a run.
   *
   * @param defeats the observation points of the other run, ascending, at whose counterparts in
   *     this one τ, or whatever was to be known, is false
   */
  public record Rival(Run run, List<Integer> defeats) {}
}

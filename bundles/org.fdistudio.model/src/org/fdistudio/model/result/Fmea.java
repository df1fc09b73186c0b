package org.fdistudio.model.result;

import java.util.List;
import java.util.Optional;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Safety;
import org.fdistudio.model.run.Run;

/**
 * The failure modes and their effects. Effects and responses are those of each fault alone, however
 * often it occurs. What is detected is judged under the specification's assumptions.
 *
 * @param rows one for each fault, in the plant's order
 * @param unrecovered the cut sets of one fault or none, where no rule is triggered
 * @param recovered the same under the rules; with no rule, the same result
 * @param stopped the limit that was reached; what it has left open is absent
 */
public record Fmea(
    List<Row> rows, CutSets unrecovered, CutSets recovered, Optional<LimitException> stopped) {
  /**
   * One fault. A part that is absent is undecided.
   *
   * @param isolation whether it is detected and isolated, and what it is confused with
   * @param detection how it comes to be known that some fault has occurred
   * @param identification how it comes to be known that this one has
   * @param alarms those whose condition this fault alone can bring about, and which needs a fault
   * @param responses the rules that can be triggered after it, where it is the only fault
   */
  public record Row(
      int fault,
      Optional<Isolation.Row> isolation,
      Optional<Sighting> detection,
      Optional<Sighting> identification,
      Optional<List<Report>> alarms,
      Optional<List<Response>> responses) {}

  /**
   * Whether something comes to be known after the occurrences of a fault, and how late.
   *
   * @param steps the worst delay, if the verdict is {@code SYSTEM}
   * @param ticks the same in steps of the specification's clock, if it has one
   * @param missed an occurrence after which it is never known, exactly if the verdict fails
   * @param seen if runs were asked for and one was found, a prefix that ends where it is known
   */
  public record Sighting(
      Verdict verdict,
      WorstDelay steps,
      Optional<WorstTicks> ticks,
      Optional<Witness> missed,
      Optional<Run> seen) {}

  /** Whether an alarm is raised after a fault. */
  public record Report(Alarm alarm, Sighting sighting) {}

  /**
   * A rule that a fault can trigger.
   *
   * @param recurs whether the fault must occur more than once for that
   * @param run if runs were asked for, a prefix that ends there
   */
  public record Response(Safety.Rule rule, boolean recurs, Optional<Counterexample> run) {}
}

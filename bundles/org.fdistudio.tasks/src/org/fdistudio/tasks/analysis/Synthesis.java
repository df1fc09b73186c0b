package org.fdistudio.tasks.analysis;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fdistudio.codegen.Footprint;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Outcome;

/**
 * What came of a synthesis.
 *
 * @param diagnoser the minimal one, if that was written
 * @param files those that were written, the one asked for first; none if it was refused
 * @param unrealizable the alarms that are not; a diagnoser treats them as {@code trace}
 * @param contents what the files hold, such as "6 states and 15 transitions"
 * @param footprint present for C
 * @param notes sentences on its memory, its work and what is proved of those
 */
public record Synthesis(
    Optional<Diagnoser> diagnoser,
    Optional<Tracking> tracking,
    List<Path> files,
    List<Outcome.Decided> unrealizable,
    String contents,
    Optional<Footprint> footprint,
    List<String> notes) {

  /**
   * The figures of a tracker that was written.
   *
   * @param bound no belief has more states
   * @param work the most successors that one observation makes it look at
   * @param exact whether its verdicts are always the table's
   */
  public record Tracking(int capacity, BigInteger bound, BigInteger work, boolean exact) {}

  static Synthesis refused(List<Outcome.Decided> unrealizable) {
    return new Synthesis(
        Optional.empty(),
        Optional.empty(),
        List.of(),
        unrealizable,
        "",
        Optional.empty(),
        List.of());
  }

  /** Returns the alarms that were written as {@code trace} although they are not declared so. */
  public List<Alarm> relaxed() {
    return isRefused() ? List.of() : unrealizable.stream().map(Outcome::alarm).toList();
  }

  /** Tells whether nothing was written, because an alarm is not realizable or is not met. */
  public boolean isRefused() {
    return files.isEmpty();
  }
}

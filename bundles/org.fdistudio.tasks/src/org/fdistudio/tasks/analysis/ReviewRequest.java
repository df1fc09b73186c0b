package org.fdistudio.tasks.analysis;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import org.fdistudio.report.Section;

/**
 * What a report is to hold.
 *
 * @param diagnoser the file of one that is to be verified
 * @param order the most faults of a cut set
 * @param hours the length of the mission, for the probabilities of the feared events
 * @param sectionLimit the time that each section may take, in place of its own allowance
 */
public record ReviewRequest(
    Set<Section> unwanted,
    Optional<Path> diagnoser,
    int order,
    Optional<BigDecimal> hours,
    Optional<Duration> sectionLimit) {
  /** A review board asks for single and double faults. */
  public static final int USUAL_ORDER = 2;
}

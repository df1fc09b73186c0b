package org.fdistudio.tasks.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Outcome;

/**
 * What came of a synthesis.
 *
 * @param diagnoser absent if nothing was written, because some alarms are not realizable
 * @param files those that were written, the one asked for first
 * @param unrealizable the alarms that are not; a diagnoser treats them as {@code trace}
 */
public record Synthesis(
    Optional<Diagnoser> diagnoser, List<Path> files, List<Outcome.Decided> unrealizable) {}

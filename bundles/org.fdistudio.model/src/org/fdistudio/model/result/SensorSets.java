package org.fdistudio.model.result;

import java.util.List;
import java.util.Optional;
import org.fdistudio.model.LimitException;

/**
 * The minimal sets of observable events and sensors that keep the {@code system} alarms realizable.
 *
 * @param minimal sets of paths; the sets and the list are sorted by code point
 * @param unrealizable the alarms that fail even with everything; {@code minimal} is then empty
 * @param stopped the limit that was reached; each listed set is minimal, but there may be more
 */
public record SensorSets(
    List<String> candidates,
    List<List<String>> minimal,
    List<Outcome.Decided> unrealizable,
    Optional<LimitException> stopped) {}

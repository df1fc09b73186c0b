package org.fdistudio.model.result;

import java.util.List;
import org.fdistudio.model.Alarm;

/**
 * What to do about an alarm that is not {@code system}.
 *
 * @param complete false if the search ran out of its budget, so that there may be more
 */
public record Remedies(Alarm alarm, List<Remedy> found, boolean complete) {}

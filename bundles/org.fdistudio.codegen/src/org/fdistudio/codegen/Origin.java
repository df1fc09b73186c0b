package org.fdistudio.codegen;

import java.util.List;
import org.fdistudio.model.input.Inputs;

/**
 * What a diagnoser was made from, which it does not know itself.
 *
 * @param relaxed the names of the alarms that are not realizable, and were treated as {@code trace}
 */
public record Origin(Inputs inputs, List<String> relaxed) {}

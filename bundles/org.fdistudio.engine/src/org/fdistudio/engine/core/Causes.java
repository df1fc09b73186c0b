package org.fdistudio.engine.core;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.fdistudio.model.run.Run;

/**
 * Asks a {@link Space} which marks a prefix must have had, to end with some output.
 *
 * @param kept only the prefixes with this output count; as for {@link Space#stranded}, or true
 * @param marks outputs, such as that a fault occurs
 * @param ends the outputs that are asked about
 * @param most the most marks of a set
 * @param runs whether each set is to come with a prefix
 */
public record Causes(int kept, List<Integer> marks, List<Integer> ends, int most, boolean runs) {
  /**
   * A minimal set of marks.
   *
   * @param marks places in the list of marks
   * @param recurs whether each prefix with just these has one of them at two positions
   * @param run a prefix with just these; unless one recurs, it has each once
   */
  public record Cause(BitSet marks, boolean recurs, Optional<Run> run) {}
}

package org.fdistudio.diagram.blocks;

import org.fdistudio.diagram.figure.Figure;
import org.fdistudio.diagram.graph.PortGraph;

/**
 * A place on the left or the right side of a block at which lines end.
 *
 * @param words stand beside it, inside the block
 * @param pins the number of lines that end there side by side
 */
record Port(PortGraph.Terminal terminal, Figure words, int pins) {
  /** Returns the height that the words and the lines need. */
  double height() {
    return Math.max(words.height(), pins * PortGraph.PITCH);
  }
}

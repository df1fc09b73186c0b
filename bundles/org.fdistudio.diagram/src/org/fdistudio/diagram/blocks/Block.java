package org.fdistudio.diagram.blocks;

import java.util.List;
import java.util.stream.Stream;
import org.fdistudio.model.Name;
import org.fdistudio.model.Sensor;

/** A node of the block diagram. */
sealed interface Block {
  /** Returns its path, which no other block has. */
  Name name();

  /**
   * An instance.
   *
   * @param parts its own instances that are listed inside it; any others are blocks themselves
   */
  record OfInstance(Name name, int index, List<Integer> parts) implements Block {
    /** Returns the instance and its parts. */
    List<Integer> members() {
      return Stream.concat(Stream.of(index), parts.stream()).toList();
    }
  }

  /** A def or a sensor that is declared beside blocks, and stands between them. */
  record OfSignal(Name name, Sensor signal) implements Block {}
}

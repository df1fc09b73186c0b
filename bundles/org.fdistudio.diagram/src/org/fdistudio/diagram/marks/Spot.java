package org.fdistudio.diagram.marks;

import java.util.List;
import java.util.stream.Stream;
import org.fdistudio.diagram.Ink;
import org.fdistudio.model.run.Run;
import org.fdistudio.model.run.State;

/**
 * A position of a run, to be lit in a diagram of its plant: the states there, and the transitions
 * that led to it.
 *
 * @param position may lie past the end of a run that has a loop
 */
public record Spot(Role role, Run run, int position) {
  /** Whose run it is. Each has its own colour and its own letter. */
  public enum Role {
    FAULTY("F", Ink.FAULT, Ink.FAULT_TINT),
    RIVAL("R", Ink.RIVAL, Ink.RIVAL_TINT),
    SIMULATED("S", Ink.SEEN, Ink.SEEN_TINT),
    /** One of the states that a log leaves possible, each of which has a spot. */
    POSSIBLE("?", Ink.SEEN, Ink.SEEN_TINT),
    /** The same, where there are too many for each to have one. */
    SAMPLED("?", Ink.SEEN, Ink.SEEN_TINT);

    final String letter;
    final Ink ink;
    final Ink tint;

    Role(String letter, Ink ink, Ink tint) {
      this.letter = letter;
      this.ink = ink;
      this.tint = tint;
    }

    boolean dashed() {
      return this != FAULTY && this != SIMULATED;
    }
  }

  /** Returns the state at the position. */
  public State state() {
    return run.state(position);
  }

  /**
   * Returns the states to keep in sight: where the first two runs have come from, and where they
   * are.
   */
  public static List<State> trail(List<Spot> spots) {
    return spots.stream()
        .limit(2)
        .flatMap(spot -> Stream.of(spot.run.state(Math.max(0, spot.position - 1)), spot.state()))
        .distinct()
        .toList();
  }
}

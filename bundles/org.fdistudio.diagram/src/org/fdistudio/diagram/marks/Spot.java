package org.fdistudio.diagram.marks;

import org.fdistudio.diagram.Ink;
import org.fdistudio.model.run.Run;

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
    SIMULATED("S", Ink.SEEN, Ink.SEEN_TINT);

    final String letter;
    final Ink ink;
    final Ink tint;

    Role(String letter, Ink ink, Ink tint) {
      this.letter = letter;
      this.ink = ink;
      this.tint = tint;
    }
  }
}

package org.fdistudio.model;

import java.util.List;

/**
 * A guarded command for one event; {@code on a, b} makes two, with the same source.
 *
 * @param from the state in which it applies, or {@link #NO_STATE} for all
 * @param to the state that it enters, or {@link #NO_STATE} to stay
 * @param guardText the guard as its author wrote it, on one line; empty if there is none
 * @param updateText likewise the updates
 */
public record Transition(
    int event,
    int from,
    int to,
    Expr guard,
    List<Update> updates,
    String guardText,
    String updateText,
    Source source) {
  /** In place of a state's index. */
  public static final int NO_STATE = -1;
}

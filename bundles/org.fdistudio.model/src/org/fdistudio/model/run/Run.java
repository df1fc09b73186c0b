package org.fdistudio.model.run;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A run of the plant, or a prefix of one. Position {@code i} has {@code states[i]}, just after
 * {@code events[i - 1]}.
 *
 * @param events {@link Event#NONE} is a deadlock's self-loop
 * @param loop if present, the last state equals the one here, and the steps between repeat for ever
 */
public record Run(List<State> states, List<Integer> events, OptionalInt loop) {
  /** Copies the lists and checks their shape. */
  public Run {
    states = List.copyOf(states);
    events = List.copyOf(events);
    if (states.size() != events.size() + 1 || loop.orElse(-1) >= events.size()) {
      throw new IllegalArgumentException("not the shape of a run");
    }
  }

  /** Returns the run of no steps. */
  public static Run at(State initial) {
    return new Run(List.of(initial), List.of(), OptionalInt.empty());
  }

  /** Returns the number of steps. */
  public int length() {
    return events.size();
  }

  /** Returns the last state. */
  public State last() {
    return states.get(length());
  }

  /** Returns the state at a position, which may lie past the end if there is a loop. */
  public State state(int position) {
    return states.get(fold(position));
  }

  /** Returns the event that leads to a position above 0, which may likewise lie past the end. */
  public int eventInto(int position) {
    return events.get(fold(position) - 1);
  }

  /** Returns the position of the listed part that a position repeats. */
  public int fold(int position) {
    if (position <= length()) {
      return position;
    }
    int start = loop.orElseThrow();
    return start + 1 + (position - start - 1) % (length() - start);
  }

  /** Returns the first steps, with no loop; a loop is unrolled as far as needed. */
  public Run prefix(int steps) {
    return new Run(
        IntStream.rangeClosed(0, steps).mapToObj(this::state).toList(),
        IntStream.rangeClosed(1, steps).mapToObj(this::eventInto).toList(),
        OptionalInt.empty());
  }
}

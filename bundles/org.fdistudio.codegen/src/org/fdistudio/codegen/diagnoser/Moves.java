package org.fdistudio.codegen.diagnoser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.fdistudio.model.EdgeTable;
import org.fdistudio.model.Event;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.run.Observation;

/** Groups the transitions of a diagnoser: readings into a guard, and events that share one. */
public final class Moves {
  /**
   * Transitions with one target.
   *
   * @param events as a diagnoser names them, with commas
   * @param guard empty if any readings will do
   */
  public record Move(String events, String guard, int target) {}

  private final EdgeTable edges;
  private final List<Observation> observations;
  private final Guards guards;

  /** For each observation, the name of its event, and once it is needed, the guard of it alone. */
  private final String[] eventNames;

  private final String[] ownGuards;

  /** For each observation, the first that has the same readings. */
  private final int[] readingsOf;

  private final Map<List<Integer>, String> knownGuards = new HashMap<>();

  public Moves(Diagnoser diagnoser) {
    edges = diagnoser.edges();
    observations = diagnoser.observations();
    guards = new Guards(diagnoser.problem().view().sensors());
    Map<Integer, String> names = new HashMap<>();
    names.put(Event.NONE, "_");
    for (int event : diagnoser.problem().view().events()) {
      names.put(event, diagnoser.problem().plant().events().get(event).name().written());
    }
    eventNames = observations.stream().map(o -> names.get(o.event())).toArray(String[]::new);
    ownGuards = new String[observations.size()];
    readingsOf = new int[observations.size()];
    Map<List<Integer>, Integer> firsts = new TreeMap<>(Moves::compare);
    for (int label = 0; label < readingsOf.length; label++) {
      readingsOf[label] =
          Objects.requireNonNullElse(
              firsts.putIfAbsent(observations.get(label).readings(), label), label);
    }
  }

  /** Lists of small numbers have too few hash codes for a hash table. */
  private static int compare(List<Integer> first, List<Integer> second) {
    int order = 0;
    for (int i = 0; order == 0 && i < first.size(); i++) {
      order = first.get(i).compareTo(second.get(i));
    }
    return order;
  }

  /** Returns the moves of a state, in the order of their targets. */
  public List<Move> from(int state) {
    long[] keys = new long[edges.end(state) - edges.first(state)];
    for (int i = 0; i < keys.length; i++) {
      int edge = edges.first(state) + i;
      keys[i] = (long) edges.target(edge) << 32 | edges.label(edge);
    }
    Arrays.sort(keys);
    List<Move> moves = new ArrayList<>(keys.length);
    int first = 0;
    for (int end = 1; end <= keys.length; end++) {
      int target = (int) (keys[first] >>> 32);
      if (end == keys.length || keys[end] >>> 32 != target) {
        if (end == first + 1) {
          moves.add(new Move(eventNames[(int) keys[first]], guardOf(keys, first, end), target));
        } else {
          eventsByGuard(keys, first, end)
              .forEach(
                  (guard, events) -> moves.add(new Move(String.join(", ", events), guard, target)));
        }
        first = end;
      }
    }
    return moves;
  }

  private Map<String, List<String>> eventsByGuard(long[] keys, int from, int to) {
    Map<String, List<String>> events = new LinkedHashMap<>();
    int first = from;
    for (int end = from + 1; end <= to; end++) {
      if (end == to || eventOf(keys[end]) != eventOf(keys[first])) {
        events
            .computeIfAbsent(guardOf(keys, first, end), unused -> new ArrayList<>())
            .add(eventNames[(int) keys[first]]);
        first = end;
      }
    }
    return events;
  }

  private String guardOf(long[] keys, int from, int to) {
    if (to > from + 1) {
      return sharedGuard(keys, from, to);
    }
    int label = (int) keys[from];
    if (ownGuards[label] == null) {
      ownGuards[label] = sharedGuard(keys, from, to);
    }
    return ownGuards[label];
  }

  private String sharedGuard(long[] keys, int from, int to) {
    List<Integer> readings = new ArrayList<>(to - from);
    for (int i = from; i < to; i++) {
      readings.add(readingsOf[(int) keys[i]]);
    }
    return knownGuards.computeIfAbsent(readings, this::guard);
  }

  private int eventOf(long key) {
    return observations.get((int) key).event();
  }

  private String guard(List<Integer> labels) {
    return guards.of(labels.stream().map(label -> observations.get(label).readings()).toList());
  }
}

package org.fdistudio.codegen.diagnoser;

import java.io.IOException;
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
  /** Takes moves, each of which is some transitions with one target. */
  @FunctionalInterface
  public interface Sink {
    /**
     * Takes a move.
     *
     * @param events as a diagnoser names them, with commas
     * @param guard empty if any readings will do
     */
    void add(String events, String guard, int target) throws IOException;
  }

  private final EdgeTable edges;
  private final List<Observation> observations;
  private final Guards guards;

  /** For each observation, the name of its event, and once it is needed, the guard of it alone. */
  private final String[] eventNames;

  private final String[] ownGuards;

  /** For each observation, the first that has the same readings. */
  private final int[] readingsOf;

  private final Map<List<Integer>, String> knownGuards = new HashMap<>();

  /** The edges of the state at hand, each as its target above its observation. */
  private final long[] keys;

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
    keys = new long[observations.size()];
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

  /** Reports the moves of a state, in the order of their targets. */
  public void from(int state, Sink sink) throws IOException {
    int count = edges.end(state) - edges.first(state);
    for (int i = 0; i < count; i++) {
      int edge = edges.first(state) + i;
      keys[i] = (long) edges.target(edge) << 32 | edges.label(edge);
    }
    Arrays.sort(keys, 0, count);
    int first = 0;
    for (int end = 1; end <= count; end++) {
      int target = (int) (keys[first] >>> 32);
      if (end == count || keys[end] >>> 32 != target) {
        if (end == first + 1) {
          sink.add(eventNames[(int) keys[first]], guardOf(first, end), target);
        } else {
          for (Map.Entry<String, List<String>> move : eventsByGuard(first, end).entrySet()) {
            sink.add(String.join(", ", move.getValue()), move.getKey(), target);
          }
        }
        first = end;
      }
    }
  }

  private Map<String, List<String>> eventsByGuard(int from, int to) {
    Map<String, List<String>> events = new LinkedHashMap<>();
    int first = from;
    for (int end = from + 1; end <= to; end++) {
      if (end == to || eventOf(keys[end]) != eventOf(keys[first])) {
        events
            .computeIfAbsent(guardOf(first, end), unused -> new ArrayList<>())
            .add(eventNames[(int) keys[first]]);
        first = end;
      }
    }
    return events;
  }

  private String guardOf(int from, int to) {
    if (to > from + 1) {
      return sharedGuard(from, to);
    }
    int label = (int) keys[from];
    if (ownGuards[label] == null) {
      ownGuards[label] = sharedGuard(from, to);
    }
    return ownGuards[label];
  }

  private String sharedGuard(int from, int to) {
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

package org.fdistudio.engine.tests.naive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.fdistudio.engine.tests.naive.Positions.Node;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Source;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.run.Observation;

/** The subset construction, not minimized. State 0 is before any observation. */
public final class NaiveDiagnoser {
  private final List<List<Knowledge>> verdicts = new ArrayList<>();
  private final List<Map<Observation, Integer>> edges = new ArrayList<>();

  private final Map<List<Integer>, Integer> restarts = new HashMap<>();

  private final Supplier<NaiveDiagnoser> withRestarts;

  NaiveDiagnoser(Positions graph, Sight sight, List<Integer> taus) {
    this(graph, sight, taus, false);
  }

  private NaiveDiagnoser(Positions graph, Sight sight, List<Integer> taus, boolean restarting) {
    withRestarts = () -> new NaiveDiagnoser(graph, sight, taus, true);
    List<Set<Node>> sets = new ArrayList<>(List.of(new HashSet<>(graph.starts())));
    Map<Set<Node>, Integer> numbers = new HashMap<>();
    for (Node node : restarting ? graph.nodes() : List.<Node>of()) {
      if (restarts.putIfAbsent(sight.readings(node.step.state()), sets.size()) == null) {
        sets.add(new HashSet<>());
      }
      sets.get(restarts.get(sight.readings(node.step.state()))).add(node);
    }
    for (int state = 0; state < sets.size(); state++) {
      Limits.require(state, 5_000, "the naive diagnoser", Source.NONE);
      Set<Node> points = sets.get(state);
      verdicts.add(taus.stream().map(tau -> knowledge(points, tau)).toList());
      Map<Observation, Integer> targets = new TreeMap<>();
      (state == 0 ? sight.firstPoints(graph.starts()) : sight.nextPoints(points))
          .forEach(
              (observation, next) -> {
                if (numbers.putIfAbsent(next, sets.size()) == null) {
                  sets.add(next);
                }
                targets.put(observation, numbers.get(next));
              });
      edges.add(targets);
    }
  }

  /** Returns what a state says of each alarm. */
  public List<Knowledge> verdicts(int state) {
    return verdicts.get(state);
  }

  /** Returns the same with its {@link #restarts}, and all that they lead to. */
  public NaiveDiagnoser withRestarts() {
    return withRestarts.get();
  }

  /** Returns the state of all positions with some readings, for all that any has. */
  public Map<List<Integer>, Integer> restarts() {
    return restarts;
  }

  /** Returns the state after each observation that some run produces next, ascending. */
  public Map<Observation, Integer> edges(int state) {
    return edges.get(state);
  }

  /** Returns the numbers of states and transitions of the smallest machine that says the same. */
  public List<Integer> minimalSize() {
    List<Integer> blocks = numbered(verdicts);
    while (true) {
      List<List<Object>> signatures = new ArrayList<>();
      for (int state = 0; state < edges.size(); state++) {
        Map<Observation, Integer> targets = edges.get(state);
        signatures.add(
            List.of(
                blocks.get(state),
                targets.keySet(),
                targets.values().stream().map(blocks::get).toList()));
      }
      List<Integer> finer = numbered(signatures);
      if (finer.equals(blocks)) {
        List<Integer> firsts = finer.stream().distinct().map(finer::indexOf).toList();
        return List.of(firsts.size(), firsts.stream().mapToInt(s -> edges.get(s).size()).sum());
      }
      blocks = finer;
    }
  }

  private static List<Integer> numbered(List<?> keys) {
    Map<Object, Integer> numbers = new HashMap<>();
    return keys.stream().map(key -> numbers.computeIfAbsent(key, k -> numbers.size())).toList();
  }

  private static Knowledge knowledge(Set<Node> points, int tau) {
    if (points.stream().allMatch(node -> node.has(tau))) {
      return Knowledge.YES;
    }
    return points.stream().anyMatch(node -> node.has(tau)) ? Knowledge.UNKNOWN : Knowledge.NO;
  }
}

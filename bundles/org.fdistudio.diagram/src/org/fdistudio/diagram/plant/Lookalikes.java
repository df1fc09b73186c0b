package org.fdistudio.diagram.plant;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fdistudio.diagram.Page;
import org.fdistudio.diagram.figure.EventStyle;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Transition;
import org.fdistudio.model.Variable;

/** Finds the instances that can share one box. */
final class Lookalikes {
  private final Problem problem;
  private final InstanceFacts facts;
  private final Map<Integer, List<Integer>> children;

  /** A number for each different look, so that the looks of nested instances stay small. */
  private final Map<List<Object>, Integer> looks = new HashMap<>();

  private final Map<Integer, Integer> known = new HashMap<>();

  Lookalikes(Problem problem, InstanceFacts facts) {
    this.problem = problem;
    this.facts = facts;
    this.children = InstanceFacts.children(problem.plant());
  }

  /**
   * Groups the instances that one declares. A screen can show each of a component's instances in
   * turn; elsewhere, those of a group must be drawn the same in every word.
   */
  List<List<Integer>> below(int parent, Page.Medium medium) {
    Map<Object, List<Integer>> groups = new LinkedHashMap<>();
    for (int child : children.getOrDefault(parent, List.of())) {
      Object key =
          medium == Page.Medium.SCREEN
              ? problem.plant().instances().get(child).component()
              : look(child);
      groups.computeIfAbsent(key, k -> new ArrayList<>()).add(child);
    }
    return List.copyOf(groups.values());
  }

  private Integer look(int index) {
    if (!known.containsKey(index)) {
      List<Object> drawn = drawn(index);
      known.put(index, looks.computeIfAbsent(drawn, look -> looks.size()));
    }
    return known.get(index);
  }

  private List<Object> drawn(int index) {
    Plant plant = problem.plant();
    Instance instance = plant.instances().get(index);
    if (instance.table().isPresent()) {
      return List.of(index);
    }
    List<Object> drawn =
        new ArrayList<>(
            List.of(instance.component(), instance.initialStates(), instance.stateSources()));
    for (Transition transition : instance.transitions()) {
      Name event = plant.events().get(transition.event()).name();
      drawn.add(
          List.of(
              transition.source(),
              transition.guard() instanceof Expr.Truth fixed ? fixed : "",
              ShortNames.within(instance.name(), event),
              EventStyle.of(problem, transition.event())));
    }
    for (int v : facts.variablesOf(index)) {
      Variable variable = plant.variables().get(v);
      drawn.add(List.of(variable.name().last(), variable.type(), InstanceFacts.initial(variable)));
    }
    facts
        .sensorsOf(index)
        .forEach(s -> drawn.add(List.of(s.name().last(), s.type(), facts.isSeen(s))));
    for (int fault : facts.conditionFaultsOf(index)) {
      drawn.add(List.of(plant.events().get(fault).name().last(), facts.ownCondition(fault)));
    }
    children.getOrDefault(index, List.of()).forEach(child -> drawn.add(look(child)));
    return drawn;
  }
}

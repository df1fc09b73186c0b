package org.fdistudio.diagram.plant;

import com.google.common.collect.Sets;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fdistudio.diagram.Scene;
import org.fdistudio.diagram.Subject;
import org.fdistudio.diagram.graph.Region;
import org.fdistudio.diagram.marks.Marks;
import org.fdistudio.diagram.marks.Spot;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;

/**
 * What is drawn of a plant's instances. They go by name, so that it outlasts an edit.
 *
 * @param only the one instance to draw, with its own instances
 * @param folded those that show only their heading
 * @param inFront of the instances that share a box, the one that comes first here is shown
 * @param regions what is drawn of each machine that is too large to draw whole
 */
public record PlantFocus(
    Optional<Name> only, Set<Name> folded, List<Name> inFront, Map<Name, Region<Integer>> regions) {
  /** Every instance, each from its initial states. */
  public static final PlantFocus ALL =
      new PlantFocus(Optional.empty(), Set.of(), List.of(), Map.of());

  /** Copies the collections. */
  public PlantFocus {
    folded = Set.copyOf(folded);
    inFront = List.copyOf(inFront);
    regions = Map.copyOf(regions);
  }

  /** Returns the focus on one instance, or on all. */
  public PlantFocus withOnly(Optional<Name> instance) {
    return new PlantFocus(instance, folded, inFront, regions);
  }

  /** Returns the focus with these instances folded, and no others. */
  public PlantFocus withFolded(Set<Name> instances) {
    return new PlantFocus(only, instances, inFront, regions);
  }

  /** Returns the focus with the box of an instance folded if it was open, and else open. */
  public PlantFocus toggling(Plant plant, int instance) {
    Set<Name> box = boxOf(plant, instance);
    return withFolded(
        Collections.disjoint(folded, box) ? Sets.union(folded, box) : Sets.difference(folded, box));
  }

  /** Returns the focus with an instance in front of those that share its box. */
  public PlantFocus fronting(Plant plant, int instance) {
    List<Name> path =
        path(plant, instance).stream().map(i -> plant.instances().get(i).name()).toList();
    Name name = plant.instances().get(instance).name();
    return new PlantFocus(
        only.map(one -> path.contains(one) ? one : name), folded,
        Stream.concat(path.stream(), inFront.stream()).distinct().toList(), regions);
  }

  /** Returns the focus with an instance in front, and unfolded. */
  public PlantFocus showing(Plant plant, int instance) {
    Set<Name> closed = new HashSet<>(folded);
    path(plant, instance).forEach(i -> closed.removeAll(boxOf(plant, i)));
    return fronting(plant, instance).withFolded(closed);
  }

  /** Returns what is drawn of an instance, if it is too large to draw whole. */
  public Region<Integer> region(Name instance) {
    return regions.getOrDefault(instance, Region.around(List.of()));
  }

  /** Returns the focus with another region of an instance. */
  public PlantFocus withRegion(Name instance, Region<Integer> region) {
    Map<Name, Region<Integer>> all = new HashMap<>(regions);
    all.put(instance, region);
    return new PlantFocus(only, folded, inFront, all);
  }

  /**
   * Returns the focus in which runs can be seen, given the scene that this one gave. An instance
   * that moves comes to the front, and a region that a run has left is drawn around the run.
   */
  public PlantFocus following(Plant plant, Scene scene, List<Spot> spots) {
    Set<Subject> drawn = scene.subjects();
    List<Integer> movers = only.isPresent() ? List.of() : Marks.of(plant, spots).movers();
    Set<Name> settled = new HashSet<>();
    movers.stream()
        .filter(i -> drawn.contains(new Subject.Area(i)))
        .forEach(i -> settled.addAll(boxOf(plant, i)));
    PlantFocus focus = this;
    for (int mover : movers) {
      if (!settled.contains(plant.instances().get(mover).name())) {
        settled.addAll(boxOf(plant, mover));
        focus = focus.fronting(plant, mover);
      }
    }
    for (int index :
        drawn.stream()
            .filter(Subject.LocalState.class::isInstance)
            .map(state -> ((Subject.LocalState) state).instance())
            .distinct()
            .toList()) {
      Instance instance = plant.instances().get(index);
      List<Integer> states =
          Spot.trail(spots).stream()
              .map(state -> state.get(instance.stateVariable()))
              .distinct()
              .toList();
      if (!states.stream()
          .allMatch(state -> drawn.contains(new Subject.LocalState(index, state)))) {
        focus = focus.withRegion(instance.name(), Region.around(states));
      }
    }
    return focus;
  }

  /** Returns an instance and those whose boxes hold it. The plant's own box holds none. */
  private static List<Integer> path(Plant plant, int instance) {
    return instance == 0
        ? List.of(0)
        : Stream.iterate(instance, i -> i > 0, i -> plant.instances().get(i).parent()).toList();
  }

  private static Set<Name> boxOf(Plant plant, int index) {
    Instance instance = plant.instances().get(index);
    return plant.instances().stream()
        .filter(
            other ->
                other.parent() == instance.parent()
                    && other.component().equals(instance.component()))
        .map(Instance::name)
        .collect(Collectors.toSet());
  }
}

package org.fdistudio.diagram.plant;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.diagram.Link;
import org.fdistudio.diagram.Subject;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Sensor;

/**
 * Finds the instances, states, events and signals of a plant by name, whether or not they are
 * drawn.
 */
public final class PlantSearch {
  private static final int MOST_HITS = 1000;

  /**
   * Something that was found.
   *
   * @param instance the one in whose box it is drawn
   */
  public record Hit(String name, int instance, Subject subject) {
    /** Tells whether a shape stands for it. An event is drawn as its transitions. */
    public boolean isShownBy(Link link) {
      return link.subjects().stream()
          .anyMatch(
              drawn ->
                  drawn.equals(subject)
                      || (drawn instanceof Subject.Step step
                          && subject.equals(new Subject.Fired(step.event()))));
    }
  }

  private PlantSearch() {}

  /**
   * Returns the first things whose paths hold a text, in any case. Those with just that name come
   * first.
   */
  public static List<Hit> find(Problem problem, String text) {
    String wanted = text.strip().toLowerCase(Locale.ROOT);
    if (wanted.isEmpty()) {
      return List.of();
    }
    var facts = new InstanceFacts(problem);
    Set<Integer> events = new HashSet<>();
    List<Hit> exact = new ArrayList<>();
    List<Hit> partial = new ArrayList<>();
    for (int i = 0; i < problem.plant().instances().size(); i++) {
      within(problem.plant(), facts, i, events)
          .forEach(
              hit -> {
                String name = hit.name.toLowerCase(Locale.ROOT);
                List<Hit> hits =
                    name.equals(wanted) || name.endsWith("." + wanted) ? exact : partial;
                if (name.contains(wanted) && hits.size() < MOST_HITS) {
                  hits.add(hit);
                }
              });
    }
    return Stream.concat(exact.stream(), partial.stream()).limit(MOST_HITS).toList();
  }

  /** Returns what an instance's box has, without the events that were met before. */
  private static Stream<Hit> within(Plant plant, InstanceFacts facts, int index, Set<Integer> met) {
    Instance instance = plant.instances().get(index);
    List<Hit> named =
        new ArrayList<>(
            List.of(new Hit(ShortNames.of(plant, index), index, new Subject.Part(index))));
    for (int event : Iterables.concat(instance.alphabet(), facts.conditionFaultsOf(index))) {
      if (met.add(event)) {
        named.add(
            new Hit(plant.events().get(event).name().toString(), index, new Subject.Fired(event)));
      }
    }
    Stream.concat(
            facts.variablesOf(index).stream().map(v -> plant.variables().get(v).name()),
            facts.sensorsOf(index).stream().map(Sensor::name))
        .distinct()
        .forEach(name -> named.add(new Hit(name.toString(), index, new Subject.Signal(name))));
    Stream<Hit> states =
        IntStream.range(0, LtsDrawing.stateCount(plant, instance))
            .mapToObj(
                state -> {
                  String name =
                      plant.variables().get(instance.stateVariable()).type().format(state);
                  return new Hit(
                      instance.name().child(name).toString(),
                      index,
                      new Subject.LocalState(index, state));
                });
    return Stream.concat(named.stream(), states);
  }
}

package org.fdistudio.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.fdistudio.diagram.diagnoser.DiagnoserDiagram;
import org.fdistudio.engine.Options;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.run.Observation;
import org.fdistudio.tasks.simulation.PossibleStates;
import org.fdistudio.words.Phrases;
import org.fdistudio.words.pair.ObservationText;
import org.fdistudio.words.pair.Values;

/** Says how a diagnoser gets to a state, and what the plant can be doing then. */
final class StateStory {
  /** A heading and its lines. */
  record Section(String heading, List<String> lines) {}

  private static final int MOST_STEPS = 200;
  private static final int MOST_STATES = 50;

  private final Diagnoser diagnoser;
  private final PossibleStates behind;

  StateStory(Diagnoser diagnoser) {
    this.diagnoser = diagnoser;
    this.behind = new PossibleStates(diagnoser);
  }

  Section way(int state) {
    String name = DiagnoserDiagram.name(state);
    if (state == Diagnoser.UNEXPECTED) {
      return new Section(
          name, List.of("An observation that no run of the plant produces leads here, for good."));
    } else if (state == 0) {
      return new Section(name + " is the initial state", List.of());
    }
    List<Observation> way = diagnoser.wayTo(state);
    List<Integer> states = DiagnoserDiagram.statesTo(diagnoser, state);
    int first = Math.max(0, way.size() - MOST_STEPS);
    List<String> lines =
        new ArrayList<>(first == 0 ? List.of() : List.of("(the last " + MOST_STEPS + ")"));
    for (int i = first; i < way.size(); i++) {
      lines.add(
          ObservationText.of(diagnoser.observer(), way.get(i))
              + "  →  "
              + DiagnoserDiagram.name(states.get(i + 1)));
    }
    return new Section(
        "Shortest way to " + name + ": " + Phrases.count(way.size(), "observation"), lines);
  }

  /** Lists the plant states at the end of the shortest way; what they all share comes once. */
  Section plantStates(int state, Options options) {
    List<List<String>> states =
        behind.at(state, MOST_STATES + 1, options).stream()
            .map(possible -> Values.all(diagnoser.problem().plant(), possible))
            .toList();
    boolean all = states.size() <= MOST_STATES;
    List<String> shared =
        !all || states.size() < 2
            ? List.of()
            : states.get(0).stream()
                .filter(value -> states.stream().allMatch(s -> s.contains(value)))
                .toList();
    List<String> lines =
        new ArrayList<>(
            shared.isEmpty() ? List.of() : List.of("In all: " + String.join(", ", shared)));
    states.stream()
        .limit(MOST_STATES)
        .forEach(
            values ->
                lines.add(
                    "• "
                        + values.stream()
                            .filter(value -> !shared.contains(value))
                            .collect(Collectors.joining(", "))));
    String count =
        all
            ? Phrases.count(states.size(), "state")
            : "more than " + Phrases.count(MOST_STATES, "state");
    return new Section("The plant can then be in " + count, lines);
  }
}

package org.fdistudio.ui.parts;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.ui.PlatformUI;
import org.fdistudio.diagram.marks.Spot;
import org.fdistudio.formats.FileKind;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Source;
import org.fdistudio.model.run.Interpreter;
import org.fdistudio.model.run.Run;
import org.fdistudio.model.run.State;
import org.fdistudio.ui.common.Snapshot;
import org.fdistudio.ui.diagram.PlantView;
import org.fdistudio.ui.editor.Highlights;

/** Lights positions of runs in the plant diagram and in the text, for one view at a time. */
public final class Lights {
  private static Object holder;

  private Lights() {}

  /** Lights some positions, in place of whatever was lit. */
  public static void show(Object view, Snapshot model, List<Spot> spots) {
    Highlights.clear();
    holder = view;
    PlantView.light(model, spots);
    spots.stream()
        .collect(
            Collectors.groupingBy(
                spot ->
                    spot.role() == Spot.Role.RIVAL
                        ? Highlights.Mark.RIVAL
                        : Highlights.Mark.FAULTY))
        .forEach(
            (mark, some) ->
                Highlights.show(
                    mark,
                    some.stream()
                        .flatMap(spot -> places(model.problem().plant(), spot).stream())
                        .distinct()
                        .toList()));
  }

  /** Puts the lights out, unless another view has taken them over. */
  public static void clear(Object view) {
    if (view.equals(holder) && !PlatformUI.getWorkbench().isClosing()) {
      holder = null;
      PlantView.unlight();
      Highlights.clear();
    }
  }

  /** Scrolls the text to the step into a position, and leaves the focus where it is. */
  public static void reveal(Plant plant, Spot spot) {
    places(plant, spot).stream()
        .filter(place -> FileKind.isModel(Path.of(place.file())))
        .findFirst()
        .map(at -> new Source(at.file(), at.line(), at.column(), at.offset(), 0))
        .ifPresent(start -> Highlights.reveal(start, false));
  }

  /** Returns the transitions that lead to a position, and then the states that it is in. */
  private static List<Source> places(Plant plant, Spot spot) {
    State state = spot.run().state(spot.position());
    Stream<Source> states =
        plant.instances().stream()
            .filter(Instance::hasStates)
            .map(instance -> instance.stateSource(state.get(instance.stateVariable())));
    return Stream.concat(moves(plant, spot).stream().map(m -> m.transition().source()), states)
        .distinct()
        .toList();
  }

  private static List<Interpreter.Move> moves(Plant plant, Spot spot) {
    Run run = spot.run();
    int position = spot.position();
    try {
      return position == 0
          ? List.of()
          : new Interpreter(plant)
              .explain(run.state(position - 1), run.eventInto(position), run.state(position))
              .orElse(List.of());
    } catch (InputException e) {
      // A run may be shown because its last step is the one that goes wrong.
      return List.of();
    }
  }
}

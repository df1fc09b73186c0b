package org.fdistudio.words.pair;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Type;
import org.fdistudio.model.Variable;
import org.fdistudio.model.run.State;

/** Writes the values of variables. An instance's state goes by the instance's name. */
public final class Values {
  private Values() {}

  /** Returns the value of every variable, such as "pump: On" and "level: 2". */
  public static List<String> all(Plant plant, State state) {
    return IntStream.range(0, plant.variables().size())
        .mapToObj(v -> current(plant, v, state).plain())
        .toList();
  }

  /** Returns the values that could have been others at the start. */
  static List<Change> open(Plant plant, State initial) {
    return IntStream.range(0, plant.variables().size())
        .filter(v -> isOpen(plant, v))
        .mapToObj(v -> current(plant, v, initial))
        .toList();
  }

  /** Returns the values that differ between two states. */
  public static List<Change> changes(Plant plant, State from, State to) {
    List<Change> changes = new ArrayList<>();
    for (int v = 0; v < plant.variables().size(); v++) {
      if (from.get(v) != to.get(v)) {
        Variable variable = plant.variables().get(v);
        Type type = variable.type();
        changes.add(
            type instanceof Type.Range
                ? new Change(
                    variable.name(), Optional.of(type.format(from.get(v))), type.format(to.get(v)))
                : current(plant, v, to));
      }
    }
    return changes;
  }

  static String of(DiagnoserProgram diagnoser, State state) {
    List<String> parts = new ArrayList<>();
    for (int v = 0; v < diagnoser.variables().size(); v++) {
      Variable variable = diagnoser.variables().get(v);
      String value = variable.type().format(state.get(v));
      if (v == diagnoser.stateVariable()) {
        parts.add(0, value);
      } else {
        parts.add(variable.name().last() + "=" + value);
      }
    }
    return String.join(" ", parts);
  }

  private static boolean isOpen(Plant plant, int v) {
    Variable variable = plant.variables().get(v);
    return plant.isStateVariable(v)
        ? plant.instances().get(variable.instance()).initialStates().size() > 1
        : variable.initialMin() < variable.initialMax();
  }

  private static Change current(Plant plant, int v, State state) {
    Variable variable = plant.variables().get(v);
    Name owner = plant.instances().get(variable.instance()).name();
    Name name = plant.isStateVariable(v) && !owner.equals(Name.ROOT) ? owner : variable.name();
    return new Change(name, Optional.empty(), variable.type().format(state.get(v)));
  }
}

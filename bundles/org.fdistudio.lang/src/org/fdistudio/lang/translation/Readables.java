package org.fdistudio.lang.translation;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.lang.names.Role;
import org.fdistudio.lang.plant.plant.Reference;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.model.Definition;
import org.fdistudio.model.Expr;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Sensor;

/** Finds the sensor, def or variable of a plant that a path has led to. */
final class Readables {
  private final Plant plant;
  private final Map<Name, Sensor> byName = new HashMap<>();

  Readables(Plant plant) {
    this.plant = plant;
    plant.probes().forEach(probe -> byName.put(probe.name(), probe));
    plant.sensors().forEach(sensor -> byName.put(sensor.name(), sensor));
  }

  /** Refuses what {@link #find} finds nothing for. */
  Sensor require(Expr value, Reference path, Role role) {
    return find(value, path).orElseThrow(() -> unfit(path, role, value));
  }

  /** Returns the error for a path that is of the right kind, and stands for something else. */
  static InputException unfit(Reference path, Role role, Expr value) {
    boolean parameter =
        value instanceof Expr.Ref ref && ref.definition().kind() == Definition.Kind.PARAMETER;
    return new InputException(
        Codes.WRONG_KIND,
        Nodes.source(path),
        parameter
            ? "the argument for " + Nodes.quoted(path) + " is not " + role.phrase()
            : Nodes.quoted(path) + " is not declared inside the plant, so it cannot be measured");
  }

  /** Returns nothing for a constant, a state, or an argument that is more than a name. */
  Optional<Sensor> find(Expr value, Reference place) {
    Expr argument = Expressions.argument(value);
    if (argument instanceof Expr.Var variable) {
      return Optional.of(PlantTranslation.probe(plant.variables(), variable.index()));
    } else if (argument instanceof Expr.Ref ref
        && (ref.definition().kind() == Definition.Kind.DEF
            || ref.definition().kind() == Definition.Kind.SENSOR)) {
      Sensor sensor = byName.get(ref.definition().name());
      if (sensor == null) {
        throw Bodies.tooWide("sensor", place);
      }
      return Optional.of(sensor);
    }
    return Optional.empty();
  }
}

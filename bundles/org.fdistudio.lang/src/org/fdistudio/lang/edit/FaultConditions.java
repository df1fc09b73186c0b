package org.fdistudio.lang.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Type;

/**
 * The conditions that may be faults of a plant that has no fault events: each boolean, and each
 * literal of each enumeration. A condition goes by its path, and after that its literal.
 */
final class FaultConditions {
  private final Map<Name, String> conditions = new LinkedHashMap<>();

  FaultConditions(Plant plant) {
    for (Sensor signal : plant.constraints().isPresent() ? plant.probes() : List.<Sensor>of()) {
      String path = signal.name().written();
      if (signal.type() instanceof Type.Bool) {
        conditions.put(signal.name(), path);
      } else if (signal.type() instanceof Type.Enumeration type) {
        for (int value = 0; value <= type.max(); value++) {
          conditions.put(
              signal.name().child(type.format(value)), path + " == " + type.written(value));
        }
      }
    }
  }

  List<Name> all() {
    return List.copyOf(conditions.keySet());
  }

  /** Returns a condition's text, and any other path as it is. */
  String text(Name condition) {
    return conditions.getOrDefault(condition, condition.toString());
  }

  /** Returns the lines that declare some as faults, under names that are not yet taken. */
  String declarations(List<Name> chosen, Set<String> taken) {
    var lines = new StringBuilder();
    for (Name condition : chosen) {
      String words = condition.toString().replaceAll("[^A-Za-z0-9]+", " ").strip();
      String wanted = words.isEmpty() ? "unnamed" : words.replace(' ', '_');
      String name = wanted;
      for (int n = 1; !taken.add(name); n++) {
        name = wanted + "_fault" + (n == 1 ? "" : n);
      }
      lines.append("fault " + Name.quote(name) + " = " + text(condition) + "\n");
    }
    return lines.toString();
  }
}

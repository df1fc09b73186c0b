package org.fdistudio.codegen;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.fdistudio.model.Event;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Source;
import org.fdistudio.model.Variable;

/** The lines by which a diagnoser's file imports its plant. */
final class Imports {
  private Imports() {}

  static List<String> of(Problem problem, Path output) {
    Plant plant = problem.plant();
    if (plant.source().file().toLowerCase(Locale.ROOT).endsWith(".plant")) {
      return List.of(line(plant.source().file(), output));
    }
    Map<String, List<String>> automata = new LinkedHashMap<>();
    automata.put(plant.source().file(), new ArrayList<>());
    for (Instance instance : plant.instances().subList(1, plant.instances().size())) {
      Instance outermost = instance;
      while (outermost.parent() > 0) {
        outermost = plant.instances().get(outermost.parent());
      }
      List<String> components =
          automata.computeIfAbsent(outermost.source().file(), unused -> new ArrayList<>());
      if (instance.hasStates()) {
        components.add(Name.quote(instance.name().toString()));
      }
    }
    // A module may give the plant nothing but events or variables.
    Stream.concat(
            plant.events().stream()
                .filter(event -> event.name().segments().size() == 1)
                .map(Event::source),
            plant.variables().stream()
                .filter(variable -> variable.instance() == 0)
                .map(Variable::source))
        .forEach(source -> automata.putIfAbsent(source.file(), List.of()));
    List<String> lines = new ArrayList<>();
    automata.forEach(
        (file, components) -> {
          boolean chosen = file.toLowerCase(Locale.ROOT).endsWith(".wmod") && !components.isEmpty();
          lines.add(
              line(file, output) + (chosen ? " (" + String.join(", ", components) + ")" : ""));
        });
    return lines;
  }

  private static String line(String file, Path output) {
    Path folder = output.toAbsolutePath().normalize().getParent();
    Path target = Path.of(file).toAbsolutePath();
    Path path = folder.getRoot().equals(target.getRoot()) ? folder.relativize(target) : target;
    String text = path.toString().replace(File.separatorChar, '/');
    if (text.contains("\"")) {
      throw new InputException(
          "unwritable-name",
          Source.ofFile(file),
          "the diagnoser cannot import this file, whose path has a double quote");
    }
    return "import \"" + text + "\"";
  }
}

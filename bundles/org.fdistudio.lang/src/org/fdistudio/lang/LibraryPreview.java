package org.fdistudio.lang;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.fdistudio.lang.plant.plant.ComponentDecl;
import org.fdistudio.lang.plant.plant.EnumDecl;
import org.fdistudio.lang.plant.plant.ParameterDecl;
import org.fdistudio.lang.syntax.ModelResource;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Name;
import org.fdistudio.model.Problem;

/**
 * A made-up plant with one instance of each component of a file that has no plant, so that they can
 * be drawn. It is not for analysis: event parameters are observable, and the others are constants.
 *
 * @param number the value of every {@code int} parameter, if there is one
 */
public record LibraryPreview(Problem problem, OptionalInt number) {
  /** Ranges and initial values can depend on a parameter, so not every value will do. */
  private static final List<Integer> NUMBERS = List.of(1, 2, 10, 100, 1000, 0);

  /** Returns the preview of a file with no errors; with no component, its plant is empty. */
  public static LibraryPreview of(Path file, Map<Path, String> unsavedTexts) {
    var files = Languages.files(unsavedTexts);
    ModelResource library = files.open(file);
    List<ComponentDecl> components = declared(library, ComponentDecl.class).toList();
    List<EnumDecl> enumerations =
        files.program(library).files().stream()
            .flatMap(each -> declared(each, EnumDecl.class))
            .toList();
    boolean counts =
        components.stream()
            .flatMap(c -> c.getParameters().stream())
            .anyMatch(p -> "int".equals(p.getKeyword()));
    Map<Path, String> texts = new HashMap<>(unsavedTexts);
    for (int i = 0; ; i++) {
      int number = NUMBERS.get(i);
      // The plant goes after the text, so that every place in that stays as it is.
      texts.put(file, library.text() + plant(file, components, enumerations, number));
      try {
        Problem problem = new Loader(texts).load(List.of(file), List.of(), List.of()).problem();
        return new LibraryPreview(problem, counts ? OptionalInt.of(number) : OptionalInt.empty());
      } catch (InputException e) {
        if (!counts || i + 1 == NUMBERS.size()) {
          throw e;
        }
      }
    }
  }

  private static <T> Stream<T> declared(ModelResource file, Class<T> kind) {
    return file.root().getElements().stream().filter(kind::isInstance).map(kind::cast);
  }

  private static String plant(
      Path file, List<ComponentDecl> components, List<EnumDecl> enumerations, int number) {
    Set<String> members = new LinkedHashSet<>();
    for (ComponentDecl component : components) {
      List<String> arguments = new ArrayList<>();
      for (ParameterDecl parameter : component.getParameters()) {
        arguments.add(argument(parameter, enumerations, number));
        if ("event".equals(parameter.getKeyword())) {
          members.add("observable " + Name.quote(parameter.getName()));
        }
      }
      // The blank keeps the instance from hiding its component, and does not show in a picture.
      members.add(
          "instance "
              + Name.quote(component.getName() + " ")
              + " = "
              + Name.quote(component.getName())
              + (arguments.isEmpty() ? "" : "(" + String.join(", ", arguments) + ")"));
    }
    String name = Name.quote(file.getFileName().toString().replace('`', '\''));
    return "\nplant " + name + " {\n" + String.join("\n", members) + "\n}\n";
  }

  private static String argument(ParameterDecl parameter, List<EnumDecl> enumerations, int number) {
    if (parameter.getEnumeration() != null) {
      String type = Nodes.name(parameter.getEnumeration().getSegments().get(0));
      EnumDecl enumeration =
          enumerations.stream().filter(e -> e.getName().equals(type)).findFirst().orElseThrow();
      return Name.of(type, enumeration.getLiterals().get(0).getName()).written();
    }
    return switch (Objects.requireNonNullElse(parameter.getKeyword(), "any")) {
      case "event" -> Name.quote(parameter.getName());
      case "bool", "any" -> "true";
      default -> Integer.toString(number);
    };
  }
}

package org.fdistudio.diagram.plant;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;

/** Paths as the box of an instance shows them. */
public final class ShortNames {
  private static final Pattern ELEMENT = Pattern.compile("(.*)\\[(-?[0-9]{1,10})]");

  private ShortNames() {}

  /** Returns a path without the instance's own, if it lies below that. */
  public static String within(Name instance, Name path) {
    return path.relativeTo(instance).toString();
  }

  /**
   * Returns the names of some things, with each run of an array's elements as {@code relay[1..8]}.
   */
  static List<String> ranges(List<String> names) {
    List<String> joined = new ArrayList<>();
    for (int first = 0, end; first < names.size(); first = end) {
      Matcher element = ELEMENT.matcher(names.get(first));
      end = first + 1;
      if (!element.matches()) {
        joined.add(names.get(first));
        continue;
      }
      long last = Long.parseLong(element.group(2));
      while (end < names.size()
          && names.get(end).equals(element.group(1) + "[" + (last + 1) + "]")) {
        last++;
        end++;
      }
      joined.add(
          end == first + 1
              ? names.get(first)
              : element.group(1) + "[" + element.group(2) + ".." + last + "]");
    }
    return joined;
  }

  /** Returns the path of the instance that declares something. */
  public static Name owner(Name path) {
    return new Name(path.segments().subList(0, Math.max(0, path.segments().size() - 1)));
  }

  /** Returns an instance's path, or for the plant's own body the plant's name. */
  public static String of(Plant plant, int instance) {
    return instance == 0 ? plant.name() : plant.instances().get(instance).name().toString();
  }

  /** Returns the index of the instance with a path. */
  public static Optional<Integer> indexOf(Plant plant, Name path) {
    return IntStream.range(0, plant.instances().size())
        .filter(i -> plant.instances().get(i).name().equals(path))
        .boxed()
        .findFirst();
  }
}

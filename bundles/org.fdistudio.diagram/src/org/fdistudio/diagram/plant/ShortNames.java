package org.fdistudio.diagram.plant;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;

/** Paths as the box of an instance shows them. */
public final class ShortNames {
  private ShortNames() {}

  /** Returns a path without the instance's own, if it lies below that. */
  public static String within(Name instance, Name path) {
    int depth = instance.segments().size();
    List<String> segments = path.segments();
    boolean below =
        segments.size() > depth && segments.subList(0, depth).equals(instance.segments());
    return String.join(".", below ? segments.subList(depth, segments.size()) : segments);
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

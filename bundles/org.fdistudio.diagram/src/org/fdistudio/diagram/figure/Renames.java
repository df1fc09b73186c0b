package org.fdistudio.diagram.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Finds the elements of a list again after an edit. */
public final class Renames {
  private Renames() {}

  /**
   * Returns for each later name its index among the earlier ones, or -1. If just one name is gone
   * and just one has come, it counts as renamed.
   */
  public static List<Integer> match(List<?> earlier, List<?> later) {
    Map<Object, Integer> gone = new HashMap<>();
    earlier.forEach(name -> gone.put(name, gone.size()));
    List<Integer> found = new ArrayList<>();
    later.forEach(name -> found.add(Objects.requireNonNullElse(gone.remove(name), -1)));
    if (gone.size() == 1 && Collections.frequency(found, -1) == 1) {
      found.set(found.indexOf(-1), gone.values().iterator().next());
    }
    return found;
  }
}

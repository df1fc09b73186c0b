package org.fdistudio.formats.wmod;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What an event's name stands for: one event, an array, a list, or for a proposition nothing.
 *
 * @param all the indices of its events in the plant
 * @param elements what it has at each index
 */
record Events(List<Integer> all, Map<String, Events> elements) {
  static final Events NONE = new Events(List.of(), Map.of());

  static Events single(int event) {
    return new Events(List.of(event), Map.of());
  }

  static Events array(Map<String, Events> elements) {
    return new Events(flattened(elements.values()), elements);
  }

  /** Returns the list of some members, which has an index where its members have it. */
  static Events list(List<Events> members) {
    if (members.size() == 1) {
      return members.get(0);
    }
    Map<String, List<Events>> byIndex = new LinkedHashMap<>();
    for (Events member : members) {
      member.elements.forEach(
          (index, element) ->
              byIndex.computeIfAbsent(index, unused -> new ArrayList<>()).add(element));
    }
    Map<String, Events> elements = new LinkedHashMap<>();
    byIndex.forEach((index, found) -> elements.put(index, list(found)));
    return new Events(flattened(members), elements);
  }

  private static List<Integer> flattened(Collection<Events> members) {
    return members.stream().flatMap(member -> member.all.stream()).distinct().toList();
  }
}

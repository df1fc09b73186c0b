package org.fdistudio.export.words;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;

/** Small pieces of English. */
public final class Phrases {
  private Phrases() {}

  /** Returns "1 state" or "12,400 states", for a noun whose plural adds an s. */
  public static String count(long amount, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", amount, noun, amount == 1 ? "" : "s");
  }

  /** Returns "a", "a and b" or "a, b and c". */
  public static String list(List<?> items) {
    List<String> texts = items.stream().map(Object::toString).toList();
    int last = texts.size() - 1;
    return last < 1
        ? String.join("", texts)
        : String.join(", ", texts.subList(0, last)) + " and " + texts.get(last);
  }

  /** Returns the names of some events. */
  public static List<Name> events(Plant plant, Collection<Integer> events) {
    return events.stream().map(event -> plant.events().get(event).name()).toList();
  }
}

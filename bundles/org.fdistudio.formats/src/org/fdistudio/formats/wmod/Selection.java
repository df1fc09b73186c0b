package org.fdistudio.formats.wmod;

import static org.fdistudio.formats.Quotes.quoted;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Source;

/** Which components of some modules are composed. */
public final class Selection {
  private final Map<String, Source> asked = new LinkedHashMap<>();
  private final Set<String> found = new HashSet<>();
  private final List<String> offered = new ArrayList<>();

  /** What is asked of one file. */
  public final class Choice {
    private final List<String> wanted;

    private Choice(List<String> wanted) {
      this.wanted = wanted;
    }

    boolean isAll() {
      return wanted.isEmpty();
    }

    /**
     * Tells whether a component is asked for: by kind, by name, or as part of a family or instance.
     */
    boolean includes(String path, String kind) {
      offered.add(path);
      List<String> matches =
          wanted.stream()
              .filter(
                  name ->
                      name.equals(kind)
                          || name.equals(path)
                          || path.startsWith(name + ".")
                          || path.startsWith(name + "["))
              .toList();
      found.addAll(matches);
      return isAll() || !matches.isEmpty();
    }
  }

  /** Notes the names that are asked of a file; none means all of its components. */
  public Choice choose(List<String> names, Source file) {
    names.forEach(name -> asked.putIfAbsent(name, file));
    return new Choice(names);
  }

  /** Refuses a name that no file has. */
  public void requireAllFound() {
    asked.forEach(
        (name, file) -> {
          if (!found.contains(name)) {
            String others =
                offered.isEmpty()
                    ? "only a .wmod file has components to choose from"
                    : "there are "
                        + String.join(", ", offered.subList(0, Math.min(offered.size(), 30)))
                        + (offered.size() > 30 ? ", ..." : "");
            throw new InputException(
                "unknown-component", file, "there is no component " + quoted(name) + "; " + others);
          }
        });
  }
}

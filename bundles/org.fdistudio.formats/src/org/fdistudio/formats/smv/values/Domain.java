package org.fdistudio.formats.smv.values;

import java.util.List;
import java.util.stream.Collectors;
import org.fdistudio.formats.smv.values.Value.Sort;
import org.fdistudio.model.Type;

/**
 * The values of a variable.
 *
 * @param listed the values, ascending, of an integer type with gaps; otherwise empty
 * @param first the stored value of the one that is written first
 */
public record Domain(Sort sort, Type type, List<Integer> listed, int first) {
  private static final int MOST_SHOWN = 8;

  /** Returns the type as SMV writes it, cut short if it is long. */
  @Override
  public String toString() {
    if (type instanceof Type.Enumeration enumeration) {
      return braced(enumeration.literals());
    } else if (!listed.isEmpty()) {
      return braced(listed);
    }
    return sort == Sort.BOOLEAN ? "boolean" : type.toString();
  }

  private static String braced(List<?> values) {
    return values.stream()
        .limit(MOST_SHOWN)
        .map(Object::toString)
        .collect(Collectors.joining(", ", "{", values.size() > MOST_SHOWN ? ", ...}" : "}"));
  }
}

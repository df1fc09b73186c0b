package org.fdistudio.formats.smv.values;

import java.util.List;
import org.fdistudio.formats.smv.values.Value.Sort;
import org.fdistudio.model.Type;

/**
 * The values of a variable.
 *
 * @param listed the values, ascending, of an integer type with gaps; otherwise empty
 * @param first the stored value of the one that is written first
 */
public record Domain(Sort sort, Type type, List<Integer> listed, int first) {
  /** Returns the type as SMV writes it, cut short if it is long. */
  @Override
  public String toString() {
    if (!listed.isEmpty()) {
      return new Type.Enumeration("", listed.stream().map(String::valueOf).toList()).toString();
    }
    return sort == Sort.BOOLEAN ? "boolean" : type.toString();
  }
}

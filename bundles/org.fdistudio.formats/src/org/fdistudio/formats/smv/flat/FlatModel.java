package org.fdistudio.formats.smv.flat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fdistudio.formats.smv.values.Value;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Source;

/**
 * The plant of an SMV model, and the names by which other files can speak of it.
 *
 * @param entries its variables, inputs and defines, and the parameters that stand for a value
 * @param aliases for each parameter whose argument is a path, that path
 * @param literals each with the first place that lists it
 */
public record FlatModel(
    Plant plant, List<Entry> entries, Map<Name, Name> aliases, Map<String, Source> literals) {
  /**
   * A name that has a value.
   *
   * @param value at a position of a run; absent for a set, and for what reads {@code next}
   */
  public record Entry(Name path, Value.Sort sort, Optional<Expr> value, Source source) {}
}

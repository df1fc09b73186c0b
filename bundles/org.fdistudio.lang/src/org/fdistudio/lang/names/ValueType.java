package org.fdistudio.lang.names;

import java.util.Locale;
import org.fdistudio.lang.plant.plant.EnumDecl;
import org.fdistudio.model.Name;

/**
 * The static type of an expression. Integers have no range here: that depends on parameters.
 *
 * @param enumeration null unless the sort is {@code ENUMERATION}
 */
public record ValueType(Sort sort, EnumDecl enumeration) {
  /** The booleans. */
  public static final ValueType BOOL = new ValueType(Sort.BOOL, null);

  /** The integers. */
  public static final ValueType INT = new ValueType(Sort.INT, null);

  /** The type of what is no value, or has an error of its own. It agrees with every type. */
  public static final ValueType UNKNOWN = new ValueType(Sort.UNKNOWN, null);

  /** The sorts of types. */
  public enum Sort {
    BOOL,
    INT,
    ENUMERATION,
    UNKNOWN
  }

  /** Returns the type of an enumeration's literals. */
  public static ValueType of(EnumDecl enumeration) {
    return new ValueType(Sort.ENUMERATION, enumeration);
  }

  /** Tells whether a value of this type may stand where another type is expected. */
  public boolean agreesWith(ValueType other) {
    return sort == Sort.UNKNOWN || other.sort == Sort.UNKNOWN || equals(other);
  }

  /** Returns the type as a parameter would declare it. */
  @Override
  public String toString() {
    return sort == Sort.ENUMERATION
        ? Name.quote(String.valueOf(enumeration.getName()))
        : sort.name().toLowerCase(Locale.ROOT);
  }
}

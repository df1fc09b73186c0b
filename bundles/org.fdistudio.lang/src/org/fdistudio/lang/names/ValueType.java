package org.fdistudio.lang.names;

import java.util.Locale;
import org.fdistudio.lang.plant.plant.EnumDecl;
import org.fdistudio.lang.plant.plant.ParameterDecl;
import org.fdistudio.model.Name;

/**
 * The static type of an expression. Integers have no range here: that depends on parameters.
 *
 * @param enumeration null unless the sort is {@code ENUMERATION}
 * @param parameter null unless the sort is {@code OF_PARAMETER}
 */
public record ValueType(Sort sort, EnumDecl enumeration, ParameterDecl parameter) {
  /** The booleans. */
  public static final ValueType BOOL = new ValueType(Sort.BOOL, null, null);

  /** The integers. */
  public static final ValueType INT = new ValueType(Sort.INT, null, null);

  /** The type of what is no value, or has an error of its own. It agrees with every type. */
  public static final ValueType UNKNOWN = new ValueType(Sort.UNKNOWN, null, null);

  /** The sorts of types. */
  public enum Sort {
    BOOL,
    INT,
    ENUMERATION,
    /** That of an {@code any} parameter, which each instance takes from its argument. */
    OF_PARAMETER,
    UNKNOWN
  }

  /** Returns the type of an enumeration's literals. */
  public static ValueType of(EnumDecl enumeration) {
    return new ValueType(Sort.ENUMERATION, enumeration, null);
  }

  /** Returns the type that an {@code any} parameter has within its component. */
  static ValueType of(ParameterDecl parameter) {
    return new ValueType(Sort.OF_PARAMETER, null, parameter);
  }

  /** Tells whether a value of this type may stand where another type is expected. */
  public boolean agreesWith(ValueType other) {
    return sort == Sort.UNKNOWN || other.sort == Sort.UNKNOWN || equals(other);
  }

  /** Tells whether it is that of an SMV model's literals, which alone has no name. */
  public boolean isOfSmv() {
    return sort == Sort.ENUMERATION
        && enumeration.getName() == null
        && enumeration.eContainer() == null;
  }

  /** Returns the type as a parameter would declare it. */
  @Override
  public String toString() {
    return switch (sort) {
      case ENUMERATION ->
          isOfSmv() ? "enumeration" : Name.quote(String.valueOf(enumeration.getName()));
      case OF_PARAMETER -> "like " + Name.quote(String.valueOf(parameter.getName()));
      default -> sort.name().toLowerCase(Locale.ROOT);
    };
  }
}

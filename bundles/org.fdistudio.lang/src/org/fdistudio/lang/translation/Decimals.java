package org.fdistudio.lang.translation;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.lang.messages.Wording;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Source;

/** Reads the decimals of rates, periods and calibrations, exactly. */
final class Decimals {
  private static final Pattern DECIMAL =
      Pattern.compile("-?[0-9]++(?:\\.[0-9]++)?(?:[eE][+-]?([0-9]++))?");

  private Decimals() {}

  /** Returns the decimal in one of an element's features, if one is written. */
  static Optional<BigDecimal> optional(EObject holder, EStructuralFeature feature) {
    return Optional.ofNullable((String) holder.eGet(feature))
        .map(text -> read(text, Nodes.source(holder, feature)));
  }

  /** Returns a fault's rate, if one is written. */
  static Optional<BigDecimal> rate(EObject fault, EStructuralFeature feature) {
    Optional<BigDecimal> rate = optional(fault, feature);
    require(
        rate.isEmpty() || rate.get().signum() >= 0, fault, feature, "a rate cannot be negative");
    return rate;
  }

  static void require(boolean holds, EObject holder, EStructuralFeature feature, String message) {
    if (!holds) {
      throw new InputException(Codes.RANGE, Nodes.source(holder, feature), message);
    }
  }

  static BigDecimal read(String text, Source place) {
    Limits.require(text.length(), Limits.DIGITS, "the number of digits", place);
    Matcher parts = DECIMAL.matcher(text);
    if (!parts.matches()) {
      throw new InputException(
          Codes.SYNTAX,
          place,
          Wording.quoted(text) + " is no decimal; write one with no blanks, as in 0.5 or 2.5e-6");
    }
    BigInteger exponent = new BigInteger(Objects.requireNonNullElse(parts.group(1), "0"));
    Limits.require(
        exponent.min(BigInteger.valueOf(Long.MAX_VALUE)).longValue(),
        Limits.DIGITS,
        "the exponent",
        place);
    return new BigDecimal(text);
  }
}

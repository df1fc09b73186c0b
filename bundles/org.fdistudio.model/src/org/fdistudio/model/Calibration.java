package org.fdistudio.model;

import java.math.BigDecimal;
import java.util.List;

/**
 * Turns a measured number into a sensor's value.
 *
 * @param sensor the name of a sensor or probe, which the view may hide
 * @param column the heading of the numbers in a log
 */
public record Calibration(Name sensor, String column, Conversion conversion, Source source) {
  /** The way from the number to the value. */
  public sealed interface Conversion {}

  /**
   * A value for each stretch between thresholds. A number on a threshold belongs above it.
   *
   * @param values as {@link Type} stores them, one more than there are thresholds
   * @param thresholds strictly ascending
   * @param hysteresis how much lower a threshold lies if it was reached at the row before
   */
  public record Bands(List<Integer> values, List<BigDecimal> thresholds, BigDecimal hysteresis)
      implements Conversion {}

  /** The whole number nearest to (x − offset) / scale, halves upward. The scale is not zero. */
  public record Linear(BigDecimal scale, BigDecimal offset) implements Conversion {}
}

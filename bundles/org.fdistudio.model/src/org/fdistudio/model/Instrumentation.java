package org.fdistudio.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** How the plant is measured: its clock, what could be fitted, and how numbers become readings. */
public record Instrumentation(
    Optional<Clock> clock, List<Candidate> candidates, List<Calibration> calibrations) {
  /** No clock, no candidate and no calibration. */
  public static final Instrumentation NONE =
      new Instrumentation(Optional.empty(), List.of(), List.of());

  /**
   * The event that measures time.
   *
   * @param period the time between two of its steps, if it is given
   * @param unit that of the period, such as {@code s}; empty without one
   */
  public record Clock(int event, Optional<BigDecimal> period, String unit, Source source) {
    /** Returns the time that a delay takes, such as "1.5 s", if it counts this clock's periods. */
    public Optional<String> time(Delay delay) {
      return period
          .filter(each -> delay.clock() == event)
          .map(each -> each.multiply(BigDecimal.valueOf(delay.count())).stripTrailingZeros())
          .map(time -> time.toPlainString() + " " + unit);
    }

    /** Puts any such time before the words for a delay: "1.5 s (3 ticks)". */
    public String timed(Delay delay, String words) {
      return time(delay).map(time -> time + " (" + words + ")").orElse(words);
    }
  }

  /**
   * An event or a reading that could be fitted.
   *
   * @param name that of one of the plant's events, sensors or probes
   */
  public record Candidate(Name name, long cost, Source source) {}
}

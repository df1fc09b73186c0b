package org.fdistudio.model.result;

import java.util.Optional;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.LimitException;

/** What checking one alarm found. A limit is an outcome too, so that others are still reported. */
public sealed interface Outcome {
  /** Returns the alarm that was checked. */
  Alarm alarm();

  /**
   * A verdict, with a witness exactly if it {@linkplain Verdict#fails fails}.
   *
   * @param worstTicks present exactly if the specification has a clock
   */
  record Decided(
      Alarm alarm,
      Verdict verdict,
      WorstDelay worstDelay,
      Optional<WorstTicks> worstTicks,
      Optional<Witness> witness)
      implements Outcome {
    /** Checks that verdict and witness go together. */
    public Decided {
      if (witness.isPresent() != verdict.fails()) {
        throw new IllegalArgumentException("a witness does not go with " + verdict);
      }
    }

    /** Makes the outcome of a specification with no clock. */
    public Decided(Alarm alarm, Verdict verdict, WorstDelay worstDelay, Optional<Witness> witness) {
      this(alarm, verdict, worstDelay, Optional.empty(), witness);
    }

    /** Tells whether nothing was left open for taking more than the allowed work. */
    public boolean isExact() {
      return verdict != Verdict.TRACE_OR_NEVER
          && worstDelay != WorstDelay.None.NOT_COMPUTED
          && worstTicks.filter(worst -> worst.ticks() == WorstDelay.None.NOT_COMPUTED).isEmpty();
    }

    /** Tells whether some diagnoser meets the requirement. */
    public boolean realizable() {
      return !alarm.system() || !verdict.fails();
    }
  }

  /** No verdict, and the limit that was reached. */
  record Undecided(Alarm alarm, LimitException.Kind limit, String reason) implements Outcome {}
}

package org.fdistudio.codegen.code;

import java.util.List;
import java.util.Optional;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.run.Observation;

/**
 * The calls that the C test harness makes on one diagnoser, in order, after a reset.
 *
 * @param coverage ends the sentence "12 vectors pass, ...", as "which cover all 5 transitions" does
 * @param vectors may be worked out as they are asked for
 * @param states for a core whose C struct has a member "state", which lets each vector begin
 *     anywhere
 */
public record TestVectors(String coverage, List<Vector> vectors, Optional<States> states) {
  /** Takes vectors of which each goes on from the one before. */
  public TestVectors(String coverage, List<Vector> vectors) {
    this(coverage, vectors, Optional.empty());
  }

  /** A function of the diagnoser. */
  public enum Call {
    RESET,
    STEP,
    RESTART
  }

  /**
   * A call and what it must lead to.
   *
   * @param given absent for a reset, and for a step with an event that does not exist
   * @param verdicts what {@code last_verdict} answers afterwards
   */
  public record Vector(
      Call call, Optional<Observation> given, Status status, List<Knowledge> verdicts) {}

  /** The state in which each vector starts, after a reset, and that in which it must end. */
  public record States(ConstantTable starts, ConstantTable ends) {}
}

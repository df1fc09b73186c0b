package org.fdistudio.codegen.code;

import java.util.List;
import org.fdistudio.codegen.diagnoser.Heading;
import org.fdistudio.model.run.Observer;

/**
 * One way to compute verdicts in C and Java: the <i>core</i> of a generated diagnoser. The writers
 * put the same interface around every core. That checks pointers, keeps the status, skips rows that
 * are no observation and decides when to restart, so a core is stepped only while it has a belief.
 *
 * <p>An event is a number from 1 in the view's order, or 0 for no name. A core must take any event
 * and readings, also from outside their types.
 */
public interface CodeForm {
  /** Returns what the files say of themselves, and the problem. */
  Heading heading();

  /** Returns what turns the plant's steps into observations. */
  Observer observer();

  /** Tells whether the core has a function that restarts. */
  boolean restarts();

  /** Tells whether the core may answer with the status {@code OVERFLOW}. */
  default boolean overflows() {
    return false;
  }

  /** Ends the sentence "Takes one observation, ...", as "in at most 3 rounds of search" does. */
  String stepCost();

  /** Returns the constant arrays, which are declared before the core in C and as int[] in Java. */
  List<ConstantTable> tables();

  /** Returns the core's members of the C struct {@code NAME_instance}. */
  CharSequence fieldsInC(CodeUnit unit);

  /**
   * Returns these static functions, and whatever they need:
   *
   * <ul>
   *   <li>{@code void start_core(NAME_instance *self)} sets every member, as before any
   *       observation.
   *   <li>{@code bool core_is_sound(const NAME_instance *self)} tells whether the members are in
   *       range, so that the others touch no memory but their own.
   *   <li>{@code NAME_status step_core(NAME_instance *self, const NAME_observation *observation)}
   *       returns OK, OVERFLOW, or UNEXPECTED with the verdicts unchanged.
   *   <li>{@code NAME_status restart_core(NAME_instance *self, const int32_t readings[])}, if it
   *       {@link #restarts}, follows {@code start_core}. It returns OK, OVERFLOW, or UNEXPECTED if
   *       no position has the readings.
   *   <li>{@code NAME_verdict verdict_of_core(const NAME_instance *self, uint32_t alarm)}.
   * </ul>
   *
   * <p>They may use {@code <stdbool.h>}, {@code <stddef.h>} and {@code <stdint.h>}, and an {@code
   * int} may have 16 bits.
   */
  CharSequence coreInC(CodeUnit unit);

  /**
   * Returns the same as members of a class: fields, {@code void coreStart()}, {@code Status
   * coreStep(int event, int[] readings)}, {@code Status coreRestart(int[] readings)} and {@code
   * Verdict coreVerdict(int alarm)}. The constructor calls the first.
   */
  CharSequence coreInJava(CodeUnit unit);

  /** Returns what the C test harness runs. */
  TestVectors vectors();
}

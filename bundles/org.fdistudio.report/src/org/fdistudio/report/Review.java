package org.fdistudio.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.Problem;
import org.fdistudio.model.input.Inputs;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.RecoveryAdvice;
import org.fdistudio.model.result.Remedies;
import org.fdistudio.model.result.SensorSets;
import org.fdistudio.model.result.Stats;
import org.fdistudio.model.result.Validation;
import org.fdistudio.model.result.Verification;
import org.fdistudio.model.run.Observer;
import org.fdistudio.words.FaultTable;
import org.fdistudio.words.FaultTrees;
import org.fdistudio.words.OpenPart;
import org.fdistudio.words.fmea.FmeaTable;

/**
 * All that a report says. A part is absent if it has no subject, was not wanted, or is left out.
 *
 * @param remedies for those failing alarms for which any were searched
 * @param warnings those of loading and those of the analysis
 * @param unwanted the sections that the author has left out
 * @param leftOut the parts that a limit has kept out, each with a sentence that says why
 * @param version that of the tool
 */
public record Review(
    Problem problem,
    Observer observer,
    List<Outcome> outcomes,
    List<Remedies> remedies,
    Design design,
    SafetyCase safety,
    List<Diagnostic> warnings,
    Set<Section> unwanted,
    Map<OpenPart, String> leftOut,
    Inputs inputs,
    String version) {

  /**
   * What was found about the plant, its sensors and its diagnosers.
   *
   * @param faults the isolation table
   * @param diagnoser the minimal one, with unrealizable alarms treated as {@code trace}
   */
  public record Design(
      Optional<Stats> stats,
      Optional<FaultTable> faults,
      Optional<SensorSets> sensors,
      Optional<Diagnoser> diagnoser,
      Optional<Verified> given) {}

  /** A given diagnoser, and how it meets the specification. */
  public record Verified(DiagnoserProgram diagnoser, Verification found) {}

  /** What was found about the claims, the feared events and the faults that cause them. */
  public record SafetyCase(
      Optional<Validation> validation,
      RecoveryAdvice advice,
      Optional<FaultTrees> trees,
      Optional<FmeaTable> modes) {}

  /** Tells whether the author has asked for a section. */
  public boolean wants(Section section) {
    return !unwanted.contains(section);
  }
}

package org.fdistudio.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.Problem;
import org.fdistudio.model.input.InputFile;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Remedies;
import org.fdistudio.model.result.Stats;
import org.fdistudio.model.run.Observer;
import org.fdistudio.words.FaultTable;
import org.fdistudio.words.OpenPart;

/**
 * All that a report says.
 *
 * @param faults the isolation table
 * @param remedies for those failing alarms for which any were searched
 * @param warnings those of loading and those of the analysis
 * @param stats absent if it is left out
 * @param diagnoser the minimal diagnoser, with unrealizable alarms treated as {@code trace}; absent
 *     if it is left out
 * @param leftOut the parts that are missing, each with a sentence that says why
 * @param version that of the tool
 */
public record Review(
    Problem problem,
    Observer observer,
    List<Outcome> outcomes,
    FaultTable faults,
    List<Remedies> remedies,
    List<Diagnostic> warnings,
    Optional<Stats> stats,
    Optional<Diagnoser> diagnoser,
    Map<OpenPart, String> leftOut,
    List<InputFile> inputs,
    String version) {}

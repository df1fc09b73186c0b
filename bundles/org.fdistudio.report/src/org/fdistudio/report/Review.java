package org.fdistudio.report;

import java.util.List;
import java.util.Optional;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.Problem;
import org.fdistudio.model.input.InputFile;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Isolation;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Remedies;
import org.fdistudio.model.result.Stats;
import org.fdistudio.model.run.Observer;

/**
 * All that a report says.
 *
 * @param remedies for those failing alarms for which any were searched
 * @param warnings those of loading and those of the analysis
 * @param stats absent if a limit was reached
 * @param diagnoser the minimal diagnoser, with unrealizable alarms treated as {@code trace}; absent
 *     if a limit was reached
 * @param limits a sentence for each part that a limit kept out
 * @param version that of the tool
 */
public record Review(
    Problem problem,
    Observer observer,
    List<Outcome> outcomes,
    Isolation isolation,
    List<Remedies> remedies,
    List<Diagnostic> warnings,
    Optional<Stats> stats,
    Optional<Diagnoser> diagnoser,
    List<String> limits,
    List<InputFile> inputs,
    String version) {}

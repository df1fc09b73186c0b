package org.fdistudio.ui.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.input.InputFile;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Remedies;
import org.fdistudio.report.Review;
import org.fdistudio.ui.common.Snapshot;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/**
 * Runs the analyses that a review report needs. One that reaches a limit is left out, with a note.
 */
final class Reviewer {
  private final Snapshot model;
  private final Analysis analysis;
  private final List<String> notes = new ArrayList<>();

  Reviewer(Snapshot model, Options options) {
    this.model = model;
    this.analysis = new Analysis(model.problem(), options);
  }

  Review review() {
    List<InputFile> inputs = model.loaded().inputs().files();
    inputs.stream()
        .filter(InputFile::unsaved)
        .map(file -> Path.of(file.path()).getFileName())
        .forEach(name -> notes.add(name + " had unsaved edits, which this report includes."));
    List<Outcome> outcomes = analysis.check();
    List<Diagnostic> warnings = new ArrayList<>(model.loaded().warnings());
    attempt("The warnings", analysis::warnings).ifPresent(warnings::addAll);
    warnings.addAll(analysis.warnings(outcomes));
    List<Remedies> remedies =
        outcomes.stream()
            .flatMap(
                o ->
                    o instanceof Outcome.Decided d && !d.realizable()
                        ? Stream.of(d)
                        : Stream.empty())
            .flatMap(d -> attempt("The remedies", () -> analysis.remedies(d)).stream())
            .toList();
    Version version = FrameworkUtil.getBundle(Reviewer.class).getVersion();
    return new Review(
        model.problem(),
        analysis.observer(),
        outcomes,
        analysis.isolation(),
        remedies,
        warnings,
        attempt("The plant's size", analysis::stats),
        attempt("The diagnoser", analysis::synthesize),
        notes,
        inputs,
        version.getMajor() + "." + version.getMinor() + "." + version.getMicro());
  }

  private <T> Optional<T> attempt(String part, Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (LimitException e) {
      notes.add(part + " could not be found: " + e.getMessage() + ".");
      return Optional.empty();
    }
  }
}

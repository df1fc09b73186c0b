package org.fdistudio.ui.commands;

import com.google.common.hash.Hashing;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.formats.TextFiles;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Limits;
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
    List<Review.Input> inputs = model.problem().files().stream().map(this::input).toList();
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

  /** The checksum is that of what was analysed, which for an edited file is not what is on disk. */
  private Review.Input input(String name) {
    Path file = Path.of(name);
    boolean edited = model.hadUnsavedEdits(file);
    if (edited) {
      notes.add(file.getFileName() + " had unsaved edits, which this report includes.");
    }
    byte[] content =
        edited
            ? model.versions().text(file).getBytes(StandardCharsets.UTF_8)
            : TextFiles.bytes(file, Limits.AUTOMATA_BYTES);
    return new Review.Input(name, Hashing.sha256().hashBytes(content).toString());
  }
}

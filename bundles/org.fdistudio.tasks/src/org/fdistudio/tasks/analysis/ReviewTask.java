package org.fdistudio.tasks.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.input.InputFile;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Isolation;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Remedies;
import org.fdistudio.model.result.Stats;
import org.fdistudio.report.Report;
import org.fdistudio.report.Review;
import org.fdistudio.tasks.output.OutputFiles;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.tasks.study.TaskRun;
import org.fdistudio.words.Grade;
import org.fdistudio.words.Phrases;
import org.fdistudio.words.VerdictWords;

/** Runs the analyses of a design review, and writes its page. A limit keeps only its part out. */
public final class ReviewTask {
  private final Study study;
  private final TaskRun run;
  private final List<String> notes = new ArrayList<>();

  private ReviewTask(Study study, TaskRun run) {
    this.study = study;
    this.run = run;
  }

  /**
   * Writes the page, and grades it as a check.
   *
   * @param version that of the tool, which the page names
   */
  public static Result<Review> run(
      Study study,
      Path file,
      boolean withRemedies,
      String version,
      OutputFiles output,
      Options options) {
    output.check(file);
    return study.run(
        options,
        run -> {
          Review review = new ReviewTask(study, run).review(withRemedies, version);
          options.progress().accept("Writing " + file.getFileName());
          output.write(file, out -> out.write(Report.html(review)));
          List<Outcome> outcomes = review.outcomes();
          return run.result(review, Grade.of(outcomes), VerdictWords.summary(outcomes));
        });
  }

  private Review review(boolean withRemedies, String version) {
    Problem problem = study.problem();
    List<InputFile> inputs = study.inputs().files();
    inputs.stream()
        .filter(InputFile::unsaved)
        .map(file -> Path.of(file.path()).getFileName())
        .forEach(name -> notes.add(name + " had unsaved edits, which this report includes."));
    List<Outcome> outcomes = CheckTask.check(study, run, outcome -> {});
    Result<?> checked = run.result(outcomes, Grade.of(outcomes), "");
    if (checked.undecided().contains(Phrases.WARNINGS)) {
      notes.add(missing("The warnings", checked.stopped().orElseThrow()));
    }
    Optional<Stats> stats = part("The plant's size", Analysis::stats);
    Isolation isolation =
        run.attempt(Analysis::isolation, limit -> new Isolation(List.of(), Optional.of(limit)));
    isolation.stopped().ifPresent(run::reached);
    List<Remedies> remedies = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      if (withRemedies && outcome instanceof Outcome.Decided decided && !decided.realizable()) {
        remedies.add(CheckTask.remedies(run, decided));
      }
    }
    Optional<Diagnoser> diagnoser = part("The diagnoser", Analysis::synthesize);
    return new Review(
        problem,
        study.observer(),
        outcomes,
        isolation,
        remedies,
        checked.warnings(),
        stats,
        diagnoser,
        notes,
        inputs,
        version);
  }

  private <T> Optional<T> part(String title, Function<Analysis, T> work) {
    return run.attempt(
        work.andThen(Optional::of),
        limit -> {
          notes.add(missing(title, limit));
          return Optional.empty();
        });
  }

  private static String missing(String title, LimitException limit) {
    return title + " could not be found: " + limit.getMessage() + ".";
  }
}

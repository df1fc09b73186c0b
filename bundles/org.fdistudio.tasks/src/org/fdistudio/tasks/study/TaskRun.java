package org.fdistudio.tasks.study;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.run.Observer;
import org.fdistudio.words.Grade;
import org.fdistudio.words.Phrases;

/** One task at work. It gathers the warnings and what limits leave open, for the result. */
public final class TaskRun {
  private final Problem problem;
  private final Analysis analysis;
  private final Options options;
  private final Consumer<List<Diagnostic>> warned;
  private final Set<Diagnostic> warnings;
  private final List<String> undecided = new ArrayList<>();
  private Optional<LimitException> stopped = Optional.empty();
  private Optional<LimitException> unexplored = Optional.empty();

  TaskRun(
      Problem problem,
      Analysis analysis,
      Options options,
      List<Diagnostic> ofLoading,
      Consumer<List<Diagnostic>> warned) {
    this.problem = problem;
    this.analysis = analysis;
    this.options = options;
    this.warnings = new LinkedHashSet<>(ofLoading);
    this.warned = warned;
  }

  Optional<Observer> begin() {
    try {
      return Optional.of(analysis.observer());
    } catch (LimitException e) {
      unexplored = Optional.of(e);
      return Optional.empty();
    }
  }

  /** Returns the analysis, or throws the limit that kept it from exploring the plant. */
  public Analysis analysis() {
    if (unexplored.isPresent()) {
      throw unexplored.get();
    }
    return analysis;
  }

  /** Returns the options that it was asked with. */
  public Options options() {
    return options;
  }

  /** Does a part of the work. At a limit it notes that, and returns what stands in for the part. */
  public <T> T attempt(Function<Analysis, T> part, Function<LimitException, T> atLimit) {
    try {
      return part.apply(analysis());
    } catch (LimitException e) {
      reached(e);
      return atLimit.apply(e);
    }
  }

  /** Notes a limit. */
  public void reached(LimitException limit) {
    stopped = stopped.or(() -> Optional.of(limit));
  }

  /** Notes what a limit has left open. */
  public void leftOpen(List<String> names) {
    undecided.addAll(names);
  }

  /** Adds warnings. */
  public void warn(List<Diagnostic> found) {
    warnings.addAll(found);
    warned.accept(found);
  }

  /** Adds the warnings that a search finds, unless it would only run out of memory again. */
  public void warn(Function<Analysis, List<Diagnostic>> search) {
    boolean hopeless = stopped.filter(e -> e.kind() == LimitException.Kind.MEMORY).isPresent();
    Optional<List<Diagnostic>> found =
        hopeless
            ? Optional.empty()
            : attempt(search.andThen(Optional::of), limit -> Optional.empty());
    found.ifPresent(this::warn);
    if (found.isEmpty() && !undecided.contains(Phrases.WARNINGS)) {
      undecided.add(Phrases.WARNINGS);
    }
  }

  /** Warns of a problem that asks nothing, since a check of it passes. */
  public void warnIfNoAlarms() {
    if (problem.alarms().isEmpty()) {
      String message =
          "there is no alarm: declare one in a specification, or name a fault with --fault";
      warn(List.of(Diagnostic.warning("no-alarms", problem.source(), message)));
    }
  }

  /** Returns the result so far, given the grade of what was decided. */
  public <T> Result<T> result(T found, Grade grade, String summary) {
    return new Result<>(
        found,
        stopped.isPresent() ? grade.worse(Grade.UNDECIDED) : grade,
        summary,
        List.copyOf(undecided),
        List.copyOf(warnings),
        stopped);
  }
}

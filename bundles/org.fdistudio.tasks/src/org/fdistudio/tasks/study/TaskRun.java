package org.fdistudio.tasks.study;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.run.Observer;
import org.fdistudio.words.Grade;
import org.fdistudio.words.OpenPart;
import org.fdistudio.words.Phase;
import org.fdistudio.words.SummaryWords;

/** One task at work. It gathers the warnings and what limits leave open, for the result. */
public final class TaskRun {
  private final Problem problem;
  private final Options asked;
  private final Options options;
  private final Consumer<List<Diagnostic>> warned;
  private final Set<Diagnostic> warnings;
  private final Set<String> undecided = new LinkedHashSet<>();
  private Analysis analysis;
  private Optional<LimitException> stopped = Optional.empty();
  private Optional<LimitException> unexplored = Optional.empty();
  private volatile Optional<BooleanSupplier> allowanceSpent = Optional.empty();
  private volatile Supplier<String> phase = Phase.PREPARING::title;

  TaskRun(
      Problem problem,
      Options asked,
      List<Diagnostic> ofLoading,
      Consumer<List<Diagnostic>> warned) {
    this.problem = problem;
    this.asked = asked;
    this.options = asked.watchedBy(this::mustStop, this::progress);
    this.warnings = new LinkedHashSet<>(ofLoading);
    this.warned = warned;
  }

  Optional<Observer> begin(Exploration exploration) {
    progress("");
    try {
      analysis = exploration.under(options);
      return Optional.of(analysis.observer());
    } catch (LimitException e) {
      cannotBegin(e);
      return Optional.empty();
    }
  }

  void cannotBegin(LimitException limit) {
    unexplored = Optional.of(limit);
  }

  /** Returns the analysis, or throws the limit that kept it from exploring the plant. */
  public Analysis analysis() {
    if (unexplored.isPresent()) {
      throw unexplored.get();
    }
    return analysis;
  }

  /** Returns the options for any further analysis that the task needs. */
  public Options options() {
    return options;
  }

  /** Says what is done from now on. */
  public void enter(Phase next) {
    phase = next::title;
    progress("");
  }

  /** Enters a phase that decides rows, and returns what counts one. Any thread may call that. */
  public Runnable enter(Phase next, int rows) {
    var decided = new AtomicInteger();
    phase = () -> next.title(decided.get(), rows);
    progress("");
    return () -> {
      decided.incrementAndGet();
      progress("");
    };
  }

  private void progress(String detail) {
    asked.progress().accept(phase.get() + (detail.isEmpty() ? "" : ": " + detail));
  }

  private boolean mustStop() {
    return asked.cancelled().getAsBoolean()
        || allowanceSpent.filter(BooleanSupplier::getAsBoolean).isPresent();
  }

  /**
   * Does work that the task can do without. Only the caller's own time limit or cancelling then
   * stops the task: the end of the allowance, or of the memory, stops just this work.
   */
  public <T> T optionally(BooleanSupplier spent, Supplier<T> work) {
    allowanceSpent = Optional.of(spent);
    try {
      return work.get();
    } finally {
      allowanceSpent = Optional.empty();
    }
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
    if (allowanceSpent.isEmpty()
        || limit.kind() == LimitException.Kind.TIME
        || asked.cancelled().getAsBoolean()) {
      stopped = stopped.or(() -> Optional.of(limit));
    }
  }

  /** Notes what a limit has left open. */
  public void leftOpen(List<String> names) {
    undecided.addAll(names);
  }

  /** Notes a part that a limit has left open. */
  public void leftOpen(OpenPart part) {
    undecided.add(part.title());
  }

  /** Takes back what was left open, before a further attempt at it. */
  public void tryAgain(List<String> names) {
    names.forEach(undecided::remove);
  }

  /** Adds warnings. */
  public void warn(List<Diagnostic> found) {
    warnings.addAll(found);
    warned.accept(found);
  }

  /** Adds the warnings that a search finds, unless it would only run out of memory again. */
  public void warn(Function<Analysis, List<Diagnostic>> search) {
    enter(Phase.WARNINGS);
    boolean hopeless = stopped.filter(e -> e.kind() == LimitException.Kind.MEMORY).isPresent();
    Optional<List<Diagnostic>> found =
        hopeless
            ? Optional.empty()
            : attempt(search.andThen(Optional::of), limit -> Optional.empty());
    found.ifPresentOrElse(this::warn, () -> leftOpen(OpenPart.WARNINGS));
  }

  /** Warns of a problem that asks nothing, since a check of it passes. */
  public void warnIfNoAlarms() {
    if (problem.alarms().isEmpty()) {
      boolean ofSmv = problem.plant().constraints().isPresent();
      String words = ofSmv ? SummaryWords.NO_ALARMS_OF_SMV : SummaryWords.NO_ALARMS;
      warn(List.of(Diagnostic.warning("no-alarms", problem.source(), words)));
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

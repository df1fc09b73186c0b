package org.fdistudio.tasks.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.fdistudio.engine.Options;
import org.fdistudio.lang.Loaded;
import org.fdistudio.lang.Loader;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.InputException;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.input.InputFile;
import org.fdistudio.model.input.Inputs;
import org.fdistudio.model.result.Isolation;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.RecoveryAdvice;
import org.fdistudio.model.run.Observer;
import org.fdistudio.words.SummaryWords;

/**
 * A problem that tasks are asked about. It keeps what the last task explored, for the next. Any
 * thread may use it: a task that comes while another is at work explores by itself.
 */
public final class Study {
  private final Loaded loaded;
  private final Problem problem;
  private final Map<Path, String> unsaved;
  private final Consumer<List<Diagnostic>> warned;
  private final AtomicReference<Exploration> idle = new AtomicReference<>();
  private final Map<String, Outcome.Decided> decided = new ConcurrentHashMap<>();
  private final Map<Integer, Isolation.Row> isolated = new ConcurrentHashMap<>();
  private Optional<LimitException> frozenAt = Optional.empty();
  private volatile Optional<Observer> observer = Optional.empty();
  private volatile Optional<RecoveryAdvice> advice = Optional.empty();

  private Study(
      Loaded loaded,
      Problem problem,
      Map<Path, String> unsaved,
      Consumer<List<Diagnostic>> warned) {
    this.loaded = loaded;
    this.problem = problem;
    this.unsaved = Map.copyOf(unsaved);
    this.warned = warned;
  }

  /** Loads a file, with texts that stand in for the files at their absolute paths. */
  public static Study load(Path file, Map<Path, String> unsaved) {
    Loaded loaded = new Loader(unsaved).load(List.of(file), List.of(), List.of());
    return new Study(loaded, loaded.problem(), unsaved, warnings -> {});
  }

  /** Loads files as {@link Loader#load} does. */
  public static Study load(
      List<Path> files,
      List<String> faults,
      List<String> components,
      Map<String, String> constants) {
    Loaded loaded = new Loader(Map.of()).load(files, faults, components, constants);
    return new Study(loaded, loaded.problem(), Map.of(), warnings -> {});
  }

  /** Takes a problem that has been loaded or built. */
  public static Study of(Problem problem) {
    return new Study(
        new Loaded(problem, List.of(), Inputs.NONE), problem, Map.of(), warnings -> {});
  }

  /** Returns a study whose tasks hand over their warnings as soon as they find them. */
  public Study warningTo(Consumer<List<Diagnostic>> listener) {
    return new Study(loaded, problem, unsaved, listener);
  }

  /** Returns a study of some alarms, or families of them, alone; with none named, of all. */
  public Study only(List<String> alarms) {
    return new Study(loaded, new AlarmChoice(alarms).narrow(problem), unsaved, warned);
  }

  /**
   * Returns a study in which every task meets a limit at once, and so answers with what this one
   * has decided. That is the last word of a task that is given up on while it is still at work.
   */
  public Study frozenAt(LimitException limit) {
    var frozen = new Study(loaded, problem, unsaved, warned);
    frozen.decided.putAll(decided);
    frozen.isolated.putAll(isolated);
    frozen.observer = observer;
    frozen.frozenAt = Optional.of(limit);
    return frozen;
  }

  /** Tells whether it has fewer alarms than were loaded. */
  public boolean isNarrowed() {
    return problem.alarms().size() < loaded.problem().alarms().size();
  }

  /** Returns the problem. */
  public Problem problem() {
    return problem;
  }

  /** Refuses a specification that imports no plant, which can only be validated. */
  public void requirePlant() {
    if (!problem.hasPlant()) {
      throw new InputException("no-plant", problem.source(), SummaryWords.NO_PLANT);
    }
  }

  /** Returns the warnings of loading it. */
  public List<Diagnostic> warnings() {
    return loaded.warnings();
  }

  /** Returns what it was read from. */
  public Inputs inputs() {
    return loaded.inputs();
  }

  /** Loads the diagnoser of a file, bound to all the alarms that were loaded. */
  public DiagnoserProgram loadDiagnoser(Path file) {
    return new Loader(unsaved).loadDiagnoser(file, loaded);
  }

  /**
   * A hand-written diagnoser.
   *
   * @param inputs those of the study, and then the diagnoser's own files
   */
  public record Given(DiagnoserProgram diagnoser, Inputs inputs) {
    /** Returns the paths of the inputs. */
    public List<String> files() {
      return inputs.files().stream().map(InputFile::path).toList();
    }
  }

  /** Loads a diagnoser as {@link #loadDiagnoser} does, for code that lists what it comes from. */
  public Given loadGiven(Path file) {
    var loader = new Loader(unsaved);
    return new Given(loader.loadDiagnoser(file, loaded), inputs().and(loader.inputsOf(file)));
  }

  /**
   * Returns what reads the runs in results. Until a task has found out which readings the initial
   * states share, which an error of the plant can prevent, it takes none to be shared.
   */
  public Observer observer() {
    return observer.orElseGet(
        () -> new Observer(problem.plant(), problem.view(), Optional.of(List.of())));
  }

  /** Returns the verdicts that checks have reached, by the alarms' names, for a check to add to. */
  public Map<String, Outcome.Decided> decided() {
    return decided;
  }

  /** Returns the rows of the isolation table that are decided, by their faults, to add to. */
  public Map<Integer, Isolation.Row> isolated() {
    return isolated;
  }

  /** Returns the margins and offered rules that a search has found, if it was complete. */
  public Optional<RecoveryAdvice> advice() {
    return advice;
  }

  /** Keeps what a complete search has found. */
  public void keep(RecoveryAdvice found) {
    advice = Optional.of(found);
  }

  /** Frees what has been explored. The verdicts stay. */
  public void forget() {
    idle.set(null);
  }

  /**
   * Does a task, whose time limit starts now. This is for tasks; a front end calls one of those.
   */
  public <T> T run(Options options, Function<TaskRun, T> task) {
    var run = new TaskRun(problem, options, warnings(), warned);
    if (frozenAt.isPresent()) {
      run.cannotBegin(frozenAt.get());
      return task.apply(run);
    }
    Exploration exploration =
        Optional.ofNullable(idle.getAndSet(null))
            .filter(kept -> kept.suits(options))
            .orElseGet(() -> new Exploration(problem, options));
    run.begin(exploration).ifPresent(found -> observer = Optional.of(found));
    T result = task.apply(run);
    idle.set(exploration);
    return result;
  }
}

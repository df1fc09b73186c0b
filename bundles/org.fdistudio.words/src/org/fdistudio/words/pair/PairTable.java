package org.fdistudio.words.pair;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Event;
import org.fdistudio.model.Plant;
import org.fdistudio.model.result.Counterexample;
import org.fdistudio.model.result.Witness;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Observer;
import org.fdistudio.model.run.Run;
import org.fdistudio.model.run.State;
import org.fdistudio.model.semantics.Occurrences;

/**
 * A run, and perhaps a rival, aligned on the observations that they share. The hidden steps of both
 * stand side by side between those. The first row is the start.
 *
 * <p>Where the two loops differ in length, one is unrolled until it has matched every listed
 * observation of the other.
 */
public final class PairTable {
  /** The heading of a run that is no witness of a verdict. */
  public static final String RUN = "Run";

  /** The heading of the run beside it. */
  public static final String RIVAL = "Rival run";

  /** The mark on the step at which a counterexample's claim fails. */
  public static final String FAILS_HERE = "fails here";

  private static final int NOWHERE = -1;

  /** With more sensors than this, a row shows only the readings that change. */
  private static final int FEW_SENSORS = 2;

  /** With more than this, so does the first row, which would otherwise fill the screen. */
  private static final int MANY_SENSORS = 8;

  private record Marks(
      int occurrence, int deadline, IntFunction<String> diagnoser, IntFunction<String> recovery) {
    static final Marks NONE = new Marks(NOWHERE, NOWHERE, position -> "", position -> "");
  }

  private final Observer observer;
  private final Occurrences occurrences;
  private final Marks marks;
  private final Track run;
  private final Optional<Track> rival;
  private final Set<Integer> defeats;
  private final List<Row> rows = new ArrayList<>();
  private int runAt = NOWHERE;
  private int rivalAt = NOWHERE;

  private PairTable(Observer observer, Run shown, Optional<Witness.Rival> other, Marks marks) {
    this.observer = observer;
    this.occurrences = new Occurrences(observer.plant());
    this.marks = marks;
    this.run = new Track(observer, shown);
    this.rival = other.map(r -> new Track(observer, r.run()));
    this.defeats = Set.copyOf(other.map(Witness.Rival::defeats).orElse(List.of()));
    run.unrollTo(Math.max(marks.occurrence, marks.deadline));
    rival.ifPresent(
        track -> {
          run.unrollToObservations(track.points().size());
          track.unrollToObservations(run.points().size());
          track.cutWhereUnlike(run);
        });
    align();
  }

  /** Returns a run by itself, with no occurrence. */
  public static PairTable of(Observer observer, Run run) {
    return new PairTable(observer, run, Optional.empty(), Marks.NONE);
  }

  /** Returns a witness beside the rival with an index, or by itself if it has no such rival. */
  public static PairTable of(Observer observer, Witness witness, int rival) {
    var marks =
        new Marks(
            witness.occurrence(),
            witness.deadline().orElse(NOWHERE),
            Marks.NONE.diagnoser,
            Marks.NONE.recovery);
    return new PairTable(observer, witness.run(), pick(witness.rivals(), rival), marks);
  }

  /**
   * Returns a counterexample beside the rival with an index, or by itself if it has no such rival.
   *
   * @param diagnoser the one that was verified, which names the counterexample's diagnoser states
   */
  public static PairTable of(
      Observer observer, Counterexample example, int rival, Optional<DiagnoserProgram> diagnoser) {
    List<State> states = example.diagnoserStates();
    IntFunction<String> names =
        diagnoser.isEmpty() || states.isEmpty()
            ? Marks.NONE.diagnoser
            : position -> Values.of(diagnoser.get(), states.get(example.run().fold(position)));
    var marks =
        new Marks(
            example.position(),
            NOWHERE,
            names,
            position -> RuleSteps.at(observer.plant(), example, position));
    return new PairTable(observer, example.run(), pick(example.rivals(), rival), marks);
  }

  /** Returns what reads the runs. */
  public Observer observer() {
    return observer;
  }

  /** Returns the run on the left. */
  public Run run() {
    return run.run();
  }

  /** Returns the run on the right. */
  public Optional<Run> rival() {
    return rival.map(Track::run);
  }

  /** Returns the heading of the observations. */
  public String shownTitle() {
    return rival.isPresent() ? "Both show" : "It shows";
  }

  /** Tells whether the run's cells have a diagnoser's state. */
  public boolean hasDiagnoser() {
    return !marks.diagnoser.apply(0).isEmpty();
  }

  /** Tells whether the recovery rules do something in the run. */
  public boolean hasRecovery() {
    return rows.stream().anyMatch(Row::hasRecovery);
  }

  /** Returns every row. */
  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** Returns the rows with long hidden stretches folded, but no occurrence, deadline or fault. */
  public List<Row> folded() {
    return Folding.fold(rows, false);
  }

  /** Returns {@link #folded}, or if that has more rows than wanted, folds observations too. */
  public List<Row> abridged(int wanted) {
    List<Row> folded = folded();
    return folded.size() <= wanted ? folded : Folding.fold(rows, true);
  }

  /**
   * Folds some rows further, observations too, so that they fit a screen. A new fold's indices are
   * those of the rows given.
   *
   * @param margin the rows that stay at either end of each stretch
   * @param kept tells the indices of further rows that stay
   */
  public static List<Row> abridge(List<Row> listed, int margin, IntPredicate kept) {
    return Folding.abridge(listed, margin, kept);
  }

  /** Returns the value of every variable at a position of the run or of the rival. */
  public List<String> allValues(Run which, int position) {
    return Values.all(observer.plant(), which.state(position));
  }

  private static Optional<Witness.Rival> pick(List<Witness.Rival> rivals, int index) {
    return index >= 0 && index < rivals.size() ? Optional.of(rivals.get(index)) : Optional.empty();
  }

  private void align() {
    int rivalEnd = rival.map(Track::end).orElse(NOWHERE);
    List<Integer> rivalPoints = rival.map(Track::points).orElse(List.of());
    for (int k = 0; k < run.points().size(); k++) {
      boolean shared = k < rivalPoints.size();
      addHidden(run.points().get(k) - 1, shared ? rivalPoints.get(k) - 1 : rivalEnd);
      add(true, Optional.of(run.observations().get(k)), readings(k), shared);
    }
    addHidden(run.end(), rivalEnd);
  }

  private void addHidden(int runLast, int rivalLast) {
    while (runAt < runLast || rivalAt < rivalLast) {
      add(runAt < runLast, Optional.empty(), "", rivalAt < rivalLast);
    }
  }

  private void add(
      boolean runSteps, Optional<Observation> seen, String readings, boolean rivalSteps) {
    Optional<Cell> left = runSteps ? Optional.of(cell(run, ++runAt, marks)) : Optional.empty();
    Optional<Cell> right =
        rivalSteps
            ? Optional.of(cell(rival.orElseThrow(), ++rivalAt, Marks.NONE))
            : Optional.empty();
    String event = seen.map(o -> ObservationText.event(observer, o)).orElse("");
    rows.add(
        new Row(left, seen, event, readings, right, runAt, Math.max(0, rivalAt), Optional.empty()));
  }

  private String readings(int index) {
    Observation now = run.observations().get(index);
    int sensors = now.readings().size();
    boolean whole =
        index == 0 ? sensors <= MANY_SENSORS || run.points().get(0) == 0 : sensors <= FEW_SENSORS;
    if (whole) {
      return ObservationText.readings(observer, now, sensor -> true);
    }
    List<Integer> before =
        index == 0
            ? observer.readings(run.run().state(0))
            : run.observations().get(index - 1).readings();
    return ObservationText.readings(
        observer, now, s -> !before.get(s).equals(now.readings().get(s)));
  }

  private Cell cell(Track track, int position, Marks own) {
    Plant plant = observer.plant();
    Run steps = track.run();
    int event = position == 0 ? Event.NONE : steps.eventInto(position);
    Set<Cell.Mark> set = EnumSet.noneOf(Cell.Mark.class);
    mark(set, Cell.Mark.OCCURRENCE, position == own.occurrence);
    mark(set, Cell.Mark.DEADLINE, position == own.deadline);
    mark(set, Cell.Mark.LOOP, track.repeats(position));
    mark(set, Cell.Mark.DEADLOCK, position > 0 && event == Event.NONE);
    List<Integer> faults = occurrences.at(steps, position);
    mark(set, Cell.Mark.FAULT, !faults.isEmpty());
    mark(set, Cell.Mark.DEFEATED, track.equals(run) && isDefeated(position));
    String unnamed = position == 0 ? "(start)" : "(deadlock)";
    return new Cell(
        position,
        event,
        (event == Event.NONE ? unnamed : plant.events().get(event).name().toString())
            + ObservationText.faultsWithin(plant, faults),
        position == 0
            ? Values.open(plant, steps.state(0))
            : Values.changes(plant, steps.state(position - 1), steps.state(position)),
        Collections.unmodifiableSet(set),
        own.diagnoser.apply(position),
        own.recovery.apply(position));
  }

  private boolean isDefeated(int position) {
    return defeats.contains(position) || defeats.contains(run.run().fold(position));
  }

  private static void mark(Set<Cell.Mark> set, Cell.Mark mark, boolean applies) {
    if (applies) {
      set.add(mark);
    }
  }
}

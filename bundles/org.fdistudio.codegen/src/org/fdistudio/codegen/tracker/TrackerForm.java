package org.fdistudio.codegen.tracker;

import java.util.ArrayList;
import java.util.List;
import org.fdistudio.codegen.code.CodeForm;
import org.fdistudio.codegen.code.CodeUnit;
import org.fdistudio.codegen.code.ConstantTable;
import org.fdistudio.codegen.code.TestVectors;
import org.fdistudio.codegen.diagnoser.Heading;
import org.fdistudio.codegen.diagnoser.VerdictRows;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Source;
import org.fdistudio.model.Type;
import org.fdistudio.model.input.Inputs;
import org.fdistudio.model.run.Observer;
import org.fdistudio.model.stack.DeepStack;
import org.fdistudio.model.tracker.Tracker;
import org.fdistudio.words.TrackerWords;

/** A diagnoser that holds its belief in a fixed array, and steps it with the compiled model. */
public final class TrackerForm implements CodeForm {
  /** The most states that a tracker has room for. */
  public static final int MOST_STATES = 1_000_000;

  /** Its two arrays of states then take 1 GiB. */
  private static final int MOST_WORDS = 1 << 27;

  private final Tracker tracker;
  private final int capacity;
  private final Heading heading;
  private final TestVectors vectors;
  private final CompiledModel compiled;
  private final MoveTables moves;
  private final SetTables sets;

  private TrackerForm(
      Tracker tracker, int capacity, Inputs inputs, List<String> relaxed, TestVectors vectors) {
    this.tracker = tracker;
    this.capacity = capacity;
    this.vectors = vectors;
    String summary =
        "The tracker of "
            + tracker.problem().plant().name()
            + ". "
            + String.join(" ", TrackerWords.promises(tracker, capacity));
    heading = new Heading(tracker.problem(), summary, alarm -> true, inputs, relaxed);
    compiled = new CompiledModel(tracker);
    moves = new MoveTables(tracker, compiled);
    sets = new SetTables(tracker, compiled);
    Limits.require(
        (long) capacity * compiled.words(),
        MOST_WORDS,
        "the number of words in a tracker's belief",
        Source.NONE);
  }

  /** Compiles a tracker with room for some states. */
  public static TrackerForm of(
      Tracker tracker, int capacity, Inputs inputs, List<String> relaxed, TestVectors vectors) {
    return DeepStack.call(() -> new TrackerForm(tracker, capacity, inputs, relaxed, vectors));
  }

  @Override
  public Heading heading() {
    return heading;
  }

  @Override
  public Observer observer() {
    return tracker.observer();
  }

  @Override
  public boolean restarts() {
    return tracker.anywhere().isPresent();
  }

  @Override
  public boolean overflows() {
    return true;
  }

  @Override
  public String stepCost() {
    return "by looking at no more than " + TrackerWords.work(tracker, capacity);
  }

  @Override
  public List<ConstantTable> tables() {
    List<Type> types = compiled.types();
    List<ConstantTable> tables = new ArrayList<>();
    tables.add(
        ConstantTable.of(
            "LEAST",
            "The least value of each variable, guess and reading.",
            types.stream().map(Type::min).toList()));
    tables.add(
        ConstantTable.of(
            "GREATEST",
            "The greatest value of each reading.",
            types.stream().skip(compiled.cells().size()).map(Type::max).toList()));
    tables.add(
        ConstantTable.of(
            "WIDTHS",
            "The bits that each variable takes in a state.",
            types.stream().limit(compiled.stored()).map(Type::bits).toList()));
    tables.add(
        ConstantTable.of(
            "PINS",
            "For each variable and guess, 1 more than a sensor that reads just that; or 0.",
            compiled.cells().stream().map(cell -> cell.sensor() + 1).toList()));
    tables.addAll(moves.tables());
    tables.addAll(sets.tables());
    tables.add(
        ConstantTable.of(
            "FIRST_VERDICTS",
            "The verdicts before any observation.",
            tracker.verdictsAtStart().stream().map(VerdictRows::code).toList()));
    observer()
        .sharedReadings()
        .ifPresent(
            readings ->
                tables.add(
                    ConstantTable.of(
                        "START_READINGS", "The readings of the states at the start.", readings)));
    return tables;
  }

  @Override
  public CharSequence fieldsInC(CodeUnit unit) {
    return TrackerInC.fields(sizes(), compiled.computation().wordInC());
  }

  @Override
  public CharSequence coreInC(CodeUnit unit) {
    return TrackerInC.core(unit, sizes(), compiled.computation());
  }

  @Override
  public CharSequence coreInJava(CodeUnit unit) {
    return TrackerInJava.core(unit, sizes(), compiled.computation());
  }

  @Override
  public TestVectors vectors() {
    return vectors;
  }

  private Sizes sizes() {
    Problem problem = tracker.problem();
    return new Sizes(
        capacity,
        compiled.words(),
        compiled.plantVariables(),
        compiled.stored(),
        compiled.cells().size(),
        problem.view().sensors().size(),
        problem.alarms().size(),
        compiled.computation().size(),
        problem.view().events().size(),
        moves.moves(),
        moves.mostOffers(),
        sets.starts(),
        sets.anywhere(),
        sets.live());
  }
}

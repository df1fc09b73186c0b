package org.fdistudio.words.fmea;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Event;
import org.fdistudio.model.Plant;
import org.fdistudio.model.result.Counterexample;
import org.fdistudio.model.result.CutSets;
import org.fdistudio.model.result.Fmea;
import org.fdistudio.model.result.Verdict;
import org.fdistudio.model.result.Witness;
import org.fdistudio.words.FaultTable;
import org.fdistudio.words.FaultTrees;
import org.fdistudio.words.Grade;
import org.fdistudio.words.RecoveryWords;
import org.fdistudio.words.ShownRun;
import org.fdistudio.words.VerdictWords;

/** The words for one fault's row of the FMEA. */
public final class FmeaLine {
  /** The headings of {@link #cells}. */
  public static final List<String> HEADINGS =
      List.of(
          "Fault",
          "Description",
          "Rate per hour",
          "Effects without recovery",
          "Effects with recovery",
          "Detected",
          "Alarms",
          "Isolated",
          "Confused with",
          "Recovery");

  private final Plant plant;
  private final Fmea found;
  private final Fmea.Row row;

  FmeaLine(Plant plant, Fmea found, Fmea.Row row) {
    this.plant = plant;
    this.found = found;
    this.row = row;
  }

  /** Returns what was found. */
  public Fmea.Row row() {
    return row;
  }

  /** Returns the fault. */
  public Event fault() {
    return plant.events().get(row.fault());
  }

  /** Returns the fault's path. */
  public String name() {
    return fault().name().toString();
  }

  /** Returns the cell under each heading. */
  public List<FmeaCell> cells() {
    return List.of(
        FmeaCell.plain(name()),
        FmeaCell.plain(fault().details().description()),
        FmeaCell.plain(FaultTrees.rate(fault())),
        effects(found.unrecovered()),
        effects(found.recovered()),
        row.detection().map(s -> sighting("", "some fault is known", s)).orElse(FmeaCell.UNDECIDED),
        each(row.alarms(), report -> raised(report.alarm().name() + ": ", report)),
        isolated(),
        confusedWith(),
        each(row.responses(), this::response));
  }

  /** Tells whether no cell is undecided. */
  public boolean isDecided() {
    return cells().stream().noneMatch(cell -> cell.grade() == Grade.UNDECIDED);
  }

  /** Returns its cell in a matrix of faults against alarms; empty if the alarm is for others. */
  public FmeaCell alarm(Alarm alarm) {
    return row.alarms()
        .map(
            reports ->
                reports.stream()
                    .filter(report -> report.alarm().name().equals(alarm.name()))
                    .map(report -> raised("", report))
                    .findFirst()
                    .orElse(FmeaCell.plain("")))
        .orElse(FmeaCell.UNDECIDED);
  }

  private static <T> FmeaCell each(Optional<List<T>> parts, Function<T, FmeaCell> words) {
    return parts
        .map(all -> FmeaCell.joined(all.stream().map(words).toList()))
        .orElse(FmeaCell.UNDECIDED);
  }

  private FmeaCell effects(CutSets sets) {
    FmeaCell cell = each(Effect.in(sets, List.of(row.fault())), effect -> effect(sets, effect));
    return sets.blocked()
        ? new FmeaCell(
            cell.text() + " (the rules block, so there may be more)", Grade.WARNS, cell.runs())
        : cell;
  }

  private FmeaCell effect(CutSets sets, Effect effect) {
    String feared = effect.feared().name();
    String loop = sets.request().recovery() ? " in spite of the recovery" : "";
    return new FmeaCell(
        feared + proviso(effect.cause().recurs()),
        Grade.WARNS,
        shown(name() + " leads to " + feared + loop, feared + " holds", effect.cause().run()));
  }

  private FmeaCell response(Fmea.Response response) {
    String rule = response.rule().name();
    return new FmeaCell(
        rule + ": " + RecoveryWords.commands(plant, response.rule()) + proviso(response.recurs()),
        Grade.HOLDS,
        shown(rule + " is triggered after " + name(), "triggered", response.run()));
  }

  private static String proviso(boolean recurs) {
    return recurs ? " (if the fault recurs)" : "";
  }

  private FmeaCell raised(String prefix, Fmea.Report report) {
    return sighting(prefix, report.alarm().name() + " is raised", report.sighting());
  }

  private FmeaCell isolated() {
    return row.identification()
        .map(found -> sighting("", "the fault is isolated", found))
        .orElse(FmeaCell.UNDECIDED);
  }

  private FmeaCell confusedWith() {
    return row.isolation()
        .map(
            isolation -> {
              String others = FaultTable.confusions(plant, isolation);
              return new FmeaCell(
                  others.isEmpty() ? "nothing" : others,
                  others.isEmpty() ? Grade.HOLDS : Grade.WARNS,
                  missed("the fault is isolated", isolation.isolated().witness()));
            })
        .orElse(FmeaCell.UNDECIDED);
  }

  private FmeaCell sighting(String prefix, String goal, Fmea.Sighting sighting) {
    String delay = VerdictWords.worstDelay(sighting.steps(), sighting.ticks());
    Optional<Counterexample> seen =
        sighting.seen().map(run -> new Counterexample(run, run.length(), List.of(), List.of()));
    return new FmeaCell(
        prefix
            + FaultTable.howOften(sighting.verdict())
            + (delay.isEmpty() ? "" : ", worst delay " + delay),
        sighting.verdict() == Verdict.SYSTEM ? Grade.HOLDS : Grade.WARNS,
        Stream.concat(
                missed(goal, sighting.missed()).stream(),
                shown("After " + name() + ", " + goal, goal, seen).stream())
            .toList());
  }

  private List<ShownRun> missed(String goal, Optional<Witness> witness) {
    return shown(
        "After " + name() + " in this run, there is no point at which " + goal,
        "occurrence",
        witness.map(w -> new Counterexample(w.run(), w.occurrence(), w.rivals(), List.of())));
  }

  private static List<ShownRun> shown(
      String sentence, String marked, Optional<Counterexample> run) {
    return run.stream().map(found -> new ShownRun(sentence, marked, found)).toList();
  }
}

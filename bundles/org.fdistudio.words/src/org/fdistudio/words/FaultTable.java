package org.fdistudio.words;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fdistudio.model.Event;
import org.fdistudio.model.Plant;
import org.fdistudio.model.result.Isolation;
import org.fdistudio.model.result.Verdict;

/**
 * The isolation table, as far as it is decided.
 *
 * @param lines one for each fault that was asked for
 */
public record FaultTable(List<Line> lines) {
  /** The headings of {@link Line#cells}. */
  public static final List<String> HEADINGS =
      List.of("Fault", "Detected", "Isolated", "Worst delay", "Confused with");

  private static final String UNDECIDED = "undecided";

  /**
   * One fault and the words for it.
   *
   * @param row absent if a limit has left it undecided
   */
  public record Line(Event fault, Optional<Isolation.Row> row, String confusedWith) {
    /** Returns the fault's path. */
    public String name() {
      return fault.name().toString();
    }

    /** Says how often the diagnoser comes to know that some fault has occurred. */
    public String detected() {
      return row.map(r -> howOften(r.detected())).orElse(UNDECIDED);
    }

    /** Says how often it comes to know that this one has. */
    public String isolated() {
      return row.map(r -> howOften(r.isolated().verdict())).orElse(UNDECIDED);
    }

    /** Says how long that can take, where it always happens. */
    public String worstDelay() {
      return row.map(r -> VerdictWords.worstDelay(r.isolated())).orElse("");
    }

    /** Returns the words under each heading. */
    public List<String> cells() {
      return List.of(name(), detected(), isolated(), worstDelay(), confusedWith);
    }
  }

  /** Puts the rows that are decided, in any order, in the places of the faults asked for. */
  public static FaultTable of(Plant plant, List<Integer> faults, Collection<Isolation.Row> rows) {
    Map<Integer, Isolation.Row> decided = new HashMap<>();
    rows.forEach(row -> decided.put(row.fault(), row));
    List<Line> lines = new ArrayList<>();
    for (int fault : faults) {
      Optional<Isolation.Row> row = Optional.ofNullable(decided.get(fault));
      String confusedWith = row.map(r -> confusions(plant, r)).orElse("");
      lines.add(new Line(plant.events().get(fault), row, confusedWith));
    }
    return new FaultTable(lines);
  }

  /** Returns the paths of the faults that are undecided. */
  public List<String> undecided() {
    return lines.stream().filter(line -> line.row().isEmpty()).map(Line::name).toList();
  }

  /** Returns "3 of 4 faults always detected, 2 always isolated", and how many are undecided. */
  public String summary() {
    long detected = rows().filter(row -> row.detected() == Verdict.SYSTEM).count();
    long isolated = rows().filter(row -> row.isolated().verdict() == Verdict.SYSTEM).count();
    return (detected + " of " + Phrases.count(lines.size(), "fault") + " always detected, ")
        + (isolated + " always isolated" + Phrases.andUndecided(undecided().size()));
  }

  /** The table is no requirement, so a fault that is not isolated warns and does not fail. */
  public Grade grade() {
    if (!undecided().isEmpty()) {
      return Grade.UNDECIDED;
    }
    return rows().anyMatch(row -> row.isolated().verdict().fails()) ? Grade.WARNS : Grade.HOLDS;
  }

  private Stream<Isolation.Row> rows() {
    return lines.stream().flatMap(line -> line.row().stream());
  }

  /** Returns what a fault is confused with, or nothing. */
  public static String confusions(Plant plant, Isolation.Row row) {
    List<String> confusions = new ArrayList<>();
    if (row.confusedWithNormal()) {
      confusions.add("normal operation");
    }
    Phrases.events(plant, row.confusedWith()).forEach(name -> confusions.add(name.toString()));
    return confusions.isEmpty() && row.isolated().verdict().fails()
        ? "nothing: the plant falls silent"
        : String.join(", ", confusions);
  }

  /** Returns "always", "in some runs", "never", "not always" or "cannot occur". */
  public static String howOften(Verdict verdict) {
    return switch (verdict) {
      case SYSTEM -> "always";
      case TRACE -> "in some runs";
      case NEVER -> "never";
      case TRACE_OR_NEVER -> "not always";
      case VACUOUS -> "cannot occur";
    };
  }
}

package org.fdistudio.words.fmea;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.model.Name;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Safety;
import org.fdistudio.model.result.CutSets;
import org.fdistudio.model.result.Fmea;
import org.fdistudio.model.result.Isolation;
import org.fdistudio.model.result.Verdict;
import org.fdistudio.words.Grade;
import org.fdistudio.words.Phrases;
import org.fdistudio.words.RecoveryWords;

/** The FMEA as far as it is decided, with its ambiguity groups, its coverage and its notes. */
public final class FmeaTable {
  /**
   * Faults that are linked by being confused with each other, directly or through others.
   *
   * @param faults in the plant's order
   * @param withNormal whether one of them is confused with normal operation
   */
  public record Group(List<Name> faults, boolean withNormal) {
    /** Returns "a, b and normal operation". */
    public String text() {
      return Phrases.list(
          Stream.concat(faults.stream(), Stream.of("normal operation").filter(n -> withNormal))
              .toList());
    }
  }

  private final Problem problem;
  private final Fmea found;
  private final List<FmeaLine> lines;

  /** Words what was found of a problem. */
  public FmeaTable(Problem problem, Fmea found) {
    this.problem = problem;
    this.found = found;
    lines = found.rows().stream().map(row -> new FmeaLine(problem.plant(), found, row)).toList();
  }

  /** Returns what was found. */
  public Fmea found() {
    return found;
  }

  /** Returns a line for each fault. */
  public List<FmeaLine> lines() {
    return lines;
  }

  /** Returns the headings, and the words of each line. */
  public List<List<String>> table() {
    return headed(
        FmeaLine.HEADINGS,
        lines.stream().map(line -> line.cells().stream().map(FmeaCell::text).toList()));
  }

  /** Returns the ambiguity groups, by their first faults. A fault that is in none stands alone. */
  public List<Group> groups() {
    Map<Integer, Set<Integer>> groups = new TreeMap<>();
    Set<Integer> likeNormal = new HashSet<>();
    for (Isolation.Row row : found.rows().stream().flatMap(r -> r.isolation().stream()).toList()) {
      Set<Integer> joined = new TreeSet<>(row.confusedWith());
      joined.add(row.fault());
      List.copyOf(joined).forEach(fault -> joined.addAll(groups.getOrDefault(fault, Set.of())));
      joined.forEach(fault -> groups.put(fault, joined));
      if (row.confusedWithNormal()) {
        likeNormal.add(row.fault());
      }
    }
    return groups.values().stream()
        .distinct()
        .map(
            set ->
                new Group(
                    Phrases.events(problem.plant(), set), !Collections.disjoint(set, likeNormal)))
        .filter(group -> group.faults.size() > 1 || group.withNormal)
        .toList();
  }

  /** Returns the headings, and a row for each ambiguity group. */
  public List<List<String>> groupTable() {
    List<Group> groups = groups();
    return headed(
        List.of("Ambiguity group", "Faults"),
        IntStream.range(0, groups.size())
            .mapToObj(i -> List.of(Integer.toString(i + 1), groups.get(i).text())));
  }

  /** Returns the coverage of detection, always and in some run, and that of isolation. */
  public List<Coverage> coverage() {
    List<FmeaLine> possible = lines.stream().filter(line -> !cannotOccur(line)).toList();
    return List.of(
        Coverage.of("Always detected", possible, row -> detected(row).map(Verdict.SYSTEM::equals)),
        Coverage.of(
            "Detected in some run",
            possible,
            row ->
                detected(row)
                    .filter(v -> v != Verdict.TRACE_OR_NEVER)
                    .map(v -> v != Verdict.NEVER)),
        Coverage.of(
            "Always isolated",
            possible,
            row -> row.identification().map(found -> found.verdict() == Verdict.SYSTEM)));
  }

  /** Returns the headings, and a row for each coverage. */
  public List<List<String>> coverageTable() {
    return headed(Coverage.HEADINGS, coverage().stream().map(Coverage::cells));
  }

  /** Returns the sentences that say what the cells are of, and what they leave out. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    Safety safety = problem.safety();
    notes.add(
        "Detection, alarms and isolation are judged in the open loop, under the specification's assumptions.");
    if (!safety.equals(Safety.NONE)) {
      notes.add("Effects and recovery are those of each fault alone, however often it occurs.");
    }
    if (safety.feared().isEmpty()) {
      notes.add("No feared event is declared, so no fault has an effect.");
    }
    notes.addAll(faultless());
    RecoveryWords.optimism(safety).ifPresent(notes::add);
    if (lines.stream().anyMatch(FmeaTable::cannotOccur)) {
      notes.add("The coverage leaves out the faults that cannot occur.");
    }
    long unrated =
        lines.stream().filter(l -> !cannotOccur(l) && l.fault().details().rate().isEmpty()).count();
    if (unrated > 0) {
      notes.add("Coverage by rate needs the rate of " + Phrases.count(unrated, "more fault") + ".");
    }
    return notes;
  }

  /** Returns the notes on the feared events that need no fault. */
  private List<String> faultless() {
    String without = faultless(found.unrecovered());
    String with = faultless(found.recovered());
    Map<String, String> events = new LinkedHashMap<>();
    events.put(without, " without recovery");
    events.merge(with, " with recovery", (first, second) -> "");
    events.remove("");
    return events.entrySet().stream()
        .map(
            e ->
                "No row lists "
                    + e.getKey()
                    + e.getValue()
                    + ": that can happen with no fault at all.")
        .toList();
  }

  private static String faultless(CutSets sets) {
    return Phrases.list(
        Effect.in(sets, List.of()).orElse(List.of()).stream().map(e -> e.feared().name()).toList());
  }

  /** Returns the paths of the faults of which some cell is undecided. */
  public List<String> undecided() {
    return lines.stream().filter(line -> !line.isDecided()).map(FmeaLine::name).toList();
  }

  /** Returns "3 of 4 faults always detected, 2 always isolated, 1 single point of failure". */
  public String summary() {
    List<Coverage> coverage = coverage();
    int harmful = harmful();
    boolean told = !problem.safety().feared().isEmpty() && found.recovered().stopped().isEmpty();
    return (coverage.get(0).covered()
            + " of "
            + Phrases.count(lines.size(), "fault")
            + " always detected, ")
        + (coverage.get(2).covered() + " always isolated")
        + (told
            ? ", "
                + (found.recovered().blocked() ? "at least " : "")
                + Phrases.count(harmful, "single point")
                + " of failure"
            : "")
        + Phrases.andUndecided(undecided().size());
  }

  /** The table is no requirement, so a fault that is missed or harmful warns and does not fail. */
  public Grade grade() {
    if (!undecided().isEmpty()) {
      return Grade.UNDECIDED;
    }
    Coverage isolated = coverage().get(2);
    return harmful() > 0 || found.recovered().blocked() || isolated.covered() < isolated.faults()
        ? Grade.WARNS
        : Grade.HOLDS;
  }

  private int harmful() {
    return (int)
        found.recovered().trees().stream()
            .flatMap(tree -> tree.sets().stream())
            .flatMap(set -> set.faults().stream())
            .distinct()
            .count();
  }

  private static Optional<Verdict> detected(Fmea.Row row) {
    return row.detection().map(Fmea.Sighting::verdict);
  }

  private static boolean cannotOccur(FmeaLine line) {
    return detected(line.row()).equals(Optional.of(Verdict.VACUOUS));
  }

  private static List<List<String>> headed(List<String> headings, Stream<List<String>> rows) {
    return Stream.concat(Stream.of(headings), rows).toList();
  }
}

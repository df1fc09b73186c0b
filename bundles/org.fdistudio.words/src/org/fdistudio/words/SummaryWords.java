package org.fdistudio.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.CutSets;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.SensorSets;
import org.fdistudio.model.result.Stats;
import org.fdistudio.model.result.Validation;
import org.fdistudio.model.result.Verdict;
import org.fdistudio.model.result.Verification;

/** The line that sums up each kind of result. None has a full stop. */
public final class SummaryWords {
  /** The warning on a problem that asks nothing. */
  public static final String NO_ALARMS =
      "there is no alarm: declare one in a specification, or name a fault with --fault";

  /** The same for an SMV model, which has no events that could be named as faults. */
  public static final String NO_ALARMS_OF_SMV =
      "there is no alarm: declare faults and alarms in a specification that imports the SMV model";

  /** The error of asking more than a validation of a specification with no plant. */
  public static final String NO_PLANT =
      "this specification imports no plant, so only 'fdi validate' applies";

  private SummaryWords() {}

  /** Returns "Monitor meets the specification", or that it does not, or may not. */
  public static String of(Problem problem, DiagnoserProgram diagnoser, Verification found) {
    String verdict = found.stopped().isPresent() ? " may or may not meet" : " meets";
    return (diagnoser.name() + (found.holds() ? verdict : " does not meet") + " the specification")
        + Phrases.andUndecided(FindingWords.undecided(problem, found).size());
  }

  /** Returns "Monitor is not deterministic". */
  public static String nondeterministic(DiagnoserProgram diagnoser) {
    return diagnoser.name() + " is not deterministic";
  }

  /** Returns "3 of 4 expectations and properties hold; 1 of 2 feared events prevented". */
  public static String of(Problem problem, Validation found) {
    long holding =
        found.expectations().stream().filter(e -> e.finding().holds()).count()
            + found.properties().stream().filter(p -> p.finding().holds()).count();
    int all =
        problem.expectations().size()
            + (found.prevention().blocked() ? 0 : problem.properties().size());
    List<String> parts = new ArrayList<>();
    if (all > 0) {
      parts.add(holding + " of " + all + " expectations and properties hold");
    }
    RecoveryWords.summary(problem.safety(), found.prevention()).ifPresent(parts::add);
    String said =
        parts.isEmpty() ? "there is no expect line and no property" : String.join("; ", parts);
    return Character.toUpperCase(said.charAt(0))
        + said.substring(1)
        + Phrases.andUndecided(FindingWords.undecided(problem, found).size());
  }

  /** Returns "7 cut sets of 2 feared events", and how many of those are undecided. */
  public static String of(Problem problem, CutSets found) {
    int feared = problem.safety().feared().size();
    return feared == 0
        ? "There is no feared event"
        : Phrases.count(found.trees().stream().mapToLong(t -> t.sets().size()).sum(), "cut set")
            + (" of " + Phrases.count(feared, "feared event"))
            + Phrases.andUndecided(feared - found.trees().size());
  }

  /** Returns "2 minimal sets from 5 candidates", or that no set will do. */
  public static String of(SensorSets sets) {
    String candidates = Phrases.count(sets.candidates().size(), "candidate");
    if (!sets.unrealizable().isEmpty()) {
      return "No set will do: this fails even with every one of the " + candidates;
    }
    return (Phrases.count(sets.minimal().size(), "minimal set") + " from " + candidates)
        + (sets.stopped().isPresent() ? " so far; there may be more" : "");
  }

  /** Returns the note on a search for sensors that no alarm needs; otherwise nothing. */
  public static Optional<String> noteOnSensors(Problem problem) {
    return problem.alarms().stream().anyMatch(Alarm::system)
        ? Optional.empty()
        : Optional.of("No alarm asks for system, so none needs a sensor.");
  }

  /** Returns "2 instances, 5 events, 12 reachable states, 0 deadlocks before assumptions". */
  public static String of(Stats stats) {
    return String.join(
        ", ",
        Phrases.count(stats.instances(), "instance"),
        Phrases.count(stats.events(), "event"),
        Phrases.count(stats.states(), "reachable state"),
        Phrases.count(stats.deadlocks(), "deadlock") + " before assumptions");
  }

  /** Returns the same figures and the state bits, as rows of a title and a number. */
  public static List<List<String>> rows(Stats stats) {
    return List.of(
        row("Instances", stats.instances()),
        row("Events", stats.events()),
        row("State bits", stats.stateBits()),
        row("Reachable states", stats.states()),
        row("Deadlocks", stats.deadlocks()));
  }

  private static List<String> row(String title, Number amount) {
    return List.of(title, String.format(Locale.ROOT, "%,d", amount));
  }

  /** Returns "Wrote a.c and a.h: 6 states and 15 transitions", and which alarms were relaxed. */
  public static String wrote(List<?> files, String contents, List<Alarm> relaxed) {
    return ("Wrote " + Phrases.list(files) + ": " + contents)
        + (relaxed.isEmpty() ? "" : ", with " + names(relaxed) + " relaxed to trace");
  }

  /** Says what it means that an alarm, which is not realizable, was treated as {@code trace}. */
  public static String relaxed(Outcome.Decided outcome) {
    return outcome.alarm().name()
        + " does not meet its requirement: "
        + (outcome.verdict() == Verdict.NEVER
            ? "no occurrence is reported as asked"
            : "an occurrence that the observations do not reveal in time is missed");
  }

  /** Returns "Left open (3): A, B and the warnings". */
  public static String leftOpen(List<String> undecided) {
    String count = undecided.size() > 1 ? " (" + undecided.size() + ")" : "";
    return "Left open" + count + ": " + Phrases.list(undecided);
  }

  /** Says why a synthesis was refused. */
  public static String refused(List<Alarm> unrealizable) {
    return "nothing was written: " + unrealizable(unrealizable);
  }

  /** Returns "A and B are not realizable". */
  public static String unrealizable(List<Alarm> alarms) {
    return names(alarms) + (alarms.size() == 1 ? " is" : " are") + " not realizable";
  }

  private static String names(List<Alarm> alarms) {
    return Phrases.list(alarms.stream().map(Alarm::name).toList());
  }
}

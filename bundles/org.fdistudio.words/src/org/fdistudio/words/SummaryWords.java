package org.fdistudio.words;

import java.util.List;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.SensorSets;
import org.fdistudio.model.result.Stats;
import org.fdistudio.model.result.Validation;
import org.fdistudio.model.result.Verification;

/** The line that sums up each kind of result. None has a full stop. */
public final class SummaryWords {
  private SummaryWords() {}

  /** Returns "Monitor meets the specification", or that it does not, or may not. */
  public static String of(DiagnoserProgram diagnoser, Verification found) {
    String verdict = found.stopped().isPresent() ? " may or may not meet" : " meets";
    return diagnoser.name() + (found.holds() ? verdict : " does not meet") + " the specification";
  }

  /** Returns "3 of 4 expectations and properties hold". */
  public static String of(Problem problem, Validation found) {
    long holding =
        found.expectations().stream().filter(e -> e.finding().holds()).count()
            + found.properties().stream().filter(p -> p.finding().holds()).count();
    int all = problem.expectations().size() + problem.properties().size();
    return all == 0
        ? "There is no expect line and no property"
        : holding + " of " + all + " expectations and properties hold";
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

  /** Returns "2 instances, 5 events, 12 reachable states, 0 deadlocks before assumptions". */
  public static String of(Stats stats) {
    return String.join(
        ", ",
        Phrases.count(stats.instances(), "instance"),
        Phrases.count(stats.events(), "event"),
        Phrases.count(stats.states(), "reachable state"),
        Phrases.count(stats.deadlocks(), "deadlock") + " before assumptions");
  }

  /** Returns "Wrote a.c and a.h: 6 states and 15 transitions". */
  public static String wrote(List<?> files, Diagnoser diagnoser) {
    return "Wrote " + Phrases.list(files) + ": " + VerdictWords.size(diagnoser);
  }

  /** Returns "A and B are not realizable". */
  public static String unrealizable(List<Alarm> alarms) {
    return Phrases.list(alarms.stream().map(Alarm::name).toList())
        + (alarms.size() == 1 ? " is" : " are")
        + " not realizable";
  }
}

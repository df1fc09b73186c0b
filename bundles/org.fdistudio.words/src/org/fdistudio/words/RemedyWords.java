package org.fdistudio.words;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Assumption;
import org.fdistudio.model.Delay;
import org.fdistudio.model.ExprPrinter;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Requirements;
import org.fdistudio.model.result.Remedies;
import org.fdistudio.model.result.Remedy;
import org.fdistudio.model.result.WorstDelay;

/** The words for a remedy. */
public final class RemedyWords {
  private RemedyWords() {}

  /** Returns a few words for a button, such as "Raise the delay to 6 steps". */
  public static String label(Problem problem, Alarm alarm, Remedy remedy) {
    if (remedy instanceof Remedy.ChangePattern change) {
      return patternLabel(problem, alarm, change.changed());
    } else if (remedy instanceof Remedy.Observe observe) {
      return "Observe " + Phrases.list(observe.names());
    } else if (remedy instanceof Remedy.Assume assume) {
      return "A" + line(problem.plant(), assume.assumption()).substring(1);
    } else if (remedy instanceof Remedy.AcceptTrace) {
      return "Accept trace";
    }
    throw new IllegalArgumentException("no words for " + remedy);
  }

  /** Returns what to write, such as "Try adding to the specification: assume at most 1 fault". */
  public static String sentence(Problem problem, Alarm alarm, Remedy remedy) {
    boolean written = problem.source().file().toLowerCase(Locale.ROOT).endsWith(".aslk");
    boolean changes =
        remedy instanceof Remedy.ChangePattern || remedy instanceof Remedy.AcceptTrace;
    String place = written ? "adding to the specification" : "adding to a specification";
    return "Try "
        + (changes && written ? "changing the alarm to" : place)
        + ": "
        + (changes && !written ? "alarm " + Name.quote(alarm.name()) + " = " : "")
        + text(problem.plant(), alarm, remedy);
  }

  /** Returns a sentence on what the remedy was checked to achieve. */
  public static String effect(Problem problem, Alarm alarm, Remedy remedy) {
    String then = "It is then " + VerdictWords.always(alarm);
    if (remedy instanceof Remedy.AcceptTrace) {
      return "The alarm is then realizable, and is raised only where the observations allow.";
    } else if (remedy instanceof Remedy.Assume assume) {
      return then + bound(assume) + ".";
    } else if (remedy instanceof Remedy.Observe observe && observe.cost().isPresent()) {
      return then + ", at a cost of " + observe.cost().getAsLong() + ".";
    } else if (remedy instanceof Remedy.ChangePattern change) {
      boolean untimed =
          change.changed().kind() == Alarm.Kind.FINITE && alarm.kind() != Alarm.Kind.FINITE;
      return then
          + Requirements.time(problem, change.changed()).map(time -> ", within " + time).orElse("")
          + (untimed ? ", but the alarm no longer says when it happened." : ".");
    }
    return then + ".";
  }

  private static String bound(Remedy.Assume assume) {
    WorstDelay told = VerdictWords.moreTelling(assume.worstDelay(), assume.worstTicks());
    if (told instanceof WorstDelay.Steps) {
      return ", within " + VerdictWords.worstDelay(assume.worstDelay(), assume.worstTicks());
    }
    return told == WorstDelay.None.UNBOUNDED ? ", with no bound on the delay" : "";
  }

  /** Says what an empty or unfinished search means; nothing if it needs no comment. */
  public static Optional<String> note(Remedies remedies) {
    if (!remedies.complete()) {
      String rest = remedies.found().isEmpty() ? " before it found any." : "; there may be others.";
      return Optional.of("The search for remedies ran out of its budget" + rest);
    }
    return remedies.found().isEmpty() ? Optional.of("No remedy was found.") : Optional.empty();
  }

  /** Returns the new line of the specification, or the alarm's new pattern. */
  public static String text(Plant plant, Alarm alarm, Remedy remedy) {
    if (remedy instanceof Remedy.ChangePattern change) {
      return new ExprPrinter(plant).pattern(change.changed());
    } else if (remedy instanceof Remedy.Observe observe) {
      return "observe " + written(observe.names());
    } else if (remedy instanceof Remedy.Assume assume) {
      return line(plant, assume.assumption());
    } else if (remedy instanceof Remedy.AcceptTrace) {
      return new ExprPrinter(plant).pattern(alarm) + " trace";
    }
    throw new IllegalArgumentException("no words for " + remedy);
  }

  /** Returns an assumption as a specification has it. */
  public static String line(Plant plant, Assumption assumption) {
    if (assumption instanceof Assumption.AtMostFaults budget) {
      return ("assume at most " + budget.count() + (budget.count() == 1 ? " fault" : " faults"))
          + budget
              .among()
              .map(faults -> " of " + written(Phrases.events(plant, faults)))
              .orElse("");
    }
    return "assume " + new ExprPrinter(plant).print(((Assumption.Holds) assumption).formula());
  }

  private static String written(List<Name> names) {
    return names.stream().map(Name::written).collect(Collectors.joining(", "));
  }

  private static String patternLabel(Problem problem, Alarm alarm, Alarm changed) {
    String delay =
        changed
            .delay()
            .map(d -> Requirements.inWords(problem.plant(), problem.instrumentation().clock(), d))
            .orElse("");
    if (changed.kind() != alarm.kind()) {
      return "Use " + changed.kind().keyword() + (delay.isEmpty() ? "" : " with " + delay);
    } else if (delay.isEmpty()) {
      return "Drop the deadline";
    }
    Delay now = changed.delay().orElseThrow();
    boolean raised =
        alarm.delay().filter(d -> d.clock() == now.clock() && d.count() < now.count()).isPresent();
    return (raised ? "Raise" : "Set") + " the delay to " + delay;
  }
}

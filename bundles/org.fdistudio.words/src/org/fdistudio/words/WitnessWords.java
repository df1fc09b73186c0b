package org.fdistudio.words;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Assumption;
import org.fdistudio.model.Event;
import org.fdistudio.model.ExprPrinter;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Instrumentation.Clock;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Requirements;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Witness;
import org.fdistudio.model.result.WorstTicks;
import org.fdistudio.model.run.Observer;
import org.fdistudio.model.run.Run;
import org.fdistudio.model.run.RunEvaluator;
import org.fdistudio.model.semantics.Occurrences;

/** Explains why an occurrence is not diagnosable. */
public final class WitnessWords {
  private static final int MOST_STEPS_LISTED = 6;

  private final Observer observer;
  private final Alarm alarm;
  private final Witness witness;
  private final Optional<Clock> clock;

  /** Takes an outcome that has a witness. */
  public WitnessWords(Observer observer, Outcome.Decided failed) {
    this.observer = observer;
    this.alarm = failed.alarm();
    this.witness = failed.witness().orElseThrow();
    this.clock = failed.worstTicks().map(WorstTicks::clock);
  }

  /** Returns the heading of the witness's own run. */
  public String runTitle() {
    return faults(witness.run()).isEmpty() ? "Run with the condition" : "Run with the fault";
  }

  /** Returns the index of the rival that explains most: one without the condition, if any. */
  public int firstRival() {
    return IntStream.range(0, witness.rivals().size())
        .filter(i -> !isMistimed(witness.rivals().get(i)))
        .findFirst()
        .orElse(0);
  }

  /** Returns the cause that explains most. */
  public Cause cause() {
    return witness.rivals().isEmpty()
        ? new Cause(Cause.Kind.SILENCE, List.of())
        : causeIn(witness.rivals().get(firstRival()));
  }

  /** Words the cause that the rival with an index shows. */
  public String cause(int index) {
    return causeIn(witness.rivals().get(index)).phrase();
  }

  /** Introduces one of several rivals, given its place among those that are shown and its index. */
  public String rivalSentence(int place, int index) {
    List<Integer> steps = witness.rivals().get(index).defeats();
    String where =
        steps.size() > MOST_STEPS_LISTED
            ? steps.size() + " steps from " + steps.get(0) + " to " + steps.get(steps.size() - 1)
            : (steps.size() == 1 ? "step " : "steps ") + Phrases.list(steps);
    return rivalTitle(place) + " (" + cause(index) + ") keeps the diagnoser unsure at " + where;
  }

  /** Returns "Rival 2 of 3", for a place that counts from 0. */
  public String rivalTitle(int place) {
    return "Rival " + (place + 1) + " of " + witness.rivals().size();
  }

  private Cause causeIn(Witness.Rival rival) {
    Set<Integer> faults = faults(rival.run());
    if (isMistimed(rival)) {
      return new Cause(Cause.Kind.OTHER_TIME, List.of());
    } else if (faults.isEmpty()) {
      return new Cause(Cause.Kind.NORMAL_OPERATION, List.of());
    }
    Set<Integer> others = new LinkedHashSet<>(faults);
    others.removeAll(faults(witness.run()));
    return others.isEmpty()
        ? new Cause(Cause.Kind.SHARED_FAULTS, Phrases.events(observer.plant(), faults))
        : new Cause(Cause.Kind.OTHER_FAULTS, Phrases.events(observer.plant(), others));
  }

  /** Returns the one sentence that opens the evidence, with no full stop. */
  public String sentence() {
    var printer = new ExprPrinter(observer.plant());
    return reason()
        + alarm.phase().map(c -> ", and " + printer.print(c) + " holds all the while").orElse("");
  }

  private String reason() {
    Cause cause = cause();
    if (cause.kind() == Cause.Kind.SILENCE) {
      return alarm.name() + " is missed because " + cause.phrase() + " " + silence();
    } else if (cause.kind() == Cause.Kind.OTHER_TIME) {
      return alarm.name()
          + " may be "
          + cause.phrase()
          + " (in the rival it occurs at another time)";
    }
    String until = witness.deadline().isPresent() ? "the deadline" : "the plant falls silent";
    boolean endless = witness.deadline().isEmpty() && !endsSilent();
    return alarm.name()
        + " is "
        + cause.phrase()
        + (endless ? ", for as long as the loop lasts" : " until " + until);
  }

  /** Returns what stands in the rival's column where there is none. */
  public String noRival() {
    return "No rival: the plant falls silent " + silence();
  }

  /** Returns "deadline: 3 steps after the occurrence", if the run reaches one. */
  public Optional<String> deadline() {
    return alarm
        .delay()
        .filter(delay -> witness.deadline().isPresent())
        .map(
            d ->
                "deadline: "
                    + Requirements.inWords(observer.plant(), clock, d)
                    + " after the occurrence");
  }

  /** Explains a rival whose loop breaks one of the problem's assumptions, if this one's does. */
  public Optional<String> unfairLoop(Problem problem, int index) {
    if (index >= witness.rivals().size() || witness.rivals().get(index).run().loop().isEmpty()) {
      return Optional.empty();
    }
    Run rival = witness.rivals().get(index).run();
    for (Assumption assumption : problem.assumptions()) {
      if (assumption instanceof Assumption.Holds holds
          && !new RunEvaluator(observer, rival, holds.formula()).holdsAt(0)) {
        return Optional.of(
            "Repeated forever, the rival's loop would break \""
                + RemedyWords.line(problem.plant(), assumption)
                + "\". Only its prefixes matter: each extends to a run that keeps the assumption,"
                + " so the diagnoser can never rule it out.");
      }
    }
    return Optional.empty();
  }

  private String silence() {
    Run run = witness.run();
    int last = witness.deadline().orElse(run.length());
    if (IntStream.rangeClosed(1, last).anyMatch(i -> run.eventInto(i) == Event.NONE)) {
      return "in a deadlock";
    } else if (witness.deadline().isEmpty()) {
      return "in a loop of hidden steps";
    }
    return (alarm.kind() == Alarm.Kind.EXACT ? "at" : "from the occurrence to") + " the deadline";
  }

  private boolean endsSilent() {
    Run run = witness.run();
    return IntStream.rangeClosed(run.loop().orElse(0) + 1, run.length())
        .allMatch(position -> observer.at(run, position).isEmpty());
  }

  /** Tells whether the rival has had the condition too by the time that it first matters. */
  private boolean isMistimed(Witness.Rival rival) {
    if (alarm.kind() == Alarm.Kind.FINITE || rival.defeats().isEmpty()) {
      return false;
    }
    int wanted = observer.upTo(witness.run(), rival.defeats().get(0)).size();
    var occurred = new RunEvaluator(observer, rival.run(), Exprs.once(alarm.condition()));
    int position = -1;
    for (int seen = 0; seen < wanted && position < rival.run().length(); ) {
      position++;
      seen += observer.at(rival.run(), position).isPresent() ? 1 : 0;
    }
    return occurred.holdsAt(Math.max(0, position));
  }

  private Set<Integer> faults(Run run) {
    return new Occurrences(observer.plant()).in(run);
  }
}

package org.fdistudio.words;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Expectation;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Property;
import org.fdistudio.model.result.Finding;
import org.fdistudio.model.result.Prevention;
import org.fdistudio.model.result.PropertyResult;
import org.fdistudio.model.result.Validation;
import org.fdistudio.model.result.Verification;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Observer;
import org.fdistudio.words.pair.ObservationText;

/** The words for what verification and validation found. Sentences have no full stop. */
public final class FindingWords {
  /** Heads what a diagnoser has seen before it is not deterministic. */
  public static final String LEADING_THERE = "Observations that lead there";

  /** The claims on one alarm of a diagnoser. */
  public enum Claim {
    CORRECT("is not correct: at the marked step it is raised or cleared wrongly"),
    COMPLETE("is not complete: the marked occurrence is not followed by the alarm in time"),
    MAXIMAL("is not maximal: at the marked step the condition is known, but it is not raised");

    private final String failure;

    Claim(String failure) {
      this.failure = failure;
    }

    /** Returns "correct", "complete" or "maximal". */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** Returns what was found about this claim. */
    public Finding of(Verification.AlarmResult result) {
      return switch (this) {
        case CORRECT -> result.correct();
        case COMPLETE -> result.complete();
        case MAXIMAL -> result.maximal();
      };
    }

    /** Tells whether the specification asks this of an alarm. */
    public boolean isAskedOf(Alarm alarm) {
      return this != MAXIMAL || alarm.maximal();
    }

    /** Returns "yes", "no", or "no (not asked)". */
    public String answer(Verification.AlarmResult result) {
      if (of(result).holds()) {
        return "yes";
      }
      return isAskedOf(result.alarm()) ? "no" : "no (not asked)";
    }

    /** Says what a counterexample to this claim shows. */
    public String failure(Alarm alarm) {
      return alarm.name() + " " + failure;
    }
  }

  private FindingWords() {}

  /** Returns "A possible", "A implies B" or "A excludes B". */
  public static String expectation(Expectation expectation) {
    return expectation.alarm().name()
        + " "
        + expectation.kind().name().toLowerCase(Locale.ROOT)
        + expectation.other().map(other -> " " + other.name()).orElse("");
  }

  /** Returns an expectation as its line starts: "expect A possible". */
  public static String title(Expectation expectation) {
    return "expect " + expectation(expectation);
  }

  /** Returns "property Safe". */
  public static String title(Property property) {
    return "property " + property.name();
  }

  /** Returns the titles of what a validation has left open. */
  public static List<String> undecided(Problem problem, Validation found) {
    return Stream.concat(
            missing(
                    problem.expectations(),
                    found.expectations(),
                    Validation.ExpectationResult::expectation)
                .map(FindingWords::title),
            ofLoop(problem, found.prevention(), found.properties()))
        .toList();
  }

  /**
   * Returns the names of the alarms, and the titles of the other claims, that a limit left open.
   */
  public static List<String> undecided(Problem problem, Verification found) {
    if (found.stopped().isEmpty()) {
      return List.of();
    }
    return Stream.concat(
            missing(problem.alarms(), found.alarms(), Verification.AlarmResult::alarm)
                .map(Alarm::name),
            ofLoop(problem, found.prevention(), found.properties()))
        .toList();
  }

  /** Of rules that block nothing more is asked, so nothing is open. */
  private static Stream<String> ofLoop(
      Problem problem, Prevention prevention, List<PropertyResult> properties) {
    return prevention.blocked()
        ? Stream.empty()
        : Stream.concat(
            RecoveryWords.undecided(problem.safety(), prevention).stream(),
            missing(problem.properties(), properties, PropertyResult::property)
                .map(FindingWords::title));
  }

  private static <Q, A> Stream<Q> missing(List<Q> asked, List<A> answers, Function<A, Q> question) {
    // By identity, since hashing a formula would walk all of it.
    Set<Q> answered = Collections.newSetFromMap(new IdentityHashMap<>());
    answers.stream().map(question).forEach(answered::add);
    return asked.stream().filter(one -> !answered.contains(one));
  }

  /** Says what a counterexample to an expectation shows. */
  public static String failure(Expectation expectation) {
    String first = expectation.alarm().name();
    String second = expectation.other().map(Alarm::name).orElse("");
    return switch (expectation.kind()) {
      case POSSIBLE -> first + " is never raised, or is raised at every observation";
      case IMPLIES -> first + " can be raised without " + second;
      case EXCLUDES -> first + " and " + second + " can be raised together";
    };
  }

  /** Says what a counterexample to a property shows. */
  public static String failure(PropertyResult result) {
    boolean rivals =
        result.finding().counterexample().filter(c -> !c.rivals().isEmpty()).isPresent();
    return result.property().name()
        + " fails in this run"
        + (rivals ? ", which the observer cannot tell from the rival" : "");
  }

  /** Returns a sequence of observations on one line. */
  public static String observations(Observer observer, List<Observation> observations) {
    return observations.stream()
        .map(observation -> ObservationText.of(observer, observation))
        .collect(Collectors.joining("; "));
  }
}

package org.fdistudio.words;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Expectation;
import org.fdistudio.model.result.Finding;
import org.fdistudio.model.result.PropertyResult;
import org.fdistudio.model.result.Verification;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Observer;
import org.fdistudio.words.pair.ObservationText;

/** The words for what verification and validation found. Sentences have no full stop. */
public final class FindingWords {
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

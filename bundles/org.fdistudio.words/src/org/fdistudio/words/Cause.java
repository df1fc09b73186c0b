package org.fdistudio.words;

import java.util.List;
import org.fdistudio.model.Name;

/**
 * Why a witness's occurrence is missed, as one rival shows it.
 *
 * @param faults those of the rival that explain it
 */
public record Cause(Kind kind, List<Name> faults) {
  /** What keeps the diagnoser from knowing. */
  public enum Kind {
    /** Nothing is observed in time, so there is no rival. */
    SILENCE,
    /** The rival has no fault. */
    NORMAL_OPERATION,
    /** The rival has faults that the run has not. */
    OTHER_FAULTS,
    /** The rival has only faults that the run has too. */
    SHARED_FAULTS,
    /** The rival has the condition too, at another time. */
    OTHER_TIME
  }

  /** Returns "confused with fault X", or what else stands in its place. */
  public String phrase() {
    return switch (kind) {
      case SILENCE -> "the plant falls silent";
      case NORMAL_OPERATION -> "confused with normal operation";
      case OTHER_FAULTS, SHARED_FAULTS ->
          "confused with " + (faults.size() == 1 ? "fault " : "faults ") + lookalike();
      case OTHER_TIME -> "detected, but not when it happened";
    };
  }

  /** Returns "X and Y", or "X alone". */
  String lookalike() {
    return Phrases.list(faults) + (kind == Kind.SHARED_FAULTS ? " alone" : "");
  }
}

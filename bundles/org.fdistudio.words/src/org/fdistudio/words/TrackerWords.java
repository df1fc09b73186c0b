package org.fdistudio.words;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import org.fdistudio.model.tracker.Tracker;

/** What is said of a tracker, and of the choice between it and a table. */
public final class TrackerWords {
  /** Offers the tracker where a table is too large. */
  public static final String OFFER =
      "A tracker gives the same verdicts in C or Java with no table, and grows with the model and not with its beliefs.";

  /** The warning on a tracker whose belief may hold too many states. */
  public static final String INEXACT =
      "the assumptions cannot be tracked exactly: telling which states can still meet them takes too large a table. Each yes and no is correct, but it may come later than the table's, or never, so no deadline is proved; an unexpected observation may also be noticed later";

  private TrackerWords() {}

  /** Returns "a tracker with room for 65 states". */
  public static String size(int capacity) {
    return "a tracker with room for " + Phrases.count(capacity, "state");
  }

  /** Returns a sentence on its belief, and one on its verdicts. */
  public static List<String> promises(Tracker tracker, int capacity) {
    return List.of(
        room(tracker, capacity),
        tracker.isExact()
            ? "Its verdicts are those of the minimal diagnoser."
            : "INEXACT: " + INEXACT + ".");
  }

  /** Says whether a capacity is proved to be enough. */
  public static String room(Tracker tracker, int capacity) {
    String bound = "No belief has more than " + Phrases.count(tracker.bound(), "state");
    return tracker.bound().compareTo(BigInteger.valueOf(capacity)) <= 0
        ? bound + ", so it cannot overflow."
        : bound
            + String.format(
                Locale.ROOT,
                ", but room for %,d is not proved to be enough. At an overflow every alarm is unknown.",
                capacity);
  }

  /** Returns "65 states and 8,320 successors", the most that one observation looks at. */
  public static String work(Tracker tracker, int capacity) {
    return Phrases.count(tracker.work(capacity), "successor")
        + " of "
        + Phrases.count(capacity, "state");
  }

  /** Says why a tracker cannot be sized by its bound. */
  public static String unbounded(Tracker tracker, int most) {
    return String.format(
        Locale.ROOT,
        "the best bound that is proved on a belief%s is %s, above the limit of %,d. Choose a capacity; a belief that outgrows it is then an overflow, with every alarm unknown",
        tracker.anywhere().isPresent() ? " after a restart" : "",
        Phrases.count(tracker.bound(), "state"),
        most);
  }
}

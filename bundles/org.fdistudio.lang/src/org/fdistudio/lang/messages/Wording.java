package org.fdistudio.lang.messages;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fdistudio.model.Name;
import org.fdistudio.model.Source;

/** The pieces that messages share: quoted text, and the name that was probably meant. */
public final class Wording {
  private static final int LONGEST = 60;
  private static final int LISTED = 5;

  private Wording() {}

  /** Returns a text in quotes, on one line and cut short if it is long. */
  public static String quoted(String text) {
    String shown = text.length() > LONGEST ? text.substring(0, LONGEST - 3) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}+", " ") + "'";
  }

  /** Returns a name in quotes, as a model would have it. */
  public static String name(String name) {
    return quoted(name.equals("_") ? name : Name.quote(name));
  }

  /** Returns the line of a place, and its file if that is not the file of the message. */
  public static String where(Source place, Source from) {
    String file =
        place.file().equals(from.file()) ? "" : " of " + Path.of(place.file()).getFileName();
    return "on line " + place.line() + file;
  }

  /** Returns the end of a sentence that suggests something, or nothing. */
  public static String didYouMean(Optional<String> meant) {
    return meant.map(text -> "; did you mean " + quoted(text) + "?").orElse("");
  }

  /** Returns the end of a sentence that names the way round a cycle, after its first name. */
  public static String through(List<String> cycle) {
    return cycle.size() == 1
        ? ""
        : cycle.stream()
            .skip(1)
            .limit(LISTED)
            .map(Wording::quoted)
            .collect(
                Collectors.joining(
                    ", ", ", through ", cycle.size() > LISTED + 1 ? " and more" : ""));
  }

  /** Returns the first of the candidates that are closest to a word, if a slip could explain it. */
  public static Optional<String> nearest(String word, Collection<String> candidates) {
    if (word.length() > LONGEST) {
      return Optional.empty();
    }
    String typed = word.toLowerCase(Locale.ROOT);
    int best = Math.min(3, (word.length() + 1) / 3) + 1;
    String nearest = null;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - word.length()) < best && !candidate.equals(word)) {
        int distance = distance(typed, candidate.toLowerCase(Locale.ROOT));
        if (distance < best) {
          best = distance;
          nearest = candidate;
        }
      }
    }
    return Optional.ofNullable(nearest);
  }

  /** Counts the letters that are added, dropped, changed or swapped with a neighbour. */
  private static int distance(String a, String b) {
    int[] older = new int[b.length() + 1];
    int[] old = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int[] row = new int[b.length() + 1];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int changed = old[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(changed, Math.min(old[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], older[j - 2] + 1);
        }
      }
      older = old;
      old = row;
    }
    return old[b.length()];
  }
}

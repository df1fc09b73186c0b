package org.fdistudio.formats;

import java.util.List;
import java.util.regex.Pattern;

/** A file's own text in a message, which stays on one line and of a size that can be read. */
public final class Quotes {
  private static final int LONGEST = 120;
  private static final int MOST_LISTED = 12;
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\t]]");

  private Quotes() {}

  /** Returns a text on one line, cut short if it is long. */
  public static String brief(Object subject) {
    String text = subject.toString();
    String shown = text.length() > LONGEST ? text.substring(0, LONGEST - 3) + "..." : text;
    return CONTROL
        .matcher(shown.replaceAll("\\R", "\\\\n"))
        .replaceAll(found -> "\\\\x%02X".formatted((int) found.group().charAt(0)));
  }

  /** Returns the same in quotes. */
  public static String quoted(Object subject) {
    return "'" + brief(subject) + "'";
  }

  /** Lists the first few of some names. */
  public static String some(List<String> names) {
    List<String> shown = names.stream().limit(MOST_LISTED).map(Quotes::brief).toList();
    return String.join(", ", shown) + (shown.size() < names.size() ? ", ..." : "");
  }
}

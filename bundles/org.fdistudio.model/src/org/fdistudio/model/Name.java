package org.fdistudio.model;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A path such as {@code b1.charge}. A segment may itself hold dots, so they are kept apart. */
public record Name(List<String> segments) {
  /** The path of the plant's own body. */
  public static final Name ROOT = new Name(List.of());

  private static final Pattern PLAIN = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");
  private static final Set<String> RESERVED =
      Set.of(
          """
          import const enum component synchronous plant event bool int observable hidden fault \
          var def sensor instance urgent initially initial state on when do any diagnoser alarm \
          otherwise if then else or and not true false condition in ExactDel BoundDel FiniteDel \
          assume hide observe property expect proposition since until previous next once \
          eventually historically always observed knows rises deadlocked _\
          """
              .split(" ", -1));

  /** Copies the segments. */
  public Name {
    segments = List.copyOf(segments);
  }

  /** Returns the path of some segments. */
  public static Name of(String... segments) {
    return new Name(List.of(segments));
  }

  /** Writes one segment so that both languages read it back, in backticks if it needs them. */
  public static String quote(String segment) {
    return PLAIN.matcher(segment).matches() && !RESERVED.contains(segment)
        ? segment
        : "`" + segment + "`";
  }

  /** Returns the path of something declared below this one. */
  public Name child(String segment) {
    return new Name(Stream.concat(segments.stream(), Stream.of(segment)).toList());
  }

  /** Returns the last segment, or nothing for the root. */
  public String last() {
    return segments.isEmpty() ? "" : segments.get(segments.size() - 1);
  }

  /** Returns the path as a model would have it, with backticks. */
  public String written() {
    return segments.stream().map(Name::quote).collect(Collectors.joining("."));
  }

  /** Returns the path as logs and JSON have it, with no backticks. */
  @Override
  public String toString() {
    return String.join(".", segments);
  }
}

package org.fdistudio.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A path such as {@code b1.charge}. A segment may itself hold dots, so they are kept apart. Two
 * paths with the same segments are equal.
 *
 * @param elements by their position, how a model writes the segments that are elements of arrays.
 *     An imported name may have brackets too, and is written in backticks
 */
public record Name(List<String> segments, Map<Integer, String> elements) {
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
    elements = Map.copyOf(elements);
  }

  /** Makes a path that leads through no array. */
  public Name(List<String> segments) {
    this(segments, Map.of());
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
    return new Name(Stream.concat(segments.stream(), Stream.of(segment)).toList(), elements);
  }

  /** Returns the path of an element of an array below this one, such as {@code relay[3]}. */
  public Name element(String array, int index) {
    return element(array, Integer.toString(index), Integer.toString(index));
  }

  /** Returns the path of an element of an array over the faults. */
  public Name element(String array, Name fault) {
    return element(array, fault.toString(), fault.written());
  }

  private Name element(String array, String index, String writtenIndex) {
    Map<Integer, String> more = new HashMap<>(elements);
    more.put(segments.size(), quote(array) + "[" + writtenIndex + "]");
    return new Name(child(array + "[" + index + "]").segments, more);
  }

  /** Returns the rest of a path that leads through another; any other path as it is. */
  public Name relativeTo(Name owner) {
    int depth = owner.segments.size();
    boolean below = segments.size() > depth && segments.subList(0, depth).equals(owner.segments);
    return below ? from(depth) : this;
  }

  private Name from(int first) {
    return new Name(
        segments.subList(first, segments.size()),
        elements.keySet().stream()
            .filter(position -> position >= first)
            .collect(Collectors.toMap(position -> position - first, elements::get)));
  }

  /** Returns the path of the last segment alone. */
  public Name tail() {
    return from(Math.max(0, segments.size() - 1));
  }

  /** Returns the last segment, or nothing for the root. */
  public String last() {
    return segments.isEmpty() ? "" : segments.get(segments.size() - 1);
  }

  /** Returns the path as a model would have it, with backticks. */
  public String written() {
    return IntStream.range(0, segments.size())
        .mapToObj(i -> elements.containsKey(i) ? elements.get(i) : quote(segments.get(i)))
        .collect(Collectors.joining("."));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Name name && segments.equals(name.segments);
  }

  @Override
  public int hashCode() {
    return segments.hashCode();
  }

  /** Returns the path as logs and JSON have it, with no backticks. */
  @Override
  public String toString() {
    return String.join(".", segments);
  }
}

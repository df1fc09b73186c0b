package org.fdistudio.diagram.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.fdistudio.words.Phrases;

/** Keeps lists short, and says how much of them is left out. */
public final class Excerpt {
  private Excerpt() {}

  /** Returns "60 of 12,400 states". */
  public static String share(long shown, long all, String noun) {
    return String.format(Locale.ROOT, "%,d of %s", shown, Phrases.count(all, noun));
  }

  /** Returns "and 12 more", or nothing if all are shown. */
  public static String rest(long all, long shown) {
    return all > shown ? String.format(Locale.ROOT, "and %,d more", all - shown) : "";
  }

  /** Draws the first items of a list one below the other. */
  public static <T> Figure column(List<T> items, int most, Function<T, Figure> drawing) {
    return Figure.column(2, Figure.START, figures(items, most, drawing));
  }

  /** Draws the first items of a list, and last the remark on the others. */
  public static <T> List<Figure> figures(List<T> items, int most, Function<T, Figure> drawing) {
    List<Figure> rows = new ArrayList<>(items.stream().limit(most).map(drawing).toList());
    rows.add(Prose.aside(rest(items.size(), most), Double.MAX_VALUE));
    return rows;
  }

  /** Joins the first items of a list. */
  public static String join(List<String> items, int most, String separator) {
    String first = String.join(separator, items.subList(0, Math.min(most, items.size())));
    return items.size() > most ? first + separator + rest(items.size(), most) : first;
  }
}

package org.fdistudio.lang.ide;

import java.util.List;
import java.util.Optional;
import org.fdistudio.lang.text.Span;

/** A name in a text, and what it stands for. */
public record Occurrence(Span span, Symbol symbol, Style style, boolean declares) {
  /** Returns the one of a text's occurrences that a caret touches. */
  public static Optional<Occurrence> at(List<Occurrence> all, int offset) {
    return all.stream().filter(occurrence -> occurrence.span.touches(offset)).findFirst();
  }

  /** Returns those of a text's occurrences that mean the same as the one at a caret. */
  public static List<Occurrence> sameAs(List<Occurrence> all, int offset) {
    return at(all, offset).map(here -> of(all, here.symbol)).orElse(List.of());
  }

  static List<Occurrence> of(List<Occurrence> all, Symbol symbol) {
    return all.stream().filter(other -> other.symbol.equals(symbol)).toList();
  }
}

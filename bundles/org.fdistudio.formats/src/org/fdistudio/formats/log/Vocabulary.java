package org.fdistudio.formats.log;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Finds names as they are typed: exactly, or in another letter case where only one fits. */
final class Vocabulary {
  static final int UNKNOWN = -1;
  static final int AMBIGUOUS = -2;

  private final Map<String, Integer> exact = new HashMap<>();
  private final Map<String, Integer> loose = new HashMap<>();

  Vocabulary(List<String> names) {
    for (int i = 0; i < names.size(); i++) {
      exact.merge(names.get(i), i, (first, second) -> AMBIGUOUS);
      loose.merge(folded(names.get(i)), i, (first, second) -> AMBIGUOUS);
    }
  }

  /** Returns the index of the name that a cell means, or why there is none. */
  int find(String cell) {
    Integer found = exact.get(cell);
    if (found != null) {
      return found;
    }
    String text = Cells.withoutGuard(Cells.trimmed(cell));
    found = exact.get(text);
    return found != null ? found : loose.getOrDefault(folded(text), UNKNOWN);
  }

  static String folded(String text) {
    return Normalizer.normalize(Cells.trimmed(text), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }
}

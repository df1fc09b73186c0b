package org.fdistudio.words.pair;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Replaces long stretches of uneventful rows by one row each. */
final class Folding {
  /** Rows that usually stay at either end of a stretch. */
  private static final int MARGIN = 3;

  private Folding() {}

  static List<Row> fold(List<Row> rows, boolean observationsToo) {
    return fold(rows, MARGIN, index -> stays(rows, index, observationsToo));
  }

  /** Folds observations too, but neither the last row nor those that are kept. */
  static List<Row> abridge(List<Row> rows, int margin, IntPredicate kept) {
    return fold(
        rows,
        margin,
        index -> index == rows.size() - 1 || kept.test(index) || stays(rows, index, true));
  }

  private static List<Row> fold(List<Row> rows, int margin, IntPredicate stays) {
    List<Row> result = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= rows.size(); i++) {
      if (i == rows.size() || stays.test(i)) {
        addStretch(rows, start, i, margin, result);
        if (i < rows.size()) {
          result.add(rows.get(i));
        }
        start = i + 1;
      }
    }
    return List.copyOf(result);
  }

  private static boolean stays(List<Row> rows, int index, boolean observationsToo) {
    Row row = rows.get(index);
    if (index == 0 || (row.observation().isPresent() && !observationsToo)) {
      return true;
    }
    Row before = rows.get(index - 1);
    return row.runHas(Cell.Mark.OCCURRENCE)
        || row.runHas(Cell.Mark.DEADLINE)
        || row.hasRecovery()
        || isNewFault(row.run(), before.run())
        || isNewFault(row.rival(), before.rival());
  }

  private static boolean isNewFault(Optional<Cell> cell, Optional<Cell> before) {
    return cell.isPresent()
        && cell.get().has(Cell.Mark.FAULT)
        && before.filter(b -> b.label().equals(cell.get().label())).isEmpty();
  }

  private static void addStretch(List<Row> rows, int start, int end, int margin, List<Row> result) {
    int first = start + margin;
    int after = end - margin;
    if (after - first <= Math.max(1, margin)) {
      result.addAll(rows.subList(start, end));
      return;
    }
    Row before = rows.get(first - 1);
    Row last = rows.get(after - 1);
    int steps = last.runPosition() - before.runPosition();
    int rivalSteps = last.rivalPosition() - before.rivalPosition();
    boolean hidden = rows.subList(first, after).stream().allMatch(r -> r.observation().isEmpty());
    String text =
        (steps == 0 ? rivalSteps : steps)
            + (hidden ? " hidden" : " more")
            + (steps == 1 ? " step" : " steps")
            + (steps == 0 ? " of the rival" : "")
            + (steps > 0 && rivalSteps > 0 ? ", and " + rivalSteps + " of the rival" : "");
    result.addAll(rows.subList(start, first));
    result.add(
        new Row(
            Optional.empty(),
            Optional.empty(),
            "",
            "",
            Optional.empty(),
            last.runPosition(),
            last.rivalPosition(),
            Optional.of(new Row.Fold(first, after, text))));
    result.addAll(rows.subList(after, end));
  }
}

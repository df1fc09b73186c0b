package org.fdistudio.words;

import java.util.ArrayList;
import java.util.List;
import org.fdistudio.model.Plant;
import org.fdistudio.model.result.Isolation;
import org.fdistudio.model.result.Verdict;

/** The words of the isolation table. */
public final class IsolationWords {
  /** The headings of the cells of {@link #cells}. */
  public static final List<String> HEADINGS =
      List.of("Fault", "Detected", "Isolated", "Worst delay", "Confused with");

  private IsolationWords() {}

  /** Returns one row of the table. */
  public static List<String> cells(Plant plant, Isolation.Row row) {
    List<String> confusions = new ArrayList<>();
    if (row.confusedWithNormal()) {
      confusions.add("normal operation");
    }
    Phrases.events(plant, row.confusedWith()).forEach(name -> confusions.add(name.toString()));
    if (confusions.isEmpty() && row.isolated().verdict().fails()) {
      confusions.add("nothing: the plant falls silent");
    }
    return List.of(
        plant.events().get(row.fault()).name().toString(),
        howOften(row.detected()),
        howOften(row.isolated().verdict()),
        VerdictWords.worstDelay(row.isolated().worstDelay()),
        String.join(", ", confusions));
  }

  /** Returns "3 of 4 faults always detected, 2 always isolated". */
  public static String summary(List<Isolation.Row> rows) {
    long detected = rows.stream().filter(row -> row.detected() == Verdict.SYSTEM).count();
    long isolated = rows.stream().filter(r -> r.isolated().verdict() == Verdict.SYSTEM).count();
    return (detected + " of " + Phrases.count(rows.size(), "fault") + " always detected, ")
        + (isolated + " always isolated");
  }

  private static String howOften(Verdict verdict) {
    return switch (verdict) {
      case SYSTEM -> "always";
      case TRACE -> "in some runs";
      case NEVER -> "never";
      case TRACE_OR_NEVER -> "not always";
      case VACUOUS -> "cannot occur";
    };
  }
}

package org.fdistudio.ui.check;

import java.util.List;
import org.fdistudio.engine.Analysis;
import org.fdistudio.model.Plant;
import org.fdistudio.model.result.Isolation;
import org.fdistudio.model.result.Verdict;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.common.Snapshot;
import org.fdistudio.ui.parts.Sheet;
import org.fdistudio.ui.parts.Sheet.Cell;
import org.fdistudio.ui.parts.Sheet.Row;
import org.fdistudio.words.IsolationWords;

/** Says of each fault whether it is detected and isolated, and what it is confused with. */
public final class IsolationView extends AnalysisView {
  public static final String ID = "org.fdistudio.ui.isolation";

  /** Creates the view. */
  public IsolationView() {
    super("Isolating the faults of", "FDI > Isolation Table shows which faults can be told apart.");
  }

  @Override
  Inquiry prepare(Snapshot model) {
    return options -> {
      var analysis = new Analysis(model.problem(), options);
      Isolation isolation = analysis.isolation();
      Links links = links(model, analysis.observer());
      List<Row> rows = isolation.rows().stream().map(found -> row(found, links)).toList();
      return Findings.of(
          isolation.rows().stream().noneMatch(found -> found.isolated().verdict().fails()),
          IsolationWords.summary(isolation.rows()),
          isolation.stopped(),
          List.of(new Sheet("", IsolationWords.HEADINGS, rows)));
    };
  }

  private static Row row(Isolation.Row found, Links links) {
    Plant plant = links.model().problem().plant();
    List<String> words = IsolationWords.cells(plant, found);
    return Row.of(
        plant.events().get(found.fault()).source(),
        Cell.of(words.get(0)),
        Cell.of(sign(found.detected()), words.get(1)),
        Cell.of(sign(found.isolated().verdict()), words.get(2)),
        Cell.of(words.get(3)),
        links.witness(Cell.of(words.get(4)), found.isolated()));
  }

  private static Icon sign(Verdict verdict) {
    return switch (verdict) {
      case SYSTEM -> Icon.HOLDS;
      case TRACE, TRACE_OR_NEVER -> Icon.PARTLY;
      case NEVER -> Icon.FAILS;
      case VACUOUS -> Icon.WARNING;
    };
  }
}

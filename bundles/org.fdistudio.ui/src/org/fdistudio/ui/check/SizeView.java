package org.fdistudio.ui.check;

import java.util.ArrayList;
import java.util.List;
import org.fdistudio.model.result.Stats;
import org.fdistudio.tasks.analysis.StatsTask;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.ui.common.Snapshot;
import org.fdistudio.ui.parts.Sheet;
import org.fdistudio.words.Phase;
import org.fdistudio.words.SummaryWords;

/** Gives the plant's size, before assumptions. */
public final class SizeView extends AnalysisView {
  public static final String ID = "org.fdistudio.ui.size";

  /** Creates the view. */
  public SizeView() {
    super(Phase.COUNTING, "FDI > Plant Size counts the plant's states and deadlocks.");
  }

  @Override
  Inquiry prepare(Snapshot model) {
    return options -> {
      Result<Stats> result = StatsTask.run(model.study(), options);
      List<List<String>> table = new ArrayList<>(List.of(List.of("", "")));
      table.addAll(SummaryWords.rows(result.found()));
      Sheet sheet = Sheet.ofText("", table, row -> model.problem().source());
      return Findings.of(result, links(model), List.of(sheet));
    };
  }
}

package org.fdistudio.tasks.analysis;

import java.util.List;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.model.result.Stats;
import org.fdistudio.model.run.State;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.words.Grade;
import org.fdistudio.words.Phase;
import org.fdistudio.words.SummaryWords;

/** Measures the plant, before assumptions. Both methods throw at a limit. */
public final class StatsTask {
  private StatsTask() {}

  /** Returns the plant's size. */
  public static Result<Stats> run(Study study, Options options) {
    return study.run(
        options,
        run -> {
          run.enter(Phase.COUNTING);
          Stats stats = run.analysis().stats();
          run.warn(Analysis::warnings);
          return run.result(stats, Grade.HOLDS, SummaryWords.of(stats));
        });
  }

  /** Returns initial states, up to a number. */
  public static List<State> initialStates(Study study, int most, Options options) {
    return study.run(options, run -> run.analysis().initialStates(most));
  }
}

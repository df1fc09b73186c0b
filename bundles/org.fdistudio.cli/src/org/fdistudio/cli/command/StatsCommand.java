package org.fdistudio.cli.command;

import org.fdistudio.cli.json.Json;
import org.fdistudio.cli.session.Exit;
import org.fdistudio.cli.text.Layout;
import org.fdistudio.model.result.Stats;
import org.fdistudio.tasks.analysis.StatsTask;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.words.OpenPart;
import org.fdistudio.words.SummaryWords;
import picocli.CommandLine.Command;

@Command(description = "Give the plant's size, before assumptions.")
final class StatsCommand extends SpecCommand {
  @Override
  Exit run(Study study) {
    pending(OpenPart.SIZE);
    Result<Stats> result = StatsTask.run(study, options());
    return finish(
        result,
        () -> asJson(result.found()),
        () -> out().lines(Layout.table(SummaryWords.rows(result.found()))));
  }

  private static Json asJson(Stats stats) {
    return new Json()
        .with("instances", stats.instances())
        .with("events", stats.events())
        .with("stateBits", stats.stateBits())
        .with("states", stats.states())
        .with("deadlocks", stats.deadlocks());
  }
}

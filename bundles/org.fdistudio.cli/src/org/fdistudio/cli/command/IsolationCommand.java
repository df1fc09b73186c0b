package org.fdistudio.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fdistudio.cli.json.Json;
import org.fdistudio.cli.json.ResultJson;
import org.fdistudio.cli.session.Exit;
import org.fdistudio.cli.text.Layout;
import org.fdistudio.tasks.analysis.IsolationTask;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.words.FaultTable;
import picocli.CommandLine.Command;

@Command(description = "Tabulate which faults are detected, isolated, or confused with others.")
final class IsolationCommand extends SpecCommand {
  @Override
  Exit run(Study study) {
    Result<FaultTable> result = IsolationTask.run(study, List.of(), row -> {}, options());
    FaultTable table = result.found();
    var results = new ResultJson(study.problem().plant(), Optional.empty());
    return finish(
        result,
        () -> new Json().with("faults", table.lines(), results::isolation),
        () -> print(table));
  }

  private void print(FaultTable table) {
    List<List<String>> cells = new ArrayList<>(List.of(FaultTable.HEADINGS));
    table.lines().forEach(line -> cells.add(line.cells()));
    out().lines(Layout.table(cells));
    out().line(table.summary());
  }
}

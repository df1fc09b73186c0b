package org.fdistudio.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fdistudio.cli.json.Json;
import org.fdistudio.cli.json.ResultJson;
import org.fdistudio.cli.session.Exit;
import org.fdistudio.cli.text.Layout;
import org.fdistudio.engine.Analysis;
import org.fdistudio.lang.Loaded;
import org.fdistudio.model.Plant;
import org.fdistudio.model.result.Isolation;
import org.fdistudio.words.IsolationWords;
import picocli.CommandLine.Command;

@Command(description = "Tabulate which faults are detected, isolated, or confused with others.")
final class IsolationCommand extends SpecCommand {
  @Override
  Exit run(Loaded loaded) {
    Plant plant = loaded.problem().plant();
    Analysis analysis = analysis(loaded.problem());
    Isolation isolation = analysis.isolation();
    var results = new ResultJson(plant, Optional.empty());
    return finish(
        true,
        isolation.stopped().or(() -> warn(analysis::warnings)),
        () -> new Json().with("faults", isolation.rows(), results::isolation),
        () -> print(plant, isolation.rows()));
  }

  private void print(Plant plant, List<Isolation.Row> rows) {
    List<List<String>> table = new ArrayList<>(List.of(IsolationWords.HEADINGS));
    rows.forEach(row -> table.add(IsolationWords.cells(plant, row)));
    out().lines(Layout.table(table));
    out().line(IsolationWords.summary(rows));
  }
}

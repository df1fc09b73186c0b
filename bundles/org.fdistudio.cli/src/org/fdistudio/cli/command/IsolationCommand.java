package org.fdistudio.cli.command;

import java.util.ArrayList;
import java.util.List;
import org.fdistudio.cli.json.Json;
import org.fdistudio.cli.json.ResultJson;
import org.fdistudio.cli.session.Exit;
import org.fdistudio.cli.text.Layout;
import org.fdistudio.formats.FileKind;
import org.fdistudio.model.Name;
import org.fdistudio.model.Problem;
import org.fdistudio.tasks.analysis.IsolationTask;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.words.FaultTable;
import org.fdistudio.words.Phrases;
import picocli.CommandLine.Command;

@Command(description = "Tabulate which faults are detected, isolated, or confused with others.")
final class IsolationCommand extends SpecCommand {
  /** Beside a specification, {@code --fault} only chooses rows. */
  @Override
  List<String> faultsToLoad() {
    return FileKind.SPECIFICATION.matches(modelFiles().get(0)) ? List.of() : faults();
  }

  @Override
  Exit run(Study loaded) {
    Problem problem = loaded.problem();
    List<String> rows =
        faultsToLoad().isEmpty()
            ? faults()
            : Phrases.events(problem.plant(), IsolationTask.faultsOfAlarms(problem)).stream()
                .map(Name::written)
                .toList();
    var results = new ResultJson(problem);
    return answer(
        loaded,
        study -> IsolationTask.run(study, rows, row -> {}, options()),
        (study, result) -> new Json().with("faults", result.found().lines(), results::isolation),
        (study, result) -> print(result.found()));
  }

  private void print(FaultTable table) {
    List<List<String>> cells = new ArrayList<>(List.of(FaultTable.HEADINGS));
    table.lines().forEach(line -> cells.add(line.cells()));
    out().lines(Layout.table(cells));
    out().line(table.summary());
  }
}

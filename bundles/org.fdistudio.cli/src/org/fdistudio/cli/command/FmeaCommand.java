package org.fdistudio.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdistudio.cli.json.FmeaJson;
import org.fdistudio.cli.json.Json;
import org.fdistudio.cli.session.Exit;
import org.fdistudio.cli.text.Layout;
import org.fdistudio.tasks.analysis.FmeaTask;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.words.fmea.FmeaCell;
import org.fdistudio.words.fmea.FmeaLine;
import org.fdistudio.words.fmea.FmeaTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Tabulate each fault's effects, its detection, and the recovery from it.")
final class FmeaCommand extends SpecCommand {
  /** The cells that name and describe a fault, and so head its block. */
  private static final int HEAD = 3;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE.csv",
      description = "Also write the rows there.")
  private Path output;

  @Option(names = "--runs", description = "Show the runs behind the cells.")
  private boolean runs;

  @Mixin private ValuesOption values = new ValuesOption();
  @Mixin private ForceOption force = new ForceOption();

  @Override
  Exit run(Study study) {
    return answer(
        study,
        (asked, options) -> FmeaTask.run(asked, runs, options),
        this::asJson,
        this::print,
        Optional.ofNullable(output).map(this::export));
  }

  private Export<FmeaTable> export(Path argument) {
    Path file = outputFile(argument, ".csv");
    return new Export<>(file, force, (table, files) -> FmeaTask.write(table, file, files));
  }

  private Json asJson(Study study, Result<FmeaTable> result) {
    return new FmeaJson(study.problem().plant(), runs).of(result.found());
  }

  private void print(Study study, Result<FmeaTable> result) {
    FmeaTable table = result.found();
    table.lines().forEach(line -> print(study, line.cells()));
    if (!table.groups().isEmpty()) {
      out().lines(Layout.table(table.groupTable()));
      out().line("");
    }
    out().lines(Layout.table(table.coverageTable()));
    out().line("");
    table.notes().forEach(note -> out().paragraph("", note));
    out().line(result.summary());
  }

  /** A row is too wide for a terminal, so each is a block. */
  private void print(Study study, List<FmeaCell> cells) {
    String description = cells.get(1).text();
    String rate = cells.get(2).text();
    out()
        .paragraph(
            "",
            cells.get(0).text()
                + (description.isEmpty() ? "" : " \"" + description + '"')
                + (rate.isEmpty() ? "" : ", " + rate + " per hour"));
    out()
        .lines(
            Layout.table(
                IntStream.range(HEAD, cells.size())
                    .mapToObj(c -> List.of("  " + FmeaLine.HEADINGS.get(c), cells.get(c).text()))
                    .toList()));
    if (runs) {
      EvidenceText evidence = values.evidence(out(), study);
      cells.stream().flatMap(cell -> cell.runs().stream()).distinct().forEach(evidence::run);
    }
    out().line("");
  }
}

package org.fdistudio.cli.command;

import java.util.ArrayList;
import java.util.List;
import org.fdistudio.cli.json.Json;
import org.fdistudio.cli.json.ResultJson;
import org.fdistudio.cli.session.Exit;
import org.fdistudio.model.result.SensorSets;
import org.fdistudio.model.run.Observer;
import org.fdistudio.tasks.analysis.SensorsTask;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.words.SummaryWords;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Find every minimal set of events and sensors that the alarms need.")
final class SensorsCommand extends SpecCommand {
  @Option(
      names = "--keep",
      paramLabel = "PATH",
      description = "An event or sensor that is in every set. Repeatable.")
  private List<String> keep = new ArrayList<>();

  @Mixin private AlarmOption alarms = new AlarmOption();
  @Mixin private ValuesOption values = new ValuesOption();

  @Override
  Exit run(Study loaded) {
    return answer(
        alarms.narrow(loaded),
        study -> SensorsTask.run(study, keep, options()),
        SensorsCommand::asJson,
        this::print);
  }

  private static Json asJson(Study study, Result<SensorSets> result) {
    SensorSets sets = result.found();
    var results = new ResultJson(study.problem());
    var json = new Json().with("minimal", sets.minimal());
    sets.costs().ifPresent(costs -> json.with("costs", costs));
    return json.with("candidates", sets.candidates())
        .with("unrealizable", sets.unrealizable(), results::outcome);
  }

  private void print(Study study, Result<SensorSets> result) {
    SensorSets sets = result.found();
    Observer observer = sets.observer().orElseGet(study::observer);
    EvidenceText.verdicts(out(), observer, sets.unrealizable());
    sets.unrealizable().forEach(values.evidence(out(), study.problem(), observer)::witness);
    for (int set : sets.cheapestFirst()) {
      String cost = sets.costs().map(costs -> "  cost " + costs.get(set)).orElse("");
      out().paragraph("", "{" + String.join(", ", sets.minimal().get(set)) + "}" + cost);
    }
    SummaryWords.noteOnSensors(study.problem()).ifPresent(out()::line);
    out().line(result.summary());
  }
}

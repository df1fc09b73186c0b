package org.fdistudio.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fdistudio.cli.json.Json;
import org.fdistudio.cli.json.ResultJson;
import org.fdistudio.cli.session.Exit;
import org.fdistudio.engine.Analysis;
import org.fdistudio.lang.Loaded;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.SensorSets;
import org.fdistudio.words.Phrases;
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
  Exit run(Loaded loaded) {
    Problem problem = alarms.narrow(loaded.problem());
    Analysis analysis = analysis(problem);
    SensorSets sets = analysis.sensors(keep);
    warnIfNoAlarms(problem);
    var results = new ResultJson(problem.plant(), Optional.empty());
    return finish(
        sets.unrealizable().isEmpty(),
        sets.stopped().or(() -> warn(analysis::warnings)),
        () ->
            new Json()
                .with("minimal", sets.minimal())
                .with("candidates", sets.candidates())
                .with("unrealizable", sets.unrealizable(), results::outcome),
        () -> print(problem, analysis, sets));
  }

  private void print(Problem problem, Analysis analysis, SensorSets sets) {
    String candidates = Phrases.count(sets.candidates().size(), "candidate");
    if (!sets.unrealizable().isEmpty()) {
      Evidence.verdicts(out(), sets.unrealizable());
      sets.unrealizable().forEach(values.evidence(out(), problem, analysis.observer())::witness);
      out().line("No set will do: this fails even with every one of the " + candidates);
      return;
    }
    for (List<String> set : sets.minimal()) {
      out().paragraph("", "{" + String.join(", ", set) + "}");
    }
    out()
        .line(
            Phrases.count(sets.minimal().size(), "minimal set")
                + (" from " + candidates)
                + (sets.stopped().isPresent() ? " so far; there may be more" : ""));
  }
}

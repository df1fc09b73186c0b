package org.fdistudio.cli.command;

import java.nio.file.Path;
import org.fdistudio.cli.session.Exit;
import org.fdistudio.diagram.Page;
import org.fdistudio.diagram.Scene;
import org.fdistudio.diagram.Svg;
import org.fdistudio.diagram.blocks.BlockDiagram;
import org.fdistudio.diagram.plant.PlantDiagram;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.report.WitnessPicture;
import org.fdistudio.tasks.analysis.CheckTask;
import org.fdistudio.tasks.analysis.StatsTask;
import org.fdistudio.tasks.output.OutputFiles;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.words.OpenPart;
import org.fdistudio.words.VerdictWords;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Draw the plant, its block diagram, or with --alarm a critical pair, as SVG.")
final class DrawCommand extends SpecCommand {
  enum Picture {
    INSTANCES,
    EVENTS,
    STATES
  }

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE.svg",
      required = true,
      description = "Where the picture goes.")
  private Path output;

  @Option(
      names = "--show",
      paramLabel = "instances|events|states",
      description = "Of the plant: instances (the default), shared events or reachable states.")
  private Picture picture = Picture.INSTANCES;

  @Option(
      names = "--blocks",
      description = "The block diagram: the instances, what reads what, and shared events.")
  private boolean blocks;

  @Mixin private AlarmOption alarms = new AlarmOption();
  @Mixin private ForceOption force = new ForceOption();

  @Override
  Exit run(Study loaded) {
    if (blocks && (alarms.given() || picture != Picture.INSTANCES)) {
      throw misuse("--blocks picks a picture, so it goes with neither --show nor --alarm");
    }
    Study study = alarms.narrow(loaded);
    Path file = outputFile(output, ".svg");
    OutputFiles files = force.outputFiles(session(), study.problem().files());
    files.check(file);
    pending(OpenPart.PICTURE);
    session().doing("Drawing");
    Scene scene = alarms.given() ? criticalPair(study) : plant(study);
    files.write(file, writer -> writer.write(Svg.of(scene)));
    return wrote(file);
  }

  private Scene plant(Study study) {
    Problem problem = study.problem();
    Page page = Page.FILE.watchedBy(session()::timeIsUp);
    if (blocks) {
      return BlockDiagram.of(problem, page);
    }
    return switch (picture) {
      case INSTANCES -> PlantDiagram.of(problem, page);
      case EVENTS -> PlantDiagram.sharedEvents(problem, page);
      case STATES ->
          PlantDiagram.reachableStates(
              problem,
              StatsTask.initialStates(study, PlantDiagram.MOST_REACHABLE + 1, options()),
              page);
    };
  }

  private Scene criticalPair(Study study) {
    Problem problem = study.problem();
    if (picture != Picture.INSTANCES) {
      throw misuse("--show picks a picture of the plant, so it does not go with --alarm");
    }
    if (problem.alarms().size() > 1) {
      throw misuse(
          "a picture shows one alarm; name one, such as --alarm '"
              + problem.alarms().get(0).name()
              + "'");
    }
    Outcome.Decided outcome = CheckTask.decide(study, problem.alarms().get(0), options());
    if (outcome.witness().isEmpty()) {
      throw misuse(
          outcome.alarm().name()
              + " has no critical pair: its verdict is "
              + VerdictWords.found(study.observer(), outcome));
    }
    return WitnessPicture.of(study.observer(), outcome);
  }
}

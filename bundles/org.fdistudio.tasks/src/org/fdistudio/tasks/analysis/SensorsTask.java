package org.fdistudio.tasks.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.model.Instrumentation;
import org.fdistudio.model.Name;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.input.UserText;
import org.fdistudio.model.result.SensorSets;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.words.Grade;
import org.fdistudio.words.OpenPart;
import org.fdistudio.words.Phase;
import org.fdistudio.words.Phrases;
import org.fdistudio.words.SummaryWords;

/** Finds the minimal sets of events and sensors that keep the {@code system} alarms realizable. */
public final class SensorsTask {
  private SensorsTask() {}

  /** Finds every set that includes some paths. */
  public static Result<SensorSets> run(Study study, List<String> keep, Options options) {
    List<String> candidates = candidates(study.problem());
    Optional<List<Long>> noCosts =
        isPriced(study.problem()) ? Optional.of(List.of()) : Optional.empty();
    return study.run(
        options,
        run -> {
          run.enter(Phase.SENSORS);
          SensorSets sets =
              run.attempt(
                  analysis -> analysis.sensors(keep),
                  limit ->
                      new SensorSets(
                          candidates,
                          List.of(),
                          noCosts,
                          List.of(),
                          Optional.empty(),
                          Optional.of(limit)));
          sets.stopped().ifPresent(run::reached);
          if (sets.stopped().isPresent()) {
            run.leftOpen(
                sets.unrealizable().isEmpty() ? OpenPart.OTHER_SETS : OpenPart.OTHER_FAILURES);
          }
          run.warnIfNoAlarms();
          run.warn(Analysis::warnings);
          return run.result(sets, Grade.of(sets.unrealizable().isEmpty()), SummaryWords.of(sets));
        });
  }

  private static boolean isPriced(Problem problem) {
    return !problem.instrumentation().candidates().isEmpty();
  }

  /**
   * Returns the paths that are chosen from, sorted: the events and sensors that the specification
   * sees, or if it has candidates, those of them that it does not.
   */
  public static List<String> candidates(Problem problem) {
    Stream<Name> seen =
        Stream.concat(
            Phrases.events(problem.plant(), problem.view().events()).stream(),
            problem.view().sensors().stream().map(Sensor::name));
    return (isPriced(problem)
            ? problem.unfitted().stream().map(Instrumentation.Candidate::name)
            : seen)
        .map(Name::toString)
        .sorted(UserText.BY_CODE_POINT)
        .toList();
  }
}

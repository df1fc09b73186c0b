package org.fdistudio.tasks.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Source;
import org.fdistudio.model.result.Isolation;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.tasks.study.TaskRun;
import org.fdistudio.words.FaultTable;
import org.fdistudio.words.Phrases;

/** Finds out which faults are detected, isolated, or confused with others. */
public final class IsolationTask {
  private IsolationTask() {}

  /**
   * Fills in the table. The listener gets each row as soon as it is there, in any order.
   *
   * @param paths the faults that get a row; if empty, all
   */
  public static Result<FaultTable> run(
      Study study, List<String> paths, Consumer<Isolation.Row> listener, Options options) {
    List<Integer> faults = faults(study.problem(), paths);
    return study.run(
        options,
        run -> {
          FaultTable table = tabulate(study.problem().plant(), faults, run, listener);
          run.warn(Analysis::warnings);
          return run.result(table, table.grade(), table.summary());
        });
  }

  static FaultTable tabulate(
      Plant plant, List<Integer> faults, TaskRun run, Consumer<Isolation.Row> listener) {
    Isolation found =
        run.attempt(
            analysis -> analysis.isolation(),
            limit -> new Isolation(List.of(), Optional.of(limit)));
    found.rows().forEach(listener);
    found.stopped().ifPresent(run::reached);
    FaultTable table = FaultTable.of(plant, faults, found.rows());
    run.leftOpen(table.undecided());
    return table;
  }

  /** Returns the faults with some paths, or with none all, in the plant's order. */
  public static List<Integer> faults(Problem problem, List<String> paths) {
    Plant plant = problem.plant();
    Map<String, Integer> byPath = new HashMap<>();
    for (int fault : plant.faults()) {
      Name name = plant.events().get(fault).name();
      byPath.put(name.written(), fault);
      byPath.put(name.toString(), fault);
    }
    for (String path : paths) {
      if (!byPath.containsKey(path)) {
        String known = Phrases.firstFew(Phrases.events(plant, plant.faults()));
        throw new InputException(
            "unknown-fault",
            Source.ofFile(problem.source().file()),
            "there is no fault '" + path + "'; it has " + known);
      }
    }
    return paths.isEmpty()
        ? plant.faults()
        : paths.stream().map(byPath::get).distinct().sorted().toList();
  }
}

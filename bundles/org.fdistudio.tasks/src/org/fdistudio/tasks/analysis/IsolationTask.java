package org.fdistudio.tasks.analysis;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Source;
import org.fdistudio.model.result.Isolation;
import org.fdistudio.model.result.Verdict;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.tasks.study.TaskRun;
import org.fdistudio.words.FaultTable;
import org.fdistudio.words.Phase;
import org.fdistudio.words.Phrases;
import org.fdistudio.words.fmea.FmeaLine;

/** Finds out which faults are detected, isolated, or confused with others. */
public final class IsolationTask {
  private IsolationTask() {}

  /**
   * Fills in the rows that no earlier task of the study has decided. The listener gets each row,
   * those too, as soon as it is there and in any order.
   *
   * @param paths the faults that get a row; if empty, all
   */
  public static Result<FaultTable> run(
      Study study, List<String> paths, Consumer<Isolation.Row> listener, Options options) {
    List<Integer> faults = faults(study.problem(), paths);
    return study.run(
        options,
        run -> {
          FaultTable table = tabulate(study, faults, run, listener);
          run.warn(Analysis::warnings);
          return run.result(table, table.grade(), table.summary());
        });
  }

  /**
   * The table of all faults, with the alarms that each raises.
   *
   * @param alarms a line for each fault, of which only {@link FmeaLine#alarm} is to be asked
   */
  public record WithAlarms(FaultTable table, List<FmeaLine> alarms) {}

  /** Does as {@link #run} does for all faults, and then finds which alarms each raises. */
  public static Result<WithAlarms> withAlarms(
      Study study, Consumer<Isolation.Row> listener, Options options) {
    return study.run(
        options,
        run -> {
          FaultTable table = tabulate(study, study.problem().plant().faults(), run, listener);
          var found = new WithAlarms(table, FmeaTask.alarms(study, run));
          run.warn(Analysis::warnings);
          return run.result(found, table.grade(), table.summary());
        });
  }

  static FaultTable tabulate(
      Study study, List<Integer> faults, TaskRun run, Consumer<Isolation.Row> listener) {
    Map<Integer, Isolation.Row> known = new ConcurrentHashMap<>();
    Runnable count = run.enter(Phase.ISOLATING, faults.size());
    Consumer<Isolation.Row> keep =
        row -> {
          known.put(row.fault(), row);
          study.isolated().put(row.fault(), row);
          count.run();
          listener.accept(row);
        };
    Set<Integer> asked = Set.copyOf(faults);
    decided(study, run.options()).stream().filter(row -> asked.contains(row.fault())).forEach(keep);
    List<Integer> open = faults.stream().filter(fault -> !known.containsKey(fault)).toList();
    if (known.isEmpty() || !open.isEmpty()) {
      run.attempt(analysis -> analysis.isolation(open, keep).stopped(), Optional::of)
          .ifPresent(run::reached);
    }
    FaultTable table = FaultTable.of(study.problem().plant(), faults, known.values());
    run.leftOpen(table.undecided());
    return table;
  }

  /** Returns the rows that earlier tasks have decided as exactly as some options ask. */
  static List<Isolation.Row> decided(Study study, Options options) {
    return study.isolated().values().stream()
        .filter(row -> CheckTask.suits(row.isolated(), options))
        .filter(row -> !options.exact() || row.detected() != Verdict.TRACE_OR_NEVER)
        .toList();
  }

  /** Returns the faults that the alarms' conditions name, in the plant's order. */
  public static List<Integer> faultsOfAlarms(Problem problem) {
    Set<Expr> named = new HashSet<>();
    for (Alarm alarm : problem.alarms()) {
      Exprs.visit(
          alarm.condition(),
          part -> {
            if (part instanceof Expr.Fired
                || (part instanceof Expr.Unary unary && unary.op() == Expr.UnaryOp.RISES)) {
              named.add(part);
            }
          });
    }
    Plant plant = problem.plant();
    return plant.faults().stream().filter(f -> named.contains(plant.occurrence(f))).toList();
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
        throw new InputException(
            "unknown-fault",
            Source.ofFile(problem.source().file()),
            Phrases.unknown("fault", path, Phrases.events(plant, plant.faults())));
      }
    }
    return paths.isEmpty()
        ? plant.faults()
        : paths.stream().map(byPath::get).distinct().sorted().toList();
  }
}

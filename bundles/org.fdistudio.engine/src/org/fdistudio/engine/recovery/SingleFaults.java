package org.fdistudio.engine.recovery;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.result.CutSets;
import org.fdistudio.model.result.Fmea;

/** Finds what each fault leads to where it is the only one, however often it occurs. */
public final class SingleFaults {
  private SingleFaults() {}

  /** Returns, by fault, the alarms whose condition needs a fault, and holds after that one. */
  public static Map<Integer, List<Alarm>> alarms(Runs runs, List<Alarm> alarms) {
    ClosedLoop open = ClosedLoop.withoutAlarms(runs.observer(), List.of());
    List<FaultSets.End> ends =
        alarms.stream().map(alarm -> FaultSets.End.holding(open, alarm.condition())).toList();
    return byFault(runs, open, ends, false, (index, set) -> alarms.get(index));
  }

  /** Returns, by fault, the rules that can be triggered after it. No budget limits the plant. */
  public static Map<Integer, List<Fmea.Response>> responses(
      Runs runs, ClosedLoop loop, boolean withRuns) {
    Expr faulty = LoopReview.onceAnyFault(runs.plant());
    List<FaultSets.End> ends =
        IntStream.range(0, loop.rules().size())
            .mapToObj(
                rule ->
                    new FaultSets.End(
                        signals -> Exprs.and(signals.triggered().get(rule), faulty),
                        (open, run) -> loop.triggering(open, run, rule)))
            .toList();
    return byFault(
        CutSetSearch.withoutBudgets(runs),
        loop,
        ends,
        withRuns,
        (rule, set) -> new Fmea.Response(loop.rules().get(rule), set.recurs(), set.run()));
  }

  private static <T> Map<Integer, List<T>> byFault(
      Runs runs,
      ClosedLoop loop,
      List<FaultSets.End> ends,
      boolean withRuns,
      BiFunction<Integer, CutSets.CutSet, T> entry) {
    Map<Integer, List<T>> found = new HashMap<>();
    runs.plant().faults().forEach(fault -> found.put(fault, new ArrayList<>()));
    if (!ends.isEmpty()) {
      try (var search = new FaultSets(runs, loop, ends)) {
        List<List<CutSets.CutSet>> sets = search.find(1, withRuns);
        for (int end = 0; end < ends.size(); end++) {
          for (CutSets.CutSet set : sets.get(end)) {
            T one = entry.apply(end, set);
            set.faults().forEach(fault -> found.get(fault).add(one));
          }
        }
      }
    }
    return found;
  }
}

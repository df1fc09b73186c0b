package org.fdistudio.engine.recovery;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.strategy.Portfolio;
import org.fdistudio.model.Assumption;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Safety;
import org.fdistudio.model.result.CutSets;
import org.fdistudio.model.semantics.Rules;

/** Finds the cut sets of the feared events, in the plant that no fault budget limits. */
public final class CutSetSearch {
  private final Portfolio portfolio;
  private final Loops loops;
  private final Safety safety;

  /** Starts no work. */
  public CutSetSearch(Portfolio portfolio, Loops loops, Problem problem) {
    this.portfolio = portfolio;
    this.loops = loops;
    this.safety = problem.safety();
  }

  /** Finds them for every feared event, or at a limit for none. */
  public CutSets find(CutSets.Request request) {
    try {
      if (safety.feared().isEmpty()) {
        return new CutSets(request, List.of(), Optional.empty(), Optional.empty());
      }
      ClosedLoop loop =
          request.recovery()
              ? loops.specified()
              : loops.under(safety.rules().stream().map(Rules::untriggered).toList());
      return portfolio.run(runs -> find(withoutBudgets(runs), loop, request));
    } catch (LimitException e) {
      return new CutSets(request, List.of(), Optional.empty(), Optional.of(e));
    }
  }

  private CutSets find(Runs runs, ClosedLoop loop, CutSets.Request request) {
    List<Safety.Feared> feared = safety.feared();
    try (var search =
        new FaultSets(
            runs,
            loop,
            feared.stream()
                .map(event -> FaultSets.End.holding(loop, event.condition()))
                .toList())) {
      List<List<CutSets.CutSet>> sets =
          search.find(request.order().orElse(Integer.MAX_VALUE), request.runs());
      return new CutSets(
          request,
          IntStream.range(0, feared.size())
              .mapToObj(i -> new CutSets.Tree(feared.get(i), sets.get(i)))
              .toList(),
          search.unblocked(),
          Optional.empty());
    }
  }

  static Runs withoutBudgets(Runs runs) {
    return runs.assuming(
        runs.assumptions().stream().filter(Assumption.Holds.class::isInstance).toList());
  }
}

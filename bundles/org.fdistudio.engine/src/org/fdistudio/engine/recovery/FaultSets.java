package org.fdistudio.engine.recovery;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fdistudio.engine.core.Causes;
import org.fdistudio.engine.core.RuleCircuit;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.core.Space;
import org.fdistudio.engine.witness.RunCheck;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Plant;
import org.fdistudio.model.View;
import org.fdistudio.model.input.UserText;
import org.fdistudio.model.result.Counterexample;
import org.fdistudio.model.result.CutSets;
import org.fdistudio.model.result.Finding;
import org.fdistudio.model.run.Run;
import org.fdistudio.model.semantics.Occurrences;

/** Finds the minimal sets of faults after which some formulas of the past can hold, under rules. */
final class FaultSets implements AutoCloseable {
  /** Where a prefix is to end: its formula, and what replays a prefix that does. */
  record End(
      Function<RuleCircuit.Signals, Expr> formula, BiFunction<Runs, Run, Counterexample> replay) {
    static End holding(ClosedLoop loop, Expr formula) {
      return new End(signals -> formula, (runs, run) -> loop.ending(runs, run, formula));
    }
  }

  private final Runs runs;
  private final ClosedLoop loop;
  private final List<End> ends;
  private final Plant plant;
  private final List<Integer> faults;
  private final Space space;

  /** Explores the open loop of some runs. */
  FaultSets(Runs open, ClosedLoop loop, List<End> ends) {
    // Where nothing is ever triggered, the sensors' own states need not be told apart.
    boolean blind = loop.rules().stream().allMatch(rule -> rule.trigger().equals(Expr.FALSE));
    this.runs = blind ? open.seenThrough(new View(List.of(), List.of())) : open;
    this.loop = loop;
    this.ends = ends;
    plant = open.plant();
    faults = plant.faults();
    space =
        loop.watch(
            runs,
            signals -> ends.stream().map(end -> end.formula.apply(signals)).toList(),
            faults.stream().map(plant::occurrence).toList());
  }

  Optional<Finding> unblocked() {
    return loop.unblocked(runs, space);
  }

  /** Returns the sets of each formula, sorted. */
  List<List<CutSets.CutSet>> find(int most, boolean withRuns) {
    int firstMark = 1 + ends.size();
    List<List<Causes.Cause>> causes =
        space.causes(
            new Causes(0, range(firstMark, faults.size()), range(1, ends.size()), most, withRuns));
    List<List<CutSets.CutSet>> found = new ArrayList<>();
    for (List<Causes.Cause> ofEnd : causes) {
      End end = ends.get(found.size());
      found.add(ofEnd.stream().map(cause -> cutSet(cause, end)).sorted(this::compare).toList());
    }
    return found;
  }

  private static List<Integer> range(int first, int count) {
    return IntStream.range(first, first + count).boxed().toList();
  }

  private CutSets.CutSet cutSet(Causes.Cause cause, End end) {
    List<Integer> members =
        cause.marks().stream().mapToObj(faults::get).sorted(this::byPath).toList();
    return new CutSets.CutSet(
        members, cause.recurs(), cause.run().map(run -> replayed(run, members, cause, end)));
  }

  private Counterexample replayed(Run run, List<Integer> members, Causes.Cause cause, End end) {
    List<Integer> occurred = new Occurrences(plant).from(run, 0);
    RunCheck.require(Set.copyOf(occurred).equals(Set.copyOf(members)), "it has other faults");
    RunCheck.require(cause.recurs() == occurred.size() > members.size(), "a fault recurs in it");
    return end.replay.apply(runs, run);
  }

  private int compare(CutSets.CutSet some, CutSets.CutSet other) {
    int order = Integer.compare(some.faults().size(), other.faults().size());
    for (int i = 0; order == 0 && i < some.faults().size(); i++) {
      order = byPath(some.faults().get(i), other.faults().get(i));
    }
    return order;
  }

  private int byPath(int fault, int other) {
    return UserText.BY_CODE_POINT.compare(
        plant.events().get(fault).name(), plant.events().get(other).name());
  }

  @Override
  public void close() {
    space.close();
  }
}

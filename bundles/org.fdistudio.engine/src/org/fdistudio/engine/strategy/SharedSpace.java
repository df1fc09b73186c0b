package org.fdistudio.engine.strategy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.fdistudio.engine.core.Claim;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.core.SharedTwin;
import org.fdistudio.engine.core.Space;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;

/**
 * One space for the claims on several conditions, with the twin plant that they share. Its outputs
 * are each condition and that it has occurred, then the same for any of them, and last where each
 * claim with a phase is excused.
 */
final class SharedSpace implements AutoCloseable {
  private final Runs runs;
  private final List<Expr> conditions;
  private final List<Expr> excuses;
  private final Map<Expr, Integer> places = new HashMap<>();
  private final Expr any;
  private Turns turns;
  private Space space;

  /** Explores nothing yet. */
  SharedSpace(Runs runs, List<Claim> claims) {
    this.runs = runs;
    conditions = claims.stream().map(Claim::condition).distinct().toList();
    excuses = claims.stream().flatMap(claim -> claim.excused().stream()).distinct().toList();
    any = Exprs.any(conditions);
    conditions.forEach(condition -> places.put(condition, 2 * places.size()));
    places.putIfAbsent(any, 2 * conditions.size());
  }

  boolean isUsed() {
    return !conditions.isEmpty();
  }

  /** Tells whether the outputs say where a claim's waits start, and where they are excused. */
  boolean follows(Claim claim) {
    return isUsed()
        && places.containsKey(claim.condition())
        && claim.excused().map(excuses::contains).orElse(true);
  }

  /** Tells whether its τ is an output too. */
  boolean has(Claim claim) {
    return follows(claim)
        && (claim.tau().equals(Exprs.once(claim.condition()))
            || claim.tau().equals(Exprs.once(any)));
  }

  Space space() {
    if (space == null) {
      List<Expr> outputs = new ArrayList<>();
      conditions.forEach(condition -> outputs.addAll(List.of(condition, Exprs.once(condition))));
      outputs.addAll(List.of(any, Exprs.any(conditions.stream().map(Exprs::once).toList())));
      outputs.addAll(excuses);
      space = runs.space(outputs);
    }
    return space;
  }

  SharedTwin twin() {
    return space()
        .twin(IntStream.range(0, conditions.size()).mapToObj(i -> 2 * i + 1).toList())
        .orElseThrow();
  }

  /** Explores the runs, which both ways need, and returns what shares the work between those. */
  Turns turns() {
    if (turns == null) {
      long before = runs.budget().spent();
      SharedTwin twin = twin();
      turns = new Turns(runs.budget(), runs.budget().spent() - before, twin::isExplored);
    }
    return turns;
  }

  /** Returns the output that a condition has occurred. */
  int occurred(Expr condition) {
    return places.get(condition) + 1;
  }

  /** Returns a claim as a question; where its τ does not last, that of its {@code FiniteDel}. */
  SharedTwin.Question question(Claim claim) {
    int occurred = occurred(claim.condition());
    int tau = claim.tau().equals(Exprs.once(any)) ? occurred(any) : occurred;
    OptionalInt excused =
        claim.excused().stream()
            .mapToInt(excuse -> 2 * conditions.size() + 2 + excuses.indexOf(excuse))
            .findAny();
    return new SharedTwin.Question(occurred - 1, occurred, tau, true, claim.delay(), excused);
  }

  @Override
  public void close() {
    if (space != null) {
      space.close();
    }
  }
}

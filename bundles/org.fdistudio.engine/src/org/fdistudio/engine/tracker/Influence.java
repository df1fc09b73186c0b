package org.fdistudio.engine.tracker;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fdistudio.model.Definition;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Update;
import org.fdistudio.model.tracker.TrackedModel;
import org.fdistudio.model.tracker.TrackedModel.Move;
import org.fdistudio.model.tracker.TrackedModel.Offer;
import org.fdistudio.model.tracker.TrackedModel.Option;

/**
 * The variables that some expressions or the choice of steps depend on, now or later. The others
 * would only multiply the states of a belief: since the plant has no error, no update stops a step.
 */
final class Influence {
  private final BitSet variables = new BitSet();
  private final Set<Definition> visited = new HashSet<>();

  Influence(List<Move> moves, List<Expr> watched) {
    Deque<Expr> pending = new ArrayDeque<>(watched);
    Map<Integer, List<Expr>> sources = new HashMap<>();
    for (Move move : moves) {
      pending.add(move.permit());
      for (Offer offer : move.offers()) {
        pending.add(new Expr.Var(offer.key()));
        for (Option option : offer.options()) {
          pending.add(option.guard());
          for (Update update : option.updates()) {
            sources
                .computeIfAbsent(update.variable(), absent -> new ArrayList<>())
                .addAll(List.of(update.min(), update.max()));
          }
        }
      }
    }
    while (!pending.isEmpty()) {
      Expr expr = pending.pop();
      int read =
          expr instanceof Expr.Var v
              ? v.index()
              : expr instanceof Expr.InState in ? in.variable() : TrackedModel.NONE;
      if (read >= 0 && !variables.get(read)) {
        variables.set(read);
        pending.addAll(sources.getOrDefault(read, List.of()));
      } else if (!(expr instanceof Expr.Ref ref) || visited.add(ref.definition())) {
        pending.addAll(Exprs.operands(expr));
      }
    }
  }

  boolean has(int variable) {
    return variables.get(variable);
  }

  /** Returns an offer without the updates of all other variables. */
  Offer narrow(Offer offer) {
    return new Offer(offer.key(), offer.options().stream().map(this::narrow).distinct().toList());
  }

  private Option narrow(Option option) {
    return new Option(
        option.from(),
        option.guard(),
        option.updates().stream().filter(update -> has(update.variable())).toList());
  }
}

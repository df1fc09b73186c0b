package org.fdistudio.formats.wmod;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.fdistudio.formats.product.Slot;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Source;
import org.fdistudio.model.Update;

/**
 * An edge for one event, whose guards and actions are conditions on this state and the next.
 *
 * @param guard the conditions on this state alone
 * @param effect the conditions that read a next value
 * @param primed the variables that may change, also where the condition on them always holds
 * @param moves the changes of state of other automata, whose edges were merged into this one
 */
record Edge(
    int from,
    int to,
    List<Expr> guard,
    List<Expr> effect,
    SortedSet<Integer> primed,
    List<Update> moves,
    String guardText,
    String actionText,
    Source source) {
  boolean isPlain() {
    return guard.isEmpty() && primed.isEmpty() && moves.isEmpty();
  }

  boolean hasSameEffect(Edge other) {
    return effect.equals(other.effect) && primed.equals(other.primed);
  }

  Edge withoutEffect() {
    return new Edge(
        from, to, guard, List.of(), new TreeSet<>(), moves, guardText, actionText, source);
  }

  /** Returns this edge with the effect of another as well. */
  Edge withEffectOf(Edge other) {
    SortedSet<Integer> both = new TreeSet<>(primed);
    both.addAll(other.primed);
    return new Edge(
        from, to, guard, joined(effect, other.effect), both, moves, guardText, actionText, source);
  }

  /** Returns the step in which another automaton, whose state is a variable, takes an edge too. */
  Edge together(Edge other, Slot state) {
    Edge both = withEffectOf(other);
    List<Expr> there = List.of(new Expr.InState(state.index(), other.from));
    Update move = Update.to(state.index(), Exprs.constant(state.type(), other.to), other.source);
    return new Edge(
        from,
        to,
        joined(joined(guard, there), other.guard),
        both.effect,
        both.primed,
        other.from == other.to ? moves : joined(moves, List.of(move)),
        joined(guardText, " & ", other.guardText),
        joined(actionText, "; ", other.actionText),
        source);
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }

  private static String joined(String first, String separator, String second) {
    return first.isEmpty() || second.isEmpty() ? first + second : first + separator + second;
  }
}

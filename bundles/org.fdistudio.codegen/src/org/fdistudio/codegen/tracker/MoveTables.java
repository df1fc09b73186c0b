package org.fdistudio.codegen.tracker;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fdistudio.codegen.code.ConstantTable;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Source;
import org.fdistudio.model.Update;
import org.fdistudio.model.View;
import org.fdistudio.model.tracker.TrackedModel;
import org.fdistudio.model.tracker.TrackedModel.Move;
import org.fdistudio.model.tracker.TrackedModel.Offer;
import org.fdistudio.model.tracker.TrackedModel.Option;
import org.fdistudio.model.tracker.TrackedModel.Register;
import org.fdistudio.model.tracker.Tracker;

/**
 * A tracker's transitions as tables: moves have offers, those options, and those updates. The moves
 * of the events that are seen come first, in the view's order.
 */
final class MoveTables {
  private final CompiledModel compiled;
  private final Source source;
  private final List<Integer> events = new ArrayList<>();
  private final List<Integer> permits = new ArrayList<>();
  private final List<Integer> firstOffers = new ArrayList<>(List.of(0));
  private final List<Integer> keys = new ArrayList<>();
  private final List<Integer> firstOptions = new ArrayList<>(List.of(0));
  private final List<Integer> froms = new ArrayList<>();
  private final List<Integer> guards = new ArrayList<>();
  private final List<Integer> firstUpdates = new ArrayList<>(List.of(0));
  private final List<Integer> targets = new ArrayList<>();
  private final List<Integer> lows = new ArrayList<>();
  private final List<Integer> highs = new ArrayList<>();
  private int mostOffers = 1;

  MoveTables(Tracker tracker, CompiledModel compiled) {
    this.compiled = compiled;
    this.source = tracker.problem().plant().source();
    View view = tracker.problem().view();
    Map<Integer, Move> moves = new LinkedHashMap<>();
    view.events().forEach(event -> moves.put(event, new Move(event, Expr.FALSE, List.of())));
    tracker.model().moves().forEach(move -> moves.put(move.event(), move));
    List<Offer> guessing = guessing(tracker.model());
    moves.values().forEach(move -> add(move, guessing));
  }

  /** Returns an offer that every step takes, of all values of the guesses; or none. */
  private List<Offer> guessing(TrackedModel model) {
    List<Update> updates =
        model.registers().stream()
            .filter(Register::isGuess)
            .map(
                guess ->
                    new Update(
                        TrackedModel.guess(guess.variable()).index(),
                        new Expr.Int(0),
                        new Expr.Int(model.variables().get(guess.variable()).type().max()),
                        source))
            .toList();
    return updates.isEmpty()
        ? List.of()
        : List.of(new Offer(TrackedModel.NONE, List.of(new Option(0, Expr.TRUE, updates))));
  }

  private void add(Move move, List<Offer> guessing) {
    events.add(move.event());
    permits.add(compiled.operand(move.permit(), source));
    move.offers().forEach(this::add);
    guessing.forEach(this::add);
    firstOffers.add(keys.size());
    mostOffers = Math.max(mostOffers, move.offers().size() + guessing.size());
  }

  private void add(Offer offer) {
    keys.add(offer.key() == TrackedModel.NONE ? 0 : compiled.slot(offer.key()) + 1);
    for (Option option : offer.options()) {
      froms.add(option.from());
      guards.add(compiled.operand(option.guard(), source));
      for (Update update : option.updates()) {
        targets.add(compiled.slot(update.variable()));
        lows.add(compiled.operand(update.min(), update.source()));
        highs.add(
            update.isSingle()
                ? lows.get(lows.size() - 1)
                : compiled.operand(update.max(), update.source()));
      }
      firstUpdates.add(targets.size());
    }
    firstOptions.add(froms.size());
  }

  int moves() {
    return events.size();
  }

  int mostOffers() {
    return mostOffers;
  }

  List<ConstantTable> tables() {
    return List.of(
        ConstantTable.of(
            "MOVES",
            "The event of each move, by its place in the plant; -1 in a deadlock.",
            events),
        operands(
            "PERMITS",
            "For each move, an operand that is 0 where urgency or a budget of faults rules it out.",
            permits),
        ConstantTable.of(
            "OFFERS",
            "The first offer of each move, and last their number. A step takes one option of each.",
            firstOffers),
        ConstantTable.of(
            "KEYS",
            "For each offer, 1 more than the slot whose value picks the options; or 0.",
            keys),
        ConstantTable.of(
            "OPTIONS", "The first option of each offer, and last their number.", firstOptions),
        ConstantTable.of(
            "FROMS",
            "The value of the key at which each option applies, ascending for each offer.",
            froms),
        operands("GUARDS", "The operand that is each option's guard.", guards),
        ConstantTable.of(
            "UPDATES", "The first update of each option, and last their number.", firstUpdates),
        ConstantTable.of("TARGETS", "The slot that each update writes.", targets),
        operands("LOWS", "The operand that is each update's least value.", lows),
        operands("HIGHS", "The operand that is each update's greatest value.", highs));
  }

  /** An operand is a slot, or beyond the slots a constant. */
  private ConstantTable operands(String name, String comment, List<Integer> results) {
    int slots = compiled.computation().size();
    return ConstantTable.of(
        name, comment, results.stream().map(r -> r < 0 ? slots + ~r : r).toList());
  }
}

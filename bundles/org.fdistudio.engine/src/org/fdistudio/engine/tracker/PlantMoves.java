package org.fdistudio.engine.tracker;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.model.Definition;
import org.fdistudio.model.EdgeTable;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Source;
import org.fdistudio.model.Transition;
import org.fdistudio.model.Update;
import org.fdistudio.model.tracker.TrackedModel;
import org.fdistudio.model.tracker.TrackedModel.Move;
import org.fdistudio.model.tracker.TrackedModel.Offer;
import org.fdistudio.model.tracker.TrackedModel.Option;

/** Sorts a plant's transitions by event and instance, and spells out urgency and deadlocks. */
final class PlantMoves {
  private final Plant plant;
  private final Map<Integer, List<Offer>> offers = new TreeMap<>();
  private final Expr deadlocked;
  private final Expr urgent;

  PlantMoves(Plant plant, Budget budget) {
    this.plant = plant;
    plant.instances().forEach(instance -> add(instance, budget));
    offers.values().removeIf(all -> all.stream().anyMatch(offer -> offer.options().isEmpty()));
    deadlocked = named("deadlocked", Exprs.not(anyEnabled(offers.keySet().stream())));
    urgent = named("urgent", anyEnabled(offers.keySet().stream().filter(this::isUrgent)));
  }

  /** Returns an expression that is worked out once, however often it is used. */
  static Expr named(String name, Expr body) {
    return new Expr.Ref(new Definition(Definition.Kind.DEF, Name.of(name), body, Source.NONE));
  }

  private boolean isUrgent(int event) {
    return plant.events().get(event).urgent();
  }

  private void add(Instance instance, Budget budget) {
    Map<Integer, List<Option>> own = new TreeMap<>();
    instance.alphabet().forEach(event -> own.put(event, new ArrayList<>()));
    for (Transition transition : instance.transitions()) {
      own.get(transition.event())
          .add(
              option(
                  instance,
                  transition.from(),
                  transition.guard(),
                  transition.to(),
                  transition.updates()));
    }
    if (instance.table().isPresent()) {
      EdgeTable table = instance.table().get();
      for (int from = 0; from < table.states(); from++) {
        budget.spend(1 + 20L * (table.end(from) - table.first(from)));
        for (int edge = table.first(from); edge < table.end(from); edge++) {
          own.get(table.label(edge))
              .add(option(instance, from, Expr.TRUE, table.target(edge), List.of()));
        }
      }
    }
    own.forEach(
        (event, options) ->
            offers
                .computeIfAbsent(event, absent -> new ArrayList<>())
                .add(offer(instance.stateVariable(), options)));
  }

  private static Option option(
      Instance instance, int from, Expr guard, int to, List<Update> updates) {
    List<Update> all = new ArrayList<>(updates);
    if (to != Transition.NO_STATE && to != from) {
      all.add(Update.to(instance.stateVariable(), new Expr.Int(to), instance.source()));
    }
    return new Option(from, guard, all);
  }

  /** The state is a key only if every option has one. Otherwise it becomes part of the guards. */
  private static Offer offer(int state, List<Option> options) {
    if (options.stream().allMatch(option -> option.from() != Transition.NO_STATE)) {
      return new Offer(
          state, options.stream().sorted(Comparator.comparingInt(Option::from)).toList());
    }
    return new Offer(
        TrackedModel.NONE,
        options.stream()
            .map(option -> new Option(0, applies(state, option), option.updates()))
            .toList());
  }

  private static Expr applies(int state, Option option) {
    return state == TrackedModel.NONE || option.from() == Transition.NO_STATE
        ? option.guard()
        : Exprs.and(new Expr.InState(state, option.from()), option.guard());
  }

  private Expr anyEnabled(Stream<Integer> events) {
    return Exprs.any(
        events
            .map(event -> Exprs.all(offers.get(event).stream().map(PlantMoves::enabled).toList()))
            .toList());
  }

  /** An imported automaton may have many states, so those in a row are tested as a range. */
  private static Expr enabled(Offer offer) {
    List<Expr> ways = new ArrayList<>();
    var unguarded = new BitSet();
    for (Option option : offer.options()) {
      if (offer.key() != TrackedModel.NONE && option.guard().equals(Expr.TRUE)) {
        unguarded.set(option.from());
      } else {
        ways.add(applies(offer.key(), option));
      }
    }
    var state = new Expr.Var(offer.key());
    for (int first = unguarded.nextSetBit(0); first >= 0; ) {
      int end = unguarded.nextClearBit(first);
      ways.add(
          end == first + 1
              ? new Expr.InState(offer.key(), first)
              : Exprs.and(
                  new Expr.Binary(Expr.BinaryOp.GE, state, new Expr.Int(first)),
                  new Expr.Binary(Expr.BinaryOp.LT, state, new Expr.Int(end))));
      first = unguarded.nextSetBit(end);
    }
    return Exprs.any(ways);
  }

  /** Returns the condition that the plant has no step. */
  Expr deadlocked() {
    return deadlocked;
  }

  /** Returns a move for each event that may fire, and for the self-loop if there is a deadlock. */
  List<Move> moves(boolean canDeadlock) {
    List<Move> moves = new ArrayList<>();
    offers.forEach(
        (event, all) ->
            moves.add(new Move(event, isUrgent(event) ? Expr.TRUE : Exprs.not(urgent), all)));
    if (canDeadlock) {
      moves.add(new Move(Event.NONE, deadlocked, List.of()));
    }
    return moves;
  }
}

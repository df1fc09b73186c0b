package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.FALSE;
import static org.fdistudio.engine.bdd.Bdd.TRUE;
import static org.fdistudio.engine.bdd.Bdd.not;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Roots;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.system.Offers;
import org.fdistudio.model.system.Step;
import org.fdistudio.model.system.TransitionSystem;

/**
 * Encodes the steps of a system of guarded commands, each as relations over the bits that it
 * writes. After its budget has stopped it, it goes on from the last instance that it finished.
 */
final class EncodedSteps {
  /**
   * What an instance offers for an event, or one of its choices.
   *
   * @param parts a step takes one of each
   */
  private record Offer(List<Relation> parts, int enabled) {
    Relation whole(Bdd bdd) {
      return parts.stream().reduce(Relation.STAY, (a, b) -> a.with(bdd, b));
    }
  }

  private final EncodedPlant plant;
  private final TransitionSystem system;
  private final Bdd bdd;
  private final Roots roots;

  /** For each event, what has been encoded of its step's offers. */
  private final Map<Integer, List<Offer>> offers = new TreeMap<>();

  EncodedSteps(EncodedPlant plant, TransitionSystem system, Roots roots) {
    this.plant = plant;
    this.system = system;
    this.bdd = plant.bdd;
    this.roots = roots;
  }

  EncodedPlant.Dynamics dynamics() {
    Map<Integer, Integer> allowed = new TreeMap<>();
    int urgent = FALSE;
    int enabled = FALSE;
    for (Step step : system.steps()) {
      int own = encoded(step).stream().mapToInt(Offer::enabled).reduce(TRUE, bdd::and);
      allowed.put(step.event(), own);
      enabled = bdd.or(enabled, own);
      urgent = step.urgent() ? bdd.or(urgent, own) : urgent;
    }
    List<Move> moves = new ArrayList<>();
    for (Step step : system.steps()) {
      int unhindered = step.urgent() ? TRUE : not(urgent);
      allowed.put(step.event(), bdd.and(allowed.get(step.event()), unhindered));
      List<Relation> parts = encoded(step).stream().flatMap(o -> o.parts.stream()).toList();
      moves.add(new Move(step.event(), false, Staging.of(bdd, parts, unhindered).heldBy(roots)));
    }
    moves.add(new Move(Event.NONE, false, Relation.STAY.where(bdd, not(enabled)).heldBy(roots)));
    moves.sort(Comparator.comparing(move -> plant.plant.isFault(move.event())));
    return new EncodedPlant.Dynamics(moves, roots.hold(not(enabled)), roots.hold(fails(allowed)));
  }

  private int fails(Map<Integer, Integer> allowed) {
    int mark = bdd.mark();
    int fails = FALSE;
    for (TransitionSystem.Failure failure : system.errors()) {
      int where =
          failure.conditions().stream()
              .mapToInt(plant.encoder()::truth)
              .reduce(allowed.getOrDefault(failure.event(), TRUE), bdd::and);
      fails = bdd.keep(mark, bdd.or(fails, where));
    }
    return fails;
  }

  private List<Offer> encoded(Step step) {
    List<Offer> done = offers.computeIfAbsent(step.event(), event -> new ArrayList<>());
    while (done.size() < step.offers().size()) {
      int mark = bdd.mark();
      Offer offer = anyOf(step.offers().get(done.size()));
      offer.parts.forEach(part -> part.heldBy(roots));
      roots.hold(offer.enabled);
      done.add(offer);
      bdd.release(mark);
    }
    return done;
  }

  private Offer anyOf(Offers own) {
    int state = plant.plant.instances().get(own.instance()).stateVariable();
    List<Offer> choices = new ArrayList<>();
    own.commands().forEach(command -> choices.add(offer(command, state)));
    own.edges().ifPresent(edges -> choices.add(offer(edges)));
    if (choices.size() == 1) {
      return choices.get(0);
    }
    return new Offer(
        List.of(Relation.union(bdd, choices.stream().map(choice -> choice.whole(bdd)).toList())),
        choices.stream().mapToInt(Offer::enabled).reduce(FALSE, bdd::or));
  }

  private Offer offer(Offers.Command command, int state) {
    int guard = plant.encoder().truth(command.guard());
    List<Relation> parts = new ArrayList<>(List.of(new Relation(guard, TRUE)));
    for (Offers.Part part : command.parts()) {
      int mark = bdd.mark();
      Relation relation = relation(part).kept(bdd, mark);
      if (part.written().contains(state)) {
        // The guard reads the instance's state, so the two make one stage anyway.
        parts.set(0, parts.get(0).with(bdd, relation));
      } else {
        parts.add(relation);
      }
    }
    return new Offer(parts, guard);
  }

  /**
   * An update that leaves its type is an error, after which it does not matter what a step does.
   */
  private Relation relation(Offers.Part part) {
    int steps =
        part.formula().equals(Expr.TRUE)
            ? part.written().stream().mapToInt(v -> plant.typed(v, true)).reduce(TRUE, bdd::and)
            : plant.encoder().truth(part.formula());
    return new Relation(
        steps, bdd.cube(Field.levelsOf(part.written().stream().map(plant.layout::variable))));
  }

  private Offer offer(Offers.Edges edges) {
    Field state = plant.layout.variable(edges.variable());
    bdd.budget().spend(2L * edges.pairs().length);
    var relation = new Relation(state.along(bdd, edges.pairs()), state.cube(bdd));
    return new Offer(List.of(relation), relation.pre(bdd, TRUE));
  }
}

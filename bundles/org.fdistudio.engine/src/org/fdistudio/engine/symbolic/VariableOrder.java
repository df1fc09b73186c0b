package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.TRUE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Ints;
import org.fdistudio.engine.core.Thresholds;
import org.fdistudio.model.Plant;
import org.fdistudio.model.system.TransitionSystem;

/**
 * Orders the variables, on which the size of every diagram depends. An instance's variables stay
 * together, unless it has many, and those that most others depend on come first. The order of
 * declaration stays, unless one with shorter wires is clearly better in a trial.
 */
final class VariableOrder {
  /** The bits that the wires must save before an order is tried, and to be taken untried. */
  private static final double WORTH_TRYING = 1;

  private static final double PLAINLY_BETTER = 20;
  private static final double CLEARLY_SMALLER = 0.8;
  private static final int STATES_WEIGHT = 20;

  /** With fewer bits, any order will do. */
  private static final int FEW_BITS = 20;

  /** A definition takes no level, but must have a place between the variables. */
  private static final int BIT_SIZE = 4;

  private final Plant plant;
  private final TransitionSystem system;
  private final Budget budget;
  private final Wiring wiring;
  private final int[] sizes;
  private final BitSet hubs = new BitSet();
  private final List<Arrangement.Wire> wires = new ArrayList<>();

  VariableOrder(Plant plant, TransitionSystem system, Budget budget) {
    this.system = system;
    this.plant = plant;
    this.budget = budget;
    wiring = new Wiring(plant, system, budget);
    sizes =
        wiring.cells().stream()
            .mapToInt(
                cell ->
                    1
                        + BIT_SIZE
                            * cell.stream()
                                .mapToInt(v -> plant.variables().get(v).type().bits())
                                .sum())
            .toArray();
    List<Arrangement.Wire> all = wiring.wires();
    findHubs(all);
    for (Arrangement.Wire wire : all) {
      int[] rest = Arrays.stream(wire.cells()).filter(cell -> !hubs.get(cell)).toArray();
      boolean fromHub = wire.driver().isPresent() && hubs.get(wire.driver().getAsInt());
      if (rest.length > 1 && !fromHub) {
        wires.add(new Arrangement.Wire(rest, wire.driver(), wire.bits()));
      }
    }
  }

  /** A hub drives, or shares an event alone with, most blocks of variables. */
  private void findHubs(List<Arrangement.Wire> all) {
    Map<Integer, Set<Integer>> reached = new HashMap<>();
    for (Arrangement.Wire wire : all) {
      int[] from =
          wire.driver().isPresent() || wire.cells().length > 2
              ? wire.driver().stream().toArray()
              : wire.cells();
      Arrays.stream(from)
          .forEach(
              cell ->
                  Arrays.stream(wire.cells())
                      .forEach(reached.computeIfAbsent(cell, absent -> new HashSet<>())::add));
    }
    long blocks = wiring.cells().stream().filter(cell -> !cell.isEmpty()).count();
    reached.forEach(
        (cell, others) ->
            hubs.set(
                cell,
                others.size() > Math.max(4, blocks / 2) && !wiring.cells().get(cell).isEmpty()));
  }

  /** Gives each bit of the plant its level. */
  BitLayout layout() {
    var interleaving = new Interleaving(plant, system);
    var declared = new Arrangement(sizes, wires, declared(), budget);
    BitLayout plain = layout(declared, interleaving);
    if (budget.isWithin(plant.stateBits(), FEW_BITS)) {
      return plain;
    }
    Arrangement best =
        starts(declared)
            .map(
                start -> new Arrangement(sizes, wires, start, budget).improved(Thresholds.ORDERING))
            .min(Comparator.comparingDouble(Arrangement::bits))
            .orElseThrow();
    double saved = declared.bits() - best.bits();
    BitLayout other = layout(best, interleaving);
    boolean better =
        saved > PLAINLY_BETTER
            || (saved > WORTH_TRYING && trial(other) < CLEARLY_SMALLER * trial(plain));

    return better ? other : plain;
  }

  /** Constraints have no direction to follow, and are often declared far from their variables. */
  private Stream<int[]> starts(Arrangement declared) {
    Stream<int[]> rows = Stream.of(declared.row(), sourcesFirst());
    return system.idles()
        ? rows
        : rows.map(row -> new Arrangement(sizes, wires, row, budget).pulled().row());
  }

  private BitLayout layout(Arrangement arrangement, Interleaving interleaving) {
    Map<Integer, List<Integer>> groups = new LinkedHashMap<>();
    IntStream.concat(
            hubs.stream(), Arrays.stream(arrangement.row()).filter(cell -> !hubs.get(cell)))
        .boxed()
        .flatMap(cell -> wiring.cells().get(cell).stream())
        .forEach(
            v -> groups.computeIfAbsent(interleaving.leader(v), first -> new ArrayList<>()).add(v));
    return new BitLayout(plant, groups.values());
  }

  /**
   * Returns the nodes of the plant's steps, its sensors and its states with no fault, if they are
   * soon found.
   */
  private double trial(BitLayout layout) {
    var bdd = new Bdd(budget);
    Supplier<Integer> nodes =
        () -> {
          var encoded = new EncodedPlant(plant, system, layout, bdd);
          List<Move> moves = encoded.dynamics().moves();
          List<Move> normal = moves.stream().filter(move -> !plant.isFault(move.event())).toList();
          var graph = new MoveGraph(encoded, bdd.roots(), layout.levels(), normal, List.of());
          int unread = RewrittenReadings.unread(graph, List.of());
          int reached =
              new Reach(graph, encoded.initial(), false, TRUE, unread, bdd.roots())
                  .quotient()
                  .all();
          IntStream steps =
              moves.stream().flatMap(move -> move.steps().relations()).mapToInt(Relation::steps);
          IntStream sensors =
              plant.sensors().stream()
                  .flatMapToInt(sensor -> Arrays.stream(encoded.encoder().number(sensor.value())));
          // The sets of states are what a twin plant squares.
          int encoding = IntStream.concat(steps, sensors).map(bdd::size).sum();
          return encoding + STATES_WEIGHT * bdd.size(reached);
        };
    return budget
        .attempt(Thresholds.TRIAL, () -> bdd.scoped(nodes))
        .map(Integer::doubleValue)
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns the order of declaration, with each definition just after its last source. */
  private int[] declared() {
    int[] after = new int[sizes.length];
    for (int cell = 0; cell < after.length; cell++) {
      after[cell] =
          wiring.cells().get(cell).isEmpty()
              ? Arrays.stream(wiring.sources(cell)).map(source -> after[source]).max().orElseThrow()
              : cell;
    }
    return IntStream.range(0, after.length)
        .boxed()
        .sorted(Comparator.comparing(cell -> after[cell]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Follows the wires depth first, and puts each cell after those that it reads. */
  private int[] sourcesFirst() {
    List<List<Integer>> readers =
        Stream.<List<Integer>>generate(ArrayList::new).limit(sizes.length).toList();
    IntStream.range(0, sizes.length)
        .forEach(
            cell ->
                Arrays.stream(wiring.sources(cell))
                    .forEach(source -> readers.get(source).add(cell)));
    var row = new Ints();
    var met = new BitSet();
    Deque<Integer> pending = new ArrayDeque<>(IntStream.range(0, sizes.length).boxed().toList());
    while (!pending.isEmpty()) {
      int first = row.size();
      addAfterSources(pending.pop(), met, row);
      IntStream.range(first, row.size())
          .forEach(i -> readers.get(row.get(i)).forEach(pending::push));
    }
    return row.toArray();
  }

  private void addAfterSources(int cell, BitSet met, Ints row) {
    if (!met.get(cell)) {
      met.set(cell);
      Arrays.stream(wiring.sources(cell)).forEach(source -> addAfterSources(source, met, row));
      row.add(cell);
    }
  }
}

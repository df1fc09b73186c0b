package org.fdistudio.engine.symbolic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.model.Definition;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Intervals;
import org.fdistudio.model.Plant;
import org.fdistudio.model.system.Offers;
import org.fdistudio.model.system.Step;
import org.fdistudio.model.system.TransitionSystem;

/**
 * A transition system as a circuit. Its cells are blocks of variables, and the definitions and
 * conditions that combine several sources. Its wires are the values that one cell reads of another,
 * and shared events.
 */
final class Wiring {
  private static final int LARGE_INSTANCE = 8;

  /** A cell with more inputs mostly adds them up, so that one running total passes them all. */
  private static final int FEW_INPUTS = 4;

  /** A value that a cell gives, under the variable or definition that it is. */
  private record Signal(Object name, int cell, double bits) {}

  private final Budget budget;
  private final Intervals intervals;
  private final List<List<Integer>> cells = new ArrayList<>();
  private final List<Set<Signal>> inputs = new ArrayList<>();
  private final int[] cellOf;
  private final Map<Definition, Set<Signal>> definitions = new HashMap<>();
  private final Set<Set<Signal>> tied = new HashSet<>();
  private final Map<Integer, Set<Integer>> participants = new TreeMap<>();

  Wiring(Plant plant, TransitionSystem system, Budget budget) {
    this.budget = budget;
    intervals = Intervals.over(plant.variables());
    cellOf = new int[plant.variables().size()];
    Map<Integer, List<Integer>> owned =
        IntStream.range(0, cellOf.length)
            .boxed()
            .sorted(Comparator.comparing(v -> !plant.isStateVariable(v)))
            .collect(
                Collectors.groupingBy(
                    v -> plant.variables().get(v).instance(), TreeMap::new, Collectors.toList()));
    for (List<Integer> variables : owned.values()) {
      if (variables.size() > LARGE_INSTANCE || !system.idles()) {
        variables.forEach(v -> addCell(List.of(v)));
      } else {
        addCell(variables);
      }
    }
    if (system.idles()) {
      wireCommands(plant, system);
    } else {
      wireRelation(system);
    }
    plant.sensors().forEach(sensor -> combined(sensor.value(), reads(sensor.value()), 1));
    Stream.concat(system.initial().stream(), system.invariants().stream()).forEach(this::tie);
  }

  private int addCell(List<Integer> variables) {
    variables.forEach(v -> cellOf[v] = cells.size());
    cells.add(variables);
    inputs.add(new LinkedHashSet<>());
    return cells.size() - 1;
  }

  /** Returns the variables of each cell. Those that have some come first, as they were declared. */
  List<List<Integer>> cells() {
    return cells;
  }

  /** Returns the cells that one reads. */
  int[] sources(int cell) {
    return inputs.get(cell).stream()
        .mapToInt(Signal::cell)
        .filter(source -> source != cell)
        .distinct()
        .toArray();
  }

  private void wireCommands(Plant plant, TransitionSystem system) {
    Map<Integer, Map<Integer, Offers>> byInstance = new TreeMap<>();
    for (Step step : system.steps()) {
      step.offers()
          .forEach(
              own ->
                  byInstance
                      .computeIfAbsent(own.instance(), absent -> new TreeMap<>())
                      .put(step.event(), own));
    }
    byInstance.forEach(
        (instance, offers) ->
            offers.forEach(
                (event, own) -> wire(event, own, plant.instances().get(instance).stateVariable())));
  }

  private void wire(int event, Offers own, int stateVariable) {
    List<Integer> state = stateVariable >= 0 ? List.of(cellOf[stateVariable]) : List.of();
    Set<Integer> joined = participants.computeIfAbsent(event, absent -> new TreeSet<>());
    joined.addAll(state);
    for (Offers.Command command : own.commands()) {
      Set<Signal> guard = reads(command.guard());
      state.forEach(cell -> inputs.get(cell).addAll(guard));
      for (Offers.Part part : command.parts()) {
        for (int variable : part.written()) {
          inputs.get(cellOf[variable]).addAll(guard);
          inputs.get(cellOf[variable]).addAll(reads(part.formula()));
          joined.add(cellOf[variable]);
        }
      }
      if (state.isEmpty() && command.parts().isEmpty()) {
        guard.forEach(signal -> joined.add(signal.cell));
      }
    }
  }

  private void wireRelation(TransitionSystem system) {
    for (Offers own : system.steps().get(0).offers()) {
      for (Offers.Part part : own.commands().get(0).parts()) {
        if (part.written().isEmpty()) {
          tie(part.formula());
        }
        part.written().forEach(v -> inputs.get(cellOf[v]).addAll(reads(part.formula())));
      }
    }
  }

  /** Makes one cell of all the conditions that read the same values. */
  private void tie(Expr condition) {
    Set<Signal> read = reads(condition);
    if (tied.add(read)) {
      combined(condition, read, 1);
    }
  }

  private Set<Signal> reads(Expr expr) {
    budget.spend(10);
    Set<Signal> read = new LinkedHashSet<>();
    if (expr instanceof Expr.Ref ref) {
      Definition definition = ref.definition();
      if (!definitions.containsKey(definition)) {
        definitions.put(definition, combined(definition, reads(definition.body()), bits(expr)));
      }
      read.addAll(definitions.get(definition));
    } else if (expr instanceof Expr.Var variable) {
      read.add(new Signal(expr, cellOf[variable.index()], bits(expr)));
    } else if (expr instanceof Expr.Next next) {
      read.addAll(reads(new Expr.Var(next.variable())));
    } else if (expr instanceof Expr.InState in) {
      read.add(new Signal(expr, cellOf[in.variable()], 1));
    } else {
      Exprs.operands(expr).forEach(operand -> read.addAll(reads(operand)));
    }
    return read;
  }

  private double bits(Expr expr) {
    Intervals.Interval range = intervals.of(expr);
    return Math.min(
        Integer.SIZE, Math.log(range.max().subtract(range.min()).doubleValue() + 1) / Math.log(2));
  }

  /**
   * Returns the signal of a value of some sources, which is a cell of its own if they lie apart.
   */
  private Set<Signal> combined(Object name, Set<Signal> sources, double bits) {
    int[] drivers = sources.stream().mapToInt(Signal::cell).distinct().toArray();
    if (drivers.length > 1) {
      int cell = addCell(List.of());
      inputs.get(cell).addAll(sources);
      return Set.of(new Signal(name, cell, bits));
    }
    return sources.stream().mapToDouble(Signal::bits).sum() <= bits
        ? sources
        : Set.of(new Signal(name, drivers[0], bits));
  }

  List<Arrangement.Wire> wires() {
    List<Arrangement.Wire> wires = new ArrayList<>();
    Map<Signal, Set<Integer>> readers = new LinkedHashMap<>();
    for (int cell = 0; cell < cells.size(); cell++) {
      int reader = cell;
      if (sources(cell).length > FEW_INPUTS) {
        double bits = inputs.get(cell).stream().mapToDouble(Signal::bits).max().orElseThrow();
        wires.add(
            new Arrangement.Wire(
                IntStream.concat(IntStream.of(cell), Arrays.stream(sources(cell))).toArray(),
                OptionalInt.empty(),
                2 * bits));
      } else {
        inputs
            .get(cell)
            .forEach(
                signal ->
                    readers
                        .computeIfAbsent(signal, absent -> new TreeSet<>(Set.of(signal.cell)))
                        .add(reader));
      }
    }
    readers.forEach(
        (signal, joined) -> wires.add(wire(joined, OptionalInt.of(signal.cell), signal.bits)));
    participants.values().stream()
        .distinct()
        .forEach(joined -> wires.add(wire(joined, OptionalInt.empty(), 1)));
    wires.removeIf(wire -> wire.cells().length < 2);
    return wires;
  }

  private static Arrangement.Wire wire(Set<Integer> cells, OptionalInt driver, double bits) {
    return new Arrangement.Wire(cells.stream().mapToInt(Integer::intValue).toArray(), driver, bits);
  }
}

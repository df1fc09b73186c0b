package org.fdistudio.engine.symbolic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.model.Definition;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Transition;
import org.fdistudio.model.Update;

/**
 * Orders the variables, on which the size of every diagram depends.
 *
 * <p>An instance's variables stay together, unless it has many. Those that most others depend on
 * come first. The rest keep the order of declaration, unless another brings what belongs together
 * clearly closer. Wide integers that are added or compared have their bits interleaved.
 */
final class VariableOrder {
  private static final int LARGE_INSTANCE = 8;
  private static final int WIDE_BITS = 6;
  private static final double HUB_FACTOR = 3;
  private static final double CLEARLY_BETTER = 0.8;

  private final Plant plant;
  private final Budget budget;
  private final List<List<Integer>> blocks = new ArrayList<>();
  private final int[] blockOf;
  private final int[] partner;
  private final Map<Definition, BitSet> reads = new HashMap<>();
  private final Map<Definition, BitSet> flows = new HashMap<>();

  /** Sets of blocks that one guard, update, sensor or event ties together. */
  private final Set<BitSet> ties = new LinkedHashSet<>();

  VariableOrder(Plant plant, Budget budget) {
    this.plant = plant;
    this.budget = budget;
    blockOf = new int[plant.variables().size()];
    partner = IntStream.range(0, blockOf.length).toArray();
    Map<Integer, List<Integer>> owned = new LinkedHashMap<>();
    for (int v = 0; v < blockOf.length; v++) {
      owned.computeIfAbsent(plant.variables().get(v).instance(), i -> new ArrayList<>()).add(v);
    }
    for (List<Integer> variables : owned.values()) {
      variables.sort(Comparator.comparing(v -> !plant.isStateVariable(v)));
      if (variables.size() > LARGE_INSTANCE) {
        variables.forEach(v -> addBlock(List.of(v)));
      } else {
        addBlock(variables);
      }
    }
    findTies();
  }

  private void addBlock(List<Integer> variables) {
    variables.forEach(v -> blockOf[v] = blocks.size());
    blocks.add(variables);
  }

  /** Returns all variables from the top down, in groups whose bits are to be interleaved. */
  Collection<List<Integer>> groups() {
    double[] degree = degrees(ties);
    double median = Arrays.stream(degree).sorted().skip(degree.length / 2).findFirst().orElse(0);
    var hubs = new BitSet();
    IntStream.range(0, degree.length)
        .filter(b -> degree[b] > HUB_FACTOR * median && degree[b] > 2)
        .forEach(hubs::set);
    List<BitSet> local = new ArrayList<>();
    for (BitSet tie : ties) {
      var rest = (BitSet) tie.clone();
      rest.andNot(hubs);
      if (rest.cardinality() > 1) {
        local.add(rest);
      }
    }
    List<Integer> declared =
        IntStream.range(0, degree.length).filter(b -> !hubs.get(b)).boxed().toList();
    List<Integer> gathered = gather(declared, local);
    boolean better = spread(gathered, local) < CLEARLY_BETTER * spread(declared, local);
    Map<Integer, List<Integer>> groups = new LinkedHashMap<>();
    Stream.concat(hubs.stream().boxed(), (better ? gathered : declared).stream())
        .flatMap(block -> blocks.get(block).stream())
        .forEach(v -> groups.computeIfAbsent(leader(v), first -> new ArrayList<>()).add(v));
    return groups.values();
  }

  private static double weight(BitSet tie) {
    return 1.0 / (tie.cardinality() - 1);
  }

  private double[] degrees(Collection<BitSet> among) {
    double[] degree = new double[blocks.size()];
    for (BitSet tie : among) {
      double weight = weight(tie);
      tie.stream().forEach(block -> degree[block] += weight);
    }
    return degree;
  }

  /** Starts at a loose end, and always takes the block most tied to those that were just taken. */
  private List<Integer> gather(List<Integer> declared, List<BitSet> local) {
    double[] degree = degrees(local);
    double[] pull = new double[blocks.size()];
    List<Integer> left = new ArrayList<>(declared);
    List<Integer> order = new ArrayList<>();
    Comparator<Integer> first =
        Comparator.<Integer>comparingDouble(b -> -pull[b]).thenComparingDouble(b -> degree[b]);
    while (!left.isEmpty()) {
      budget.spend(2L * left.size() + local.size());
      Integer next = Collections.min(left, first);
      left.remove(next);
      order.add(next);
      Arrays.setAll(pull, b -> pull[b] * 0.9);
      for (BitSet tie : local) {
        if (tie.get(next)) {
          budget.spend(tie.cardinality());
          double weight = weight(tie);
          tie.stream().forEach(block -> pull[block] += weight);
        }
      }
    }
    return order;
  }

  /** Adds up the strangers that lie between the blocks of each tie. */
  private double spread(List<Integer> order, List<BitSet> local) {
    int[] place = new int[blocks.size()];
    IntStream.range(0, order.size()).forEach(i -> place[order.get(i)] = i);
    double spread = 0;
    for (BitSet tie : local) {
      var places = tie.stream().map(block -> place[block]).summaryStatistics();
      spread += (places.getMax() - places.getMin() + 1 - places.getCount()) * weight(tie);
    }
    return spread;
  }

  private void findTies() {
    Map<Integer, BitSet> writers = new TreeMap<>();
    for (Instance instance : plant.instances()) {
      var state = new BitSet();
      if (instance.hasStates()) {
        state.set(instance.stateVariable());
      }
      instance.alphabet().forEach(e -> writers.computeIfAbsent(e, k -> new BitSet()).or(state));
      for (Transition transition : instance.transitions()) {
        BitSet guard = reads(transition.guard());
        guard.or(state);
        tie(guard);
        for (Update update : transition.updates()) {
          writers.computeIfAbsent(transition.event(), k -> new BitSet()).set(update.variable());
          tie(update, guard);
        }
      }
    }
    writers.values().forEach(this::tie);
    for (Sensor sensor : plant.sensors()) {
      tie(reads(sensor.value()));
      interleave(flow(sensor.value()));
    }
    plant.initially().forEach(condition -> tie(reads(condition)));
  }

  private void tie(Update update, BitSet guard) {
    BitSet read = reads(update.min());
    read.or(reads(update.max()));
    read.or(guard);
    read.set(update.variable());
    tie(read);
    BitSet flow = flow(update.min());
    flow.or(flow(update.max()));
    flow.set(update.variable());
    interleave(flow);
  }

  private void tie(BitSet variables) {
    budget.spend(10L + variables.cardinality());
    var tie = new BitSet();
    variables.stream().forEach(v -> tie.set(blockOf[v]));
    if (tie.cardinality() > 1) {
      ties.add(tie);
    }
  }

  /** Returns the variables that an expression reads, and notes those that it compares. */
  private BitSet reads(Expr expr) {
    if (expr instanceof Expr.Ref ref) {
      return remembered(ref.definition(), reads, this::reads);
    }
    var found = new BitSet();
    var compared = new BitSet();
    if (expr instanceof Expr.Var variable) {
      found.set(variable.index());
    } else if (expr instanceof Expr.InState in) {
      found.set(in.variable());
    }
    for (Expr operand : Exprs.operands(expr)) {
      found.or(reads(operand));
      if (isComparison(expr)) {
        compared.or(flow(operand));
      }
    }
    interleave(compared);
    return found;
  }

  /** Returns the variables whose bits flow into an expression's value. */
  private BitSet flow(Expr expr) {
    if (expr instanceof Expr.Ref ref) {
      return remembered(ref.definition(), flows, this::flow);
    }
    var found = new BitSet();
    if (expr instanceof Expr.Var variable) {
      found.set(variable.index());
    } else if (!isComparison(expr)) {
      Exprs.operands(expr).forEach(operand -> found.or(flow(operand)));
    }
    return found;
  }

  private static BitSet remembered(
      Definition definition, Map<Definition, BitSet> known, Function<Expr, BitSet> compute) {
    BitSet found = known.get(definition);
    if (found == null) {
      found = compute.apply(definition.body());
      known.put(definition, found);
    }
    return (BitSet) found.clone();
  }

  private static boolean isComparison(Expr expr) {
    return expr instanceof Expr.Binary binary
        && switch (binary.op()) {
          case EQ, NE, LT, LE, GT, GE -> true;
          default -> false;
        };
  }

  private void interleave(BitSet variables) {
    int first = -1;
    for (int v = variables.nextSetBit(0); v >= 0; v = variables.nextSetBit(v + 1)) {
      if (plant.variables().get(v).type().bits() >= WIDE_BITS) {
        first = first < 0 ? v : first;
        partner[leader(v)] = leader(first);
      }
    }
  }

  private int leader(int variable) {
    int leader = variable;
    while (partner[leader] != leader) {
      leader = partner[leader];
    }
    return leader;
  }
}

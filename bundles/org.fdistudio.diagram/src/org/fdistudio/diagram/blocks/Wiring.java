package org.fdistudio.diagram.blocks;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fdistudio.diagram.figure.EventStyle;
import org.fdistudio.diagram.plant.InstanceFacts;
import org.fdistudio.model.Definition;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Variable;

/** The blocks of a plant, which signals each reads, and which events they share. */
final class Wiring {
  /** An instance with more instances than this is taken apart into blocks. */
  private static final int MOST_PARTS = 4;

  /**
   * Where signals enter a block.
   *
   * @param parameter absent for the signals that the block names itself
   * @param signals none if the argument is constant
   */
  record Input(Optional<Definition> parameter, Set<Sensor> signals) {}

  /** Events that two blocks and no others take, and that look alike. */
  record Tie(Block first, Block second, EventStyle style) {}

  private final Problem problem;
  private final Plant plant;
  private final Signals signals;
  private final Map<Integer, List<Integer>> children;

  /** The block of each instance that has one or is part of one, by the instance's path. */
  private final Map<Name, Block.OfInstance> homes = new HashMap<>();

  /** The paths of the instances whose own instances are blocks. */
  private final Set<Name> takenApart = new HashSet<>();

  private final Map<Block, List<Input>> inputs = new LinkedHashMap<>();
  private final Map<Integer, Set<Block>> takers = new TreeMap<>();

  Wiring(Problem problem, List<Sensor> sensors) {
    this.problem = problem;
    this.plant = problem.plant();
    this.signals = new Signals(plant);
    this.children = InstanceFacts.children(plant);
    Deque<Block> waiting = new ArrayDeque<>(instanceBlocks());
    sensors.forEach(sensor -> waiting.add(providerOf(sensor)));
    while (!waiting.isEmpty()) {
      Block block = waiting.remove();
      if (!inputs.containsKey(block)) {
        inputs.put(block, findInputs(block));
        read(block).forEach(signal -> waiting.add(providerOf(signal)));
      }
    }
  }

  /** Returns the instances in the order of their declaration, and then the signals. */
  List<Block> blocks() {
    return List.copyOf(inputs.keySet());
  }

  List<Input> inputs(Block block) {
    return inputs.get(block);
  }

  Stream<Sensor> read(Block block) {
    return inputs(block).stream().flatMap(input -> input.signals.stream());
  }

  /** Returns the block that a signal comes from. */
  Block providerOf(Sensor signal) {
    Name owner = signals.owner(signal.name());
    return takenApart.contains(owner) && signal.value() instanceof Expr.Ref
        ? new Block.OfSignal(signal.name(), signal)
        : homes.get(owner);
  }

  /** Returns the number of blocks that must all take an event. */
  int takers(int event) {
    return takers.get(event).size();
  }

  Map<Tie, List<Integer>> ties() {
    Map<Tie, List<Integer>> ties = new LinkedHashMap<>();
    takers.forEach(
        (event, blocks) -> {
          if (blocks.size() == 2) {
            List<Block> both = List.copyOf(blocks);
            var tie = new Tie(both.get(0), both.get(1), EventStyle.of(problem, event));
            ties.computeIfAbsent(tie, t -> new ArrayList<>()).add(event);
          }
        });
    return ties;
  }

  /** Returns the signals that are passed to an instance. */
  List<Sensor> passedTo(int instance) {
    return signals.definedBy(plant.instances().get(instance)).stream()
        .filter(definition -> definition.kind() == Definition.Kind.PARAMETER)
        .flatMap(parameter -> signals.passedAs(parameter).stream())
        .distinct()
        .toList();
  }

  private List<Block> instanceBlocks() {
    Set<Integer> withState =
        plant.variables().stream().map(Variable::instance).collect(Collectors.toSet());
    List<Block> blocks = new ArrayList<>();
    for (int i = 0; i < plant.instances().size(); i++) {
      Instance instance = plant.instances().get(i);
      if (homes.containsKey(instance.name())) {
        continue;
      }
      List<Integer> own = children.getOrDefault(i, List.of());
      boolean acts =
          withState.contains(i)
              || !instance.alphabet().isEmpty()
              || !signals.inBehaviour(i).isEmpty();
      boolean few = own.size() <= MOST_PARTS && own.stream().noneMatch(children::containsKey);
      boolean whole = own.isEmpty() || (i > 0 && acts && few);
      if (!whole) {
        takenApart.add(instance.name());
      }
      if (whole || acts) {
        var block = new Block.OfInstance(instance.name(), i, whole ? own : List.of());
        block.members().forEach(member -> enrol(plant.instances().get(member), block));
        blocks.add(block);
      }
    }
    return blocks;
  }

  private void enrol(Instance member, Block.OfInstance block) {
    homes.put(member.name(), block);
    member
        .alphabet()
        .forEach(e -> takers.computeIfAbsent(e, k -> new LinkedHashSet<>()).add(block));
  }

  private List<Input> findInputs(Block block) {
    // By name, since a parameter has a second definition where its next value is read.
    Map<Name, Definition> parameters = new HashMap<>();
    Set<Sensor> named = new LinkedHashSet<>();
    for (Expr expr : expressions(block)) {
      for (Expr name : Signals.namesIn(expr)) {
        Optional<Definition> parameter = Signals.parameter(name);
        Optional<Name> owner = parameter.map(p -> signals.owner(p.name()));
        if (owner.equals(Optional.of(block.name()))) {
          parameters.putIfAbsent(parameter.orElseThrow().name(), parameter.orElseThrow());
        } else if (owner.map(homes::get).filter(block::equals).isEmpty()) {
          named.addAll(signals.readBy(name));
        }
      }
    }
    named.removeIf(signal -> providerOf(signal).equals(block));
    List<Input> found = new ArrayList<>();
    parameters.values().stream()
        .sorted(Comparator.comparingInt(parameter -> parameter.source().offset()))
        .forEach(p -> found.add(new Input(Optional.of(p), signals.passedAs(p))));
    if (!named.isEmpty()) {
      found.add(new Input(Optional.empty(), named));
    }
    return found;
  }

  /** Returns all that is computed inside a block, with the arguments of its parts. */
  private List<Expr> expressions(Block block) {
    if (block instanceof Block.OfSignal single) {
      return Exprs.operands(single.signal().value());
    }
    List<Expr> found = new ArrayList<>();
    for (int index : ((Block.OfInstance) block).members()) {
      Instance member = plant.instances().get(index);
      found.addAll(signals.inBehaviour(index));
      if (!takenApart.contains(member.name())) {
        boolean isPart = !member.name().equals(block.name());
        signals.definedBy(member).stream()
            .filter(definition -> isPart || definition.kind() != Definition.Kind.PARAMETER)
            .forEach(definition -> found.add(definition.body()));
      }
    }
    return found;
  }
}

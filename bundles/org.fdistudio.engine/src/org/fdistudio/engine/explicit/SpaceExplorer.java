package org.fdistudio.engine.explicit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Circuit;
import org.fdistudio.engine.core.Gate;
import org.fdistudio.engine.explicit.ExprCompiler.Code;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Type;
import org.fdistudio.model.View;
import org.fdistudio.model.run.State;

/** Explores a plant together with a circuit. A node is a plant state and what the testers keep. */
final class SpaceExplorer {
  private static final int EDGE_WORK = 8;

  private final PlantGraph plant;
  private final Circuit circuit;
  private final Budget budget;
  private final Function<View, ObservationNumbers> numberings;
  private final ObservationNumbers observed;
  private final ExprCompiler evaluator;
  private final int firstGate;
  private final RunningGate[] testers;
  private final RunningGate[] fairTesters;
  private final Code[] initial;
  private final Code[] invariant;
  private final Code[] flags;
  private final int[] read;
  private final FaultCounter[] counters;
  private final int nodeField;
  private final StatePacking layout;
  private final KeyTable nodes;
  private final EdgeLabels labels;
  private final EdgeGraph.Builder graph = new EdgeGraph.Builder();
  private final Position position = new Position();
  private final int[] before;
  private final long[] key;

  SpaceExplorer(
      PlantGraph plant,
      Circuit circuit,
      Function<View, ObservationNumbers> numberings,
      Budget budget) {
    this.plant = plant;
    this.circuit = circuit;
    this.budget = budget;
    this.numberings = numberings;
    observed = numberings.apply(circuit.observer().view());
    evaluator = new ExprCompiler(circuit.types());
    firstGate = plant.types().size();
    testers = circuit.gates().stream().map(this::tester).toArray(RunningGate[]::new);
    fairTesters = Stream.of(testers).filter(RunningGate::needsFairness).toArray(RunningGate[]::new);
    initial = compile(circuit.initial().stream());
    invariant = compile(circuit.invariant().stream());
    flags = compile(Stream.concat(circuit.outputs().stream(), circuit.fair().stream()));
    counters =
        circuit.limits().stream()
            .map(limit -> new FaultCounter(limit, evaluator))
            .toArray(FaultCounter[]::new);
    read = evaluator.read().stream().filter(variable -> variable < firstGate).toArray();
    List<Type> fields = new ArrayList<>();
    Stream.of(testers).forEach(tester -> fields.add(new Type.Range(0, tester.mostKept())));
    Stream.of(counters).forEach(counter -> fields.add(new Type.Range(0, counter.most)));
    nodeField = fields.size();
    fields.add(new Type.Range(-1, Integer.MAX_VALUE - 1));
    layout = new StatePacking(fields);
    nodes = new KeyTable(layout.width());
    labels = new EdgeLabels(flags.length + fairTesters.length);
    before = new int[fields.size()];
    key = new long[layout.width()];
  }

  private Code[] compile(Stream<Expr> signals) {
    return signals.map(evaluator::compile).toArray(Code[]::new);
  }

  private RunningGate tester(Gate gate) {
    Code[] operands = compile(gate.operands().stream());
    if (gate instanceof Gate.Previous previous) {
      return previous.steps() <= RunningGate.Register.MOST_STEPS
          ? new RunningGate.Register(previous.steps(), operands[0])
          : new RunningGate.LongRegister(previous.steps(), operands[0], budget);
    } else if (gate instanceof Gate.Since) {
      return new RunningGate.Since(operands[0], operands[1]);
    } else if (gate instanceof Gate.OnceWithin once) {
      return new RunningGate.OnceWithin(once.bound(), operands[0]);
    } else if (gate instanceof Gate.Next) {
      return new RunningGate.Next(operands[0]);
    } else if (gate instanceof Gate.Until) {
      return new RunningGate.Until(operands[0], operands[1]);
    } else if (gate instanceof Gate.EventuallyWithin eventually) {
      return new RunningGate.EventuallyWithin(eventually.bound(), operands[0]);
    }
    return machine(gate, operands);
  }

  /** Builds a gate that is no temporal operator. */
  private RunningGate machine(Gate gate, Code[] operands) {
    if (gate instanceof Gate.Tracks tracks) {
      return new RunningGate.Tracks(tracks.automaton(), observed);
    } else if (gate instanceof Gate.Listens listens) {
      return new RunningGate.Listens(listens.automaton(), observed, operands[0]);
    } else if (gate instanceof Gate.Register register) {
      return new RunningGate.Memory(register.most());
    } else if (gate instanceof Gate.Assigns assigns) {
      return new RunningGate.Assignment(operands[0], value -> store(assigns.gate(), value));
    }
    return new RunningGate.Now(test(gate));
  }

  private void store(int register, int value) {
    evaluator.values()[firstGate + register] = value;
    layout.set(key, register, value);
  }

  private Predicate<Position> test(Gate gate) {
    if (gate instanceof Gate.Fired fired) {
      return at -> at.event == fired.event();
    } else if (gate instanceof Gate.Offers offers) {
      return at -> plant.offers(at.node, offers.event());
    } else if (gate instanceof Gate.Among among) {
      return at -> among.states().get(evaluator.values()[firstGate + among.gate()]);
    } else if (gate instanceof Gate.Observed observed) {
      ObservationNumbers other = numberings.apply(observed.observer().view());
      return at -> other.at(at, observed.observer().powerOn()) != ObservationNumbers.NOTHING;
    }
    return at -> plant.isDeadlock(at.node);
  }

  ExplicitSpace explore() {
    budget.status(() -> "exploring runs: " + nodes.size() + " states");
    layout.set(key, nodeField, -1);
    nodes.add(key);
    for (int start : plant.initial()) {
      enter(EdgeLabels.START, start);
    }
    graph.endNode(labels::observation);
    for (int node = 1; node < nodes.size(); node++) {
      layout.getAll(nodes, node, before);
      position.from = before[nodeField];
      for (int edge = plant.first(position.from); edge < plant.end(position.from); edge++) {
        enter(plant.event(edge), plant.target(edge));
      }
      graph.endNode(labels::observation);
    }
    int[] plantNodes = new int[nodes.size()];
    Arrays.setAll(plantNodes, node -> layout.get(nodes, node, nodeField));
    List<IntPredicate> fair =
        IntStream.range(circuit.outputs().size(), flags.length + fairTesters.length)
            .<IntPredicate>mapToObj(flag -> label -> labels.flag(label, flag))
            .toList();
    var reader = new RunReader(labels::event, stateReader(plant, plantNodes));
    return new ExplicitSpace(
        graph.build(), labels, reader, fair, circuit.outputs().size(), observed, budget);
  }

  /** Static, so that the table of nodes can be collected. */
  private static IntFunction<State> stateReader(PlantGraph plant, int[] plantNodes) {
    return node -> plant.state(plantNodes[node]);
  }

  private void enter(int event, int target) {
    for (int i = 0; i < counters.length; i++) {
      if (counters[i].ofEvent(event) > counters[i].most - before[testers.length + i]) {
        budget.spend(1);
        return;
      }
    }
    position.event = event;
    position.node = target;
    position.observation = observed.at(position, circuit.observer().powerOn());
    plant.load(target, read, evaluator);
    layout.set(key, nodeField, target);
    runTesters(0);
  }

  private void runTesters(int from) {
    for (int gate = from; gate < testers.length; gate++) {
      int guesses = testers[gate].guesses(before[gate]);
      for (int guess = 0; guess < guesses - 1; guess++) {
        budget.spend(1);
        if (apply(gate, guess)) {
          runTesters(gate + 1);
        }
      }
      if (!apply(gate, guesses - 1)) {
        return;
      }
    }
    if (countFaults()
        && (position.event != EdgeLabels.START || allHold(initial))
        && allHold(invariant)) {
      addEdge();
    }
  }

  /** Puts the counts after this position into the key, unless one is above its budget. */
  private boolean countFaults() {
    for (int i = 0; i < counters.length; i++) {
      int field = testers.length + i;
      int added = counters[i].ofEvent(position.event) + counters[i].ofConditions();
      if (added > counters[i].most - before[field]) {
        budget.spend(1L + testers.length);
        return false;
      }
      layout.set(key, field, before[field] + added);
    }
    return true;
  }

  private boolean apply(int gate, int guess) {
    RunningGate tester = testers[gate];
    if (!tester.step(position, before[gate], guess)) {
      return false;
    }
    evaluator.values()[firstGate + gate] = tester.value;
    evaluator.changed();
    layout.set(key, gate, tester.kept);
    return true;
  }

  private static boolean allHold(Code[] signals) {
    for (Code signal : signals) {
      if (!signal.holds()) {
        return false;
      }
    }
    return true;
  }

  private void addEdge() {
    budget.spend(EDGE_WORK + testers.length + evaluator.size() / 4);
    for (int flag = 0; flag < flags.length; flag++) {
      labels.setFlag(flag, flags[flag].holds());
    }
    for (int i = 0; i < fairTesters.length; i++) {
      labels.setFlag(flags.length + i, fairTesters[i].settled);
    }
    graph.addEdge(labels.add(position.event, position.observation), nodes.add(key));
  }
}

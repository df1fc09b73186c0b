package org.fdistudio.engine.explicit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fdistudio.engine.core.Ints;
import org.fdistudio.engine.explicit.ExprCompiler.Code;
import org.fdistudio.model.EdgeTable;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Transition;
import org.fdistudio.model.Type;
import org.fdistudio.model.Update;
import org.fdistudio.model.Variable;

/** The plant's transitions, compiled: from one packed state to each of its successors. */
final class Stepper {
  /** Takes a step. The key is lent for the call alone. */
  @FunctionalInterface
  interface Steps {
    void add(int event, long[] target);
  }

  /** The plant's range error, or that of a constraint, of which the interpreter has the words. */
  static final class OutOfRange extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private static final class Write {
    final int variable;
    final Type type;
    final Code minCode;
    final Code maxCode;
    int min;
    int max;

    Write(int variable, Type type, Code minCode, Code maxCode) {
      this.variable = variable;
      this.type = type;
      this.minCode = minCode;
      this.maxCode = maxCode;
    }

    void evaluate() {
      long low = minCode.value();
      long high = maxCode == null ? low : maxCode.value();
      if (low > high || low < type.min() || high > type.max()) {
        throw new OutOfRange();
      }
      min = (int) low;
      max = (int) high;
    }
  }

  private static final class Command {
    final int event;
    final int to;
    final Code guard;
    final Write[] writes;

    Command(int event, int to, Code guard, Write[] writes) {
      this.event = event;
      this.to = to;
      this.guard = guard;
      this.writes = writes;
    }
  }

  private static final Write[] NO_WRITES = {};
  private static final Command[] NO_COMMANDS = {};

  private final Plant plant;
  private final StatePacking layout;
  private final ExprCompiler evaluator;
  private final int[] values;
  private final long[] key;
  private final int[] stateVariables;
  private final EdgeTable[] tables;
  private final int[] largeTables;
  private final Command[][] anywhere;
  private final Command[][][] byState;
  private final int[] participants;
  private final boolean[] urgent;

  // The enabled transitions of the state at hand, as one linked list for each event.
  private final Ints offerInstances = new Ints();
  private final Ints offerTargets = new Ints();
  private final Ints offerNexts = new Ints();
  private final List<Write[]> offerWrites = new ArrayList<>();
  private final Ints offered = new Ints();
  private final int[] firstOffers;
  private final int[] lastOffers;
  private final int[] offering;

  /** Keeps the compiler from dropping the reads of {@link #fetch}. */
  private final int[] fetched = new int[1];

  Stepper(Plant plant, StatePacking layout) {
    this.plant = plant;
    this.layout = layout;
    evaluator = new ExprCompiler(plant.variables().stream().map(Variable::type).toList());
    values = evaluator.values();
    key = new long[layout.width()];
    int instances = plant.instances().size();
    stateVariables = new int[instances];
    tables = new EdgeTable[instances];
    anywhere = new Command[instances][];
    byState = new Command[instances][][];
    int events = plant.events().size();
    participants = new int[events];
    urgent = new boolean[events];
    firstOffers = new int[events];
    lastOffers = new int[events];
    offering = new int[events];
    for (int event = 0; event < events; event++) {
      urgent[event] = plant.events().get(event).urgent();
    }
    for (int i = 0; i < instances; i++) {
      compile(i, plant.instances().get(i));
    }
    largeTables =
        IntStream.range(0, instances)
            .filter(i -> tables[i] != null && tables[i].size() > EdgeGraph.CACHED)
            .toArray();
  }

  private void compile(int index, Instance instance) {
    stateVariables[index] = instance.stateVariable();
    tables[index] = instance.table().orElse(null);
    instance.alphabet().forEach(event -> participants[event]++);
    TreeMap<Integer, List<Command>> commands = new TreeMap<>();
    for (Transition transition : instance.transitions()) {
      commands
          .computeIfAbsent(transition.from(), from -> new ArrayList<>())
          .add(compile(transition));
    }
    anywhere[index] = NO_COMMANDS;
    byState[index] = new Command[commands.isEmpty() ? 0 : commands.lastKey() + 1][];
    Arrays.fill(byState[index], NO_COMMANDS);
    commands.forEach(
        (from, list) -> {
          if (from == Transition.NO_STATE) {
            anywhere[index] = list.toArray(NO_COMMANDS);
          } else {
            byState[index][from] = list.toArray(NO_COMMANDS);
          }
        });
  }

  private Command compile(Transition transition) {
    List<Write> writes = new ArrayList<>();
    for (Update update : transition.updates()) {
      writes.add(
          new Write(
              update.variable(),
              plant.variables().get(update.variable()).type(),
              evaluator.compile(update.min()),
              update.isSingle() ? null : evaluator.compile(update.max())));
    }
    Code guard = evaluator.compile(transition.guard());
    return new Command(transition.event(), transition.to(), guard, writes.toArray(NO_WRITES));
  }

  /** Brings the tables' edges for some states into the cache, by reads that overlap. */
  void fetch(KeyTable states, int from, int to) {
    for (int instance : largeTables) {
      EdgeTable table = tables[instance];
      int sum = 0;
      for (int state = from; state < to; state++) {
        sum += table.first(layout.get(states, state, stateVariables[instance]));
      }
      for (int state = from; state < to; state++) {
        int first = table.first(layout.get(states, state, stateVariables[instance]));
        int edge = Math.min(first, table.size() - 1);
        sum += table.label(edge) + table.target(edge);
      }
      fetched[0] = sum;
    }
  }

  /** Reports the steps from a state, by ascending event, and returns the work that it took. */
  int expand(KeyTable states, int state, Steps steps) {
    states.read(state, key);
    layout.getAll(states, state, values);
    evaluator.changed();
    int work = values.length + collectOffers();
    offered.sort();
    boolean urgentOnly = false;
    for (int i = 0; i < offered.size(); i++) {
      urgentOnly |= isEnabled(offered.get(i)) && urgent[offered.get(i)];
    }
    for (int i = 0; i < offered.size(); i++) {
      int event = offered.get(i);
      if (isEnabled(event) && urgent[event] == urgentOnly) {
        for (int offer = firstOffers[event]; offer >= 0; offer = offerNexts.get(offer)) {
          for (Write write : offerWrites.get(offer)) {
            write.evaluate();
            work += 2;
          }
        }
        combine(event, firstOffers[event], steps);
      }
    }
    return work;
  }

  private boolean isEnabled(int event) {
    return offering[event] == participants[event];
  }

  private int collectOffers() {
    while (!offered.isEmpty()) {
      offering[offered.pop()] = 0;
    }
    offerInstances.truncate(0);
    offerTargets.truncate(0);
    offerNexts.truncate(0);
    offerWrites.clear();
    int guards = 0;
    for (int instance = 0; instance < anywhere.length; instance++) {
      guards += offer(instance, anywhere[instance]);
      if (stateVariables[instance] >= 0) {
        int state = values[stateVariables[instance]];
        if (state < byState[instance].length) {
          guards += offer(instance, byState[instance][state]);
        }
        EdgeTable table = tables[instance];
        if (table != null) {
          for (int edge = table.first(state); edge < table.end(state); edge++) {
            offer(instance, table.label(edge), table.target(edge), NO_WRITES);
          }
        }
      }
    }
    return guards + offerNexts.size();
  }

  private int offer(int instance, Command[] commands) {
    for (Command command : commands) {
      if (command.guard.holds()) {
        offer(instance, command.event, command.to, command.writes);
      }
    }
    return commands.length;
  }

  private void offer(int instance, int event, int to, Write[] writes) {
    int offer = offerNexts.size();
    if (offering[event] == 0) {
      offered.add(event);
      firstOffers[event] = offer;
      offering[event] = 1;
    } else {
      offerNexts.set(lastOffers[event], offer);
      offering[event] += offerInstances.get(lastOffers[event]) == instance ? 0 : 1;
    }
    lastOffers[event] = offer;
    offerInstances.add(instance);
    offerTargets.add(to);
    offerNexts.add(-1);
    offerWrites.add(writes);
  }

  /** Tries each offer of one instance, from its first, with all that the later ones can do. */
  private void combine(int event, int first, Steps steps) {
    if (first < 0) {
      steps.add(event, key);
      return;
    }
    int instance = offerInstances.get(first);
    int later = first;
    while (later >= 0 && offerInstances.get(later) == instance) {
      later = offerNexts.get(later);
    }
    int variable = stateVariables[instance];
    for (int offer = first; offer != later; offer = offerNexts.get(offer)) {
      int to = offerTargets.get(offer);
      if (to != Transition.NO_STATE) {
        layout.set(key, variable, to);
      }
      write(event, offerWrites.get(offer), later, steps);
      if (to != Transition.NO_STATE) {
        layout.set(key, variable, values[variable]);
      }
    }
  }

  private void write(int event, Write[] writes, int later, Steps steps) {
    for (Write write : writes) {
      layout.set(key, write.variable, write.min);
    }
    choose(event, writes, 0, later, steps);
    for (Write write : writes) {
      layout.set(key, write.variable, values[write.variable]);
    }
  }

  private void choose(int event, Write[] writes, int from, int later, Steps steps) {
    int next = from;
    while (next < writes.length && writes[next].min == writes[next].max) {
      next++;
    }
    if (next == writes.length) {
      combine(event, later, steps);
      return;
    }
    for (long value = writes[next].min; value <= writes[next].max; value++) {
      layout.set(key, writes[next].variable, (int) value);
      choose(event, writes, next + 1, later, steps);
    }
  }
}

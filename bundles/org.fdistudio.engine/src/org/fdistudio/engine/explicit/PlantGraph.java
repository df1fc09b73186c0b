package org.fdistudio.engine.explicit;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Ints;
import org.fdistudio.engine.explicit.ExprCompiler.Code;
import org.fdistudio.model.Constraints;
import org.fdistudio.model.Event;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Type;
import org.fdistudio.model.Variable;
import org.fdistudio.model.run.Interpreter;
import org.fdistudio.model.run.State;

/** The plant's states and steps, explored as they are asked for and then kept. */
final class PlantGraph {
  private static final int EDGE_WORK = 8;
  private static final int BATCH = 64;

  private final Plant plant;
  private final Budget budget;
  private final List<Type> types;
  private final StatePacking layout;
  private final KeyTable states;
  private final Stepper stepper;
  private final Optional<ConstraintStepper> relational;

  /** In a relational plant, a state whose edges are known, for each value of all but the inputs. */
  private final Ints expanded = new Ints();

  private final Ints firsts = new Ints();
  private final Ints ends = new Ints();
  private final Ints events = new Ints();
  private final Ints targets = new Ints();
  private final Stepper.Steps recorder = this::addEdge;
  private int[] initial;

  PlantGraph(Plant plant, Budget budget) {
    this.plant = plant;
    this.budget = budget;
    types = plant.variables().stream().map(Variable::type).toList();
    layout = new StatePacking(types);
    states = new KeyTable(layout.width());
    stepper = new Stepper(plant, layout);
    relational = plant.constraints().map(all -> new ConstraintStepper(plant, layout, budget));
  }

  Plant plant() {
    return plant;
  }

  List<Type> types() {
    return types;
  }

  int size() {
    return states.size();
  }

  int value(int node, int variable) {
    return layout.get(states, node, variable);
  }

  /** Gives an evaluator the values of some variables in a state. */
  void load(int node, int[] variables, ExprCompiler evaluator) {
    int[] values = evaluator.values();
    for (int variable : variables) {
      values[variable] = value(node, variable);
    }
    evaluator.changed();
  }

  State state(int node) {
    int[] values = new int[layout.fields()];
    layout.getAll(states, node, values);
    return new State(values);
  }

  int[] initial() {
    if (initial == null) {
      initial = initial(Integer.MAX_VALUE);
    }
    return initial;
  }

  /** Returns initial states, up to a number. */
  int[] initial(int most) {
    if (relational.isPresent()) {
      var found = new Ints();
      relational.get().initial(most, key -> found.add(states.add(key)));
      return found.toArray();
    }
    var evaluator = new ExprCompiler(types);
    Code narrowing = evaluator.compile(Exprs.all(plant.initially()));
    int[] values = evaluator.values();
    long[] counts =
        IntStream.range(0, values.length).mapToLong(v -> initialChoices(plant, v)).toArray();
    int[] choices = new int[values.length];
    long[] key = new long[layout.width()];
    var found = new Ints();
    for (int from = 0; from >= 0 && found.size() < most; from = advance(choices, counts)) {
      budget.spend(EDGE_WORK + values.length + evaluator.size());
      for (int variable = from; variable < values.length; variable++) {
        values[variable] = initialValue(variable, choices[variable]);
        layout.set(key, variable, values[variable]);
      }
      evaluator.changed();
      if (isInitial(narrowing, values)) {
        found.add(states.add(key));
      }
    }
    return found.toArray();
  }

  private boolean isInitial(Code narrowing, int[] values) {
    try {
      return narrowing.holds();
    } catch (InputException e) {
      // A later condition may still rule the state out.
      budget.spend(1_000L + plant.events().size());
      return new Interpreter(plant).isInitial(new State(values));
    }
  }

  /** Returns the number of values that a variable may start with. */
  static long initialChoices(Plant plant, int variable) {
    Variable declared = plant.variables().get(variable);
    return plant.isStateVariable(variable)
        ? plant.instances().get(declared.instance()).initialStates().size()
        : (long) declared.initialMax() - declared.initialMin() + 1;
  }

  private int initialValue(int variable, int choice) {
    Variable declared = plant.variables().get(variable);
    return plant.isStateVariable(variable)
        ? plant.instances().get(declared.instance()).initialStates().get(choice)
        : declared.initialMin() + choice;
  }

  /** Goes to the next choices, and returns the first that has changed, or -1 after the last. */
  private static int advance(int[] choices, long[] counts) {
    int variable = choices.length - 1;
    while (variable >= 0 && ++choices[variable] >= counts[variable]) {
      choices[variable--] = 0;
    }
    return variable;
  }

  /** Tells whether some instance with states has none to start in. */
  boolean cannotStart() {
    return plant.instances().stream().anyMatch(i -> i.hasStates() && i.initialStates().isEmpty());
  }

  /** Returns a state's first edge, after finding its edges if that has not been done. */
  int first(int node) {
    boolean known = node < firsts.size() && firsts.get(node) >= 0;
    if (!known && relational.isPresent()) {
      solve(relational.get(), node);
    } else if (!known) {
      if (node % BATCH == 0) {
        // States are mostly expanded in order.
        stepper.fetch(states, node, Math.min(size(), node + BATCH));
      }
      int first = events.size();
      int work = stepper.expand(states, node, recorder);
      if (events.size() == first) {
        events.add(Event.NONE);
        targets.add(node);
      }
      setEdges(node, first, events.size());
      budget.spend(work);
    }
    return firsts.get(node);
  }

  /** States that differ only in their inputs share their edges. A dead end has none. */
  private void solve(ConstraintStepper constraints, int node) {
    int core = constraints.core(states, node);
    expanded.pad(core + 1, -1);
    if (expanded.get(core) >= 0) {
      setEdges(node, firsts.get(expanded.get(core)), ends.get(expanded.get(core)));
    } else {
      int first = events.size();
      constraints.expand(states, node, target -> addEdge(Constraints.STEP, target));
      setEdges(node, first, events.size());
      expanded.set(core, node);
    }
  }

  private void setEdges(int node, int first, int end) {
    firsts.pad(node + 1, -1);
    ends.pad(node + 1, -1);
    firsts.set(node, first);
    ends.set(node, end);
  }

  /** Numbers a state, such that those that differ only in their inputs have one number. */
  int withoutInputs(int node) {
    return relational.isPresent() ? relational.get().core(states, node) : node;
  }

  /** Returns the edge after a state's last. Call {@link #first} before. */
  int end(int node) {
    return ends.get(node);
  }

  int event(int edge) {
    return events.get(edge);
  }

  int target(int edge) {
    return targets.get(edge);
  }

  boolean offers(int node, int event) {
    for (int edge = first(node); edge < end(node); edge++) {
      if (event(edge) == event) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether a state is a deadlock or a dead end. */
  boolean isDeadlock(int node) {
    return first(node) == end(node) || event(first(node)) == Event.NONE;
  }

  private void addEdge(int event, long[] target) {
    budget.spend(EDGE_WORK);
    targets.add(states.add(target));
    events.add(event);
  }
}

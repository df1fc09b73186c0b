package org.fdistudio.model.system;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.model.EdgeTable;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Intervals;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Transition;
import org.fdistudio.model.Type;
import org.fdistudio.model.Update;
import org.fdistudio.model.Variable;
import org.fdistudio.model.system.Offers.Command;
import org.fdistudio.model.system.Offers.Part;
import org.fdistudio.model.system.TransitionSystem.Failure;

/** Lowers the asynchronous product of instances with guarded commands. */
final class ProductLowering {
  private final Plant plant;
  private final Intervals intervals;
  private final Failures failures;
  private final List<Failure> errors = new ArrayList<>();

  ProductLowering(Plant plant) {
    this.plant = plant;
    intervals = Intervals.over(plant.variables());
    failures = new Failures(intervals);
  }

  TransitionSystem system() {
    Map<Integer, List<Offers>> offers = new TreeMap<>();
    for (int i = 0; i < plant.instances().size(); i++) {
      offersOf(i)
          .forEach((event, own) -> offers.computeIfAbsent(event, e -> new ArrayList<>()).add(own));
    }
    List<Step> steps = new ArrayList<>();
    offers.forEach(
        (event, all) -> steps.add(new Step(event, plant.events().get(event).urgent(), all)));
    List<Expr> initial = initialValues(plant);
    plant.initially().forEach(condition -> initial.add(failures.unlessFalse(condition)));
    return new TransitionSystem(
        plant.variables(),
        List.of(),
        initial,
        List.of(),
        steps,
        true,
        Formulas.any(plant.initially().stream().map(failures::of).toList()),
        errors,
        List.of(),
        Stream.concat(plant.sensors().stream(), plant.probes().stream()).toList());
  }

  /** Returns what the declarations say of the first values, in the order of the variables. */
  static List<Expr> initialValues(Plant plant) {
    List<Expr> initial = new ArrayList<>();
    for (int v = 0; v < plant.variables().size(); v++) {
      Variable variable = plant.variables().get(v);
      Expr value = new Expr.Var(v);
      initial.add(
          plant.isStateVariable(v)
              ? Formulas.among(
                  value,
                  variable.type(),
                  plant.instances().get(variable.instance()).initialStates().stream()
                      .filter(s -> variable.initialMin() <= s && s <= variable.initialMax())
                      .sorted()
                      .distinct()
                      .toList())
              : Formulas.within(
                  value, variable.type(), variable.initialMin(), variable.initialMax()));
    }
    initial.removeIf(Expr.TRUE::equals);
    return initial;
  }

  private Map<Integer, Offers> offersOf(int index) {
    Instance instance = plant.instances().get(index);
    Map<Integer, List<Command>> commands = new TreeMap<>();
    instance.alphabet().forEach(event -> commands.put(event, new ArrayList<>()));
    instance.transitions().forEach(t -> commands.get(t.event()).add(command(instance, t)));
    Map<Integer, IntStream.Builder> edges = new TreeMap<>();
    instance.table().ifPresent(table -> sortByEvent(table, edges));
    int state = instance.stateVariable();
    Map<Integer, Offers> offers = new TreeMap<>();
    commands.forEach(
        (event, list) ->
            offers.put(
                event,
                new Offers(
                    index,
                    list,
                    Optional.ofNullable(edges.get(event))
                        .map(e -> new Offers.Edges(state, typeOf(state), e.build().toArray())))));
    return offers;
  }

  private static void sortByEvent(EdgeTable table, Map<Integer, IntStream.Builder> edges) {
    for (int from = 0; from < table.states(); from++) {
      for (int e = table.first(from); e < table.end(from); e++) {
        edges
            .computeIfAbsent(table.label(e), event -> IntStream.builder())
            .add(from)
            .add(table.target(e));
      }
    }
  }

  private Command command(Instance instance, Transition transition) {
    int state = instance.stateVariable();
    Expr here =
        transition.from() == Transition.NO_STATE
            ? Expr.TRUE
            : new Expr.InState(state, transition.from());
    Expr guard = Formulas.all(List.of(here, transition.guard()));
    fail(Event.NONE, here, failures.of(transition.guard()));
    List<Part> parts = new ArrayList<>();
    if (transition.to() != Transition.NO_STATE) {
      Expr target = Exprs.constant(typeOf(state), transition.to());
      parts.add(
          new Part(
              List.of(state), Formulas.equal(new Expr.Next(state), target), transition.source()));
    }
    for (Update update : transition.updates()) {
      parts.add(new Part(List.of(update.variable()), effect(update), update.source()));
    }
    fail(
        transition.event(),
        guard,
        Formulas.any(transition.updates().stream().map(this::fails).toList()));
    return new Command(guard, parts, transition.source());
  }

  private Expr effect(Update update) {
    Expr next = new Expr.Next(update.variable());
    if (update.isSingle()) {
      return Formulas.equal(next, update.min());
    }
    // Only an integer can be given a part of its range.
    return typeOf(update.variable()) instanceof Type.Range
        ? Formulas.between(update.min(), next, update.max())
        : Expr.TRUE;
  }

  private Expr fails(Update update) {
    Type type = typeOf(update.variable());
    Intervals.Interval min = intervals.of(update.min());
    Intervals.Interval max = intervals.of(update.max());
    List<Expr> ways = new ArrayList<>(List.of(failures.of(update.min())));
    if (!update.isSingle()) {
      ways.add(failures.of(update.max()));
      if (max.min().compareTo(min.max()) < 0 && type instanceof Type.Range) {
        ways.add(Formulas.less(update.max(), update.min()));
      }
    }
    if (min.min().compareTo(BigInteger.valueOf(type.min())) < 0) {
      ways.add(Formulas.less(update.min(), new Expr.Int(type.min())));
    }
    if (max.max().compareTo(BigInteger.valueOf(type.max())) > 0) {
      ways.add(Formulas.less(new Expr.Int(type.max()), update.max()));
    }
    return Formulas.any(ways);
  }

  private void fail(int event, Expr where, Expr fails) {
    if (!fails.equals(Expr.FALSE)) {
      errors.add(new Failure(event, List.of(Formulas.all(List.of(where, fails)))));
    }
  }

  private Type typeOf(int variable) {
    return plant.variables().get(variable).type();
  }
}

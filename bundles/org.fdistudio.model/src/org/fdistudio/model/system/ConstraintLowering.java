package org.fdistudio.model.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.fdistudio.model.Constraint;
import org.fdistudio.model.Constraint.Kind;
import org.fdistudio.model.Constraints;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Intervals;
import org.fdistudio.model.Plant;
import org.fdistudio.model.system.Offers.Command;
import org.fdistudio.model.system.Offers.Part;
import org.fdistudio.model.system.TransitionSystem.Failure;

/** Lowers a relational plant: one step, to which each instance offers one command. */
final class ConstraintLowering {
  private final Plant plant;
  private final Constraints constraints;
  private final Failures failures;

  ConstraintLowering(Plant plant) {
    this.plant = plant;
    constraints = plant.constraints().orElseThrow();
    failures = new Failures(Intervals.over(plant.variables()));
  }

  TransitionSystem system() {
    List<Expr> first = Stream.concat(plant.initially().stream(), conditions(Kind.INITIAL)).toList();
    List<Expr> initial = ProductLowering.initialValues(plant);
    first.forEach(condition -> initial.addAll(conjuncts(condition)));
    List<Expr> invariants = domains(Expr.Var::new);
    conditions(Kind.INVARIANT).forEach(condition -> invariants.addAll(conjuncts(condition)));
    return new TransitionSystem(
        plant.variables(),
        constraints.inputs(),
        initial,
        invariants,
        List.of(step()),
        false,
        anyFails(first.stream()),
        errors(),
        conditions(Kind.FAIRNESS).toList(),
        Stream.concat(plant.sensors().stream(), plant.probes().stream()).toList());
  }

  private Stream<Expr> conditions(Kind kind) {
    return constraints.of(kind).stream().map(Constraint::condition);
  }

  private List<Expr> conjuncts(Expr condition) {
    return Formulas.conjuncts(failures.unlessFalse(condition));
  }

  private Expr anyFails(Stream<Expr> conditions) {
    return Formulas.any(conditions.map(failures::of).toList());
  }

  private List<Expr> domains(IntFunction<Expr> value) {
    List<Expr> domains = new ArrayList<>();
    new TreeMap<>(constraints.domains())
        .forEach(
            (v, values) ->
                domains.add(
                    Formulas.among(value.apply(v), plant.variables().get(v).type(), values)));
    return domains;
  }

  private Step step() {
    Map<Integer, List<Part>> parts = new TreeMap<>(Map.of(0, new ArrayList<>()));
    boolean[] assigned = new boolean[plant.variables().size()];
    for (Constraint constraint : constraints.of(Kind.STEP)) {
      List<Part> own = parts.computeIfAbsent(constraint.instance(), i -> new ArrayList<>());
      if (constraint.isAssignment()) {
        assigned[constraint.assigned()] = true;
        own.add(
            new Part(
                List.of(constraint.assigned()),
                failures.unlessFalse(constraint.condition()),
                constraint.source()));
      } else {
        conjuncts(constraint.condition())
            .forEach(conjunct -> own.add(new Part(List.of(), conjunct, constraint.source())));
      }
    }
    for (int v = 0; v < assigned.length; v++) {
      if (!assigned[v]) {
        parts
            .computeIfAbsent(plant.variables().get(v).instance(), i -> new ArrayList<>())
            .add(new Part(List.of(v), Expr.TRUE, plant.variables().get(v).source()));
      }
    }
    List<Offers> offers = new ArrayList<>();
    parts.forEach(
        (instance, own) -> {
          var command = new Command(Expr.TRUE, own, plant.instances().get(instance).source());
          offers.add(new Offers(instance, List.of(command), Optional.empty()));
        });
    return new Step(Constraints.STEP, false, offers);
  }

  private List<Failure> errors() {
    List<Failure> errors = new ArrayList<>();
    conditions(Kind.INVARIANT).forEach(c -> add(errors, failures.of(c), List.of()));
    List<Expr> domains = domains(Expr.Next::new);
    List<Expr> general = new ArrayList<>();
    for (Constraint constraint : constraints.of(Kind.STEP)) {
      if (constraint.isAssignment()) {
        add(errors, failures.of(constraint.condition()), domains);
      } else {
        general.add(constraint.condition());
      }
    }
    List<Expr> noneFalse = new ArrayList<>(domains);
    general.forEach(condition -> noneFalse.addAll(conjuncts(condition)));
    add(errors, anyFails(general.stream()), noneFalse);
    return errors;
  }

  private static void add(List<Failure> errors, Expr fails, List<Expr> besides) {
    if (!fails.equals(Expr.FALSE)) {
      errors.add(
          new Failure(Event.NONE, Stream.concat(Stream.of(fails), besides.stream()).toList()));
    }
  }
}

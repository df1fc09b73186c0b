package org.fdistudio.engine.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fdistudio.model.Assumption;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Source;
import org.fdistudio.model.Transition;
import org.fdistudio.model.Type;
import org.fdistudio.model.Update;
import org.fdistudio.model.Variable;
import org.fdistudio.model.View;

/**
 * Stands in for every plant, where a specification imports none: at each step the propositions take
 * any values, and so does one more variable, which says whether the position is observed.
 */
public final class AnyPlant {
  private AnyPlant() {}

  /** Returns a problem that an engine can explore: the same one, if it has a plant. */
  public static Problem explorable(Problem problem) {
    if (problem.hasPlant()) {
      return problem;
    }
    Plant plant = plant(problem.plant());
    List<Assumption> assumptions =
        problem.assumptions().stream()
            .map(
                a ->
                    a instanceof Assumption.Holds h
                        ? new Assumption.Holds(translated(problem, h.formula()), h.source())
                        : a)
            .toList();
    return new Problem(
        plant,
        false,
        View.of(plant),
        assumptions,
        problem.alarms(),
        problem.properties(),
        problem.expectations(),
        problem.files(),
        problem.source());
  }

  /** Makes {@code observed} read the variable, which position 0 has too. */
  static Expr translated(Problem problem, Expr formula) {
    if (problem.hasPlant()) {
      return formula;
    }
    Expr observed = new Expr.Var(problem.plant().variables().size());
    return Exprs.rewrite(
        formula,
        part ->
            part instanceof Expr.Unary unary && unary.op() == Expr.UnaryOp.OBSERVED
                ? Exprs.and(observed, unary.operand())
                : part);
  }

  private static Plant plant(Plant propositions) {
    Source source = propositions.source();
    int observed = propositions.variables().size();
    List<Variable> variables = new ArrayList<>();
    propositions
        .variables()
        .forEach(p -> variables.add(new Variable(p.name(), p.type(), 0, 0, 1, p.source())));
    variables.add(new Variable(Name.of("(observed)"), Type.bool(), 0, 0, 1, source));
    // The specification's faults keep their indices, by which its budgets count them.
    List<Event> events = new ArrayList<>(propositions.events());
    int unseen = events.size();
    int seen = unseen + 1;
    events.add(new Event(Name.of("unseen"), Event.Kind.HIDDEN, false, source));
    events.add(new Event(Name.of("seen"), Event.Kind.OBSERVABLE, false, source));
    List<Transition> transitions = new ArrayList<>();
    for (int event : List.of(unseen, seen)) {
      List<Update> updates = new ArrayList<>();
      for (int variable = 0; variable < observed; variable++) {
        updates.add(new Update(variable, Expr.FALSE, Expr.TRUE, source));
      }
      updates.add(Update.to(observed, new Expr.Truth(event == seen), source));
      transitions.add(
          new Transition(
              event, Transition.NO_STATE, Transition.NO_STATE, Expr.TRUE, updates, "", "", source));
    }
    var body =
        new Instance(
            Name.ROOT,
            propositions.name(),
            -1,
            -1,
            List.of(),
            List.of(),
            List.of(unseen, seen),
            transitions,
            Optional.empty(),
            source);
    return new Plant(
        propositions.name(),
        false,
        List.of(body),
        variables,
        events,
        List.of(),
        List.of(),
        List.of(),
        source);
  }
}

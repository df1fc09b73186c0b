package org.fdistudio.codegen.convert;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Source;
import org.fdistudio.model.Transition;
import org.fdistudio.model.Update;

/**
 * Decides where the variables of imported automata are declared, since in the plant language only
 * the declaring instance writes one. A variable with one writer goes there. Any other goes to the
 * plant's body, which takes part in the events that write it and repeats the writers' guards.
 */
final class Ownership {
  private static final int MOST_COMBINATIONS = 100_000;

  private final Plant plant;
  private final int[] owners;

  Ownership(Plant plant) {
    this.plant = plant;
    this.owners = new int[plant.variables().size()];
    Arrays.fill(owners, -1);
    for (int i = 0; i < plant.instances().size(); i++) {
      for (Transition transition : plant.instances().get(i).transitions()) {
        for (Update update : transition.updates()) {
          if (plant.isStateVariable(update.variable())) {
            throw entangled(
                transition, "several automata assign one variable, each in more than one way");
          }
          owners[update.variable()] =
              owners[update.variable()] == -1 || owners[update.variable()] == i ? i : 0;
        }
      }
    }
    for (int v = 0; v < owners.length; v++) {
      owners[v] =
          plant.isStateVariable(v) ? plant.variables().get(v).instance() : Math.max(0, owners[v]);
    }
  }

  int owner(int variable) {
    return owners[variable];
  }

  /** Returns those of a transition's updates that an instance makes. */
  List<Update> updatesOf(int instance, Transition transition) {
    return transition.updates().stream()
        .filter(update -> owners[update.variable()] == instance)
        .map(update -> new Update(update.variable(), update.min(), update.max(), Source.NONE))
        .toList();
  }

  /** Returns the transitions by which the body writes its variables. */
  List<Transition> bodyTransitions() {
    Map<Integer, List<Transition>> byEvent = new TreeMap<>();
    for (int i = 1; i < plant.instances().size(); i++) {
      int instance = i;
      plant.instances().get(i).transitions().stream()
          .collect(Collectors.groupingBy(Transition::event, TreeMap::new, Collectors.toList()))
          .forEach(
              (event, transitions) -> {
                if (transitions.stream().anyMatch(t -> !updatesOf(0, t).isEmpty())) {
                  byEvent.merge(event, mirrored(instance, transitions), Ownership::combined);
                }
              });
    }
    return byEvent.values().stream().flatMap(List::stream).toList();
  }

  /** Returns what the body does while an instance takes one of its transitions for an event. */
  private List<Transition> mirrored(int instance, List<Transition> transitions) {
    Transition first = transitions.get(0);
    if (agree(transitions, t -> updatesOf(0, t))) {
      return List.of(stateless(first.event(), Expr.TRUE, updatesOf(0, first), first.source()));
    }
    // The two choose independently, so one of them must have no choice to make.
    for (List<Transition> rivals :
        transitions.stream()
            .collect(Collectors.groupingBy(Transition::from, TreeMap::new, Collectors.toList()))
            .values()) {
      if (!agree(rivals, t -> updatesOf(0, t))
          && !agree(rivals, t -> List.of(t.to(), updatesOf(instance, t)))) {
        throw entangled(
            rivals.get(0),
            "one choice decides both where an automaton goes and the value of a variable that others assign too");
      }
    }
    int state = plant.instances().get(instance).stateVariable();
    return transitions.stream()
        .map(
            t ->
                stateless(
                    t.event(),
                    both(new Expr.InState(state, t.from()), t.guard()),
                    updatesOf(0, t),
                    t.source()))
        .toList();
  }

  private static boolean agree(List<Transition> transitions, Function<Transition, Object> aspect) {
    return transitions.stream().map(aspect).distinct().count() == 1;
  }

  private static List<Transition> combined(List<Transition> firsts, List<Transition> seconds) {
    Limits.require(
        (long) firsts.size() * seconds.size(),
        MOST_COMBINATIONS,
        "the number of ways to write shared variables in one step",
        firsts.get(0).source());
    List<Transition> pairs = new ArrayList<>();
    for (Transition a : firsts) {
      for (Transition b : seconds) {
        pairs.add(
            stateless(
                a.event(),
                both(a.guard(), b.guard()),
                Stream.concat(a.updates().stream(), b.updates().stream()).toList(),
                a.source()));
      }
    }
    return pairs;
  }

  private static Expr both(Expr p, Expr q) {
    return Exprs.all(Stream.of(p, q).filter(part -> !part.equals(Expr.TRUE)).toList());
  }

  private static Transition stateless(int event, Expr guard, List<Update> updates, Source source) {
    return new Transition(
        event, Transition.NO_STATE, Transition.NO_STATE, guard, updates, "", "", source);
  }

  private InputException entangled(Transition transition, String reason) {
    return new InputException(
        "not-convertible",
        transition.source(),
        "on "
            + plant.events().get(transition.event()).name()
            + ", "
            + reason
            + ". In the plant language a variable has one owner, so this cannot be converted; import the file as it is");
  }
}

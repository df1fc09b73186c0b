package org.fdistudio.engine.verify;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.verify.Choices.Choice;
import org.fdistudio.engine.verify.Residuals.Slice;
import org.fdistudio.engine.verify.Residuals.Term;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.result.Verification.Nondeterminism;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Observer;
import org.fdistudio.model.run.State;

/**
 * Checks that a diagnoser has one successor for every observation that the types allow. The range
 * of a reading is halved only while a guard or an update depends on it. What is then left is the
 * same for all readings in the ranges, so one of them is tried. A comparison of wide sensors is
 * instead supposed true and false in turn.
 */
final class Determinism {
  private static final int MOST_REMEMBERED = 500_000;

  /** The slices chosen so far, latest first. */
  private record Narrowed(Slice slice, Optional<Narrowed> earlier) {}

  /** What the diagnoser can do, for the readings that make a term true. */
  private record Question(List<Choice> choices, Term supposed) {}

  private record Case(Question question, Optional<Narrowed> narrowed) {}

  private record Arrival(State from, Observation observation) {}

  private final DiagnoserMachine machine;
  private final Budget budget;
  private final List<State> states = new ArrayList<>();
  private final Map<State, Optional<Arrival>> arrivals = new HashMap<>();
  private final Set<Question> seen = new HashSet<>();
  private Residuals terms;

  /** The observation that is being tried, if one is. */
  private Optional<Arrival> trying = Optional.empty();

  Determinism(DiagnoserMachine machine, Budget budget) {
    this.machine = machine;
    this.budget = budget;
    this.terms = new Residuals(budget);
  }

  Optional<Nondeterminism> check() {
    budget.status(() -> "checking determinism: " + states.size() + " states");
    try {
      reach(machine.initial());
      List<Integer> events = events();
      for (int i = 0; i < states.size(); i++) {
        if (terms.size() + seen.size() > MOST_REMEMBERED) {
          terms = new Residuals(budget);
          seen.clear();
        }
        State state = states.get(i);
        var choices = new Choices(terms, machine, state);
        events.forEach(event -> explore(state, event, choices.on(event)));
      }
      return Optional.empty();
    } catch (DiagnoserMachine.NotDeterministic e) {
      return Optional.of(new Nondeterminism(e.getMessage(), e.source(), wayHere()));
    }
  }

  private List<Integer> events() {
    Observer observer = machine.observer();
    List<Integer> events = new ArrayList<>(observer.view().events());
    if (observer.plant().synchronous() || !observer.view().sensors().isEmpty()) {
      events.add(Event.NONE);
    }
    return events;
  }

  private void explore(State state, int event, List<Choice> all) {
    Deque<Case> pending = new ArrayDeque<>();
    pending.push(new Case(new Question(all, terms.one), Optional.empty()));
    while (!pending.isEmpty()) {
      Case next = pending.pop();
      Question question = next.question;
      budget.spend(50L * (1 + question.choices.size()));
      if (question.supposed.equals(terms.zero)
          || seen.contains(new Question(question.choices, terms.one))
          || !seen.add(question)) {
        continue;
      }
      List<Case> parts = split(next);
      parts.forEach(pending::push);
      if (parts.isEmpty()) {
        var observation = new Observation(event, leastReadings(next.narrowed));
        trying = Optional.of(new Arrival(state, observation));
        reach(machine.step(state, observation));
      }
    }
  }

  /** Returns the two halves of a case, or nothing if all its readings are alike. */
  private List<Case> split(Case whole) {
    List<Choice> choices = whole.question.choices;
    Term supposed = whole.question.supposed;
    List<Case> parts = new ArrayList<>(2);
    Optional<Term> open = Choices.terms(choices).filter(term -> term.first.isPresent()).findFirst();
    Optional<Term> relation = open.flatMap(term -> term.relation);
    if (relation.isPresent()) {
      for (boolean holds : List.of(false, true)) {
        Term more =
            terms.binary(
                Expr.BinaryOp.AND, supposed, holds ? relation.get() : terms.not(relation.get()));
        List<Choice> left =
            Choices.narrowed(terms, choices, terms.supposing(relation.get(), holds));
        parts.add(new Case(new Question(left, more), whole.narrowed));
      }
      return parts;
    }
    for (Slice half : open.orElse(supposed).first.map(Slice::halves).orElse(List.of())) {
      UnaryOperator<Term> narrowing = terms.narrowing(half);
      parts.add(
          new Case(
              new Question(Choices.narrowed(terms, choices, narrowing), narrowing.apply(supposed)),
              Optional.of(new Narrowed(half, whole.narrowed))));
    }
    return parts;
  }

  private List<Integer> leastReadings(Optional<Narrowed> narrowed) {
    List<Integer> readings = new ArrayList<>();
    machine.observer().view().sensors().forEach(sensor -> readings.add(sensor.type().min()));
    for (var at = narrowed; at.isPresent(); at = at.get().earlier) {
      Slice slice = at.get().slice;
      readings.set(slice.sensor(), Math.max(slice.min(), readings.get(slice.sensor())));
    }
    return readings;
  }

  private void reach(State state) {
    if (arrivals.putIfAbsent(state, trying) == null) {
      states.add(state);
    }
  }

  private List<Observation> wayHere() {
    List<Observation> way = new ArrayList<>();
    for (var at = trying; at.isPresent(); at = arrivals.get(at.get().from)) {
      way.add(at.get().observation);
    }
    Collections.reverse(way);
    return way;
  }
}

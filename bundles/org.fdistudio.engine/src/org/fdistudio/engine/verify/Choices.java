package org.fdistudio.engine.verify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fdistudio.engine.verify.Residuals.Slice;
import org.fdistudio.engine.verify.Residuals.Term;
import org.fdistudio.model.Arithmetic;
import org.fdistudio.model.Definition;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Expr.BinaryOp;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Transition;
import org.fdistudio.model.Type;
import org.fdistudio.model.Update;
import org.fdistudio.model.run.State;

/** What one state of a diagnoser can do on an event, as terms over the readings. */
final class Choices {
  /**
   * One thing that it can do.
   *
   * @param successor the least and the greatest next value of each variable; a lone zero, which is
   *     no successor, where what it does is to divide by zero
   */
  record Choice(Term when, List<Term> successor) {}

  /** An expression's value, and when evaluating it divides by zero. */
  private record Value(Term term, Term fails) {}

  private final Residuals terms;
  private final DiagnoserMachine machine;
  private final State state;
  private final Map<Definition, Value> definitions = new HashMap<>();

  Choices(Residuals terms, DiagnoserMachine machine, State state) {
    this.terms = terms;
    this.machine = machine;
    this.state = state;
  }

  List<Choice> on(int event) {
    List<Choice> choices = new ArrayList<>();
    List<Term> guards = new ArrayList<>();
    for (Transition transition : machine.transitions(state, event)) {
      Value guard = value(transition.guard());
      guards.add(guard.term);
      Term fails = guard.fails;
      List<Term> successor = entering(transition.to());
      for (Update update : transition.updates()) {
        Value min = value(update.min());
        Value max = value(update.max());
        successor.set(2 * update.variable(), min.term);
        successor.set(2 * update.variable() + 1, max.term);
        fails = or(fails, and(guard.term, or(min.fails, max.fails)));
      }
      choices.add(new Choice(guard.term, successor));
      choices.add(new Choice(fails, List.of(terms.zero)));
    }
    machine
        .program()
        .otherwise()
        .ifPresent(target -> choices.add(new Choice(terms.not(any(guards)), entering(target))));
    return narrowed(terms, choices, term -> term);
  }

  /** Rewrites some choices, and keeps those that are still possible, each once. */
  static List<Choice> narrowed(
      Residuals terms, List<Choice> choices, UnaryOperator<Term> narrowing) {
    Set<Choice> kept = new LinkedHashSet<>();
    for (Choice choice : choices) {
      Term when = narrowing.apply(choice.when);
      if (!when.equals(terms.zero)) {
        kept.add(new Choice(when, choice.successor.stream().map(narrowing).toList()));
      }
    }
    return List.copyOf(kept);
  }

  /** Returns the terms of some choices, the guards first. */
  static Stream<Term> terms(List<Choice> choices) {
    return Stream.concat(
        choices.stream().map(Choice::when), choices.stream().flatMap(c -> c.successor.stream()));
  }

  private List<Term> entering(int target) {
    List<Term> bounds = new ArrayList<>();
    for (int value : machine.entering(state, target)) {
      bounds.addAll(Collections.nCopies(2, terms.constant(value)));
    }
    return bounds;
  }

  private Value value(Expr expr) {
    if (expr instanceof Expr.Ref ref) {
      Value value = definitions.get(ref.definition());
      if (value == null) {
        value = value(ref.definition().body());
        definitions.put(ref.definition(), value);
      }
      return value;
    }
    List<Value> parts = new ArrayList<>(2);
    for (Expr operand : Exprs.operands(expr)) {
      parts.add(value(operand));
    }
    if (parts.isEmpty()) {
      return new Value(leaf(expr), terms.zero);
    }
    List<Term> operands =
        expr instanceof Expr.Division
            ? List.of(parts.get(0).term, terms.nonZero(parts.get(1).term))
            : parts.stream().map(Value::term).toList();
    return new Value(terms.apply(expr, operands), fails(expr, parts));
  }

  private Term leaf(Expr expr) {
    if (expr instanceof Expr.Reading reading) {
      Type type = machine.observer().view().sensors().get(reading.sensor()).type();
      return terms.reading(new Slice(reading.sensor(), type.min(), type.max()));
    }
    return terms.constant(Arithmetic.over(state::get).value(expr).longValueExact());
  }

  private Term fails(Expr expr, List<Value> parts) {
    Value left = parts.get(0);
    Value right = parts.get(parts.size() - 1);
    Term later = right.fails;
    if (expr instanceof Expr.Division) {
      later = or(later, terms.binary(BinaryOp.EQ, right.term, terms.zero));
    } else if (expr instanceof Expr.If) {
      later = or(and(left.term, parts.get(1).fails), and(terms.not(left.term), later));
    } else if (expr instanceof Expr.Binary binary && !later.equals(terms.zero)) {
      later =
          switch (binary.op()) {
            case AND, IMPLIES -> and(left.term, later);
            case OR -> and(terms.not(left.term), later);
            default -> later;
          };
    }
    return or(left.fails, later);
  }

  private Term any(List<Term> parts) {
    int half = parts.size() / 2;
    if (half == 0) {
      return parts.isEmpty() ? terms.zero : parts.get(0);
    }
    return or(any(parts.subList(0, half)), any(parts.subList(half, parts.size())));
  }

  private Term and(Term p, Term q) {
    return terms.binary(BinaryOp.AND, p, q);
  }

  private Term or(Term p, Term q) {
    return terms.binary(BinaryOp.OR, p, q);
  }
}

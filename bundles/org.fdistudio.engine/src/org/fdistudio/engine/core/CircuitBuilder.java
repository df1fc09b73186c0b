package org.fdistudio.engine.core;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Assumption;
import org.fdistudio.model.Delay;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Expr.BinaryOp;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Plant;
import org.fdistudio.model.run.Observer;
import org.fdistudio.model.system.Failures;
import org.fdistudio.model.system.Formulas;

/** Turns formulas into gates and signals. Equal subformulas share a gate. */
final class CircuitBuilder {
  /** Gives the signal of an operator that takes more than a tester: {@code knows}, or an alarm. */
  interface Epistemic {
    Expr signal(Expr formula, CircuitBuilder builder);
  }

  private final Observer observer;
  private final Epistemic epistemic;
  private final Map<Gate, Integer> gates = new LinkedHashMap<>();
  private final Map<List<Object>, Expr> definitions = new HashMap<>();
  private final Map<Expr, Expr> unrisen = new HashMap<>();
  private final List<Expr> initial = new ArrayList<>();
  private final List<Expr> invariant = new ArrayList<>();
  private final List<Expr> fair = new ArrayList<>();

  /** For each class of faults that has a budget, the least. */
  private final Map<List<Integer>, Integer> budgets = new LinkedHashMap<>();

  /** The observer that {@code observed} speaks of, in the formula at hand. */
  private Observer meant;

  CircuitBuilder(Observer observer, Epistemic epistemic) {
    this.observer = observer;
    this.epistemic = epistemic;
    this.meant = observer;
  }

  void assume(Assumption assumption, Observer spokenOf) {
    if (assumption instanceof Assumption.AtMostFaults most) {
      budgets.merge(most.counted(observer.plant()), most.count(), Math::min);
    } else {
      meant = spokenOf;
      demand(((Assumption.Holds) assumption).formula(), false);
      meant = observer;
    }
  }

  /** The usual shapes of an assumption need no guess. */
  private void demand(Expr formula, boolean everywhere) {
    Expr expr = Exprs.resolve(formula);
    Expr.Span unbounded = expr instanceof Expr.Span span && span.bound().isEmpty() ? span : null;
    if (expr instanceof Expr.Binary both && both.op() == BinaryOp.AND) {
      demand(both.left(), everywhere);
      demand(both.right(), everywhere);
    } else if (unbounded != null && unbounded.op() == Expr.SpanOp.ALWAYS) {
      demand(unbounded.operand(), true);
    } else if (unbounded != null && unbounded.op() == Expr.SpanOp.EVENTUALLY && everywhere) {
      fair.add(signal(unbounded.operand()));
    } else {
      (everywhere ? invariant : initial).add(signal(expr));
    }
  }

  Circuit build(List<Expr> formulas) {
    List<Expr> outputs = formulas.stream().map(this::signal).toList();
    List<Circuit.FaultLimit> limits =
        budgets.keySet().stream().filter(this::binds).map(this::limit).toList();
    return new Circuit(
        observer, List.copyOf(gates.keySet()), limits, initial, invariant, fair, outputs);
  }

  /** A budget needs no counter if a wider class has one that is as tight. */
  private boolean binds(List<Integer> faults) {
    return budgets.entrySet().stream()
        .noneMatch(
            other ->
                other.getKey().size() > faults.size()
                    && other.getValue() <= budgets.get(faults)
                    && Set.copyOf(other.getKey()).containsAll(faults));
  }

  private Circuit.FaultLimit limit(List<Integer> faults) {
    Plant plant = observer.plant();
    var events = new BitSet();
    List<Expr> signals = new ArrayList<>();
    for (int fault : faults) {
      if (plant.events().get(fault).hasCondition()) {
        signals.add(signal(plant.occurrence(fault)));
      } else {
        events.set(fault);
      }
    }
    return new Circuit.FaultLimit(budgets.get(faults), events, signals);
  }

  /** Returns the signal that holds at an observation point where a diagnoser raises an alarm. */
  Expr raised(Given diagnoser, Alarm alarm) {
    if (diagnoser instanceof Given.Table table) {
      return atPoint(table.automaton(), table.raised().apply(alarm));
    }
    var text = (Given.Program) diagnoser;
    Expr condition = text.raised().apply(alarm);
    int follows = index(new Gate.Follows(text.program(), text.slice(condition)));
    return Exprs.and(gate(new Gate.Observed(observer)), gate(new Gate.Says(follows, condition)));
  }

  /** Returns the signal that holds at an observation point with the automaton in some states. */
  Expr atPoint(Automaton automaton, BitSet states) {
    return Exprs.and(gate(new Gate.Observed(observer)), among(automaton, states));
  }

  /** Returns the signal that holds elsewhere with the automaton in some states. */
  Expr betweenPoints(Automaton automaton, BitSet states) {
    return Exprs.and(Exprs.not(gate(new Gate.Observed(observer))), among(automaton, states));
  }

  private Expr among(Automaton automaton, BitSet states) {
    return gate(new Gate.Among(index(new Gate.Tracks(automaton)), states));
  }

  Expr signal(Expr expr) {
    if (expr instanceof Expr.Ref ref) {
      return definition(ref);
    } else if (expr instanceof Expr.Raised || Formulas.isKnows(expr)) {
      return epistemic.signal(expr, this);
    } else if (expr instanceof Expr.Deadlocked) {
      return gate(new Gate.Deadlocked());
    } else if (expr instanceof Expr.Span span
        && span.op() == Expr.SpanOp.ONCE
        && span.bound().isEmpty()) {
      return somewhere(false, Optional.empty(), signal(withoutRises(span.operand())));
    }
    List<Expr> parts = Exprs.operands(expr).stream().map(this::signal).toList();
    return Exprs.isTemporal(expr) ? temporal(expr, parts) : Exprs.withOperands(expr, parts);
  }

  /** What has once held has once risen, so {@code once} can do without the tester of a rise. */
  private Expr withoutRises(Expr formula) {
    Expr plain = unrisen.get(formula);
    if (plain == null) {
      Expr expr = Exprs.resolve(formula);
      plain = formula;
      if (expr instanceof Expr.Unary unary && unary.op() == Expr.UnaryOp.RISES) {
        plain = unary.operand();
      } else if (expr instanceof Expr.Binary either
          && either.op() == BinaryOp.OR
          && !Failures.hasFallible(expr)) {
        Expr parts = Exprs.or(withoutRises(either.left()), withoutRises(either.right()));
        plain = parts.equals(expr) ? formula : shared(formula, parts);
      }
      unrisen.put(formula, plain);
    }
    return plain;
  }

  /** Keeps the name of a formula on what replaces it, since only names are shared. */
  private static Expr shared(Expr formula, Expr replacement) {
    return formula instanceof Expr.Ref
        ? Exprs.withOperands(formula, List.of(replacement))
        : replacement;
  }

  private Expr definition(Expr.Ref ref) {
    List<Object> key = List.of(ref.definition(), meant.equals(observer));
    Expr signal = definitions.get(key);
    if (signal == null) {
      Expr body = signal(ref.definition().body());
      signal = body.equals(ref.definition().body()) ? ref : Exprs.withOperands(ref, List.of(body));
      definitions.put(key, signal);
    }
    return signal;
  }

  private Expr temporal(Expr expr, List<Expr> parts) {
    if (expr instanceof Expr.Fired fired) {
      return gate(new Gate.Fired(fired.event()));
    }
    Expr p = parts.get(0);
    if (expr instanceof Expr.Shift shift) {
      return shift(shift, p);
    } else if (expr instanceof Expr.Span span) {
      boolean future = span.op().future();
      return span.op().universal()
          ? Exprs.not(somewhere(future, span.bound(), Exprs.not(p)))
          : somewhere(future, span.bound(), p);
    } else if (expr instanceof Expr.Binary binary) {
      Expr q = parts.get(1);
      return gate(binary.op() == BinaryOp.SINCE ? new Gate.Since(p, q) : new Gate.Until(p, q));
    }
    return ((Expr.Unary) expr).op() == Expr.UnaryOp.RISES
        ? Exprs.and(p, Exprs.not(gate(new Gate.Previous(1, p))))
        : Exprs.and(gate(new Gate.Observed(meant)), p);
  }

  private Expr shift(Expr.Shift shift, Expr p) {
    if (!shift.future()) {
      return shift.steps() == 0 ? p : gate(new Gate.Previous(shift.steps(), p));
    }
    Expr signal = p;
    for (int i = 0; i < shift.steps(); i++) {
      signal = gate(new Gate.Next(signal));
    }
    return signal;
  }

  private Expr somewhere(boolean future, Optional<Delay> bound, Expr p) {
    if (bound.isEmpty()) {
      return gate(future ? new Gate.Until(Expr.TRUE, p) : new Gate.Since(Expr.TRUE, p));
    } else if (bound.get().equals(Delay.steps(0))) {
      return p;
    }
    return gate(
        future ? new Gate.EventuallyWithin(bound.get(), p) : new Gate.OnceWithin(bound.get(), p));
  }

  /** Makes a signal hold at every position. */
  void require(Expr signal) {
    invariant.add(signal);
  }

  /** Gives a register its value for the gates that are added from now on, and for the outputs. */
  void assign(Gate.Register register, Expr value) {
    index(new Gate.Assigns(index(register), value));
  }

  /** Returns the signal that holds at an observation point. */
  Expr point() {
    return gate(new Gate.Observed(observer));
  }

  Expr gate(Gate gate) {
    return new Expr.Var(observer.plant().variables().size() + index(gate));
  }

  int index(Gate gate) {
    return gates.computeIfAbsent(gate, absent -> gates.size());
  }
}

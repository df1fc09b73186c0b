package org.fdistudio.engine.tests.naive;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fdistudio.engine.tests.naive.Positions.Memory;
import org.fdistudio.engine.tests.naive.Positions.Node;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Arithmetic;
import org.fdistudio.model.Delay;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Expr.BinaryOp;
import org.fdistudio.model.Expr.SpanOp;
import org.fdistudio.model.Expr.UnaryOp;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.State;

/**
 * Labels positions with the truth of formulas. Bounds are unrolled, down to {@code previous},
 * {@code since}, {@code next}, {@code until} and {@code knows}.
 */
final class Labeller {
  final Positions graph;

  private final Sight sight;
  private final Map<Expr, Integer> columns = new HashMap<>();

  Labeller(Sight sight, Positions graph) {
    this.sight = sight;
    this.graph = graph;
  }

  static Expr tau(Alarm alarm) {
    return switch (alarm.kind()) {
      case EXACT -> new Expr.Shift(false, alarm.delay().orElseThrow().count(), alarm.condition());
      case BOUND -> new Expr.Span(SpanOp.ONCE, alarm.delay(), alarm.condition());
      case FINITE -> Exprs.once(alarm.condition());
    };
  }

  static Expr inTime(Alarm alarm, Expr p) {
    return alarm.kind() == Alarm.Kind.EXACT
        ? new Expr.Shift(true, alarm.delay().orElseThrow().count(), p)
        : new Expr.Span(SpanOp.EVENTUALLY, alarm.delay(), p);
  }

  /** That p does not come in time, and any phase holds all through that time. */
  static Expr missed(Alarm alarm, Expr p) {
    Expr late = Exprs.not(inTime(alarm, p));
    return alarm
        .phase()
        .map(c -> Exprs.and(new Expr.Span(SpanOp.ALWAYS, alarm.delay(), c), late))
        .orElse(late);
  }

  /** That τ comes to be known in time, and any phase holds from here to there. */
  static Expr diagnosed(Alarm alarm) {
    if (alarm.phase().isEmpty()) {
      return inTime(alarm, known(alarm));
    }
    Expr c = alarm.phase().get();
    Expr there = Exprs.and(c, known(alarm));
    if (alarm.delay().isEmpty()) {
      return new Expr.Binary(BinaryOp.UNTIL, c, there);
    }
    Delay delay = alarm.delay().get();
    Expr counted =
        delay.clocked() ? new Expr.Shift(true, 1, new Expr.Fired(delay.clock())) : Expr.TRUE;
    Expr within = Expr.FALSE;
    for (int left = 0; left <= delay.count(); left++) {
      Expr later = Exprs.all(List.of(c, counted, new Expr.Shift(true, 1, within)));
      within =
          new Expr.Binary(BinaryOp.UNTIL, Exprs.and(c, Exprs.not(counted)), Exprs.or(there, later));
    }
    return within;
  }

  static Expr known(Alarm alarm) {
    return Exprs.observed(Exprs.knows(tau(alarm)));
  }

  /** Gives a formula a meaning of the caller's. */
  void define(Expr formula, int column) {
    columns.put(formula, column);
  }

  boolean somewhere(Expr formula) {
    int column = label(formula);
    return graph.nodes().stream().anyMatch(node -> node.has(column));
  }

  boolean atEveryStart(Expr formula) {
    int column = label(formula);
    return graph.starts().stream().allMatch(node -> node.has(column));
  }

  int label(Expr formula) {
    Integer column = columns.get(formula);
    if (column == null) {
      column = Exprs.isTemporal(formula) ? temporal(formula) : plain(formula);
      columns.put(formula, column);
    }
    return column;
  }

  private int plain(Expr formula) {
    labelTemporalParts(formula);
    return graph.column(node -> new Arithmetic(leaf -> leaf(leaf, node)).holds(formula));
  }

  private void labelTemporalParts(Expr expr) {
    if (Exprs.isTemporal(expr)) {
      label(expr);
    } else {
      Exprs.operands(expr).forEach(this::labelTemporalParts);
    }
  }

  private BigInteger leaf(Expr leaf, Node node) {
    State state = node.step.state();
    if (leaf instanceof Expr.Deadlocked) {
      return Arithmetic.truth(node.step.deadlocked());
    }
    return Exprs.isTemporal(leaf)
        ? Arithmetic.truth(node.has(columns.get(leaf)))
        : Arithmetic.over(state::get).value(leaf);
  }

  private int temporal(Expr formula) {
    if (formula instanceof Expr.Fired fired) {
      return graph.column(node -> node.step.event() == fired.event());
    } else if (formula instanceof Expr.Raised raised) {
      return label(known(raised.alarm()));
    } else if (formula instanceof Expr.Shift shift) {
      return shift(shift);
    } else if (formula instanceof Expr.Span span) {
      return label(unrolled(span));
    } else if (formula instanceof Expr.Binary binary) {
      int p = label(binary.left());
      int q = label(binary.right());
      return binary.op() == BinaryOp.SINCE ? since(p, q) : until(p, q);
    }
    var unary = (Expr.Unary) formula;
    if (unary.op() == UnaryOp.RISES) {
      return label(
          Exprs.and(unary.operand(), Exprs.not(new Expr.Shift(false, 1, unary.operand()))));
    }
    int p = label(unary.operand());
    return unary.op() == UnaryOp.KNOWS
        ? graph.split(new Knows(p))
        : graph.column(node -> node.has(p) && sight.isPoint(node));
  }

  private static Expr unrolled(Expr.Span span) {
    boolean future = span.op().future();
    SpanOp some = future ? SpanOp.EVENTUALLY : SpanOp.ONCE;
    BinaryOp through = future ? BinaryOp.UNTIL : BinaryOp.SINCE;
    Expr p = span.operand();
    if (span.op().universal()) {
      return Exprs.not(new Expr.Span(some, span.bound(), Exprs.not(p)));
    } else if (span.bound().isEmpty()) {
      return new Expr.Binary(through, Expr.TRUE, p);
    }
    Delay bound = span.bound().get();
    var less = Optional.of(new Delay(bound.count() - 1, bound.clock()));
    Expr rest =
        bound.count() == 0 ? Expr.FALSE : new Expr.Shift(future, 1, new Expr.Span(some, less, p));
    if (!bound.clocked()) {
      return Exprs.or(p, rest);
    }
    Expr tick = new Expr.Shift(true, future ? 1 : 0, new Expr.Fired(bound.clock()));
    return new Expr.Binary(through, Exprs.not(tick), Exprs.or(p, Exprs.and(tick, rest)));
  }

  private int shift(Expr.Shift shift) {
    if (shift.steps() == 0) {
      return label(shift.operand());
    }
    int p = label(new Expr.Shift(shift.future(), shift.steps() - 1, shift.operand()));
    return shift.future()
        ? guessed((node, value) -> true, (from, value, to, then) -> value == to.has(p))
        : bit((node, value) -> !value, (from, value, to, then) -> then == from.has(p));
  }

  private int since(int p, int q) {
    return bit(
        (node, value) -> value == node.has(q),
        (from, value, to, then) -> then == (to.has(q) || (to.has(p) && value)));
  }

  private int until(int p, int q) {
    int column =
        bit(
            (node, value) -> true,
            (from, value, to, then) -> value == (from.has(q) || (from.has(p) && then)));
    graph.requireAgainAndAgain(graph.column(node -> !node.has(column) || node.has(q)));
    graph.prune();
    return column;
  }

  private interface StartRule {
    boolean allows(Node node, boolean value);
  }

  private interface StepRule {
    boolean allows(Node from, boolean value, Node to, boolean then);
  }

  private int guessed(StartRule start, StepRule step) {
    int column = bit(start, step);
    graph.prune();
    return column;
  }

  /** Adds a column that takes every value that some rules allow. */
  private int bit(StartRule start, StepRule step) {
    return graph.split(
        new Memory<Boolean>() {
          @Override
          public List<Boolean> atStart(Node node) {
            return Stream.of(false, true).filter(value -> start.allows(node, value)).toList();
          }

          @Override
          public List<Boolean> after(Node from, Boolean value, Node to) {
            return Stream.of(false, true)
                .filter(then -> step.allows(from, value, to, then))
                .toList();
          }

          @Override
          public boolean value(Node node, Boolean value) {
            return value;
          }
        });
  }

  /** Whether a column holds at all the positions that one sequence of observations leads to. */
  private final class Alike {
    final boolean atPoints;
    final boolean between;
    final Map<Observation, Set<Node>> next;

    Alike(Set<Node> points, int column) {
      this.atPoints = points.stream().allMatch(node -> node.has(column));
      this.between =
          sight.withSilence(points).stream().allMatch(n -> sight.isPoint(n) || n.has(column));
      this.next = sight.nextPoints(points);
    }
  }

  /** Remembers every position with the same observations so far. */
  private final class Knows implements Memory<Alike> {
    private final int column;
    private final List<Node> starts = graph.starts();
    private final Map<Set<Node>, Alike> known = new HashMap<>();
    private final IdentityHashMap<Set<Node>, Alike> same = new IdentityHashMap<>();

    Knows(int column) {
      this.column = column;
    }

    @Override
    public List<Alike> atStart(Node node) {
      return alike(
          starts.stream()
              .filter(s -> sight.at(s).equals(sight.at(node)))
              .collect(Collectors.toSet()));
    }

    @Override
    public List<Alike> after(Node from, Alike memory, Node to) {
      return sight.at(to).map(seen -> alike(memory.next.get(seen))).orElse(List.of(memory));
    }

    @Override
    public boolean value(Node node, Alike memory) {
      return sight.isPoint(node) ? memory.atPoints : memory.between;
    }

    private List<Alike> alike(Set<Node> points) {
      return List.of(
          same.computeIfAbsent(
              points, p -> known.computeIfAbsent(p, absent -> new Alike(p, column))));
    }
  }
}

package org.fdistudio.engine.tests.naive;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.fdistudio.engine.tests.naive.Positions.Memory;
import org.fdistudio.engine.tests.naive.Positions.Node;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Arithmetic;
import org.fdistudio.model.Assumption;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expectation;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.InputException;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.View;
import org.fdistudio.model.result.Verdict;
import org.fdistudio.model.result.WorstDelay;

/**
 * Answers by the definitions, slowly, and shares nothing with the engines but the model. A problem
 * that is too large for it is a {@link LimitException}.
 */
public final class NaiveChecker {
  private final Problem problem;
  private final Sight sight;
  private final Positions runs;
  private final Map<Expr, Boolean> holding = new HashMap<>();
  private final Map<Expr, Boolean> answers = new HashMap<>();
  private final Map<List<Expr>, Verdict> verdicts = new HashMap<>();

  /** Explores a problem; an error in it, or having no run, is an {@link InputException}. */
  public NaiveChecker(Problem problem) {
    this.problem = problem;
    this.sight = new Sight(problem.plant(), problem.view());
    this.runs = new Positions(problem.plant(), problem.view());
    runs.prune();
    for (Assumption assumption : problem.assumptions()) {
      if (assumption instanceof Assumption.Holds holds) {
        runs.requireAtStart(new Labeller(sight, runs).label(holds.formula()));
      } else {
        runs.split(new FaultCount((Assumption.AtMostFaults) assumption));
      }
      runs.prune();
    }
    if (runs.starts().isEmpty()) {
      throw new InputException("no-run", problem.source(), "there is no run");
    }
  }

  private NaiveChecker(Problem problem, Positions runs) {
    this.problem = problem;
    this.sight = new Sight(problem.plant(), problem.view());
    this.runs = runs;
  }

  /** Returns the same runs through a view that shows no more sensors. */
  public NaiveChecker seenThrough(View view) {
    return new NaiveChecker(problem.withView(view), runs);
  }

  /** Tells whether a formula is true at position 0 of every run. */
  public boolean holds(Expr formula) {
    return holding.computeIfAbsent(formula, p -> labeller().atEveryStart(p));
  }

  /** Tells whether a formula is true at some position of some run. */
  public boolean somewhere(Expr formula) {
    return answers.computeIfAbsent(formula, p -> labeller().somewhere(p));
  }

  /** Returns an alarm's verdict. */
  public Verdict verdict(Alarm alarm) {
    if (alarm.phase().isEmpty()) {
      return verdict(alarm.condition(), Labeller.inTime(alarm, Labeller.known(alarm)));
    }
    return verdict(
        somewhere(Exprs.and(alarm.condition(), Labeller.diagnosed(alarm))),
        somewhere(Exprs.and(alarm.condition(), Labeller.missed(alarm, Labeller.known(alarm)))));
  }

  private static Verdict verdict(boolean diagnosed, boolean missed) {
    if (missed) {
      return diagnosed ? Verdict.TRACE : Verdict.NEVER;
    }
    return diagnosed ? Verdict.SYSTEM : Verdict.VACUOUS;
  }

  /** Says at how many occurrences of a condition a formula holds. */
  public Verdict verdict(Expr condition, Expr diagnosable) {
    return verdicts.computeIfAbsent(
        List.of(condition, diagnosable), absent -> decide(condition, diagnosable));
  }

  private Verdict decide(Expr condition, Expr diagnosable) {
    Labeller labeller = labeller();
    return verdict(
        labeller.somewhere(Exprs.and(condition, diagnosable)),
        labeller.somewhere(Exprs.and(condition, Exprs.not(diagnosable))));
  }

  /** Returns an alarm's worst delay. */
  public WorstDelay worstDelay(Alarm alarm) {
    return worstDelay(alarm, Event.NONE);
  }

  /** Returns it in the steps of one event, or with {@link Event#NONE} in all. */
  public WorstDelay worstDelay(Alarm alarm, int clock) {
    if (alarm.kind() != Alarm.Kind.FINITE || verdict(alarm) != Verdict.SYSTEM) {
      return WorstDelay.None.NOT_APPLICABLE;
    }
    Labeller labeller = labeller();
    int occurs = labeller.label(alarm.condition());
    int known = labeller.label(Labeller.known(alarm));
    int phase = labeller.label(alarm.phase().orElse(Expr.TRUE));
    Predicate<Node> waits = node -> !node.has(known) && node.has(phase);
    Predicate<Node> counted = node -> clock == Event.NONE || node.step.event() == clock;
    Set<Set<Node>> earlier = new HashSet<>();
    // The positions within a delay that so many counted steps lead to.
    List<Node> reached = labeller.graph.nodes().stream().filter(node -> node.has(occurs)).toList();
    while (true) {
      List<Node> waiting =
          Positions.closure(
              reached, node -> node.next.stream().filter(counted.negate()).toList(), waits);
      reached = waiting.stream().flatMap(node -> node.next.stream()).filter(counted).toList();
      if (reached.isEmpty()) {
        return new WorstDelay.Steps(earlier.size());
      } else if (!earlier.add(new HashSet<>(waiting))) {
        return WorstDelay.None.UNBOUNDED;
      }
    }
  }

  /** Returns the verdicts after every sequence of observations. */
  public NaiveDiagnoser diagnoser() {
    Labeller labeller = labeller();
    List<Integer> taus = problem.alarms().stream().map(Labeller::tau).map(labeller::label).toList();
    return new NaiveDiagnoser(labeller.graph, sight, taus);
  }

  /** Tells whether an expectation holds of the synthesized alarms. */
  public boolean meets(Expectation expectation) {
    Expr a = new Expr.Raised(expectation.alarm());
    Expr b = new Expr.Raised(expectation.other().orElse(expectation.alarm()));
    return switch (expectation.kind()) {
      case POSSIBLE -> somewhere(a) && somewhere(Exprs.observed(Exprs.not(a)));
      case IMPLIES -> holds(Exprs.always(Exprs.implies(a, b)));
      case EXCLUDES -> holds(Exprs.always(Exprs.not(Exprs.and(a, b))));
    };
  }

  /** Tells whether a deterministic diagnoser is correct, complete and maximal for an alarm. */
  public List<Boolean> claims(DiagnoserProgram program, Alarm alarm) {
    Expr raised = new Expr.Raised(alarm);
    Expr tau = Labeller.tau(alarm);
    Labeller labeller = labeller();
    int clear = output(labeller, program, program.outputs().get(alarm.name()).clear());
    int holds = labeller.label(tau);
    boolean clearsWrongly =
        labeller.graph.nodes().stream().anyMatch(n -> n.has(clear) && n.has(holds));
    Expr owed = alarm.system() ? Expr.TRUE : Labeller.diagnosed(alarm);
    Expr complete =
        Exprs.not(Exprs.all(List.of(alarm.condition(), owed, Labeller.missed(alarm, raised))));
    return List.of(
        !clearsWrongly && holds(program, Exprs.always(Exprs.implies(raised, tau))),
        holds(program, Exprs.always(complete)),
        holds(program, Exprs.always(Exprs.implies(Labeller.known(alarm), raised))));
  }

  /** Tells whether a formula holds, where the alarms are those of a deterministic diagnoser. */
  public boolean holds(DiagnoserProgram program, Expr formula) {
    return labeller(program, formula).atEveryStart(formula);
  }

  /** Returns a labeller for which the alarms of a formula are those of a diagnoser. */
  Labeller labeller(DiagnoserProgram program, Expr formula) {
    Labeller labeller = labeller();
    for (Alarm alarm : problem.alarms()) {
      Expr name = new Expr.Raised(alarm);
      if (Exprs.contains(formula, name::equals)) {
        labeller.define(
            name, output(labeller, program, program.outputs().get(alarm.name()).raised()));
      }
    }
    return labeller;
  }

  private int output(Labeller labeller, DiagnoserProgram program, Expr output) {
    var machine = new NaiveProgram(problem, program);
    return labeller.graph.split(
        new Memory<List<Integer>>() {
          @Override
          public List<List<Integer>> atStart(Node node) {
            return after(node, machine.initial().get(0), node);
          }

          @Override
          public List<List<Integer>> after(Node from, List<Integer> state, Node to) {
            return sight.at(to).map(seen -> machine.successors(state, seen)).orElse(List.of(state));
          }

          @Override
          public boolean value(Node node, List<Integer> state) {
            return sight.isPoint(node) && Arithmetic.over(state::get).holds(output);
          }
        });
  }

  Labeller labeller() {
    return new Labeller(sight, new Positions(runs));
  }

  /** Counts the occurrences of some faults, and allows no position past a number of them. */
  private final class FaultCount implements Memory<Integer> {
    private final Assumption.AtMostFaults budget;

    FaultCount(Assumption.AtMostFaults budget) {
      this.budget = budget;
    }

    @Override
    public List<Integer> atStart(Node node) {
      return counted(0, condition -> false, node);
    }

    @Override
    public List<Integer> after(Node from, Integer count, Node to) {
      return counted(count, Arithmetic.over(from.step.state()::get)::holds, to);
    }

    private List<Integer> counted(int before, Predicate<Expr> held, Node node) {
      int count = before;
      for (int fault : budget.among().orElse(problem.plant().faults())) {
        boolean occurs =
            problem
                .plant()
                .events()
                .get(fault)
                .details()
                .condition()
                .map(c -> Arithmetic.over(node.step.state()::get).holds(c) && !held.test(c))
                .orElse(node.step.event() == fault);
        count += occurs ? 1 : 0;
      }
      return count > budget.count() ? List.of() : List.of(count);
    }

    @Override
    public boolean value(Node node, Integer count) {
      return true;
    }
  }
}

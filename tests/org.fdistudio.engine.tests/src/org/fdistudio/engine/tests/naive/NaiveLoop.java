package org.fdistudio.engine.tests.naive;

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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fdistudio.engine.tests.naive.Positions.Memory;
import org.fdistudio.engine.tests.naive.Positions.Node;
import org.fdistudio.engine.tests.naive.Positions.Step;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Arithmetic;
import org.fdistudio.model.Assumption;
import org.fdistudio.model.Delay;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Safety;
import org.fdistudio.model.Source;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.run.Interpreter;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.State;

/** The closed loop and the cut sets by their definitions. It does not use the model's rules. */
public final class NaiveLoop {
  /** One rule: its commands to come, the ticks since the first became pending, its last reading. */
  private record Rule(List<Integer> todo, int ticks, boolean held, boolean triggered) {}

  /** The diagnoser's state, which is empty once it is unexpected, and the rules. */
  private record Control(List<Integer> diagnoser, List<Rule> rules) {}

  /** A position of a prefix that obeys the rules, with its faults and whether one came twice. */
  private record Visit(Node node, Control control, Set<Integer> faults, boolean repeated) {}

  private final Problem problem;
  private final List<Safety.Rule> rules;
  private final NaiveChecker open;
  private final Sight sight;
  private final Interpreter interpreter;
  private final Optional<DiagnoserProgram> given;
  private final NaiveDiagnoser synthesized;
  private final Map<State, List<Integer>> offered = new HashMap<>();

  // Each engine is held to the same answers, which are slow to find.
  private final Map<List<Safety.Rule>, NaiveLoop> variants = new HashMap<>();
  private final Map<Expr, Boolean> holding = new HashMap<>();
  private final Map<Expr, Map<Set<Integer>, Boolean>> causes = new HashMap<>();
  private final Map<Integer, Set<Set<Integer>>> triggers = new HashMap<>();
  private NaiveLoop unlimited;
  private Boolean blocked;

  /** Takes the open loop of a problem, and the diagnoser if it is not the synthesized one. */
  public NaiveLoop(Problem problem, NaiveChecker open, Optional<DiagnoserProgram> given) {
    this(problem, problem.safety().rules(), open, given, open.diagnoser());
  }

  private NaiveLoop(
      Problem problem,
      List<Safety.Rule> rules,
      NaiveChecker open,
      Optional<DiagnoserProgram> given,
      NaiveDiagnoser synthesized) {
    this.problem = problem;
    this.rules = rules;
    this.open = open;
    this.given = given;
    this.synthesized = synthesized;
    sight = new Sight(problem.plant(), problem.view());
    interpreter = new Interpreter(problem.plant());
  }

  /** Returns the loop of other rules. */
  public NaiveLoop with(List<Safety.Rule> others) {
    return variants.computeIfAbsent(
        others, absent -> new NaiveLoop(problem, others, open, given, synthesized));
  }

  /** Returns the loop in which no budget limits the plant, with the same diagnoser. */
  public NaiveLoop withoutBudgets() {
    List<Assumption> others =
        problem.assumptions().stream().filter(Assumption.Holds.class::isInstance).toList();
    if (unlimited == null) {
      var runs = new NaiveChecker(problem.withAssumptions(others));
      unlimited = new NaiveLoop(problem, rules, runs, given, synthesized);
    }
    return unlimited;
  }

  /** Tells whether some prefix that obeys the rules extends to no run that does. */
  public boolean blocks() {
    if (blocked == null) {
      blocked = hasStrandedPrefix();
    }
    return blocked;
  }

  private boolean hasStrandedPrefix() {
    Positions prefixes = open.labeller().graph;
    prefixes.split(new Obeying());
    Positions runs = new Positions(prefixes);
    runs.prune();
    Set<List<Set<Node>>> seen = new HashSet<>();
    Deque<List<Set<Node>>> todo = new ArrayDeque<>();
    todo.add(List.of(Set.copyOf(prefixes.starts()), Set.copyOf(runs.starts())));
    while (!todo.isEmpty()) {
      Limits.require(seen.size(), 20_000, "the naive prefixes", Source.NONE);
      List<Set<Node>> next = todo.remove();
      Map<Step, Set<Node>> live = byStep(next.get(1));
      for (Map.Entry<Step, Set<Node>> step : byStep(next.get(0)).entrySet()) {
        if (!live.containsKey(step.getKey())) {
          return true;
        }
        List<Set<Node>> after = List.of(after(step.getValue()), after(live.get(step.getKey())));
        if (seen.add(after)) {
          todo.add(after);
        }
      }
    }
    return false;
  }

  private static Map<Step, Set<Node>> byStep(Set<Node> nodes) {
    return nodes.stream().collect(Collectors.groupingBy(node -> node.step, Collectors.toSet()));
  }

  private static Set<Node> after(Set<Node> nodes) {
    return nodes.stream().flatMap(node -> node.next.stream()).collect(Collectors.toSet());
  }

  /**
   * Tells whether a formula holds on each run that obeys the rules. Knowledge is the open loop's.
   */
  public boolean holds(Expr formula) {
    return holding.computeIfAbsent(formula, this::atEveryStart);
  }

  private boolean atEveryStart(Expr formula) {
    Labeller labeller =
        given.map(program -> open.labeller(program, formula)).orElseGet(open::labeller);
    int column = labeller.label(formula);
    labeller.graph.split(new Obeying());
    labeller.graph.prune();
    return labeller.graph.starts().stream().allMatch(start -> start.has(column));
  }

  /** Tells whether a feared event holds nowhere in the runs that obey the rules. */
  public boolean prevents(Safety.Feared feared) {
    return holds(Exprs.always(Exprs.not(feared.condition())));
  }

  /** Returns the minimal sets of faults before a formula holds, and whether one must recur. */
  public Map<Set<Integer>, Boolean> cutSets(Expr formula) {
    return new HashMap<>(causes.computeIfAbsent(formula, this::minimalSets));
  }

  private Map<Set<Integer>, Boolean> minimalSets(Expr formula) {
    Labeller labeller = open.labeller();
    int column = labeller.label(formula);
    Map<Set<Integer>, Boolean> all = new HashMap<>();
    visits(labeller).stream()
        .filter(visit -> visit.node.has(column))
        .forEach(visit -> all.merge(visit.faults, visit.repeated, Boolean::logicalAnd));
    List<Set<Integer>> sets = List.copyOf(all.keySet());
    all.keySet().removeIf(set -> sets.stream().anyMatch(s -> set.containsAll(s) && !s.equals(set)));
    return all;
  }

  /** Returns every set of faults after which the rule with an index can be triggered. */
  public Set<Set<Integer>> triggering(int rule) {
    return triggers.computeIfAbsent(rule, this::faultsBeforeTrigger);
  }

  private Set<Set<Integer>> faultsBeforeTrigger(int rule) {
    return visits(open.labeller()).stream()
        .filter(visit -> visit.control.rules.get(rule).triggered)
        .map(Visit::faults)
        .collect(Collectors.toSet());
  }

  private Set<Visit> visits(Labeller labeller) {
    Map<Integer, Integer> columns = new HashMap<>();
    problem
        .plant()
        .faults()
        .forEach(f -> columns.put(f, labeller.label(problem.plant().occurrence(f))));
    var obeying = new Obeying();
    Set<Visit> seen = new HashSet<>();
    Deque<Visit> todo = new ArrayDeque<>();
    for (Node start : labeller.graph.starts()) {
      todo.add(counted(new Visit(start, obeying.atStart(start).get(0), Set.of(), false), columns));
    }
    while (!todo.isEmpty()) {
      Limits.require(seen.size(), 100_000, "the naive sets of faults", Source.NONE);
      Visit from = todo.remove();
      for (Node to : seen.add(from) ? from.node.next : List.<Node>of()) {
        for (Control control : obeying.after(from.node, from.control, to)) {
          todo.add(counted(new Visit(to, control, from.faults, from.repeated), columns));
        }
      }
    }
    return seen;
  }

  private static Visit counted(Visit visit, Map<Integer, Integer> columns) {
    Set<Integer> faults = new HashSet<>(visit.faults);
    boolean repeated = visit.repeated;
    for (Map.Entry<Integer, Integer> fault : columns.entrySet()) {
      repeated |= visit.node.has(fault.getValue()) && !faults.add(fault.getKey());
    }
    return new Visit(visit.node, visit.control, faults, repeated);
  }

  /** Follows the rules, and allows no step that disobeys them. */
  private final class Obeying implements Memory<Control> {
    private final Optional<NaiveProgram> program = given.map(p -> new NaiveProgram(problem, p));

    @Override
    public List<Control> atStart(Node node) {
      List<Integer> first = program.map(p -> p.initial().get(0)).orElse(List.of(0));
      var idle = new Rule(List.of(), 0, false, false);
      return List.of(observed(new Control(first, Collections.nCopies(rules.size(), idle)), node));
    }

    @Override
    public List<Control> after(Node from, Control control, Node to) {
      int event = to.step.event();
      if (!allowed(from.step.state(), control, event)) {
        return List.of();
      }
      List<Rule> advanced = new ArrayList<>();
      for (Rule rule : control.rules) {
        Optional<Delay> within = rules.get(advanced.size()).within();
        if (rule.todo.indexOf(event) == 0) {
          advanced.add(new Rule(rule.todo.subList(1, rule.todo.size()), 0, rule.held, false));
        } else {
          boolean tick =
              !rule.todo.isEmpty() && within.isPresent() && within.get().clock() == event;
          int ticks = tick ? Math.min(rule.ticks + 1, within.get().count()) : rule.ticks;
          advanced.add(new Rule(rule.todo, ticks, rule.held, false));
        }
      }
      return List.of(observed(new Control(control.diagnoser, advanced), to));
    }

    private boolean allowed(State state, Control control, int event) {
      boolean pending = control.rules.stream().anyMatch(rule -> rule.todo.indexOf(event) == 0);
      List<Integer> offers = offered.computeIfAbsent(state, interpreter::enabledEvents);
      for (int r = 0; r < rules.size(); r++) {
        Rule rule = control.rules.get(r);
        boolean held =
            rules
                .get(r)
                .within()
                .map(within -> event == within.clock() && rule.ticks >= within.count())
                .orElse(!pending);
        if (held && !rule.todo.isEmpty() && offers.contains(rule.todo.get(0))) {
          return false;
        }
      }
      return pending || rules.stream().noneMatch(rule -> rule.commands().contains(event));
    }

    private Control observed(Control control, Node node) {
      if (!sight.isPoint(node)) {
        return control;
      }
      List<Integer> state = next(control.diagnoser, sight.at(node).orElseThrow());
      var values =
          new Arithmetic(
              leaf ->
                  leaf instanceof Expr.Raised name
                      ? Arithmetic.truth(raises(state, name.alarm()))
                      : Arithmetic.over(node.step.state()::get).value(leaf));
      List<Rule> after = new ArrayList<>();
      for (Rule rule : control.rules) {
        Safety.Rule written = rules.get(after.size());
        boolean holds = values.holds(written.trigger());
        after.add(
            holds && !rule.held && rule.todo.isEmpty()
                ? new Rule(written.commands(), 0, true, true)
                : new Rule(rule.todo, rule.ticks, holds, false));
      }
      return new Control(state, after);
    }

    private List<Integer> next(List<Integer> state, Observation observation) {
      return program.isPresent()
          ? program.get().successors(state, observation).get(0)
          : state.stream()
              .flatMap(s -> Stream.ofNullable(synthesized.edges(s).get(observation)))
              .toList();
    }

    private boolean raises(List<Integer> state, Alarm alarm) {
      return given.isPresent()
          ? Arithmetic.over(state::get).holds(given.get().outputs().get(alarm.name()).raised())
          : !state.isEmpty()
              && synthesized.verdicts(state.get(0)).get(problem.alarms().indexOf(alarm))
                  == Knowledge.YES;
    }

    @Override
    public boolean value(Node node, Control control) {
      return true;
    }
  }
}

package org.fdistudio.tasks.simulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Monitor;
import org.fdistudio.engine.Options;
import org.fdistudio.formats.log.LogRow;
import org.fdistudio.formats.log.LogSettings;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Assumption;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.run.Interpreter;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Observer;
import org.fdistudio.model.run.RecoveryState;
import org.fdistudio.model.run.Run;
import org.fdistudio.model.run.RunEvaluator;
import org.fdistudio.model.run.State;
import org.fdistudio.model.semantics.Occurrences;
import org.fdistudio.model.semantics.Rules;

/** Steps a plant with its diagnoser beside it. It is for one thread at a time. */
public final class Simulator {
  /** The most initial states, successors of one event, or possible states that are listed. */
  public static final int MOST = 256;

  /** What the monitor was given: an observation to follow, or one to restart at. */
  private record Fed(Observation observation, boolean restart) {}

  private final Problem problem;
  private final Options options;
  private final Interpreter interpreter;
  private final Occurrences occurrences;
  private final Observer observer;
  private final List<State> initialStates;
  private final Monitor monitor;
  private final List<Fed> monitored = new ArrayList<>();
  private boolean obeysRules = true;

  /**
   * Explores what the first step needs. The options hold for every later one too.
   *
   * @param diagnoser answers in place of the synthesized one, for a log that has no restarts. It
   *     tells neither what can come next nor which states are possible.
   */
  public Simulator(Problem problem, Optional<DiagnoserProgram> diagnoser, Options options) {
    var analysis = new Analysis(problem, options);
    this.problem = problem;
    this.options = options;
    this.interpreter = new Interpreter(problem.plant());
    this.occurrences = new Occurrences(problem.plant());
    this.observer = analysis.observer();
    this.initialStates = analysis.initialStates(MOST);
    this.monitor = diagnoser.map(analysis::monitor).orElseGet(analysis::monitor);
  }

  /** Says whether the choices from now on are those of the closed loop, as they are at first. */
  public void obeyRules(boolean obey) {
    obeysRules = obey;
  }

  /** Starts in the first initial state. */
  public Simulation start() {
    return follow(Run.at(initialStates.get(0)), 0);
  }

  /** Takes a given run, and selects one of its positions. */
  public Simulation follow(Run run, int cursor) {
    List<Step> steps = new ArrayList<>();
    rewind(steps);
    for (int i = 0; i <= run.length(); i++) {
      int event = i == 0 ? Event.NONE : run.eventInto(i);
      append(
          steps,
          new Choice(
              i, event, occurrences.at(run, i), Optional.of(run.state(i)), observer.at(run, i)));
    }
    return select(steps, cursor);
  }

  /** Takes the steps of a log; unless it is to resync, as far as the first unexpected one. */
  public Simulation replay(List<LogRow> log, LogSettings settings) {
    List<Step> steps = new ArrayList<>();
    monitor.reset();
    monitored.clear();
    var follower = new LogFollower(monitor, settings);
    Fit first = settings.anywhere() ? Fit.WAITING : Fit.FOLLOWED;
    steps.add(logged(Optional.empty(), follower.verdicts(), first));
    for (int i = 0; i < log.size() && steps.get(i).expected(); i++) {
      requireWanted();
      Fit fit = follower.take(log.get(i), followed -> {});
      steps.add(logged(log.get(i).observation(), follower.verdicts(), fit));
      note(steps.get(i + 1), monitored);
    }
    return select(steps, steps.size() - 1);
  }

  /** Takes a choice, in place of the steps after the cursor. */
  public Simulation take(Simulation from, Choice choice) {
    List<Step> steps = new ArrayList<>(from.steps().subList(0, choice.kept()));
    rewind(steps);
    append(steps, choice);
    return select(steps, steps.size() - 1);
  }

  /** Drops the selected step and those after it. */
  public Simulation undo(Simulation from) {
    int kept = Math.max(1, from.cursor());
    return select(from.steps().subList(0, kept), kept - 1);
  }

  /** Goes on from the cursor at random, within the fault budgets and what the diagnoser expects. */
  public Simulation walk(Simulation from, int count, long seed) {
    var random = new Random(seed);
    List<Step> steps = new ArrayList<>(from.steps().subList(0, from.cursor() + 1));
    rewind(steps);
    List<Integer> faults = new ArrayList<>(faults(steps));
    for (int i = 0; i < count && steps.get(steps.size() - 1).expected(); i++) {
      List<Choice> open = new ArrayList<>(choices(steps));
      List<Observation> expected = monitor.expected();
      open.removeIf(choice -> !isWithinBudgets(faults, choice.faults()));
      open.removeIf(choice -> !choice.observation().map(expected::contains).orElse(true));
      if (open.isEmpty()) {
        break;
      }
      Choice choice = open.get(random.nextInt(open.size()));
      faults.addAll(choice.faults());
      append(steps, choice);
    }
    return select(steps, steps.size() - 1);
  }

  /** Selects a position of some steps, or the nearest that there is. */
  public Simulation select(List<Step> steps, int position) {
    int cursor = Math.max(0, Math.min(position, steps.size() - 1));
    List<Step> past = steps.subList(0, cursor + 1);
    Optional<Run> run = Simulation.run(steps);
    if (run.isEmpty()) {
      rewind(past);
    }
    List<Choice> choices = new ArrayList<>(choices(past));
    if (cursor == 0 && run.isPresent()) {
      initialStates.stream()
          .filter(state -> !state.equals(run.get().state(0)))
          .map(this::starting)
          .forEach(choices::add);
    }
    return new Simulation(
        observer,
        problem.alarms(),
        List.copyOf(steps),
        cursor,
        problem.alarms().stream().map(alarm -> positions(run, alarm.condition())).toList(),
        feared(run),
        isClosedLoop(steps.get(cursor)),
        choices,
        run.isEmpty() && !steps.get(cursor).fit().isLost()
            ? monitor.possibleStates(MOST)
            : List.of(),
        isWithinBudgets(List.of(), faults(past)) && (run.isEmpty() || truthful(run.get(), past)));
  }

  private Map<String, BitSet> feared(Optional<Run> run) {
    Map<String, BitSet> feared = new LinkedHashMap<>();
    if (run.isPresent()) {
      problem
          .safety()
          .feared()
          .forEach(one -> feared.put(one.name(), positions(run, one.condition())));
    }
    return feared;
  }

  private boolean isClosedLoop(Step step) {
    return obeysRules && step.rules().isPresent();
  }

  /** For a log, the monitor must have been rewound to the same steps. */
  private List<Choice> choices(List<Step> steps) {
    Step last = steps.get(steps.size() - 1);
    if (last.state().isEmpty()) {
      return !last.fit().isLost()
          ? monitor.expected().stream().map(seen -> logged(steps.size(), seen)).toList()
          : List.of();
    }
    State state = last.state().get();
    List<Integer> events = interpreter.enabledEvents(state);
    List<Choice> choices = new ArrayList<>();
    for (int event : events.isEmpty() ? List.of(Event.NONE) : events) {
      if (isClosedLoop(last) && !Rules.allows(last.rules().orElseThrow(), event, events)) {
        continue;
      }
      for (State next : interpreter.successors(state, event, MOST)) {
        Optional<Observation> seen = observer.ofStep(state, event, next);
        List<Integer> faults = occurrences.ofStep(last.state(), event, next);
        choices.add(new Choice(steps.size(), event, faults, Optional.of(next), seen));
      }
    }
    return choices;
  }

  private Choice starting(State state) {
    List<Integer> faults = occurrences.ofStep(Optional.empty(), Event.NONE, state);
    return new Choice(0, Event.NONE, faults, Optional.of(state), observer.atStart(state));
  }

  private static Choice logged(int kept, Observation observation) {
    return new Choice(
        kept, observation.event(), List.of(), Optional.empty(), Optional.of(observation));
  }

  private static Step logged(Optional<Observation> seen, List<Knowledge> verdicts, Fit fit) {
    int event = seen.map(Observation::event).orElse(Event.NONE);
    return new Step(Optional.empty(), event, List.of(), seen, verdicts, fit, Optional.empty());
  }

  private void requireWanted() {
    if (options.cancelled().getAsBoolean()) {
      throw new LimitException(LimitException.Kind.CANCELLED, "cancelled");
    }
  }

  private void append(List<Step> steps, Choice choice) {
    requireWanted();
    boolean expected =
        (steps.isEmpty() || steps.get(steps.size() - 1).expected())
            && choice.observation().map(seen -> feed(new Fed(seen, false))).orElse(true);
    List<Knowledge> verdicts =
        expected
            ? monitor.verdicts()
            : Collections.nCopies(problem.alarms().size(), Knowledge.UNKNOWN);
    steps.add(
        new Step(
            choice.state(),
            choice.event(),
            choice.faults(),
            choice.observation(),
            verdicts,
            expected ? Fit.FOLLOWED : Fit.UNEXPECTED,
            rulesAfter(steps, choice, verdicts)));
  }

  private Optional<RecoveryState> rulesAfter(
      List<Step> steps, Choice choice, List<Knowledge> verdicts) {
    if (problem.safety().rules().isEmpty() || choice.state().isEmpty()) {
      return Optional.empty();
    }
    Optional<RecoveryState> advanced = Optional.of(Rules.idle(problem.safety().rules()));
    if (!steps.isEmpty()) {
      Step last = steps.get(steps.size() - 1);
      List<Integer> offered = interpreter.enabledEvents(last.state().orElseThrow());
      advanced =
          last.rules()
              .filter(rules -> Rules.allows(rules, choice.event(), offered))
              .map(rules -> Rules.advance(rules, choice.event()));
    }
    Predicate<Alarm> raised =
        alarm -> verdicts.get(problem.alarms().indexOf(alarm)) == Knowledge.YES;
    return choice.observation().isEmpty()
        ? advanced
        : advanced.map(rules -> Rules.observe(rules, choice.state().orElseThrow(), raised));
  }

  /** Brings the monitor to the end of some steps. It can only start again, not step back. */
  private void rewind(List<Step> steps) {
    List<Fed> wanted = new ArrayList<>();
    steps.forEach(step -> note(step, wanted));
    if (!monitored.equals(wanted.subList(0, Math.min(monitored.size(), wanted.size())))) {
      monitor.reset();
      monitored.clear();
    }
    wanted.subList(monitored.size(), wanted.size()).forEach(this::feed);
  }

  /** Adds a step to what a monitor needs to get there, which begins at the last restart. */
  private static void note(Step step, List<Fed> fed) {
    if (!step.fit().isLost() && step.observation().isPresent()) {
      if (step.fit().isRestart()) {
        fed.clear();
      }
      fed.add(new Fed(step.observation().get(), step.fit().isRestart()));
    }
  }

  private boolean feed(Fed fed) {
    Observation seen = fed.observation();
    return (fed.restart() ? monitor.restart(seen.readings()) : monitor.observe(seen))
        && monitored.add(fed);
  }

  private BitSet positions(Optional<Run> run, Expr formula) {
    var positions = new BitSet();
    if (run.isPresent()) {
      var evaluator = new RunEvaluator(observer, run.get(), formula);
      IntStream.rangeClosed(0, run.get().length())
          .filter(evaluator::holdsAt)
          .forEach(positions::set);
    }
    return positions;
  }

  /** The diagnoser is right on every run that meets the assumptions, so a slip shows a breach. */
  private boolean truthful(Run run, List<Step> past) {
    for (int alarm = 0; alarm < problem.alarms().size(); alarm++) {
      BitSet tau = positions(Optional.of(run), problem.alarms().get(alarm).tau());
      for (int i = 0; i < past.size(); i++) {
        Step step = past.get(i);
        Knowledge wrong = tau.get(i) ? Knowledge.NO : Knowledge.YES;
        if (step.observation().isPresent() && step.verdicts().get(alarm) == wrong) {
          return false;
        }
      }
    }
    return true;
  }

  private static List<Integer> faults(List<Step> steps) {
    return steps.stream().flatMap(step -> step.faults().stream()).toList();
  }

  /** Tells whether every budget that counts one of some further faults has room for them. */
  private boolean isWithinBudgets(List<Integer> earlier, List<Integer> further) {
    return problem.assumptions().stream()
        .allMatch(
            assumption ->
                !(assumption instanceof Assumption.AtMostFaults budget)
                    || further.stream().noneMatch(budget::counts)
                    || Occurrences.allows(
                        budget, Stream.concat(earlier.stream(), further.stream()).toList()));
  }
}

package org.fdistudio.engine.recovery;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.fdistudio.engine.core.RuleCircuit;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.core.Space;
import org.fdistudio.engine.witness.RunCheck;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Safety;
import org.fdistudio.model.result.Counterexample;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Finding;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.run.Interpreter;
import org.fdistudio.model.run.Observer;
import org.fdistudio.model.run.RecoveryState;
import org.fdistudio.model.run.Run;
import org.fdistudio.model.run.RunEvaluator;
import org.fdistudio.model.semantics.Rules;

/** Some recovery rules, and the diagnoser whose alarms they read. Several threads can share one. */
public final class ClosedLoop {
  /** Says which alarms a diagnoser raises at each listed position of a run. */
  @FunctionalInterface
  public interface Alarms {
    /** Returns a test for each position. */
    List<Predicate<Alarm>> along(Run run);
  }

  /** The work of replaying one step. */
  static final long REPLAY_WORK = 500;

  private final Observer observer;
  private final List<Safety.Rule> rules;
  private final Optional<Diagnoser> table;
  private final UnaryOperator<Runs> naming;
  private final Alarms alarms;
  private final RuleCircuit circuit;

  private ClosedLoop(
      Observer observer,
      List<Safety.Rule> rules,
      Optional<Diagnoser> table,
      UnaryOperator<Runs> naming,
      Alarms alarms) {
    this.observer = observer;
    this.rules = rules;
    this.table = table;
    this.naming = naming;
    this.alarms = alarms;
    circuit = new RuleCircuit(rules, table);
  }

  /** Takes rules that read no alarm. */
  public static ClosedLoop withoutAlarms(Observer observer, List<Safety.Rule> rules) {
    return given(
        observer,
        rules,
        runs -> runs,
        run -> Collections.nCopies(run.length() + 1, alarm -> false));
  }

  /** Takes a given diagnoser, by what makes the alarms' names in some runs mean its own. */
  public static ClosedLoop given(
      Observer observer, List<Safety.Rule> rules, UnaryOperator<Runs> naming, Alarms alarms) {
    return new ClosedLoop(observer, rules, Optional.empty(), naming, alarms);
  }

  /** Takes a synthesized diagnoser, which has at least the alarms that the rules read. */
  static ClosedLoop synthesized(Diagnoser diagnoser, List<Safety.Rule> rules) {
    return new ClosedLoop(
        diagnoser.observer(),
        rules,
        Optional.of(diagnoser),
        runs -> runs,
        run -> raisedAlong(diagnoser, run));
  }

  private static List<Predicate<Alarm>> raisedAlong(Diagnoser diagnoser, Run run) {
    List<Alarm> all = diagnoser.problem().alarms();
    List<Predicate<Alarm>> raised = new ArrayList<>();
    for (int position = 0, state = 0; position <= run.length(); position++) {
      int before = state;
      int after =
          diagnoser.observer().at(run, position).map(o -> diagnoser.step(before, o)).orElse(before);
      raised.add(alarm -> diagnoser.verdict(after, all.indexOf(alarm)) == Knowledge.YES);
      state = after;
    }
    return raised;
  }

  /** Returns the same loop with another rule in the place of one, or after the last. */
  ClosedLoop with(int index, Safety.Rule rule) {
    List<Safety.Rule> others = new ArrayList<>(rules);
    if (index == rules.size()) {
      others.add(rule);
    } else {
      others.set(index, rule);
    }
    return new ClosedLoop(observer, List.copyOf(others), table, naming, alarms);
  }

  /** Returns the alarms that its diagnoser raises at each listed position of a run. */
  List<Predicate<Alarm>> raisedAlong(Run run) {
    return alarms.along(run);
  }

  List<Safety.Rule> rules() {
    return rules;
  }

  /** Returns those of the open loop's runs that obey the rules. */
  public Runs enforced(Runs open) {
    return rules.isEmpty() ? open : naming.apply(open).obeying(circuit);
  }

  /**
   * Explores the open loop. Output 0 is that the rules have been obeyed so far; each further one is
   * that, and one of some formulas of the past.
   */
  Space watch(Runs open, Function<RuleCircuit.Signals, List<Expr>> formulas) {
    return watch(open, formulas, List.of());
  }

  /** Does the same, with some more outputs after those, which are taken as they are. */
  Space watch(Runs open, Function<RuleCircuit.Signals, List<Expr>> formulas, List<Expr> plain) {
    return naming
        .apply(open)
        .watchedBy(
            circuit,
            signals -> {
              List<Expr> outputs = new ArrayList<>(List.of(signals.obeyed()));
              formulas.apply(signals).forEach(p -> outputs.add(Exprs.and(signals.obeyed(), p)));
              outputs.addAll(plain);
              return outputs;
            });
  }

  /** Finds out, in a space from {@link #watch}, whether the rules block. Without any, nothing. */
  Optional<Finding> unblocked(Runs open, Space watched) {
    return rules.isEmpty()
        ? Optional.empty()
        : Optional.of(Finding.of(watched.stranded(0).map(run -> ending(open, run, Expr.TRUE))));
  }

  /** Replays a prefix that is to obey the rules, and to end where a formula holds. */
  Counterexample ending(Runs open, Run prefix, Expr formula) {
    new RunCheck(open).prefix(prefix);
    RunCheck.require(
        new RunEvaluator(observer, prefix, formula).holdsAt(prefix.length()),
        "it does not end as it should");
    return replayed(new Counterexample(prefix, prefix.length(), List.of(), List.of()));
  }

  /**
   * Replays a prefix that is to obey the rules, and to end where the one with an index is
   * triggered.
   */
  Counterexample triggering(Runs open, Run prefix, int rule) {
    Counterexample example = ending(open, prefix, Expr.TRUE);
    RunCheck.require(
        example.recovery().get(prefix.length()).rules().get(rule).triggered(),
        "it triggers nothing");
    return example;
  }

  /** Replays a counterexample under the rules, and adds where they stand at each position. */
  public Counterexample replayed(Counterexample example) {
    if (rules.isEmpty()) {
      return example;
    }
    Run run = example.run();
    List<RecoveryState> states = along(run);
    RunCheck.require(states.size() == run.length() + 1, "it disobeys a recovery rule");
    RunCheck.require(
        states
            .get(run.loop().orElse(run.length()))
            .rules()
            .equals(states.get(run.length()).rules()),
        "the recovery rules do not follow its loop");
    return new Counterexample(
        run, example.position(), example.rivals(), example.diagnoserStates(), states);
  }

  /** Tells whether every listed step of a run obeys the rules. */
  boolean isObeyedBy(Run run) {
    return along(run).size() == run.length() + 1;
  }

  /** Returns where the rules stand at each position, up to the first step that disobeys them. */
  private List<RecoveryState> along(Run run) {
    var interpreter = new Interpreter(observer.plant());
    List<Predicate<Alarm>> raised = alarms.along(run);
    List<RecoveryState> states = new ArrayList<>();
    RecoveryState state = Rules.idle(rules);
    for (int position = 0; position <= run.length(); position++) {
      if (position > 0) {
        int event = run.eventInto(position);
        if (!Rules.allows(state, event, interpreter.enabledEvents(run.state(position - 1)))) {
          break;
        }
        state = Rules.advance(state, event);
      }
      if (observer.at(run, position).isPresent()) {
        state = Rules.observe(state, run.state(position), raised.get(position));
      }
      states.add(state);
    }
    return states;
  }
}

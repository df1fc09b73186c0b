package org.fdistudio.model.semantics;

import static org.fdistudio.model.run.RecoveryState.IDLE;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Arithmetic;
import org.fdistudio.model.Delay;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Safety;
import org.fdistudio.model.run.Interpreter;
import org.fdistudio.model.run.RecoveryState;
import org.fdistudio.model.run.RecoveryState.Status;
import org.fdistudio.model.run.State;

/**
 * The plain meaning of recovery rules. A step first advances them, and if it yields an observation
 * they then observe it. So do the readings at power-on, if they are one.
 */
public final class Rules {
  private Rules() {}

  /** Returns the same rule with another {@code within}. */
  public static Safety.Rule within(Safety.Rule rule, Delay other) {
    return new Safety.Rule(
        rule.name(),
        rule.description(),
        rule.commands(),
        rule.trigger(),
        Optional.of(other),
        rule.source());
  }

  /** Returns a rule that nothing triggers, and so only keeps the same commands from firing. */
  public static Safety.Rule untriggered(Safety.Rule rule) {
    return new Safety.Rule(
        rule.name(), rule.description(), rule.commands(), Expr.FALSE, rule.within(), rule.source());
  }

  /** Returns the rules before any observation. */
  public static RecoveryState idle(List<Safety.Rule> rules) {
    return new RecoveryState(
        rules.stream().map(rule -> new Status(rule, IDLE, 0, false, false)).toList(), List.of());
  }

  /** Returns the alarms that the conditions of some rules read, in the order in which they do. */
  public static List<Alarm> alarmsRead(List<Safety.Rule> rules) {
    Set<Alarm> read = new LinkedHashSet<>();
    for (Safety.Rule rule : rules) {
      Exprs.visit(
          rule.trigger(),
          part -> {
            if (part instanceof Expr.Raised name) {
              read.add(name.alarm());
            }
          });
    }
    return List.copyOf(read);
  }

  /**
   * Tells whether the rules let the next step have an event.
   *
   * @param offered the events that the plant can fire, as {@link Interpreter#enabledEvents} gives
   */
  public static boolean allows(RecoveryState state, int event, Collection<Integer> offered) {
    if (state.pending().contains(event)) {
      return state.rules().stream().noneMatch(status -> stopsClock(status, event, offered));
    }
    return state.rules().stream()
        .noneMatch(
            status ->
                status.rule().commands().contains(event)
                    || stopsClock(status, event, offered)
                    || (status.rule().within().isEmpty() && presses(status, offered)));
  }

  private static boolean stopsClock(Status status, int event, Collection<Integer> offered) {
    return status.rule().within().filter(w -> w.counts(event)).isPresent()
        && presses(status, offered);
  }

  private static boolean presses(Status status, Collection<Integer> offered) {
    return isDue(status) && offered.contains(status.pending().getAsInt());
  }

  /** Tells whether a rule's command may wait no longer, wherever the plant offers it. */
  public static boolean isDue(Status status) {
    return status.stage() != IDLE
        && status.ticks() >= status.rule().within().map(Delay::count).orElse(0);
  }

  /** Returns the rules after a step, before they have seen its observation. */
  public static RecoveryState advance(RecoveryState state, int event) {
    return new RecoveryState(
        state.rules().stream().map(status -> advance(status, event)).toList(), state.raised());
  }

  private static Status advance(Status status, int event) {
    Safety.Rule rule = status.rule();
    int stage = status.stage();
    if (status.pending().equals(OptionalInt.of(event))) {
      int next = stage + 1 == rule.commands().size() ? IDLE : stage + 1;
      return new Status(rule, next, 0, status.held(), false);
    }
    boolean counts =
        stage != IDLE && !isDue(status) && rule.within().filter(w -> w.counts(event)).isPresent();
    return new Status(rule, stage, status.ticks() + (counts ? 1 : 0), status.held(), false);
  }

  /**
   * Returns the rules after an observation.
   *
   * @param plant the state whose sensors were read
   * @param yes tells the alarms of which the diagnoser says {@code yes} after it
   */
  public static RecoveryState observe(RecoveryState state, State plant, Predicate<Alarm> yes) {
    var sensors = Arithmetic.over(plant::get);
    var values =
        new Arithmetic(
            leaf ->
                leaf instanceof Expr.Raised name
                    ? Arithmetic.truth(yes.test(name.alarm()))
                    : sensors.value(leaf));
    List<Status> after = new ArrayList<>();
    state
        .rules()
        .forEach(status -> after.add(observe(status, values.holds(status.rule().trigger()))));
    List<Alarm> read = alarmsRead(state.rules().stream().map(Status::rule).toList());
    return new RecoveryState(List.copyOf(after), read.stream().filter(yes).toList());
  }

  private static Status observe(Status status, boolean holds) {
    boolean triggers = holds && !status.held() && status.stage() == IDLE;
    return new Status(
        status.rule(), triggers ? 0 : status.stage(), status.ticks(), holds, triggers);
  }
}

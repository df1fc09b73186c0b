package org.fdistudio.model.run;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Arithmetic;
import org.fdistudio.model.Delay;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Safety;

/**
 * Where the recovery rules stand at one position: their plain meaning, which the engines are
 * checked against. A step first {@linkplain #advance advances} them, and if it yields an
 * observation they then {@linkplain #observe observe} it. So do the readings at power-on, if they
 * are one.
 *
 * @param rules in the order of the specification
 * @param raised those of the alarms that the rules read which the last observation raised
 */
public record RecoveryState(List<Status> rules, List<Alarm> raised) {
  /** The stage of a rule that waits for no command. */
  public static final int IDLE = -1;

  /**
   * Where one rule stands.
   *
   * @param stage the place of the pending command among the rule's, or {@link #IDLE}
   * @param ticks the steps of its clock since that became pending, counted up to its {@code within}
   * @param held whether its condition held at the last observation point
   * @param triggered whether it was triggered at this very position
   */
  public record Status(Safety.Rule rule, int stage, int ticks, boolean held, boolean triggered) {
    /** Returns the command that it waits for. */
    public OptionalInt pending() {
      return stage == IDLE ? OptionalInt.empty() : OptionalInt.of(rule.commands().get(stage));
    }

    /** Tells whether its command may wait no longer, wherever the plant offers it. */
    public boolean isDue() {
      return stage != IDLE && ticks >= rule.within().map(Delay::count).orElse(0);
    }

    private Status advance(int event) {
      if (pending().equals(OptionalInt.of(event))) {
        int next = stage + 1 == rule.commands().size() ? IDLE : stage + 1;
        return new Status(rule, next, 0, held, false);
      }
      boolean counts =
          stage != IDLE && !isDue() && rule.within().filter(w -> w.counts(event)).isPresent();
      return new Status(rule, stage, ticks + (counts ? 1 : 0), held, false);
    }

    private Status observe(boolean holds) {
      boolean triggers = holds && !held && stage == IDLE;
      return new Status(rule, triggers ? 0 : stage, ticks, holds, triggers);
    }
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

  /** Returns the commands that some rule waits for, in the order of the rules. */
  public List<Integer> pending() {
    return rules.stream().flatMapToInt(s -> s.pending().stream()).distinct().boxed().toList();
  }

  /**
   * Tells whether the rules let the next step have an event.
   *
   * @param offered the events that the plant can fire, as {@link Interpreter#enabledEvents} gives
   */
  public boolean allows(int event, Collection<Integer> offered) {
    if (pending().contains(event)) {
      return rules.stream().noneMatch(status -> stopsClock(status, event, offered));
    }
    return rules.stream()
        .noneMatch(
            status ->
                status.rule.commands().contains(event)
                    || stopsClock(status, event, offered)
                    || (status.rule.within().isEmpty() && presses(status, offered)));
  }

  private static boolean stopsClock(Status status, int event, Collection<Integer> offered) {
    return status.rule.within().filter(w -> w.counts(event)).isPresent()
        && presses(status, offered);
  }

  private static boolean presses(Status status, Collection<Integer> offered) {
    return status.isDue() && offered.contains(status.pending().getAsInt());
  }

  /** Returns the rules after a step, before they have seen its observation. */
  public RecoveryState advance(int event) {
    return new RecoveryState(rules.stream().map(status -> status.advance(event)).toList(), raised);
  }

  /**
   * Returns the rules after an observation.
   *
   * @param plant the state whose sensors were read
   * @param yes tells the alarms of which the diagnoser says {@code yes} after it
   */
  public RecoveryState observe(State plant, Predicate<Alarm> yes) {
    var sensors = Arithmetic.over(plant::get);
    var values =
        new Arithmetic(
            leaf ->
                leaf instanceof Expr.Raised name
                    ? Arithmetic.truth(yes.test(name.alarm()))
                    : sensors.value(leaf));
    List<Status> after = new ArrayList<>();
    rules.forEach(status -> after.add(status.observe(values.holds(status.rule.trigger()))));
    List<Alarm> read = alarmsRead(rules.stream().map(Status::rule).toList());
    return new RecoveryState(List.copyOf(after), read.stream().filter(yes).toList());
  }
}

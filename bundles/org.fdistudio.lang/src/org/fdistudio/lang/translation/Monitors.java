package org.fdistudio.lang.translation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.ToIntBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.lang.plant.plant.Body;
import org.fdistudio.lang.plant.plant.MonitorDecl;
import org.fdistudio.lang.plant.plant.Reference;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.model.Delay;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Expr.BinaryOp;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Source;
import org.fdistudio.model.Transition;
import org.fdistudio.model.Type;
import org.fdistudio.model.Update;
import org.fdistudio.model.Variable;

/**
 * Lowers a diagnoser's monitors. Each is a variable that counts the samples in a row at which its
 * condition held, up to the number that trips it, and every transition on a sample updates that.
 */
final class Monitors {
  private final List<DiagnoserProgram.LimitCheck> checks = new ArrayList<>();
  private final Expansion expansion;
  private final Body diagnoser;

  /** The counters' updates, by the event that they sample; {@link Event#NONE} stands for any. */
  private final Map<Integer, List<Update>> counting = new HashMap<>();

  Monitors(
      Context context,
      InstanceTree tree,
      Environment outside,
      ToIntBiFunction<Reference, Environment> events) {
    expansion = context.expressions.expansion;
    diagnoser = tree.outermost().body;
    for (Slot monitor : tree.slots(tree.outermost(), MonitorDecl.class)) {
      context.attempt(() -> add(context, tree, monitor, monitor.inside(outside), events));
    }
  }

  /** Returns the number of samples that trips a monitor. */
  static int repetitions(Expressions expressions, MonitorDecl monitor, Environment here) {
    int count =
        expressions.constant(monitor.getRepetitions(), here, "a number of samples", Limits.DELAY);
    if (count < 1) {
      throw here.frame()
          .error(
              Codes.RANGE,
              monitor.getRepetitions(),
              "a monitor needs at least 1 sample, but this is " + count);
    }
    return count;
  }

  /** Returns the condition that a monitor's name is true. */
  static Expr tripped(Slot monitor, int repetitions) {
    return new Expr.Binary(BinaryOp.EQ, new Expr.Var(monitor.number()), new Expr.Int(repetitions));
  }

  List<DiagnoserProgram.LimitCheck> checks() {
    return List.copyOf(checks);
  }

  private void add(
      Context context,
      InstanceTree tree,
      Slot slot,
      Environment here,
      ToIntBiFunction<Reference, Environment> events) {
    MonitorDecl monitor = (MonitorDecl) slot.declaration();
    Source source = Nodes.source(monitor);
    int repetitions = repetitions(context.expressions, monitor, here);
    Expr condition = context.expressions.of(monitor.getCondition(), here);
    int sampled =
        monitor.getSampled() == null ? Event.NONE : events.applyAsInt(monitor.getSampled(), here);
    Expr tripped = tripped(slot, repetitions);
    Expr full = new Expr.Int(repetitions);
    Expr more = new Expr.Binary(BinaryOp.ADD, new Expr.Var(slot.number()), new Expr.Int(1));
    Expr next = new Expr.If(condition, new Expr.Binary(BinaryOp.MIN, full, more), new Expr.Int(0));
    tree.variables.set(
        slot.number(),
        new Variable(slot.name().child("count"), new Type.Range(0, repetitions), 0, 0, 0, source));
    counting
        .computeIfAbsent(sampled, key -> new ArrayList<>())
        .add(
            Update.to(
                slot.number(),
                monitor.isLatched() ? new Expr.If(tripped, full, next) : next,
                source));
    checks.add(
        new DiagnoserProgram.LimitCheck(
            slot.name().toString(),
            condition,
            context.text(monitor.getCondition(), here),
            new Delay(repetitions, sampled),
            monitor.isLatched(),
            tripped,
            source));
  }

  /**
   * Returns the transitions with the monitors' updates. What {@code otherwise} takes is a sample
   * too, so it gets transitions of its own.
   *
   * @param observed every event that is seen, and {@link Event#NONE}
   */
  List<Transition> sampling(
      List<Transition> written,
      int stateVariable,
      OptionalInt otherwise,
      List<Integer> observed,
      Source source) {
    if (checks.isEmpty()) {
      return written;
    }
    counting.replaceAll((event, updates) -> List.copyOf(updates));
    List<Transition> all = new ArrayList<>(written.stream().map(this::counted).toList());
    Map<Integer, List<Transition>> byEvent =
        written.stream().collect(Collectors.groupingBy(Transition::event));
    for (int event : otherwise.isPresent() ? observed : List.<Integer>of()) {
      List<Expr> taken =
          byEvent.getOrDefault(event, List.of()).stream()
              .map(transition -> enabled(transition, stateVariable))
              .toList();
      Expr guard = taken.isEmpty() ? Expr.TRUE : Exprs.not(Exprs.any(taken));
      Transition rest =
          counted(
              new Transition(
                  event,
                  Transition.NO_STATE,
                  otherwise.getAsInt(),
                  guard,
                  List.of(),
                  "",
                  "",
                  source));
      if (!rest.updates().isEmpty()) {
        all.add(rest);
      }
    }
    return List.copyOf(all);
  }

  private static Expr enabled(Transition transition, int stateVariable) {
    return transition.from() == Transition.NO_STATE
        ? transition.guard()
        : Exprs.and(new Expr.InState(stateVariable, transition.from()), transition.guard());
  }

  private Transition counted(Transition transition) {
    List<Update> updates = counting.getOrDefault(Event.NONE, List.of());
    if (transition.event() != Event.NONE && counting.containsKey(transition.event())) {
      updates = joined(updates, counting.get(transition.event()));
    }
    return new Transition(
        transition.event(),
        transition.from(),
        transition.to(),
        transition.guard(),
        joined(transition.updates(), updates),
        transition.guardText(),
        transition.updateText(),
        transition.source());
  }

  /** Monitors times transitions can be many, so a list is shared where it can be. */
  private List<Update> joined(List<Update> first, List<Update> second) {
    if (first.isEmpty() || second.isEmpty()) {
      return first.isEmpty() ? second : first;
    }
    expansion.reserve((long) Long.BYTES * (first.size() + second.size()), diagnoser);
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}

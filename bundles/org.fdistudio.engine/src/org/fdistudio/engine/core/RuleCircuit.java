package org.fdistudio.engine.core;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Delay;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Expr.BinaryOp;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Safety;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Knowledge;

/**
 * Recovery rules as registers beside the plant. They note the first step that disobeys them, and
 * then forget all else, so that the runs which go on from there cost only the plant's own states.
 */
public final class RuleCircuit {
  /** In place of a {@code within}'s count: the commands may wait for ever. */
  public static final int NO_DEADLINE = Integer.MAX_VALUE;

  /**
   * What can be read of the rules. These may be parts of the formulas of the same circuit.
   *
   * @param obeyed that every step so far has obeyed them
   * @param triggered for each rule, that it is triggered at this position
   */
  public record Signals(Expr obeyed, List<Expr> triggered) {}

  private static final Gate.Register BROKEN = new Gate.Register("broken", 1);
  private static final Expr ZERO = new Expr.Int(0);
  private static final Expr ONE = new Expr.Int(1);

  private final List<Safety.Rule> rules;
  private final Optional<Automaton> table;
  private final Map<Alarm, BitSet> raising = new HashMap<>();

  /**
   * Takes the rules.
   *
   * @param diagnoser has the alarms that they read; without it, those mean what the {@link Runs}
   *     say
   */
  public RuleCircuit(List<Safety.Rule> rules, Optional<Diagnoser> diagnoser) {
    this.rules = rules;
    table = diagnoser.map(d -> new Automaton(d.observations(), d.edges()));
    diagnoser.ifPresent(this::noteRaising);
  }

  private void noteRaising(Diagnoser diagnoser) {
    for (Alarm alarm : diagnoser.problem().alarms()) {
      int index = raising.size();
      raising.put(
          alarm,
          Bits.where(
              diagnoser.states(), state -> diagnoser.verdict(state, index) == Knowledge.YES));
    }
  }

  /** Adds the gates. */
  Signals addTo(CircuitBuilder builder) {
    if (rules.isEmpty()) {
      return new Signals(Expr.TRUE, List.of());
    }
    Expr intact = Exprs.not(builder.gate(BROKEN));
    List<Expr> triggered = new ArrayList<>(Collections.nCopies(rules.size(), Expr.FALSE));
    // A rule that nothing triggers only withholds its commands, which takes no register.
    List<Registers> all =
        IntStream.range(0, rules.size())
            .filter(index -> !rules.get(index).trigger().equals(Expr.FALSE))
            .mapToObj(index -> new Registers(index, builder))
            .toList();
    builder.assign(BROKEN, Exprs.not(Exprs.and(intact, allowed(all, builder))));
    all.forEach(registers -> triggered.set(registers.index, registers.step(intact)));
    return new Signals(intact, triggered);
  }

  /** Returns the signal of a rule's condition, which is read only at an observation point. */
  private Expr condition(Safety.Rule rule, Expr intact, CircuitBuilder builder) {
    return builder.signal(
        Exprs.rewrite(
            rule.trigger(),
            part -> {
              if (part instanceof Expr.Raised name && table.isPresent()) {
                int state = builder.index(new Gate.Listens(table.get(), intact));
                return builder.gate(new Gate.Among(state, raising.get(name.alarm())));
              }
              return part;
            }));
  }

  /** Returns that the rules, as they stood before the step, allow its event. */
  private Expr allowed(List<Registers> all, CircuitBuilder builder) {
    Expr served = Exprs.any(all.stream().map(Registers::served).toList());
    Expr commanded =
        Exprs.any(
            rules.stream()
                .flatMap(rule -> rule.commands().stream())
                .distinct()
                .map(command -> builder.gate(new Gate.Fired(command)))
                .toList());
    List<Expr> parts = new ArrayList<>(List.of(Exprs.implies(commanded, served)));
    all.forEach(registers -> parts.add(registers.inTime(served)));
    return Exprs.all(parts);
  }

  private static Expr equal(Expr number, int value) {
    return new Expr.Binary(BinaryOp.EQ, number, new Expr.Int(value));
  }

  /** The registers of one rule. Each reads as it was before the step, until it is assigned. */
  private final class Registers {
    private final int index;
    private final Safety.Rule rule;
    private final CircuitBuilder builder;

    /** 0 while it is idle, and otherwise the place of the pending command, counted from 1. */
    private final Gate.Register stage;

    private final Gate.Register ticks;

    /** Whether the condition held at the last observation point. */
    private final Gate.Register held;

    private final Gate.Register fresh;

    /** Whether the plant offers the pending command, and that may wait no longer. */
    private final Gate.Register due;

    Registers(int index, CircuitBuilder builder) {
      this.index = index;
      this.rule = rules.get(index);
      this.builder = builder;
      int deadline = rule.within().map(Delay::count).orElse(0);
      stage = declare("stage", rule.commands().size());
      ticks = declare("ticks", deadline == NO_DEADLINE ? 0 : deadline);
      held = declare("held", 1);
      fresh = declare("fresh", 1);
      due = declare("due", 1);
    }

    private Gate.Register declare(String name, int most) {
      var register = new Gate.Register(name + index, most);
      builder.index(register);
      return register;
    }

    private Expr read(Gate gate) {
      return builder.gate(gate);
    }

    /** Returns that some gate, which is about a command, holds of the pending one. */
    private Expr ofPending(IntFunction<Gate> gate) {
      List<Integer> commands = rule.commands();
      return Exprs.any(
          IntStream.range(0, commands.size())
              .mapToObj(
                  i -> Exprs.and(equal(read(stage), i + 1), read(gate.apply(commands.get(i)))))
              .toList());
    }

    Expr served() {
      return ofPending(Gate.Fired::new);
    }

    Expr inTime(Expr anyServed) {
      return Exprs.implies(
          read(due),
          rule.within().map(w -> Exprs.not(read(new Gate.Fired(w.clock())))).orElse(anyServed));
    }

    /** Assigns the registers, and returns that the rule is triggered. */
    Expr step(Expr intact) {
      Expr point = builder.point();
      Expr holds = Exprs.all(List.of(intact, point, condition(rule, intact, builder)));
      Expr ends = Exprs.and(served(), equal(read(stage), rule.commands().size()));
      Expr idle = Exprs.or(Exprs.not(intact), Exprs.or(equal(read(stage), 0), ends));
      rule.within().ifPresent(within -> count(within, Exprs.or(idle, served())));
      builder.assign(fresh, Exprs.all(List.of(holds, Exprs.not(read(held)), idle)));
      builder.assign(
          held, Exprs.or(holds, Exprs.all(List.of(intact, Exprs.not(point), read(held)))));
      Expr onward = new Expr.If(served(), plusOne(read(stage)), read(stage));
      builder.assign(stage, new Expr.If(idle, new Expr.If(read(fresh), ONE, ZERO), onward));
      int deadline = rule.within().map(Delay::count).orElse(0);
      builder.assign(due, Exprs.and(equal(read(ticks), deadline), ofPending(Gate.Offers::new)));
      return read(fresh);
    }

    private void count(Delay within, Expr restarts) {
      Expr more = new Expr.Binary(BinaryOp.MIN, plusOne(read(ticks)), new Expr.Int(ticks.most()));
      Expr counted = new Expr.If(read(new Gate.Fired(within.clock())), more, read(ticks));
      builder.assign(ticks, new Expr.If(restarts, ZERO, counted));
    }

    private Expr plusOne(Expr number) {
      return new Expr.Binary(BinaryOp.ADD, number, ONE);
    }
  }
}

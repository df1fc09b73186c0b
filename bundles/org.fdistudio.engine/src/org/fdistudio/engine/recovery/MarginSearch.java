package org.fdistudio.engine.recovery;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.fdistudio.engine.core.RuleCircuit;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.core.Space;
import org.fdistudio.model.Delay;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Safety;
import org.fdistudio.model.result.RecoveryAdvice.Margin;
import org.fdistudio.model.result.RecoveryAdvice.Margin.Kind;
import org.fdistudio.model.run.Run;
import org.fdistudio.model.semantics.Rules;

/**
 * Finds how long one rule's commands may wait. A prefix that obeys a {@code within} obeys every
 * larger one, so the values that keep the feared events away are those up to some number.
 */
final class MarginSearch {
  /** In place of a number of ticks: a rule with no {@code within}, which is stricter than 0. */
  private static final int AT_ONCE = -1;

  /** A prefix that leads to a feared event, or if there is none, whether the rules block. */
  private record Trial(Optional<Run> failure, boolean blocked) {}

  private final Runs open;
  private final ClosedLoop loop;
  private final int index;
  private final int clock;
  private final Expr feared;

  /** The largest value so far with which the rules prevent the events, and do not block. */
  private int proved;

  /** Takes a loop that does not block, the index of a rule, and events that it prevents. */
  MarginSearch(Runs open, ClosedLoop loop, int index, int clock, List<Safety.Feared> prevented) {
    this.open = open;
    this.loop = loop;
    this.index = index;
    this.clock = clock;
    feared = Exprs.any(prevented.stream().map(Safety.Feared::condition).toList());
    proved = rule().within().map(Delay::count).orElse(AT_ONCE);
  }

  private Safety.Rule rule() {
    return loop.rules().get(index);
  }

  /** Returns what is known after some work; nothing, if that is not even one value. */
  Optional<Margin> find(long allowance) {
    return open.budget()
        .attempt(allowance, this::search)
        .or(() -> Optional.of(proved).filter(n -> n != AT_ONCE).map(n -> margin(Kind.AT_LEAST)));
  }

  private Margin search() {
    Optional<Run> failure = trial(RuleCircuit.NO_DEADLINE, false).failure;
    if (failure.isEmpty()) {
      return margin(Kind.UNLIMITED);
    }
    int safe = proved;
    for (int unsafe = ticksNeeded(failure.get()); unsafe - safe > 1; ) {
      int middle = (safe + unsafe) / 2;
      Trial trial = trial(middle, true);
      if (trial.failure.isPresent()) {
        unsafe = ticksNeeded(trial.failure.get());
      } else {
        safe = middle;
        proved = trial.blocked ? proved : middle;
      }
    }
    // Blocking follows no order, so below a value that blocks each is tried.
    for (int ticks = safe - 1; ticks > proved; ticks--) {
      proved = trial(ticks, true).blocked ? proved : ticks;
    }
    return margin(proved == AT_ONCE ? Kind.IMMEDIATE : Kind.LIMITED);
  }

  private Margin margin(Kind kind) {
    boolean counted = kind == Kind.LIMITED || kind == Kind.AT_LEAST;
    return new Margin(rule(), clock, kind, counted ? OptionalInt.of(proved) : OptionalInt.empty());
  }

  private ClosedLoop within(int ticks) {
    return loop.with(index, Rules.within(rule(), new Delay(ticks, clock)));
  }

  private Trial trial(int ticks, boolean mayBlock) {
    ClosedLoop slower = within(ticks);
    try (Space space = slower.watch(open, signals -> List.of(feared))) {
      Optional<Run> failure =
          space.find(1, false).map(found -> slower.ending(open, found.run(), feared).run());
      return new Trial(failure, mayBlock && failure.isEmpty() && space.stranded(0).isPresent());
    }
  }

  /** Returns the least {@code within} that allows a prefix. */
  private int ticksNeeded(Run prefix) {
    int ticks = proved + 1;
    while (!within(ticks).isObeyedBy(prefix)) {
      open.budget().spend(ClosedLoop.REPLAY_WORK * prefix.length());
      ticks++;
    }
    return ticks;
  }
}

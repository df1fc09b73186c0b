package org.fdistudio.engine.sat;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.fdistudio.engine.core.Claim;
import org.fdistudio.engine.core.Thresholds;
import org.fdistudio.engine.sat.PairSearch.Answer;
import org.fdistudio.engine.sat.PairSearch.Pair;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Delay;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Instrumentation.Clock;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Verdict;
import org.fdistudio.model.result.Witness;
import org.fdistudio.model.result.WorstDelay;
import org.fdistudio.model.result.WorstTicks;

/**
 * Decides one alarm on the twin. A wait begins at an occurrence in the run. It ends at an
 * observation point where the rival has τ, or where the alarm's phase is over. One that does not
 * end in time is a witness. The converse holds where τ lasts or counts at one position only,
 * because the rival of the last observation then serves for all before it.
 */
final class AlarmSearch {
  private final Alarm alarm;
  private final Optional<Clock> clock;
  private final Claim claim;
  private final PairSearch pairs;
  private final TwinFrames twin;
  private final Aig aig;

  /** Counts the run's steps in a wait. */
  private final Stopwatch steps;

  /** Counts what the deadline does. */
  private final Stopwatch time;

  /** Counts the steps of the specification's clock. */
  private final Optional<Stopwatch> ticks;

  /** The same as {@link #steps} for a wait that only the phase ends. */
  private final Stopwatch owed;

  private final Stopwatch owedTime;

  /**
   * For a {@code BoundDel}, the goal that the first observation after an occurrence has a rival.
   */
  private final int rivalledAtOnce;

  /** For the same, the goal that the condition recurs. */
  private final int recurring;

  private final Set<Stopwatch> unbounded = new HashSet<>();
  private boolean inTime;
  private Optional<Outcome.Decided> outcome = Optional.empty();

  AlarmSearch(Alarm alarm, Optional<Clock> clock, PairSearch pairs) {
    this.clock = clock;
    this.alarm = alarm;
    this.pairs = pairs;
    claim = Claim.of(alarm);
    twin = pairs.twin;
    aig = twin.aig;
    int going = twin.netlist.going();
    int begins = twin.run.meets(twin.frames.holds(claim.trigger()));
    int phase = twin.run.of(twin.frames.holds(alarm.phase().orElse(Expr.TRUE)));
    int inPhase = aig.and(going, aig.implies(twin.run.moves, phase));
    int tau = twin.rival.of(twin.frames.holds(tau(alarm)));
    int stays = aig.minus(inPhase, aig.and(twin.observed, tau));
    steps = new Stopwatch(aig, begins, stays, twin.run.moves);
    owed = new Stopwatch(aig, begins, inPhase, twin.run.moves);
    int counts = twin.run.meets(claim.deadline().map(twin.frames::counts).orElse(Aig.TRUE));
    time = steps.counting(counts);
    ticks = clock.map(c -> steps.counting(twin.run.meets(twin.frames.plant.fired(c.event()))));
    owedTime = owed.counting(counts);
    if (alarm.kind() == Alarm.Kind.BOUND) {
      int unseen = new Stopwatch(aig, begins, aig.minus(inPhase, twin.observed), counts).waiting();
      rivalledAtOnce = aig.all(aig.or(begins, aig.previous(unseen)), twin.observed, stays);
      int earlier = twin.run.of(twin.frames.holds(occurredBefore(alarm)));
      recurring = aig.all(going, begins, earlier);
    } else {
      rivalledAtOnce = Aig.FALSE;
      recurring = Aig.FALSE;
    }
  }

  /** Returns the formulas that the frames of a run need testers for. */
  static List<Expr> formulas(Alarm alarm) {
    return List.of(
        alarm.condition(),
        Claim.of(alarm).trigger(),
        tau(alarm),
        alarm.phase().orElse(Expr.TRUE),
        alarm.kind() == Alarm.Kind.BOUND ? occurredBefore(alarm) : Expr.TRUE);
  }

  private static Expr occurredBefore(Alarm alarm) {
    return new Expr.Shift(false, 1, Exprs.once(alarm.condition()));
  }

  private static Expr tau(Alarm alarm) {
    return alarm.kind() == Alarm.Kind.FINITE ? Exprs.once(held(alarm.condition())) : alarm.tau();
  }

  /**
   * Something has risen once if and only if it has held once. Induction needs the second form: it
   * would otherwise start from a rival that has been broken from before time.
   */
  private static Expr held(Expr condition) {
    // A name is only looked through to a single operator, since names may nest exponentially.
    if (Exprs.resolve(condition) instanceof Expr.Unary e && e.op() == Expr.UnaryOp.RISES) {
      return e.operand();
    } else if (condition instanceof Expr.Binary e && e.op() == Expr.BinaryOp.OR) {
      return Exprs.or(held(e.left()), held(e.right()));
    }
    return condition;
  }

  /** Returns what is known so far, in which a worst delay may be missing. */
  Optional<Outcome.Decided> outcome() {
    return outcome;
  }

  /**
   * Works at the present depth of the search, and tells whether the outcome is now complete. It
   * throws {@link Unsettled} if no depth will decide the alarm.
   */
  boolean advance(boolean proving) {
    if (!inTime) {
      Optional<Witness> witness = miss(steps, time).map(this::witness);
      if (witness.isPresent()) {
        return withoutDelay(Verdict.TRACE_OR_NEVER, witness);
      }
      inTime = proving && endsInTime() && needsOneRival();
    }
    if (!inTime) {
      return false;
    }
    boolean measured = alarm.kind() == Alarm.Kind.FINITE;
    WorstDelay delay = measured ? worst(steps) : WorstDelay.None.NOT_APPLICABLE;
    if (outcome.isPresent() || isDiagnosed(delay)) {
      Optional<WorstTicks> worst =
          clock.map(c -> new WorstTicks(c, measured ? worst(ticks.orElseThrow()) : delay));
      outcome =
          Optional.of(new Outcome.Decided(alarm, Verdict.SYSTEM, delay, worst, Optional.empty()));
      return outcome.get().isExact();
    }
    return occurrence().impossible()
        && pairs.hasRun()
        && withoutDelay(Verdict.VACUOUS, Optional.empty());
  }

  private boolean withoutDelay(Verdict verdict, Optional<Witness> witness) {
    WorstDelay none = WorstDelay.None.NOT_APPLICABLE;
    outcome =
        Optional.of(
            new Outcome.Decided(
                alarm, verdict, none, clock.map(c -> new WorstTicks(c, none)), witness));
    return true;
  }

  private Witness witness(Pair pair) {
    Witness witness = new WitnessReader(twin, claim).read(pair, steps);
    pairs.replay.witness(claim, witness);
    return witness;
  }

  /** Returns that a wait has gone on for more than so much of what a stopwatch counts. */
  private int longerThan(Stopwatch watch, int count) {
    // A wait that goes on has another step before it, but perhaps no other tick.
    return watch.counts == twin.run.moves ? watch.outlasts(count) : watch.exceeds(count);
  }

  /** Searches for a wait that is not over by the deadline. */
  private Optional<Pair> miss(Stopwatch wait, Stopwatch timed) {
    Optional<Delay> deadline = claim.deadline();
    Optional<Pair> late =
        deadline
            .filter(delay -> delay.count() <= pairs.depth())
            .flatMap(delay -> pairs.reach(longerThan(timed, delay.count()), false).pair());
    boolean near =
        deadline.filter(d -> !d.clocked() && d.count() <= Thresholds.SAT_SHALLOW).isPresent();
    return late.isPresent() || near ? late : pairs.loop(wait, twin.run.fair());
  }

  private boolean endsInTime() {
    if (claim.deadline().isEmpty()) {
      return pairs.ends(steps);
    }
    int most = claim.deadline().get().count();
    // A shorter bound takes less depth to prove, but a wait in doubt may hide that there is one.
    boolean bounded =
        longest(time, most).isPresent()
            || (most <= pairs.depth()
                && pairs.depth() >= Thresholds.SAT_SHALLOW
                && pairs.reach(longerThan(time, most), true).impossible());
    return bounded && (time.counts == twin.run.moves || pairs.ends(steps));
  }

  /** Returns the most that a stopwatch counts in a wait, if it is proved, and within a bound. */
  private OptionalInt longest(Stopwatch watch, int most) {
    for (int count = 0; count <= most; count++) {
      Answer answer = pairs.reach(longerThan(watch, count), true);
      if (answer.pair().isEmpty()) {
        return answer.impossible() ? OptionalInt.of(count) : OptionalInt.empty();
      }
    }
    return OptionalInt.empty();
  }

  private WorstDelay worst(Stopwatch watch) {
    if (unbounded.contains(watch)) {
      return WorstDelay.None.UNBOUNDED;
    }
    // Where every loop is fair, one in which a wait goes on would have been a witness.
    boolean mayLoop = twin.frames.fair().length > 0 && claim.deadline().isEmpty();
    if ((mayLoop || time.counts != twin.run.moves) && pairs.loop(watch, watch.counts).isPresent()) {
      unbounded.add(watch);
      return WorstDelay.None.UNBOUNDED;
    }
    OptionalInt most = longest(watch, Integer.MAX_VALUE);
    return most.isPresent() ? new WorstDelay.Steps(most.getAsInt()) : WorstDelay.None.NOT_COMPUTED;
  }

  /**
   * Tries to prove that a {@code BoundDel}, which no single rival defeats, has no set of them
   * either. That is so if the first observation after an occurrence never has a rival. It is also
   * so if the condition never recurs and is known in time to have occurred: it is then recent in
   * every rival.
   */
  private boolean needsOneRival() {
    if (alarm.kind() != Alarm.Kind.BOUND) {
      return true;
    }
    Answer atOnce = pairs.reach(rivalledAtOnce, true);
    if (atOnce.impossible()) {
      return true;
    }
    // No rival without a recent occurrence means none without any, so that is known in time.
    Answer recurs = alarm.phase().isPresent() ? atOnce : pairs.reach(recurring, true);
    if (atOnce.pair().isPresent() && recurs.pair().isPresent()) {
      throw new Unsettled(
          "no single rival defeats this BoundDel, and the SAT engine does not search for several");
    }
    return recurs.impossible();
  }

  private Answer occurrence() {
    return pairs.reach(owed.waiting(), true);
  }

  /** With no miss, an occurrence is diagnosed if its phase lasts for as long as any wait does. */
  private boolean isDiagnosed(WorstDelay delay) {
    if (alarm.phase().isEmpty()) {
      return delay == WorstDelay.None.UNBOUNDED
          || (delay instanceof WorstDelay.Steps most && most.count() > 0)
          || occurrence().pair().isPresent();
    } else if (delay instanceof WorstDelay.Steps most) {
      Answer lasts = pairs.reach(owed.outlasts(most.count()), true);
      if (lasts.impossible() && occurrence().pair().isPresent()) {
        throw new Unsettled(
            "no occurrence is missed, but the SAT engine cannot tell whether any is diagnosed"
                + " before its phase ends");
      }
      return lasts.pair().isPresent();
    }
    return miss(owed, owedTime).isPresent();
  }
}

package org.fdistudio.engine.strategy;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Claim;
import org.fdistudio.engine.core.Marked;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.core.SharedTwin;
import org.fdistudio.engine.core.Space;
import org.fdistudio.engine.core.Thresholds;
import org.fdistudio.engine.core.Waits;
import org.fdistudio.engine.witness.Rivals;
import org.fdistudio.engine.witness.RunCheck;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Delay;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.result.Witness;
import org.fdistudio.model.result.WorstDelay;
import org.fdistudio.model.run.Run;

/**
 * Decides one claim by the cheapest method that settles it: telling observations, a few beliefs,
 * the twin plant, and last all beliefs. Where the engine has a twin plant that claims share, that
 * takes turns with them. Every witness is replayed before it is returned.
 */
final class Cascade implements AutoCloseable {
  /** What settled a claim. It holds nothing of an engine, so a later cascade can go on from it. */
  sealed interface Proof {
    /** Returns the witness, if the claim fails. */
    default Optional<Witness> counterexample() {
      return this instanceof Refuted refuted ? Optional.of(refuted.witness) : Optional.empty();
    }
  }

  /** An occurrence is not diagnosable. */
  record Refuted(Witness witness) implements Proof {}

  /** What ends a wait. */
  enum Goal {
    /** A telling observation. Such waits may be longer than the true ones. */
    TOLD,
    /** That τ is known, by the beliefs. */
    KNOWN,
    /** That no rival is left, on the claim's own twin plant. */
    UNRIVALLED
  }

  /** Every wait for a goal ends in time. */
  record InTime(Goal goal) implements Proof {}

  /** The twin plant has no critical pair for an exact delay. */
  record NoCriticalPair() implements Proof {}

  /** The shared twin has no wait that is too long. */
  record InTimeOnTwin() implements Proof {}

  /** A space, and the outputs in it that are the trigger, τ and {@link Claim#excused}. */
  record Subject(Space space, int trigger, int tau, OptionalInt excused, boolean shared) {}

  private final Runs runs;
  private final Budget budget;
  private final Claim claim;
  private final Map<List<Expr>, Space> opened = new HashMap<>();
  private final Optional<SharedSpace> shared;
  private final boolean ownsShared;
  private long subjectWork;

  /** What gave the true waits for one unit of delay, and so will for another. */
  private Optional<Goal> measured = Optional.empty();

  /** The waits that were asked for last. They may be large, so no others are kept. */
  private final Map<Goal, Waits> latest = new EnumMap<>(Goal.class);

  /** Takes a space that several claims share, which this one need not be among. */
  Cascade(Runs runs, Claim claim, SharedSpace common) {
    this.runs = runs;
    this.budget = runs.budget();
    this.claim = claim;
    ownsShared = !common.follows(claim);
    SharedSpace space = ownsShared ? new SharedSpace(runs, List.of(claim)) : common;
    shared =
        Optional.of(space)
            .filter(
                s ->
                    runs.backend().sharesSpaces()
                        && (claim.kind() != Alarm.Kind.FINITE || s.has(claim)));
  }

  Claim claim() {
    return claim;
  }

  /** Returns the space whose twin plant can be asked about the claim's condition. */
  Optional<SharedSpace> shared() {
    return shared;
  }

  private Space open(Expr... outputs) {
    return opened.computeIfAbsent(List.of(outputs), runs::space);
  }

  Subject subject() {
    if (shared.isPresent() && claim.kind() == Alarm.Kind.FINITE) {
      return sharedSubject();
    }
    long before = budget.spent();
    Subject subject =
        claim
            .excused()
            .map(excused -> open(claim.trigger(), claim.tau(), excused))
            .map(space -> new Subject(space, 0, 1, OptionalInt.of(2), false))
            .orElseGet(
                () ->
                    new Subject(
                        open(claim.trigger(), claim.tau()), 0, 1, OptionalInt.empty(), false));
    subjectWork += budget.spent() - before;
    return subject;
  }

  private Subject sharedSubject() {
    SharedTwin.Question question = shared.orElseThrow().question(claim);
    return new Subject(
        shared.orElseThrow().space(),
        question.trigger(),
        question.tau(),
        question.excused(),
        !ownsShared);
  }

  /** Tells whether some occurrence is diagnosed, given that none is missed. */
  boolean isEverDiagnosed() {
    if (claim.kind() == Alarm.Kind.EXACT) {
      return open(claim.condition()).occurs(0);
    }
    Subject subject = shared.isPresent() && !ownsShared ? sharedSubject() : subject();
    if (subject.excused.isEmpty()) {
      return subject.space.occurs(subject.trigger);
    }
    // An occurrence whose phase lasts all through its time is not excused, so it is diagnosed.
    Waits inPhase = subject.space.waits(subject.trigger, subject.excused.getAsInt());
    return inPhase.miss(claim.deadline()).isPresent()
        || (open(Exprs.and(claim.condition(), claim.phase().orElseThrow())).occurs(0)
            && new Raising(runs, this).find().isPresent());
  }

  Proof decide() {
    Proof proof;
    if (claim.kind() == Alarm.Kind.EXACT) {
      proof = byRegister();
    } else if (shared.isEmpty()) {
      proof = byWaits(this::byTwin);
    } else {
      proof = shared.get().turns().first(() -> byWaits(this::byTwin), this::bySharedTwin);
    }
    proof.counterexample().ifPresent(witness -> new RunCheck(runs).witness(claim, witness));
    return proof;
  }

  /**
   * What misses a deadline for {@code once β} misses it for a {@code BoundDel}. The converse holds
   * if β never recurs: where it is first known to have occurred, it is so in every rival too, and
   * so in time. With a phase it does not, since a rival's own occurrence may be excused.
   */
  private Optional<Proof> bySharedTwin() {
    SharedTwin twin = shared.orElseThrow().twin();
    SharedTwin.Question question = shared.orElseThrow().question(claim);
    Optional<Marked> miss = twin.miss(question);
    if (miss.isPresent()) {
      return Optional.of(confirmed(miss.get(), sharedSubject()));
    }
    return claim.kind() == Alarm.Kind.BOUND && (claim.phase().isPresent() || twin.recurs(question))
        ? Optional.empty()
        : Optional.of(new InTimeOnTwin());
  }

  private Proof byRegister() {
    long before = budget.spent();
    Space plain = open(claim.condition());
    long allowance = Thresholds.REGISTER + Thresholds.REGISTER_FACTOR * (budget.spent() - before);
    Supplier<Proof> byCounting =
        () ->
            plain
                .criticalPair(0, claim.delay().orElseThrow().count())
                .<Proof>map(Refuted::new)
                .orElseGet(NoCriticalPair::new);
    return budget.attempt(allowance, this::subject).isPresent()
        ? byWaits(byCounting)
        : byCounting.get();
  }

  private Proof byWaits(Supplier<Proof> byPairs) {
    Optional<Marked> candidate = waits(Goal.TOLD).miss(claim.deadline());
    return candidate.isEmpty()
        ? new InTime(Goal.TOLD)
        : confirm(candidate.get(), subject(), false)
            .orElseGet(() -> sooner(this::byBeliefs, byPairs));
  }

  /** Where the twin plant may never end, it takes turns with beliefs, for ever longer. */
  private <T> T sooner(Supplier<T> byBeliefs, Supplier<T> byTwin) {
    // Beliefs start by exploring the runs again, which may already take too long.
    Optional<T> answer =
        subjectWork > Thresholds.FEW_BELIEFS
            ? Optional.empty()
            : budget.attempt(Thresholds.FEW_BELIEFS, byBeliefs);
    long turn = 2 * Thresholds.FEW_BELIEFS;
    return answer.orElseGet(
        runs.backend().pairsCanExplode()
            ? () -> Turns.alternate(budget, byTwin, turn, byBeliefs, 2 * turn)
            : byTwin);
  }

  private Proof byBeliefs() {
    return decideBy(Goal.KNOWN);
  }

  private Waits waits(Goal goal) {
    if (!latest.containsKey(goal)) {
      latest.clear();
      latest.put(goal, goal == Goal.KNOWN ? beliefWaits() : rivalWaits(goal, subject()));
    }
    return latest.get(goal);
  }

  private Waits beliefWaits() {
    Expr known = Exprs.observed(Exprs.knows(claim.tau()));
    Expr goal = claim.phase().map(c -> Exprs.or(known, Exprs.not(c))).orElse(known);
    return open(claim.trigger(), goal).waits(0, 1);
  }

  private static Waits rivalWaits(Goal goal, Subject subject) {
    return goal == Goal.TOLD
        ? subject.space.untilTold(subject.trigger, subject.tau, subject.excused)
        : subject.space.untilUnrivalled(subject.trigger, subject.tau, subject.excused);
  }

  /**
   * One rival for all the window refutes a {@code BoundDel}, but the lack of one proves nothing.
   */
  private Proof byTwin() {
    Proof proof = decideBy(Goal.UNRIVALLED);
    return proof instanceof InTime && claim.kind() == Alarm.Kind.BOUND ? byBeliefs() : proof;
  }

  private Proof decideBy(Goal goal) {
    return waits(goal)
        .miss(claim.deadline())
        .map(miss -> confirmed(miss, subject()))
        .orElseGet(() -> new InTime(goal));
  }

  private Proof confirmed(Marked miss, Subject subject) {
    Optional<Proof> refuted = confirm(miss, subject, true);
    RunCheck.require(refuted.isPresent(), "a missed occurrence has no rival");
    return refuted.orElseThrow();
  }

  /** Turns a wait into a witness, if τ really stays unknown all through it. */
  private Optional<Proof> confirm(Marked wait, Subject subject, boolean certain) {
    Run run = loopingAfter(wait);
    Rivals rivals = rivals(run, subject);
    int first = wait.position();
    if (run.loop().isPresent()) {
      // With a stopped clock, each lap may need a new rival. Those of the first lap are shown.
      boolean lapWillDo = certain && claim.kind() == Alarm.Kind.BOUND;
      return rivals
          .from(first)
          .or(() -> lapWillDo ? rivals.between(first, run.length()) : Optional.empty())
          .map(found -> new Refuted(new Witness(first, run, OptionalInt.empty(), found)));
    }
    Delay delay = claim.delay().orElseThrow();
    int last = run.length() - (delay.clocked() ? 1 : 0);
    int occurrence = claim.kind() == Alarm.Kind.EXACT ? first - delay.count() : first;
    return rivals
        .between(first, last)
        .map(found -> new Refuted(new Witness(occurrence, run, OptionalInt.of(last), found)));
  }

  private Rivals rivals(Run run, Subject subject) {
    return new Rivals(runs.observer(), subject.space, subject.tau, claim.tau(), run);
  }

  /** Returns the same run, with any loop starting no earlier than the mark. */
  private static Run loopingAfter(Marked wait) {
    Run run = wait.run();
    int early = wait.position() - run.loop().orElse(wait.position());
    if (early <= 0) {
      return run;
    }
    Run longer = run.prefix(run.length() + early);
    return new Run(longer.states(), longer.events(), OptionalInt.of(wait.position()));
  }

  /**
   * Returns the worst delay of a {@code FiniteDel} that can occur, and was proved to be in time.
   *
   * @param clock the event that is counted, or {@link Event#NONE} if every step is
   */
  WorstDelay worstDelay(Proof proof, int clock) {
    Supplier<WorstDelay> byTwin =
        () -> shared.orElseThrow().twin().longest(shared.orElseThrow().question(claim), clock);
    if (!(proof instanceof InTime inTime)) {
      return byTwin.get();
    }
    Supplier<WorstDelay> alone = () -> longest(inTime.goal, clock).delay(clock);
    return shared.isEmpty()
        ? alone.get()
        : shared.get().turns().first(alone, () -> Optional.of(byTwin.get()));
  }

  private Marked longest(Goal proved, int clock) {
    Goal goal = measured.orElse(proved);
    Marked longest = waits(goal).longest(clock);
    return goal != Goal.TOLD || isRivalledToItsEnd(longest)
        ? longest
        : sooner(() -> measure(Goal.KNOWN, clock), () -> measure(Goal.UNRIVALLED, clock));
  }

  private Marked measure(Goal goal, int clock) {
    Marked longest = waits(goal).longest(clock);
    measured = Optional.of(goal);
    return longest;
  }

  /** The longest wait for a telling observation is the true one if it has a rival to its end. */
  private boolean isRivalledToItsEnd(Marked wait) {
    Run run = loopingAfter(wait);
    return run.loop().isPresent()
        ? rivals(run, subject()).from(wait.position()).isPresent()
        : rivals(run, subject()).between(wait.position(), run.length() - 1).isPresent();
  }

  @Override
  public void close() {
    opened.values().forEach(Space::close);
    shared.filter(space -> ownsShared).ifPresent(SharedSpace::close);
  }
}

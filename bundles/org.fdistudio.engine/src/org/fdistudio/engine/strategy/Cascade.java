package org.fdistudio.engine.strategy;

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
  /** What settled a claim. */
  sealed interface Proof {
    /** Returns the witness, if the claim fails. */
    default Optional<Witness> counterexample() {
      return this instanceof Refuted refuted ? Optional.of(refuted.witness) : Optional.empty();
    }
  }

  /** An occurrence is not diagnosable. */
  record Refuted(Witness witness) implements Proof {}

  /** Every wait ends in time; those that are not {@code exact} may be longer than the true ones. */
  record InTime(Waits waits, boolean exact) implements Proof {}

  /** The twin plant has no critical pair for an exact delay. */
  record NoCriticalPair() implements Proof {}

  /** The shared twin has no wait that is too long. */
  record InTimeOnTwin() implements Proof {}

  /** A space, and the outputs in it that are the trigger and τ. */
  record Subject(Space space, int trigger, int tau, boolean shared) {}

  private final Runs runs;
  private final Budget budget;
  private final Claim claim;
  private final Map<List<Expr>, Space> opened = new HashMap<>();
  private final Optional<SharedSpace> shared;
  private final boolean ownsShared;
  private long subjectWork;

  /** Takes a space that several claims share, which this one need not be among. */
  Cascade(Runs runs, Claim claim, SharedSpace common) {
    this.runs = runs;
    this.budget = runs.budget();
    this.claim = claim;
    ownsShared = !common.has(claim.condition());
    SharedSpace space = ownsShared ? new SharedSpace(runs, List.of(claim.condition())) : common;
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
    var subject = new Subject(open(claim.trigger(), claim.tau()), 0, 1, false);
    subjectWork += budget.spent() - before;
    return subject;
  }

  private Subject sharedSubject() {
    SharedTwin.Question question = shared.orElseThrow().question(claim);
    return new Subject(
        shared.orElseThrow().space(), question.trigger(), question.tau(), !ownsShared);
  }

  /** Tells whether the condition can occur. */
  boolean occurs() {
    if (claim.kind() == Alarm.Kind.EXACT) {
      return open(claim.condition()).occurs(0);
    }
    Subject subject = shared.isPresent() && !ownsShared ? sharedSubject() : subject();
    return subject.space.occurs(subject.trigger);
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
   * so in time.
   */
  private Optional<Proof> bySharedTwin() {
    SharedTwin twin = shared.orElseThrow().twin();
    SharedTwin.Question question = shared.orElseThrow().question(claim);
    Optional<Marked> miss = twin.miss(question);
    if (miss.isPresent()) {
      return Optional.of(confirmed(miss.get(), sharedSubject()));
    }
    return claim.kind() == Alarm.Kind.BOUND && twin.recurs(question)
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
    Waits told = subject().space.untilTold(subject().trigger, subject().tau);
    Optional<Marked> candidate = told.miss(claim.deadline());
    return candidate.isEmpty()
        ? new InTime(told, false)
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
    if (!runs.backend().pairsCanExplode()) {
      return answer.orElseGet(byTwin);
    }
    for (long turn = 2 * Thresholds.FEW_BELIEFS; answer.isEmpty(); turn *= 4) {
      answer = budget.attempt(turn, byTwin);
      answer = answer.isPresent() ? answer : budget.attempt(2 * turn, byBeliefs);
    }
    return answer.orElseThrow();
  }

  private Proof byBeliefs() {
    return decideBy(beliefWaits());
  }

  private Waits beliefWaits() {
    return open(claim.trigger(), Exprs.observed(Exprs.knows(claim.tau()))).waits(0, 1);
  }

  /**
   * One rival for all the window refutes a {@code BoundDel}, but the lack of one proves nothing.
   */
  private Proof byTwin() {
    Proof proof = decideBy(twinWaits());
    return proof instanceof InTime && claim.kind() == Alarm.Kind.BOUND ? byBeliefs() : proof;
  }

  private Waits twinWaits() {
    return subject().space.untilUnrivalled(subject().trigger, subject().tau);
  }

  private Proof decideBy(Waits waits) {
    return waits
        .miss(claim.deadline())
        .map(miss -> confirmed(miss, subject()))
        .orElseGet(() -> new InTime(waits, true));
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
   */
  WorstDelay worstDelay(Proof proof) {
    Supplier<WorstDelay> byTwin =
        () -> shared.orElseThrow().twin().longest(shared.orElseThrow().question(claim));
    if (!(proof instanceof InTime waits)) {
      return byTwin.get();
    }
    return shared.isEmpty()
        ? longest(waits)
        : shared.get().turns().first(() -> longest(waits), () -> Optional.of(byTwin.get()));
  }

  private WorstDelay longest(InTime proof) {
    Marked longest = proof.waits.longest();
    return proof.exact || isRivalledToItsEnd(longest)
        ? longest.delay()
        : sooner(() -> beliefWaits().longest(), () -> twinWaits().longest()).delay();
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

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
 * the twin plant, and last all beliefs. Every witness is replayed before it is returned.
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

  /** A space, and the outputs in it that are the trigger and τ. */
  record Subject(Space space, int trigger, int tau, boolean shared) {}

  private final Runs runs;
  private final Budget budget;
  private final Claim claim;
  private final Map<List<Expr>, Space> opened = new HashMap<>();
  private final Optional<Subject> shared;
  private long subjectWork;

  /** Takes a space that several claims share, if there is one. */
  Cascade(Runs runs, Claim claim, Optional<Subject> shared) {
    this.runs = runs;
    this.budget = runs.budget();
    this.claim = claim;
    this.shared = shared;
  }

  private Space open(Expr... outputs) {
    return opened.computeIfAbsent(List.of(outputs), runs::space);
  }

  Subject subject() {
    long before = budget.spent();
    Subject subject =
        shared.orElseGet(() -> new Subject(open(claim.trigger(), claim.tau()), 0, 1, false));
    subjectWork += budget.spent() - before;
    return subject;
  }

  /** Tells whether the condition can occur. */
  boolean occurs() {
    return claim.kind() == Alarm.Kind.EXACT
        ? open(claim.condition()).find(0, false).isPresent()
        : subject().space.find(subject().trigger, false).isPresent();
  }

  Proof decide() {
    Proof proof = claim.kind() == Alarm.Kind.EXACT ? byRegister() : byWaits(this::byTwin);
    proof.counterexample().ifPresent(witness -> new RunCheck(runs).witness(claim, witness));
    return proof;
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
        : confirm(candidate.get(), false).orElseGet(() -> sooner(this::byBeliefs, byPairs));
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
    Optional<Marked> miss = waits.miss(claim.deadline());
    if (miss.isEmpty()) {
      return new InTime(waits, true);
    }
    Optional<Proof> refuted = confirm(miss.get(), true);
    RunCheck.require(refuted.isPresent(), "a missed occurrence has no rival");
    return refuted.orElseThrow();
  }

  /** Turns a wait into a witness, if τ really stays unknown all through it. */
  private Optional<Proof> confirm(Marked wait, boolean certain) {
    Run run = loopingAfter(wait);
    Rivals rivals = rivals(run);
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

  private Rivals rivals(Run run) {
    return new Rivals(runs.observer(), subject().space, subject().tau, claim.tau(), run);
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

  /** Returns the worst delay of a {@code FiniteDel} that can occur. */
  WorstDelay worstDelay(InTime proof) {
    Marked longest = proof.waits.longest();
    return length(
        proof.exact || isRivalledToItsEnd(longest)
            ? longest
            : sooner(() -> beliefWaits().longest(), () -> twinWaits().longest()));
  }

  /** The longest wait for a telling observation is the true one if it has a rival to its end. */
  private boolean isRivalledToItsEnd(Marked wait) {
    Run run = loopingAfter(wait);
    return run.loop().isPresent()
        ? rivals(run).from(wait.position()).isPresent()
        : rivals(run).between(wait.position(), run.length() - 1).isPresent();
  }

  private static WorstDelay length(Marked wait) {
    return wait.run().loop().isPresent()
        ? WorstDelay.None.UNBOUNDED
        : new WorstDelay.Steps(wait.run().length() - wait.position());
  }

  @Override
  public void close() {
    opened.values().forEach(Space::close);
  }
}

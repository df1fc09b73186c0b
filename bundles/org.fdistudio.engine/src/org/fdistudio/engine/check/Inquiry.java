package org.fdistudio.engine.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Marked;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.core.Space;
import org.fdistudio.engine.core.Waits;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Delay;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.result.Witness;
import org.fdistudio.model.result.WorstDelay;
import org.fdistudio.model.run.Run;

/**
 * Decides whether every occurrence of one alarm's condition is diagnosable, by the cheapest method
 * that settles it: telling observations, a few beliefs, the twin plant, and last all beliefs.
 */
final class Inquiry implements AutoCloseable {
  /** The work that beliefs get before the twin plant, whose cost is polynomial, takes over. */
  private static final long FEW_BELIEFS = Budget.SECOND / 4;

  /** The work that a register for an exact delay gets, beyond a multiple of the plain runs'. */
  private static final long REGISTER = Budget.SECOND / 20;

  private static final int REGISTER_FACTOR = 20;

  /** Waits that show the verdict {@code system}, and whether they are the true ones. */
  private record Proof(Waits waits, boolean exact) {}

  private final Runs runs;
  private final Budget budget;
  private final Alarm alarm;
  private final List<Space> opened = new ArrayList<>();
  private Subject subject;
  private long subjectWork;
  private Proof proof;

  /** A space, and the outputs in it that are the trigger and τ. */
  record Subject(Space space, int trigger, int tau, boolean shared) {}

  /** Takes a space that several alarms share, if there is one. */
  Inquiry(Runs runs, Alarm alarm, Optional<Subject> shared) {
    this.runs = runs;
    this.budget = runs.budget();
    this.alarm = alarm;
    this.subject = shared.orElse(null);
  }

  private Space open(Expr... outputs) {
    Space space = runs.space(outputs);
    opened.add(space);
    return space;
  }

  private boolean isExact() {
    return alarm.kind() == Alarm.Kind.EXACT;
  }

  /** An exact delay is a wait of no steps, from the position where τ holds. */
  private Expr trigger() {
    return isExact() ? alarm.tau() : alarm.condition();
  }

  private Optional<Delay> deadline() {
    return isExact() ? Optional.of(Delay.steps(0)) : alarm.delay();
  }

  Subject subject() {
    if (subject == null) {
      long before = budget.spent();
      subject = new Subject(open(trigger(), alarm.tau()), 0, 1, false);
      subjectWork = budget.spent() - before;
    }
    return subject;
  }

  /** Tells whether the condition can occur; call it after {@link #refute}. */
  boolean occurs() {
    return subject == null
        ? opened.get(0).find(0, false).isPresent()
        : subject.space.find(subject.trigger, false).isPresent();
  }

  /** Returns a witness, or nothing if the verdict is {@code system} or {@code vacuous}. */
  Optional<Witness> refute() {
    if (!isExact()) {
      return refuteByWaits(this::byTwin);
    }
    int delay = alarm.delay().orElseThrow().count();
    long before = budget.spent();
    Space plain = open(alarm.condition());
    long allowance = REGISTER + REGISTER_FACTOR * (budget.spent() - before);
    Supplier<Optional<Witness>> byCounting = () -> plain.criticalPair(0, delay);
    return budget.attempt(allowance, this::subject).isPresent()
        ? refuteByWaits(byCounting)
        : byCounting.get();
  }

  private Optional<Witness> refuteByWaits(Supplier<Optional<Witness>> fallback) {
    Waits told = subject().space.untilTold(subject.trigger, subject.tau);
    Optional<Marked> candidate = told.miss(deadline());
    if (candidate.isEmpty()) {
      proof = new Proof(told, false);
      return Optional.empty();
    }
    return confirm(candidate.get(), false).or(() -> sooner(this::byBeliefs, fallback));
  }

  /** Where the twin plant may never end, it takes turns with beliefs, for ever longer. */
  private <T> T sooner(Supplier<T> byBeliefs, Supplier<T> byTwin) {
    // Beliefs start by exploring the runs again, which may already take too long.
    Optional<T> answer =
        subjectWork > FEW_BELIEFS ? Optional.empty() : budget.attempt(FEW_BELIEFS, byBeliefs);
    if (!runs.backend().pairsCanExplode()) {
      return answer.orElseGet(byTwin);
    }
    for (long turn = 2 * FEW_BELIEFS; answer.isEmpty(); turn *= 4) {
      answer = budget.attempt(turn, byTwin);
      answer = answer.isPresent() ? answer : budget.attempt(2 * turn, byBeliefs);
    }
    return answer.orElseThrow();
  }

  private Optional<Witness> byBeliefs() {
    return decideBy(beliefWaits());
  }

  private Waits beliefWaits() {
    return open(trigger(), Exprs.observed(Exprs.knows(alarm.tau()))).waits(0, 1);
  }

  /**
   * One rival for all the window refutes a {@code BoundDel}, but the lack of one proves nothing.
   */
  private Optional<Witness> byTwin() {
    Optional<Witness> witness = decideBy(twinWaits());
    if (witness.isEmpty() && alarm.kind() == Alarm.Kind.BOUND) {
      proof = null;
      return byBeliefs();
    }
    return witness;
  }

  private Waits twinWaits() {
    return subject.space.untilUnrivalled(subject.trigger, subject.tau);
  }

  private Optional<Witness> decideBy(Waits waits) {
    Optional<Marked> miss = waits.miss(deadline());
    if (miss.isEmpty()) {
      proof = new Proof(waits, true);
      return Optional.empty();
    }
    Optional<Witness> witness = confirm(miss.get(), true);
    Replay.require(witness.isPresent(), "a missed occurrence has no rival");
    return witness;
  }

  /** Turns a wait into a witness, if τ really stays unknown all through it. */
  private Optional<Witness> confirm(Marked wait, boolean certain) {
    Run run = loopingAfter(wait);
    Rivals rivals = rivals(run);
    int first = wait.position();
    if (run.loop().isPresent()) {
      // With a stopped clock, each lap may need a new rival. Those of the first lap are shown.
      boolean lapWillDo = certain && alarm.kind() == Alarm.Kind.BOUND;
      return rivals
          .from(first)
          .or(() -> lapWillDo ? rivals.between(first, run.length()) : Optional.empty())
          .map(found -> new Witness(first, run, OptionalInt.empty(), found));
    }
    Delay delay = alarm.delay().orElseThrow();
    int last = run.length() - (delay.clocked() ? 1 : 0);
    int occurrence = isExact() ? first - delay.count() : first;
    return rivals
        .between(first, last)
        .map(found -> new Witness(occurrence, run, OptionalInt.of(last), found));
  }

  private Rivals rivals(Run run) {
    return new Rivals(runs.observer(), subject.space, subject.tau, alarm.tau(), run);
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

  /** Returns the worst delay of a {@code FiniteDel} that was found to be {@code system}. */
  WorstDelay worstDelay(long allowance) {
    if (proof.exact) {
      return budget
          .attempt(allowance, () -> length(proof.waits.longest()))
          .orElse(WorstDelay.None.NOT_COMPUTED);
    }
    return budget.attempt(allowance, this::tighten).orElse(WorstDelay.None.NOT_COMPUTED);
  }

  /** The longest wait for a telling observation is the true one if it has a rival to its end. */
  private WorstDelay tighten() {
    Marked longest = proof.waits.longest();
    Run run = loopingAfter(longest);
    Optional<List<Witness.Rival>> rivals =
        run.loop().isPresent()
            ? rivals(run).from(longest.position())
            : rivals(run).between(longest.position(), run.length() - 1);
    return length(
        rivals.isPresent()
            ? longest
            : sooner(() -> beliefWaits().longest(), () -> twinWaits().longest()));
  }

  private static WorstDelay length(Marked wait) {
    return wait.run().loop().isPresent()
        ? WorstDelay.None.UNBOUNDED
        : new WorstDelay.Steps(wait.run().length() - wait.position());
  }

  @Override
  public void close() {
    opened.forEach(Space::close);
  }
}

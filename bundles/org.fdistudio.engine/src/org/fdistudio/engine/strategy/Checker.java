package org.fdistudio.engine.strategy;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fdistudio.engine.core.Claim;
import org.fdistudio.engine.core.OccurringFaults;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.core.SharedTwin;
import org.fdistudio.engine.core.Space;
import org.fdistudio.engine.core.Thresholds;
import org.fdistudio.engine.witness.RunCheck;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Event;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Instrumentation.Clock;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Plant;
import org.fdistudio.model.View;
import org.fdistudio.model.result.Fmea;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Verdict;
import org.fdistudio.model.result.Witness;
import org.fdistudio.model.result.WorstDelay;
import org.fdistudio.model.result.WorstTicks;
import org.fdistudio.model.run.Run;

/** Decides the diagnosability of alarms, and the claims of the isolation table, on one engine. */
public final class Checker {
  /** A worst delay in the steps of an event, or with {@link Event#NONE} in all. */
  private record Measure(Claim claim, int clock) {}

  private final Runs runs;
  private final boolean exact;
  private final SharedSpace shared;
  private final Optional<Clock> clock;
  private final Map<Claim, Cascade.Proof> proofs = new HashMap<>();
  private final Map<Measure, WorstDelay> delays = new HashMap<>();
  private final Map<Claim, Verdict> verdicts = new HashMap<>();
  private final Map<Claim, Optional<Verdict>> asides = new HashMap<>();
  private final Map<Integer, Integer> faultOutputs = new HashMap<>();
  private Checker ofFaults;
  private BitSet occurring;

  /** With {@code exact}, there is no bound on telling trace from never, nor on a worst delay. */
  public Checker(Runs runs, boolean exact) {
    this(runs, exact, Optional.empty());
  }

  /** Takes the clock by which worst delays are measured too. */
  public Checker(Runs runs, boolean exact, Optional<Clock> clock) {
    this(runs, exact, clock, Stream.empty());
  }

  /** Takes the claims that will be asked about as well, so that they can share a space. */
  Checker(Runs runs, boolean exact, Optional<Clock> clock, Stream<Claim> claims) {
    this.runs = runs;
    this.exact = exact;
    this.clock = clock;
    shared = new SharedSpace(runs, runs.backend().sharesSpaces() ? claims.toList() : List.of());
  }

  /** Returns the runs that are checked. */
  public Runs runs() {
    return runs;
  }

  /** Returns the checker whose claims on the plant's faults share a space. */
  public Checker ofFaults() {
    if (ofFaults == null) {
      Plant plant = runs.plant();
      ofFaults =
          new Checker(
              runs,
              exact,
              clock,
              plant.faults().stream()
                  .map(plant::occurrence)
                  .map(occurs -> Claim.eventuallyKnown(occurs, Exprs.once(occurs))));
    }
    return ofFaults;
  }

  /** Returns a checker of the same runs through another view. */
  public Checker seenThrough(View view) {
    return new Checker(runs.seenThrough(view), exact, clock);
  }

  /** Explores the runs that the claims share, which is no one claim's work. */
  Checker prepared() {
    if (shared.isUsed()) {
      shared.turns();
    }
    return this;
  }

  /** Finds an alarm's verdict, with its witness or its worst delay. */
  public Outcome.Decided check(Alarm alarm) {
    return check(alarm, Thresholds.refinement(exact));
  }

  /** Does the same with an allowance for telling trace from never, or for the worst delay. */
  public Outcome.Decided check(Alarm alarm, long refinement) {
    Fmea.Sighting found = sighting(Claim.of(alarm), refinement, false);
    return new Outcome.Decided(
        alarm, found.verdict(), found.steps(), found.ticks(), found.missed());
  }

  /** Finds a claim's verdict and worst delay, and if asked, a run on which τ comes to be known. */
  public Fmea.Sighting sighting(Claim claim, long refinement, boolean withRun) {
    try (var cascade = new Cascade(runs, claim, shared)) {
      Cascade.Proof proof = decide(cascade);
      Verdict verdict = verdict(cascade, proof, refinement);
      IntFunction<WorstDelay> worst =
          event ->
              verdict == Verdict.SYSTEM && claim.kind() == Alarm.Kind.FINITE
                  ? worstDelay(cascade, proof, event, refinement)
                  : WorstDelay.None.NOT_APPLICABLE;
      Optional<WorstTicks> ticks = clock.map(c -> new WorstTicks(c, worst.apply(c.event())));
      WorstDelay steps = worst.apply(Event.NONE);
      Optional<Run> seen =
          withRun && (verdict == Verdict.SYSTEM || verdict == Verdict.TRACE)
              ? refined(Thresholds.refinement(exact), () -> raisingRun(cascade)).flatMap(run -> run)
              : Optional.empty();
      return new Fmea.Sighting(verdict, steps, ticks, proof.counterexample(), seen);
    }
  }

  private WorstDelay worstDelay(Cascade cascade, Cascade.Proof proof, int event, long refinement) {
    var measure = new Measure(cascade.claim(), event);
    if (!delays.containsKey(measure)) {
      refined(refinement, () -> cascade.worstDelay(proof, event))
          .ifPresent(delay -> delays.put(measure, delay));
    }
    return delays.getOrDefault(measure, WorstDelay.None.NOT_COMPUTED);
  }

  /** Tells whether an alarm's verdict is {@code system}, and spends nothing on refining it. */
  public boolean isSystem(Alarm alarm) {
    return refute(alarm).isEmpty() && verdict(Claim.of(alarm), 0) == Verdict.SYSTEM;
  }

  /** Finds an alarm's verdict if that fails, and spends nothing more on one that does not. */
  public Optional<Outcome.Decided> failure(Alarm alarm) {
    return refute(alarm).map(witness -> check(alarm));
  }

  /** Finds a claim's verdict, with an allowance for telling trace from never. */
  public Verdict verdict(Claim claim, long refinement) {
    try (var cascade = new Cascade(runs, claim, shared)) {
      return verdict(cascade, decide(cascade), refinement);
    }
  }

  private Verdict verdict(Cascade cascade, Cascade.Proof proof, long refinement) {
    if (verdicts.containsKey(cascade.claim())) {
      return verdicts.get(cascade.claim());
    } else if (proof.counterexample().isEmpty()) {
      verdicts.put(cascade.claim(), cascade.isEverDiagnosed() ? Verdict.SYSTEM : Verdict.VACUOUS);
    } else {
      refined(refinement, () -> new Raising(runs, cascade).find())
          .ifPresent(
              run ->
                  verdicts.put(cascade.claim(), run.isPresent() ? Verdict.TRACE : Verdict.NEVER));
    }
    return verdicts.getOrDefault(cascade.claim(), Verdict.TRACE_OR_NEVER);
  }

  /** Finds the verdict of a claim that only serves to spare others, if one short try does. */
  public Optional<Verdict> aside(Claim claim) {
    if (!asides.containsKey(claim)) {
      asides.put(
          claim,
          runs.budget()
              .attempt(Thresholds.FEW_BELIEFS, () -> verdict(claim, Thresholds.FIRST_TURN)));
    }
    return asides.get(claim);
  }

  /** A verdict stands even if time runs out over what would only refine it. */
  private <T> Optional<T> refined(long allowance, Supplier<T> work) {
    try {
      return runs.budget().attempt(allowance, work);
    } catch (LimitException e) {
      if (exact || e.kind() != LimitException.Kind.TIME) {
        throw e;
      }
      return Optional.empty();
    }
  }

  private Cascade.Proof decide(Cascade cascade) {
    return proofs.computeIfAbsent(cascade.claim(), absent -> cascade.decide());
  }

  /** Finds an occurrence that is not diagnosable; there is none for system and vacuous. */
  public Optional<Witness> refute(Alarm alarm) {
    return refute(Claim.of(alarm));
  }

  /** Finds an occurrence after which τ is not known in time. */
  public Optional<Witness> refute(Claim claim) {
    if (proofs.containsKey(claim)) {
      return proofs.get(claim).counterexample();
    }
    try (var cascade = new Cascade(runs, claim, shared)) {
      return decide(cascade).counterexample();
    }
  }

  /**
   * Answers a question on the faults that can stand in for one, for a checker {@linkplain #ofFaults
   * of faults}.
   *
   * @param question is given what the shared twin knows, in its turns
   */
  public <T> T standIns(
      int fault, Function<Function<SharedTwin.Among, SharedTwin.StandIns>, T> question) {
    Supplier<T> alone = () -> question.apply(among -> faults -> Optional.empty());
    if (!shared.isUsed()) {
      return alone.get();
    }
    if (faultOutputs.isEmpty()) {
      Plant plant = runs.plant();
      plant.faults().forEach(f -> faultOutputs.put(f, shared.occurred(plant.occurrence(f))));
    }
    return shared
        .turns()
        .first(
            alone,
            () ->
                Optional.of(
                    question.apply(among -> shared.twin().standIns(faultOutputs, fault, among))));
  }

  /** Returns the events that fire in some run, given those, and the other faults that occur. */
  public BitSet occurring(BitSet fired) {
    if (occurring == null) {
      occurring = OccurringFaults.withCondition(runs);
      occurring.or(fired);
    }
    return occurring;
  }

  /** Tells whether an alarm's condition can occur. */
  public boolean occurs(Alarm alarm) {
    try (Space space = runs.space(alarm.condition())) {
      return space.occurs(0);
    }
  }

  /** Finds a run that ends where an alarm is raised in time for an occurrence. */
  public Optional<Run> raisingRun(Alarm alarm) {
    try (var cascade = new Cascade(runs, Claim.of(alarm), shared)) {
      return raisingRun(cascade);
    }
  }

  private Optional<Run> raisingRun(Cascade cascade) {
    Optional<Run> run = new Raising(runs, cascade).find().map(Supplier::get);
    run.ifPresent(new RunCheck(runs)::prefix);
    return run;
  }
}

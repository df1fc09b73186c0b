package org.fdistudio.engine.strategy;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fdistudio.engine.core.Claim;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.core.Space;
import org.fdistudio.engine.core.Thresholds;
import org.fdistudio.engine.witness.RunCheck;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Verdict;
import org.fdistudio.model.result.Witness;
import org.fdistudio.model.result.WorstDelay;
import org.fdistudio.model.run.Run;

/** Decides the diagnosability of alarms, and the claims of the isolation table, on one engine. */
public final class Checker {

  private final Runs runs;
  private final long refinement;
  private final List<Expr> sharedConditions;
  private Space shared;

  /** With {@code exact}, there is no bound on telling trace from never, nor on a worst delay. */
  public Checker(Runs runs, boolean exact) {
    this(runs, exact, List.of());
  }

  /** Takes the alarms that will be asked about as well, so that they can share a space. */
  public Checker(Runs runs, boolean exact, List<Alarm> expected) {
    this.runs = runs;
    this.refinement = Thresholds.refinement(exact);
    this.sharedConditions =
        expected.stream()
            .filter(alarm -> runs.backend().sharesSpaces() && alarm.kind() == Alarm.Kind.FINITE)
            .map(Alarm::condition)
            .distinct()
            .toList();
  }

  /** Returns the runs that are checked. */
  public Runs runs() {
    return runs;
  }

  /** Finds an alarm's verdict, with its witness or its worst delay. */
  public Outcome.Decided check(Alarm alarm) {
    try (Cascade cascade = cascade(Claim.of(alarm))) {
      Cascade.Proof proof = cascade.decide();
      return proof
          .counterexample()
          .map(witness -> failed(alarm, cascade, witness))
          .orElseGet(() -> passed(alarm, cascade, proof));
    }
  }

  /** Finds an alarm's verdict if that fails, and spends nothing more on one that does not. */
  public Optional<Outcome.Decided> failure(Alarm alarm) {
    try (Cascade cascade = cascade(Claim.of(alarm))) {
      return cascade.decide().counterexample().map(witness -> failed(alarm, cascade, witness));
    }
  }

  private Outcome.Decided failed(Alarm alarm, Cascade cascade, Witness witness) {
    Verdict verdict =
        runs.budget()
            .attempt(refinement, () -> Raising.find(runs, alarm, cascade::subject))
            .map(run -> run.isPresent() ? Verdict.TRACE : Verdict.NEVER)
            .orElse(Verdict.TRACE_OR_NEVER);
    return new Outcome.Decided(
        alarm, verdict, WorstDelay.None.NOT_APPLICABLE, Optional.of(witness));
  }

  private Outcome.Decided passed(Alarm alarm, Cascade cascade, Cascade.Proof proof) {
    boolean occurs = cascade.occurs();
    WorstDelay delay =
        occurs && alarm.kind() == Alarm.Kind.FINITE && proof instanceof Cascade.InTime waits
            ? runs.budget()
                .attempt(refinement, () -> cascade.worstDelay(waits))
                .orElse(WorstDelay.None.NOT_COMPUTED)
            : WorstDelay.None.NOT_APPLICABLE;
    return new Outcome.Decided(
        alarm, occurs ? Verdict.SYSTEM : Verdict.VACUOUS, delay, Optional.empty());
  }

  /** Finds an occurrence that is not diagnosable; there is none for system and vacuous. */
  public Optional<Witness> refute(Alarm alarm) {
    return refute(Claim.of(alarm));
  }

  /** Finds an occurrence after which τ is not known in time. */
  public Optional<Witness> refute(Claim claim) {
    try (Cascade cascade = cascade(claim)) {
      return cascade.decide().counterexample();
    }
  }

  /** Tells whether an alarm's condition can occur. */
  public boolean occurs(Alarm alarm) {
    try (Space space = runs.space(alarm.condition())) {
      return space.find(0, false).isPresent();
    }
  }

  /** Finds a run that ends where an alarm is raised in time for an occurrence. */
  public Optional<Run> raisingRun(Alarm alarm) {
    try (Cascade cascade = cascade(Claim.of(alarm))) {
      Optional<Run> run = Raising.find(runs, alarm, cascade::subject);
      run.ifPresent(new RunCheck(runs)::prefix);
      return run;
    }
  }

  private Cascade cascade(Claim claim) {
    int index =
        claim.tau().equals(Exprs.once(claim.condition()))
            ? sharedConditions.indexOf(claim.condition())
            : -1;
    if (index < 0) {
      return new Cascade(runs, claim, Optional.empty());
    }
    if (shared == null) {
      shared =
          runs.space(
              sharedConditions.stream()
                  .flatMap(beta -> Stream.of(beta, Exprs.once(beta)))
                  .toList());
    }
    var subject = new Cascade.Subject(shared, 2 * index, 2 * index + 1, true);
    return new Cascade(runs, claim, Optional.of(subject));
  }
}

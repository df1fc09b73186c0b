package org.fdistudio.engine.check;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.core.Space;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Verdict;
import org.fdistudio.model.result.Witness;
import org.fdistudio.model.result.WorstDelay;
import org.fdistudio.model.run.Run;

/** Decides the diagnosability of alarms. Every witness is replayed before it is returned. */
public final class Checker {
  /** The work, for each alarm, on what changes no exit code. */
  private static final long REFINEMENT = 8 * Budget.SECOND;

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
    this.refinement = refinement(exact);
    this.sharedConditions =
        expected.stream()
            .filter(alarm -> runs.backend().sharesSpaces() && alarm.kind() == Alarm.Kind.FINITE)
            .map(Alarm::condition)
            .distinct()
            .toList();
  }

  /** Returns the work that one question gets whose answer changes no exit code. */
  public static long refinement(boolean exact) {
    return exact ? Long.MAX_VALUE : REFINEMENT;
  }

  /** Returns the runs that are checked. */
  public Runs runs() {
    return runs;
  }

  /** Finds an alarm's verdict, with its witness or its worst delay. */
  public Outcome.Decided check(Alarm alarm) {
    try (Inquiry inquiry = inquiry(alarm)) {
      return failure(alarm, inquiry).orElseGet(() -> success(alarm, inquiry));
    }
  }

  /** Finds an alarm's verdict if that fails, and spends nothing more on one that does not. */
  public Optional<Outcome.Decided> failure(Alarm alarm) {
    try (Inquiry inquiry = inquiry(alarm)) {
      return failure(alarm, inquiry);
    }
  }

  private Optional<Outcome.Decided> failure(Alarm alarm, Inquiry inquiry) {
    Optional<Witness> witness = replayed(alarm, inquiry.refute());
    if (witness.isEmpty()) {
      return Optional.empty();
    }
    Verdict verdict =
        runs.budget()
            .attempt(refinement, () -> Raising.find(runs, alarm, inquiry::subject))
            .map(run -> run.isPresent() ? Verdict.TRACE : Verdict.NEVER)
            .orElse(Verdict.TRACE_OR_NEVER);
    return Optional.of(
        new Outcome.Decided(alarm, verdict, WorstDelay.None.NOT_APPLICABLE, witness));
  }

  private Outcome.Decided success(Alarm alarm, Inquiry inquiry) {
    boolean occurs = inquiry.occurs();
    WorstDelay delay =
        occurs && alarm.kind() == Alarm.Kind.FINITE
            ? inquiry.worstDelay(refinement)
            : WorstDelay.None.NOT_APPLICABLE;
    return new Outcome.Decided(
        alarm, occurs ? Verdict.SYSTEM : Verdict.VACUOUS, delay, Optional.empty());
  }

  /** Finds an occurrence that is not diagnosable; there is none for system and vacuous. */
  public Optional<Witness> refute(Alarm alarm) {
    try (Inquiry inquiry = inquiry(alarm)) {
      return replayed(alarm, inquiry.refute());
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
    try (Inquiry inquiry = inquiry(alarm)) {
      Optional<Run> run = Raising.find(runs, alarm, inquiry::subject);
      run.ifPresent(new Replay(runs)::prefix);
      return run;
    }
  }

  private Optional<Witness> replayed(Alarm alarm, Optional<Witness> witness) {
    witness.ifPresent(found -> new Replay(runs).witness(alarm, found));
    return witness;
  }

  private Inquiry inquiry(Alarm alarm) {
    int index =
        alarm.kind() == Alarm.Kind.FINITE ? sharedConditions.indexOf(alarm.condition()) : -1;
    if (index < 0) {
      return new Inquiry(runs, alarm, Optional.empty());
    }
    if (shared == null) {
      shared =
          runs.space(
              sharedConditions.stream()
                  .flatMap(beta -> Stream.of(beta, Exprs.once(beta)))
                  .toList());
    }
    var subject = new Inquiry.Subject(shared, 2 * index, 2 * index + 1, true);
    return new Inquiry(runs, alarm, Optional.of(subject));
  }
}

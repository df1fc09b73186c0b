package org.fdistudio.engine.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fdistudio.engine.core.BeliefWalk;
import org.fdistudio.engine.core.Beliefs;
import org.fdistudio.engine.core.Marked;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.core.Space;
import org.fdistudio.engine.core.Stopping;
import org.fdistudio.engine.core.Thresholds;
import org.fdistudio.engine.core.Word;
import org.fdistudio.engine.recovery.ClosedLoop;
import org.fdistudio.engine.recovery.Loops;
import org.fdistudio.engine.strategy.Checker;
import org.fdistudio.engine.strategy.Portfolio;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Expr;
import org.fdistudio.model.ExprPrinter;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Property;
import org.fdistudio.model.Safety;
import org.fdistudio.model.result.Counterexample;
import org.fdistudio.model.result.Finding;
import org.fdistudio.model.result.Prevention;
import org.fdistudio.model.result.PropertyResult;
import org.fdistudio.model.result.Verification;
import org.fdistudio.model.result.Verification.AlarmResult;
import org.fdistudio.model.result.Witness;
import org.fdistudio.model.run.Run;
import org.fdistudio.model.run.State;
import org.fdistudio.model.semantics.Phases;

/** Checks a given diagnoser against a specification. */
public final class Verifier {
  /**
   * How a diagnoser's outputs compare with what is known.
   *
   * @param missed a point at which τ is known and the alarm is not raised
   * @param justified true only if it never says more than is known
   */
  private record Comparison(Optional<Counterexample> missed, boolean justified) {}

  private final Portfolio portfolio;
  private final DiagnoserMachine machine;
  private final Together together;
  private final Loops loops;

  /** Takes a diagnoser that is bound to the portfolio's problem. */
  public Verifier(Portfolio portfolio, DiagnoserProgram program, Safety safety) {
    this.portfolio = portfolio;
    this.machine = new DiagnoserMachine(program, portfolio.observer());
    together = new Together(portfolio, machine);
    loops = new Loops(portfolio, safety, together::closing);
  }

  /** Returns the loops that rules close with this diagnoser, which must be deterministic. */
  public Loops loops() {
    return loops;
  }

  /** Verifies it. A limit before determinism is decided is thrown; a later one is in the result. */
  public Verification verify(Problem problem) {
    var flaw = portfolio.run(runs -> new Determinism(machine, runs.budget()).check());
    List<AlarmResult> alarms = new ArrayList<>();
    List<PropertyResult> properties = new ArrayList<>();
    Optional<LimitException> stopped =
        flaw.isPresent()
            ? Optional.empty()
            : Stopping.of(
                () -> {
                  problem.alarms().forEach(alarm -> alarms.add(verify(alarm)));
                  if (!loops.review().prevention().blocked()) {
                    problem.properties().forEach(property -> properties.add(verify(property)));
                  }
                });
    return new Verification(
        flaw, alarms, properties, withStates(loops.soFar().prevention()), stopped);
  }

  private Prevention withStates(Prevention found) {
    return new Prevention(
        found.unblocked().map(unblocked -> finding(unblocked.counterexample(), "")),
        found.feared().stream()
            .map(
                r ->
                    new Prevention.FearedResult(
                        r.feared(), finding(r.prevented().counterexample(), "")))
            .toList());
  }

  /** Tells whether a formula is false all along every run of a closed loop that does not block. */
  public boolean neverHolds(Expr formula) {
    return !loops.block()
        && ask(formula, checker -> checker.violation(Exprs.not(formula))).isEmpty();
  }

  private PropertyResult verify(Property property) {
    Expr formula = property.formula();
    return new PropertyResult(
        property, finding(ask(formula, checker -> checker.refute(formula)), ""));
  }

  /**
   * Asks of the closed loop. The diagnoser runs beside it only if the formula or a rule reads it.
   */
  private Optional<Counterexample> ask(
      Expr formula, Function<ModelChecker, Optional<Counterexample>> question) {
    ClosedLoop loop = loops.specified();
    Optional<Counterexample> found =
        Exprs.contains(formula, Expr.Raised.class::isInstance)
            ? together.ask(Together.Output.RAISED, loop::enforced, question)
            : portfolio.run(runs -> question.apply(new ModelChecker(loop.enforced(runs))));
    return found.map(loop::replayed);
  }

  /**
   * The paper's theorems settle most claims from the beliefs alone. The product of plant and
   * diagnoser is explored only for a diagnoser that says something else than they do.
   */
  private AlarmResult verify(Alarm alarm) {
    Comparison comparison =
        portfolio.check(
            checker -> {
              Runs runs = checker.runs();
              return runs.budget()
                  .attempt(Thresholds.FEW_BELIEFS, () -> compare(runs, alarm))
                  .or(
                      () ->
                          runs.backend().sharesSpaces()
                              ? missedOnRaisingRun(checker, alarm)
                              : Optional.empty())
                  .orElseGet(() -> compare(runs, alarm));
            });
    return new AlarmResult(
        alarm,
        comparison.justified ? Finding.HOLDS : correct(alarm),
        complete(alarm, comparison),
        finding(comparison.missed, ""));
  }

  /** A run on which τ comes to be known mostly shows a diagnoser that is later than it could be. */
  private Optional<Comparison> missedOnRaisingRun(Checker checker, Alarm alarm) {
    Runs runs = checker.runs();
    return runs.budget()
        .attempt(Thresholds.REFINEMENT, () -> checker.raisingRun(alarm))
        .flatMap(run -> run)
        .filter(run -> !machine.raises(machine.along(run).get(run.length()), alarm))
        .map(run -> new Comparison(Optional.of(unraised(runs, alarm, run)), false));
  }

  private Comparison compare(Runs runs, Alarm alarm) {
    try (Space space = runs.space(alarm.tau())) {
      Beliefs beliefs = space.beliefs();
      var numbered = new NumberedMachine(machine, beliefs);
      var walk = new BeliefWalk(beliefs, runs.budget(), numbered);
      boolean justified = true;
      while (walk.advance()) {
        State state = numbered.state(walk.state());
        boolean raised = machine.raises(state, alarm);
        if (!raised && walk.knows(0)) {
          Run run = space.matching(Word.of(walk.way()), 0, index -> false).orElseThrow();
          return new Comparison(Optional.of(unraised(runs, alarm, run)), false);
        }
        justified &= !raised || walk.knows(0);
        justified &= !(machine.clears(state, alarm) && beliefs.can(walk.belief(), 0, true));
      }
      return new Comparison(Optional.empty(), justified);
    }
  }

  private Counterexample unraised(Runs runs, Alarm alarm, Run run) {
    Expr missed = Exprs.and(Exprs.observed(alarm.tau()), Exprs.not(new Expr.Raised(alarm)));
    return new Explanation(
            runs, Optional.of(machine.alarms(machine::raises)), new Marked(run, run.length()))
        .holds(missed, run.length())
        .counterexample();
  }

  private Finding correct(Alarm alarm) {
    Expr output = new Expr.Raised(alarm);
    Optional<Counterexample> raised =
        together.ask(
            Together.Output.RAISED,
            checker -> checker.violation(Exprs.implies(output, alarm.tau())));
    if (raised.isPresent()
        || machine.program().outputs().get(alarm.name()).clear().equals(Expr.FALSE)) {
      return finding(raised, "");
    }
    Expr rightly = Exprs.implies(output, Exprs.not(alarm.tau()));
    String tau = new ExprPrinter(machine.observer().plant()).print(alarm.tau());
    return finding(
        together.ask(Together.Output.CLEARED, checker -> checker.violation(rightly)),
        "It is cleared although " + tau + " holds.");
  }

  private Finding complete(Alarm alarm, Comparison comparison) {
    if (comparison.missed.isEmpty()) {
      Optional<Witness> witness =
          alarm.system() ? portfolio.check(checker -> checker.refute(alarm)) : Optional.empty();
      if (witness.isEmpty() || comparison.justified) {
        return finding(
            witness.map(w -> new Counterexample(w.run(), w.occurrence(), w.rivals(), List.of())),
            "This occurrence is not diagnosable, so no correct diagnoser reports it in time.");
      }
    }
    Expr raised = new Expr.Raised(alarm);
    if (alarm.kind() == Alarm.Kind.EXACT) {
      int delay = alarm.delay().orElseThrow().count();
      Expr due = Exprs.implies(alarm.tau(), raised);
      return finding(
          comparison
              .missed
              .or(() -> together.ask(Together.Output.RAISED, checker -> checker.violation(due)))
              .map(c -> new Counterexample(c.run(), c.position() - delay, List.of(), List.of())),
          "");
    }
    Expr owed = alarm.system() ? Expr.TRUE : Phases.diagnosed(alarm);
    return finding(
        together.ask(
            Together.Output.RAISED,
            checker ->
                checker.missed(
                    alarm.condition(), owed, Phases.orExcused(alarm, raised), alarm.delay())),
        "");
  }

  private Finding finding(Optional<Counterexample> found, String note) {
    return found
        .map(
            c ->
                new Counterexample(
                    c.run(), c.position(), c.rivals(), machine.along(c.run()), c.recovery()))
        .map(c -> new Finding(false, Optional.of(c), note))
        .orElse(Finding.HOLDS);
  }
}

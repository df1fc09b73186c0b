package org.fdistudio.engine.verify;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.core.Stopping;
import org.fdistudio.engine.recovery.ClosedLoop;
import org.fdistudio.engine.recovery.Loops;
import org.fdistudio.engine.strategy.Portfolio;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Expectation;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Property;
import org.fdistudio.model.result.Counterexample;
import org.fdistudio.model.result.Finding;
import org.fdistudio.model.result.PropertyResult;
import org.fdistudio.model.result.Validation;
import org.fdistudio.model.result.Validation.ExpectationResult;

/** Checks that a specification says what its author expects, with a plant or with none. */
public final class Validator {
  private final Portfolio portfolio;
  private final Problem problem;
  private final Loops loops;

  /** Takes a portfolio for the {@linkplain AnyPlant#explorable explorable} form of a problem. */
  public Validator(Portfolio portfolio, Problem problem, Loops loops) {
    this.portfolio = portfolio;
    this.loops = loops;
    this.problem = problem;
  }

  /**
   * Checks the expectations, the feared events, the properties and, if asked, every relation
   * between the alarms. Of rules that block, no feared event or property is asked.
   */
  public Validation validate(boolean withRelations) {
    portfolio.firedInRuns();
    List<ExpectationResult> expectations = new ArrayList<>();
    List<PropertyResult> properties = new ArrayList<>();
    List<ExpectationResult> relations = new ArrayList<>();
    Optional<LimitException> stopped =
        Stopping.of(
            () -> {
              problem.expectations().forEach(e -> expectations.add(check(e)));
              if (!loops.review().prevention().blocked()) {
                problem.properties().forEach(property -> properties.add(check(property)));
              }
              if (withRelations) {
                addRelations(relations);
              }
            });
    return new Validation(
        expectations,
        properties,
        relations,
        loops.soFar().prevention(),
        portfolio.observer(),
        stopped);
  }

  /** Tells whether a formula is false all along every run of a closed loop that does not block. */
  public boolean neverHolds(Expr formula) {
    Expr denied = AnyPlant.translated(problem, Exprs.not(formula));
    ClosedLoop loop = loops.specified();
    return !loops.block()
        && portfolio.run(runs -> new ModelChecker(loop.enforced(runs)).violation(denied)).isEmpty();
  }

  /** Tells whether a property of a plant holds in a closed loop, given the runs of the open one. */
  public static boolean holds(Runs open, ClosedLoop loop, Property property) {
    return refute(open, loop, property.formula()).isEmpty();
  }

  private static Optional<Counterexample> refute(Runs open, ClosedLoop loop, Expr formula) {
    return new ModelChecker(loop.enforced(open)).refute(formula).map(loop::replayed);
  }

  static Finding possible(Alarm alarm, boolean raised, BooleanSupplier notRaised) {
    if (raised && notRaised.getAsBoolean()) {
      return Finding.HOLDS;
    }
    String when = raised ? " is raised at every observation point." : " is never raised.";
    return new Finding(false, Optional.empty(), alarm.name() + when);
  }

  private PropertyResult check(Property property) {
    Expr formula = AnyPlant.translated(problem, property.formula());
    ClosedLoop loop = loops.specified();
    return new PropertyResult(
        property, Finding.of(portfolio.run(runs -> refute(runs, loop, formula))));
  }

  private ExpectationResult check(Expectation expectation) {
    return new ExpectationResult(
        expectation,
        portfolio.run(
            runs ->
                problem.hasPlant()
                    ? withPlant(runs, expectation)
                    : withoutPlant(runs, expectation)));
  }

  private void addRelations(List<ExpectationResult> results) {
    List<Expectation> all = new ArrayList<>();
    for (Alarm alarm : problem.alarms()) {
      all.add(new Expectation(alarm, Expectation.Kind.POSSIBLE, Optional.empty(), alarm.source()));
      for (Alarm other : problem.alarms()) {
        if (!other.equals(alarm)) {
          all.add(
              new Expectation(alarm, Expectation.Kind.IMPLIES, Optional.of(other), alarm.source()));
          all.add(
              new Expectation(
                  alarm, Expectation.Kind.EXCLUDES, Optional.of(other), alarm.source()));
        }
      }
    }
    if (problem.hasPlant()) {
      Iterator<Finding> findings =
          portfolio.run(runs -> RaisedTogether.decide(runs, all)).iterator();
      all.forEach(relation -> results.add(new ExpectationResult(relation, findings.next())));
    } else {
      all.forEach(relation -> results.add(check(relation)));
    }
  }

  /** What holds of the τs holds of the knowledge of them, and takes no beliefs to show. */
  private Finding withPlant(Runs runs, Expectation expectation) {
    return expectation.kind() != Expectation.Kind.POSSIBLE && clash(runs, expectation).isEmpty()
        ? Finding.HOLDS
        : RaisedTogether.decide(runs, List.of(expectation)).get(0);
  }

  private Finding withoutPlant(Runs runs, Expectation expectation) {
    Alarm alarm = expectation.alarm();
    if (expectation.kind() == Expectation.Kind.POSSIBLE) {
      return possible(
          alarm,
          pointWith(runs, alarm.tau()).isPresent(),
          () -> pointWith(runs, Exprs.not(alarm.tau())).isPresent());
    }
    Optional<Counterexample> clash = clash(runs, expectation);
    Alarm other = expectation.other().orElseThrow();
    boolean raisedWhenKnown =
        other.maximal() || other.kind() == Alarm.Kind.EXACT || other.equals(alarm);
    if (clash.isPresent() || expectation.kind() == Expectation.Kind.EXCLUDES || raisedWhenKnown) {
      return Finding.of(clash);
    }
    String note =
        other.name()
            + " would have to be maximal: as it is, it need not be raised whenever it could be.";
    return pointWith(runs, alarm.tau())
        .map(c -> new Finding(false, Optional.of(c), note))
        .orElse(Finding.HOLDS);
  }

  /** Finds an observation point at which the two τs do not relate as expected. */
  private Optional<Counterexample> clash(Runs runs, Expectation expectation) {
    Expr other = expectation.other().orElseThrow().tau();
    boolean excludes = expectation.kind() == Expectation.Kind.EXCLUDES;
    return pointWith(
        runs, Exprs.and(expectation.alarm().tau(), excludes ? other : Exprs.not(other)));
  }

  private Optional<Counterexample> pointWith(Runs runs, Expr formula) {
    return new ModelChecker(runs)
        .violation(AnyPlant.translated(problem, Exprs.not(Exprs.observed(formula))));
  }
}

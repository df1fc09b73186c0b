package org.fdistudio.engine.witness;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdistudio.engine.core.Claim;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Assumption;
import org.fdistudio.model.Delay;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Plant;
import org.fdistudio.model.View;
import org.fdistudio.model.result.Witness;
import org.fdistudio.model.run.Interpreter;
import org.fdistudio.model.run.Observer;
import org.fdistudio.model.run.Run;
import org.fdistudio.model.run.RunEvaluator;
import org.fdistudio.model.semantics.Occurrences;
import org.fdistudio.model.system.Formulas;

/**
 * Checks what an engine found on the plain interpreter. A run that does not replay is a failure of
 * the tool, and an {@link IllegalStateException}.
 */
public final class RunCheck {
  private final List<Assumption> assumptions;
  private final Observer assumedObserver;
  private final Observer observer;
  private final Interpreter interpreter;
  private final Occurrences occurrences;

  /** Prepares to replay runs of a plant under its assumptions. */
  public RunCheck(Runs runs) {
    this(runs.observer(), runs.assumedObserver(), runs.assumptions());
  }

  /** Does the same without an engine, given the observer that the assumptions speak of. */
  public RunCheck(Observer observer, Observer assumedObserver, List<Assumption> assumptions) {
    this.observer = observer;
    this.assumedObserver = assumedObserver;
    this.assumptions = assumptions;
    this.interpreter = new Interpreter(observer.plant());
    this.occurrences = new Occurrences(observer.plant());
  }

  /** Fails the tool unless something that an engine promises holds. */
  public static void require(boolean holds, String what) {
    if (!holds) {
      throw new IllegalStateException("a run does not replay: " + what);
    }
  }

  /** Throws the error that a run ends in, with the run. */
  public static void throwErrorAt(Plant plant, View view, Run run) {
    var interpreter = new Interpreter(plant);
    try {
      interpreter.evaluateAll(run.last(), view);
    } catch (InputException e) {
      require(interpreter.accepts(run), "the way to an error");
      throw new InputException(List.of(e.diagnostics().get(0).withRun(run)));
    }
    require(false, "it ends in no error");
  }

  /** Checks that the plant can take some steps, with no more faults than are assumed. */
  public void prefix(Run run) {
    require(interpreter.accepts(run), "the plant cannot take it");
    require(occurrences.isWithinBudgets(run, assumptions), "it has too many faults");
  }

  /** Checks the same, and that a run with a loop satisfies every assumption. */
  public void run(Run run) {
    prefix(run);
    for (Assumption assumption : assumptions) {
      if (assumption instanceof Assumption.Holds holds && run.loop().isPresent()) {
        var truth = new RunEvaluator(assumedObserver, run, holds.formula());
        require(truth.holdsAt(0), "it breaks an assumption");
      }
    }
  }

  /** Checks that a witness shows an occurrence that is not diagnosable. */
  public void witness(Claim claim, Witness witness) {
    Run run = witness.run();
    run(run);
    // What is known cannot be read off one run.
    require(
        Exprs.contains(claim.condition(), Formulas::isKnows)
            || new RunEvaluator(observer, run, claim.condition()).holdsAt(witness.occurrence()),
        "the condition does not occur");
    require(endsInTime(claim, witness), "it does not reach its deadline");
    require(claim.phase().map(c -> lasts(c, witness)).orElse(true), "its phase ends");
    var observed = new ObservedRun(observer, run);
    Set<Integer> defeated = new HashSet<>();
    for (Witness.Rival rival : witness.rivals()) {
      prefix(rival.run());
      require(
          new HashSet<>(observed.defeats(rival.run(), claim.tau())).containsAll(rival.defeats()),
          "a rival looks different, or has the condition");
      defeated.addAll(rival.defeats());
    }
    int last = witness.deadline().orElse(run.length());
    int first = claim.kind() == Alarm.Kind.EXACT ? last : witness.occurrence();
    require(defeated.containsAll(observed.points(first, last)), "an observation has no rival");
  }

  private boolean lasts(Expr phase, Witness witness) {
    if (witness.deadline().isEmpty()) {
      return new RunEvaluator(observer, witness.run(), Exprs.always(phase))
          .holdsAt(witness.occurrence());
    }
    return IntStream.rangeClosed(witness.occurrence(), witness.deadline().getAsInt())
        .allMatch(new RunEvaluator(observer, witness.run(), phase)::holdsAt);
  }

  private static boolean endsInTime(Claim claim, Witness witness) {
    Run run = witness.run();
    if (claim.delay().isEmpty()) {
      return run.loop().isPresent() && witness.deadline().isEmpty();
    }
    Delay delay = claim.delay().get();
    if (witness.deadline().isEmpty()) {
      return run.loop().isPresent()
          && counted(run, witness.occurrence(), run.length(), delay) <= delay.count()
          && counted(run, run.loop().getAsInt(), run.length(), delay) == 0;
    }
    int deadline = witness.deadline().getAsInt();
    return counted(run, witness.occurrence(), deadline, delay) == delay.count()
        && (!delay.clocked() || counted(run, deadline, deadline + 1, delay) == 1);
  }

  private static long counted(Run run, int from, int to, Delay unit) {
    return run.events().subList(from, to).stream().filter(unit::counts).count();
  }
}

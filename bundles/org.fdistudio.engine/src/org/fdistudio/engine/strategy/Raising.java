package org.fdistudio.engine.strategy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.fdistudio.engine.core.Claim;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.core.SharedTwin;
import org.fdistudio.engine.core.Thresholds;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.run.Run;

/**
 * Tells trace from never: finds a run on which τ is known in time for an occurrence, or shows that
 * there is none. The shared twin's methods are quick and may settle nothing, so they take turns
 * with the search of all beliefs, which always ends.
 */
final class Raising {
  private final Runs runs;
  private final Cascade cascade;
  private final Claim claim;

  /** The twin's methods that have not yet ended. Each gives an answer, or settles nothing. */
  private final List<Supplier<Optional<Answer>>> untried = new ArrayList<>();

  private long turn = Thresholds.WALKS;
  private int seed;

  /** How to get a run, or nothing if there is none. */
  private record Answer(Optional<Supplier<Run>> run) {}

  Raising(Runs runs, Cascade cascade) {
    this.runs = runs;
    this.cascade = cascade;
    this.claim = cascade.claim();
    if (claim.kind() == Alarm.Kind.FINITE) {
      untried.add(() -> raised(twin().raisedAtOnce(question())));
    }
    if (claim.delay().isEmpty()) {
      untried.add(() -> raised(twin().raisedByState(question())));
    }
    untried.add(() -> imitated(true));
    untried.add(() -> imitated(false));
  }

  /** Returns how to get such a run, which ends where τ is known, if there is one. */
  Optional<Supplier<Run>> find() {
    Supplier<Answer> alone =
        () -> new Answer(BeliefSearch.find(runs, claim, cascade::subject).map(run -> () -> run));
    return cascade
        .shared()
        .map(shared -> shared.turns().first(alone, () -> Optional.of(byTwin())))
        .orElseGet(alone)
        .run;
  }

  private Answer byTwin() {
    // Exploring the pairs is no part of a turn.
    cascade.shared().orElseThrow().twin().explore();
    Optional<Answer> answer = Optional.empty();
    for (; answer.isEmpty(); turn *= 2) {
      answer = firstUntried().or(this::walks);
    }
    return answer.orElseThrow();
  }

  private Optional<Answer> walks() {
    Optional<Answer> answer = Optional.empty();
    long end = runs.budget().spent() + turn;
    for (; answer.isEmpty() && runs.budget().spent() < end; seed++) {
      answer = raised(twin().raisedOnWalk(question(), seed));
    }
    return answer;
  }

  private Optional<Answer> firstUntried() {
    while (!untried.isEmpty()) {
      Optional<Optional<Answer>> ended =
          runs.budget().attempt(Thresholds.TWIN_SHARE * turn, untried.get(0));
      if (ended.isEmpty() || ended.get().isPresent()) {
        return ended.flatMap(answer -> answer);
      }
      untried.remove(0);
    }
    return Optional.empty();
  }

  private static Optional<Answer> raised(Optional<Supplier<Run>> run) {
    return run.isPresent() ? Optional.of(new Answer(run)) : Optional.empty();
  }

  /** Where not even {@code once β} is known in time, no τ of any pattern is, in any phase. */
  private Optional<Answer> imitated(boolean copying) {
    SharedSpace shared = cascade.shared().orElseThrow();
    return shared.twin().isImitated(shared.question(claim), copying)
        ? Optional.of(new Answer(Optional.empty()))
        : Optional.empty();
  }

  /** A τ that does not last needs its own tester. Only walks use that, and explore no pairs. */
  private SharedTwin twin() {
    return claim.kind() == Alarm.Kind.FINITE
        ? cascade.shared().orElseThrow().twin()
        : cascade.subject().space().twin(List.of()).orElseThrow();
  }

  private SharedTwin.Question question() {
    if (claim.kind() == Alarm.Kind.FINITE) {
      return cascade.shared().orElseThrow().question(claim);
    }
    Cascade.Subject own = cascade.subject();
    return new SharedTwin.Question(
        own.trigger(), own.tau(), own.tau(), false, claim.deadline(), own.excused());
  }
}

package org.fdistudio.engine.verify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fdistudio.engine.core.BeliefWalk;
import org.fdistudio.engine.core.Bits;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.core.Space;
import org.fdistudio.engine.core.Word;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Expectation;
import org.fdistudio.model.result.Counterexample;
import org.fdistudio.model.result.Finding;
import org.fdistudio.model.result.Witness;
import org.fdistudio.model.run.Run;

/** Decides expectations with a plant, from which alarms each belief raises. */
final class RaisedTogether {
  private final Runs runs;
  private final Space space;
  private final List<Alarm> alarms;
  private final BeliefWalk walk;

  /** Each set of alarms found so far, with a shortest sequence of observations that raises it. */
  private final List<Raising> found = new ArrayList<>();

  private final Set<BitSet> seen = new HashSet<>();

  private record Raising(BitSet alarms, Word word) {}

  private RaisedTogether(Runs runs, Space space, List<Alarm> alarms) {
    this.runs = runs;
    this.space = space;
    this.alarms = alarms;
    this.walk = new BeliefWalk(space.beliefs(), runs.budget());
  }

  /** Decides some expectations on one set of beliefs, of which it builds as few as will do. */
  static List<Finding> decide(Runs runs, List<Expectation> expectations) {
    List<Alarm> alarms =
        expectations.stream()
            .flatMap(e -> Stream.concat(Stream.of(e.alarm()), e.other().stream()))
            .distinct()
            .toList();
    try (Space space = runs.space(alarms.stream().map(Alarm::tau).toList())) {
      return expectations.stream().map(new RaisedTogether(runs, space, alarms)::decide).toList();
    }
  }

  private Finding decide(Expectation expectation) {
    int a = alarms.indexOf(expectation.alarm());
    int b = alarms.indexOf(expectation.other().orElse(expectation.alarm()));
    return switch (expectation.kind()) {
      case POSSIBLE ->
          Validator.possible(
              expectation.alarm(),
              first(raised -> raised.get(a)).isPresent(),
              () -> first(raised -> !raised.get(a)).isPresent());
      case IMPLIES ->
          Finding.of(
              first(raised -> raised.get(a) && !raised.get(b))
                  .map(word -> showing(word, a, OptionalInt.of(b))));
      case EXCLUDES ->
          Finding.of(
              first(raised -> raised.get(a) && raised.get(b))
                  .map(word -> showing(word, a, OptionalInt.empty())));
    };
  }

  private Optional<Word> first(Predicate<BitSet> wanted) {
    for (int i = 0; i < found.size() || findAnother(); i++) {
      runs.budget().spend(1);
      if (wanted.test(found.get(i).alarms)) {
        return Optional.of(found.get(i).word);
      }
    }
    return Optional.empty();
  }

  private boolean findAnother() {
    while (walk.advance()) {
      BitSet raised = Bits.where(alarms.size(), walk::knows);
      if (seen.add(raised)) {
        found.add(new Raising(raised, Word.of(walk.way())));
        return true;
      }
    }
    return false;
  }

  private Counterexample showing(Word word, int raised, OptionalInt unknown) {
    Run run = space.matching(word, raised, index -> false).orElseThrow();
    Explanation.confirm(runs, run, word.observations(), alarms.get(raised).tau(), true);
    List<Witness.Rival> rivals = new ArrayList<>();
    unknown.ifPresent(
        alarm -> {
          Run rival = space.matching(word, alarm, index -> index == word.size() - 1).orElseThrow();
          Explanation.confirm(runs, rival, word.observations(), alarms.get(alarm).tau(), false);
          rivals.add(new Witness.Rival(rival, List.of(run.length())));
        });
    return new Counterexample(run, run.length(), rivals, List.of());
  }
}

package org.fdistudio.words.pair;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fdistudio.model.Plant;
import org.fdistudio.model.result.Counterexample;
import org.fdistudio.model.run.RecoveryState;
import org.fdistudio.model.run.Run;
import org.fdistudio.model.semantics.Rules;

/** Says what the recovery rules do at each position of a run. */
final class RuleSteps {
  private RuleSteps() {}

  /** Returns, in order, whose command a step is, the alarms that change, and what is triggered. */
  static String at(Plant plant, Counterexample example, int position) {
    if (example.recovery().isEmpty()) {
      return "";
    }
    Run run = example.run();
    RecoveryState now = example.recovery().get(listed(run, position));
    RecoveryState before =
        position == 0
            ? Rules.idle(now.rules().stream().map(RecoveryState.Status::rule).toList())
            : example.recovery().get(listed(run, position - 1));
    OptionalInt fired =
        position == 0 ? OptionalInt.empty() : OptionalInt.of(run.eventInto(position));
    List<String> served = new ArrayList<>();
    List<String> triggered = new ArrayList<>();
    for (int r = 0; r < now.rules().size(); r++) {
      RecoveryState.Status status = now.rules().get(r);
      String name = status.rule().name();
      String pending =
          status.pending().isEmpty()
              ? ""
              : plant.events().get(status.pending().getAsInt()).name() + " pending";
      if (fired.isPresent() && before.rules().get(r).pending().equals(fired)) {
        served.add(
            pending.isEmpty() || status.triggered()
                ? name + " done"
                : name + " goes on, " + pending);
      }
      if (status.triggered()) {
        triggered.add(name + " triggered, " + pending);
      }
    }
    return Stream.of(
            served, newIn(now, before, " raised"), newIn(before, now, " dropped"), triggered)
        .flatMap(List::stream)
        .collect(Collectors.joining(", "));
  }

  /** The last listed position has its own entry, though a loop makes it equal to an earlier one. */
  private static int listed(Run run, int position) {
    return position <= run.length() ? position : run.fold(position - 1) + 1;
  }

  private static List<String> newIn(RecoveryState some, RecoveryState other, String what) {
    return some.raised().stream()
        .filter(alarm -> !other.raised().contains(alarm))
        .map(alarm -> alarm.name() + what)
        .toList();
  }
}

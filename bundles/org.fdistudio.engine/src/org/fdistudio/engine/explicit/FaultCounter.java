package org.fdistudio.engine.explicit;

import java.util.Arrays;
import org.fdistudio.engine.core.Circuit;
import org.fdistudio.engine.explicit.ExprCompiler.Code;

/** Counts the occurrences that one budget limits. */
final class FaultCounter {
  final int most;
  private final boolean[] events;
  private final Code[] signals;

  FaultCounter(Circuit.FaultLimit limit, ExprCompiler evaluator) {
    most = limit.most();
    events = new boolean[limit.events().length()];
    limit.events().stream().forEach(event -> events[event] = true);
    signals = new Code[limit.signals().size()];
    Arrays.setAll(signals, i -> evaluator.compile(limit.signals().get(i)));
  }

  /** Returns what the event of a step adds, which is known before any tester has run. */
  int ofEvent(int event) {
    return ExprCompiler.bit(event >= 0 && event < events.length && events[event]);
  }

  /** Returns what the faults with a condition add at the position that the testers are at. */
  int ofConditions() {
    int count = 0;
    for (Code signal : signals) {
      count += ExprCompiler.bit(signal.holds());
    }
    return count;
  }
}

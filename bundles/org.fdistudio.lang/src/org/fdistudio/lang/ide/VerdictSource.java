package org.fdistudio.lang.ide;

import java.util.Optional;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Problem;

/** Tells a hover what was found about an alarm, since the languages do not know the engine. */
public interface VerdictSource {
  /** Returns the verdict in words, without the alarm's name, if there is one. */
  Optional<String> verdict(Problem problem, Alarm alarm);
}

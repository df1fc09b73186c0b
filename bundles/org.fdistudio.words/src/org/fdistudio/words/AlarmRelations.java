package org.fdistudio.words;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Expectation;
import org.fdistudio.model.result.Validation;

/** Which alarms are possible, and which imply or exclude each other, for looking up. */
public final class AlarmRelations {
  private record Key(String alarm, Expectation.Kind kind, Optional<String> other) {}

  private final Map<Key, Validation.ExpectationResult> found = new LinkedHashMap<>();

  /** Takes the relations that a validation has decided. */
  public AlarmRelations(Validation validation) {
    for (Validation.ExpectationResult result : validation.relations()) {
      Expectation asked = result.expectation();
      found.put(key(asked.alarm(), asked.kind(), asked.other()), result);
    }
  }

  /** Returns whether an alarm is possible, if that was decided. */
  public Optional<Validation.ExpectationResult> possible(Alarm alarm) {
    return Optional.ofNullable(found.get(key(alarm, Expectation.Kind.POSSIBLE, Optional.empty())));
  }

  /** Returns whether an alarm implies, or excludes, another, if that was decided. */
  public Optional<Validation.ExpectationResult> between(
      Alarm alarm, Expectation.Kind kind, Alarm other) {
    return Optional.ofNullable(found.get(key(alarm, kind, Optional.of(other))));
  }

  private static Key key(Alarm alarm, Expectation.Kind kind, Optional<Alarm> other) {
    return new Key(alarm.name(), kind, other.map(Alarm::name));
  }
}

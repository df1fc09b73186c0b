package org.fdistudio.tasks.study;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Definition;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Source;
import org.fdistudio.model.result.Outcome;

/**
 * Keeps verdicts across an edit. An alarm's verdict, worst delay and witness follow from the plant,
 * what is seen, the assumptions and its own pattern, and from nothing else.
 */
public final class Carryover {
  /** Expressions share their definitions, so each is compared once. */
  private final IdentityHashMap<Definition, Definition> matched = new IdentityHashMap<>();

  private Carryover() {}

  /** Gives a study the verdicts and isolation rows of an earlier one that still hold. */
  public static void keepVerdicts(Study earlier, Study later) {
    var comparison = new Carryover();
    if ((earlier.decided().isEmpty() && earlier.isolated().isEmpty())
        || !comparison.same(setting(earlier.problem()), setting(later.problem()))) {
      return;
    }
    later.isolated().putAll(earlier.isolated());
    for (Alarm alarm : later.problem().alarms()) {
      Outcome.Decided old = earlier.decided().get(alarm.name());
      if (old != null && comparison.same(pattern(old.alarm()), pattern(alarm))) {
        var kept =
            new Outcome.Decided(
                alarm, old.verdict(), old.worstDelay(), old.worstTicks(), old.witness());
        later.decided().put(alarm.name(), kept);
      }
    }
  }

  /** Takes all of the problem but the questions, so that whatever it gains is compared too. */
  private static List<Object> setting(Problem problem) {
    return parts(problem, Set.of("alarms", "properties", "expectations", "files"));
  }

  private static List<Object> pattern(Alarm alarm) {
    return parts(alarm, Set.of("description", "system", "maximal"));
  }

  /** Compares two parts of a model, wherever they are written. What it does not know differs. */
  private boolean same(Object one, Object other) {
    if (one instanceof Source) {
      return true;
    } else if (one instanceof List<?> these && other instanceof List<?> those) {
      return these.size() == those.size()
          && IntStream.range(0, these.size()).allMatch(i -> same(these.get(i), those.get(i)));
    } else if (one instanceof Optional<?> here && other instanceof Optional<?> there) {
      return same(here.stream().toList(), there.stream().toList());
    } else if (one instanceof Definition here && other instanceof Definition there) {
      if (!there.equals(matched.get(here)) && same(here.body(), there.body())) {
        matched.put(here, there);
      }
      return there.equals(matched.get(here));
    } else if (one instanceof Record here && other instanceof Record there) {
      return here.getClass().equals(there.getClass())
          && same(parts(here, Set.of()), parts(there, Set.of()));
    }
    return Objects.deepEquals(one, other);
  }

  private static List<Object> parts(Record whole, Set<String> leftOut) {
    List<Object> parts = new ArrayList<>();
    try {
      for (RecordComponent part : whole.getClass().getRecordComponents()) {
        if (!leftOut.contains(part.getName())) {
          parts.add(part.getAccessor().invoke(whole));
        }
      }
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the model's records are public", e);
    }
    return parts;
  }
}

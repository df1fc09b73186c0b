package org.fdistudio.tasks.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.fdistudio.engine.Options;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.tasks.analysis.CheckTask;
import org.fdistudio.tasks.analysis.IsolationTask;
import org.fdistudio.tasks.study.Carryover;
import org.fdistudio.tasks.study.Study;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which verdicts outlive an edit. */
class CarryoverTest {
  private static final String PLANT =
      """
      plant P {
        observable tick, ping
        fault f, g
        var x: 0..3 = 0
        def full = x == 3
        sensor high = full
        on tick
        on g
        initial state Good { on f -> Bad }
        state Bad { on ping when x < 3 do x := x + 1 / 1 }
      }
      """;
  private static final String SPECIFICATION =
      """
      import "p.plant"
      condition broken = f
      assume at most 2 faults
      alarm A = FiniteDel(broken)
      alarm B = BoundDel(full, 2)
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          plant P {       | /* moved */ plant P {                | A B
          alarm A         | alarm New = FiniteDel(g) alarm A     | A B
          (broken)        | (broken) trace maximal               | A B
          full, 2         | full, 3                              | A
          BoundDel        | ExactDel                             | A
          broken = f      | broken = g                           | B
          x == 3          | x == 2                               | ''
          0..3 = 0        | 0..3 = 1                             | ''
          -> Bad          | -> Good                              | ''
          most 2          | most 1                               | ''
          assume          | hide ping assume                     | ''
          assume          | observe x assume                     | ''
          assume          | assume always eventually tick assume | ''
          """)
  void onlyUntouchedAlarmsKeepTheirVerdicts(String old, String edited, String kept) {
    Study earlier = load(PLANT, SPECIFICATION);
    check(earlier);
    IsolationTask.run(earlier, List.of(), row -> {}, Options.DEFAULT);
    Study later = load(PLANT.replace(old, edited), SPECIFICATION.replace(old, edited));
    Carryover.keepVerdicts(earlier, later);
    assertEquals(kept, String.join(" ", new TreeSet<>(later.decided().keySet())));

    assertEquals(kept.isEmpty() ? 0 : 2, later.isolated().size());

    List<Outcome> continued = check(later);
    later.decided().clear();
    assertEquals(verdicts(check(later)), verdicts(continued));
  }

  private Study load(String plant, String specification) {
    Path file = folder.resolve("s.aslk");
    return Study.load(file, Map.of(file, specification, folder.resolve("p.plant"), plant));
  }

  private static List<Outcome> check(Study study) {
    return CheckTask.run(study, outcome -> {}, Options.DEFAULT).found();
  }

  private static List<?> verdicts(List<Outcome> outcomes) {
    return outcomes.stream()
        .map(Outcome.Decided.class::cast)
        .map(found -> List.of(found.alarm(), found.verdict(), found.worstDelay()))
        .toList();
  }
}

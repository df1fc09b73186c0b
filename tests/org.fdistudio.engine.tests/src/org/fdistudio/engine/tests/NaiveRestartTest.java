package org.fdistudio.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Monitor;
import org.fdistudio.engine.tests.naive.NaiveDiagnoser;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Diagnoser.Restart;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.run.Observation;
import org.junit.jupiter.api.Test;

/** Restarts of the monitor and of the table, against the definition. */
class NaiveRestartTest {
  private static final String LOST = "lost";
  private static final String FURTHER_STATES = "further states";

  @Test
  void aRestartBelievesEveryPositionWithItsReadings() {
    Set<Object> covered =
        Sample.each(
            25,
            (sample, options) -> {
              NaiveDiagnoser naive = sample.naive().diagnoser().withRestarts();
              Analysis analysis = sample.analysis(options);
              Diagnoser plain = analysis.synthesize();
              Diagnoser table = analysis.synthesizeWithRestarts();
              assertEquals(naive.minimalSize(), List.of(table.states(), table.transitions()));
              for (int state = 0; state < plain.states(); state++) {
                assertEquals(plain.wayTo(state), table.wayTo(state));
              }
              Set<Object> met = follow(sample, naive, table, analysis.monitor());
              met.add(table.states() > plain.states() ? FURTHER_STATES : "");
              return met;
            });
    Sample.assertCovers(
        covered, Knowledge.YES, Knowledge.NO, Knowledge.UNKNOWN, LOST, FURTHER_STATES);
  }

  private static Set<Object> follow(
      Sample sample, NaiveDiagnoser naive, Diagnoser table, Monitor monitor) {
    var dice = new Dice(sample.seed());
    Map<List<Integer>, Integer> entries =
        table.restarts().stream().collect(Collectors.toMap(Restart::readings, Restart::state));
    assertEquals(naive.restarts().keySet(), entries.keySet());
    Set<Object> met = new HashSet<>();
    for (Restart restart : table.restarts()) {
      List<Integer> stray =
          restart.readings().stream().map(value -> value + (dice.oneIn(2) ? 1 : 0)).toList();
      assertEquals(entries.containsKey(stray), monitor.restart(stray));
      met.add(entries.containsKey(stray) ? "" : LOST);
      assertEquals(true, monitor.restart(restart.readings()));
      int truth = naive.restarts().get(restart.readings());
      int state = restart.state();
      met.addAll(naive.verdicts(truth));
      for (int step = 0; step < 6; step++) {
        assertEquals(naive.verdicts(truth), monitor.verdicts());
        assertEquals(naive.verdicts(truth), table.verdicts(state));
        assertEquals(List.copyOf(naive.edges(truth).keySet()), monitor.expected());
        if (!naive.edges(truth).isEmpty()) {
          Observation next = dice.pick(monitor.expected());
          monitor.observe(next);
          truth = naive.edges(truth).get(next);
          state = table.step(state, next);
        }
      }
    }
    return met;
  }
}

package org.fdistudio.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.OptionalInt;
import org.fdistudio.engine.Options;
import org.fdistudio.engine.core.Claim;
import org.fdistudio.engine.strategy.Portfolio;
import org.fdistudio.engine.witness.RunCheck;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Witness;
import org.fdistudio.model.run.Run;
import org.fdistudio.model.run.State;
import org.junit.jupiter.api.Test;

/** The replay is the last guard against a wrong verdict, so it must refuse a doctored witness. */
class ReplayTest {
  private final Problem problem =
      Texts.of(
              """
              plant P {
                observable hum, report
                fault jam
                initial state Fine { on hum  on report  on jam -> Jammed }
                state Jammed { on hum }
              }
              """,
              "assume always eventually hum  alarm Jam = FiniteDel(jam)")
          .load();
  private final Alarm alarm = problem.alarms().get(0);
  private final Portfolio portfolio = Sample.portfolio(problem, Options.Engine.AUTO);
  private final RunCheck replay = portfolio.run(RunCheck::new);
  private final Witness witness = portfolio.check(checker -> checker.refute(alarm)).orElseThrow();

  private void assertRefused(String reason, int occurrence, Run run, List<Witness.Rival> rivals) {
    var doctored = new Witness(occurrence, run, OptionalInt.empty(), rivals);
    var refusal =
        assertThrows(IllegalStateException.class, () -> replay.witness(Claim.of(alarm), doctored));
    assertEquals("a run does not replay: " + reason, refusal.getMessage());
  }

  private Run looping(String event) {
    int index =
        problem.plant().events().stream().map(e -> e.name().toString()).toList().indexOf(event);
    State start = witness.run().state(0);
    return new Run(List.of(start, start), List.of(index), OptionalInt.of(0));
  }

  @Test
  void refusesAStepThatThePlantLacks() {
    assertRefused("the plant cannot take it", 1, looping("jam"), witness.rivals());
  }

  @Test
  void refusesAnUnfairRun() {
    assertRefused("it breaks an assumption", 1, looping("report"), witness.rivals());
  }

  @Test
  void refusesAWrongOccurrence() {
    assertRefused("the condition does not occur", 0, witness.run(), witness.rivals());
  }

  @Test
  void refusesARunThatStopsEarly() {
    assertRefused("it does not reach its deadline", 1, witness.run().prefix(2), witness.rivals());
  }

  @Test
  void refusesAMissingRival() {
    assertRefused("an observation has no rival", 1, witness.run(), List.of());
  }

  @Test
  void refusesARivalThatIsNone() {
    List<Integer> defeats = witness.rivals().get(0).defeats();
    for (Run rival : List.of(looping("report"), witness.run())) {
      assertRefused(
          "a rival looks different, or has the condition",
          1,
          witness.run(),
          List.of(new Witness.Rival(rival, defeats)));
    }
  }
}

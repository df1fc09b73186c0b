package org.fdistudio.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.lang.Loader;
import org.fdistudio.model.Assumption;
import org.fdistudio.model.ExprPrinter;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Isolation;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Remedies;
import org.fdistudio.model.result.Remedy;
import org.fdistudio.model.result.SensorSets;
import org.fdistudio.model.result.Verdict;
import org.junit.jupiter.api.Test;

/** Remedies, the isolation table and sensor sets, on models whose answers are plain to see. */
class AdviceTest {
  /** A crack shows after three ticks. */
  private static final String BEAM =
      """
      plant Beam {
        fault crack
        observable tick, groan
        var age: 0..3 = 0
        initial state Sound { on tick  on crack -> Cracked }
        state Cracked { on tick when age < 3 do age := age + 1  on groan when age == 3 }
      }
      """;

  private static Problem example(String file) {
    Path path = Path.of(System.getProperty("fdi.root"), "examples", file).toAbsolutePath();
    return new Loader(Map.of()).load(List.of(path), List.of(), List.of()).problem();
  }

  private static List<String> remedies(Problem problem) {
    var analysis =
        new Analysis(problem.withAlarms(problem.alarms().subList(0, 1)), Options.DEFAULT);
    Remedies remedies = analysis.remedies((Outcome.Decided) analysis.check().get(0));
    assertTrue(remedies.complete());
    return remedies.found().stream()
        .map(remedy -> text(new ExprPrinter(problem.plant()), remedy))
        .toList();
  }

  private static String text(ExprPrinter printer, Remedy remedy) {
    if (remedy instanceof Remedy.ChangePattern change) {
      return printer.pattern(change.changed());
    } else if (remedy instanceof Remedy.Observe observe) {
      return "observe " + observe.names();
    } else if (remedy instanceof Remedy.Assume assume) {
      return assume.assumption() instanceof Assumption.Holds holds
          ? printer.print(holds.formula())
          : "at most " + ((Assumption.AtMostFaults) assume.assumption()).count();
    }
    return "trace";
  }

  private static List<String> patterns(String plant, String specification) {
    return remedies(Texts.of(plant, specification).load()).stream()
        .filter(r -> r.contains("Del("))
        .toList();
  }

  @Test
  void theBulbNeedsTheSwitchToBeUsed() {
    List<String> found = remedies(example("light-bulb/spec.aslk"));
    assertTrue(found.contains("always eventually switch.press"), found.toString());
  }

  @Test
  void theSmallestDelayIsOfferedInStepsAndInTicks() {
    assertEquals(List.of("ExactDel(crack, 4)"), patterns(BEAM, "alarm A = ExactDel(crack, 1)"));
    assertEquals(List.of("BoundDel(crack, 4)"), patterns(BEAM, "alarm A = BoundDel(crack, 1)"));
    assertEquals(
        List.of("FiniteDel(crack, 4)", "FiniteDel(crack, 3 tick)"),
        patterns(BEAM, "alarm A = FiniteDel(crack, 1 tick)"));
  }

  @Test
  void aClockIsOfferedWhereStepsHaveNoBound() {
    String plant =
        """
        plant Chatty {
          fault crack
          observable tick, groan
          hidden chatter
          initial state Sound { on tick  on crack -> Cracked }
          state Cracked { on chatter  on tick -> Loud }
          state Loud { on groan -> Cracked }
        }
        """;
    assertEquals(
        List.of("FiniteDel(crack, 1 tick)"),
        patterns(plant, "assume always eventually tick  alarm A = FiniteDel(crack, 9)"));
  }

  @Test
  void aDeadlineIsOfferedWhereOnlyTheTimeOfTheFaultStaysUnknown() {
    String plant =
        """
        plant Drift {
          observable tick, beep
          fault drift, slip
          initial state Good { on tick  on drift -> Off }
          state Off { on beep -> Loose }
          state Loose { on beep  on slip -> Slipped }
          state Slipped { on beep -> Loose }
        }
        """;
    assertEquals(
        List.of("FiniteDel(drift or slip, 1)"),
        patterns(plant, "alarm A = BoundDel(drift or slip, 1)"));
  }

  @Test
  void oneFaultCanMaskAnother() {
    String plant =
        """
        plant Guarded {
          fault leak, mute
          observable tick, siren
          initial state Good { on tick  on leak -> Leaking  on mute -> Mute }
          state Leaking { on siren }
          state Mute { on tick  on leak }
        }
        """;
    assertEquals(
        List.of("at most 1", "trace"),
        remedies(Texts.of(plant, "alarm A = FiniteDel(leak)").load()));
  }

  @Test
  void severalEventsMayHaveToGoOn() {
    String plant =
        """
        plant Tested {
          fault stick
          observable arm, test, idle, fail
          var armed: bool = false
          on idle
          on arm do armed := true
          initial state Good { on test  on stick -> Stuck }
          state Stuck { on test when not armed  on test when armed -> Found }
          state Found { on test }
          sensor found = Found
        }
        """;
    List<String> found = remedies(Texts.of(plant, "alarm A = FiniteDel(stick)").load());
    assertTrue(
        found.contains("always eventually arm and always eventually test")
            || found.contains("always eventually test and always eventually arm"),
        found.toString());
  }

  @Test
  void theFewestThingsToObserveAreOffered() {
    String plant =
        """
        plant Pair {
          observable tick
          fault left, right
          var a: bool = false
          var b: bool = false
          var idle: bool = false
          def risky = 1 / (if a then 0 else 1) == 1
          on tick
          on left when not a do a := true
          on right when not b do b := true
        }
        """;
    List<String> found = remedies(Texts.of(plant, "alarm A = FiniteDel(a != b)").load());
    assertEquals(
        List.of("observe [a, b]"), found.stream().filter(r -> r.startsWith("observe")).toList());
  }

  @Test
  void theValveStuckOpenIsUndetected() {
    Problem problem = example("pump-valve/spec.aslk");
    Map<String, Verdict> detected = new TreeMap<>();
    for (Isolation.Row row : new Analysis(problem, Options.DEFAULT).isolation().rows()) {
      detected.put(row.isolated().alarm().name(), row.detected());
      assertEquals(row.detected().fails(), row.confusedWithNormal());
    }
    assertEquals(
        Map.of(
            "valve.stuck_open",
            Verdict.NEVER,
            "valve.stuck_closed",
            Verdict.SYSTEM,
            "pump.failed_off",
            Verdict.SYSTEM,
            "pump.failed_on",
            Verdict.SYSTEM),
        detected);
  }

  @Test
  void twoFaultsWithOneSymptomAreDetectedAndConfused() {
    String plant =
        """
        plant Twins {
          fault one, other
          observable tick, smoke
          initial state Good { on tick  on one, other -> Burning }
          state Burning { on smoke }
        }
        """;
    Isolation.Row row =
        new Analysis(Texts.of(plant, "").load(), Options.DEFAULT).isolation().rows().get(0);
    assertEquals(
        List.of(Verdict.SYSTEM, Verdict.NEVER), List.of(row.detected(), row.isolated().verdict()));
    assertEquals(List.of(1), row.confusedWith());
    assertFalse(row.confusedWithNormal());
  }

  @Test
  void whatIsKeptIsInEverySet() {
    var analysis = new Analysis(example("pump-valve/double-fault.aslk"), Options.DEFAULT);
    assertEquals(
        List.of(List.of("open_valve", "pressure")),
        analysis.sensors(List.of("open_valve")).minimal());
    assertThrows(InputException.class, () -> analysis.sensors(List.of("valve.stuck_open")));
  }

  /** 10,000 states and 20 candidates. A station needs one of three signs, and one of two. */
  @Test
  void aMillionSubsetsAreNotTried() {
    String plant =
        """
        component Station {
          observable load, drill, eject
          hidden clamp, release
          fault wear
          var phase: 0..4 = 0
          var worn: bool = false
          on wear when not worn do worn := true
          on load when phase == 0 do phase := 1
          on clamp when phase == 1 do phase := if worn then 3 else 2
          on drill when phase == 2 do phase := 3
          on release when phase == 3 do phase := 4
          on eject when phase == 4 do phase := 0
          sensor spinning = phase == 2
          sensor occupied = phase != 0
        }
        plant Line {
          instance a = Station
          instance b = Station
          instance c = Station
          instance d = Station
        }
        """;
    String specification =
        Stream.of("a", "b", "c", "d")
            .map(
                s ->
                    "assume always eventually #.load  alarm W# = FiniteDel(#.wear)\n"
                        .replace("#", s))
            .collect(Collectors.joining());
    SensorSets sets =
        new Analysis(Texts.of(plant, specification).load(), Options.DEFAULT).sensors(List.of());
    assertEquals(20, sets.candidates().size());
    assertEquals(6 * 6 * 6 * 6, sets.minimal().size());
    assertTrue(sets.minimal().stream().allMatch(set -> set.size() == 8));
  }

  @Test
  void anAlarmThatNoSetServesIsNamed() {
    SensorSets sets =
        new Analysis(Texts.of(BEAM, "alarm A = FiniteDel(crack, 1)").load(), Options.DEFAULT)
            .sensors(List.of());
    assertEquals(List.of(), sets.minimal());
    assertEquals("A", sets.unrealizable().get(0).alarm().name());
  }

  /** Stops the work after more and more polls, so that it is cut short at many places. */
  @Test
  void aLimitKeepsWhatWasDecided() {
    Problem problem = example("pump-valve/double-fault.aslk");
    var unlimited = new Analysis(problem, Options.DEFAULT);
    List<List<String>> all = unlimited.sensors(List.of()).minimal();
    Set<Integer> sizes = new HashSet<>();
    for (int polls = 1; !sizes.contains(all.size()); polls += 3) {
      int[] left = {polls};
      Options options =
          Options.DEFAULT
              .withEngine(Options.Engine.EXPLICIT)
              .watchedBy(() -> left[0]-- <= 0, text -> {});
      SensorSets sets = new Analysis(problem, options).sensors(List.of());
      assertTrue(all.containsAll(sets.minimal()));
      assertTrue(sets.stopped().isPresent() || sets.minimal().equals(all));
      sizes.add(sets.minimal().size());
    }
    assertTrue(sizes.size() > 2, sizes.toString());
  }
}

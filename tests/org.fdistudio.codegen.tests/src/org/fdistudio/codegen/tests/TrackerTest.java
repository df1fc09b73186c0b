package org.fdistudio.codegen.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.fdistudio.codegen.DiagnoserFiles.Extras;
import org.fdistudio.engine.Options;
import org.fdistudio.model.tracker.Tracker;
import org.fdistudio.tasks.analysis.Approach;
import org.fdistudio.tasks.analysis.CompileTask;
import org.fdistudio.tasks.analysis.Synthesis;
import org.fdistudio.tasks.analysis.SynthesizeTask;
import org.fdistudio.tasks.output.OutputFiles;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.tasks.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the tracker promises beyond its verdicts, and the same for a hand-written diagnoser. */
class TrackerTest {
  /** The prefix is a word that the code's own functions have too. */
  private static final Extras VECTORS = new Extras(true, false, "", "core");

  private static final OutputFiles OUTPUT = new OutputFiles(List.of(), false, () -> false);

  /** Each of six lamps may have burnt, while the others are seen. */
  private static final String LAMPS =
      """
      component Lamp {
        observable lit, dark
        fault burn
        initial state Good { on burn -> Burnt  on lit }
        state Burnt { on dark }
      }
      plant Lamps { instance lamp[i in 1..6] = Lamp }
      """;

  /** Only some readings let time go on, and no small diagram tells which. */
  private static final String TANGLED =
      """
      plant Tangled {
        observable set, tick
        fault f
        var x: 0..255 = 0
        var y: 0..255 = 0
        sensor a = x
        sensor b = y
        def easy = (x * y) % 251 < 125
        initial state Fresh { on set do x := any, y := any -> Good  on f -> Spent }
        state Spent { on set do x := any, y := any -> Bad }
        state Good { on tick when easy }
        state Bad { on tick when not easy }
      }
      """;

  @TempDir Path folder;

  private Subject subject(String plant, String specification) throws IOException {
    return Subject.of(Diagnosers.save(folder, plant, specification));
  }

  private String run(String command) throws IOException, InterruptedException {
    return Diagnosers.run(0, folder, "", List.of("sh", "-c", command));
  }

  private static Result<Synthesis> write(
      Path specification, Path file, Extras extras, boolean resync) {
    var approach = new Approach(true, Approach.Core.TRACKER, resync, OptionalInt.empty());
    return new SynthesizeTask(Study.load(specification, Map.of()), file, extras, approach, OUTPUT)
        .run(Options.DEFAULT, () -> {});
  }

  @Test
  void theBoundIsThatOfTheLargestBelief() throws IOException {
    Map<String, Integer> bounds =
        Map.of("", 64, "assume at most 1 fault", 7, "assume at most 2 faults", 22);
    for (Map.Entry<String, Integer> bound : bounds.entrySet()) {
      Tracker tracker =
          subject(LAMPS, bound.getKey() + " alarm A[f in faults] = FiniteDel(f) trace")
              .analysis()
              .tracker(false);
      assertEquals(bound.getValue(), tracker.bound().intValueExact(), bound.getKey());
    }
  }

  @Test
  void anOverflowLeavesEveryAlarmUnknownAndNoVerdictIsWrong() throws Exception {
    Subject subject = Subject.of(Diagnosers.ROOT.resolve("examples/battery-sensor/paper.aslk"));
    Script script = subject.script(false);
    Tracker tracker = subject.analysis().tracker(false);
    var bench = new Bench(folder);
    Set<String> statuses = new HashSet<>();
    for (int capacity : List.of(1, 100)) {
      bench.add(
          "room for " + capacity,
          Subject.form(tracker, capacity),
          script,
          true,
          (answers, name) -> {
            boolean full = false;
            for (int i = 0; i < answers.size(); i++) {
              full =
                  script.calls().get(i)[0] != Script.RESET
                      && (full || answers.get(i).startsWith("OVERFLOW"));
              String blind = "OVERFLOW" + " UNKNOWN".repeat(subject.problem().alarms().size());
              assertEquals(full ? blind : script.answers().get(i), answers.get(i), name);
              statuses.add(answers.get(i).split(" ", -1)[0]);
            }
          });
    }
    bench.run();
    assertEquals(Set.of("OK", "UNEXPECTED", "OVERFLOW"), statuses);
  }

  @Test
  void assumptionsThatCannotBeTrackedMakeItLaterButNeverWrongAndItSaysSo() throws Exception {
    Path file =
        Diagnosers.save(
            folder, TANGLED, "assume always eventually tick  alarm A = FiniteDel(f) trace");
    Result<Synthesis> result = write(file, folder.resolve("late.c"), Extras.NONE, false);
    assertFalse(result.found().tracking().orElseThrow().exact());
    assertTrue(
        result.warnings().stream().anyMatch(warning -> warning.code().equals("tracker-inexact")));
    assertTrue(Files.readString(folder.resolve("late.h")).contains("INEXACT"));

    Subject subject = Subject.of(file);
    Script script = subject.script(false);
    var bench = new Bench(folder);
    Set<String> delayed = new HashSet<>();
    bench.add(
        "an inexact tracker",
        Subject.form(subject.analysis().tracker(false)),
        script,
        false,
        (answers, name) -> {
          for (int i = 0; i < answers.size(); i++) {
            String exact = script.answers().get(i);
            if (exact.startsWith("OK") && !exact.equals(answers.get(i))) {
              assertEquals("OK UNKNOWN", answers.get(i), name);
              delayed.add(exact);
            }
          }
        });
    bench.run();
    assertEquals(Set.of("OK YES", "OK NO"), delayed);
  }

  @Test
  void wideNumbersAndPlantsWithNothingInThemAreTracked() throws Exception {
    var bench = new Bench(folder);
    Subject wide =
        subject(
            """
            plant Wide {
              observable up, down
              fault slip
              var x: -1000000000..1000000000 = -1000000000
              var y: 0..1000000000 = 1000000000
              sensor far = x * 7 / -3 > 0
              on up when x < 1000000000 do x := x + 500000000
              on down when x > -1000000000 do x := (x * 8 - 4000000000) / 8
              on slip when x <= 0 do x := x + 1000000000, y := 0
            }
            """,
            "assume at most 1 fault  alarm A = FiniteDel(y == 0) trace");
    Subject empty = subject("plant Empty { hidden h  on h }", "");
    for (Subject subject : List.of(wide, empty)) {
      bench.add(
          subject.problem().plant().name(),
          Subject.form(subject.analysis().tracker(true)),
          subject.script(true),
          true);
    }
    bench.run();
  }

  @Test
  void aTrackerKeepsTheFlightRulesAndPassesItsHarness() throws Exception {
    Path file =
        Diagnosers.save(
            folder,
            """
            plant Tank {
              observable fill, drain
              fault leak
              var level: -2..9 = 3
              var tight: bool = true
              sensor band = (level * 1 + 0) / 3 - 0
              on fill when level < 8 do level := any level..1 * level + 2
              on drain do level := max(-2, 0 - abs(level) % 2 + level - (if tight then 0 else 2))
              on leak when tight do tight := false
            }
            """,
            """
            fault dry = level < 0
            assume at most 1 fault of dry
            assume always (level == 9 => eventually[<=2] drain)
            alarm Leak = FiniteDel(leak) trace
            alarm Dry = BoundDel(dry, 2) trace
            """);
    holdToItsWord(write(file, folder.resolve("d.c"), VECTORS, true).found());
    Path source = folder.resolve("d.c");
    Files.writeString(source, Files.readString(source).replace("? 1U : 2U", "? 2U : 1U"));
    assertTrue(run("gcc d.c d_test.c -o vectors && ! ./vectors").contains("fails"));
  }

  @Test
  void soDoesAHandWrittenDiagnoser() throws Exception {
    Path example = Diagnosers.ROOT.resolve("examples/pump-valve");
    Study study = Study.load(example.resolve("spec.aslk"), Map.of());
    var task =
        new CompileTask(
            study,
            study.loadGiven(example.resolve("by-hand.plant")),
            folder.resolve("d.c"),
            VECTORS,
            OUTPUT);
    holdToItsWord(task.run(Options.DEFAULT).found());
    assertTrue(Files.readString(folder.resolve("d.h")).contains("  by-hand.plant"));
  }

  private void holdToItsWord(Synthesis written) throws IOException, InterruptedException {
    FlightRules.check(written.files().get(0));
    String symbols =
        run(
            "gcc -std=c99 -Os -fno-asynchronous-unwind-tables -fno-stack-protector -c d.c && nm -P d.o");
    assertEquals(
        List.of(), symbols.lines().filter(line -> !line.matches("\\S+ [TtRr] .*")).toList());
    double rom = Double.parseDouble(run("size d.o | awk 'END { print $1 }'").strip());
    assertEquals(rom, (double) written.footprint().orElseThrow().romBytes(), rom / 2);
    assertTrue(run("gcc d.o d_test.c -o vectors && ./vectors").contains("vectors pass"));
  }
}

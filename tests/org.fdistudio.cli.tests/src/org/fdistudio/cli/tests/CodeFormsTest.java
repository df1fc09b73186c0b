package org.fdistudio.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options of {@code synthesize} that choose how C and Java compute their verdicts. */
class CodeFormsTest {
  private static final String LIMITS =
      """
      import "bus.plant"
      diagnoser Limits {
        monitor low = volts < 2 for %d samples of frame latched
        monitor `=odd` = volts == 1 or volts == 3 for 1
        alarm Short = low
      }
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeModels() throws IOException {
    Models.write(
        folder,
        "bus.plant",
        """
        plant Bus {
          observable frame
          fault short
          var level: 0..3 = 3
          sensor volts = level
          initial state Good { on short -> Shorted  on frame do level := if level == 3 then 1 else 3 }
          state Shorted { on frame do level := 1 }
        }
        """);
    Models.write(folder, "s.aslk", "import \"bus.plant\"  alarm Short = FiniteDel(short, 2 frame)");
    Models.write(folder, "right.plant", LIMITS.formatted(2));
    Models.write(folder, "hasty.plant", LIMITS.formatted(1));
  }

  private Answer fdi(String options) {
    return Answer.of(folder, ("synthesize " + options).split(" ", -1));
  }

  @Test
  void everyFormOfCStatesItsMemory() {
    for (String form : List.of("", " --resync", " --form tracker", " --diagnoser right.plant")) {
      JsonObject json = fdi("s.aslk -o d.c --json" + form).exits(0).json();
      assertTrue(json.get("romBytes").getAsInt() > json.get("ramBytes").getAsInt(), form);
      assertEquals(
          form.contains("tracker") || form.contains("right"),
          json.get("states").isJsonNull(),
          form);
      assertEquals(0, json.getAsJsonArray("relaxed").size());
    }
    assertFalse(fdi("s.aslk -o D.java --json --form tracker").exits(0).json().has("romBytes"));
  }

  @Test
  void aCapacityBelowTheBoundIsNotCalledEnough() throws IOException {
    fdi("s.aslk -o d.c --form tracker")
        .exits(0)
        .prints("more than 2 states, so it cannot overflow");
    fdi("s.aslk -o d.c --form tracker --capacity 1")
        .exits(0)
        .prints("room for 1 is not proved to be enough");
    assertFalse(Files.readString(folder.resolve("d.h")).contains("cannot overflow"));
    fdi("s.aslk -o d.c --form tracker --capacity 1 --json")
        .includes(JsonParser.parseString("{tracker: {capacity: 1, bound: 2, exact: true}}"));
  }

  @Test
  void aBeliefThatMayBeVastNeedsACapacity() throws IOException {
    Models.write(
        folder,
        "fog.plant",
        "plant Fog { observable a  var x: 0..2000000 = any  on a when x > 0 }");
    fdi("fog.plant -o d.c --form tracker")
        .exits(3)
        .complains("2,000,001 states")
        .complains("Choose a capacity");
    fdi("fog.plant -o d.c --form tracker --capacity 10").exits(0);
  }

  @Test
  void aTableThatIsTooLargeOffersTheTracker() throws IOException {
    Models.write(folder, "shift.plant", Models.ENDLESS);
    Models.write(folder, "shift.aslk", "import \"shift.plant\"  alarm F = FiniteDel(f) trace");
    fdi("shift.aslk -o d.c --timeout 1.5").exits(3).complains("--form tracker");
    fdi("shift.aslk -o d.c --form tracker").exits(0).prints("room for 42 states");
  }

  @Test
  void aRelationalPlantHasNoTracker() throws IOException {
    Models.write(folder, "m.smv", "MODULE main\nVAR x : boolean;\nTRANS next(x) != x\n");
    fdi("m.smv -o d.c --form tracker").exits(2).complains("this plant is relational");
  }

  @Test
  void aHandWrittenDiagnoserIsWrittenOnlyOnceItVerifies() {
    for (String file : List.of("d.c", "D.java", "d.csv")) {
      fdi("s.aslk --diagnoser hasty.plant -o " + file).exits(1).complains("does not meet");
      assertFalse(Files.exists(folder.resolve(file)));
      fdi("s.aslk --diagnoser right.plant -o " + file).exits(0).prints("meets the specification");
    }
  }

  @Test
  void monitorsBecomeATableOfLimitChecks() throws IOException {
    fdi("s.aslk --diagnoser right.plant -o d.csv").exits(0).prints("2 limit checks");
    assertEquals(
        List.of(
            "monitor,condition,sensor,comparison,limit,repetitions,samples of,latched,read by alarms",
            "low,volts < 2,volts,below,2,2,frame,yes,Short",
            "'=odd,volts == 1 or volts == 3,,,,1,,no,"),
        Files.readAllLines(folder.resolve("d.csv")));
  }

  @ParameterizedTest
  @CsvSource({
    "-o d.plant --form tracker, ends in .c or .java",
    "-o d.dot --resync, ends in .c or .java",
    "-o d.c --capacity 5, needs --form tracker",
    "-o d.c --form tracker --capacity 0, from 1 to",
    "-o d.c --diagnoser right.plant --resync, no belief to restart from",
    "-o d.c --diagnoser right.plant --relax, takes no --relax",
    "-o d.c --diagnoser right.plant --form table, takes no --form",
    "-o d.smv --diagnoser right.plant, is written as .c or .java",
    "-o d.csv --diagnoser right.plant --test-vectors, ends in .c"
  })
  void optionsThatDoNotGoTogetherAreRefused(String options, String reason) {
    fdi("s.aslk " + options).exits(2).complains(reason);
  }
}

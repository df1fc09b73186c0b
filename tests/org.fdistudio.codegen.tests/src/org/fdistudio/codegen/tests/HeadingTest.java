package org.fdistudio.codegen.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fdistudio.codegen.DiagnoserFiles.Extras;
import org.fdistudio.codegen.Origin;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.lang.Loaded;
import org.fdistudio.lang.Loader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A generated file says what it was made from, and what it does not promise. */
class HeadingTest {
  private static final String PLANT =
      """
      plant Tank {
        observable tick, probe, wet
        fault leak, crack
        var cracked: bool = false
        on tick, leak
        on crack do cracked := true
        on wet when cracked
      }
      """;

  private static final String ALARMS =
      """
      assume at most 2 faults
      assume always eventually tick
      alarm Leak "a leak is reported within 2 s" = BoundDel(leak, 2 tick)
      alarm Crack = FiniteDel(crack)
      alarm Wet "water is reported at once" = ExactDel(wet, 0)
      """;

  @TempDir Path folder;

  private String written(Loaded loaded, String name) throws IOException {
    Analysis analysis = new Analysis(loaded.problem(), Options.DEFAULT);
    List<String> relaxed = analysis.unrealizable().stream().map(o -> o.alarm().name()).toList();
    Diagnosers.write(
        analysis.synthesize(),
        new Origin(loaded.inputs(), relaxed),
        folder.resolve(name.replace(".h", ".c")),
        new Extras(true, true, "", ""));
    return Files.readString(folder.resolve(name));
  }

  @ParameterizedTest
  @ValueSource(strings = {"d.plant", "d.h", "D.java"})
  void aDeadlineByTheClockIsAlsoGivenAsATime(String name) throws IOException {
    String alarms =
        """
        clock tick = 0.25 s
        alarm Timed = FiniteDel(crack, 6 tick) while not once leak trace
        alarm Counted = FiniteDel(crack, 6) trace
        """;
    String text = written(Diagnosers.load(Diagnosers.save(folder, PLANT, alarms)), name);
    assertTrue(text.contains("FiniteDel(crack, 6 tick) while not once leak, within 1.5 s"), text);
    assertFalse(text.contains("FiniteDel(crack, 6), within"), text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"d.plant", "d.c", "d.h", "D.java", "d.smv", "d.dot", "d.svg"})
  void relaxedAlarmsAndAssumptionsComeBeforeAllElse(String name) throws IOException {
    String text = written(Diagnosers.load(Diagnosers.save(folder, PLANT, ALARMS)), name);
    String words = text.replaceAll("(?m)<[a-z/][^>]*>|^(//|--| \\*)", " ").replaceAll("\\s+", " ");
    String caveats =
        "RELAXED: Leak is not realizable and was treated as trace. It is never raised."
            + " Not met: \"a leak is reported within 2 s\""
            + " RELAXED: Crack is not realizable and was treated as trace."
            + " Some occurrences do not raise it in time."
            + " The verdicts rest on: assume at most 2 faults"
            + " The verdicts rest on: assume always eventually tick ";
    assertTrue(words.contains(caveats) && words.indexOf(caveats) < 150, words);
    String rest = words.replace(caveats, "");
    assertFalse(rest.contains("within 2 s") || rest.contains("(leak, 2 tick) system"), rest);
    assertEquals(!List.of("d.c", "d.dot").contains(name), rest.contains("reported at once"));
  }

  @Test
  void aCaveatOfAnyLengthAndTextStaysAComment() throws Exception {
    String description = "*/ ??/ \\u000a /-- " + "x".repeat(20_000) + "\\";
    String alarm = "alarm Leak \"" + description + " \" = FiniteDel(leak)";
    Loaded loaded = Diagnosers.load(Diagnosers.save(folder, PLANT, alarm));
    assertTrue(written(loaded, "d.h").lines().allMatch(line -> line.length() < 120));
    written(loaded, "d.dot");
    String judges = "gcc -std=c99 -Wall -Werror -c d.c && gc -n d.dot";
    assertTrue(Diagnosers.run(0, folder, "", List.of("sh", "-c", judges)).contains("diagnoser"));
  }

  @Test
  void theHashIsThatOfWhatWasRead() throws IOException {
    Path file = Diagnosers.save(folder, PLANT, ALARMS);
    Loaded saved = Diagnosers.load(file);
    String text = Files.readString(file).replace("2 faults", "1 fault");
    Loaded edited = new Loader(Map.of(file, text)).load(List.of(file), List.of(), List.of());
    Files.delete(file);
    assertNotEquals(saved.inputs().sha256(), edited.inputs().sha256());
    assertTrue(written(saved, "d.h").contains("HASH \"" + saved.inputs().sha256()));
    assertTrue(written(edited, "d.h").contains("HASH \"" + edited.inputs().sha256()));
    assertTrue(written(edited, "d.h").contains("  spec.aslk (unsaved text)\n"));
  }
}

package org.fdistudio.codegen.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fdistudio.codegen.DiagnoserFiles;
import org.fdistudio.codegen.DiagnoserFiles.Extras;
import org.fdistudio.model.InputException;
import org.fdistudio.model.result.Diagnoser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The generated C is compiled with every warning and both sanitizers, and run. */
class GeneratedCTest {
  private static final Extras VECTORS = new Extras(true, false, "", "");
  private static final String STRICT = "gcc -std=c99 -pedantic -Wall -Wextra -Wconversion -Werror ";
  static final String SANITIZED =
      STRICT + "-fsanitize=address,undefined -fno-sanitize-recover=all ";

  /** Reads rows of numbers; a negative event resets. */
  private static final String DRIVER =
      """
      #include <stdio.h>
      #include "d.h"
      int main(void) {
        static const char *const words[] = {"UNKNOWN", "YES", "NO"};
        d_instance d;
        d_observation row = {0, {0}};
        int32_t i;
        d_reset(&d);
        if (d_step(&d, 0) != D_INVALID || d_sample(0, &row) != D_INVALID) return 2;
        if (d_alarm(&d, D_ALARMS) != D_UNKNOWN || d_alarm(0, 0) != D_UNKNOWN) return 3;
        d.state = 0xFFFFFFFFU;
        if (d_step(&d, &row) != D_INVALID) return 4;
        while (scanf("%d", &row.event) == 1) {
          if (row.event < 0) { d_reset(&d); continue; }
          for (i = 0; i < D_SENSORS; i++) if (scanf("%d", &row.readings[i]) != 1) return 5;
          printf("%s", d_sample(&d, &row) == D_OK ? "OK" : "UNEXPECTED");
          for (i = 0; i < D_ALARMS; i++) {
            printf(" %s/%s", words[d_alarm(&d, i)], words[d_last_verdict(&d, i)]);
          }
          printf("\\n");
        }
        return 0;
      }
      """;

  @TempDir Path folder;

  private String run(int exit, String command, String input)
      throws IOException, InterruptedException {
    return Diagnosers.run(exit, folder, input, List.of("sh", "-c", command));
  }

  @ParameterizedTest
  @MethodSource("org.fdistudio.codegen.tests.Diagnosers#specifications")
  void itGivesTheVerdictsOfTheMonitorAndPassesItsVectors(String specification) throws Exception {
    Diagnoser diagnoser = Diagnosers.of(specification).diagnoser();
    Diagnosers.write(diagnoser, folder.resolve("d.c"), VECTORS);
    Files.writeString(folder.resolve("driver.c"), DRIVER);
    StringBuilder input = new StringBuilder();
    List<String> expected = new ArrayList<>();
    for (RandomLog log : RandomLog.of(Diagnosers.of(specification))) {
      input.append("-1\n");
      log.rows()
          .forEach(row -> IntStream.of(row).forEach(number -> input.append(number).append(' ')));
      expected.addAll(log.answers());
    }
    boolean total = diagnoser.transitions() == diagnoser.states() * diagnoser.observations().size();
    assertTrue(total || expected.stream().anyMatch(answer -> answer.startsWith("UNEXPECTED")));
    run(
        0,
        SANITIZED
            + "-c d.c && "
            + SANITIZED
            + "d.o driver.c -o driver && "
            + SANITIZED
            + "d.o d_test.c -o vectors",
        "");
    assertEquals(expected, run(0, "./driver", input.toString()).lines().toList());
    assertTrue(
        run(0, "./vectors", "").contains("cover all " + diagnoser.transitions() + " transitions"));
  }

  @Test
  void onlyTheYesOfAFiniteDelOutlivesAnUnexpectedObservation() throws Exception {
    Path source = Diagnosers.write(Diagnosers.lost(folder), folder.resolve("d.c"), VECTORS);
    Files.writeString(folder.resolve("driver.c"), DRIVER);
    assertEquals(
        List.of(Diagnosers.LOST, Diagnosers.LOST, "OK YES/YES YES/YES YES/YES YES/YES NO/NO"),
        run(0, SANITIZED + "d.c driver.c -o driver && ./driver", "-1 1 1 2 -1 1")
            .lines()
            .skip(1)
            .toList());
    Files.writeString(source, Files.readString(source).replace("1, 1, 0, 0, 1,", "1, 1, 1, 0, 1,"));
    assertTrue(run(1, STRICT + "d.c d_test.c -o vectors && ./vectors", "").contains("fails"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"awkward-names/spec", "power-on/spec"})
  void itKeepsTheFlightRules(String name) throws Exception {
    Diagnoser diagnoser = Diagnosers.of("tests/cases/" + name + ".aslk").diagnoser();
    FlightRules.check(Diagnosers.write(diagnoser, folder.resolve("d.c"), VECTORS));
  }

  @Test
  void longTextsAreBrokenAndABreachOfTheFlightRulesIsFound() throws Exception {
    String name = "n".repeat(5_000);
    Path file =
        Diagnosers.save(
            folder,
            "plant %s { observable e%1$s  on e%1$s }".formatted(name),
            "alarm A \"http://%s\" = FiniteDel(e%1$s)".formatted(name));
    Path source = Diagnosers.write(Diagnosers.of(file).diagnoser(), folder.resolve("d.c"), VECTORS);
    FlightRules.check(source);
    Files.writeString(source, Files.readString(source).replace("!= NULL", "!= 0"));
    var breach = assertThrows(AssertionError.class, () -> FlightRules.check(source));
    assertTrue(breach.getMessage().contains("11.9"), breach.getMessage());
  }

  @Test
  void itCallsNothingAndHasNoVariablesOfItsOwn() throws Exception {
    Diagnosers.write(
        Diagnosers.of("examples/level-crossing/spec.aslk").diagnoser(), folder.resolve("d.c"));
    List<String> symbols = run(0, STRICT + "-O2 -c d.c && nm -P d.o", "").lines().toList();
    assertEquals(
        List.of(), symbols.stream().filter(line -> !line.matches("\\S+ [TtRr] .*")).toList());
    assertEquals(5, symbols.stream().filter(line -> line.contains(" T ")).count());
  }

  @Test
  void theHarnessFindsAWrongTableAndTheCompilerAStaleHeader() throws Exception {
    Path source =
        Diagnosers.write(
            Diagnosers.of("examples/light-bulb/spec.aslk").diagnoser(),
            folder.resolve("d.c"),
            VECTORS);
    String text = Files.readString(source);
    Files.writeString(source, text.replaceFirst("(TARGETS\\[\\d+] = \\{\\s+)1", "$12"));
    assertTrue(
        run(1, STRICT + "d.c d_test.c -o vectors && ./vectors", "").contains("vector 0 fails"));
    Files.delete(source);
    Diagnosers.write(Diagnosers.of("examples/light-bulb/used.aslk").diagnoser(), source);
    Files.writeString(source, text);
    assertTrue(run(1, STRICT + "-c d.c", "").contains("different diagnosers"));
  }

  @Test
  void aDiagnoserWithNothingInItAndAnyFileNameCompiles() throws Exception {
    Path file = Diagnosers.save(folder, "plant `*/??/` { hidden h  on h }", "");
    Diagnosers.write(Diagnosers.of(file).diagnoser(), folder.resolve("1st try.c"), VECTORS);
    assertTrue(
        run(0, SANITIZED + "-O2 '1st try.c' '1st try_test.c' -o vectors && ./vectors", "")
            .startsWith("1 vectors pass"));
  }

  @Test
  void namesThatAreCutAlikeGetAWarningAndAPrefixKeepsThemApart() throws Exception {
    Diagnoser diagnoser = Diagnosers.of("examples/light-bulb/used.aslk").diagnoser();
    for (String side : List.of("left", "right")) {
      Path file = folder.resolve("attitude_control_thruster_" + side + ".c");
      Diagnosers.write(diagnoser, file);
      assertTrue(Files.readString(file).contains("attitude_control_thrust_step("));
      assertTrue(
          DiagnoserFiles.warnings(file, Extras.NONE)
              .get(0)
              .message()
              .contains("'attitude_control_thrust'"));
      Extras prefixed = new Extras(false, false, "", "Acs_" + side + "_");
      Diagnosers.write(diagnoser, file, prefixed);
      assertEquals(List.of(), DiagnoserFiles.warnings(file, prefixed));
    }
    Files.writeString(
        folder.resolve("both.c"),
        """
        #include "attitude_control_thruster_left.h"
        #include "attitude_control_thruster_right.h"
        int main(void) {
          Acs_left_instance left;
          Acs_right_instance right;
          Acs_left_reset(&left);
          Acs_right_reset(&right);
          return ACS_LEFT_ALARMS - ACS_RIGHT_ALARMS;
        }
        """);
    run(0, STRICT + "*.c -o both && ./both", "");
  }

  @ParameterizedTest
  @CsvSource({
    "twenty-three-characters.c, '', 0",
    "twenty-four-characters-1.c, '', 1",
    "détecteur.c, '', 0",
    "клапан.c, '', 1",
    "d.c, twenty_four_characters_1, 1"
  })
  void aPrefixThatMayBeSharedGetsAWarning(String file, String prefix, int warnings) {
    Extras extras = new Extras(false, false, "", prefix);
    assertEquals(warnings, DiagnoserFiles.warnings(folder.resolve(file), extras).size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"1st", "_a", "a b", "a;b", "é"})
  void aPrefixThatCCannotSpellIsRefusedBeforeSynthesis(String prefix) {
    Extras extras = new Extras(false, false, "", prefix);
    assertThrows(InputException.class, () -> DiagnoserFiles.files(folder.resolve("d.c"), extras));
  }

  @Test
  void theHeaderHasTheHashesAndDescriptionsAndAHandWrittenOneIsKept() throws Exception {
    Diagnoser diagnoser = Diagnosers.of("examples/level-crossing/spec.aslk").diagnoser();
    Path header = Files.writeString(folder.resolve("d.h"), "int mine;");
    assertThrows(InputException.class, () -> Diagnosers.write(diagnoser, folder.resolve("d.c")));
    assertFalse(Files.exists(folder.resolve("d.c")));
    Files.delete(header);
    Diagnosers.write(
        diagnoser,
        Diagnosers.of("examples/level-crossing/spec.aslk").loaded(),
        folder.resolve("d.c"));
    String hash =
        Diagnosers.run(0, folder, "", List.of("sha256sum", diagnoser.problem().files().get(0)))
            .substring(0, 64);
    assertTrue(Files.readString(header).contains(hash + "  spec.aslk"));
    assertTrue(Files.readString(header).contains("LX-6: a train is on an open road"));
  }
}

package org.fdistudio.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.fdistudio.cli.Main;
import org.fdistudio.cli.session.ProcessContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
  private static final Path BULB = Checkout.EXAMPLES.resolve("light-bulb");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "chek spec.aslk | Did you mean 'check'?",
        "check | SPEC",
        "check spec.aslk --engine fast | fast",
        "check spec.aslk --timeout soon | number of seconds",
        "check spec.aslk --timeout 0 | above 0",
        "check spec.aslk --memory lots | 500M",
        "check spec.aslk --alarm Burned | it has Burnt, BurntInUse, JustBurnt",
        "isolation spec.aslk --fault burn | it has bulb.burn",
        "check spec.aslk --const N | NAME=VALUE",
        "check spec.aslk --const N=1 | there is no constant 'N'",
        "check spec.aslk --const N=1 --const N=2 | two values",
        "verify spec.aslk | the diagnoser",
        "run spec.aslk | the log",
        "run spec.aslk log.csv --csv --json | -o FILE",
        "synthesize spec.aslk -o out.txt | .plant, .c",
        "synthesize spec.aslk -o out.plant --test-vectors | ends in .c",
        "synthesize spec.aslk -o out.plant --prefix p | ends in .c",
        "synthesize used.aslk -o out.c --prefix 2p | start with a letter",
        "draw spec.aslk -o out.png | .svg",
        "draw spec.aslk -o out.svg --blocks --show states | neither --show nor --alarm",
        "draw spec.aslk -o out.svg --alarm BurntInUse | no critical pair",
        "convert model.plant | .fsm",
        "format log.csv | .plant and .aslk"
      })
  void misuseIsExplained(String command, String message) {
    assertEquals("", Answer.of(BULB, command.split(" ", -1)).exits(2).complains(message).out());
  }

  @Test
  void aDiagnoserSaysWhichConstantsItWasMadeWith() throws IOException {
    Path variants = Checkout.EXAMPLES.resolveSibling("tests/cases/variants");
    String file = folder.resolve("d.plant").toString();
    Answer.of(variants, "synthesize", "patient.aslk", "--const", "DEPTH=3", "-o", file).exits(0);
    String text = Files.readString(Path.of(file));
    assertTrue(
        text.contains("--const DEPTH=3") && text.contains("model.plant\" with DEPTH = 3"), text);
    Answer.of(variants, "verify", "patient.aslk", file, "--const", "DEPTH=3").exits(0);
    Answer.of(variants, "verify", "patient.aslk", file, "--const", "DEPTH=9").exits(1);
  }

  @Test
  void everyCommandInTheHelpHasItsOwnAndIsCompleted() {
    String script = Answer.of(BULB, "completion").exits(0).out();
    List<String> commands =
        Pattern.compile("(?m)^  ([a-z]+) ")
            .matcher(Answer.of(BULB, "--help").exits(0).out())
            .results()
            .map(m -> m.group(1))
            .toList();
    assertTrue(commands.containsAll(List.of("ide", "check", "lsp")), commands::toString);
    for (String command : commands) {
      Answer.of(BULB, command, "--help").exits(0).prints("Usage: fdi " + command);
      assertTrue(script.contains("_picocli_fdi_" + command), command);
    }
  }

  @Test
  void aPairOfALargePlantKeepsToItsColumnsAndShowsWhatDiffers() throws IOException {
    String name = "the_current_sensor_of_the_second_heater_of_the_reactor";
    Models.write(
        folder,
        "wide.plant",
        """
        plant Wide {
          observable tick
          fault f, g
          var NAME[i in 1..20]: bool = false
          var by_f: bool = false
          sensor NAME_reading = NAME[1]
          on tick
          on f do NAME[i in 1..20] := true, by_f := true
          on g do NAME[i in 1..20] := true
        }
        """
            .replace("NAME", name));
    Answer few = Answer.of(folder, "check", "wide.plant", "--fault", "f", "--no-remedies").exits(1);
    few.prints("by_f: true,").prints("and 20 more");
    Answer all =
        Answer.of(folder, "check", "wide.plant", "--fault", "f", "--no-remedies", "--all-values");
    all.prints("[20]:");
    for (Answer answer : List.of(few, all)) {
      List<String> rows = answer.out().lines().filter(line -> line.contains(" |")).toList();
      assertEquals(
          1, rows.stream().map(row -> row.lastIndexOf('|')).distinct().count(), answer::out);
      assertTrue(rows.stream().allMatch(row -> row.length() <= 100), answer::out);
    }
  }

  @Test
  void aFamilyIsChosenByItsNameAndAMemberByItsIndex() throws IOException {
    Models.write(folder, "door.plant", Models.DOOR);
    Models.write(
        folder,
        "s.aslk",
        "import \"door.plant\" alarm A[i in 0..2] = ExactDel(rust, i) alarm B = FiniteDel(rust)");
    Answer.of(folder, "check", "s.aslk", "--alarm", "A").exits(0).prints("3 of 3");
    Answer.of(folder, "check", "s.aslk", "--alarm", "B", "--alarm", "A[1]", "--json")
        .includes(JsonParser.parseString("{alarms: [{name: 'A[1]'}, {name: B}]}"));
  }

  @ParameterizedTest
  @CsvSource({"spec.aslk", "model.plant"})
  void isolationHasOnlyTheRowsThatAreAskedFor(String model) {
    String command =
        "isolation " + model + " --fault pump.failed_on --fault valve.stuck_open --json";
    Answer.of(Checkout.EXAMPLES.resolve("pump-valve"), command.split(" ", -1))
        .exits(0)
        .includes(
            JsonParser.parseString("{faults: [{name: valve.stuck_open}, {name: pump.failed_on}]}"));
  }

  @Test
  void anAlarmThatIsNotChosenIsNotLookedAt() throws IOException {
    Models.write(folder, "shift.plant", Models.ENDLESS);
    Models.write(
        folder,
        "s.aslk",
        "import \"shift.plant\" alarm Bad = FiniteDel(1 / (age - 3) > 0)"
            + " alarm Easy = FiniteDel(b)");
    Answer.of(folder, "check", "s.aslk", "--alarm", "Easy").exits(0).prints("1 of 1 alarm");
    Answer.of(folder, "check", "s.aslk", "--alarm", "Bad").exits(2).complains("zero");
  }

  @Test
  void aNameThatIsCutInCGetsAWarningUnlessAPrefixIsGiven() throws IOException {
    String spec = BULB.resolve("used.aslk").toString();
    String stem = "attitude_and_orbit_control_a";
    Answer.of(folder, "synthesize", spec, "-o", stem + ".c").exits(0).complains("is cut to");
    assertTrue(Files.readString(folder.resolve(stem + ".h")).contains("orbit_cont_step("));
    Answer given = Answer.of(folder, "synthesize", spec, "-o", stem + ".c", "--prefix", "aocs_a");
    assertEquals("", given.exits(0).err());
    assertTrue(Files.readString(folder.resolve(stem + ".h")).contains(" aocs_a_step("));
  }

  @Test
  void remediesAreInTheJsonOnlyOnRequest() {
    assertFalse(firstAlarm(Answer.of(BULB, "check", "model.plant", "--json")).has("remedies"));
    JsonObject alarm = firstAlarm(Answer.of(BULB, "check", "model.plant", "--json", "--remedies"));
    assertTrue(alarm.get("remedies").toString().contains("assume always eventually switch.press"));
    assertFalse(Answer.of(BULB, "check", "model.plant", "--no-remedies").out().contains("Try"));
  }

  @Test
  void aWitnessHasTheShapeThatScriptsRelyOn() {
    Answer.of(BULB, "check", "model.plant", "--json", "--engine", "explicit")
        .includes(
            JsonParser.parseString(
                """
                {alarms: [{worstDelay: null, worstDelayStatus: "not-applicable", witness: {
                  occurrence: 1,
                  run: {events: [bulb.burn, wait], loop: 1,
                        states: [{switch.state: Off, bulb.state: Good}, {bulb.state: Burnt}, {}]},
                  rivals: [{events: [wait], loop: 0}]}}], stopped: null}
                """));
  }

  @Test
  void aLogIsReplayedOnAGivenDiagnoser() {
    Answer.of(BULB, "run", "spec.aslk", "log.csv", "--diagnoser", "exact.plant", "--csv")
        .exits(0)
        .prints("Burnt,BurntInUse,JustBurnt")
        .prints(",yes,yes,unknown");
  }

  @Test
  void theTimeLimitEndsAWaitForInputWithWholeJson() throws IOException {
    Models.write(folder, "door.plant", Models.DOOR);
    Answer.of(folder, "stats", "door.plant").exits(0);
    try (var feed = new PipedOutputStream();
        var in = new PipedInputStream(feed)) {
      feed.write("event,stiff\nknock,false\n".getBytes(StandardCharsets.UTF_8));
      var out = new ByteArrayOutputStream();
      var environment = ProcessContext.of(in, out, new ByteArrayOutputStream(), folder);
      int exit = Main.run(environment, "run", "door.plant", "-", "--json", "--timeout", "0.5");
      new Answer(exit, out.toString(StandardCharsets.UTF_8), "")
          .exits(3)
          .includes(JsonParser.parseString("{stopped: {limit: time}}"));
    }
  }

  @Test
  void aNameCannotSteerTheTerminal() throws IOException {
    Models.write(folder, "door.plant", Models.DOOR);
    Models.write(
        folder, "s.aslk", "import \"door.plant\" alarm A \"\u001b[2J\u202eon\" = FiniteDel(rust)");
    Answer.of(folder, "check", "s.aslk").exits(0).prints("\"?[2J on\"");
  }

  private static JsonObject firstAlarm(Answer answer) {
    return answer.json().getAsJsonArray("alarms").get(0).getAsJsonObject();
  }
}

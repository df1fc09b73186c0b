package org.fdistudio.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is relaxed, untested, undecided or left out is said beside the result. */
class HonestyTest {
  /** A state has more bits than the symbolic engine takes, so that one decides nothing. */
  private static final String VAST =
      IntStream.range(0, 700)
          .mapToObj(i -> "var x" + i + ": 0..1000000000 = 0\n")
          .collect(
              Collectors.joining("", "plant Vast { observable a  fault f, g\n", "on a, f, g }"));

  @TempDir Path folder;

  @BeforeEach
  void writeModels() throws IOException {
    Models.write(folder, "door.plant", Models.DOOR);
    Models.write(folder, "vast.plant", VAST);
    Models.write(
        folder,
        "vast.aslk",
        """
        import "vast.plant"
        alarm F = FiniteDel(f)
        expect F possible
        property P = always eventually a
        """);
    Models.write(
        folder, "never.plant", "import \"vast.plant\" diagnoser Mute { on a  alarm F = false }");
    Models.write(
        folder,
        "loop.aslk",
        "import \"vast.plant\" alarm F = FiniteDel(f) recovery R = a when F feared X = g");
    Models.write(folder, "log.csv", "event\na\n");
  }

  private Answer fdi(String command) {
    return Answer.of(folder, command.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "check vast.aslk | 0 of 1 alarm realizable, 1 undecided | (2): F and the warnings",
        "isolation vast.aslk | 0 of 2 faults always detected, 0 always isolated, 2 undecided | (3): f, g and the warnings",
        "validate vast.aslk --no-relations | 0 of 2 expectations and properties hold, 2 undecided | (3): expect F possible, property P and the warnings",
        "verify vast.aslk never.plant | may or may not meet the specification, 2 undecided | (4): whether the diagnoser is deterministic, F, property P and the warnings",
        "validate loop.aslk --no-relations | 0 of 1 feared event prevented, 2 undecided | (3): whether the recovery rules block, feared X and the warnings",
        "cutsets loop.aslk | 0 cut sets of 1 feared event, 1 undecided | (2): feared X and the warnings",
        "fmea loop.aslk | 0 of 2 faults always detected, 0 always isolated, 2 undecided | (3): f, g and the warnings",
        "sensors vast.aslk | there may be more | (2): whether there are other sets and the warnings",
        "report vast.aslk -o r.html | 0 of 1 alarm realizable, 1 undecided | (9): F, the warnings, the undecided claims, the warnings on properties, f, g,",
        "stats vast.aslk | `` | : the plant's size",
        "synthesize vast.aslk -o d.c | `` | : the diagnoser",
        "draw vast.aslk -o p.svg --alarm F | `` | : the picture",
        "run vast.aslk log.csv | `` | : the rest of the log"
      })
  void aResultThatIsCutShortListsAndCountsWhatIsOpen(String command, String summary, String open) {
    String cut = command + " --engine symbolic";
    fdi(cut)
        .exits(3)
        .prints(summary)
        .complains("Left open" + (open.startsWith("(") ? " " : "") + open);
    String first = fdi(cut + " --json").json().getAsJsonArray("undecided").get(0).getAsString();
    assertTrue(open.contains(": " + first), first);
  }

  @Test
  void anUndecidedFaultHasNullForEveryAnswer() {
    fdi("isolation vast.aslk --fault g --engine symbolic --json")
        .includes(
            JsonParser.parseString(
                """
                {faults: [{name: g, detected: null, isolated: null, worstDelay: null,
                           confusedWith: null, confusedWithNormal: null}]}
                """));
  }

  @Test
  void anUndecidedLoopIsNeitherBlockedNorHarmless() throws IOException {
    fdi("validate loop.aslk --engine symbolic --json")
        .includes(JsonParser.parseString("{blocked: null, feared: []}"));
    fdi("fmea loop.aslk --engine symbolic -o f.csv").exits(3).prints("at least 0 of 2");
    assertEquals(
        "f,," + ",undecided".repeat(7), Files.readAllLines(folder.resolve("f.csv")).get(1));
  }

  @Test
  void aFaultThatLooksLikeAnotherIsNowhereCalledUndetected() throws IOException {
    Models.write(
        folder,
        "twins.plant",
        "plant P { observable a, b  fault f, g  initial state S { on a  on f, g -> T } state T { on b } }");
    Models.write(folder, "s.aslk", "import \"twins.plant\" alarm F = FiniteDel(f) trace");
    Answer answer = fdi("check s.aslk").exits(0);
    answer.prints("never (may look like g)").complains("no occurrence is ever identified");
    assertFalse((answer.out() + answer.err()).contains("detect"));
  }

  @Test
  void relaxingIsOnRecord() throws IOException {
    Files.copy(Checkout.EXAMPLES.resolve("light-bulb/model.plant"), folder.resolve("bulb.plant"));
    fdi("synthesize bulb.plant -o d.c --relax")
        .exits(0)
        .prints("warn  bulb.burn does not meet its requirement")
        .prints("with bulb.burn relaxed to trace");
    fdi("synthesize bulb.plant -o d.c --relax --json")
        .includes(JsonParser.parseString("{relaxed: [bulb.burn]}"));
    fdi("synthesize door.plant -o d.c --relax --json")
        .includes(JsonParser.parseString("{relaxed: []}"));
  }

  @ParameterizedTest
  @CsvSource({"validate s.aslk", "verify s.aslk d.plant", "report s.aslk -o r.html"})
  void aPropertyWhosePremiseNeverHoldsIsWarnedOf(String command) throws IOException {
    String spec =
        "import \"door.plant\" alarm A = FiniteDel(rust) property P = always (%s => Rusty)";
    Models.write(folder, "s.aslk", spec.formatted("A"));
    fdi("synthesize s.aslk -o d.plant").exits(0);
    fdi(command + " --strict").exits(0);
    Models.write(folder, "s.aslk", spec.formatted("A and Oiled"));
    fdi(command + " --strict").exits(1).complains("never holds");
  }

  @Test
  void aReportLeavesOutADiagnoserThatIsTooLargeAndExitsAsTheCheckDoes() throws IOException {
    Models.write(folder, "shift.plant", Models.ENDLESS);
    Answer answer =
        fdi("report shift.plant -o r.html --json").exits(fdi("check shift.plant").exit());
    answer.includes(JsonParser.parseString("{undecided: ['the diagnoser'], stopped: null}"));
    String page = Files.readString(folder.resolve("r.html"));
    assertTrue(page.contains("It leaves out the diagnoser"));
    assertFalse(page.contains("The minimal diagnoser has"));
  }

  @Test
  void theWarningsOfALogAreInTheJson() throws IOException {
    Models.write(folder, "short.csv", "event,stiff,note\nknock,false\n");
    Answer answer = fdi("run door.plant short.csv --json --strict").exits(1);
    assertEquals(1, answer.json().getAsJsonArray("warnings").size());
  }
}

package org.fdistudio.cli.tests;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the SAT engine decides, what it hands over, and what it says when asked for by name. */
class SatOptionTest {
  /** The fault can come only after more steps than the SAT engine searches. */
  private static final String LATE =
      """
      MODULE main
      VAR age : 0..150; worn : boolean; spare : array 1..40 of boolean;
      ASSIGN
        init(age) := 0; next(age) := min(age + 1, 150);
        init(worn) := FALSE; next(worn) := worn | age = 150;
      """;

  /** No order of the variables gives a product a small decision diagram. */
  private static final String PRODUCT =
      """
      MODULE main
      VAR volts : 0..65535; amps : 0..65535; open : boolean; drifted : boolean; lit : boolean;
      ASSIGN
        init(open) := FALSE; next(open) := {open, TRUE};
        init(drifted) := FALSE; next(drifted) := {drifted, TRUE};
        lit := !open & volts * amps / 1024 mod 1024 != 0;
      INVAR lit | open
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeModels() throws IOException {
    Models.write(folder, "late.smv", LATE);
    Models.write(
        folder,
        "late.aslk",
        """
        import "late.smv"
        observe worn
        alarm Worn = FiniteDel(worn)
        alarm Young = FiniteDel(age == 2 and spare[1])
        """);
    Models.write(folder, "product.smv", PRODUCT);
    Models.write(
        folder,
        "product.aslk",
        """
        import "product.smv"
        observe lit
        alarm Open = FiniteDel(open)
        alarm Drifted = FiniteDel(drifted, 2)
        """);
  }

  private Answer fdi(String command) {
    return Answer.of(folder, command.split(" ", -1));
  }

  @Test
  void itDecidesAPlantThatIsTooLargeForTheOthers() {
    fdi("check product.aslk --json")
        .exits(1)
        .includes(
            JsonParser.parseString(
                """
                {alarms: [{name: Open, diagnosability: system, worstDelay: 0},
                          {name: Drifted, diagnosability: trace-or-never}]}
                """));
  }

  @Test
  void withoutSetsOfStatesTheRemediesAreIncomplete() {
    fdi("check product.aslk --remedies --engine sat").exits(1).prints("there may be others");
  }

  @Test
  void theOthersTakeWhatItLeavesOpenOrInexact() {
    fdi("check late.aslk --json")
        .exits(1)
        .includes(
            JsonParser.parseString(
                """
                {alarms: [{name: Worn, diagnosability: system, worstDelay: 0},
                          {name: Young, diagnosability: never}]}
                """));
  }

  @Test
  void byNameItSaysWhatItLeavesOpen() throws IOException {
    Models.write(
        folder, "long.aslk", "import \"product.aslk\" alarm Long = BoundDel(rises open, 101)");
    fdi("check long.aslk --engine sat")
        .exits(3)
        .prints("1 of 3 alarms realizable, 1 undecided")
        .complains("the delay is above the SAT engine's limit of 100 for BoundDel");
  }

  @ParameterizedTest
  @ValueSource(strings = {"stats", "synthesize -o d.c", "sensors", "check --exact"})
  void byNameItRefusesWhatTakesSetsOfStates(String command) {
    fdi(command + " product.aslk --engine sat").exits(3).complains("choose another engine");
  }
}

package org.fdistudio.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Offered rules, cut sets and the FMEA, as a user gets them. */
class SafetyTest {
  private static final String TANK =
      """
      plant Tank {
        observable tick, shut
        fault stick "=1+1" rate 1e-4, seep rate 2e-4, surge rate 1e-12
        var level: 0..4 = 0
        var filling: bool = false
        var closed: bool = false
        sensor gauge = min(level, 2)
        on stick, seep when not filling and not closed do filling := true
        on surge when not filling do level := min(4, level + 2)
        on shut when level > 0 do closed := true
        on tick do level := if filling and not closed then min(4, level + 1) else max(0, level - 1)
      }
      """;

  private static final String SPECIFICATION =
      """
      import "tank.plant"
      clock tick
      assume always eventually tick
      assume at most 1 fault
      feared Overflow = level == 4
      """;

  @TempDir Path folder;

  private Answer fdi(String command, String lines) throws IOException {
    Models.write(folder, "tank.plant", TANK);
    Models.write(folder, "s.aslk", SPECIFICATION + lines);
    return Answer.of(folder, command.split(" ", -1));
  }

  @Test
  void theTextOfAnOfferedRuleLoadsAndPrevents() throws IOException {
    Answer failed = fdi("validate s.aslk --json --remedies", "").exits(1);
    JsonElement offer = failed.json().getAsJsonArray("remedies").get(0);
    String text = offer.getAsJsonObject().get("text").getAsString();
    assertEquals("recovery PreventOverflow = shut when gauge >= 1 within 2 tick", text);
    fdi("validate s.aslk --json --remedies --strict", text)
        .exits(0)
        .includes(JsonParser.parseString("{margins: [{kind: limited, ticks: 2}]}"));
  }

  @Test
  void noOfferWorksByForbiddingAnEvent() throws IOException {
    fdi("validate s.aslk", "").exits(1).prints("shut can then fire only while");
    String rush = "observable rush  on rush when filling and not closed do level := 4  sensor";
    Models.write(folder, "tank.plant", TANK.replace("sensor", rush));
    Answer.of(folder, "validate", "s.aslk", "--json", "--remedies")
        .exits(1)
        .includes(JsonParser.parseString("{remedies: [], remediesComplete: true}"));
  }

  @Test
  void aFaultThatMustRecurIsACutSetThatSaysSo() throws IOException {
    String rule = "recovery R = shut when gauge > 0 within 0 tick";
    fdi("validate s.aslk", rule).exits(0);
    fdi("cutsets s.aslk --order 1", rule).exits(0).prints("surge  only if a fault recurs");
    fdi("fmea s.aslk", rule).prints("Overflow (if the fault recurs)");
    fdi("cutsets s.aslk --order 0 --json", rule)
        .includes(JsonParser.parseString("{feared: [{cutSets: []}], blocked: false}"));
    fdi("cutsets s.aslk --order -1", rule).exits(2).complains("--order");
  }

  @Test
  void theFmeaGroupsWhatLooksAlikeAndRoundsItsCoverageDown() throws IOException {
    fdi("fmea s.aslk -o f.csv", "")
        .exits(0)
        .prints("stick and seep")
        .prints("3 of 3 (100.0%)  100.0%")
        .prints("1 of 3 (33.3%)   0.0%")
        .prints("3 single points of failure");
    List<String> rows = Files.readAllLines(folder.resolve("f.csv"));
    assertEquals(4, rows.size());
    assertTrue(rows.get(1).startsWith("stick,'=1+1,1e-04,Overflow,Overflow,"), rows.get(1));
  }
}

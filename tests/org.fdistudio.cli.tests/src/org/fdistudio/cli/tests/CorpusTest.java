package org.fdistudio.cli.tests;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.fdistudio.engine.Options;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands of every {@code expected.json}, on each engine. */
class CorpusTest {
  @TempDir Path scratch;

  @TestFactory
  List<DynamicNode> everyCommandGivesItsAnswer() throws IOException {
    List<DynamicNode> folders = new ArrayList<>();
    for (Path top : List.of(Checkout.EXAMPLES, Checkout.CASES, Checkout.COMPATIBILITY)) {
      for (Path file : Checkout.find(top, "expected.json")) {
        // The SAT engine gives only some of the answers.
        for (Options.Engine engine : EnumSet.complementOf(EnumSet.of(Options.Engine.SAT))) {
          folders.add(commands(file, engine));
        }
      }
    }
    assertFalse(folders.isEmpty());
    return folders;
  }

  private DynamicNode commands(Path file, Options.Engine engine) throws IOException {
    Path folder = file.getParent();
    Path out = Files.createTempDirectory(scratch, "out");
    List<DynamicTest> tests = new ArrayList<>();
    for (JsonElement element : JsonParser.parseString(Files.readString(file)).getAsJsonArray()) {
      JsonObject expected = element.getAsJsonObject();
      List<String> command = new ArrayList<>();
      expected.getAsJsonArray("command").forEach(word -> command.add(word.getAsString()));
      // A plant that is too large for some engine names the one that is to answer.
      int named = command.indexOf("--engine");
      if (named >= 0 && !command.get(named + 1).equalsIgnoreCase(engine.name())) {
        continue;
      } else if (named >= 0) {
        command.subList(named, named + 2).clear();
      }
      String title = folder.getFileName() + " on " + engine + ": " + String.join(" ", command);
      command.replaceAll(word -> word.replace("{out}", out.toString()));
      command.addAll(List.of("--engine", engine.name()));
      // Text takes other paths than JSON, and no engine of its own.
      boolean asTextToo = engine == Options.Engine.EXPLICIT;
      tests.add(
          DynamicTest.dynamicTest(
              title, () -> assertAll(title, () -> check(folder, command, expected, asTextToo))));
    }
    return DynamicContainer.dynamicContainer(folder.getFileName() + " on " + engine, tests);
  }

  private static void check(
      Path folder, List<String> command, JsonObject expected, boolean asText) {
    int exit = expected.get("exit").getAsInt();
    Answer answer = run(folder, command, "--json").exits(exit);
    if (expected.has("stderr")) {
      for (JsonElement text : expected.getAsJsonArray("stderr")) {
        String wanted = text.getAsString().toLowerCase(Locale.ROOT);
        assertTrue(answer.err().toLowerCase(Locale.ROOT).contains(wanted), answer::err);
      }
    }
    if (expected.has("json")) {
      answer.includes(expected.get("json"));
    }
    if (asText) {
      String option = command.get(0).equals("check") ? "--no-remedies" : "--quiet";
      run(folder, command, option)
          .exits(exit)
          .out()
          .lines()
          .forEach(line -> assertTrue(line.length() <= 100, line));
    }
  }

  private static Answer run(Path folder, List<String> command, String option) {
    return Answer.of(
        folder, Stream.concat(command.stream(), Stream.of(option)).toArray(String[]::new));
  }
}

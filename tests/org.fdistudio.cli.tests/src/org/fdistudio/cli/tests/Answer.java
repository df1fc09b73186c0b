package org.fdistudio.cli.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.fdistudio.cli.Main;
import org.fdistudio.cli.session.ProcessContext;

/** What a command printed, and how it ended. */
record Answer(int exit, String out, String err) {
  private static final Pattern PROGRESS = Pattern.compile("(?m)^\\[\\d+ s] .*\n");

  /** Runs a command in this process, with nothing on standard input. */
  static Answer of(Path folder, String... arguments) {
    return withInput("", folder, arguments);
  }

  /** Runs a command in this process. Progress, which depends on the machine, is left out. */
  static Answer withInput(String input, Path folder, String... arguments) {
    var in = new ByteArrayInputStream(input.getBytes(UTF_8));
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    int exit = Main.run(ProcessContext.of(in, out, err, folder), arguments);
    return new Answer(
        exit, out.toString(UTF_8), PROGRESS.matcher(err.toString(UTF_8)).replaceAll(""));
  }

  /** Runs a command whose errors and results share a stream, as they do on a terminal. */
  static Answer onOneStream(Path folder, String... arguments) {
    var both = new ByteArrayOutputStream();
    int exit =
        Main.run(ProcessContext.of(InputStream.nullInputStream(), both, both, folder), arguments);
    return new Answer(exit, PROGRESS.matcher(both.toString(UTF_8)).replaceAll(""), "");
  }

  JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }

  Answer exits(int code) {
    assertEquals(code, exit, () -> out + err);
    return this;
  }

  Answer prints(String text) {
    assertTrue(out.contains(text), () -> "standard output lacks '" + text + "':\n" + out + err);
    return this;
  }

  Answer complains(String text) {
    assertTrue(err.contains(text), () -> "standard error lacks '" + text + "':\n" + err);
    return this;
  }

  /** Checks that the JSON has all that some other has. It may have more fields. */
  void includes(JsonElement wanted) {
    assertIncludes(wanted, json(), "answer");
  }

  private static void assertIncludes(JsonElement wanted, JsonElement got, String place) {
    if (wanted instanceof JsonObject fields && got instanceof JsonObject all) {
      fields
          .entrySet()
          .forEach(
              f -> assertIncludes(f.getValue(), all.get(f.getKey()), place + "." + f.getKey()));
    } else if (wanted.isJsonArray() && got != null && got.isJsonArray()) {
      assertEquals(wanted.getAsJsonArray().size(), got.getAsJsonArray().size(), place + "'s size");
      for (int i = 0; i < wanted.getAsJsonArray().size(); i++) {
        assertIncludes(
            wanted.getAsJsonArray().get(i), got.getAsJsonArray().get(i), place + "[" + i + "]");
      }
    } else {
      assertEquals(wanted, got, place);
    }
  }
}

package org.fdistudio.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds what people read to the transcripts in {@code golden/}, each of which starts with its
 * command. With the environment variable {@code FDI_WRITE_GOLDEN} set, it writes them anew.
 */
class GoldenTest {
  private static final Path FOLDER = Checkout.ROOT.resolve("tests/org.fdistudio.cli.tests/golden");

  static Stream<String> transcripts() {
    return Checkout.find(FOLDER, ".txt").stream().map(file -> file.getFileName().toString());
  }

  @ParameterizedTest
  @MethodSource("transcripts")
  void theOutputIsAsItWasReviewed(String name) throws IOException {
    Path file = FOLDER.resolve(name);
    String wanted = Files.readString(file);
    String command = wanted.lines().findFirst().orElseThrow();
    Answer answer = Answer.of(Checkout.ROOT, command.substring("$ fdi ".length()).split(" ", -1));
    String errors = answer.err().isEmpty() ? "" : "--- standard error\n" + answer.err();
    String transcript = command + "\n" + answer.out() + errors + "--- exit " + answer.exit() + "\n";
    if (System.getenv("FDI_WRITE_GOLDEN") != null) {
      Files.writeString(file, transcript);
    }
    assertEquals(wanted, transcript);
  }
}

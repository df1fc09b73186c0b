package org.fdistudio.formats.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.fdistudio.model.InputException;
import org.fdistudio.model.LimitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Damaged files end in a result or in an error with its line, never in a crash or a hang. */
@Timeout(300)
class MutationTest extends Scratch {
  private static final int ROUNDS = 1_500;
  private static final Pattern PIECES = Pattern.compile("<(\\w+)[^<>]*>.*?</\\1>|<[^<>]*>|.*\n");
  private static final Pattern WORDS = Pattern.compile("\\w+|[^\\w\\s]+");
  private static final List<String> ODDITIES =
      List.of(
          "",
          "0",
          "-1",
          "99999999999999999999",
          "2147483647",
          "\"",
          "<",
          "\t",
          "\n",
          "\0",
          "..",
          "/",
          "%");

  private static byte[] mutated(String text, Random random) {
    String result = text;
    for (int i = random.nextInt(2); i >= 0; i--) {
      var parts =
          (random.nextBoolean() ? PIECES : WORDS)
              .matcher(result)
              .region(random.nextInt(result.length() / 2), result.length())
              .results()
              .toList();
      if (!parts.isEmpty()) {
        var victim = parts.get(random.nextInt(parts.size()));
        String other =
            random.nextInt(3) == 0
                ? ODDITIES.get(random.nextInt(ODDITIES.size()))
                : parts.get(random.nextInt(parts.size())).group();
        result =
            result.substring(0, victim.start()) + other + result.substring(victim.end()) + "\n\n";
      }
    }
    byte[] bytes = result.getBytes(StandardCharsets.UTF_8);
    if (random.nextInt(10) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    }
    return random.nextInt(20) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
  }

  private static void survives(String text, Consumer<byte[]> reader) {
    Random random = new Random(text.length());
    int accepted = 0;
    for (int round = 0; round < ROUNDS; round++) {
      byte[] bytes = mutated(text, random);
      try {
        reader.accept(bytes);
        accepted++;
      } catch (InputException e) {
        assertTrue(e.diagnostics().get(0).source().line() > 0, e.getMessage());
      } catch (LimitException e) {
        assertTrue(e.source().line() > 0, e.getMessage());
      } catch (RuntimeException e) {
        throw new AssertionError(new String(bytes, StandardCharsets.UTF_8), e);
      }
    }
    assertTrue(accepted > 0 && accepted < ROUNDS, accepted + " were accepted");
  }

  @Test
  void fsm() {
    survives(FsmTest.VALVE, bytes -> steps(read(write("m.fsm", bytes)).plant()));
  }

  @Test
  void gen() {
    survives(GenTest.TOKENS, bytes -> steps(read(write("m.gen", bytes)).plant()));
    survives(GenTest.XML, bytes -> steps(read(write("m.gen", bytes)).plant()));
  }

  @Test
  void wmod() {
    survives(WmodTest.STORE, bytes -> steps(read(write("m.wmod", bytes)).plant()));
  }

  @Test
  void smv() {
    survives(SmvTest.EVERYTHING, bytes -> steps(read(write("m.smv", bytes)).plant()));
  }

  @Test
  void log() {
    survives(LogTest.CLEAN, bytes -> Logs.rows(Logs.reader(Logs.TANK, bytes, Map.of())));
  }
}

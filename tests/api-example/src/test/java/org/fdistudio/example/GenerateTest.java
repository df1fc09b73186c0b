package org.fdistudio.example;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateTest {
  private static final String SPEC = "../../examples/light-bulb/spec.aslk";

  /**
   * The picture needs the layout's libraries too, so this holds the dependencies that Maven gets.
   */
  @ParameterizedTest
  @CsvSource({"bulb.c, bulb.h, BULB_", "bulb.svg, bulb.svg, <svg"})
  void theDiagnoserIsWritten(String output, String file, String text, @TempDir Path folder)
      throws IOException {
    Generate.main(new String[] {SPEC, folder.resolve(output).toString()});
    assertTrue(Files.readString(folder.resolve(file)).contains(text));
  }
}

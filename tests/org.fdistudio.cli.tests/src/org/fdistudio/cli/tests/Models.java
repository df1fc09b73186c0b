package org.fdistudio.cli.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Small models for the tests of the commands. */
final class Models {
  static final String DOOR =
      """
      plant Door {
        observable knock, creak
        fault rust
        sensor stiff = Rusty
        initial state Oiled { on knock  on rust -> Rusty }
        state Rusty { on creak }
      }
      """;

  /** Its diagnoser must remember the last 40 observations, which no machine can build. */
  static final String ENDLESS =
      """
      plant Shift {
        observable a, b
        fault f
        var age: 0..41 = 0
        on a, b when age == 0
        on a when age == 0 do age := 1
        on a, b when age > 0 and age < 40 do age := age + 1
        on f when age == 40 do age := 41
        observable done
        on done when age == 41
      }
      """;

  private Models() {}

  /** Writes a file, and returns its name. */
  static String write(Path folder, String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
    return name;
  }
}

package org.fdistudio.codegen.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Holds generated C of any form to what the manual promises for flight, with the real tools. */
final class FlightRules {
  private static final int LONGEST_LINE = 4_095;
  private static final String FINDING = "misra-c2012-";

  /** The advisory rules of MISRA C:2012. Every other is required or mandatory. */
  private static final Set<String> ADVISORY =
      Set.of(
          """
          1.2 2.3 2.4 2.5 2.6 2.7 4.2 5.9 8.7 8.9 8.11 8.13 10.5 11.4 11.5 12.1 12.3 12.4 13.3 \
          13.4 15.1 15.4 15.5 17.5 17.8 18.4 18.5 19.2 20.1 20.5 20.10 21.12\
          """
              .split(" ", -1));

  private static final String STRICT = " -std=c99 -pedantic -Wall -Wextra -Wconversion -Werror -Os";
  private static final List<String> COMPILERS =
      List.of("avr-gcc -mmcu=atmega2560", "arm-none-eabi-gcc -mcpu=cortex-m0 -mthumb");

  private FlightRules() {}

  /** Checks a source file, its header, and its test harness if it has one. */
  static void check(Path source) throws IOException, InterruptedException {
    String stem = source.getFileName().toString().replaceFirst("\\.c$", "");
    Path folder = source.getParent();
    List<String> sources =
        Stream.of(stem + ".c", stem + "_test.c")
            .filter(name -> Files.exists(folder.resolve(name)))
            .toList();
    for (String name : Stream.concat(sources.stream(), Stream.of(stem + ".h")).toList()) {
      assertTrue(
          Files.readAllLines(folder.resolve(name)).stream()
              .allMatch(line -> line.length() <= LONGEST_LINE),
          name + " has too long a line");
    }
    checkMisra(source);
    for (String compiler : COMPILERS) {
      run(folder, compiler + STRICT + " -c " + String.join(" ", sources));
    }
  }

  private static void checkMisra(Path source) throws IOException, InterruptedException {
    String text = Files.readString(source);
    List<String> findings =
        run(
                source.getParent(),
                "cppcheck -q --std=c99 --addon=misra --template='{id} {file}:{line} {code}' "
                    + source.getFileName()
                    + " 2>&1 | grep '^[a-zA-Z][^ ]* [^ ]*:[0-9]'")
            .lines()
            .toList();
    // The tables at file scope are a finding in every diagnoser, so the addon has run.
    assertTrue(findings.stream().anyMatch(line -> line.startsWith(FINDING)), findings.toString());
    assertEquals(List.of(), findings.stream().filter(line -> !isStated(line, text)).toList());
  }

  private static boolean isStated(String finding, String source) {
    String rule = finding.substring(0, finding.indexOf(' ')).replace(FINDING, "");
    return ADVISORY.contains(rule) && source.contains(" * Rule " + rule + ": ");
  }

  private static String run(Path folder, String command) throws IOException, InterruptedException {
    return Diagnosers.run(0, folder, "", List.of("sh", "-c", command));
  }
}

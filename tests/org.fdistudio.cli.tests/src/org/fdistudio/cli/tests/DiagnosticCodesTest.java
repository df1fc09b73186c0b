package org.fdistudio.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manual lists every code that the product gives, and no other. */
class DiagnosticCodesTest {
  /** The calls whose first argument is a code. */
  private static final Pattern GIVEN =
      Pattern.compile(
          "\\b(?:InputException|Diagnostic\\.(?:error|warning)|warn|warning|refusal)\\(\\s*(\"[a-z-]+\"|[A-Z_]+),");

  private static final Pattern CONSTANT = Pattern.compile("String ([A-Z_]+) = (\"[a-z-]+\")");
  private static final Pattern LISTED = Pattern.compile("`([a-z-]+)`");

  @Test
  void theManualListsEachCodeOnce() throws IOException {
    Set<String> given = new TreeSet<>();
    for (Path file : Checkout.find(Checkout.ROOT.resolve("bundles"), ".java")) {
      if (file.toString().replace('\\', '/').contains("/src/org/")) {
        codes(file).forEach(code -> given.add(code.replace("\"", "")));
      }
    }
    List<String> listed =
        Files.readAllLines(Checkout.ROOT.resolve("docs/diagnostics.md")).stream()
            .filter(line -> line.startsWith("| `"))
            .flatMap(row -> LISTED.matcher(row.substring(0, row.indexOf('|', 1))).results())
            .map(code -> code.group(1))
            .sorted()
            .toList();
    assertEquals(
        List.of(),
        given.stream().filter(code -> !listed.contains(code)).toList(),
        "not in the manual");
    assertEquals(List.copyOf(given), listed);
  }

  private static Stream<String> codes(Path file) throws IOException {
    String source = Files.readString(file);
    Map<String, String> constants = new HashMap<>();
    CONSTANT
        .matcher(source)
        .results()
        .forEach(found -> constants.put(found.group(1), found.group(2)));
    return file.endsWith("Codes.java")
        ? constants.values().stream()
        : GIVEN
            .matcher(source)
            .results()
            .map(found -> constants.getOrDefault(found.group(1), found.group(1)));
  }
}

package org.fdistudio.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The command line and the workbench offer the same commands, as the manual's table pairs them. */
class FrontEndsTest {
  /** Returns the first group of each match, with the second. */
  private static Map<String, String> pairs(String text, String pattern) {
    Map<String, String> pairs = new TreeMap<>();
    Pattern.compile(pattern)
        .matcher(text)
        .results()
        .forEach(m -> pairs.put(m.group(1), m.group(2)));
    return pairs;
  }

  private static String read(String file) throws IOException {
    return Files.readString(Checkout.ROOT.resolve(file));
  }

  @Test
  void eachCommandHasItsTwinInTheSameWords() throws IOException {
    String help = Answer.of(Checkout.ROOT, "--help").out().replaceAll("\n {10,}", " ");
    Map<String, String> terminal = pairs(help, "(?m)^  ([a-z]+) +(.*?)\\.?$");
    // These are no analyses, or are in the editors and the diagram views.
    terminal.keySet().removeAll(Set.of("ide", "lsp", "completion", "format", "draw"));
    Map<String, String> workbench =
        pairs(
            read("bundles/org.fdistudio.ui/plugin.xml"),
            "<command id=\"[^\"]*\" name=\"([^\"]*)\"[^>]*description=\"([^\"]*)\"");
    Map<String, String> twins =
        pairs(read("docs/workbench.md"), "(?m)^\\| \\*\\*(.*?)\\*\\*.*?\\| `([a-z]+)` \\|");
    assertEquals(workbench.keySet(), twins.keySet());
    assertEquals(terminal.keySet(), Set.copyOf(twins.values()));
    // The simulator does more than replay a log.
    twins.remove("Simulate");
    twins.forEach(
        (menu, command) -> assertEquals(terminal.get(command), workbench.get(menu), menu));
  }
}

package org.fdistudio.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.lang.Loader;
import org.fdistudio.model.Diagnostic;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Loads every model and runs every command of the README and the manual, page by page. */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^( *)```([^\n]*)\n(.*?)^ *```$");
  private static final Pattern FILE = Pattern.compile("(\\w+) file=(\\S+)");
  private static final Pattern COMMAND = Pattern.compile("(?:\\./)?fdi (.*)");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|#.*|(\\S+)");
  private static final Pattern LINK = Pattern.compile("]\\(([^):#]+)(?:#[^)]*)?\\)");
  private static final Set<String> MODELS = Set.of("plant", "aslk");

  @TempDir Path folder;
  private final List<Path> unchecked = new ArrayList<>();

  static Stream<String> pages() {
    return Stream.concat(
        Stream.of("README.md"),
        Checkout.find(Checkout.ROOT.resolve("docs"), ".md").stream()
            .map(page -> Checkout.ROOT.relativize(page).toString()));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyModelLoadsAndEveryCommandSaysWhatThePageShows(String page) throws IOException {
    Checkout.copy(Checkout.EXAMPLES, folder.resolve("examples"));
    Matcher block = BLOCK.matcher(Files.readString(Checkout.ROOT.resolve(page)));
    while (block.find()) {
      String kind = block.group(2).strip();
      String text = block.group(3).indent(-block.group(1).length());
      Matcher file = FILE.matcher(kind);
      assertFalse(MODELS.contains(kind), () -> page + " has a model with no file=:\n" + text);
      if (file.matches()) {
        write(file.group(2), text, MODELS.contains(file.group(1)));
      } else if (kind.equals("console")) {
        Stream.of(text.split("(?m)^\\$ ", -1))
            .skip(1)
            .forEach(part -> run(page, part.lines().toList()));
      } else if (kind.equals("sh")) {
        text.lines().filter(COMMAND.asMatchPredicate()).forEach(line -> run(page, List.of(line)));
      }
    }
    loadModels(page);
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsToAFile(String page) throws IOException {
    Path file = Checkout.ROOT.resolve(page);
    Matcher link =
        LINK.matcher(
            BLOCK.matcher(Files.readString(file)).replaceAll("").replaceAll("`[^`\n]*`", ""));
    while (link.find()) {
      assertTrue(Files.exists(file.resolveSibling(link.group(1))), page + ": " + link.group(1));
    }
  }

  private void write(String name, String text, boolean model) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
    if (model) {
      unchecked.add(file);
    }
  }

  /**
   * Models are loaded as late as can be, since one may import another that the page gives later.
   */
  private void loadModels(String page) {
    for (Path model : unchecked) {
      List<Diagnostic> errors =
          new Loader(Map.of()).diagnostics(model).stream().filter(Diagnostic::isError).toList();
      assertEquals(List.of(), errors, page);
    }
    unchecked.clear();
  }

  /** Runs the first line, whose output must hold the others in order. */
  private void run(String page, List<String> lines) {
    loadModels(page);
    String title = page + ": " + lines.get(0);
    Matcher command = COMMAND.matcher(lines.get(0));
    assertTrue(command.matches(), title + " is not an fdi command");
    Answer answer = Answer.of(folder, words(command.group(1)));
    List<String> shown =
        lines.stream().skip(1).map(String::strip).filter(line -> !line.equals("...")).toList();
    boolean failureShown = shown.stream().anyMatch(line -> line.contains("error"));
    String report = title + "\n" + answer.out() + answer.err();
    assertTrue(answer.exit() <= (failureShown ? 3 : 1), report);
    // A terminal mixes the two streams, so each keeps its own order.
    int inOut = 0;
    int inErr = 0;
    for (String line : shown) {
      int out = answer.out().indexOf(line, inOut);
      int err = answer.err().indexOf(line, inErr);
      assertTrue(out >= 0 || err >= 0, () -> "'" + line + "' is not printed by " + report);
      if (out >= 0) {
        inOut = out + line.length();
      } else {
        inErr = err + line.length();
      }
    }
  }

  private static String[] words(String arguments) {
    List<String> words = new ArrayList<>();
    Matcher word = WORD.matcher(arguments);
    while (word.find()) {
      IntStream.rangeClosed(1, word.groupCount())
          .mapToObj(word::group)
          .filter(Objects::nonNull)
          .forEach(words::add);
    }
    // These two never end by themselves; the archive's test and the server's test run them.
    if (Set.of("ide", "lsp").contains(words.get(0))) {
      words.add("--help");
    }
    return words.toArray(String[]::new);
  }
}

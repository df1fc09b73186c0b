package org.fdistudio.cli.tests;

import static org.junit.jupiter.api.Assertions.assertAll;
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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.lang.Loader;
import org.fdistudio.model.Diagnostic;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Loads every model and runs every command of the README and the manual, page by page. */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^( *)```([^\n]*)\n(.*?)^ *```$");
  private static final Pattern FILE = Pattern.compile("(\\w+) file=(\\S+)");
  private static final Pattern COMMAND = Pattern.compile("(?:\\./)?fdi (.*)");
  private static final Pattern COPY_OF_AN_EXAMPLE = Pattern.compile("cp examples/(\\S+)/\\* ");
  private static final Pattern EXIT = Pattern.compile("#.*\\bexits with (\\d)");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|#.*|(\\S+)");
  private static final Pattern LINK = Pattern.compile("]\\(([^):#]+)(?:#[^)]*)?\\)");
  private static final Set<String> MODELS = Set.of("plant", "aslk");

  @TempDir Path folder;
  private final List<Path> unchecked = new ArrayList<>();
  private final List<Executable> faults = new ArrayList<>();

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
            .forEach(part -> runAndCompare(page, part.lines().toList()));
      } else if (kind.equals("sh")) {
        Matcher example = COPY_OF_AN_EXAMPLE.matcher(text);
        if (example.find()) {
          Checkout.copy(Checkout.EXAMPLES.resolve(example.group(1)), folder);
        }
        text.lines().filter(COMMAND.asMatchPredicate()).forEach(line -> run(page, line));
      }
    }
    loadModels(page);
    assertAll(faults);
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

  /**
   * Runs a command, which must exit as its comment says, or else with 0, and returns what a
   * terminal would show.
   */
  private List<String> run(String page, String line) {
    loadModels(page);
    String title = page + ": " + line;
    Matcher command = COMMAND.matcher(line);
    assertTrue(command.matches(), title + " is not an fdi command");
    Answer answer = Answer.onOneStream(folder, words(command.group(1)));
    Matcher exit = EXIT.matcher(line);
    int promised = exit.find() ? Integer.parseInt(exit.group(1)) : 0;
    faults.add(
        () ->
            assertEquals(
                promised, answer.exit(), () -> "the exit code of " + title + "\n" + answer.out()));
    return answer.out().lines().toList();
  }

  private void runAndCompare(String page, List<String> transcript) {
    List<String> printed = run(page, transcript.get(0));
    faults.add(
        () ->
            assertTrue(
                shows(transcript.subList(1, transcript.size()), printed),
                () -> page + ": " + transcript.get(0) + " prints\n" + String.join("\n", printed)));
  }

  /**
   * Tells whether some lines are the whole output, but for blank lines and for what "..." skips.
   */
  private static boolean shows(List<String> shown, List<String> printed) {
    var pattern = new StringBuilder();
    for (String line : content(shown)) {
      pattern.append(
          line.strip().equals("...") ? "(?s:.*?)(?m:^|\\z)" : Pattern.quote(line + "\n"));
    }
    String output =
        content(printed).stream().map(line -> line + "\n").collect(Collectors.joining());
    boolean idle =
        !output.isEmpty() && content(shown).stream().allMatch(l -> l.strip().equals("..."));
    return !idle && output.matches(pattern.toString());
  }

  private static List<String> content(List<String> lines) {
    return lines.stream().map(String::stripTrailing).filter(line -> !line.isEmpty()).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "a;bc;d, true",
    "a;...;d, true",
    "...;bc;..., true",
    "a;bc;d;..., true",
    "a;d, false",
    "a;bc, false",
    "a;b;..., false",
    "...;c;d, false",
    "..., false"
  })
  void aTranscriptMayLeaveOutOnlyWhatItMarks(String shown, boolean accepted) {
    assertEquals(accepted, shows(List.of(shown.split(";", -1)), List.of("a", "bc", "", "d")));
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

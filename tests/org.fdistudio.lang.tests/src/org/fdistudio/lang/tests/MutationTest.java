package org.fdistudio.lang.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.fdistudio.formats.TextFiles;
import org.fdistudio.lang.Languages;
import org.fdistudio.lang.names.Kind;
import org.fdistudio.lang.names.ModelFiles;
import org.fdistudio.lang.names.Program;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.Expression;
import org.fdistudio.lang.plant.plant.Segment;
import org.fdistudio.lang.syntax.ModelResource;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.lang.translation.Diagnostics;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.Source;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever is done to a model, the answer is a result or an error with a place. */
class MutationTest {
  private static final Pattern TOKEN = Pattern.compile("//[^\n]*|\\w+|[<=>:!.-]+|\\S");
  private static final List<String> STRAYS =
      List.of(
          "\"",
          "`",
          "/*",
          "é",
          "\0",
          "\uFFFF",
          "_",
          "any",
          "0",
          "99999999999999999999",
          "-",
          "(",
          "[",
          "}",
          ".");
  private static final int ROUNDS = Integer.getInteger("fdi.mutations", 25);

  @ParameterizedTest
  @MethodSource("org.fdistudio.lang.tests.Corpus#models")
  void mutatedModelGivesAResultOrALocatedError(Path file) {
    String original = TextFiles.read(file);
    Random random = new Random(original.hashCode());
    ModelFiles files = Languages.files(Map.of());
    for (int round = 0; round < ROUNDS; round++) {
      String text = mutate(original, random);
      ModelResource parsed = files.open(file, text);
      for (Diagnostic found : Diagnostics.of(files.program(parsed))) {
        Source source = found.source();
        assertTrue(
            source.line() > 0 && source.offset() + source.length() <= text.length(),
            () -> found + "\n" + text);
        assertFalse(
            found.message().matches("(?s).*(mismatched|viable|RULE_|EOF|null).*"),
            () -> found + "\n" + text);
      }
      askAsAnEditorWould(files.program(parsed));
    }
  }

  private static void askAsAnEditorWould(Program program) {
    program
        .main()
        .getAllContents()
        .forEachRemaining(
            element -> {
              Nodes.source(element);
              if (element instanceof Segment segment && program.names().target(segment).isEmpty()) {
                program.names().suggestion(segment);
              } else if (element instanceof Expression expression) {
                program.types().expected(expression).agreesWith(program.types().of(expression));
              } else if (element instanceof Declaration declaration) {
                assertTrue(Kind.of(declaration).phrase().startsWith("a"));
                program.names().source(declaration);
              }
            });
  }

  private static String mutate(String text, Random random) {
    var tokens =
        TOKEN.matcher(text).results().filter(token -> !token.group().startsWith("//")).toList();
    var victim = tokens.get(random.nextInt(tokens.size()));
    String other = tokens.get(random.nextInt(tokens.size())).group();
    String head = text.substring(0, victim.start());
    String tail = text.substring(victim.end());
    return switch (random.nextInt(8)) {
      case 0 -> head;
      case 1 -> head + tail;
      case 2 -> head + other + " " + victim.group() + tail;
      case 3 -> head + STRAYS.get(random.nextInt(STRAYS.size())) + tail;
      case 4 -> head + other + tail;
      default ->
          text.replaceFirst(
              "(?s)^(.{" + victim.start() + "}.*?)\\b[A-Za-z_]\\w*(?=[,.)]| [-=<>+])",
              "$1" + (other.matches("\\w+") ? other : "true"));
    };
  }
}

package org.fdistudio.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Holds the packages of every bundle to the architecture. It reads the handwritten sources, since
 * no test has the classes of both front ends.
 */
class PackagesTest {
  private static final Pattern PACKAGE =
      Pattern.compile("(?m)^package org\\.fdistudio\\.([\\w.]+)");
  private static final Pattern USED = Pattern.compile("org\\.fdistudio\\.([a-z0-9.]+)\\.[A-Z]");
  private static final Pattern COMMENT_OR_STRING =
      Pattern.compile("(?m)^\\s*(/?\\*|//).*|\"[^\"\\n]*\"");

  /**
   * A diagnostic carries a run, and a run's errors are diagnostics. Both are released, and so is
   * the interpreter, which searches the transition system for states.
   */
  private static final Set<String> RELEASED_CYCLE = Set.of("model", "model.run", "model.system");

  private record SourceFile(Path path, String inPackage, String code) {}

  private static final List<SourceFile> SOURCES = new ArrayList<>();

  @BeforeAll
  static void readSources() throws IOException {
    try (var bundles = Files.newDirectoryStream(Checkout.ROOT.resolve("bundles"), "org.*")) {
      for (Path bundle : bundles) {
        Path folder = bundle.resolve("src");
        for (Path file : Files.exists(folder) ? Checkout.find(folder, "") : List.<Path>of()) {
          if (file.toString().matches(".*\\.(java|xtend)")) {
            String code = COMMENT_OR_STRING.matcher(Files.readString(file)).replaceAll("");
            String name = PACKAGE.matcher(code).results().findFirst().orElseThrow().group(1);
            SOURCES.add(new SourceFile(file, name, code));
          }
        }
      }
    }
  }

  @Test
  void noPackageUsesItselfThroughOthers() {
    Map<String, Set<String>> uses = new TreeMap<>();
    for (SourceFile source : SOURCES) {
      Set<String> used = uses.computeIfAbsent(source.inPackage(), name -> new TreeSet<>());
      USED.matcher(source.code()).results().forEach(match -> used.add(match.group(1)));
      used.remove(source.inPackage());
    }
    Map<String, Set<String>> reached = new TreeMap<>();
    uses.keySet().forEach(name -> reached.put(name, reachedFrom(name, uses)));
    Set<Set<String>> cycles = new HashSet<>();
    reached.forEach(
        (name, others) -> {
          Set<String> cycle = new TreeSet<>(others);
          cycle.removeIf(other -> !reached.getOrDefault(other, Set.of()).contains(name));
          if (!cycle.isEmpty()) {
            cycles.add(cycle);
          }
        });
    assertEquals(Set.of(RELEASED_CYCLE), cycles);
  }

  private static Set<String> reachedFrom(String start, Map<String, Set<String>> uses) {
    Set<String> reached = new TreeSet<>();
    Deque<String> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      uses.getOrDefault(pending.pop(), Set.of()).stream()
          .filter(reached::add)
          .forEach(pending::add);
    }
    return reached;
  }

  @Test
  void eachPackageSaysItsJob() throws IOException {
    Set<String> silent = new TreeSet<>();
    for (SourceFile source : SOURCES) {
      Path info = source.path().resolveSibling("package-info.java");
      if (!Files.exists(info) || !Files.readString(info).startsWith("/**")) {
        silent.add(source.inPackage());
      }
    }
    assertEquals(Set.of(), silent);
  }

  @Test
  void onlyTasksAskTheEngine() {
    Pattern engine = Pattern.compile("org\\.fdistudio\\.engine\\.(?!Options\\b)|\\bTaskRun\\b");
    List<String> asking =
        SOURCES.stream()
            .filter(source -> engine.matcher(source.code()).find())
            .map(source -> source.inPackage() + "." + source.path().getFileName())
            .toList();
    assertTrue(asking.contains("tasks.analysis.CheckTask.java"), asking::toString);
    assertEquals(
        List.of(), asking.stream().filter(file -> !file.matches("(engine|tasks)\\..*")).toList());
  }
}

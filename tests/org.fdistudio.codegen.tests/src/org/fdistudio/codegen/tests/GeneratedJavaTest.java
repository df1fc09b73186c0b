package org.fdistudio.codegen.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fdistudio.codegen.DiagnoserFiles.Extras;
import org.fdistudio.model.InputException;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Knowledge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The generated Java is compiled with every warning, as ASCII and for Java 8, and run. */
class GeneratedJavaTest {
  @TempDir Path folder;

  static URLClassLoader compile(Path folder, List<Path> files)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "javac").toString()));
    command.addAll(
        List.of(
            "--release 8 -encoding US-ASCII -Xlint:all,-options -Xdoclint:all/protected -Werror -cp . -d ."
                .split(" ", -1)));
    files.forEach(file -> command.add(file.toString()));
    Diagnosers.run(0, folder, "", command);
    return new URLClassLoader(new URL[] {folder.toUri().toURL()}, null);
  }

  private static String answer(Object diagnoser, int[] row) throws ReflectiveOperationException {
    Class<?> type = diagnoser.getClass();
    StringBuilder answer = new StringBuilder();
    answer.append(
        type.getMethod("sample", int.class, int[].class)
            .invoke(diagnoser, row[0], Arrays.copyOfRange(row, 1, row.length)));
    for (int alarm = 0; alarm < type.getField("ALARMS").getInt(null); alarm++) {
      answer.append(' ').append(type.getMethod("verdict", int.class).invoke(diagnoser, alarm));
      answer.append('/').append(type.getMethod("lastVerdict", int.class).invoke(diagnoser, alarm));
    }
    return answer.toString();
  }

  @Test
  void everyExampleGivesTheVerdictsOfTheMonitor() throws Exception {
    List<String> specifications = Diagnosers.specifications();
    List<Path> files = new ArrayList<>();
    for (String specification : specifications) {
      files.add(
          Diagnosers.write(
              Diagnosers.of(specification).diagnoser(),
              folder.resolve("D" + files.size() + ".java"),
              new Extras(false, false, "a.b", "")));
    }
    try (URLClassLoader classes = compile(folder, files)) {
      for (int i = 0; i < specifications.size(); i++) {
        Object diagnoser = classes.loadClass("a.b.D" + i).getConstructor().newInstance();
        for (RandomLog log : RandomLog.of(Diagnosers.of(specifications.get(i)))) {
          diagnoser.getClass().getMethod("reset").invoke(diagnoser);
          for (int row = 0; row < log.rows().size(); row++) {
            assertEquals(
                log.answers().get(row),
                answer(diagnoser, log.rows().get(row)),
                specifications.get(i));
          }
        }
      }
    }
  }

  @Test
  void onlyTheYesOfAFiniteDelOutlivesAnUnexpectedObservation() throws Exception {
    Path file = Diagnosers.write(Diagnosers.lost(folder), folder.resolve("D.java"));
    try (URLClassLoader classes = compile(folder, List.of(file))) {
      Object diagnoser = classes.loadClass("D").getConstructor().newInstance();
      answer(diagnoser, new int[] {1});
      assertEquals(Diagnosers.LOST, answer(diagnoser, new int[] {1}));
      assertEquals(Diagnosers.LOST, answer(diagnoser, new int[] {2}));
    }
  }

  @Test
  void aHundredThousandStatesFitInOneClassAndAnyNameOrTextCompiles() throws Exception {
    Diagnoser ring = Diagnosers.ring(folder, 100_000);
    Path other =
        Diagnosers.save(
            Files.createDirectory(folder.resolve("other")),
            "plant P { observable `é`  on `é` }",
            "alarm A \"\\u000a */ {@code @param\" = FiniteDel(`é`)");
    List<Path> files =
        List.of(
            Diagnosers.write(ring, folder.resolve("Ring.java")),
            Diagnosers.write(
                Diagnosers.of(other).diagnoser(), folder.resolve("no-class name.java")),
            Diagnosers.write(Diagnosers.of(other).diagnoser(), folder.resolve("Status.java")));
    try (URLClassLoader classes = compile(folder, files)) {
      Object diagnoser = classes.loadClass("Ring").getConstructor().newInstance();
      for (int step = 1; step <= ring.states(); step++) {
        List<Knowledge> verdicts = ring.verdicts(step % ring.states());
        assertEquals(
            "OK %1$s/%1$s %2$s/%2$s".formatted(verdicts.get(0), verdicts.get(1)),
            answer(diagnoser, new int[] {1}));
      }
    }
    assertThrows(
        InputException.class,
        () ->
            Diagnosers.write(ring, folder.resolve("R.java"), new Extras(false, false, "a;b", "")));
  }

  @Test
  void moreConstantsThanAClassHoldsAreRefused() throws IOException {
    String plant = "plant P { observable e[i in 1..32000]  on e[1] }";
    Diagnoser wide = Diagnosers.of(Diagnosers.save(folder, plant, "")).diagnoser();
    Path file = folder.resolve("Wide.java");
    var limit = assertThrows(LimitException.class, () -> Diagnosers.write(wide, file));
    assertTrue(limit.getMessage().contains("above the limit of 64000"), limit.getMessage());
    assertFalse(Files.exists(file));
  }
}

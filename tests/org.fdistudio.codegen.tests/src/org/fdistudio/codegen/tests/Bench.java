package org.fdistudio.codegen.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fdistudio.codegen.DiagnoserFiles;
import org.fdistudio.codegen.DiagnoserFiles.Extras;
import org.fdistudio.codegen.code.CodeForm;
import org.fdistudio.tasks.output.OutputFiles;

/** Compiles many diagnosers at once, as Java and as C under the sanitizers, and runs scripts. */
final class Bench {
  /** Judges what a diagnoser answered to its script's calls. */
  @FunctionalInterface
  interface Judge {
    void judge(List<String> answers, String name);
  }

  private record Entry(String name, Script script, Judge judge, boolean inC) {}

  private static final String GCC =
      "gcc -std=c99 -pedantic -Wall -Wextra -Wconversion -Werror -fsanitize=address,undefined -fno-sanitize-recover=all";

  /** A diagnoser starts out as garbage, which a reset must make good. */
  private static final String DRIVER =
      """
      #include <stdio.h>
      #include <string.h>
      #include "d@.c"
      typedef char the_stated_ram_is_its_size[sizeof(d@_instance) == RAM ? 1 : -1];
      void run@(void) {
        static const char *const statuses[] = {"OK", "UNEXPECTED", "INVALID", "OVERFLOW", "RESTARTED", "LOST"};
        static const char *const verdicts[] = {"UNKNOWN", "YES", "NO"};
        static d@_instance d;
        d@_observation row;
        int call;
        memset(&d, 0xA5, sizeof d);
        while (scanf("%d", &call) == 1 && call >= 0 && scanf("%d", &row.event) == 1) {
          d@_status status = D@_OK;
          for (int32_t i = 0; i < D@_SENSORS; i++) if (scanf("%d", &row.readings[i]) != 1) return;
          if (call == 0) d@_reset(&d);
          if (call == 1) status = d@_sample(&d, &row);
      #if RESTARTS
          if (call == 2) status = d@_restart(&d, &row);
          if (call == 3) status = d@_lose(&d);
      #endif
          printf("%s", statuses[status]);
          for (int32_t i = 0; i < D@_ALARMS; i++) printf(" %s", verdicts[d@_last_verdict(&d, i)]);
          printf("\\n");
        }
      }
      """;

  private final Path folder;
  private final List<Entry> entries = new ArrayList<>();

  Bench(Path folder) {
    this.folder = folder;
  }

  /** Adds a diagnoser that must give its script's answers. */
  void add(String name, CodeForm form, Script script, boolean inC) throws IOException {
    add(
        name,
        form,
        script,
        inC,
        (answers, where) -> {
          for (int i = 0; i < answers.size(); i++) {
            assertEquals(script.answers().get(i), answers.get(i), where + ", call " + i);
          }
        });
  }

  /** Adds one in Java, and if asked also in C, which takes far longer to compile. */
  void add(String name, CodeForm form, Script script, boolean inC, Judge judge) throws IOException {
    String number = Integer.toString(entries.size());
    var output = new OutputFiles(List.of(), false, () -> false);
    output.write(DiagnoserFiles.texts(form, folder.resolve("D" + number + ".java"), Extras.NONE));
    if (inC) {
      Path source = folder.resolve("d" + number + ".c");
      output.write(DiagnoserFiles.texts(form, source, Extras.NONE));
      long ram = DiagnoserFiles.footprint(form, source).orElseThrow().ramBytes();
      Files.writeString(
          folder.resolve("run" + number + ".c"),
          DRIVER
              .replace("@", number)
              .replace("RAM", Long.toString(ram))
              .replace("RESTARTS", form.restarts() ? "1" : "0"));
    }
    entries.add(new Entry(name, script, judge, inC));
  }

  void run() throws IOException, InterruptedException, ReflectiveOperationException {
    runJava();
    runC();
  }

  private void runJava() throws IOException, InterruptedException, ReflectiveOperationException {
    try (URLClassLoader classes =
        GeneratedJavaTest.compile(
            folder,
            IntStream.range(0, entries.size())
                .mapToObj(i -> folder.resolve("D" + i + ".java"))
                .toList())) {
      for (int i = 0; i < entries.size(); i++) {
        Object diagnoser = classes.loadClass("D" + i).getConstructor().newInstance();
        List<String> answers = new ArrayList<>();
        for (int[] call : entries.get(i).script.calls()) {
          answers.add(answer(diagnoser, call));
        }
        entries.get(i).judge.judge(answers, entries.get(i).name + " in Java");
      }
    }
  }

  private static String answer(Object diagnoser, int[] call) throws ReflectiveOperationException {
    Class<?> type = diagnoser.getClass();
    int[] readings = Arrays.copyOfRange(call, 2, call.length);
    Object status =
        switch (call[0]) {
          case Script.RESET -> {
            type.getMethod("reset").invoke(diagnoser);
            yield "OK";
          }
          case Script.SAMPLE ->
              type.getMethod("sample", int.class, int[].class).invoke(diagnoser, call[1], readings);
          case Script.RESTART -> type.getMethod("restart", int[].class).invoke(diagnoser, readings);
          default -> {
            type.getMethod("lose").invoke(diagnoser);
            yield "LOST";
          }
        };
    var answer = new StringBuilder(status.toString());
    for (int alarm = 0; alarm < type.getField("ALARMS").getInt(null); alarm++) {
      answer.append(' ').append(type.getMethod("lastVerdict", int.class).invoke(diagnoser, alarm));
    }
    return answer.toString();
  }

  private void runC() throws IOException, InterruptedException {
    var main = new StringBuilder("int main(void) {\n");
    var input = new StringBuilder();
    for (int i = 0; i < entries.size(); i++) {
      if (entries.get(i).inC) {
        main.insert(0, "void run" + i + "(void);\n").append("run" + i + "();\n");
        entries.get(i).script.calls().stream()
            .flatMapToInt(IntStream::of)
            .forEach(number -> input.append(number).append(' '));
        input.append("-1\n");
      }
    }
    Files.writeString(folder.resolve("run.c"), main + "return 0;\n}\n");
    String build = "ls run*.c | xargs -P 2 -n 4 " + GCC + " -c && " + GCC + " run*.o -o run";
    Diagnosers.run(0, folder, "", List.of("sh", "-c", build));
    List<String> lines =
        Diagnosers.run(0, folder, input.toString(), List.of(folder.resolve("run").toString()))
            .lines()
            .toList();
    int first = 0;
    for (Entry entry : entries.stream().filter(Entry::inC).toList()) {
      entry.judge.judge(
          lines.subList(first, first + entry.script.calls().size()), entry.name + " in C");
      first += entry.script.calls().size();
    }
  }
}

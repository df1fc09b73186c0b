package org.fdistudio.codegen.tests;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A generated diagnoser with recovery rules, at work. */
interface Controller extends AutoCloseable {
  /** In place of an event: a reset. */
  int RESET = -1;

  /** In place of an event: a restart, as after a reboot. */
  int REBOOT = -2;

  /**
   * Reads an event and readings, and answers with each rule's command and the ticks it has left.
   */
  String DRIVER =
      """
      #include <stdio.h>
      #include "d.h"
      int main(void) {
        static d_instance d;
        d_observation row;
        while (scanf("%d %d %d", &row.event, &row.readings[0], &row.readings[1]) == 3) {
          if (row.event == -1) d_reset(&d);
      #ifdef RESTARTS
          else if (row.event == -2) (void)d_restart(&d, &row);
      #endif
          else if (d_sample(&d, &row) == D_INVALID) return 2;
          if (d_pending(&d, D_RULES) != D_NO_EVENT || d_pending(0, 0) != D_NO_EVENT) return 3;
          for (int32_t r = 0; r < D_RULES; r++) printf("%d %d ", d_pending(&d, r), d_ticks_left(&d, r));
          printf("\\n");
          fflush(stdout);
        }
        return 0;
      }
      """;

  /** What a rule asks of the caller: an event by its number in the code, or 0. */
  record Request(int command, int ticksLeft) {}

  /** Takes a row of telemetry, and returns what each rule then asks. */
  List<Request> sample(int event, List<Integer> readings)
      throws IOException, ReflectiveOperationException;

  @Override
  void close() throws IOException;

  /** Compiles {@code d.c}, which reads two sensors, and starts it under the sanitizers. */
  static Controller inC(Path folder, boolean restarts) throws IOException, InterruptedException {
    Files.writeString(folder.resolve("driver.c"), DRIVER);
    String command =
        GeneratedCTest.SANITIZED + (restarts ? "-DRESTARTS " : "") + "d.c driver.c -o driver";
    Diagnosers.run(0, folder, "", List.of("sh", "-c", command));
    Process process =
        new ProcessBuilder(folder.resolve("driver").toString()).redirectErrorStream(true).start();
    var rows = new PrintWriter(process.outputWriter(StandardCharsets.UTF_8), true);
    BufferedReader answers = process.inputReader(StandardCharsets.UTF_8);
    return new Controller() {
      @Override
      public List<Request> sample(int event, List<Integer> readings) throws IOException {
        rows.println(
            Stream.concat(Stream.of(event), readings.stream())
                .map(String::valueOf)
                .collect(Collectors.joining(" ")));
        String[] numbers = String.valueOf(answers.readLine()).strip().split(" ", -1);
        List<Request> requests = new ArrayList<>();
        for (int i = 0; i < numbers.length; i += 2) {
          requests.add(new Request(Integer.parseInt(numbers[i]), Integer.parseInt(numbers[i + 1])));
        }
        return requests;
      }

      @Override
      public void close() {
        process.destroyForcibly();
      }
    };
  }

  /** Makes an instance of a class that has been compiled. */
  static Controller inJava(URLClassLoader classes, String name)
      throws ReflectiveOperationException {
    Class<?> type = classes.loadClass(name);
    Object diagnoser = type.getConstructor().newInstance();
    return new Controller() {
      @Override
      public List<Request> sample(int event, List<Integer> readings)
          throws ReflectiveOperationException {
        int[] values = readings.stream().mapToInt(value -> value).toArray();
        switch (event) {
          case RESET -> type.getMethod("reset").invoke(diagnoser);
          case REBOOT -> type.getMethod("restart", int[].class).invoke(diagnoser, values);
          default ->
              type.getMethod("sample", int.class, int[].class).invoke(diagnoser, event, values);
        }
        List<Request> requests = new ArrayList<>();
        for (int rule = 0; rule < type.getField("RULES").getInt(null); rule++) {
          requests.add(new Request(ask("pending", rule), ask("ticksLeft", rule)));
        }
        return requests;
      }

      private int ask(String method, int rule) throws ReflectiveOperationException {
        return (Integer) type.getMethod(method, int.class).invoke(diagnoser, rule);
      }

      @Override
      public void close() {}
    };
  }
}

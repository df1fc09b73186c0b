package org.fdistudio.codegen.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fdistudio.formats.log.LogReader;
import org.fdistudio.formats.log.LogRow;
import org.fdistudio.formats.log.LogSettings;
import org.fdistudio.model.Calibration;
import org.fdistudio.model.InputException;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.View;
import org.fdistudio.model.result.Diagnoser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Generated code reads numbers on and beside every bound as a log does. */
class CalibrationCodeTest {
  private static final String NONE = "none";
  private static final String MISSING = "NaN";

  private static final List<String> CONVERSIONS =
      List.of(
          "0 < 8.0 < 1 < 18.5 < 2 hysteresis 0.5",
          "3 < -0.3 < -2 < 0.1 < 3 < 0.7 < 1 hysteresis 0.65",
          "1 < 2.5e6 < 0 < 4e12 < 2",
          "0 < 1e-12 < 1 hysteresis 3e-13",
          "scale 0.1 offset -0.2",
          "scale -0.3 offset 1.7",
          "scale 7",
          "scale 0.00030517578125 offset -0.01");

  /** Reads a sensor, digits, decimals and the same as a double; decimals of -1 are missing. */
  private static final String DRIVER =
      """
      #include <stdio.h>
      #include "d.h"
      static void show(d_status status, int32_t reading) {
        if (status == D_OK) printf("%d\\n", reading); else puts(reading == 99 ? "none" : "changed");
      }
      int main(void) {
        static d_calibration fixed, floating;
        d_observation row = {0, {0}};
        int sensor, decimals;
        long long digits;
        double number;
        d_status status;
        if (d_calibrate(&fixed, D_SENSOR_PLAIN, 1.0, &row) != D_INVALID) return 2;
        if (d_calibrate(&fixed, -1, 1.0, &row) != D_INVALID || d_calibrate(0, 0, 1.0, &row) != D_INVALID) return 3;
        if (d_fixed_calibrate(&fixed, D_SENSOR_S0, INT64_MIN, 0, &row) != D_INVALID) return 4;
        if (d_fixed_calibrate(&fixed, D_SENSORS, 1, 0, &row) != D_INVALID) return 5;
        if (d_calibrate(&fixed, D_SENSOR_S0, -1e300, &row) != D_OK || row.readings[D_SENSOR_S0] != 0) return 6;
        while (scanf("%d %lld %d %lf", &sensor, &digits, &decimals, &number) == 4) {
          row.readings[sensor] = 99;
          if (decimals < 0) d_forget(&fixed, sensor);
          status = d_fixed_calibrate(&fixed, sensor, digits, decimals, &row);
          show(status, row.readings[sensor]);
          row.readings[sensor] = 99;
          status = d_calibrate(&floating, sensor, number, &row);
          show(status, row.readings[sensor]);
        }
        return 0;
      }
      """;

  /** A measured number, which may be missing, and the reading that a log makes of it. */
  private record Measurement(int sensor, Optional<BigDecimal> number, String reading) {
    long digits() {
      return number.map(known -> known.unscaledValue().longValueExact()).orElse(0L);
    }

    int decimals() {
      return number.map(BigDecimal::scale).orElse(-1);
    }

    String text() {
      return number.map(BigDecimal::toPlainString).orElse(MISSING);
    }
  }

  @TempDir Path folder;

  private Diagnoser diagnoser(List<String> conversions) throws IOException {
    var plant =
        new StringBuilder("plant P { observable t  var x: -4..4 = 0  on t do x := any -4..4\n");
    var lines = new StringBuilder();
    for (int i = 0; i < conversions.size(); i++) {
      plant.append("sensor s" + i + " = x\n");
      lines.append("calibrate s" + i + " = " + conversions.get(i) + "\n");
    }
    return Diagnosers.of(Diagnosers.save(folder, plant + "sensor plain = x }", lines.toString()))
        .diagnoser();
  }

  @Test
  void inCWithAndWithoutFloatingPoint() throws Exception {
    Diagnoser diagnoser = diagnoser(CONVERSIONS);
    Path source = Diagnosers.write(diagnoser, folder.resolve("d.c"));
    Files.writeString(folder.resolve("driver.c"), DRIVER);
    List<Measurement> all = measurements(diagnoser);
    String input =
        all.stream()
            .map(m -> m.sensor + " " + m.digits() + " " + m.decimals() + " " + m.text())
            .collect(Collectors.joining("\n"));
    List<String> answers =
        shell(
                GeneratedCTest.SANITIZED
                    + "-fsanitize=float-cast-overflow d.c driver.c -o driver && ./driver",
                input)
            .lines()
            .toList();
    for (int i = 0; i < all.size(); i++) {
      Measurement wanted = all.get(i);
      assertEquals(
          List.of(wanted.reading, wanted.reading),
          answers.subList(2 * i, 2 * i + 2),
          wanted.toString());
    }
    FlightRules.check(source);
    // A Cortex-M0 has no floating point, so any use of it is a call of the compiler's library.
    String calls =
        "arm-none-eabi-gcc -mcpu=cortex-m0 -mthumb -Os %s -c d.c && arm-none-eabi-nm -u d.o";
    assertTrue(shell(calls.formatted(""), "").contains("__aeabi_d"));
    assertEquals(
        List.of(),
        shell(calls.formatted("-DD_NO_FLOAT"), "")
            .lines()
            .filter(call -> !call.matches(".* __aeabi_l(mul|divmod)"))
            .toList());
  }

  @Test
  void inJava() throws Exception {
    Diagnoser diagnoser = diagnoser(CONVERSIONS);
    Path source = Diagnosers.write(diagnoser, folder.resolve("D.java"));
    try (URLClassLoader classes = GeneratedJavaTest.compile(folder, List.of(source))) {
      Class<?> type = classes.loadClass("D");
      Object fixed = type.getConstructor().newInstance();
      Object floating = type.getConstructor().newInstance();
      int[] row = new int[CONVERSIONS.size() + 1];
      for (Measurement m : measurements(diagnoser)) {
        Object read =
            type.getMethod("calibrate", int.class, double.class, int[].class)
                .invoke(floating, m.sensor, Double.parseDouble(m.text()), row);
        assertEquals(m.reading, read.equals(true) ? "" + row[m.sensor] : NONE, m.toString());
        if (m.number.isEmpty()) {
          type.getMethod("forget", int.class).invoke(fixed, m.sensor);
          continue;
        }
        row[m.sensor] = 99;
        read =
            type.getMethod("calibrate", int.class, long.class, int.class, int[].class)
                .invoke(fixed, m.sensor, m.digits(), m.decimals(), row);
        assertEquals(m.reading, read.equals(true) ? "" + row[m.sensor] : NONE, m.toString());
      }
    }
  }

  @Test
  void aCalibrationWithTooManyDigitsIsRefusedAtItsLine() throws Exception {
    Diagnoser diagnoser = diagnoser(List.of("scale 1", "0 < 1e-9 < 1 < 1e9 < 2"));
    var limit =
        assertThrows(
            LimitException.class, () -> Diagnosers.write(diagnoser, folder.resolve("d.c")));
    assertEquals(3, limit.source().line());
  }

  private String shell(String command, String input) throws IOException, InterruptedException {
    return Diagnosers.run(0, folder, input, List.of("sh", "-c", command));
  }

  private static List<Measurement> measurements(Diagnoser diagnoser) {
    var random = new Random(1);
    Problem problem = diagnoser.problem();
    List<Measurement> all = new ArrayList<>();
    for (Calibration calibration : problem.instrumentation().calibrations()) {
      Sensor sensor =
          problem.view().sensors().stream()
              .filter(s -> s.name().equals(calibration.sensor()))
              .findFirst()
              .orElseThrow();
      Problem alone = problem.withView(new View(problem.view().events(), List.of(sensor)));
      List<BigDecimal> bounds = bounds(calibration.conversion());
      String log = sensor.name() + "\n";
      for (int i = 0; i < 120; i++) {
        Optional<BigDecimal> number =
            random.nextInt(12) == 0
                ? Optional.empty()
                : Optional.of(near(bounds.get(random.nextInt(bounds.size())), random));
        String row = number.map(BigDecimal::toPlainString).orElse(MISSING) + "\n";
        String reading = NONE;
        try {
          reading = lastReading(log + row, alone, diagnoser);
          log += row;
        } catch (InputException outside) {
          assertTrue(outside.getMessage().contains("outside its values"), outside.getMessage());
        }
        all.add(new Measurement(problem.view().sensors().indexOf(sensor), number, reading));
      }
    }
    assertTrue(all.stream().anyMatch(m -> m.number.isPresent() && m.reading.equals(NONE)));
    return all;
  }

  /** Returns where the reading changes, and two numbers that are far from all of that. */
  private static List<BigDecimal> bounds(Calibration.Conversion conversion) {
    Stream<BigDecimal> bounds;
    if (conversion instanceof Calibration.Linear line) {
      bounds =
          Stream.iterate(-4.5, half -> half < 5, half -> half + 1)
              .map(half -> line.offset().add(line.scale().multiply(BigDecimal.valueOf(half))));
    } else {
      var bands = (Calibration.Bands) conversion;
      bounds =
          bands.thresholds().stream().flatMap(t -> Stream.of(t, t.subtract(bands.hysteresis())));
    }
    return Stream.concat(bounds, Stream.of(new BigDecimal("9e16"), new BigDecimal("-9e16")))
        .toList();
  }

  /** Returns a bound, or a number that differs from it in one of its first 15 digits. */
  private static BigDecimal near(BigDecimal bound, Random random) {
    int decimals = Math.min(18, 1 + random.nextInt(14) - (bound.precision() - bound.scale()));
    BigDecimal number =
        bound.add(BigDecimal.valueOf(random.nextInt(-1, 2), decimals)).stripTrailingZeros();
    return number.setScale(Math.max(0, number.scale()));
  }

  private static String lastReading(String log, Problem problem, Diagnoser diagnoser) {
    var settings = new LogSettings(Map.of(), Optional.empty(), true, true, Optional.empty());
    var bytes = new ByteArrayInputStream(log.getBytes(StandardCharsets.UTF_8));
    String reading = "no row";
    try (var reader =
        new LogReader(bytes, "log", problem, settings, diagnoser::observer, warning -> {})) {
      for (Optional<LogRow> row = reader.next(); row.isPresent(); row = reader.next()) {
        reading =
            row.get().observation().map(seen -> seen.readings().get(0).toString()).orElse(NONE);
      }
    }
    return reading;
  }
}

package org.fdistudio.formats.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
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
import org.fdistudio.formats.log.LogWriter;
import org.fdistudio.formats.log.Sampling;
import org.fdistudio.model.Calibration;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Instrumentation;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Name;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Safety;
import org.fdistudio.model.Source;
import org.fdistudio.model.View;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Observer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Logs as they are flown: measured numbers, no event, missing readings and gaps in time. */
class TelemetryTest {
  private static final Calibration LEVEL =
      new Calibration(
          Name.of("level"),
          "LT",
          new Calibration.Linear(new BigDecimal("0.1"), new BigDecimal("-0.2")),
          Source.NONE);

  private static final Calibration MODE = bands("mode", "T", "0.5", List.of(0, 2, 1), "8", "18.5");

  private final List<String> warnings = new ArrayList<>();

  /** Whether the initial states share their readings, which are then zeros. */
  private boolean shared = true;

  private static Calibration bands(
      String sensor, String column, String hysteresis, List<Integer> values, String... limits) {
    List<BigDecimal> thresholds = Stream.of(limits).map(BigDecimal::new).toList();
    return new Calibration(
        Name.of(sensor.split("\\.", -1)),
        column,
        new Calibration.Bands(values, thresholds, new BigDecimal(hysteresis)),
        Source.NONE);
  }

  /** Returns the tank with some of its events and sensors. */
  private static Problem tank(int events, List<Integer> sensors, Calibration... calibrations) {
    var view =
        new View(
            Logs.TANK.view().events().subList(0, events),
            sensors.stream().map(Logs.SENSORS::get).toList());
    return new Problem(
        Logs.TANK.plant(),
        true,
        view,
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        new Instrumentation(Optional.empty(), List.of(), List.of(calibrations)),
        Safety.NONE,
        List.of(),
        Source.NONE);
  }

  private static LogSettings resync(String column, String period) {
    Optional<Sampling> sampling = Optional.ofNullable(column).map(c -> Sampling.of(c, period));
    return new LogSettings(Map.of(), Optional.empty(), false, true, sampling);
  }

  private static LogSettings everyRow(String event) {
    return new LogSettings(Map.of(), Optional.of(event), false, false, Optional.empty());
  }

  private List<LogRow> rows(Problem problem, LogSettings settings, String text) {
    List<Integer> zeros = problem.view().sensors().stream().map(sensor -> 0).toList();
    var observer =
        new Observer(problem.plant(), problem.view(), Optional.of(zeros).filter(all -> shared));
    var in = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    return Logs.rows(
        new LogReader(in, "log", problem, settings, () -> observer, w -> warnings.add(w.code())));
  }

  /** Returns each step: its event's index and its readings, behind a bar after a gap; or "?". */
  private String read(Problem problem, LogSettings settings, String lines) {
    return rows(problem, settings, lines.replace('>', '\n')).stream()
        .filter(LogRow::isStep)
        .map(
            row ->
                (row.flaw() == LogRow.Flaw.GAP ? "|" : "")
                    + row.observation().map(o -> o.event() + "" + o.readings()).orElse("?"))
        .collect(Collectors.joining(" "));
  }

  private static void assertRefused(String cause, Executable reading) {
    String message = assertThrows(InputException.class, reading).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "LT>-0.25>-0.15>-0.15000000000000000001>0.05>1.2e-1>\u22120.7 | 0[0] 0[1] 0[0] 0[3] 0[3] 0[-5]",
        "t;LT>[s];[m]>1;1,250>2;,3>3;>4;+5 | 0[15] 0[5] 0[5] 0[52]",
        "t,LT>1,.3>2,5.>3,\"0,5\">4,\"1,250\" | 0[5] 0[52] 0[7] 0[15]"
      })
  void aScaleRoundsTheExactDecimalsHalvesUpward(String log, String expected) {
    assertEquals(expected, read(tank(1, List.of(1), LEVEL), LogSettings.PLAIN, log));
  }

  @Test
  void aThresholdThatWasReachedLiesLower() {
    assertEquals(
        "0[2] 0[1] 0[1] 0[2] 0[2] 0[2] 0[0] 0[0] 0[1] 0[2]",
        read(
            tank(1, List.of(2), MODE),
            LogSettings.PLAIN,
            "T>18.49>18.5>18.0>17.99>18.4>7.5>7.49>7.99>1e2>7.5"));
    assertEquals(
        "0[1] ? 0[2]", read(tank(1, List.of(2), MODE), resync(null, null), "T>19>NaN>18.2"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,200.5", "1.200,5", "1 200,5", "1'200.5", "1\u00A0200.5"})
  void thousandsMayBeSetOff(String number) {
    Problem narrow =
        tank(1, List.of(2), bands("mode", "T", "0", List.of(0, 2, 1), "1200.5", "1200.6"));
    assertEquals("0[2]", read(narrow, LogSettings.PLAIN, "t;T>1;" + number));
  }

  @Test
  void twoSensorsShareAMeasurementUnderAnyHeader() {
    Problem both = tank(1, List.of(0, 2), bands("lid.open", "T", "0", List.of(0, 1), "10"), MODE);
    assertEquals("0[0, 2] 0[1, 2]", read(both, LogSettings.PLAIN, "T>9>10"));
    assertEquals("0[1, 1]", read(both, LogSettings.of(Map.of("#2", "mode")), "a,b>1,20"));
    assertRefused("one column", () -> LogWriter.write(new StringBuilder(), both, List.of()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "LT>-0.76 | becomes -6 and is outside its values -5..2000",
        "LT>1e999 | is outside its values",
        "LT>1>high | is no number",
        "LT>1>NaN | is a missing reading",
        "LT>1>. | is no number",
        "t,LT>1,\"1,250\" | could have decimals or thousands",
        "t;LT>1;0,5>2;1.250 | could have decimals or thousands",
        "t;LT>1;1.250>2;0,5 | has another decimal mark than '1.250' above",
        "level>3 | no column for LT"
      })
  void aBadMeasurementIsRefused(String log, String cause) {
    assertRefused(cause, () -> read(tank(1, List.of(1), LEVEL), LogSettings.PLAIN, log));
  }

  static Stream<Arguments> beyondLimits() {
    return Stream.of(
        Arguments.of("1,1e1000", "exponent's digits"),
        Arguments.of("1e1000,1", "exponent's digits"),
        Arguments.of("1," + "0".repeat(401), "number of digits"),
        Arguments.of("1,1 000." + "0".repeat(401), "number of digits"),
        Arguments.of("1," + "0".repeat((1 << 22) - 1), "length of a row"),
        Arguments.of("1,".repeat(200_000), "number of columns"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("beyondLimits")
  void aLimitIsNamedWithItsLine(String row, String words) {
    String log = "t,LT>0,0." + "0".repeat(400) + ">" + row + ">";
    var limit =
        assertThrows(
            LimitException.class, () -> read(tank(1, List.of(1), LEVEL), resync("t", "1"), log));
    assertTrue(limit.getMessage().contains(words), limit.getMessage());
    assertEquals(3, limit.source().line());
  }

  @Test
  void theSearchForAHeaderEndsAndSaysWhere() {
    Problem tank = tank(1, List.of(1), LEVEL);
    assertEquals("0[2]", read(tank, LogSettings.PLAIN, "title>".repeat(200) + "LT>0"));
    assertRefused(
        "below line 201", () -> read(tank, LogSettings.PLAIN, "title>".repeat(201) + "LT>0"));
    String wide = "x".repeat(600_000) + ">";
    assertRefused("below line 2", () -> read(tank, LogSettings.PLAIN, wide + wide + "LT>0"));
  }

  @Test
  void aWrittenLogHasNumbersThatAreReadBack() throws IOException {
    Calibration sticky = bands("mode", "T", "20", List.of(0, 2, 1), "8", "18.5");
    Problem problem = tank(1, List.of(1, 2), LEVEL, sticky);
    var random = new Random(1);
    List<Observation> log =
        Stream.generate(
                () -> new Observation(0, List.of(random.nextInt(-5, 99), random.nextInt(3))))
            .limit(100)
            .toList();
    var text = new StringBuilder();
    LogWriter.write(text, problem, log);
    assertEquals(
        log,
        rows(problem, LogSettings.PLAIN, text.toString()).stream()
            .map(row -> row.observation().orElseThrow())
            .toList());
    List<Observation> unmeasured = List.of(new Observation(0, List.of(0, 3)));
    assertRefused("mode=RUN", () -> LogWriter.write(text, problem, unmeasured));
  }

  @Test
  void theEventMayBeLeftOutIfItIsEvidentOrNamed() {
    Problem one = tank(1, List.of(1));
    Problem two = tank(2, List.of(1));
    assertEquals("0[0] 0[0] 0[3]", read(one, LogSettings.PLAIN, "t,level>1,0>2,>3,3"));
    assertEquals("-1[3]", read(one, LogSettings.PLAIN, "channel,level>event,level>,0>,3"));
    assertEquals("1[0] 1[3]", read(two, everyRow("=a,b"), "level>0>3"));
    assertEquals("-1[3]", read(two, everyRow("_"), "level>0>3"));
    assertEquals("0[] 0[]", read(tank(2, List.of()), everyRow("fill"), "time>1>2"));
    assertRefused(
        "(--column HEADER=event). If every row has the same event, name that instead (--event)",
        () -> read(two, LogSettings.PLAIN, "level>0"));
    assertRefused("is hidden", () -> read(two, everyRow("leak"), "level>0"));
    assertEquals(List.of(), warnings);
    assertEquals("0[0] 0[0]", read(one, LogSettings.PLAIN, "cmd,level>,0>fill,0"));
    assertEquals("0[0]", read(two, everyRow("=a,b"), "event,level>fill,0"));
    assertEquals(List.of("log-event-column", "log-event-column"), warnings);
  }

  @Test
  void theReadingsAtPowerOnAreGivenNoEvent() {
    shared = false;
    assertEquals("-1[2] 0[2] 0[3]", read(tank(1, List.of(1)), LogSettings.PLAIN, "level>2>2>3"));
    assertEquals("-1[2] 1[2]", read(tank(2, List.of(1)), everyRow("=a,b"), "level>2>2"));
    assertEquals("0[2]", read(tank(1, List.of(1)), LogSettings.PLAIN, "event,level>fill,2"));
  }

  @Test
  void theRowAfterAMissingReadingIsAStepEvenIfNothingChanged() {
    assertEquals(
        "? -1[0] ? ? ? -1[0]",
        read(tank(0, List.of(1)), resync(null, null), "n,level>a,N/A>b,0>c,0>d,?>e,>f,nan>g,0"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '/',
      value = {
        "t / 10s / 0>10>24.9>24.9>39.9>50>40 / 0[1] 0[1] 0[1] 0[1] |0[1] 0[1] |0[1]",
        "t / 250ms / 0>0.25>0.75 / 0[1] 0[1] |0[1]",
        "t [ms] / 1s / 0>1000>3000 / 0[1] 0[1] |0[1]",
        "t_ms / 1000 / 0>1000>3000 / 0[1] 0[1] |0[1]",
        "t / 1min / 23:59:00>00:00:00>00:02:00>00:01:00 / 0[1] 0[1] |0[1] |0[1]",
        "t / 1h / 2031-05-04T23:30:00Z>2031-05-05 02:30:00+02:00>2031-05-06 01:30:00 / 0[1] 0[1] |0[1]"
      })
  void aRowThatComesLateOrEarlyFollowsAGap(
      String title, String period, String times, String expected) {
    String log = title + ",level>" + times.replace(">", ",1>") + ",1";
    assertEquals(expected, read(tank(1, List.of(1)), resync(title, period), log));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2031/5/4", "04.05.2031", "2031-124", "2031/124"})
  void aDateMayHaveAnyFormThatCannotBeMisread(String date) {
    String log = "t,level>2031-05-03 23:59:59,1>%1$s 00:00:00,1>%1$sT00:00:02,1".formatted(date);
    assertEquals("0[1] 0[1] |0[1]", read(tank(1, List.of(1)), resync("t", "1s"), log));
  }

  @Test
  void timesThatSeemToHaveAnotherUnitGetAWarning() {
    read(tank(1, List.of(1)), resync("t", "10s"), "t,level>0,1>0.5,1>10,1");
    assertEquals(List.of(), warnings);
    read(tank(1, List.of(1)), resync("t", "10s"), "t,level>47972.58542,1>47972.58553,1");
    assertEquals(List.of("log-period"), warnings);
  }

  @Test
  void badTimesAreRefused() {
    Problem one = tank(1, List.of(1));
    assertRefused("is no time", () -> read(one, resync("t", "1"), "t,level>04/05/2031 01:00:00,1"));
    assertRefused("no column 'when'", () -> read(one, resync("when", "1s"), "t,level>0,1"));
    assertRefused("is no time", () -> read(one, resync("#1", "1s"), "t,level>0,1>,1"));
    assertRefused("is no time", () -> read(one, resync("t", "1"), "t,level>2031-02-30 01:00:00,1"));
    assertRefused("above 0", () -> Sampling.of("t", "0s"));
    assertRefused("'3 weeks'", () -> Sampling.of("t", "3 weeks"));
  }
}

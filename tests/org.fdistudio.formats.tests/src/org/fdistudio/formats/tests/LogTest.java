package org.fdistudio.formats.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.formats.TextFiles;
import org.fdistudio.formats.log.LogReader;
import org.fdistudio.formats.log.LogRow;
import org.fdistudio.formats.log.LogSettings;
import org.fdistudio.formats.log.LogWriter;
import org.fdistudio.formats.log.VerdictWriter;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Source;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Observer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LogTest {
  static final String CLEAN =
      """
      time,event,lid.open,level,mode
      0,,false,0,Idle
      1,fill,false,3,Idle
      2,_,true,-2,Arrêt
      """;

  private static final String SEEN = "0[0, 3, 0] -1[1, -2, 1]";

  private static LogReader reader(Observer observer, String text) {
    return Logs.reader(observer, text.getBytes(StandardCharsets.UTF_8), Map.of());
  }

  private static String read(Observer observer, String text) {
    return Logs.observations(reader(observer, text));
  }

  static Stream<String> variants() {
    return Stream.of(
        CLEAN,
        "\uFEFF" + CLEAN.replace("\n", "\r\n"),
        CLEAN.replace('\n', '\r').strip(),
        "sep=;\nBench 4, the \"event\nevent;start\n\n"
            + CLEAN.replace(',', ';').replace(";3;", ";3,00;")
            + ";;;;\n",
        CLEAN.replace(',', '\t'),
        CLEAN.replace(",", " | ").replace("\n", "\u00A0\n\n"),
        CLEAN.replace("fill", " \"fill\" ").replace("1,", "\"one,\nof two\","),
        CLEAN.replace(",3,", ",0.3E+01,").replace(",0,", ",0e0,"),
        CLEAN.toUpperCase(Locale.ROOT),
        CLEAN
            .replace("false", "0")
            .replace("true", "1.0")
            .replace("Idle", "Mode.Idle")
            .replace("-2", "\u22122"),
        CLEAN.replace("false", "OFF").replace("true", "Yes"),
        CLEAN.replace("false", "no").replace("true", "on"),
        CLEAN.replace("mode\n", "mode\ns,,-,mm,[]\n,,bool,1/s,enum\n"),
        CLEAN.replace("1,fill", "# a 2\" pipe, \"so\n#1,fill,true,9,Idle\n // again\n1,fill"),
        CLEAN.replace("0,,", "#1,,").replace("1,fill", "#N/A,fill").replace("2,_", "#3,_"),
        "Bench\n"
            + CLEAN.replace("2,_", "Bench\n\uFEFFTime,event,lid.open,level,mode\ns,,,mm,\n2,_"),
        "# event, lid.open, level, mode\n# by hand\nfill,0,3,Idle\n,1,-2,Arrêt\n",
        "# event, mode, level, lid.open\n# as below\n" + CLEAN,
        "\"Open title\nevent,\"a\n\nb\",lid.open,\"c\nd\",level,mode\nfill,,0,,3,Idle\n,,1,,-2,Arrêt\n",
        "mode,level,lid.open,event\nIdle,0,0\n,+3,,fill,,\n,3\nArrêt,-2,1\n");
  }

  @ParameterizedTest
  @MethodSource("variants")
  void telemetryIsTakenAsItIsRecorded(String text) {
    assertEquals(SEEN, read(Logs.TANK, text));
  }

  @Test
  void anyUsualEncodingWillDo() {
    for (var charset :
        List.of(TextFiles.LEGACY, StandardCharsets.UTF_16, StandardCharsets.UTF_16LE)) {
      assertEquals(
          SEEN, Logs.observations(Logs.reader(Logs.TANK, CLEAN.getBytes(charset), Map.of())));
    }
  }

  @Test
  void aMappedHeaderGoesBeforeAColumnOfTheSameName() {
    byte[] bytes = CLEAN.replace("time", "DI 7").getBytes(StandardCharsets.UTF_8);
    assertEquals(
        "0[0, 1, 0] -1[1, 2, 1]",
        Logs.observations(Logs.reader(Logs.TANK, bytes, Map.of("DI 7", "level"))));
    Scratch.assertRefused(
        0, "mapped to 'height'", () -> Logs.reader(Logs.TANK, bytes, Map.of("DI 7", "height")));
    Scratch.assertRefused(
        1, "no column for DI 8", () -> Logs.reader(Logs.TANK, bytes, Map.of("DI 8", "level")));
  }

  @Test
  void theFirstRowIsAnObservationAtPowerOnAndEveryRowInASynchronousPlant() {
    String text = CLEAN + "3,,,,\n,,,,\n";
    assertEquals(
        "-1[0, 0, 0] " + SEEN, read(Logs.observer(Logs.SENSORS, false, Optional.empty()), text));
    assertEquals(
        "-1[0, 0, 0] " + SEEN + " -1[1, -2, 1]",
        read(Logs.observer(Logs.SENSORS, true, Optional.of(List.of(0, 0, 0))), text));
  }

  @Test
  void aPlantWithNoSensorsTakesOneEventALine() {
    Observer plain = Logs.observer(List.of(), false, Optional.of(List.of()));
    assertEquals("0[] 1[] 0[] 1[]", read(plain, "# log\nfill\n\n=a,b\n_\n FILL ;\n\"=a,b\""));
    assertEquals("0[]", read(plain, "A title\nt;Event\n1;fill\n"));
    assertEquals("", read(plain, ""));
    Scratch.assertRefused(1, "'fil' is not an event", () -> read(plain, "fil\nfill\n"));
    Scratch.assertRefused(1, "no column for event", () -> read(plain, "t,what\n1,fill\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          3,fill,maybe,0,Idle  | lid.open reads 'maybe'
          3,fill,0,2001,Idle   | the integers -5..2000
          3,fill,0,1.5,Idle    | level reads '1.5'
          3,fill,0,1.000,Idle  | could be 1 or 1000
          3,fill,0,1.200,Idle  | could be 1.2 or 1200
          Total,,,1,           | 'Total' stands under numbers
          3,fill,0,0,Run       | fits more than one
          3,leak,0,0,Idle      | 'leak' is hidden
          3,drain,0,0,Idle     | the diagnoser sees fill, =a,b
          3,fill,0,0,5,Idle    | has 5 columns, but this row has 6
          3;fill;0;0;Idle      | has 5 columns, but this row has 1
          3,"fill,0,0,Idle     | not closed
          """)
  void aBadRowIsRefusedWithItsLine(String row, String words) {
    Scratch.assertRefused(
        6, words, () -> read(Logs.TANK, CLEAN + "\n" + row + "\n4,fill,0,0,Idle\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 200", "1\u00A0200", "1\u202F200", "1'200", "+1\u2019200"})
  void thousandsAreReadWhereTheyCanBeNothingElse(String cell) {
    String header = "event,lid.open,level,mode\n";
    assertEquals("0[0, 1200, 0]", read(Logs.TANK, header + "fill,0," + cell + ",Idle\n"));
    Scratch.assertRefused(
        2, "the integers", () -> read(Logs.TANK, header + "fill,0,1.000.000,Idle\n"));
    Scratch.assertRefused(2, "the integers", () -> read(Logs.TANK, header + "fill,0,12 00,Idle\n"));
  }

  @Test
  void aCellOfSeveralLinesIsQuotedOnOne() {
    Scratch.assertRefused(
        2,
        "'fill\\nup' is not",
        () -> read(Logs.TANK, "event,lid.open,level,mode\n\"fill\nup\",0,1,Idle\n"));
  }

  @Test
  void aBadHeaderOrFirstRowIsRefused() {
    Scratch.assertRefused(
        2,
        "no column for level",
        () -> read(Logs.TANK, "Title\n" + CLEAN.replace("level", "height")));
    Scratch.assertRefused(
        1,
        "which column is level: columns 1 and 4",
        () -> read(Logs.TANK, CLEAN.replace("time", "level")));
    Scratch.assertRefused(
        2, "none above it", () -> read(Logs.TANK, CLEAN.replaceFirst("false", "")));
    Scratch.assertRefused(1, "empty", () -> read(Logs.TANK, "\n"));
  }

  @Test
  void aColumnIsMappedByItsPlaceAndThenTheLogNeedsNoHeader() {
    byte[] twice = CLEAN.replace("time", "level").getBytes(StandardCharsets.UTF_8);
    assertEquals(SEEN, Logs.observations(Logs.reader(Logs.TANK, twice, Map.of("#4", "level"))));
    Scratch.assertRefused(
        1, "no column for #6", () -> Logs.reader(Logs.TANK, twice, Map.of("#6", "level")));
    var all = Map.of("#2", "event", "#3", "lid.open", "#4", "level", "#5", "mode");
    for (String text : List.of(CLEAN, CLEAN.substring(CLEAN.indexOf("1,fill")))) {
      assertEquals(
          SEEN,
          Logs.observations(Logs.reader(Logs.TANK, text.getBytes(StandardCharsets.UTF_8), all)));
    }
  }

  /** Returns a log with a carried column before the others and one after them. */
  private static String carrying(String rows) {
    return "a,event,level,b,lid.open,mode\n" + rows.replace("~", ",0,Idle\n") + ",0,Idle\n";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,fill,1,~2,fill,3,~Mittelwert,,2,             | under numbers in the column 'a'
          1,fill,1,~2,fill,3,~P95,fill,2,                | under numbers
          1,fill,1,20.5~2,fill,3,20.7~Ø,,2,20.6          | under numbers
          0,fill,1,9:58~1,fill,3,9:59~2,,2,Last 24 h     | under times in the column 'b'
          T+1s,fill,1,~T+2s,fill,3,~Moyenne,,2,          | under numbers
          2031-05-01,fill,1,~2031-05-02,fill,3,~,,2,Mean | starts a summary
          Kim,fill,1,~Lee,fill,3,~Total,,4,              | starts a summary
          """)
  void aRowThatBreaksThePatternOfACarriedColumnIsRefused(String rows, String words) {
    Scratch.assertRefused(4, words, () -> read(Logs.TANK, carrying(rows)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,fill,1,20~2,fill,3,21~3,,2,NaN",
        "1,fill,1,7~2,fill,3,7~3,,2,cleaning",
        "x,fill,1,7~y,fill,3,~z,,2,checked",
        "Fri 23:59,fill,1,~Sat 00:00,fill,3,~Sat 00:01,,2,",
        "8e-1,fill,1,~0.9,fill,3,~1E+00,,2,"
      })
  void remarksAndMissingValuesInACarriedColumnAreNoSummary(String rows) {
    assertEquals("0[0, 1, 0] 0[0, 3, 0] -1[0, 2, 0]", read(Logs.TANK, carrying(rows)));
  }

  private static List<String> warnings(String text, int rows) {
    List<String> found = new ArrayList<>();
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    try (LogReader reader =
        Logs.reader(
            Logs.TANK, bytes, Map.of(), w -> found.add(w.code() + ":" + w.source().line()))) {
      IntStream.range(0, rows).forEach(row -> reader.next());
    }
    return found;
  }

  @Test
  void whatMayBeMisreadGetsAWarning() {
    assertEquals(List.of("log-summary:5"), warnings(CLEAN + ",,0,1,Idle\n", 9));
    assertEquals(
        List.of("log-quote:3"),
        warnings(CLEAN.replace("1,fill", "\"1,fill").replace("2,_", "2\",_"), 9));
    String shifted = CLEAN.replace("mode", "mode,door");
    assertEquals(List.of("log-short-rows:1"), warnings(shifted, 9));
    assertEquals(List.of("log-short-rows:1"), warnings(shifted, 1), "a replay that ends early");
    assertEquals(List.of(), warnings(shifted + "3,,,,,shut\n", 9));
  }

  @Test
  void aLogOfAnotherShapeIsToldWhatItIs() {
    String pairs = "t,name,value\n1,event,fill\n1,level,5\n1,mode,Idle\n";
    Scratch.assertRefused(2, "names in column 2", () -> read(Logs.TANK, "Title\n" + pairs));
    Scratch.assertRefused(
        5,
        "a header with other columns",
        () -> read(Logs.TANK, CLEAN + "time,event,level,lid.open,mode\n"));
    Scratch.assertRefused(
        2, "is empty", () -> read(Logs.TANK, "event,lid.open,level,mode\n,,mm,Idel\n"));
  }

  @Test
  @Timeout(60) // Reading ahead would block for ever.
  void eachLineOfAPipeIsAnsweredBeforeTheNextIsWritten() throws IOException {
    try (PipedOutputStream bench = new PipedOutputStream()) {
      PipedInputStream in = new PipedInputStream(bench);
      bench.write("event,lid.open,level,mode\r\n".getBytes(StandardCharsets.UTF_8));
      LogReader reader = Logs.reader(Logs.TANK, in, LogSettings.PLAIN, warning -> {});
      int line = 1;
      for (String row : List.of("fill,0,1,Idle\r", "\nfill,0,1,\"Idle\"\n", "fill,0,1,\r\n")) {
        bench.write(row.getBytes(StandardCharsets.UTF_8));
        assertEquals(++line, reader.next().orElseThrow().source().line());
      }
    }
  }

  @Test
  void aWrittenLogIsReadBack() throws IOException {
    StringBuilder text = new StringBuilder();
    LogWriter.write(
        text,
        Logs.problem(Logs.TANK),
        List.of(
            new Observation(1, List.of(1, -2, 3)), new Observation(Event.NONE, List.of(0, 0, 2))));
    assertEquals(
        "event,lid.open,level,mode\n\"'=a,b\",true,-2,RUN\n_,false,0,run\n", text.toString());
    assertEquals("1[1, -2, 3] -1[0, 0, 2]", read(Logs.TANK, text.toString()));
  }

  @Test
  void verdictsStandBesideTheColumnsAndNoCellIsAFormula() throws IOException {
    LogReader reader =
        reader(Logs.TANK, "@note;event;lid.open;level;mode\n=1+1;fill;0;-2;Idle\n-A1;fill;;;\n");
    StringBuilder text = new StringBuilder();
    List<Alarm> alarms =
        Stream.of("+Leak", "level")
            .map(name -> Alarm.finite(name, Expr.TRUE, Source.NONE))
            .toList();
    VerdictWriter writer = new VerdictWriter(text, reader.header(), alarms, false);
    List<LogRow> rows = Logs.rows(reader);
    writer.write(rows.get(0), List.of(Knowledge.YES, Knowledge.UNKNOWN), "");
    writer.writeUnexpected(rows.get(1));
    assertEquals(
        """
        '@note,event,lid.open,level,mode,'+Leak,level (alarm)
        '=1+1,fill,0,-2,Idle,yes,unknown
        '-A1,fill,,,,unexpected,unexpected
        """,
        text.toString());
  }
}

package org.fdistudio.formats.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fdistudio.formats.TextFiles;
import org.fdistudio.formats.log.LogReader;
import org.fdistudio.formats.log.LogRow;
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
    assertEquals("0[] 1[] 0[] 1[]", read(plain, "fill\n\n=a,b\n_\n FILL ;\n\"=a,b\""));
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
          Total,,,1,           | starts a summary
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

  @Test
  void aBadHeaderOrFirstRowIsRefused() {
    Scratch.assertRefused(
        2,
        "no column for level",
        () -> read(Logs.TANK, "Title\n" + CLEAN.replace("level", "height")));
    Scratch.assertRefused(
        1, "which column is level", () -> read(Logs.TANK, CLEAN.replace("time", "level")));
    Scratch.assertRefused(
        2, "none above it", () -> read(Logs.TANK, CLEAN.replaceFirst("false", "")));
    Scratch.assertRefused(1, "empty", () -> read(Logs.TANK, "\n"));
  }

  @Test
  @Timeout(60) // Reading ahead would block for ever.
  void eachLineOfAPipeIsAnsweredBeforeTheNextIsWritten() throws IOException {
    try (PipedOutputStream bench = new PipedOutputStream()) {
      PipedInputStream in = new PipedInputStream(bench);
      bench.write("event,lid.open,level,mode\r\n".getBytes(StandardCharsets.UTF_8));
      LogReader reader = new LogReader(in, "-", Logs.TANK, Map.of());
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
        Logs.TANK,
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
    VerdictWriter writer = new VerdictWriter(text, reader.header(), alarms);
    List<LogRow> rows = Logs.rows(reader);
    writer.write(rows.get(0), List.of(Knowledge.YES, Knowledge.UNKNOWN));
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

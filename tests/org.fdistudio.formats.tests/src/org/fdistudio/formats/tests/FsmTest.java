package org.fdistudio.formats.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdistudio.formats.TextFiles;
import org.fdistudio.formats.automata.Automata;
import org.fdistudio.model.EdgeTable;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Type;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FsmTest extends Scratch {
  static final String VALVE =
      """
      3

      shut\t0\t2
      open\t('wide', '1')\tc\to
      jam\tgrippé\tuc\tuo

      grippé\t0\t0

      ('wide', '1')\t1\t1
      close\tshut\tc\to
      """;

  private static final Set<String> STEPS =
      Set.of("shut open ('wide', '1')", "shut jam grippé", "('wide', '1') close shut");

  @Test
  void theFirstStateIsInitialAndTheInstanceIsNamedAfterTheFile() {
    Plant plant = read(write("main-valve.fsm", VALVE)).plant();
    assertEquals(STEPS, steps(plant));
    assertEquals(List.of("jam"), hidden(plant));
    Instance valve = plant.instances().get(1);
    assertEquals(Name.of("main-valve"), valve.name());
    assertEquals(7, valve.stateSource(1).line());
    List<String> states = ((Type.Enumeration) plant.variables().get(0).type()).literals();
    assertEquals(List.of("shut", "grippé", "('wide', '1')"), states);
    assertEquals(List.of(1, -1), List.of(states.indexOf("grippé"), states.indexOf("ajar")));
  }

  @Test
  void encodingsAndLineEndsChangeNothing() {
    for (byte[] bytes :
        List.of(
            ("\uFEFF" + VALVE.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_8),
            VALVE.replace("\n", "\r").getBytes(TextFiles.LEGACY),
            VALVE.replace("\n", " \n").strip().getBytes(StandardCharsets.UTF_16),
            ("\uFEFF" + VALVE).getBytes(StandardCharsets.UTF_16LE))) {
      Automata.Imported imported = read(write("v.fsm", bytes));
      assertEquals(STEPS, steps(imported.plant()));
      assertEquals(List.of("jam"), hidden(imported.plant()));
      assertEquals(List.of(), warnings(imported));
    }
  }

  @Test
  void flagsAreKnownBySpelling() {
    Automata.Imported imported =
        read(write("f.fsm", "1\n7 0 6\na 7\nb 7 uo\nc 7 c 0\nd 7 c o 0.5\nd 7 c o\na 7 uc uo"));
    assertEquals(List.of("a", "b"), hidden(imported.plant()));
    assertEquals(List.of("unknown-flag:5", "observability-differs:8"), warnings(imported));
    assertEquals(4, imported.plant().instances().get(1).table().orElseThrow().size());
  }

  @Test
  void aDeclaredEventWithNoTransitionIsBlockedAndAnyFileCanHideAnEvent() {
    Automata.Imported imported =
        read(write("v.fsm", VALVE), write("lock.fsm", "1\nL 0 1\nopen L uo\nEVENTS\nclose c o\n"));
    assertEquals(
        Set.of("shut/L open ('wide', '1')/L", "shut/L jam grippé/L"), steps(imported.plant()));
    assertEquals(List.of("open", "jam"), hidden(imported.plant()));
    assertEquals(List.of("observability-differs:3"), warnings(imported));
  }

  @Test
  void aFourthNumberOnAStatesLineIsLeftOut() {
    Plant plant = read(write("secret.fsm", "2\nA 0 1 1\nf B uc uo\nB 0 1 0\nb B\n")).plant();
    assertEquals(Set.of("A f B", "B b B"), steps(plant));
  }

  @Test
  void silentStepsDoNotSynchronize() {
    String text = "2\n0 0 1\nEMPTY_TRACE 1\n1 0 0\n";
    Plant plant = read(write("a.fsm", text), write("b.fsm", text)).plant();
    assertTrue(steps(plant).contains("0/0 a.EMPTY_TRACE 1/0"));
    assertEquals(2, hidden(plant).size());
  }

  @Test
  void aLongChainSurvivesEveryBufferAndTableGrowing() {
    StringBuilder text = new StringBuilder("20000\r\n");
    for (int i = 0; i < 20_000; i++) {
      text.append("s").append(i).append("\t0\t1\r\ne\ts").append((i + 7) % 20_000).append("\r\n");
    }
    Instance chain = read(write("chain.fsm", text.toString())).plant().instances().get(1);
    EdgeTable table = chain.table().orElseThrow();
    assertTrue(
        IntStream.range(0, 20_000).allMatch(s -> table.target(table.first(s)) == (s + 7) % 20_000));
    assertEquals(40_000, chain.stateSource(19_999).line());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          digraph {}                   | 1 | not a UMDES automaton
          0                            | 1 | no states
          2000000000/a 0 0             | 1 | says 2000000000 states, but the file lists 1
          1/a 0 2000000000/e a         | 2 | says 2000000000 transitions, but has 1
          2/a 0 2/e b/b 0 0            | 2 | says 2 transitions, but has 1
          1/a 0 1/e a/f a c o          | 4 | on line 2 too small
          1/a 0 1/e b                  | 3 | 'b' is not listed
          2/a 0 0/a 0 0                | 3 | already listed on line 2
          2/a 0 0/a 0 1/e              | 3 | already listed on line 2
          1/a 0 0/1/b 0 0              | 3 | a second automaton
          1/a 0 0/EVENTS/e/1/b 0 0     | 6 | a file of its own
          1/a 0 1/e                    | 3 | expected a transition
          """)
  void badFilesAreRefusedWithTheirLine(String text, int line, String words) {
    assertRefused(line, words, () -> read(write("bad.fsm", text.replace('/', '\n'))));
  }

  @Test
  void missingAndBinaryFilesAreRefused() {
    assertRefused(0, "no such file", () -> read(folder.resolve("absent.fsm")));
    assertRefused(0, "a folder", () -> TextFiles.read(folder));
    assertRefused(2, "not a text file", () -> TextFiles.read(write("b.plant", "abc\n\0")));
    assertEquals("é\r\n", TextFiles.read(write("a.plant", "\uFEFFé\r\n")));
  }
}

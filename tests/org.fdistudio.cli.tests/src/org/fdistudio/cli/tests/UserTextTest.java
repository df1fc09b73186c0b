package org.fdistudio.cli.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/** One model, whose every name and description is awkward, through every output. */
class UserTextTest {
  /** What some language would obey. It must come out as it is. */
  private static final String MARKUP =
      "<script>&amp;'x', ]]> --> */ /* ??/ /-- \\u000a %s $0 {@code |é圧\uD83D\uDD25";

  /** What no output may hold. */
  private static final String INVISIBLE =
      "\u0007\u001b\u0085\u200f\u202e\u2066\u2028\ufffe\uffff\t";

  private static final Pattern NAME = Pattern.compile("«(.*?)»");
  private static final Pattern DESCRIPTION = Pattern.compile("“(.*?)”");

  private static final String PLANT =
      """
      enum «Level» { «low», «high», `class` }
      component «Part»(«idle»: bool) {
        fault «+fail» “=1+1” rate 1e-4
        var «=level»: «Level» = «low»
        def «failed» = «=level» == «high»
        on «+fail» when not «idle» and «=level» == «low» do «=level» := «high»
      }
      plant «Tank» {
        observable «-tick», «@shut», `a b`, `a-b`, `A_B`, `while`
        var `int`: 0..3 = 0  var `a.b`: bool = false  var `a+b`: bool = false
        instance «=part» = «Part»(`a.b`)
        instance `static` = «Part»(`a+b`)
        sensor «=gauge» = «=part».«=level»
        sensor `volatile` = `int`
        initial state «Running» {
          on «-tick» do `int` := if «=part».«failed» and not `a.b` then min(3, `int` + 1) else `int`
        }
        on «@shut» do `a.b` := true
        on `a b`, `a-b`, `A_B`, `while` do `a+b` := true
      }
      """;

  private static final String SPECIFICATION =
      """
      import "p&%s--.plant"
      clock «-tick» = 1 «unit»
      assume always eventually «-tick»
      assume at most 1 fault
      condition «broken» = «=part».«failed»
      calibrate «=gauge» “column” = «low» < 1.5 < «high»
      alarm «=Alarm» “-alarm” = FiniteDel(«broken», 1 «-tick»)
      alarm `a b` = FiniteDel(«broken»)
      alarm `a-b` “@other” = FiniteDel(`static`.«+fail») trace
      recovery «@Rule» “+rule” = «@shut» when «=Alarm» within 1 «-tick»
      """;

  private static final String FEARED =
      """
      feared «-Feared» “@feared” = «broken»
      feared `a b.` = «broken» and `static`.«failed»
      feared `a-b.` = `int` == 3
      property «Never» = always not «broken»
      """;

  private static final String DIAGNOSER =
      """
      import "p&%s--.plant"
      diagnoser «Limits» {
        monitor «=limit» = «=gauge» == «high» for 1 latched
        alarm «=Alarm» = «=limit»  alarm `a b` = «=limit»  alarm `a-b` = false
      }
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeModels() throws IOException {
    write("p&%s--.plant", PLANT);
    write("s&%s--.aslk", SPECIFICATION);
    write("feared.aslk", SPECIFICATION + FEARED);
    write("limits.plant", DIAGNOSER);
  }

  /** Makes a name of each «word» and a description of each “word”. Both end in a backslash. */
  private void write(String file, String text) throws IOException {
    String tail = " " + MARKUP + " " + INVISIBLE + " \\";
    String named = NAME.matcher(text).replaceAll("`$1 \"TAIL`");
    String described = DESCRIPTION.matcher(named).replaceAll("\"$1 `TAIL\"");
    Models.write(folder, file, described.replace("TAIL", tail));
  }

  /** Runs a command that writes a file, and returns the text of that. */
  private String output(String command, String file) throws IOException {
    Answer.of(folder, (command + " -o " + file).split(" ", -1)).exits(0);
    return read(file);
  }

  private String read(String file) throws IOException {
    String text = Files.readString(folder.resolve(file));
    INVISIBLE.chars().forEach(c -> assertEquals(-1, text.indexOf(c), file + " holds U+" + c));
    return text;
  }

  /** Returns the text of a page or a picture, with no blanks, since lines break at those. */
  private String words(String command, String file, String tag) throws Exception {
    output(command, file);
    Document page =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve(file).toFile());
    assertEquals(0, page.getElementsByTagName("script").getLength(), file);
    NodeList nodes = page.getElementsByTagName(tag);
    var all = new StringBuilder();
    IntStream.range(0, nodes.getLength()).forEach(i -> all.append(nodes.item(i).getTextContent()));
    return all.toString().replace(" ", "");
  }

  private static void assertSpells(String words, String... starts) {
    for (String start : starts) {
      assertTrue(words.contains(start + MARKUP.replace(" ", "") + "\\"), start + " in " + words);
    }
  }

  private String run(String command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command.split(" ", -1))
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String said = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), said);
    return said;
  }

  /** Returns the rows of a table, each of which must be one line with no formula. */
  private List<String> rows(String command, String file) throws IOException {
    List<String> rows = output(command, file).lines().toList();
    for (String row : rows) {
      String bare = row.replaceAll("\"(.)(?:[^\"]|\"\")*+\"", "$1");
      assertFalse(Pattern.compile("\"|(^|,) *[-=+@]").matcher(bare).find(), row);
    }
    assertTrue(rows.get(1).contains(MARKUP), rows.get(1));
    return rows;
  }

  @Test
  void theFaultTree() throws Exception {
    String cutSets = "cutsets feared.aslk --hours 10";
    assertSpells(words(cutSets, "t.svg", "text"), "-Feared\"", "@feared`", "+fail\"", "=1+1`");
    assertSpells(words(cutSets, "t.xml", "label"), "Tank\"", "@feared`", "=1+1`");
    assertTrue(run("scram --bdd --probability true t.xml").contains("products=\"1\""));
    assertTrue(rows(cutSets, "t.csv").get(1).startsWith("\"'-Feared"));
  }

  @Test
  void theFmea() throws Exception {
    List<String> rows = rows("fmea feared.aslk", "f.csv");
    assertEquals(3, rows.size());
    for (String cell : List.of("\"'=part", "\"'=1+1", "\"'-Feared", "\"'=Alarm", "\"'@Rule")) {
      assertTrue(rows.get(1).contains(cell), cell);
    }
  }

  @Test
  void theBlockDiagram() throws Exception {
    assertSpells(
        words("draw feared.aslk --blocks", "b.svg", "text"),
        "Tank\"",
        "=part\"",
        "Part\"",
        "idle\"",
        "+fail\"",
        "=gauge\"");
  }

  @Test
  void theReport() throws Exception {
    String report = "report feared.aslk --hours 10 --diagnoser limits.plant --section-timeout 60";
    assertSpells(
        words(report, "r.html", "td"), "=1+1`", "-alarm`", "@feared`", "@Rule\"", "Never\"");
  }

  @Test
  void everyFormOfCode() throws Exception {
    List<String> forms = List.of("--resync", "--form tracker --resync", "--diagnoser limits.plant");
    List<String> javac =
        new ArrayList<>(List.of("-Xlint:all", "-Xdoclint:all,-missing", "-Werror"));
    String gcc = "gcc -std=c99 -pedantic -Wall -Wextra -Wconversion -Werror";
    for (int i = 0; i < forms.size(); i++) {
      String command = "synthesize s&%s--.aslk " + forms.get(i);
      output(command + " --test-vectors", "d" + i + ".c");
      assertTrue(read("d" + i + ".h").contains("_EVENT_A_B_3 = "), command);
      run(gcc + " d%d.c d%d_test.c -o d%d".formatted(i, i, i));
      assertTrue(run(folder.resolve("d" + i).toString()).contains("vectors pass"), command);
      assertTrue(output(command, "D" + i + ".java").chars().allMatch(c -> c <= '~'), command);
      javac.add(folder.resolve("D" + i + ".java").toString());
    }
    var said = new ByteArrayOutputStream();
    int exit =
        ToolProvider.getSystemJavaCompiler().run(null, said, said, javac.toArray(String[]::new));
    assertEquals(0, exit, () -> said.toString(UTF_8));
  }

  @Test
  void theOtherFormsOfADiagnoser() throws Exception {
    String synthesize = "synthesize s&%s--.aslk";
    assertSpells(words(synthesize, "d.svg", "text"), "=Alarm\"", "-tick\"");
    rows(synthesize + " --diagnoser limits.plant", "d.csv");
    output(synthesize, "d.dot");
    run("nop -p d.dot");
    String smv = output(synthesize + " --with-plant", "d.smv");
    assertFalse(smv.contains("/--") || smv.replaceAll("--.*", "").contains("<script>"));
    Answer.of(folder, "stats", "d.smv").exits(0);
    Answer.of(folder, "synthesize", "s&%s--.aslk", "-o", "d.plant").exits(0);
    Answer.of(folder, "verify", "s&%s--.aslk", "d.plant").exits(0);
  }
}

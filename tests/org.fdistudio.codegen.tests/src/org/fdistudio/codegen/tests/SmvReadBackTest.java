package org.fdistudio.codegen.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fdistudio.codegen.DiagnoserFiles.Extras;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.PropertyResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code --with-plant} writes is imported again, and gives the same verdicts. */
class SmvReadBackTest {
  private static final Pattern CLAIM =
      Pattern.compile("LTLSPEC NAME (\\w+) := (.*?);", Pattern.DOTALL);
  private static final Pattern TEMPORAL = Pattern.compile("\\b[GFXU]\\b");
  private static final Pattern OPERATOR = Pattern.compile("\\b(TRUE|FALSE|[GFXU])\\b|<?->|[!&|]");
  private static final Map<String, String> WORDS =
      Map.ofEntries(
          Map.entry("G", "always"),
          Map.entry("F", "eventually"),
          Map.entry("X", "next"),
          Map.entry("U", "until"),
          Map.entry("!", "not "),
          Map.entry("&", "and"),
          Map.entry("|", "or"),
          Map.entry("->", "=>"),
          Map.entry("<->", "<=>"),
          Map.entry("TRUE", "true"),
          Map.entry("FALSE", "false"));

  @TempDir Path folder;

  private String written(Diagnosers.Synthesized subject) throws IOException {
    var extras = new Extras(false, true, "", "");
    return Files.readString(Diagnosers.write(subject.diagnoser(), folder.resolve("d.smv"), extras));
  }

  private Analysis imported(CharSequence model, String lines) throws IOException {
    Files.writeString(folder.resolve("back.smv"), model);
    Path file = Files.writeString(folder.resolve("back.aslk"), "import \"back.smv\"\n" + lines);
    return new Analysis(Diagnosers.load(file).problem(), Options.DEFAULT.withExact(true));
  }

  /** Returns an LTL formula as a specification has it. Its other parts become defines. */
  private static String formula(String ltl, StringBuilder model) {
    var text = new StringBuilder();
    Deque<Integer> opened = new ArrayDeque<>();
    for (int i = 0; i < ltl.length(); i++) {
      char next = ltl.charAt(i);
      text.append(next);
      if (next == '(') {
        opened.push(text.length() - 1);
      } else if (next == ')') {
        int start = opened.pop();
        if (!TEMPORAL.matcher(text.substring(start)).find()) {
          String name = "part" + model.length();
          model.append("\nDEFINE " + name + " := " + text.substring(start) + ";");
          text.replace(start, text.length(), " " + name);
        }
      }
    }
    return OPERATOR.matcher(text).replaceAll(found -> WORDS.get(found.group()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "examples/light-bulb/spec.aslk",
        "examples/light-bulb/used.aslk",
        "examples/watchdog/spec.aslk",
        "examples/coolant-loop/spec.aslk"
      })
  void itsClaimsFailOnlyForTheUnrealizableAlarms(String specification) throws IOException {
    Diagnosers.Synthesized subject = Diagnosers.of(specification);
    String text = written(subject);
    var model = new StringBuilder(text);
    String properties =
        CLAIM
            .matcher(text)
            .results()
            .map(claim -> "property " + claim.group(1) + " = " + formula(claim.group(2), model))
            .collect(Collectors.joining("\n"));
    List<PropertyResult> found = imported(model, properties).validate(false).properties();
    assertTrue(found.size() > subject.diagnoser().problem().alarms().size());
    assertEquals(
        subject.analysis().unrealizable().stream()
            .map(outcome -> "a_" + outcome.alarm().name() + "__complete")
            .collect(Collectors.toSet()),
        found.stream()
            .filter(result -> !result.finding().holds())
            .map(result -> result.property().name())
            .collect(Collectors.toSet()));
  }

  /** An imported model shows every step, so only a synchronous plant is seen as it was. */
  @Test
  void aSynchronousPlantHasTheSameVerdictsAndDelays() throws IOException {
    String plant =
        """
        synchronous plant P {
          hidden step, drift  observable test  fault leak, jam
          var level: -2..1 = 1  var jammed: bool = false
          sensor low = level / 2 < 0
          initial state Sound { on step, test  on leak -> Leaking  on jam do jammed := true }
          state Leaking { on step, test do level := max(level - 1, -2) }
          on drift when level == -2
        }
        """;
    String alarms =
        """
        alarm Sometime = FiniteDel(%1$s)  alarm Soon = BoundDel(%1$s, 1)  alarm Exact = ExactDel(%1$s, 2)
        alarm Jam = FiniteDel(%2$s)  alarm Either = FiniteDel(%1$s or %2$s)
        """;
    Diagnosers.Synthesized subject =
        Diagnosers.of(Diagnosers.save(folder, plant, alarms.formatted("leak", "jam")));
    List<String> verdicts =
        verdicts(new Analysis(subject.loaded().problem(), Options.DEFAULT.withExact(true)));
    String again =
        "observe seen, s_low\n" + alarms.formatted("(`event` == e_leak)", "(`event` == e_jam)");
    assertEquals(verdicts, verdicts(imported(written(subject), again)));
    assertTrue(Set.copyOf(verdicts).size() > 2, verdicts::toString);
  }

  private static List<String> verdicts(Analysis analysis) {
    return analysis.check().stream()
        .map(Outcome.Decided.class::cast)
        .map(outcome -> outcome.verdict() + " " + outcome.worstDelay())
        .toList();
  }
}

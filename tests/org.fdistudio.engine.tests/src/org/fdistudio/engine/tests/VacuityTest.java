package org.fdistudio.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.model.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A property that holds only because its premise never does is warned of. */
class VacuityTest {
  private static final String PLANT =
      """
      plant P {
        observable a, b
        fault f
        initial state Good { on a  on f -> Bad }
        state Bad { on b }
      }
      """;

  private static List<String> names(List<Diagnostic> warnings) {
    warnings.forEach(warning -> assertEquals("vacuous-property", warning.code()));
    return warnings.stream()
        .map(warning -> warning.message().replaceAll("property (.*?) .*", "$1"))
        .toList();
  }

  @ParameterizedTest
  @EnumSource(names = "SAT", mode = EnumSource.Mode.EXCLUDE)
  void premiseThatNeverHoldsIsNamed(Options.Engine engine) {
    String specification =
        """
        alarm A = FiniteDel(f)
        property tested = always (b => Bad)
        property idle = always (b and Good => false)
        property second = always (a => Good) and always (A and Good => false)
        property nested = always (a => (Bad => false))
        property atStart = Bad => always b
        """;
    var analysis =
        new Analysis(Texts.of(PLANT, specification).load(), Options.DEFAULT.withEngine(engine));
    List<Diagnostic> warnings = analysis.warningsOnProperties();
    assertEquals(List.of("idle", "second", "nested"), names(warnings));
    assertTrue(warnings.get(0).message().contains("its premise, b and Good, never holds"));
  }

  @Test
  void alarmOfAGivenDiagnoserIsItsOwn() {
    var loaded =
        Texts.of(PLANT, "alarm A = FiniteDel(f)  property sound = always (A => Bad)")
            .loadWith("diagnoser Mute { initial state S  otherwise stay  alarm A = false }");
    var analysis = new Analysis(loaded.problem(), Options.DEFAULT);
    assertEquals(List.of(), names(analysis.warningsOnProperties()));
    assertEquals(List.of("sound"), names(analysis.warningsOnProperties(loaded.diagnoser())));
  }

  @Test
  void assumptionsCanMakeAPremiseFalseWithoutAPlant() {
    String text = "proposition p, q  assume always not p  property r = always (observed p => q)";
    var analysis = new Analysis(new Texts("", text).load(), Options.DEFAULT);
    assertEquals(List.of("r"), names(analysis.warningsOnProperties()));
  }
}

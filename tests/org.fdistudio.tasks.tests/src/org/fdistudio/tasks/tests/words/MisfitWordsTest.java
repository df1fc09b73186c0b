package org.fdistudio.tasks.tests.words;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Name;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Source;
import org.fdistudio.model.Type;
import org.fdistudio.model.View;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Observer;
import org.fdistudio.words.MisfitWords;
import org.junit.jupiter.api.Test;

/** Of many readings, an unexpected row's message has only those that do not fit. */
class MisfitWordsTest {
  private static Observation row(String digits) {
    return new Observation(Event.NONE, digits.chars().map(c -> c - '0').boxed().toList());
  }

  @Test
  void theNearestObservationsNameTheReadings() {
    List<Sensor> sensors =
        IntStream.range(0, 8)
            .mapToObj(
                i -> new Sensor(Name.of("s" + i), new Type.Range(0, 9), Expr.TRUE, Source.NONE))
            .toList();
    var observer = new Observer(null, new View(List.of(), sensors), Optional.empty());
    List<Observation> expected =
        List.of(
            row("11100000"), row("00000000"), row("00000010"), row("00000295"), row("90000099"));
    var words = new MisfitWords(observer, row("00000099"), Optional.of(expected.subList(0, 4)));
    assertEquals(
        List.of(
            "s6=9 s7=9 do not fit; with the rest as it is, s6=0 s7=0 or s6=1 s7=0 would.",
            "Or s5=0 s7=9 do not fit; with the rest as it is, s5=2 s7=5 would."),
        words.details());
    assertEquals(
        List.of("s0=0 does not fit; with the rest as it is, s0=9 would."),
        new MisfitWords(observer, row("00000099"), Optional.of(expected)).details());
  }
}

package org.fdistudio.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.model.EdgeTable;
import org.fdistudio.model.result.Diagnoser;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** So many beliefs wait at once that the explicit engine shares them between two threads. */
class ManyBeliefsTest {
  private static final int REMEMBERED = 13;

  /** The diagnoser must remember the last events. Idling only makes each belief larger. */
  private static final String PLANT =
      """
      plant Shift {
        observable a, b, c
        hidden u
        fault f
        var n: 0..%1$d = 0
        var idle: 0..%2$d = 0
        initial state Fine { on a, b  on f -> Started }
        state Started { on a do n := 1 -> Counting }
        state Counting {
          on a, b when n < %1$d do n := n + 1
          on c when n == %1$d do n := 0 -> Seen
        }
        state Seen { on c }
        on u when idle < %2$d do idle := idle + 1
      }
      """;

  private static Diagnoser diagnoser(int idling) {
    Texts texts = Texts.of(PLANT.formatted(REMEMBERED, idling), "alarm F = FiniteDel(f) system");
    return new Analysis(texts.load(), Options.DEFAULT.withEngine(Options.Engine.EXPLICIT))
        .synthesize();
  }

  private static List<List<Integer>> edges(Diagnoser diagnoser) {
    EdgeTable edges = diagnoser.edges();
    return IntStream.range(0, edges.size())
        .mapToObj(edge -> List.of(edges.label(edge), edges.target(edge)))
        .toList();
  }

  /** With the least idling a belief fits a word; with the most, a thread ends its share early. */
  @ParameterizedTest
  @ValueSource(ints = {5, 40})
  void theDiagnoserDoesNotDependOnTheSizeOfItsBeliefs(int idling) {
    Diagnoser diagnoser = diagnoser(idling);
    assertEquals((1 << REMEMBERED) + 1, diagnoser.states());
    assertEquals(edges(diagnoser(1)), edges(diagnoser));
  }
}

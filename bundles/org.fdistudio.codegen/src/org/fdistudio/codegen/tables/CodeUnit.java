package org.fdistudio.codegen.tables;

import java.util.Locale;
import java.util.stream.IntStream;
import org.fdistudio.codegen.diagnoser.Heading;
import org.fdistudio.model.EdgeTable;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Diagnoser;

/**
 * What the templates for C and Java need to know of a diagnoser.
 *
 * @param name the prefix of C's identifiers, or the Java class
 * @param powerOn whether the readings at power-on are an observation
 * @param searches the most rounds of the binary search of a step
 */
public record CodeUnit(
    String name,
    Heading heading,
    Signature signature,
    int states,
    int observations,
    boolean synchronous,
    boolean powerOn,
    int searches) {
  public static CodeUnit of(Heading heading, String name) {
    Diagnoser diagnoser = heading.diagnoser();
    Problem problem = diagnoser.problem();
    int observations = diagnoser.observations().size();
    EdgeTable edges = diagnoser.edges();
    int widest =
        IntStream.range(0, edges.states()).map(s -> edges.end(s) - edges.first(s)).max().orElse(0);
    return new CodeUnit(
        name,
        heading,
        Signature.of(heading),
        diagnoser.states(),
        observations,
        problem.plant().synchronous(),
        diagnoser.observer().powerOn(),
        Integer.SIZE - Integer.numberOfLeadingZeros(widest));
  }

  public String macro() {
    return name.toUpperCase(Locale.ROOT);
  }
}

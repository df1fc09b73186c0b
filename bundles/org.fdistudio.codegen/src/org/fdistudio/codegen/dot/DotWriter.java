package org.fdistudio.codegen.dot;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fdistudio.codegen.diagnoser.Heading;
import org.fdistudio.codegen.diagnoser.Moves;
import org.fdistudio.codegen.diagnoser.VerdictRows;
import org.fdistudio.model.input.UserText;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Knowledge;

/** Writes a diagnoser for Graphviz. A state that raises an alarm has a double border. */
public final class DotWriter {
  /** Characters of a label's line, past which it is broken at a blank. */
  private static final int WIDTH = 48;

  /** Characters of a quoted string; Graphviz reads 16,384 bytes at most. */
  private static final int LONGEST_STRING = 2_000;

  private static final String OPENING =
      """
      // An observation with no edge is unexpected.
      digraph diagnoser {
        rankdir=LR;
        node [shape=box, style=rounded, fontname="Helvetica"];
        edge [fontname="Helvetica"];
        start [shape=point];
        start -> S0;
      """;

  private DotWriter() {}

  public static void write(Diagnoser diagnoser, Heading heading, Writer out) throws IOException {
    out.write("// " + String.join("\n// ", heading.lines()) + "\n" + OPENING);
    VerdictRows rows = new VerdictRows(diagnoser);
    List<String> looks = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      boolean raises = !rows.alarms(row, Knowledge.YES).isEmpty();
      looks.add("\\n" + escaped(rows.summary(row)) + (raises ? "\", peripheries=2" : "\""));
    }
    Moves moves = new Moves(diagnoser);
    Map<String, String> labels = new HashMap<>();
    for (int state = 0; state < diagnoser.states(); state++) {
      out.write("  S" + state + " [label=\"S" + state + looks.get(rows.of(state)) + "];\n");
      String start = "  S" + state + " -> S";
      moves.from(
          state,
          (events, guard, target) -> {
            String text = guard.isEmpty() ? events : events + " when " + guard;
            String label = labels.computeIfAbsent(text, unused -> escaped(List.of(text)));
            out.write(start + target + " [label=\"" + label + "\"];\n");
          });
    }
    out.write("}\n");
  }

  private static String escaped(List<String> lines) {
    StringBuilder text = new StringBuilder();
    int column = 0;
    int count = 0;
    for (int c :
        lines.stream()
            .map(UserText::line)
            .collect(Collectors.joining("\n"))
            .codePoints()
            .toArray()) {
      boolean breaks = c == '\n' || (c == ' ' && column > WIDTH);
      column = breaks ? 0 : column + 1;
      text.append(++count % LONGEST_STRING == 0 ? "\" + \"" : "");
      text.append(
          switch (breaks ? '\n' : c) {
            case '\n' -> "\\n";
            case '"' -> "\\\"";
            case '\\' -> "\\\\";
            case '&' -> "&amp;";
            default -> Character.toString(c);
          });
    }
    return text.toString();
  }
}

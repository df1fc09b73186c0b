package org.fdistudio.lang.edit;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.fdistudio.lang.ide.Imports;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.ExprPrinter;
import org.fdistudio.model.Name;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Remedy;

/** The first texts of new files. Each is valid as it is. */
public final class Drafts {
  private Drafts() {}

  /** Returns a small plant, named after a file or a project. */
  public static String plant(String title) {
    String name = identifier(title);
    return """
        // A machine that can break while it runs. Replace it with your own components.
        component Machine {
          observable start, stop
          fault fail
          sensor output = Running

          initial state Idle { on start -> Running }
          state Running { on stop -> Idle  on fail -> Broken }
          state Broken { on start, stop }
        }

        plant %s {
          instance machine = Machine
        }
        """
        .formatted(name.equals("Machine") ? "MachinePlant" : Name.quote(name));
  }

  /** Returns a specification that needs no plant. */
  public static String requirements() {
    return """
        // Requirements on their own. Once there is a plant, import it in place of the propositions.
        proposition failed

        alarm Failure = FiniteDel(failed) trace maximal

        expect Failure possible
        """;
  }

  /**
   * Returns a specification, to lie beside a plant that was checked by itself, with a remedy made.
   *
   * @param written the line that the remedy adds, or else the alarm's new pattern
   */
  public static String withRemedy(
      Path plantFile, Problem problem, Alarm alarm, Remedy remedy, String written) {
    boolean adds = RemedyEdit.addsLine(remedy);
    var text = new StringBuilder(Imports.line(plantFile, plantFile) + "\n\n");
    text.append(adds ? written + "\n\n" : "");
    Set<String> events =
        problem.plant().events().stream()
            .map(event -> event.name().toString())
            .collect(Collectors.toSet());
    for (Alarm each : problem.alarms()) {
      // An alarm named like its fault would hide that event from its own condition.
      String name = each.name().replace('.', '_');
      text.append("alarm " + Name.quote(events.contains(name) ? name + "_alarm" : name) + " = ");
      text.append(
          each.equals(alarm) && !adds ? written : new ExprPrinter(problem.plant()).pattern(each));
      text.append('\n');
    }
    return text.toString();
  }

  /** Makes {@code PumpStuckOpen} of {@code pump.stuck_open}. */
  static String identifier(String words) {
    String joined =
        Arrays.stream(words.split("[^\\p{L}\\p{N}]+", -1))
            .filter(word -> !word.isEmpty())
            .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
            .collect(Collectors.joining());
    return joined.isEmpty() ? "Unnamed" : joined;
  }
}

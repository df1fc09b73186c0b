package org.fdistudio.cli.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fdistudio.cli.session.Output;
import org.fdistudio.cli.text.Layout;
import org.fdistudio.formats.log.LogRow;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Event;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Type;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Observer;
import org.fdistudio.tasks.simulation.Fit;
import org.fdistudio.tasks.simulation.LogReplay;
import org.fdistudio.words.pair.ObservationText;

/**
 * Prints a line for each observation. Where the page has room, each alarm has a column; otherwise a
 * line names the verdicts that change. Likewise it has all readings, or those that change.
 */
public final class TextReplay implements LogReplay.Listener {
  private static final String HEADING = "Observation";
  private static final int LINE_WIDTH = 5;
  private static final int WIDEST_OBSERVATION = 48;
  private static final int VERDICT_WIDTH = Knowledge.UNKNOWN.word().length();

  private final Output out;
  private final List<String> names;
  private final Observer observer;
  private final boolean allReadings;
  private final int width;
  private final boolean inColumns;
  private List<Knowledge> lastVerdicts = List.of();
  private List<Integer> lastReadings = List.of();

  /** Prints the headings, and the verdicts before the first observation if it starts there. */
  public TextReplay(
      Output out, List<Alarm> alarms, Observer observer, Optional<List<Knowledge>> initial) {
    this.out = out;
    this.names = alarms.stream().map(Alarm::name).toList();
    this.observer = observer;
    int longest = longestObservation(observer);
    this.allReadings = longest <= WIDEST_OBSERVATION;
    this.width = Math.max(HEADING.length(), Math.min(longest, WIDEST_OBSERVATION));
    this.inColumns =
        head("", "").length() + columns(names).stripTrailing().length() <= Layout.WIDTH;
    out.line(head("Line", HEADING) + (inColumns ? columns(names) : "Verdicts that change"));
    initial.ifPresent(verdicts -> print("", "(start)", verdicts));
  }

  @Override
  public void row(LogRow row, Fit fit, List<Knowledge> verdicts) {
    if (!row.isStep()) {
      return;
    }
    String line = Integer.toString(row.source().line());
    String remark = "(" + fit.label() + ")";
    if (fit.isRestart()) {
      out.line(head(line, remark).stripTrailing());
    }
    print(line, row.observation().map(this::text).orElse(remark), verdicts);
  }

  @Override
  public void unexpected(LogReplay.Misfit misfit) {
    String line = Integer.toString(misfit.row().source().line());
    out.line(head(line, text(misfit.row().observation().orElseThrow())) + "UNEXPECTED");
  }

  private String text(Observation observation) {
    List<Integer> before = lastReadings;
    lastReadings = observation.readings();
    return ObservationText.of(
        observer,
        observation,
        s ->
            allReadings
                || before.isEmpty()
                || !before.get(s).equals(observation.readings().get(s)));
  }

  private void print(String line, String observation, List<Knowledge> verdicts) {
    List<String> parts = new ArrayList<>();
    for (int a = 0; a < names.size(); a++) {
      if (inColumns) {
        parts.add(verdicts.get(a).word());
      } else if (lastVerdicts.isEmpty() || lastVerdicts.get(a) != verdicts.get(a)) {
        parts.add(names.get(a) + "=" + verdicts.get(a).word());
      }
    }
    lastVerdicts = List.copyOf(verdicts);
    String number = Layout.padLeft(line, LINE_WIDTH) + "  ";
    if (inColumns && observation.length() > width) {
      out.lines(Layout.hanging(number, observation, " ".repeat(number.length())));
      out.line((head("", "") + columns(parts)).stripTrailing());
      return;
    }
    String text =
        Layout.pad(observation, width)
            + "  "
            + (inColumns ? columns(parts) : String.join(" ", parts));
    out.lines(Layout.hanging(number, text.stripTrailing(), head("", "")));
  }

  private String head(String line, String observation) {
    return Layout.padLeft(line, LINE_WIDTH) + "  " + Layout.pad(observation, width) + "  ";
  }

  private String columns(List<String> cells) {
    var text = new StringBuilder();
    for (int a = 0; a < cells.size(); a++) {
      text.append(Layout.pad(cells.get(a), Math.max(VERDICT_WIDTH, names.get(a).length()) + 2));
    }
    return text.toString();
  }

  private static int longestObservation(Observer observer) {
    List<Event> events = observer.plant().events();
    int length =
        Math.max(
            1,
            Layout.widest(
                observer.view().events().stream().map(e -> events.get(e).name().toString())));
    for (Sensor sensor : observer.view().sensors()) {
      Type type = sensor.type();
      Stream<String> values =
          type instanceof Type.Enumeration enumeration
              ? enumeration.literals().stream()
              : Stream.of(type.format(type.min()), type.format(type.max()));
      length += sensor.name().toString().length() + 2 + Layout.widest(values);
    }
    return length;
  }
}

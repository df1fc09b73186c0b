package org.fdistudio.cli.replay;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.fdistudio.cli.json.Json;
import org.fdistudio.cli.json.ResultJson;
import org.fdistudio.cli.session.Output;
import org.fdistudio.formats.log.LogRow;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Observer;
import org.fdistudio.tasks.simulation.LogReplay;

/** Streams one JSON object, with each step on a line of its own. */
public final class JsonReplay implements LogReplay.Listener {
  private final Output out;
  private final List<Alarm> alarms;
  private final Observer observer;
  private final BiFunction<Json, Optional<LimitException>, Json> ending;
  private List<Knowledge> lastVerdicts;
  private String lastText;
  private long steps;
  private boolean ended;

  /** Opens the object; {@code ending} adds the fields that close every answer. */
  public JsonReplay(
      Output out,
      List<Alarm> alarms,
      Observer observer,
      BiFunction<Json, Optional<LimitException>, Json> ending) {
    this.out = out;
    this.alarms = alarms;
    this.observer = observer;
    this.ending = ending;
    out.print("{\"steps\":[\n");
  }

  @Override
  public void row(LogRow row, List<Knowledge> verdicts) {
    if (row.observation().isEmpty()) {
      return;
    }
    if (!verdicts.equals(lastVerdicts)) {
      var json = new Json();
      for (int a = 0; a < alarms.size(); a++) {
        json.with(alarms.get(a).name(), verdicts.get(a).word());
      }
      lastVerdicts = List.copyOf(verdicts);
      lastText = json.toString();
    }
    // The comma comes first, so that a step's line is whole before the next row is known.
    String comma = steps++ == 0 ? "" : ",";
    out.print(comma + "{\"line\":" + row.source().line() + ",\"alarms\":" + lastText + "}\n");
  }

  @Override
  public void unexpected(LogRow row, List<Observation> expected) {
    close(
        new Json()
            .with("unexpectedAt", steps)
            .with("unexpectedLine", row.source().line())
            .with("expected", expected, o -> ResultJson.observation(observer, o)),
        Optional.empty());
  }

  @Override
  public void end() {
    close(new Json().with("unexpectedAt", Optional.empty()), Optional.empty());
  }

  /** Ends the replay at a limit. */
  public void stop(LimitException limit) {
    close(new Json().with("unexpectedAt", Optional.empty()), Optional.of(limit));
  }

  private synchronized void close(Json rest, Optional<LimitException> stopped) {
    if (!ended) {
      ended = true;
      out.print("]," + ending.apply(rest, stopped).fields() + "}\n");
    }
  }
}

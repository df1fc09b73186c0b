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
import org.fdistudio.tasks.simulation.Fit;
import org.fdistudio.tasks.simulation.LogReplay;

/** Streams one JSON object, with each step on a line of its own. */
public final class JsonReplay implements LogReplay.Listener {
  private final Output out;
  private final List<Alarm> alarms;
  private final Observer observer;
  private final BiFunction<Json, Optional<LimitException>, Json> ending;
  private final boolean restarts;
  private volatile Optional<Json> firstMisfit = Optional.empty();
  private List<Knowledge> lastVerdicts;
  private String lastText;
  private long steps;
  private boolean ended;

  /** Opens the object; {@code ending} adds the fields that close every answer. */
  public JsonReplay(
      Output out,
      List<Alarm> alarms,
      Observer observer,
      boolean restarts,
      BiFunction<Json, Optional<LimitException>, Json> ending) {
    this.out = out;
    this.alarms = alarms;
    this.observer = observer;
    this.restarts = restarts;
    this.ending = ending;
    out.print("{\"steps\":[\n");
  }

  @Override
  public void row(LogRow row, Fit fit, List<Knowledge> verdicts) {
    if (!row.isStep()) {
      return;
    }
    if (fit.isMisfit() && firstMisfit.isEmpty()) {
      firstMisfit = Optional.of(placeOf(row));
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
    String more = restarts ? ",\"restarted\":" + fit.isRestart() + ",\"lost\":" + fit.isLost() : "";
    out.print(
        comma + "{\"line\":" + row.source().line() + ",\"alarms\":" + lastText + more + "}\n");
  }

  private Json placeOf(LogRow row) {
    return new Json().with("unexpectedAt", steps).with("unexpectedLine", row.source().line());
  }

  @Override
  public void unexpected(LogReplay.Misfit misfit) {
    List<Observation> expected = misfit.expected().orElse(List.of());
    close(
        placeOf(misfit.row()).with("expected", expected, o -> ResultJson.observation(observer, o)),
        Optional.empty());
  }

  @Override
  public void end() {
    close(misfitSoFar(), Optional.empty());
  }

  /** Ends the replay at a limit. */
  public void stop(LimitException limit) {
    close(misfitSoFar(), Optional.of(limit));
  }

  private Json misfitSoFar() {
    return firstMisfit.orElseGet(() -> new Json().with("unexpectedAt", Optional.empty()));
  }

  private synchronized void close(Json rest, Optional<LimitException> stopped) {
    if (!ended) {
      ended = true;
      out.print("]," + ending.apply(rest, stopped).fields() + "}\n");
    }
  }
}

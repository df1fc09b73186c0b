package org.fdistudio.cli.json;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expectation;
import org.fdistudio.model.ExprPrinter;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Type;
import org.fdistudio.model.Variable;
import org.fdistudio.model.result.Counterexample;
import org.fdistudio.model.result.Finding;
import org.fdistudio.model.result.Isolation;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.PropertyResult;
import org.fdistudio.model.result.Remedy;
import org.fdistudio.model.result.Validation;
import org.fdistudio.model.result.Verification;
import org.fdistudio.model.result.Witness;
import org.fdistudio.model.result.WorstDelay;
import org.fdistudio.model.result.WorstTicks;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Observer;
import org.fdistudio.model.run.RecoveryState;
import org.fdistudio.model.run.Run;
import org.fdistudio.model.run.State;
import org.fdistudio.words.FaultTable;
import org.fdistudio.words.FindingWords;
import org.fdistudio.words.RemedyWords;
import org.fdistudio.words.VerdictWords;

/** The JSON of the results of one plant. */
public final class ResultJson {
  private final Plant plant;
  private final boolean clocked;
  private final Optional<DiagnoserProgram> diagnoser;

  /** Takes what names the parts of runs: the plant, and the diagnoser if one was verified. */
  public ResultJson(Plant plant, Optional<DiagnoserProgram> diagnoser) {
    this(plant, diagnoser, false);
  }

  /** Takes the problem whose verdicts are asked for. */
  public ResultJson(Problem problem) {
    this(problem.plant(), Optional.empty(), problem.instrumentation().clock().isPresent());
  }

  private ResultJson(Plant plant, Optional<DiagnoserProgram> diagnoser, boolean clocked) {
    this.plant = plant;
    this.diagnoser = diagnoser;
    this.clocked = clocked;
  }

  /** Returns a limit that was reached. */
  public static Json limit(LimitException limit) {
    return new Json()
        .with("limit", limit.kind().name().toLowerCase(Locale.ROOT))
        .with("message", limit.getMessage());
  }

  /** Returns an observation. */
  public static Json observation(Observer observer, Observation observation) {
    var readings = new Json();
    List<Sensor> sensors = observer.view().sensors();
    for (int s = 0; s < sensors.size(); s++) {
      Sensor sensor = sensors.get(s);
      readings.with(sensor.name().toString(), value(sensor.type(), observation.readings().get(s)));
    }
    return new Json()
        .with("event", event(observer.plant(), observation.event()))
        .with("readings", readings);
  }

  /** Returns what checking an alarm found. An undecided one has null in place of every answer. */
  public Json outcome(Outcome outcome) {
    Alarm alarm = outcome.alarm();
    Optional<Outcome.Decided> decided =
        outcome instanceof Outcome.Decided d ? Optional.of(d) : Optional.empty();
    var json =
        new Json()
            .with("name", alarm.name())
            .with("description", alarm.description())
            .with("pattern", new ExprPrinter(plant).pattern(alarm))
            .with("asked", VerdictWords.asked(alarm))
            .with("diagnosability", decided.map(d -> d.verdict().word()))
            .with("realizable", decided.map(Outcome.Decided::realizable));
    withDelays(json, decided)
        .with("witness", decided.flatMap(Outcome.Decided::witness).map(this::witness));
    return outcome instanceof Outcome.Undecided u ? json.with("undecided", u.reason()) : json;
  }

  /** Returns a line of the isolation table. An undecided one has null in place of every answer. */
  public Json isolation(FaultTable.Line line) {
    Optional<Isolation.Row> row = line.row();
    var json =
        new Json()
            .with("name", line.name())
            .with("detected", row.map(r -> r.detected().word()))
            .with("isolated", row.map(r -> r.isolated().verdict().word()))
            .with(
                "confusedWith",
                row.map(r -> r.confusedWith().stream().map(fault -> event(plant, fault)).toList()))
            .with("confusedWithNormal", row.map(Isolation.Row::confusedWithNormal));
    return withDelays(json, row.map(Isolation.Row::isolated));
  }

  /** Returns a remedy. */
  public static Json remedy(Problem problem, Alarm alarm, Remedy remedy) {
    return new Json()
        .with("label", RemedyWords.label(problem, alarm, remedy))
        .with("text", RemedyWords.text(problem.plant(), alarm, remedy))
        .with("effect", RemedyWords.effect(problem, alarm, remedy));
  }

  /** Returns whether a property holds. */
  public Json property(PropertyResult result) {
    return withFinding(new Json().with("name", result.property().name()), result.finding());
  }

  /** Returns whether an expectation holds. */
  public Json expectation(Validation.ExpectationResult result) {
    Expectation expectation = result.expectation();
    var json =
        new Json()
            .with("alarm", expectation.alarm().name())
            .with("kind", expectation.kind().name().toLowerCase(Locale.ROOT))
            .with("other", expectation.other().map(Alarm::name));
    return withFinding(json, result.finding());
  }

  /** Returns the three claims on one alarm of a diagnoser. */
  public Json verified(Verification.AlarmResult result) {
    var json = new Json().with("name", result.alarm().name());
    var counterexamples = new Json();
    for (FindingWords.Claim claim : FindingWords.Claim.values()) {
      Finding finding = claim.of(result);
      json.with(claim.word(), finding.holds());
      finding
          .counterexample()
          .ifPresent(c -> counterexamples.with(claim.word(), counterexample(c)));
    }
    return json.with("counterexamples", counterexamples);
  }

  private Json withFinding(Json json, Finding finding) {
    json.with("holds", finding.holds())
        .with("counterexample", finding.counterexample().map(this::counterexample));
    return finding.note().isEmpty() ? json : json.with("note", finding.note());
  }

  private Json withDelays(Json json, Optional<Outcome.Decided> outcome) {
    withDelay(json, "worstDelay", outcome.map(Outcome.Decided::worstDelay));
    return clocked
        ? withDelay(
            json, "worstTicks", outcome.flatMap(Outcome.Decided::worstTicks).map(WorstTicks::ticks))
        : json;
  }

  private static Json withDelay(Json json, String key, Optional<WorstDelay> found) {
    WorstDelay delay = found.orElse(WorstDelay.None.NOT_COMPUTED);
    if (delay instanceof WorstDelay.Steps steps) {
      return json.with(key, steps.count()).with(key + "Status", "bounded");
    }
    String status = ((WorstDelay.None) delay).name().toLowerCase(Locale.ROOT).replace('_', '-');
    return json.with(key, Optional.empty()).with(key + "Status", status);
  }

  Json witness(Witness witness) {
    return new Json()
        .with("occurrence", witness.occurrence())
        .with("deadline", witness.deadline())
        .with("run", run(witness.run()))
        .with("rivals", witness.rivals(), this::rival);
  }

  Json counterexample(Counterexample example) {
    var json =
        new Json()
            .with("position", example.position())
            .with("run", run(example.run()))
            .with("rivals", example.rivals(), this::rival);
    diagnoser.ifPresent(
        d -> json.with("diagnoserStates", example.diagnoserStates(), s -> state(d.variables(), s)));
    return example.recovery().isEmpty()
        ? json
        : json.with("recovery", example.recovery(), this::recovery);
  }

  private Json recovery(RecoveryState state) {
    List<RecoveryState.Status> triggered =
        state.rules().stream().filter(RecoveryState.Status::triggered).toList();
    return new Json()
        .with("alarms", state.raised(), Alarm::name)
        .with("triggered", triggered, status -> status.rule().name())
        .with("pending", state.pending(), command -> event(plant, command));
  }

  private Json rival(Witness.Rival rival) {
    return run(rival.run()).with("defeats", rival.defeats());
  }

  Json run(Run run) {
    return new Json()
        .with("states", run.states(), state -> state(plant.variables(), state))
        .with("events", run.events(), event -> event(plant, event))
        .with("loop", run.loop());
  }

  private static Json state(List<Variable> variables, State state) {
    var json = new Json();
    for (int v = 0; v < variables.size(); v++) {
      json.with(variables.get(v).name().toString(), value(variables.get(v).type(), state.get(v)));
    }
    return json;
  }

  private static Optional<String> event(Plant plant, int event) {
    return event == Event.NONE
        ? Optional.empty()
        : Optional.of(plant.events().get(event).name().toString());
  }

  private static Object value(Type type, int value) {
    if (type instanceof Type.Bool) {
      return value != 0;
    } else if (type instanceof Type.Range) {
      return value;
    }
    return ((Type.Enumeration) type).format(value);
  }
}

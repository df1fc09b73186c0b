package org.fdistudio.cli.json;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.result.Counterexample;
import org.fdistudio.model.result.CutSets;
import org.fdistudio.model.result.Fmea;
import org.fdistudio.model.result.Isolation;
import org.fdistudio.model.result.WorstDelay;
import org.fdistudio.words.Phrases;
import org.fdistudio.words.fmea.Effect;
import org.fdistudio.words.fmea.FmeaLine;
import org.fdistudio.words.fmea.FmeaTable;

/** The JSON of the FMEA. What is undecided is null. */
public final class FmeaJson {
  private final Plant plant;
  private final ResultJson results;
  private final boolean withRuns;

  /** Takes whether the cells have their runs. */
  public FmeaJson(Plant plant, boolean withRuns) {
    this.plant = plant;
    this.results = new ResultJson(plant, Optional.empty());
    this.withRuns = withRuns;
  }

  /** Returns the rows, the ambiguity groups and the coverage. */
  public Json of(FmeaTable table) {
    Fmea found = table.found();
    return new Json()
        .with("faults", table.lines(), line -> row(found, line))
        .with("withoutFault", withEffects(new Json(), found, List.of()))
        .with("blocked", blocked(found))
        .with(
            "ambiguityGroups",
            table.groups(),
            group ->
                new Json()
                    .with("faults", group.faults(), Name::toString)
                    .with("withNormal", group.withNormal()))
        .with(
            "coverage",
            table.coverage(),
            coverage ->
                new Json()
                    .with("name", coverage.title())
                    .with("covered", coverage.covered())
                    .with("undecided", coverage.open())
                    .with("faults", coverage.faults())
                    .with("byRate", coverage.byRate()));
  }

  private static Optional<Boolean> blocked(Fmea found) {
    List<CutSets> both = List.of(found.unrecovered(), found.recovered());
    return Optional.of(both.stream().anyMatch(CutSets::blocked))
        .filter(blocks -> blocks || both.stream().allMatch(sets -> sets.stopped().isEmpty()));
  }

  private Json row(Fmea found, FmeaLine line) {
    Fmea.Row row = line.row();
    var json =
        new Json()
            .with("name", line.name())
            .with("description", line.fault().details().description())
            .with("rate", line.fault().details().rate());
    return withEffects(json, found, List.of(row.fault()))
        .with("detected", row.detection().map(sighting -> with(new Json(), sighting)))
        .with(
            "alarms",
            each(row.alarms(), r -> with(new Json().with("name", r.alarm().name()), r.sighting())))
        .with("isolated", row.identification().map(sighting -> with(new Json(), sighting)))
        .with(
            "confusedWith",
            each(row.isolation().map(r -> Phrases.events(plant, r.confusedWith())), Name::toString))
        .with("confusedWithNormal", row.isolation().map(Isolation.Row::confusedWithNormal))
        .with("recovery", each(row.responses(), this::response));
  }

  private Json withEffects(Json json, Fmea found, List<Integer> faults) {
    return json.with(
            "effectsWithoutRecovery", each(Effect.in(found.unrecovered(), faults), this::effect))
        .with("effectsWithRecovery", each(Effect.in(found.recovered(), faults), this::effect));
  }

  private Json effect(Effect effect) {
    return withRun(
        new Json().with("name", effect.feared().name()).with("recurs", effect.cause().recurs()),
        effect.cause().run());
  }

  private Json response(Fmea.Response response) {
    return withRun(
        new Json().with("name", response.rule().name()).with("recurs", response.recurs()),
        response.run());
  }

  private Json withRun(Json json, Optional<Counterexample> run) {
    return withRuns ? json.with("run", run.map(results::counterexample)) : json;
  }

  private Json with(Json json, Fmea.Sighting sighting) {
    json.with("verdict", sighting.verdict().word())
        .with("worstDelay", number(sighting.steps()))
        .with("worstTicks", sighting.ticks().flatMap(worst -> number(worst.ticks())));
    return withRuns
        ? json.with("missed", sighting.missed().map(results::witness))
            .with("seen", sighting.seen().map(results::run))
        : json;
  }

  private static Optional<Integer> number(WorstDelay delay) {
    return delay instanceof WorstDelay.Steps steps ? Optional.of(steps.count()) : Optional.empty();
  }

  private static <T> Optional<List<?>> each(Optional<List<T>> items, Function<T, ?> convert) {
    return items.map(all -> all.stream().map(convert).toList());
  }
}

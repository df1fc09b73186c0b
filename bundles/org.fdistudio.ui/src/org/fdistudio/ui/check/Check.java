package org.fdistudio.ui.check;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.ExprPrinter;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Requirements;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.run.Observer;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.common.Snapshot;
import org.fdistudio.ui.parts.Sheet;
import org.fdistudio.ui.parts.Sheet.Cell;
import org.fdistudio.ui.parts.Sheet.Row;
import org.fdistudio.words.Phrases;
import org.fdistudio.words.VerdictWords;

/** One check of a model's alarms. Its table can be read at any time, as far as it is decided. */
final class Check {
  private static final List<String> COLUMNS =
      List.of("Alarm", "Realizable", "Asked", "Found", "Worst delay", "Evidence", "Pattern");

  private final Snapshot model;
  private final Function<Observer, Links> linker;
  private final Map<String, Row> decided = new ConcurrentHashMap<>();
  private final List<Row> pending = new ArrayList<>();
  private volatile List<Outcome> outcomes = List.of();
  private volatile Optional<Duration> taken = Optional.empty();

  Check(Snapshot model, Function<Observer, Links> linker) {
    this.model = model;
    this.linker = linker;
    for (Alarm alarm : model.problem().alarms()) {
      pending.add(
          row(alarm, Cell.of(Icon.RUNNING, ""), Cell.of("not decided yet"), "", Cell.of("")));
    }
  }

  Snapshot model() {
    return model;
  }

  List<Outcome> outcomes() {
    return outcomes;
  }

  /** Returns how long it took, if it came to an end. */
  Optional<Duration> taken() {
    return taken;
  }

  /** Returns a row for each alarm. */
  Sheet sheet() {
    return new Sheet(
        "",
        COLUMNS,
        pending.stream().map(row -> decided.getOrDefault(row.cells().get(0).text(), row)).toList());
  }

  /** Decides the alarms, and then looks for what to warn of. */
  Findings run(Options options) {
    long start = System.nanoTime();
    var analysis = new Analysis(model.problem(), options);
    Optional<Links> links = decide(analysis);
    List<Diagnostic> warnings = new ArrayList<>(model.loaded().warnings());
    String headline =
        outcomes.isEmpty()
            ? "there is no alarm and no fault to check"
            : VerdictWords.summary(outcomes);
    try {
      warnings.addAll(analysis.warnings(outcomes));
      warnings.addAll(analysis.warnings());
      if (outcomes.stream().allMatch(Outcome.Decided.class::isInstance)) {
        taken = Optional.of(Duration.ofNanos(System.nanoTime() - start));
      }
    } catch (LimitException e) {
      headline += "; the search for warnings stopped: " + e.getMessage();
    }
    return new Findings(
        Stream.of(Icon.FAILS, Icon.UNDECIDED, Icon.WARNING, Icon.HOLDS)
            .filter(sign -> outcomes.stream().anyMatch(outcome -> sign(outcome) == sign))
            .findFirst()
            .orElse(Icon.NOTE),
        headline + (warnings.isEmpty() ? "" : "; " + Phrases.count(warnings.size(), "warning")),
        List.of(sheet()),
        warnings.stream().map(found -> Links.diagnostic(found, links)).toList());
  }

  private Optional<Links> decide(Analysis analysis) {
    Optional<Links> links = Optional.empty();
    try {
      Links found = linker.apply(analysis.observer());
      links = Optional.of(found);
      outcomes = analysis.check(outcome -> put(outcome, Optional.of(found)));
    } catch (LimitException e) {
      // The check makes outcomes of its own limits; this one came before it could start.
      outcomes =
          model.problem().alarms().stream()
              .<Outcome>map(alarm -> new Outcome.Undecided(alarm, e.kind(), e.getMessage()))
              .toList();
    }
    for (Outcome outcome : outcomes) {
      put(outcome, links);
    }
    return links;
  }

  private void put(Outcome outcome, Optional<Links> links) {
    decided.put(outcome.alarm().name(), row(outcome, links));
  }

  private static Icon sign(Outcome outcome) {
    if (!(outcome instanceof Outcome.Decided known)) {
      return Icon.UNDECIDED;
    } else if (VerdictWords.passesIdly(known)) {
      return Icon.WARNING;
    }
    return known.realizable() ? Icon.HOLDS : Icon.FAILS;
  }

  private Row row(Outcome outcome, Optional<Links> links) {
    Cell found = Cell.of(VerdictWords.found(outcome));
    if (!(outcome instanceof Outcome.Decided known)) {
      return row(outcome.alarm(), Cell.of(Icon.UNDECIDED, "undecided"), found, "", Cell.of(""));
    }
    String evidence =
        known.witness().map(w -> w.rivals().isEmpty() ? "Silent run" : "Critical pair").orElse("");
    return row(
        known.alarm(),
        Cell.of(sign(known), known.realizable() ? "yes" : "no"),
        found,
        VerdictWords.worstDelay(known.worstDelay()),
        links.orElseThrow().witness(Cell.of(evidence), known));
  }

  private Row row(Alarm alarm, Cell realizable, Cell found, String delay, Cell evidence) {
    Plant plant = model.problem().plant();
    String pattern = new ExprPrinter(plant).pattern(alarm) + (alarm.maximal() ? " maximal" : "");
    List<Cell> cells =
        List.of(
            Cell.of(alarm.name()),
            realizable,
            Cell.of(VerdictWords.asked(alarm)),
            found,
            Cell.of(delay),
            evidence,
            Cell.of(
                pattern
                    + (alarm.description().isEmpty() ? "" : "  “" + alarm.description() + "”")));
    return new Row(alarm.source(), Requirements.inWords(plant, alarm), cells);
  }
}

package org.fdistudio.engine.strategy;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.fdistudio.engine.core.Thresholds;
import org.fdistudio.engine.sat.SatEngine;
import org.fdistudio.engine.sat.Unsettled;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.result.Outcome;

/**
 * One check of some alarms, whose rows may come from any engine. What the SAT engine leaves
 * inexact, such as {@code trace-or-never}, the others may refine once every alarm has a verdict.
 */
public final class AlarmRows {
  private final Relay relay;
  private final Portfolio portfolio;
  private final List<Alarm> alarms;
  private final Consumer<Outcome> listener;
  private final Map<Alarm, Outcome.Decided> rows = new HashMap<>();
  private final Map<Alarm, LimitException> limits = new HashMap<>();

  /** The alarms whose rows the listener has. */
  private final Set<Alarm> told = new HashSet<>();

  /** Takes who gets each outcome as soon as it is final. */
  public AlarmRows(
      Relay relay, Portfolio portfolio, List<Alarm> alarms, Consumer<Outcome> listener) {
    this.relay = relay;
    this.portfolio = portfolio;
    this.alarms = alarms;
    this.listener = listener;
  }

  /** Returns the outcomes, in the order of the alarms. */
  public List<Outcome> check() {
    try {
      relay.answer(this::bySat, () -> byOthers(open()), rows::size);
    } catch (LimitException e) {
      open().forEach(alarm -> limits.putIfAbsent(alarm, e));
    }
    refine();
    return alarms.stream().map(this::finish).toList();
  }

  /** Returns the alarms that lack a verdict or a worst delay. */
  private List<Alarm> open() {
    return alarms.stream()
        .filter(a -> !told.contains(a) && !(rows.containsKey(a) && rows.get(a).verdict().fails()))
        .toList();
  }

  private boolean bySat(SatEngine sat) {
    Map<Alarm, String> reasons = sat.check(open(), this::keep);
    if (portfolio.isEmpty()) {
      reasons.forEach(
          (alarm, why) -> limits.put(alarm, new LimitException(LimitException.Kind.SIZE, why)));
    } else if (!open().isEmpty()) {
      throw new Unsettled("the SAT engine leaves some alarms open");
    }
    return true;
  }

  private boolean byOthers(List<Alarm> some) {
    var rounds =
        new Rounds<Alarm, Outcome.Decided>(
            portfolio, checker -> checker, Checker::check, Outcome.Decided::isExact);
    try {
      rounds.run(some, this::tell);
    } finally {
      some.forEach(alarm -> rounds.row(alarm).ifPresent(this::keep));
    }
    some.forEach(alarm -> rounds.limit(alarm).ifPresent(limit -> limits.put(alarm, limit)));
    for (Alarm alarm : some) {
      if (rounds.limit(alarm).isPresent()) {
        throw rounds.limit(alarm).get();
      }
    }
    return true;
  }

  private void keep(Outcome.Decided row) {
    Outcome.Decided earlier = rows.get(row.alarm());
    if (earlier != null && earlier.verdict().fails() != row.verdict().fails()) {
      throw new IllegalStateException("two engines disagree on " + row.alarm().name());
    } else if (!told.contains(row.alarm())) {
      rows.put(row.alarm(), row);
      if (row.isExact()) {
        told.add(row.alarm());
        listener.accept(row);
      }
    }
  }

  private void tell(Outcome.Decided row) {
    keep(row);
    if (told.add(row.alarm())) {
      listener.accept(row);
    }
  }

  private List<Alarm> inexact() {
    return alarms.stream().filter(a -> rows.containsKey(a) && !told.contains(a)).toList();
  }

  /** The others get a short turn, and another for as long as each refines some row. */
  private void refine() {
    long turn = portfolio.isExact() ? Long.MAX_VALUE : Thresholds.AFTER_SAT;
    try {
      for (int before = -1; before < told.size() && !inexact().isEmpty(); ) {
        before = told.size();
        portfolio.within(turn, () -> byOthers(inexact()));
      }
    } catch (LimitException e) {
      inexact().forEach(alarm -> limits.putIfAbsent(alarm, e));
    }
  }

  /** A row that is not refined still stands, unless an exact one was asked for. */
  private Outcome finish(Alarm alarm) {
    Outcome.Decided row = rows.get(alarm);
    LimitException limit = limits.get(alarm);
    Outcome outcome =
        row != null && (told.contains(alarm) || !portfolio.isExact())
            ? row
            : new Outcome.Undecided(alarm, limit.kind(), limit.getMessage());
    if (!told.contains(alarm)) {
      listener.accept(outcome);
    }
    return outcome;
  }
}

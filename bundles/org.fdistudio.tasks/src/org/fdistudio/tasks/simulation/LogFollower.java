package org.fdistudio.tasks.simulation;

import java.util.Collections;
import java.util.List;
import org.fdistudio.engine.Monitor;
import org.fdistudio.formats.log.LogRow;
import org.fdistudio.formats.log.LogSettings;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.run.Observation;

/** Leads a monitor along the rows of a log, and restarts it where the settings say so. */
final class LogFollower {
  /** Is told of a row that does not fit, while the monitor is still as it was before it. */
  @FunctionalInterface
  interface Misfits {
    /** Takes whether the row was to follow the monitor's belief, and was no restart. */
    void found(boolean followed);
  }

  private final Monitor monitor;
  private final boolean resync;
  private final List<Knowledge> nothingKnown;
  private boolean lost;

  /** Takes a monitor that has seen no observation. */
  LogFollower(Monitor monitor, LogSettings settings) {
    this.monitor = monitor;
    this.resync = settings.resync();
    this.nothingKnown = Collections.nCopies(monitor.verdicts().size(), Knowledge.UNKNOWN);
    this.lost = settings.anywhere();
  }

  Fit take(LogRow row, Misfits misfits) {
    if (!row.isStep()) {
      return Fit.FOLLOWED;
    }
    Fit fit = row.observation().map(seen -> fit(seen, row.flaw(), misfits)).orElse(Fit.MISSING);
    lost = fit.isLost();
    return fit;
  }

  private Fit fit(Observation observation, LogRow.Flaw flaw, Misfits misfits) {
    if (lost || flaw == LogRow.Flaw.GAP) {
      if (monitor.restart(observation.readings())) {
        return flaw == LogRow.Flaw.GAP ? Fit.RESTARTED_AFTER_GAP : Fit.RESTARTED;
      }
      misfits.found(false);
      return resync ? Fit.LOST : Fit.UNEXPECTED;
    } else if (monitor.observe(observation)) {
      return Fit.FOLLOWED;
    }
    misfits.found(true);
    if (!resync) {
      return Fit.UNEXPECTED;
    }
    return monitor.restart(observation.readings()) ? Fit.RESYNCED : Fit.LOST;
  }

  /** Returns the verdicts after the rows so far. */
  List<Knowledge> verdicts() {
    return lost ? nothingKnown : monitor.verdicts();
  }
}

package org.fdistudio.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fdistudio.diagram.marks.Spot;
import org.fdistudio.model.Problem;
import org.fdistudio.ui.common.FileVersions;
import org.fdistudio.ui.common.Models;

/** The runs that are lit, kept whether or not a Plant Diagram is open. UI thread only. */
record LitRuns(Problem problem, FileVersions versions, List<Spot> spots) {
  static final List<Runnable> LISTENERS = new ArrayList<>();

  private static Optional<LitRuns> current = Optional.empty();

  static {
    // A run means nothing in a plant that has changed.
    Models.addListener(
        (file, change) -> {
          if (current
              .filter(lit -> lit.versions.covers(file) && lit.versions.stale())
              .isPresent()) {
            set(Optional.empty());
          }
        });
  }

  static Optional<LitRuns> current() {
    return current;
  }

  static void set(Optional<LitRuns> lights) {
    if (current.isPresent() || lights.isPresent()) {
      current = lights;
      List.copyOf(LISTENERS).forEach(Runnable::run);
    }
  }

  /** Says what the lights mean, where they are not those of runs. */
  String remark() {
    if (spots.stream().anyMatch(spot -> spot.role() == Spot.Role.SAMPLED)) {
      return "? marks some of the states that the log leaves possible.";
    }
    return spots.stream().anyMatch(spot -> spot.role() == Spot.Role.POSSIBLE)
        ? "? marks the states that the log leaves possible."
        : "";
  }
}

package org.fdistudio.ui.diagram;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fdistudio.diagram.marks.Spot;
import org.fdistudio.model.Problem;
import org.fdistudio.ui.editor.Models;

/** The runs that are lit, kept whether or not a Plant Diagram is open. UI thread only. */
record Lights(Problem problem, List<Spot> spots) {
  static final List<Runnable> LISTENERS = new ArrayList<>();

  private static Optional<Lights> current = Optional.empty();

  static {
    // A run means nothing in a plant that has changed.
    Models.addListener(
        (file, change) -> {
          if (current.isPresent() && current.get().concern(file)) {
            set(Optional.empty());
          }
        });
  }

  static Optional<Lights> current() {
    return current;
  }

  static void set(Optional<Lights> lights) {
    if (current.isPresent() || lights.isPresent()) {
      current = lights;
      List.copyOf(LISTENERS).forEach(Runnable::run);
    }
  }

  boolean concern(Path file) {
    return problem.files().contains(file.toString());
  }
}

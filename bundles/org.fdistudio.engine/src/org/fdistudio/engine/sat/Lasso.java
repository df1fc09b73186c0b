package org.fdistudio.engine.sat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.fdistudio.engine.sat.PlantFrames.Arrival;
import org.fdistudio.model.run.Run;

/** Some positions, and then others that repeat for ever. With none of those, it is a prefix. */
record Lasso(List<Arrival> stem, List<Arrival> loop) {
  /** Returns the same after some positions. */
  Lasso after(List<Arrival> first) {
    return new Lasso(Stream.concat(first.stream(), stem.stream()).toList(), loop);
  }

  /** Returns the run. It must have a stem, since position 0 has no event and cannot repeat. */
  Run run() {
    List<Arrival> all = new ArrayList<>(stem);
    all.addAll(loop);
    int start = stem.size() - 1;
    // Frames repeat once their registers do, and a run only when all of its state does.
    if (!loop.isEmpty() && !all.get(all.size() - 1).state().equals(all.get(start).state())) {
      all.add(loop.get(0));
      start++;
    }
    return new Run(
        all.stream().map(Arrival::state).toList(),
        all.stream().skip(1).map(Arrival::event).toList(),
        loop.isEmpty() ? OptionalInt.empty() : OptionalInt.of(start));
  }
}

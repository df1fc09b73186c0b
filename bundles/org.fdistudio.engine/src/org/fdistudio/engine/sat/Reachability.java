package org.fdistudio.engine.sat;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.model.run.Run;

/** Tells which literals hold at the end of some prefix, whether or not that extends to a run. */
final class Reachability {
  private final PlantFrames plant;
  private final Netlist netlist;
  private final Prover prover;
  private final Map<Integer, Waveform> reached = new HashMap<>();
  private final Set<Integer> unreachable = new HashSet<>(Set.of(Aig.FALSE));

  /** Takes what holds in each frame of a prefix. */
  Reachability(PlantFrames plant, int[] constraints, Budget budget) {
    this.plant = plant;
    netlist = Netlist.stoppable(plant.aig, constraints);
    prover = new Prover(netlist, budget);
  }

  private int goal(int literal) {
    return plant.aig.and(netlist.going(), literal);
  }

  boolean isReached(int literal) {
    return reached.containsKey(literal);
  }

  boolean isUnreachable(int literal) {
    return unreachable.contains(literal);
  }

  private boolean isOpen(int literal) {
    return !isReached(literal) && !isUnreachable(literal);
  }

  /** Decides some literals, and tells whether the greatest depth sufficed for all. */
  boolean decide(List<Integer> literals) {
    do {
      for (int literal : literals) {
        if (isOpen(literal)) {
          Optional<Waveform> found = prover.search(goal(literal), Aig.TRUE);
          found.ifPresent(wave -> keep(wave, literals));
          if (found.isEmpty() && prover.prove(goal(literal)) == Prover.Proof.UNREACHABLE) {
            unreachable.add(literal);
          }
        }
      }
    } while (literals.stream().anyMatch(this::isOpen) && prover.deepen());
    return literals.stream().noneMatch(this::isOpen);
  }

  private void keep(Waveform wave, List<Integer> literals) {
    for (int literal : literals) {
      if (isOpen(literal) && wave.where(goal(literal), 0).findAny().isPresent()) {
        reached.put(literal, wave);
      }
    }
  }

  /** Frames from the start, and the one of them that is meant. */
  record Way(Waveform wave, int frame) {}

  /** Returns a shortest way to a literal that is reached. */
  Way shortest(int literal) {
    int goal = goal(literal);
    Waveform wave = reached.get(literal);
    int last = wave.where(goal, 0).findFirst().orElseThrow();
    for (int frame = 0; frame < last; frame++) {
      Optional<Waveform> sooner = prover.base().find(prover.base().at(goal, frame));
      if (sooner.isPresent()) {
        return new Way(sooner.get(), frame);
      }
    }
    return new Way(wave, last);
  }

  Run run(Way way) {
    return new Lasso(plant.arrivals(way.wave, 0, way.frame + 1), List.of()).run();
  }
}

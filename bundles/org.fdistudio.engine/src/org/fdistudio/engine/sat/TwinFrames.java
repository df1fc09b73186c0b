package org.fdistudio.engine.sat;

import static org.fdistudio.engine.sat.Aig.FALSE;
import static org.fdistudio.engine.sat.Aig.TRUE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Ints;
import org.fdistudio.engine.sat.PlantFrames.Arrival;

/**
 * A run and a rival in the same frames. While the netlist goes, they make their observations
 * together and alike, and either may wait while the other takes a silent step. After that each goes
 * on alone, so that a pair which is about to reach a dead end is not found in the first place.
 */
final class TwinFrames {
  /** One of the two. */
  final class Side {
    /** True in the frames in which it takes a step, and in the first. */
    final int moves;

    private final Ints copies = new Ints();

    private Side() {
      int free = frames.plant.plant.synchronous() ? TRUE : aig.input();
      moves = aig.any(free, Aig.not(aig.started()), Aig.not(netlist.going()));
    }

    /** Returns its copy of a literal of one run, which means nothing while it waits. */
    int of(int literal) {
      copies.pad(single.size(), -1);
      int node = Aig.node(literal);
      if (copies.get(node) < 0) {
        copy(2 * node);
      }
      return copies.get(node) ^ (literal & 1);
    }

    private void copy(int literal) {
      int node = Aig.node(literal);
      if (single.isGate(literal)) {
        copies.set(node, aig.and(of(single.left(literal)), of(single.right(literal))));
      } else if (literal == single.started()) {
        copies.set(node, aig.started());
      } else if (single.isRegister(literal)) {
        int register = aig.register();
        copies.set(node, register);
        aig.connect(register, aig.choose(moves, of(single.feed(literal)), register));
      } else {
        copies.set(node, literal == FALSE ? FALSE : aig.input());
      }
    }

    int[] of(int[] literals) {
      return Arrays.stream(literals).map(this::of).toArray();
    }

    /** Returns that it arrives at a position where a literal of one run holds. */
    int meets(int literal) {
      return aig.and(moves, of(literal));
    }

    /** Returns what holds in infinitely many frames if it is a run. */
    int[] fair() {
      return IntStream.concat(IntStream.of(TRUE), Arrays.stream(frames.fair()))
          .map(this::meets)
          .toArray();
    }

    /** Reads its positions in the frames from one up to before another. */
    List<Arrival> arrivals(Waveform wave, int from, int to) {
      return wave.where(moves, from)
          .filter(frame -> frame < to)
          .mapToObj(frame -> frames.plant.arrival(literal -> wave.holds(of(literal), frame)))
          .toList();
    }
  }

  final RunFrames frames;
  final Aig aig;
  final Netlist netlist;
  final Side run;
  final Side rival;

  /** True where the run is at an observation point, and so the rival too, while they go. */
  final int observed;

  private final Aig single;

  TwinFrames(RunFrames frames, Budget budget) {
    this.frames = frames;
    single = frames.plant.aig;
    aig = new Aig(budget);
    netlist = Netlist.stoppable(aig);
    run = new Side();
    rival = new Side();
    Arrays.stream(frames.constraints().toArray()).forEach(this::require);
    int point = frames.plant.observed(frames.observer);
    observed = run.meets(point);
    netlist.require(aig.or(run.moves, rival.moves));
    netlist.require(aig.implies(netlist.going(), aig.same(observed, rival.meets(point))));
    int alike = aig.and(netlist.going(), observed);
    for (int bit : frames.plant.observation(frames.observer)) {
      netlist.require(aig.implies(alike, aig.same(run.of(bit), rival.of(bit))));
    }
  }

  /** Demands a literal of one run at each position of both. */
  void require(int literal) {
    netlist.require(aig.implies(run.moves, run.of(literal)));
    netlist.require(aig.implies(rival.moves, rival.of(literal)));
  }
}

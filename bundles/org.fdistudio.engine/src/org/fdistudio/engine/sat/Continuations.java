package org.fdistudio.engine.sat;

import static org.fdistudio.engine.sat.Aig.not;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.fdistudio.engine.core.Budget;

/**
 * Tells whether a prefix extends to a run, by finding a fair loop after it. Where it shows that
 * none does, it rules out all states that are dead for the same reason, which no run has.
 */
final class Continuations {
  /** The registers of one run, whose values are all that its future depends on. */
  final int[] registers;

  private final RunFrames frames;
  private final Netlist netlist;
  private final Unrolling ahead;
  private final int[] fair;
  private final IntConsumer learned;
  private int last = 1;

  /** Takes who is told each further literal that holds in every frame of a run. */
  Continuations(RunFrames frames, Budget budget, IntConsumer learned) {
    this.frames = frames;
    this.learned = learned;
    netlist = new Netlist(frames.plant.aig, frames.constraints(), Aig.TRUE);
    fair = frames.fair();
    registers = netlist.registers(fair);
    ahead = new Unrolling(netlist, false, budget);
  }

  /** Returns a number that grows whenever states are ruled out. */
  int knowledge() {
    return netlist.constraints().size();
  }

  /**
   * Finds a way to go on for ever from a cube of all registers. Without one, the state is either
   * ruled out, or needs more frames than are allowed.
   */
  Optional<Lasso> from(int[] state, int mostFrames) {
    while (true) {
      ahead.extendTo(last);
      int[] start = ahead.at(state, 0);
      int loops =
          ahead.unrolled.any(
              IntStream.rangeClosed(0, last).map(f -> ahead.repeats(f, registers, fair)).toArray());
      Optional<Waveform> lasso = ahead.find(with(start, loops));
      if (lasso.isPresent()) {
        return lasso.map(this::read);
      }
      Optional<Waveform> path = ahead.find(start);
      if (path.isEmpty()) {
        ruleOut(state, ahead.cnf.core(start));
        return Optional.empty();
      } else if (ruleOutUnfair(path.get().cube(registers, last + 1))) {
        continue;
      } else if (last >= mostFrames) {
        return Optional.empty();
      }
      last += 1 + last / 3;
    }
  }

  private Lasso read(Waveform wave) {
    int first = wave.last();
    while (!wave.repeats(first, registers, fair)) {
      first--;
    }
    return new Lasso(
        frames.plant.arrivals(wave, 0, first), frames.plant.arrivals(wave, first, wave.last() + 1));
  }

  private void ruleOut(int[] cube, BitSet needed) {
    Aig aig = netlist.aig();
    int alive = not(aig.all(needed.stream().map(i -> aig.feed(cube[i])).toArray()));
    netlist.constraints().add(alive);
    learned.accept(alive);
  }

  /**
   * Looks for a cube around a state that no run leaves, and in which some fairness is never met.
   */
  private boolean ruleOutUnfair(int[] state) {
    if (fair.length == 0) {
      return false;
    }
    int[] trap = state;
    for (Optional<Waveform> exit = exit(trap, trap); exit.isPresent(); exit = exit(trap, trap)) {
      Waveform wave = exit.get();
      trap = Arrays.stream(trap).filter(literal -> wave.holds(literal, 1)).toArray();
    }
    for (int literal : fair) {
      int[] meeting = with(ahead.at(trap, 0), ahead.at(literal, 0));
      if (!ahead.cnf.allows(meeting)) {
        ruleOut(trap, closed(trap, ahead.cnf.core(meeting).get(0, trap.length)));
        return true;
      }
    }
    return false;
  }

  private int[] leaving(int[] from, int[] cube) {
    return with(ahead.at(from, 0), not(ahead.unrolled.all(ahead.at(cube, 1))));
  }

  private Optional<Waveform> exit(int[] from, int[] cube) {
    return ahead.find(leaving(from, cube));
  }

  /** Adds to some literals of a trap those that it takes to keep them true. */
  private BitSet closed(int[] trap, BitSet needed) {
    for (int before = -1; before < needed.cardinality(); ) {
      before = needed.cardinality();
      int[] leaving = leaving(trap, needed.stream().map(i -> trap[i]).toArray());
      if (ahead.cnf.allows(leaving)) {
        throw new IllegalStateException("a step leaves a trap");
      }
      needed.or(ahead.cnf.core(leaving).get(0, trap.length));
    }
    return needed;
  }

  private static int[] with(int[] literals, int last) {
    return IntStream.concat(Arrays.stream(literals), IntStream.of(last)).toArray();
  }
}

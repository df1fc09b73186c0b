package org.fdistudio.engine.sat;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The value of every literal of a graph in some frames, worked out from those of its inputs. */
final class Waveform {
  private static final byte LOW = 1;
  private static final byte HIGH = 2;

  /** What a solver chose. */
  @FunctionalInterface
  interface Choices {
    /** Returns the value of an input, or of a register in frame 0. */
    boolean of(int literal, int frame);
  }

  private final Aig aig;
  private final Choices choices;
  private final byte[][] values;

  Waveform(Aig aig, int last, Choices choices) {
    this.aig = aig;
    this.choices = choices;
    values = new byte[last + 2][0];
  }

  int last() {
    return values.length - 2;
  }

  /** Returns a literal's value. A register can be read one frame past the last. */
  boolean holds(int literal, int frame) {
    int node = Aig.node(literal);
    if (node >= values[frame].length) {
      values[frame] = Arrays.copyOf(values[frame], aig.size());
    }
    if (values[frame][node] == 0) {
      boolean value = compute(2 * node, frame);
      values[frame][node] = value ? HIGH : LOW;
    }
    return (values[frame][node] == HIGH) != Aig.isNegated(literal);
  }

  private boolean compute(int literal, int frame) {
    if (aig.isGate(literal)) {
      return holds(aig.left(literal), frame) && holds(aig.right(literal), frame);
    }
    return (aig.isRegister(literal) && frame > 0)
        ? holds(aig.feed(literal), frame - 1)
        : choices.of(literal, frame);
  }

  /** Returns the frames, from one to the last, in which a literal holds. */
  IntStream where(int literal, int first) {
    return IntStream.rangeClosed(first, last()).filter(frame -> holds(literal, frame));
  }

  /** Returns some literals, each negated if it is false in a frame. */
  int[] cube(int[] literals, int frame) {
    return Arrays.stream(literals).map(l -> Aig.is(l, holds(l, frame))).toArray();
  }

  /** Tells what {@link Unrolling#repeats} says. */
  boolean repeats(int first, int[] registers, int[] recurring) {
    return Arrays.stream(registers).allMatch(r -> holds(r, first) == holds(r, last() + 1))
        && Arrays.stream(recurring).allMatch(l -> where(l, first).findAny().isPresent());
  }
}

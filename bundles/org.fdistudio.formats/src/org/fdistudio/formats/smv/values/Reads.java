package org.fdistudio.formats.smv.values;

import java.util.List;
import java.util.Optional;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Source;

/**
 * The variables that an expression names, through its defines and parameters, also in a branch that
 * a constant rules out. It is a graph that shares its parts, as defines do.
 */
public final class Reads {
  /** What a constant reads. */
  public static final Reads NONE = new Reads(-1, List.of());

  private static final int DEEPEST = 10_000;

  private final int variable;
  private final List<Reads> parts;
  private Source state;
  private Source input;
  private Source next;
  private int depth;

  private Reads(int variable, List<Reads> parts) {
    this.variable = variable;
    this.parts = parts;
    for (Reads part : parts) {
      state = state == null ? part.state : state;
      input = input == null ? part.input : input;
      next = next == null ? part.next : next;
      depth = Math.max(depth, part.depth + 1);
    }
  }

  /** Returns the use of a state variable, or of its next value. */
  public static Reads ofState(int variable, boolean next, Source use) {
    var reads = new Reads(variable, List.of());
    reads.state = use;
    reads.next = next ? use : null;
    return reads;
  }

  /** Returns the use of an input. */
  public static Reads ofInput(Source use) {
    var reads = new Reads(-1, List.of());
    reads.input = use;
    return reads;
  }

  /** Returns what an operator reads. */
  public static Reads of(List<? extends Value> operands) {
    return new Reads(-1, operands.stream().map(Value::reads).toList());
  }

  /** Refuses an expression that is too deep with its defines and parameters written out. */
  public static void requireDepth(int depth, Source source) {
    Limits.require(
        depth, DEEPEST, "the depth of an expression with its defines written out", source);
  }

  /** Returns the same reads, made through a name. */
  Reads named() {
    return new Reads(-1, List.of(this));
  }

  /** Returns the same reads, made inside a use of {@code next}. */
  Reads underNext(Source use) {
    var reads = new Reads(-1, List.of(this));
    reads.next = use;
    return reads;
  }

  /** Returns the state variable whose use this is, or -1. */
  public int variable() {
    return variable;
  }

  /** Returns what the operands read. */
  public List<Reads> parts() {
    return parts;
  }

  /** Returns the first use of a state variable. */
  public Optional<Source> state() {
    return Optional.ofNullable(state);
  }

  /** Returns the first use of an input. */
  public Optional<Source> input() {
    return Optional.ofNullable(input);
  }

  /** Returns the first use of {@code next}. */
  public Optional<Source> next() {
    return Optional.ofNullable(next);
  }

  /** Returns how many operators lie above the deepest operand. */
  public int depth() {
    return depth;
  }
}

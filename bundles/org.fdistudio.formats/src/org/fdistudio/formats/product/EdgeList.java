package org.fdistudio.formats.product;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.fdistudio.model.EdgeTable;

/** Collects edges in any order, and makes a table of them. */
public final class EdgeList {
  private final IntList sources = new IntList();
  private final IntList events = new IntList();
  private final IntList targets = new IntList();

  /** Adds an edge. */
  public void add(int source, int event, int target) {
    sources.add(source);
    events.add(event);
    targets.add(target);
  }

  /** Gives every edge the target that a function makes of its present one. */
  public void renumberTargets(IntUnaryOperator renumbering) {
    targets.replaceAll(renumbering);
  }

  /** Does the same with the events. */
  public void renumberEvents(IntUnaryOperator renumbering) {
    events.replaceAll(renumbering);
  }

  /** Returns the edges, each once, in the order of source, event and target. */
  public EdgeTable toTable(int states) {
    int[] firsts = new int[states + 1];
    for (int edge = 0; edge < sources.size(); edge++) {
      firsts[sources.get(edge)]++;
    }
    for (int state = 0; state < states; state++) {
      firsts[state + 1] += firsts[state];
    }
    long[] keys = new long[sources.size()];
    for (int edge = 0; edge < keys.length; edge++) {
      keys[--firsts[sources.get(edge)]] = (long) events.get(edge) << 32 | targets.get(edge);
    }
    int[] labels = new int[keys.length];
    int[] ends = new int[keys.length];
    int size = 0;
    for (int state = 0; state < states; state++) {
      int first = firsts[state];
      Arrays.sort(keys, first, firsts[state + 1]);
      firsts[state] = size;
      for (int edge = first; edge < firsts[state + 1]; edge++) {
        if (edge == first || keys[edge] != keys[edge - 1]) {
          labels[size] = (int) (keys[edge] >>> 32);
          ends[size++] = (int) keys[edge];
        }
      }
    }
    firsts[states] = size;
    return new EdgeTable(firsts, labels, ends);
  }
}

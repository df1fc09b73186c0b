package org.fdistudio.codegen.tracker;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.fdistudio.codegen.code.ConstantTable;
import org.fdistudio.model.tracker.StateSet;
import org.fdistudio.model.tracker.Tracker;

/** A tracker's sets of states as one table of nodes, which begins with the two leaves. */
final class SetTables {
  /** The nodes of one set, from the first up to an end. */
  record Span(int first, int end, int root) {}

  private final List<Integer> slots = new ArrayList<>(List.of(0, 0));
  private final List<Integer> bits = new ArrayList<>(List.of(0, 0));
  private final List<Integer> lows = new ArrayList<>(List.of(StateSet.NO, StateSet.YES));
  private final List<Integer> highs = new ArrayList<>(List.of(StateSet.NO, StateSet.YES));
  private final Span starts;
  private final Span anywhere;
  private final Span live;

  SetTables(Tracker tracker, CompiledModel compiled) {
    starts = add(tracker.starts(), compiled);
    anywhere = add(tracker.anywhere().orElse(StateSet.ALL), compiled);
    live = add(tracker.live().orElse(StateSet.ALL), compiled);
  }

  private Span add(StateSet set, CompiledModel compiled) {
    int first = slots.size();
    IntUnaryOperator moved = node -> node < StateSet.FIRST ? node : node - StateSet.FIRST + first;
    for (StateSet.Node node : set.nodes()) {
      slots.add(compiled.slot(node.variable()));
      bits.add(node.bit());
      lows.add(moved.applyAsInt(node.low()));
      highs.add(moved.applyAsInt(node.high()));
    }
    return new Span(first, slots.size(), moved.applyAsInt(set.root()));
  }

  Span starts() {
    return starts;
  }

  Span anywhere() {
    return anywhere;
  }

  Span live() {
    return live;
  }

  List<ConstantTable> tables() {
    return List.of(
        ConstantTable.of(
            "NODE_SLOTS",
            "Sets of states, as decision diagrams. Node 0 is no, 1 is yes, and each other tests a slot.",
            slots),
        ConstantTable.of(
            "NODE_BITS",
            "The bit that each node tests, of the distance from the least value.",
            bits),
        ConstantTable.of("NODE_LOWS", "The earlier node that each leads to if its bit is 0.", lows),
        ConstantTable.of(
            "NODE_HIGHS", "The earlier node that each leads to if its bit is 1.", highs));
  }
}

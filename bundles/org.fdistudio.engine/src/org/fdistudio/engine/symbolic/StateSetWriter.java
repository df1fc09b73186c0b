package org.fdistudio.engine.symbolic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Source;
import org.fdistudio.model.tracker.StateSet;

/** Copies a diagram out of the engine, for a tracker's code. */
final class StateSetWriter {
  private static final int MOST_NODES = 1_000_000;

  private final Bdd bdd;
  private final int[] forced;
  private final Map<Integer, StateSet.Node> bits = new HashMap<>();
  private final Map<List<Integer>, Integer> numbers = new HashMap<>();
  private final List<StateSet.Node> nodes = new ArrayList<>();

  private StateSetWriter(Bdd bdd, List<Field> fields, int[] forced) {
    this.bdd = bdd;
    this.forced = forced;
    for (int v = 0; v < fields.size(); v++) {
      int[] levels = fields.get(v).levels();
      for (int i = 0; i < levels.length; i++) {
        bits.put(levels[i], new StateSet.Node(v, levels.length - 1 - i, StateSet.NO, StateSet.NO));
      }
    }
  }

  /**
   * Returns a copy of a set.
   *
   * @param fields those of the variables, and then of the readings
   * @param forced ascending levels that every path to a member must test, so that none is implied
   */
  static StateSet copy(Bdd bdd, int set, List<Field> fields, int[] forced) {
    var writer = new StateSetWriter(bdd, fields, forced);
    int root = writer.number(set, 0);
    return new StateSet(writer.nodes, root);
  }

  private int number(int set, int tested) {
    if (set == Bdd.FALSE || (set == Bdd.TRUE && tested == forced.length)) {
      return set == Bdd.FALSE ? StateSet.NO : StateSet.YES;
    }
    Integer known = numbers.get(List.of(set, tested));
    if (known != null) {
      return known;
    }
    bdd.budget().spend(30);
    boolean isForced = tested < forced.length && forced[tested] <= bdd.level(set);
    int level = isForced ? forced[tested] : bdd.level(set);
    int low = number(bdd.branch(set, level, false), tested + (isForced ? 1 : 0));
    int high = number(bdd.branch(set, level, true), tested + (isForced ? 1 : 0));
    Limits.require(
        nodes.size() + 1L,
        MOST_NODES,
        "the number of nodes in a tracker's set of start states",
        Source.NONE);
    nodes.add(new StateSet.Node(bits.get(level).variable(), bits.get(level).bit(), low, high));
    int number = StateSet.FIRST + nodes.size() - 1;
    numbers.put(List.of(set, tested), number);
    return number;
  }
}

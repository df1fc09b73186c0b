package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.FALSE;
import static org.fdistudio.engine.bdd.Bdd.TRUE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Roots;
import org.fdistudio.engine.core.Causes;
import org.fdistudio.model.Event;

/**
 * Answers {@link Causes} by exploring the runs again, with a bit for each mark that they have had.
 */
final class MarkedStates {
  private final Reach runs;
  private final Bdd bdd;
  private final Labels labels;
  private final List<Integer> outputs;
  private final Causes asked;
  private final List<Field> bits;
  private final int[] levels;
  private final Roots roots;

  /** Takes an unused bit for each mark. */
  MarkedStates(Reach runs, List<Integer> outputs, Causes asked, List<Field> bits, Roots roots) {
    this.runs = runs;
    this.bdd = runs.graph().bdd;
    this.labels = runs.graph().labels;
    this.outputs = outputs;
    this.asked = asked;
    this.bits = bits;
    this.roots = roots;
    levels = IntStream.range(0, bits.size()).map(this::level).sorted().toArray();
  }

  private int level(int mark) {
    return bits.get(mark).levels()[0];
  }

  private int condition(int mark) {
    return outputs.get(asked.marks().get(mark));
  }

  List<List<Causes.Cause>> find() {
    Reach all = reach();
    Reach once = withoutRepeats(all);
    return asked.ends().stream().map(end -> causes(outputs.get(end), all, once)).toList();
  }

  private Reach reach() {
    MoveGraph plain = runs.graph();
    List<Integer> bounds =
        Stream.concat(plain.bounds().stream(), Stream.of(outputs.get(asked.kept()), fewEnough()))
            .toList();
    var graph =
        new MoveGraph(
            plain.plant,
            roots,
            BitLayout.union(plain.levels(), levels),
            plain.moves().stream().map(this::marking).toList(),
            bounds);
    int start = graph.bounded(runs.start());
    for (int mark = 0; mark < bits.size(); mark++) {
      int first = labels.at(condition(mark), Event.NONE, runs.startSeen());
      start = bdd.and(start, bdd.same(bdd.variable(level(mark)), first));
    }
    return new Reach(graph, graph.bounded(start), runs.startSeen(), roots);
  }

  /** Returns the states with no more marks than are asked for. */
  private int fewEnough() {
    if (asked.most() >= levels.length) {
      return TRUE;
    }
    int[] atMost = new int[asked.most() + 1];
    Arrays.fill(atMost, TRUE);
    for (int i = levels.length - 1; i >= 0; i--) {
      for (int count = asked.most(); count >= 0; count--) {
        atMost[count] = bdd.node(levels[i], atMost[count], count == 0 ? FALSE : atMost[count - 1]);
      }
    }
    return atMost[asked.most()];
  }

  private Move marking(Move move) {
    int start = bdd.mark();
    Relation steps = move.lastStage();
    for (int mark = 0; mark < bits.size(); mark++) {
      int now = labels.after(condition(mark), move);
      if (bdd.meets(now, move.lastStage().steps())) {
        int next = bdd.variable(level(mark) + BitLayout.NEXT);
        int noted = bdd.same(next, bdd.or(now, bdd.variable(level(mark))));
        steps = steps.with(bdd, new Relation(noted, bits.get(mark).cube(bdd)));
      }
    }
    return move.endingWith(steps.kept(bdd, start));
  }

  /** Returns the search in which no mark comes twice; mostly none can, and that is the same. */
  private Reach withoutRepeats(Reach all) {
    boolean repeats =
        all.graph().moves().stream()
            .anyMatch(
                move -> bdd.scoped(() -> bdd.meets(all.all(), limited(move, true).pre(bdd, TRUE))));
    return repeats
        ? new Reach(
            all.graph().changed(move -> limited(move, false), roots),
            all.start(),
            all.startSeen(),
            roots)
        : all;
  }

  /** Returns the steps of a move that have some mark again, or those that have none. */
  private Steps limited(Move move, boolean repeating) {
    Relation last = move.lastStage();
    int again = FALSE;
    for (int mark = 0; mark < bits.size(); mark++) {
      int now = labels.after(condition(mark), move);
      again = bdd.or(again, bdd.and(bdd.and(now, last.steps()), bdd.variable(level(mark))));
    }
    return move.endingWith(last.where(bdd, repeating ? again : Bdd.not(again))).steps();
  }

  /** The least member of a family in the order of its bits has no subset in it. */
  private List<Causes.Cause> causes(int end, Reach all, Reach once) {
    int family = roots.hold(setsWith(end, all));
    int direct = once == all ? family : roots.hold(setsWith(end, once));
    List<Causes.Cause> found = new ArrayList<>();
    int start = bdd.mark();
    while (family != FALSE) {
      var least = new Valuation(bdd.pick(family, levels, Valuation.ORIGIN));
      var marks = new BitSet();
      IntStream.range(0, bits.size()).filter(mark -> least.test(level(mark))).forEach(marks::set);
      boolean recurs = !bdd.holds(direct, least);
      Optional<Trail> trail =
          asked.runs()
              ? (recurs ? all : once).shortest(end, bdd.minterm(levels, least))
              : Optional.empty();
      found.add(new Causes.Cause(marks, recurs, trail.map(t -> runs.marked(t, 0).run())));
      int supersets = bdd.cube(Arrays.stream(levels).filter(least).toArray());
      family = bdd.keep(start, bdd.minus(family, supersets));
    }
    return found;
  }

  private int setsWith(int end, Reach reach) {
    int start = bdd.mark();
    return bdd.keep(start, bdd.exists(reach.statesWith(end), bdd.cube(runs.graph().levels())));
  }
}

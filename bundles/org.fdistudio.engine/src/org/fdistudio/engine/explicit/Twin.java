package org.fdistudio.engine.explicit;

import java.util.List;
import java.util.function.IntPredicate;
import org.fdistudio.engine.core.Ints;
import org.fdistudio.engine.core.Waits;

/**
 * The twin plant of a run and a rival in which τ stays false. Where the rival has no answer to an
 * observation it is gone, and that observation and every later one are goals.
 *
 * <p>An edge's label is twice that of the first run, plus one if it is a goal.
 */
final class Twin implements Pairing.Moves {
  private static final int GONE = -1;
  private static final int RIVAL_ALONE = -2;
  private static final int BATCH = 64;

  private final Pairing pairing;
  private final EdgeGraph space;
  private final IntPredicate tau;
  private final KeyTable pairs = new KeyTable(1);
  private final EdgeGraph.Builder graph = new EdgeGraph.Builder();

  // The edges of a batch of pairs, whose targets are looked up together.
  private final Ints labels = new Ints();
  private final Ints mains = new Ints();
  private final Ints rivals = new Ints();
  private final Ints ends = new Ints();

  private int main;
  private boolean answered;

  Twin(Pairing pairing, IntPredicate tau) {
    this.pairing = pairing;
    this.space = pairing.graph();
    this.tau = tau;
  }

  Waits waits(
      RunReader reader, List<IntPredicate> fair, IntPredicate trigger, IntPredicate excused) {
    pairing.budget().status(() -> "exploring pairs of runs: " + pairs.size());
    pairs.add(0, 0);
    for (int pair = 0; pair < pairs.size(); flush()) {
      int end = Math.min(pairs.size(), pair + BATCH);
      for (int ahead = pair; ahead < end; ahead++) {
        mains.add(pairs.high(ahead));
        mains.add(Math.max(0, pairs.low(ahead)));
      }
      space.fetch(mains);
      mains.truncate(0);
      for (; pair < end; pair++) {
        main = pairs.high(pair);
        expand(pairs.low(pair));
        ends.add(labels.size());
      }
    }
    var twinReader =
        new RunReader(
            label -> label == RIVAL_ALONE ? RunReader.IDLE : reader.events().applyAsInt(label / 2),
            pair -> reader.states().apply(pairs.high(pair)));
    return new GraphWaits(
        graph.build(),
        twinReader,
        fair.stream().map(Twin::ofMain).toList(),
        ofMain(trigger),
        ofMain(excused).or(label -> label % 2 == 1),
        pairing.budget());
  }

  private static IntPredicate ofMain(IntPredicate test) {
    return label -> label != RIVAL_ALONE && test.test(label / 2);
  }

  private void expand(int rival) {
    for (int edge = space.first(main); edge < space.end(main); edge++) {
      int observation = pairing.observation(edge);
      answered = false;
      if (observation != ObservationNumbers.NOTHING && rival != GONE) {
        pairing.answers(edge, observation, rival, this);
      }
      if (!answered) {
        pairing.budget().spend(10);
        boolean hidden = observation == ObservationNumbers.NOTHING;
        addEdge(
            2 * space.label(edge) + (hidden ? 0 : 1), space.target(edge), hidden ? rival : GONE);
      }
    }
    if (rival != GONE) {
      pairing.answers(Pairing.STILL, ObservationNumbers.NOTHING, rival, this);
    }
  }

  @Override
  public void add(int mainEdge, int rivalEdge) {
    if (!tau.test(space.label(rivalEdge))) {
      answered = true;
      addEdge(
          mainEdge == Pairing.STILL ? RIVAL_ALONE : 2 * space.label(mainEdge),
          pairing.after(main, mainEdge),
          space.target(rivalEdge));
    }
  }

  private void addEdge(int label, int mainTarget, int rivalTarget) {
    labels.add(label);
    mains.add(mainTarget);
    rivals.add(rivalTarget);
  }

  private void flush() {
    pairs.fetch(mains, rivals);
    int edge = 0;
    for (int pair = 0; pair < ends.size(); pair++) {
      for (; edge < ends.get(pair); edge++) {
        graph.addEdge(labels.get(edge), pairs.add(mains.get(edge), rivals.get(edge)));
      }
      graph.endNode();
    }
    List.of(labels, mains, rivals, ends).forEach(list -> list.truncate(0));
  }
}

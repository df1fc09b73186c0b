package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.FALSE;
import static org.fdistudio.engine.bdd.Bdd.TRUE;
import static org.fdistudio.engine.bdd.Bdd.not;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Roots;
import org.fdistudio.engine.core.SharedTwin;
import org.fdistudio.model.Delay;
import org.fdistudio.model.run.Run;

/**
 * Takes random runs and follows the set of their rivals, to find one on which τ comes to be known.
 * A walk may start in any reached state, with every rival that the state has in some pair: those
 * are no fewer than it has on any one way there.
 */
final class RaisingWalks {
  private static final int STEPS_BEFORE = 30;
  private static final int STEPS_AFTER = 20;

  private final Bdd bdd;
  private final Pairs pairs;
  private final MoveGraph graph;
  private final List<Move> moves;
  private final int[] enabled;
  private final List<Set<Integer>> writes = new ArrayList<>();

  RaisingWalks(Pairs pairs, Roots roots) {
    this.bdd = pairs.bdd;
    this.pairs = pairs;
    graph = pairs.runs.graph();
    moves = graph.moves();
    enabled =
        moves.stream()
            .mapToInt(move -> roots.hold(move.steps().pre(bdd, graph.bounded(TRUE))))
            .toArray();
    moves.forEach(move -> writes.add(bdd.support(move.steps().writes(bdd))));
  }

  private int rivalsAtStart(Valuation start) {
    int forgotten = bdd.and(bdd.cube(graph.levels()), pairs.rival.of(pairs.runs.unread()));
    return bdd.andExists(pairs.wholeStart(), graph.set(start), forgotten);
  }

  /** What the walks for one question share. Its diagrams are held by some roots. */
  final class Aim {
    private final int trigger;

    private final int lacking;
    private final int inPhase;
    private final boolean lasts;
    private final Optional<Delay> deadline;

    /** For each move, the states in which it can lead to the trigger. */
    private final int[] triggering;

    private final int sources;
    private final BitSet near = new BitSet();
    private final Roots roots;
    private Trail way;
    private int wayRivals;

    Aim(
        int trigger,
        int occurred,
        int tau,
        int inPhase,
        SharedTwin.Question question,
        Roots roots) {
      this.inPhase = roots.hold(inPhase);
      this.trigger = trigger;
      this.roots = roots;
      lacking = roots.hold(pairs.rival.of(not(tau)));
      lasts = question.lasts();
      deadline = question.deadline();
      triggering = new int[moves.size()];
      int before = FALSE;

      for (int m = 0; m < triggering.length; m++) {
        int after = graph.labels.at(trigger, moves.get(m));
        triggering[m] =
            roots.hold(moves.get(m).steps().pre(bdd, graph.bounded(bdd.and(after, inPhase))));
        before = bdd.or(before, triggering[m]);
      }
      sources = roots.hold(bdd.minus(bdd.and(before, pairs.reduced.all()), occurred));
      var around = new Neighbourhood(graph, pairs.observer, trigger);
      IntStream.range(0, moves.size())
          .filter(m -> writes.get(m).stream().anyMatch(around::has))
          .forEach(near::set);
    }

    /** Returns what becomes of the rivals when a seen move of the run ends in a state. */
    int follow(int rivals, Move move, Valuation end) {
      int own = graph.set(end);
      int state = bdd.cube(graph.levels());
      Steps answer = pairs.rivalSeenAs(pairs.observer.name(move.event()));
      Steps showing =
          answer.map(
              stage -> {
                int theirs = bdd.common(stage.written(), pairs.rival.of(pairs.runs.unread()));
                if (theirs == TRUE) {
                  return stage;
                }
                int same =
                    bdd.andExists(
                        pairs.lookalikes.rewritten(pairs.runs.unread(), pairs.rival), own, state);
                int written =
                    bdd.exists(same, bdd.exists(pairs.rival.of(pairs.runs.unread()), theirs));
                return stage.where(bdd, stage.after(bdd, written)).without(bdd, theirs);
              });
      int after =
          showing.post(
              bdd, pairs.rivalDrift().post(bdd, lasts ? bdd.and(rivals, lacking) : rivals));
      return bdd.andExists(pairs.graph.bounded(TRUE), bdd.and(after, own), state);
    }

    /** Returns a short way to a state in which the trigger can first come. */
    Trail way() {
      if (way == null) {
        Trail found = pairs.runs.filledIn(pairs.reduced.wayTo(sources));
        int mark = bdd.mark();
        int rivals = rivalsAtStart(found.point(0));
        for (int i = 0; i < found.length(); i++) {
          rivals =
              bdd.keep(
                  mark,
                  found.move(i).seen()
                      ? follow(rivals, found.move(i), found.point(i + 1))
                      : rivals);
        }
        wayRivals = roots.hold(rivals);
        way = found;
      }
      return way;
    }

    Optional<Supplier<Run>> walk(int seed) {
      bdd.budget().status(() -> "trying runs that may raise the alarm");
      return new Walk(this, new SplittableRandom(seed), seed).take();
    }
  }

  private final class Walk {
    private final Aim aim;
    private final SplittableRandom random;
    private final boolean fromStart;

    /** Whether it starts with a short way to the trigger, which a random one may never find. */
    private final boolean guided;

    private final int length;
    private final double[] weights = new double[moves.size()];
    private Trail trail;
    private int rivals;

    /** The counted steps since the last trigger, or -1 before the first. */
    private int age = -1;

    /**
     * Each walk favours other moves, so that some reach the extremes that an even choice misses.
     */
    Walk(Aim aim, SplittableRandom random, int seed) {
      this.aim = aim;
      this.random = random;
      fromStart = aim.sources == FALSE || !pairs.reach.isComplete() || seed % 3 == 2;
      guided = fromStart && aim.sources != FALSE && seed % 4 != 3;
      length = STEPS_AFTER * Math.min(Integer.lowestOneBit(seed + 1), 1 << 4);
      double far = Math.pow(0.1, random.nextInt(4));
      double faults = seed % 4 < 2 ? 0 : 0.3;
      for (int m = 0; m < weights.length; m++) {
        weights[m] =
            (aim.near.get(m) ? 1 : far)
                * Math.pow(0.5, random.nextInt(5))
                * (graph.plant.plant.isFault(moves.get(m).event()) ? faults : 1);
      }
    }

    Optional<Supplier<Run>> take() {
      int mark = bdd.mark();
      begin();
      int before =
          trail.length() + (fromStart && random.nextBoolean() ? random.nextInt(STEPS_BEFORE) : 0);
      boolean raised = fromStart && trail.length() == 0 && pairs.runs.startSeen() && isKnown();
      while (!raised && trail.length() < before + length && (age < 0 || isInTime())) {
        Optional<Move> move = step(trail.length() >= before && age < 0);
        if (move.isEmpty()) {
          break;
        } else if (move.get().seen()) {
          rivals = aim.follow(rivals, move.get(), trail.last());
          raised = isKnown();
        }
        bdd.release(mark, rivals);
      }
      return raised ? Optional.of(() -> bdd.scoped(this::run)) : Optional.empty();
    }

    private void begin() {
      if (guided) {
        trail = aim.way().part(0, aim.way().length());
        rivals = aim.wayRivals;
      } else if (fromStart) {
        trail = new Trail(pick(pairs.runs.start()));
        rivals = rivalsAtStart(trail.last());
        age = bdd.holds(pairs.runs.startWith(aim.trigger), trail.last()) ? 0 : -1;
      } else {
        // The bits above the plant count its faults, and most walks are best without any.
        boolean clean = random.nextInt(4) > 0;
        trail =
            new Trail(
                graph.pick(
                    aim.sources,
                    level ->
                        !(clean && graph.plant.layout.owner(level) == BitLayout.TOP)
                            && random.nextBoolean()));
        rivals =
            bdd.andExists(
                pairs.reach.all(), pairs.reduced.graph().set(trail.last()), pairs.ownState);
      }
    }

    private Valuation pick(int states) {
      return graph.pick(states, level -> random.nextBoolean());
    }

    private boolean isInTime() {
      return aim.deadline.isEmpty() || age <= aim.deadline.get().count();
    }

    private boolean isKnown() {
      return age >= 0
          && isInTime()
          && bdd.holds(aim.inPhase, trail.last())
          && !bdd.meets(rivals, aim.lacking);
    }

    private Optional<Move> step(boolean hurried) {
      int forced = hurried ? choose(aim.triggering, m -> 1) : -1;
      int chosen = forced >= 0 ? forced : choose(enabled, m -> weights[m]);
      if (chosen < 0) {
        return Optional.empty();
      }
      Move move = moves.get(chosen);
      int triggered = bdd.and(graph.labels.at(aim.trigger, move), aim.inPhase);
      int after = graph.post(move, graph.set(trail.last()));
      trail.add(move, pick(forced >= 0 ? bdd.and(after, triggered) : after));
      if (bdd.holds(triggered, trail.last())) {
        age = 0;
      } else if (age >= 0 && aim.deadline.isPresent() && aim.deadline.get().counts(move.event())) {
        age++;
      }
      return Optional.of(move);
    }

    private int choose(int[] guards, IntToDoubleFunction weight) {
      int chosen = -1;
      double total = 0;
      for (int m = 0; m < guards.length; m++) {
        if (weight.applyAsDouble(m) > 0
            && guards[m] != FALSE
            && bdd.holds(guards[m], trail.last())) {
          total += weight.applyAsDouble(m);
          chosen = random.nextDouble(total) < weight.applyAsDouble(m) ? m : chosen;
        }
      }
      return chosen;
    }

    private Run run() {
      if (fromStart) {
        return trail.run(graph.plant.layout);
      }
      // A reading that the walk has not yet rewritten is still that of the way to its start.
      Trail way = pairs.reduced.wayTo(pairs.reduced.graph().set(trail.point(0)));
      return pairs.runs.filledIn(way.then(trail)).run(graph.plant.layout);
    }
  }
}

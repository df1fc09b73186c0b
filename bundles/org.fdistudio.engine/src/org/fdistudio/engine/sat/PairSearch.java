package org.fdistudio.engine.sat;

import static org.fdistudio.engine.sat.Aig.not;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Emptiness;
import org.fdistudio.engine.core.Thresholds;
import org.fdistudio.engine.witness.RunCheck;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Problem;

/**
 * Asks the twin about pairs whose prefixes extend to runs. A proof covers all pairs, dead or not. A
 * pair that is found counts only once both sides have been extended, and replayed. If one cannot
 * be, the twin learns that, which may be just what a proof lacked.
 */
final class PairSearch {
  /** What is known of a goal. With neither a pair nor a proof, it is open. */
  record Answer(Optional<Pair> pair, boolean impossible) {
    static final Answer OPEN = new Answer(Optional.empty(), false);
    static final Answer IMPOSSIBLE = new Answer(Optional.empty(), true);
  }

  /**
   * Frames of the twin, and one of them: that of the goal, or the first of the loop.
   *
   * @param loops whether the frames from that one to the last repeat for ever
   */
  record Pair(Waveform wave, int frame, boolean loops) {}

  final TwinFrames twin;
  final RunCheck replay;
  private final Problem problem;
  private final Prover prover;
  private final Continuations continuations;
  private final int[] registers;
  private final Map<Integer, Answer> settled = new HashMap<>();
  private final Map<Stopwatch, Rounds> rounds = new HashMap<>();

  /** For some conditions, the goal that each holds in the run. Every pair is searched for them. */
  private final Map<Expr, Integer> watched = new LinkedHashMap<>();

  /** How many rounds of fairness a wait has been seen to outlast. */
  private static final class Rounds {
    final Stopwatch watch;
    int count;

    Rounds(Stopwatch watch) {
      this.watch = watch;
    }
  }

  PairSearch(RunFrames frames, Problem problem, List<Expr> conditions, Budget budget) {
    this.problem = problem;
    twin = new TwinFrames(frames, budget);
    prover = new Prover(twin.netlist, budget);
    continuations = new Continuations(frames, budget, twin::require);
    replay = new RunCheck(frames.observer, frames.observer, frames.assumptions);
    registers =
        twin.netlist.registers(
            IntStream.concat(Arrays.stream(twin.run.fair()), Arrays.stream(twin.rival.fair()))
                .toArray());
    for (Expr condition : conditions) {
      int occurs = twin.run.meets(frames.holds(condition));
      watched.put(condition, twin.aig.and(twin.netlist.going(), occurs));
    }
  }

  int depth() {
    return prover.depth();
  }

  boolean deepen() {
    return prover.deepen();
  }

  private Answer known(int goal) {
    return settled.getOrDefault(goal, Answer.OPEN);
  }

  /** Searches for a pair that reaches a goal, and if asked, tries to prove that there is none. */
  Answer reach(int goal, boolean proving) {
    if (!settled.containsKey(goal)) {
      Answer answer =
          live(
              besides ->
                  prover
                      .search(goal, besides)
                      .map(w -> new Pair(w, w.where(goal, 0).findFirst().orElseThrow(), false)));
      if (answer.impossible && !(proving && prover.prove(goal) == Prover.Proof.UNREACHABLE)) {
        return Answer.OPEN;
      } else if (answer.pair.isPresent() || answer.impossible) {
        settled.put(goal, answer);
      }
    }
    return known(goal);
  }

  /** Searches for a loop all through which a wait goes on, and in which some literals recur. */
  Optional<Pair> loop(Stopwatch wait, int... recurring) {
    Unrolling base = prover.base();
    Aig logic = base.unrolled;
    int[] own =
        Arrays.stream(twin.aig.registersOf(wait.stays))
            .filter(register -> Arrays.binarySearch(registers, register) < 0)
            .toArray();
    int loops = Aig.FALSE;
    int stays = Aig.TRUE;
    for (int first = base.last(); first > 0; first--) {
      stays = logic.and(stays, base.at(wait.stays, first));
      int waits = logic.and(stays, base.at(wait.waiting(), first - 1));
      if (waits != Aig.FALSE) {
        int shared = base.repeats(first, registers, new int[0]);
        loops = logic.or(loops, logic.all(waits, base.repeats(first, own, recurring), shared));
      }
    }
    int goal = loops;
    return live(besides -> prover.base().find(goal, besides).map(w -> loopIn(w, own, recurring)))
        .pair;
  }

  /** The shortest loop lies within the one that the solver meant, so the wait goes on in it too. */
  private Pair loopIn(Waveform wave, int[] own, int[] recurring) {
    int first = wave.last();
    while (!wave.repeats(first, registers, recurring) || !wave.repeats(first, own, recurring)) {
      first--;
    }
    return new Pair(wave, first, true);
  }

  /**
   * Tries to prove that no wait goes on for ever in a fair run, by a bound on the rounds of
   * fairness that one outlasts. This is Claessen and Sörensson's k-liveness.
   */
  boolean ends(Stopwatch wait) {
    if (!rounds.containsKey(wait)) {
      int[] fair = twin.run.fair();
      // Each condition of fairness includes the first, that the run moves.
      int[] counted = fair.length == 1 ? fair : Arrays.copyOfRange(fair, 1, fair.length);
      rounds.put(wait, new Rounds(wait.countingRounds(counted)));
    }
    for (Rounds most = rounds.get(wait); most.count <= depth(); most.count++) {
      int goal = most.watch.outlasts(most.count);
      if (known(goal).impossible) {
        return true;
      } else if (known(goal).pair.isEmpty() && prover.search(goal, Aig.TRUE).isEmpty()) {
        Prover.Proof proof = prover.prove(goal);
        if (proof == Prover.Proof.UNREACHABLE) {
          settled.put(goal, Answer.IMPOSSIBLE);
        } else if (proof == Prover.Proof.DEEPER) {
          most.count++;
        }
        return proof == Prover.Proof.UNREACHABLE;
      }
    }
    return false;
  }

  /**
   * Repeats a search until both sides of its pair extend to runs. "Impossible" here means only that
   * the frames of the search hold no pair at all.
   */
  private Answer live(IntFunction<Optional<Pair>> search) {
    int untried = Aig.TRUE;
    for (int doubts = 0; doubts < Thresholds.SAT_DOUBTS; ) {
      Optional<Pair> pair = search.apply(untried);
      if (pair.isEmpty()) {
        return untried == Aig.TRUE ? Answer.IMPOSSIBLE : Answer.OPEN;
      }
      int before = continuations.knowledge();
      Optional<TwinFrames.Side> stuck =
          List.of(twin.run, twin.rival).stream().filter(s -> !goesOn(s, pair.get())).findFirst();
      if (stuck.isEmpty()) {
        noteConditions(pair.get().wave);
        return new Answer(pair, false);
      } else if (continuations.knowledge() == before) {
        Unrolling base = prover.base();
        int end = base.last() + 1;
        int[] state = pair.get().wave.cube(stuck.get().of(continuations.registers), end);
        untried = base.unrolled.and(untried, not(base.unrolled.all(base.at(state, end))));
        doubts++;
      }
    }
    return Answer.OPEN;
  }

  private boolean goesOn(TwinFrames.Side side, Pair pair) {
    Waveform wave = pair.wave;
    int end = wave.last() + 1;
    int[] own = continuations.registers;
    int[] copies = side.of(own);
    Optional<Lasso> whole =
        IntStream.iterate(wave.last(), first -> first > 0, first -> first - 1)
            .filter(first -> wave.repeats(first, copies, side.fair()))
            .mapToObj(f -> new Lasso(side.arrivals(wave, 0, f), side.arrivals(wave, f, end)))
            .findFirst();
    if (whole.isEmpty()) {
      int[] state = new int[own.length];
      Arrays.setAll(state, i -> Aig.is(own[i], wave.holds(copies[i], end)));
      whole =
          continuations
              .from(state, Thresholds.SAT_SHALLOW + depth())
              .map(rest -> rest.after(side.arrivals(wave, 0, end)));
    }
    whole.map(Lasso::run).ifPresent(replay::run);
    return whole.isPresent();
  }

  private void noteConditions(Waveform wave) {
    for (int goal : watched.values()) {
      if (!settled.containsKey(goal)) {
        wave.where(goal, 0)
            .findFirst()
            .ifPresent(
                f -> settled.put(goal, new Answer(Optional.of(new Pair(wave, f, false)), false)));
      }
    }
  }

  /** Tells whether a run has been found at this depth, and throws if there is proved to be none. */
  boolean hasRun() {
    Answer answer = reach(twin.netlist.going(), true);
    if (answer.impossible) {
      throw Emptiness.noRun(problem);
    }
    return answer.pair.isPresent();
  }

  boolean watches(List<Expr> conditions) {
    return watched.keySet().containsAll(conditions);
  }

  /** Searches ever deeper for a run with each of some watched conditions, or a proof. */
  BitSet occurring(List<Expr> conditions) {
    var found = new BitSet();
    do {
      boolean open = !hasRun();
      for (int i = 0; i < conditions.size(); i++) {
        Answer answer = reach(watched.get(conditions.get(i)), true);
        found.set(i, answer.pair.isPresent());
        open |= answer.equals(Answer.OPEN);
      }
      if (!open) {
        return found;
      }
    } while (deepen());
    throw new Unsettled("the SAT engine could not tell whether a condition occurs");
  }
}

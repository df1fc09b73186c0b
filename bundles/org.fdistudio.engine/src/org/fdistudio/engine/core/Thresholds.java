package org.fdistudio.engine.core;

/**
 * Every amount of work and every size at which the engine changes its method. None decides a
 * verdict. Work is in the units of {@link Budget}.
 */
public final class Thresholds {
  private static final long SECOND = Budget.SECOND;

  /** The leading engine works alone for so long: most questions end sooner. */
  public static final long RACE_HEAD_START = SECOND / 4;

  /** An automaton with more edges has no structure for decision diagrams to use. */
  public static final int LARGE_TABLE = 20_000;

  /** More states cannot be listed, unless the assumptions leave few of them. */
  public static final long TOO_MANY_STATES = 20_000_000;

  /** The assumptions leave few states if they are listed with this much work. */
  public static final long FEW_RUNS = SECOND / 2;

  /** Beliefs get this before the twin plant, whose cost is polynomial, takes over. */
  public static final long FEW_BELIEFS = SECOND / 4;

  /** Before a synthesis, the beliefs get this multiple of the work so far to spare the twin. */
  public static final int EARLY_BELIEFS_FACTOR = 16;

  /**
   * The first turn of a question's own methods, before the shared twin gets one. Small plants need
   * no more.
   */
  public static final long FIRST_TURN = SECOND / 20;

  /** The shared twin gets so many times the work that other methods have spent in vain. */
  public static final int TWIN_SHARE = 4;

  /** The first turn of random walks, after which a rival of every run is sought. */
  public static final long WALKS = SECOND / 200;

  /** The first turn of each row of a result, so that cheap rows come before hard ones. */
  public static final long FIRST_ROUND = SECOND / 2;

  /** A register for an exact delay gets this, beyond a multiple of the plain runs' work. */
  public static final long REGISTER = SECOND / 20;

  /** That multiple. Past it, the condition recurs too freely for a register. */
  public static final int REGISTER_FACTOR = 20;

  /** For each question whose answer changes no exit code, such as trace or never. */
  public static final long REFINEMENT = 8 * SECOND;

  /** Breadth first gives short runs; after so many beliefs, depth first reaches further. */
  public static final int BREADTH = 2_000;

  /** A diagnoser with more transitions is a table already, and is listed as one. */
  public static final int SMALL_PROGRAM = 1_000;

  /** For the cause of a warning, which stands without one. */
  public static final long CAUSE = SECOND / 5;

  /** For each kind of remedy: they are offered while somebody waits. */
  public static final long REMEDY = SECOND / 2;

  /** For the recovery rules that are offered against one feared event. */
  public static final long OFFERS = 3 * SECOND;

  /** For a failure with every sensor, which is mostly quick to find. */
  public static final long PLAIN_FAILURE = SECOND / 10;

  /** For a question about some sensors that only serves to spare others. */
  public static final long SIDE_QUESTION = SECOND / 2;

  /** How many times the work of one failure the search for a smaller conflict may take. */
  public static final int PATIENCE = 3;

  /** Sets of states are explored for so long before anything is guessed; most end sooner. */
  public static final long EXPLORING = SECOND / 20;

  /** For each search for an order of the variables, in looks at the end of a wire. */
  public static final long ORDERING = 15_000_000;

  /** For trying an order of the variables on the plant without its faults. */
  public static final long TRIAL = SECOND / 20;

  /** For making a loop short, which only helps its reader. */
  public static final long POLISH = SECOND / 200;

  /** Relations are joined up to this many nodes: fewer passes over a set, each a little dearer. */
  public static final int CLUSTER = 5_000;

  /** The stages of one step are joined up to this many nodes; a twin plant squares them. */
  public static final int STAGE = 200;

  /** The constraints of a relational plant are joined up to this many nodes. */
  public static final int CONJUNCTION = 1_000;

  /** Up to this product of its bits and its moves, a graph is stepped by a few joined relations. */
  public static final int FEW_MOVES = 2_000;

  /** Saturation stops to save its progress after this much work, or a quarter of all so far. */
  public static final long SLICE = SECOND / 50;

  /** Saturation follows so many cases of what its steps read above the levels that they write. */
  public static final int CASES = 64;

  /** For a shortest path, after which any path will do. */
  public static final long SHORTEST = SECOND / 10;

  /** For comparing the readings of all states, after which only those of reached ones are. */
  public static final long ALL_READINGS = SECOND / 200;

  /** With more nodes alive, what can be worked out again is let go. */
  public static final int CROWDED = 1 << 20;

  /** For each bound on a tracker's belief, before a looser one is taken. */
  public static final long BELIEF_BOUND = 8 * SECOND;

  /** A bound of up to so many states is not made tighter. */
  public static final int SMALL_BELIEF = 4;

  /** For making such a bound tight, once its diagram is there. */
  public static final long TIGHTENING = SECOND;

  /** The largest diagram by which a tracker tells the states that start a run. */
  public static final int LIVE_NODES = 4_000;

  /** The SAT engine gives up on a formula with more gates, whose clauses would fill 2 GB. */
  public static final int SAT_GATES = 4_000_000;

  /** It searches so many steps one by one, and then takes ever longer strides. */
  public static final int SAT_SHALLOW = 8;

  /** It searches no deeper. Counters that take longer suit the other engines. */
  public static final int SAT_DEPTH = 100;

  /** It tries no proof at a lesser depth, since most witnesses are not yet in reach there. */
  public static final int SAT_FIRST_PROOF = 4;

  /** Up to this depth only k-induction tries to prove, whose clauses serve all alarms. */
  public static final int SAT_INDUCTION_ALONE = 8;

  /** IC3 gets this for each further step of depth. */
  public static final long IC3_TURN = SECOND / 20;

  /** And it gets this multiple of what the search and the induction took. */
  public static final int IC3_SHARE = 2;

  /** A search is put off after so many pairs that were neither extended to runs nor ruled out. */
  public static final int SAT_DOUBTS = 4;

  /** The SAT engine gives an alarm up after this. */
  public static final long SAT_ALARM = 20 * SECOND;

  /** On a relational plant with more bits of state, the SAT engine leads. */
  public static final int FEW_BITS = 32;

  /** Where it leads, the first turn of each side. */
  public static final long SAT_TURN = SECOND / 3;

  /** And the only turn of each side for a kind of warning, or to prepare for remedies. */
  public static final long SAT_ASIDE = SECOND;

  /** Where it does not, the first turn of the others. The end of one may cost them its work. */
  public static final long TURN_BEFORE_SAT = 60 * SECOND;

  /** They then get so many times the work that it does. */
  public static final int SAT_SHARE = 8;

  /** It gets this once they have run out of room. */
  public static final long SAT_LAST_RESORT = 20 * SECOND;

  /** Their turn for refining its verdicts. Where it had to answer, they seldom can. */
  public static final long AFTER_SAT = SECOND / 10;

  private Thresholds() {}

  /** Returns the work for a question whose answer changes no exit code. */
  public static long refinement(boolean exact) {
    return exact ? Long.MAX_VALUE : REFINEMENT;
  }
}

package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.FALSE;
import static org.fdistudio.engine.bdd.Bdd.TRUE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Memo;
import org.fdistudio.engine.bdd.Roots;
import org.fdistudio.engine.core.Thresholds;

/**
 * Closes sets under some steps from the bottom of the diagram up: below each level, under all the
 * steps that write nothing above it. Components that move independently then cost their sum, where
 * a search by distance would count their steps together. After its budget has stopped it, the same
 * question goes on from the last slice.
 */
final class Saturation {
  /** The steps that are left at some level, for one case of what they read above it. */
  private final class Agenda {
    final int code = memo.newOperation();
    final int imageCode = memo.newOperation();
    final List<Rule> rules;
    final int level;

    /** The steps that are taken at this level. If there are none, it splits into two cases. */
    Steps taken;

    Agenda low;
    Agenda high;

    Agenda(List<Rule> rules) {
      this.rules = rules;
      level = rules.stream().mapToInt(Rule::top).min().orElse(Integer.MAX_VALUE);
    }

    Agenda planned() {
      if (taken != null) {
        return this;
      }
      // Cases can multiply, so after too many a step is taken where it is first read.
      boolean splits = bdd.budget().isWithin(cases.merge(level, 1, Integer::sum), Thresholds.CASES);
      Map<Boolean, List<Rule>> here =
          rules.stream()
              .collect(
                  Collectors.partitioningBy(rule -> (splits ? rule.writes : rule.top) == level));
      boolean takes = !here.get(true).isEmpty();
      low = takes ? agenda(here.get(false)) : given(false);
      high = takes ? low : given(true);
      taken = Clusters.union(bdd, here.get(true).stream().map(Rule::steps).toList()).heldBy(roots);
      return this;
    }

    private Agenda given(boolean value) {
      UnaryOperator<Relation> fill =
          r -> new Relation(bdd.branch(r.steps(), level, value), r.written());
      return agenda(
          rules.stream()
              .flatMap(
                  rule ->
                      rule.top == level
                          ? rule(rule.steps.map(fill))
                              .map(
                                  filled ->
                                      new Rule(
                                          filled.steps,
                                          Math.min(filled.top, rule.writes),
                                          rule.writes))
                          : Stream.of(rule))
              .toList());
    }
  }

  /** Some steps, the first level that they read or write, and the first that they write. */
  private record Rule(Steps steps, int top, int writes) {}

  private final Bdd bdd;
  private final Memo memo;
  private final boolean forward;
  private final Roots roots;
  private final Roots passing;
  private final Map<List<Rule>, Agenda> agendas = new HashMap<>();
  private final Map<Integer, Integer> cases = new HashMap<>();
  private final Agenda all;

  /** The states with a step that changes nothing, which no closure needs. */
  private final int staying;

  private List<Integer> question = List.of();
  private int found;
  private long work;
  private long sliceEnd;
  private boolean cut;

  /** Takes steps that some roots hold, and the number of bits of a state. */
  Saturation(Bdd bdd, List<Steps> steps, int bits, boolean forward, Roots roots) {
    this.bdd = bdd;
    this.memo = bdd.memo();
    this.forward = forward;
    this.roots = roots;
    passing = roots.child();
    staying =
        roots.hold(
            steps.stream()
                .filter(step -> step.writes(bdd) == TRUE)
                .mapToInt(step -> step.pre(bdd, TRUE))
                .reduce(FALSE, bdd::or));
    List<Rule> rules = steps.stream().flatMap(this::rule).toList();
    int top = rules.stream().mapToInt(Rule::writes).min().orElse(0);
    // A step of most of the state, such as a clock's, gains nothing from being closed under first.
    all =
        agenda(
            rules.stream()
                .map(
                    rule ->
                        2 * bdd.size(rule.steps.writes(bdd)) > bits
                            ? new Rule(rule.steps, Math.min(rule.top, top), top)
                            : rule)
                .toList());
  }

  private Stream<Rule> rule(Steps steps) {
    int writes = steps.relations().mapToInt(r -> bdd.level(r.written())).min().orElseThrow();
    int reads = steps.relations().mapToInt(r -> bdd.level(r.steps()) & -2).min().orElseThrow();
    return steps.isEmpty() || writes == bdd.level(TRUE)
        ? Stream.empty()
        : Stream.of(new Rule(steps, Math.min(reads, writes), writes));
  }

  private Agenda agenda(List<Rule> rules) {
    bdd.budget().spend(10L * rules.size());
    return agendas.computeIfAbsent(rules, Agenda::new);
  }

  /** Returns some states, and all that their steps lead to within a set. */
  int close(int states, int within) {
    if (!question.equals(List.of(states, within))) {
      question = List.of(states, within);
      work = 0;
      keep(states);
    }
    do {
      long before = bdd.budget().spent();
      keep(advance(found, within, Math.max(Thresholds.SLICE, work / 4)));
      work += bdd.budget().spent() - before;
    } while (cut);
    return bdd.keep(bdd.mark(), found);
  }

  private void keep(int states) {
    passing.clear();
    question.forEach(passing::hold);
    found = passing.hold(states);
  }

  /** Adds to some states for about so long, and at least one unless they are closed. */
  int advance(int states, int within, long allowance) {
    sliceEnd = bdd.budget().spent() + allowance;
    cut = false;
    return bdd.scoped(() -> saturate(states, within, all));
  }

  /** Tells whether the last {@link #advance} ended with its allowance, and may have left some. */
  boolean wasCut() {
    return cut;
  }

  /** Returns what one step leads to from some states, in one pass over them. */
  int image(int states) {
    return bdd.keep(
        bdd.mark(), bdd.scoped(() -> bdd.or(image(states, all), bdd.and(states, staying))));
  }

  private int image(int states, Agenda agenda) {
    int image =
        states == FALSE || agenda.rules.isEmpty()
            ? FALSE
            : memo.get(agenda.imageCode, states, TRUE);
    if (image != Memo.MISS) {
      return bdd.keep(bdd.mark(), image);
    }
    int mark = bdd.mark();
    int level = Math.min(bdd.level(states), agenda.level);
    boolean above = level < agenda.level;
    if (!above && !agenda.planned().taken.isEmpty()) {
      image = bdd.or(taken(agenda, states), image(states, agenda.low));
    } else {
      int zero = image(bdd.branch(states, level, false), above ? agenda : agenda.low);
      image =
          bdd.node(
              level, zero, image(bdd.branch(states, level, true), above ? agenda : agenda.high));
    }
    memo.put(agenda.imageCode, states, TRUE, image);
    return bdd.keep(mark, image);
  }

  private int taken(Agenda agenda, int states) {
    return forward ? agenda.taken.post(bdd, states) : agenda.taken.pre(bdd, states);
  }

  private int saturate(int states, int within, Agenda agenda) {
    if (states <= TRUE || states == within || within == FALSE || agenda.rules.isEmpty() || cut) {
      return states;
    }
    int closed = memo.get(agenda.code, states, within);
    if (closed != Memo.MISS) {
      return bdd.keep(bdd.mark(), closed);
    }
    int mark = bdd.mark();
    int top = Math.min(bdd.level(states), bdd.level(within));
    if (top < agenda.level) {
      closed = split(states, within, top, agenda, agenda);
    } else {
      closed =
          agenda.planned().taken.isEmpty()
              ? split(states, within, agenda.level, agenda.low, agenda.high)
              : iterate(states, within, agenda);
    }
    if (!cut) {
      memo.put(agenda.code, states, within, closed);
      memo.put(agenda.code, closed, within, closed);
    }
    return bdd.keep(mark, closed);
  }

  private int split(int states, int within, int level, Agenda low, Agenda high) {
    int zero = saturate(bdd.branch(states, level, false), bdd.branch(within, level, false), low);
    int one = saturate(bdd.branch(states, level, true), bdd.branch(within, level, true), high);
    return bdd.node(level, zero, one);
  }

  private int iterate(int states, int within, Agenda agenda) {
    int mark = bdd.mark();
    int done = FALSE;
    int closed = saturate(states, within, agenda.low);
    while (closed != done && closed != within && !cut) {
      int sources = smaller(closed, done);
      int image = taken(agenda, sources);
      done = closed;
      closed = bdd.or(done, saturate(bdd.minus(bdd.and(image, within), done), within, agenda.low));
      cut |= closed != done && bdd.budget().spent() > sliceEnd;
      bdd.release(mark, closed, done);
    }
    return closed;
  }

  /** Returns a set between all and what is new in it, whose image is cheap. */
  private int smaller(int states, int done) {
    if (done == FALSE) {
      return states;
    }
    int fresh = bdd.minus(states, done);
    return bdd.size(fresh) <= bdd.size(states) ? fresh : states;
  }
}

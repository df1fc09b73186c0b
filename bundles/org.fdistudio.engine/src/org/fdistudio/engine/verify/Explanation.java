package org.fdistudio.engine.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fdistudio.engine.core.Beliefs;
import org.fdistudio.engine.core.Marked;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.core.Space;
import org.fdistudio.engine.core.Word;
import org.fdistudio.engine.witness.RunCheck;
import org.fdistudio.model.Delay;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.result.Counterexample;
import org.fdistudio.model.result.Witness;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Observer;
import org.fdistudio.model.run.Run;
import org.fdistudio.model.run.RunEvaluator;
import org.fdistudio.model.run.State;
import org.fdistudio.model.system.Formulas;

/**
 * Replays a counterexample on the interpreter, and finds the rivals that go with it: where it hangs
 * on something not being known, runs that look the same and in which that is false.
 */
final class Explanation {
  private static final int MOST_RIVALS = 4;

  private record Visit(Expr formula, int position) {}

  private final Runs runs;
  private final Optional<ModelChecker.Alarms> given;
  private final Marked marked;
  private final Run run;
  private final Map<Expr, IntPredicate> truths = new HashMap<>();
  private final Map<Expr, IntPredicate> epistemic = new HashMap<>();
  private final Set<Visit> blamed = new HashSet<>();

  /** For each formula, the positions at which it matters that it is not known. */
  private final Map<Expr, SortedSet<Integer>> unknown = new LinkedHashMap<>();

  Explanation(Runs runs, Optional<ModelChecker.Alarms> given, Marked marked) {
    // What is known, and so each rival, is of the open loop.
    this.runs = runs.open();
    this.given = given;
    this.marked = marked;
    this.run = marked.run();
    new RunCheck(runs).run(run);
  }

  /** Confirms that a formula holds at a position, and notes why. */
  Explanation holds(Expr formula, int position) {
    RunCheck.require(value(formula, position), "it is no counterexample");
    if (Exprs.contains(formula, Explanation::isEpistemic)) {
      blame(formula, position);
    }
    return this;
  }

  Counterexample counterexample() {
    List<Witness.Rival> rivals = new ArrayList<>();
    unknown.forEach((p, positions) -> addRivals(p, positions, rivals));
    return new Counterexample(run, marked.position(), rivals, List.of());
  }

  private static boolean isEpistemic(Expr expr) {
    return Formulas.isKnows(expr) || expr instanceof Expr.Raised;
  }

  private boolean value(Expr formula, int position) {
    return truths.computeIfAbsent(formula, this::evaluate).test(position);
  }

  /** What one run does not decide is looked up first, and added to its states as variables. */
  private IntPredicate evaluate(Expr formula) {
    List<Expr> lookedUp = new ArrayList<>();
    Expr linear = withVariables(formula, lookedUp, new HashMap<>());
    List<IntPredicate> columns =
        lookedUp.stream().map(part -> epistemic.computeIfAbsent(part, this::lookUp)).toList();
    int width = runs.plant().variables().size();
    List<State> states = new ArrayList<>();
    for (State state : run.states()) {
      int[] values = Arrays.copyOf(state.values(), width + columns.size());
      for (int c = 0; c < columns.size(); c++) {
        values[width + c] = columns.get(c).test(states.size()) ? 1 : 0;
      }
      states.add(new State(values));
    }
    return new RunEvaluator(runs.observer(), new Run(states, run.events(), run.loop()), linear)
        ::holdsAt;
  }

  private Expr withVariables(Expr expr, List<Expr> lookedUp, Map<Expr, Expr> done) {
    Expr result = done.get(expr);
    if (result == null) {
      if (isEpistemic(expr)) {
        result = new Expr.Var(runs.plant().variables().size() + lookedUp.size());
        lookedUp.add(expr);
      } else {
        List<Expr> parts = new ArrayList<>();
        for (Expr operand : Exprs.operands(expr)) {
          parts.add(withVariables(operand, lookedUp, done));
        }
        result = Exprs.withOperands(expr, parts);
      }
      done.put(expr, result);
    }
    return result;
  }

  private IntPredicate lookUp(Expr expr) {
    if (expr instanceof Expr.Raised raised && given.isPresent()) {
      return given.get().along(run, raised.alarm());
    }
    var known = new BitSet();
    try (Space space = runs.space(subject(expr))) {
      Beliefs beliefs = space.beliefs();
      int belief = 0;
      for (int position = 0; position <= run.length(); position++) {
        Optional<Observation> observation = runs.observer().at(run, position);
        if (observation.isPresent()) {
          belief = beliefs.step(belief, observation.get());
          known.set(position, !beliefs.can(belief, 0, false));
        } else {
          known.set(position, Formulas.isKnows(expr) && !beliefs.canBetween(belief, 0, false));
        }
      }
    }
    return known::get;
  }

  /** Returns what has to be known for {@code knows}, or for a synthesized alarm. */
  private static Expr subject(Expr expr) {
    return expr instanceof Expr.Raised raised
        ? raised.alarm().tau()
        : ((Expr.Unary) expr).operand();
  }

  /** Follows the operands that give a formula its value, down to what is not known. */
  private void blame(Expr formula, int position) {
    Expr expr = Exprs.resolve(formula);
    if (!Exprs.contains(expr, Explanation::isEpistemic) || !blamed.add(new Visit(expr, position))) {
      return;
    }
    if (isEpistemic(expr)) {
      noteIfUnknown(expr, position);
    } else if (expr instanceof Expr.Shift shift) {
      int there = position + (shift.future() ? shift.steps() : -shift.steps());
      if (there >= 0) {
        blame(shift.operand(), there);
      }
    } else if (expr instanceof Expr.Span span) {
      blameAmong(span, position);
    } else if (expr instanceof Expr.Binary binary) {
      blameOperands(binary, position);
    } else if (expr instanceof Expr.Unary unary) {
      if (unary.op() != Expr.UnaryOp.OBSERVED || isPoint(position)) {
        blame(unary.operand(), position);
      }
    } else if (expr instanceof Expr.If choice) {
      blame(choice.condition(), position);
      blame(value(choice.condition(), position) ? choice.then() : choice.otherwise(), position);
    }
  }

  private void noteIfUnknown(Expr expr, int position) {
    boolean rivalled = Formulas.isKnows(expr) || (given.isEmpty() && isPoint(position));
    if (rivalled && !value(expr, position)) {
      unknown.computeIfAbsent(subject(expr), p -> new TreeSet<>()).add(run.fold(position));
    }
  }

  private void blameAmong(Expr.Span span, int position) {
    boolean value = value(span, position);
    IntStream causes =
        stretch(span.op().future(), span.bound(), position)
            .filter(i -> value(span.operand(), i) == value);
    causes
        .limit(value == span.op().universal() ? Long.MAX_VALUE : 1)
        .forEach(i -> blame(span.operand(), i));
  }

  private void blameOperands(Expr.Binary binary, int position) {
    Expr left = binary.left();
    Expr right = binary.right();
    switch (binary.op()) {
      case SINCE, UNTIL -> {
        for (int i :
            stretch(binary.op() == Expr.BinaryOp.UNTIL, Optional.empty(), position).toArray()) {
          blame(right, i);
          if (value(right, i) || !value(left, i)) {
            blame(value(right, i) ? right : left, i);
            return;
          }
        }
      }
      case AND, OR, IMPLIES -> {
        boolean decides = value(left, position) == (binary.op() == Expr.BinaryOp.OR);
        boolean rightDecides =
            !decides && value(right, position) != (binary.op() == Expr.BinaryOp.AND);
        if (!rightDecides) {
          blame(left, position);
        }
        if (!decides) {
          blame(right, position);
        }
      }
      default -> {
        blame(left, position);
        blame(right, position);
      }
    }
  }

  /** Returns the positions that an operator looks at, nearest first; of a loop, one round. */
  private IntStream stretch(boolean future, Optional<Delay> bound, int position) {
    int last =
        future ? Math.max(position, run.length()) + run.length() - run.loop().orElseThrow() : 0;
    IntStream.Builder positions = IntStream.builder().add(position);
    int counted = 0;
    for (int at = position; at != last; ) {
      int event = run.eventInto(future ? at + 1 : at);
      counted += bound.isPresent() && bound.get().counts(event) ? 1 : 0;
      if (counted > bound.map(Delay::count).orElse(0)) {
        break;
      }
      at += future ? 1 : -1;
      positions.accept(at);
    }
    return positions.build();
  }

  private boolean isPoint(int position) {
    return runs.observer().at(run, position).isPresent();
  }

  /** One rival for all the observation points is the best explanation, where there is one. */
  private void addRivals(Expr p, SortedSet<Integer> positions, List<Witness.Rival> rivals) {
    List<Integer> points = positions.stream().filter(this::isPoint).toList();
    try (Space space = runs.space(p)) {
      Optional<Witness.Rival> common =
          points.isEmpty() ? Optional.empty() : rival(space, p, points);
      if (common.isPresent()) {
        rivals.add(common.get());
        return;
      }
      for (int position : points.isEmpty() ? List.of(positions.last()) : points) {
        if (rivals.size() < MOST_RIVALS) {
          rivals.add(rival(space, p, List.of(position)).orElseThrow());
        }
      }
    }
  }

  private Optional<Witness.Rival> rival(Space space, Expr p, List<Integer> defeats) {
    Observer observer = runs.observer();
    int last = defeats.get(defeats.size() - 1);
    List<Observation> word = observer.upTo(run, last);
    var denied = new BitSet();
    for (int position = 0, seen = 0; position <= last; position++) {
      if (isPoint(position)) {
        denied.set(seen++, Collections.binarySearch(defeats, position) >= 0);
      }
    }
    Optional<Run> found =
        isPoint(last)
            ? space.matching(Word.of(word), 0, denied::get)
            : space.matchingBetween(word, 0);
    found.ifPresent(other -> confirm(runs, other, word, p, false));
    return found.map(other -> new Witness.Rival(other, defeats));
  }

  /**
   * Replays a prefix that should yield some observations, and give a formula a value at its end.
   */
  static void confirm(Runs runs, Run prefix, List<Observation> word, Expr p, boolean value) {
    new RunCheck(runs).prefix(prefix);
    boolean decided = !Exprs.contains(p, part -> isEpistemic(part) || Exprs.isFuture(part));
    RunCheck.require(
        runs.observer().upTo(prefix, prefix.length()).equals(word), "it looks different");
    RunCheck.require(
        !decided || new RunEvaluator(runs.observer(), prefix, p).holdsAt(prefix.length()) == value,
        "it does not end as it should");
  }
}

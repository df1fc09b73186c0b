package org.fdistudio.engine.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fdistudio.model.Assumption;
import org.fdistudio.model.Constraint;
import org.fdistudio.model.Constraint.Kind;
import org.fdistudio.model.Constraints;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Expr.BinaryOp;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Intervals;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Source;
import org.fdistudio.model.system.Failures;
import org.fdistudio.model.system.Formulas;

/**
 * Small relational plants, each fixed by its seed, with inputs, gaps, dead ends and fairness. A few
 * have an error or no run. The texts declare the variables and the specification.
 */
final class RandomConstraints {
  private static final int BROKEN = 0;
  private static final int FLAG = 1;
  private static final int INPUT = 2;
  private static final int COUNT = 3;
  private static final int GAPS = 4;
  private static final List<Integer> GAP_VALUES = List.of(-1, 1);

  private static final String PLANT =
      """
      synchronous plant P {
        hidden step
        var broken : bool = false
        var flag : bool = any
        var input : bool = false
        var n : 0..2 = any
        var gaps : -1..1 = any
        def high = n == 2
        def lamp = broken and flag
        on step
      }
      """;

  private final Dice dice;
  private final Intervals intervals;
  private final Failures failures;
  private final List<Constraint> constraints = new ArrayList<>();

  private RandomConstraints(Plant plant, long seed) {
    dice = new Dice(~seed);
    intervals = Intervals.over(plant.variables());
    failures = new Failures(intervals);
  }

  static Texts texts(long seed) {
    var dice = new Dice(seed);
    var formulas =
        new RandomFormulas(
            dice,
            List.of("broken", "broken", "flag", "input", "high", "(gaps < 0)", "deadlocked"),
            List.of("step"));
    var text = new StringBuilder();
    Stream.of("flag", "input", "high", "lamp", "gaps", "step")
        .filter(path -> dice.oneIn(3))
        .forEach(path -> text.append("observe " + path + "\n"));
    text.append(dice.oneIn(4) ? "assume " + formulas.linear(2) + "\n" : "");
    List<String> alarms = List.of("A0", "A1");
    for (String alarm : alarms) {
      String condition = dice.oneIn(2) ? "rises broken" : formulas.past(dice.between(0, 1));
      text.append(
          "alarm " + alarm + " = " + formulas.pattern(condition) + dice.pick("\n", " trace\n"));
    }
    text.append("property q = always " + formulas.epistemic(dice.between(0, 2), alarms) + "\n");
    text.append(
        "feared F = " + formulas.past(dice.between(0, 1)) + dice.pick("", " or not broken") + "\n");
    return Texts.of(PLANT, text.toString());
  }

  static Problem problem(long seed) {
    return constrained(texts(seed).load(), seed);
  }

  /** Gives the plant of {@link #texts} its constraints, and two faults with a condition. */
  static Problem constrained(Problem problem, long seed) {
    Plant declared = problem.plant();
    var random = new RandomConstraints(declared, seed);
    var body =
        new Instance(
            Name.ROOT,
            "P",
            -1,
            -1,
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            Optional.empty(),
            declared.source());
    var plant =
        new Plant(
            "P",
            true,
            List.of(body),
            declared.variables(),
            List.of(
                declared.events().get(0),
                fault("breaks", new Expr.Var(BROKEN)),
                fault("peaks", Formulas.equal(new Expr.Var(COUNT), new Expr.Int(2)))),
            List.of(),
            declared.probes(),
            List.of(),
            Optional.of(
                new Constraints(random.constraints(), List.of(INPUT), Map.of(GAPS, GAP_VALUES))),
            declared.source());
    List<Assumption> assumptions = new ArrayList<>(plant.fairness());
    assumptions.addAll(problem.assumptions());
    if (seed % 4 == 3) {
      assumptions.add(new Assumption.AtMostFaults(1 + (int) (seed / 4 % 2), Source.NONE));
    }
    return new Problem(
        plant,
        true,
        problem.view(),
        assumptions,
        problem.alarms(),
        problem.properties(),
        problem.expectations(),
        problem.instrumentation(),
        problem.safety(),
        problem.files(),
        problem.source());
  }

  private static Event fault(String name, Expr condition) {
    var details = new Event.FaultDetails("", Optional.empty(), Optional.of(condition));
    return new Event(Name.of(name), Event.Kind.FAULT, false, details, Source.NONE);
  }

  private List<Constraint> constraints() {
    add(Kind.STEP, Exprs.implies(new Expr.Var(BROKEN), new Expr.Next(BROKEN)), Constraint.GENERAL);
    for (int variable : List.of(FLAG, COUNT, GAPS)) {
      switch (dice.between(0, 5)) {
        case 0 -> add(Kind.INVARIANT, assignment(Kind.INVARIANT, variable), variable);
        case 1 -> add(Kind.INITIAL, assignment(Kind.INITIAL, variable), variable);
        case 2, 3 -> add(Kind.STEP, assignment(Kind.STEP, variable), variable);
        default -> {
          add(Kind.INITIAL, assignment(Kind.INITIAL, variable), variable);
          add(Kind.STEP, assignment(Kind.STEP, variable), variable);
        }
      }
    }
    for (Kind kind : List.of(Kind.INITIAL, Kind.INVARIANT, Kind.STEP, Kind.STEP, Kind.FAIRNESS)) {
      if (dice.oneIn(3)) {
        add(kind, Exprs.or(truth(kind, GAPS + 1, 1), truth(kind, GAPS + 1, 2)), Constraint.GENERAL);
      }
    }
    return constraints;
  }

  private void add(Kind kind, Expr condition, int assigned) {
    constraints.add(new Constraint(kind, condition, assigned, 0, place()));
  }

  private Source place() {
    return Source.ofLine("model.smv", constraints.size() + 1);
  }

  private Expr assignment(Kind kind, int variable) {
    Expr target = kind == Kind.STEP ? new Expr.Next(variable) : new Expr.Var(variable);
    if (variable == FLAG) {
      return Formulas.equal(target, truth(kind, variable, 2));
    }
    Expr value = Formulas.shared(number(kind, variable, 2));
    if (variable == GAPS) {
      value = new Expr.If(Formulas.less(value, new Expr.Int(1)), new Expr.Int(-1), new Expr.Int(1));
    } else if (dice.oneIn(6)) {
      value = checked(Formulas.between(new Expr.Int(0), value, new Expr.Int(2)), value);
    } else {
      value = new Expr.Division(true, value, new Expr.Int(3), place());
    }
    Expr given = Formulas.equal(target, value);
    return dice.oneIn(3) ? Exprs.or(given, Formulas.equal(target, new Expr.Int(1))) : given;
  }

  private Expr checked(Expr condition, Expr value) {
    return new Expr.Checked(
        condition, value, Diagnostic.error("out-of-range", place(), "it is " + Expr.Checked.VALUE));
  }

  /** Reads a variable. Only those before some index may be read where they are being assigned. */
  private Optional<Expr> read(Kind kind, int variable, int before) {
    boolean ofStep = kind == Kind.STEP || kind == Kind.FAIRNESS;
    if (variable == INPUT) {
      return ofStep ? Optional.of(new Expr.Next(INPUT)) : Optional.empty();
    } else if (kind == Kind.STEP && variable < before && dice.oneIn(3)) {
      return Optional.of(new Expr.Next(variable));
    }
    return ofStep || variable < before ? Optional.of(new Expr.Var(variable)) : Optional.empty();
  }

  private Expr truth(Kind kind, int before, int depth) {
    if (depth == 0 || dice.oneIn(4)) {
      Expr atom = read(kind, dice.between(BROKEN, INPUT), before).orElse(Expr.TRUE);
      return dice.oneIn(3) ? Exprs.not(atom) : atom;
    } else if (dice.oneIn(2)) {
      BinaryOp op = dice.pick(List.of(BinaryOp.EQ, BinaryOp.NE, BinaryOp.LT, BinaryOp.GE));
      return new Expr.Binary(op, number(kind, before, depth - 1), number(kind, before, depth - 1));
    }
    Expr p = truth(kind, before, depth - 1);
    Expr q = truth(kind, before, depth - 1);
    return dice.oneIn(3)
        ? new Expr.Binary(dice.pick(List.of(BinaryOp.IMPLIES, BinaryOp.EQ)), p, q)
        : decidedByEither(failures, dice.pick(List.of(BinaryOp.AND, BinaryOp.OR)), p, q);
  }

  private Expr number(Kind kind, int before, int depth) {
    if (depth == 0 || dice.oneIn(4)) {
      Expr constant = new Expr.Int(dice.between(0, 2));
      return dice.oneIn(4)
          ? constant
          : read(kind, dice.between(COUNT, GAPS), before).orElse(constant);
    }
    Expr a = number(kind, before, depth - 1);
    Expr b = number(kind, before, depth - 1);
    return switch (dice.between(0, 9)) {
      case 0 -> Formulas.truncated(new Expr.Division(dice.oneIn(2), a, b, place()), intervals);
      case 1 -> new Expr.Unary(dice.pick(List.of(Expr.UnaryOp.ABS, Expr.UnaryOp.NEGATE)), a);
      case 2, 3, 4 -> new Expr.If(truth(kind, before, depth - 1), a, b);
      default ->
          new Expr.Binary(
              dice.pick(
                  List.of(
                      BinaryOp.ADD,
                      BinaryOp.ADD,
                      BinaryOp.SUBTRACT,
                      BinaryOp.MULTIPLY,
                      BinaryOp.MIN,
                      BinaryOp.MAX)),
              a,
              b);
    };
  }

  /** Returns an {@code and} or an {@code or} that has no error where either side decides it. */
  private static Expr decidedByEither(Failures failures, BinaryOp op, Expr left, Expr right) {
    if (!failures.canFail(left)) {
      return new Expr.Binary(op, left, right);
    } else if (!failures.canFail(right)) {
      return new Expr.Binary(op, right, left);
    }
    Expr p = Formulas.shared(left);
    Expr q = Formulas.shared(right);
    return new Expr.If(failures.of(p), new Expr.Binary(op, q, p), new Expr.Binary(op, p, q));
  }
}

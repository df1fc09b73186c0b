package org.fdistudio.codegen.smv;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Definition;
import org.fdistudio.model.Delay;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Expr.BinaryOp;
import org.fdistudio.model.Expr.SpanOp;
import org.fdistudio.model.ExprPrinter;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Intervals;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Type;

/**
 * Translates expressions to SMV. What looks only at the past becomes history variables, so that it
 * can count ticks and stand in arithmetic; what looks ahead becomes LTL. Every result is an
 * operand.
 */
final class SmvFormulas {
  /** Operators that one bound may be unrolled into. */
  private static final int LONGEST_UNROLLING = 1_000;

  private static final int LONGEST_FORMULA = 1 << 24;

  private final Plant plant;
  private final SmvNames names;
  private final List<String> variables;
  private final Intervals intervals;
  private final ExprPrinter printer;
  private final Map<Expr, String> known = new HashMap<>();
  private final IdentityHashMap<Expr, Boolean> lookingAhead = new IdentityHashMap<>();
  private final List<String> declarations = new ArrayList<>();

  SmvFormulas(Plant plant, SmvNames names) {
    this.plant = plant;
    this.names = names;
    this.variables =
        plant.variables().stream().map(variable -> names.fresh("v", variable.name())).toList();
    this.intervals = Intervals.over(plant.variables());
    this.printer = new ExprPrinter(plant);
  }

  String variable(int index) {
    return variables.get(index);
  }

  /** Returns the declarations that the translations so far need. */
  List<String> declarations() {
    return declarations;
  }

  /** Translates an expression or a formula with no {@code knows} and no alarm. */
  String of(Expr expr) {
    String text = known.get(expr);
    if (text == null) {
      text = looksAhead(expr) ? ltl(expr) : present(expr);
      Limits.require(
          text.length(), LONGEST_FORMULA, "the length of a formula in SMV", plant.source());
      known.put(expr, text);
    }
    return text;
  }

  private boolean looksAhead(Expr expr) {
    Boolean ahead = lookingAhead.get(expr);
    if (ahead == null) {
      ahead = Exprs.isFuture(expr);
      for (Expr operand : Exprs.operands(expr)) {
        ahead |= looksAhead(operand);
      }
      lookingAhead.put(expr, ahead);
    }
    return ahead;
  }

  private String present(Expr expr) {
    if (expr instanceof Expr.Ref e) {
      String body = of(e.definition().body());
      return e.definition().kind() == Definition.Kind.PARAMETER && isSimple(body)
          ? body
          : define("d", e.definition().name(), body);
    } else if (expr instanceof Expr.Unary e) {
      return unary(e);
    } else if (expr instanceof Expr.Binary e) {
      return binary(e);
    } else if (expr instanceof Expr.Division e) {
      return division(e);
    } else if (expr instanceof Expr.If e) {
      return choice(of(e.condition()), of(e.then()), of(e.otherwise()));
    } else if (expr instanceof Expr.Shift e) {
      String shifted = of(e.operand());
      for (int i = unrolled(e.steps()); i > 0; i--) {
        shifted = previous(shifted);
      }
      return shifted;
    } else if (expr instanceof Expr.Span e) {
      String once = once(e, e.op().universal() ? not(of(e.operand())) : of(e.operand()));
      return e.op().universal() ? not(once) : once;
    }
    return leaf(expr);
  }

  private String leaf(Expr expr) {
    if (expr instanceof Expr.Truth e) {
      return e.value() ? "TRUE" : "FALSE";
    } else if (expr instanceof Expr.Int e) {
      return e.value() < 0 ? "(" + e.value() + ")" : Long.toString(e.value());
    } else if (expr instanceof Expr.Literal e) {
      return names.value(e.type(), e.value());
    } else if (expr instanceof Expr.Var e) {
      return variable(e.index());
    } else if (expr instanceof Expr.InState e) {
      return infix(
          variable(e.variable()),
          "=",
          names.value(plant.variables().get(e.variable()).type(), e.state()));
    } else if (expr instanceof Expr.Fired e) {
      return infix("event", "=", names.event(e.event()));
    } else if (expr instanceof Expr.Deadlocked) {
      return "deadlocked";
    }
    throw unsupported(expr);
  }

  private String unary(Expr.Unary e) {
    String operand = of(e.operand());
    return switch (e.op()) {
      case NOT -> not(operand);
      case NEGATE -> "(-" + operand + ")";
      case ABS -> {
        String x = named(operand);
        yield choice(infix(x, "<", "0"), "(-" + x + ")", x);
      }
      case RISES ->
          infix(operand, "&", not(looksAhead(e) ? "(Y " + operand + ")" : previous(operand)));
      case OBSERVED -> infix("observed", "&", operand);
      case KNOWS -> throw unsupported(e);
    };
  }

  private String binary(Expr.Binary e) {
    String left = of(e.left());
    String right = of(e.right());
    return switch (e.op()) {
      case MIN, MAX -> {
        String a = named(left);
        String b = named(right);
        yield choice(infix(a, e.op() == BinaryOp.MIN ? "<" : ">", b), a, b);
      }
      case SINCE ->
          history(e, "boolean", "FALSE", before -> infix(right, "|", infix(left, "&", before)));
      default -> infix(left, symbol(e.op()), right);
    };
  }

  private static String symbol(BinaryOp op) {
    return switch (op) {
      case IMPLIES -> "->";
      case OR -> "|";
      case AND -> "&";
      case SINCE -> "S";
      case UNTIL -> "U";
      case EQ -> "=";
      case NE -> "!=";
      case LT -> "<";
      case LE -> "<=";
      case GT -> ">";
      case GE -> ">=";
      case ADD -> "+";
      case SUBTRACT -> "-";
      case MULTIPLY -> "*";
      case MIN, MAX -> throw new IllegalArgumentException("not an infix operator: " + op);
    };
  }

  /** SMV rounds towards zero, and refuses a divisor that is zero even in an unreachable state. */
  private String division(Expr.Division e) {
    String a = named(of(e.left()));
    String given = named(of(e.right()));
    String b =
        intervals.of(e.right()).contains(BigInteger.ZERO)
            ? named(choice(infix(given, "=", "0"), "1", given))
            : given;
    if (intervals.of(e.left()).min().signum() >= 0 && intervals.of(e.right()).min().signum() >= 0) {
      return infix(a, e.remainder() ? "mod" : "/", b);
    }
    String remainder = infix(infix(infix(a, "mod", b), "+", b), "mod", b);
    return e.remainder() ? remainder : infix(infix(a, "-", remainder), "/", b);
  }

  private String previous(String operand) {
    String name = names.fresh("h", "previous");
    declarations.add(SmvTemplates.history(name, "boolean", "FALSE", operand).toString());
    return name;
  }

  private String once(Expr.Span span, String operand) {
    if (span.bound().isEmpty()) {
      return history(span, "boolean", "FALSE", before -> infix(operand, "|", before));
    }
    Delay delay = span.bound().get();
    String bound = Integer.toString(delay.count());
    String never = Integer.toString(delay.count() + 1);
    String age =
        history(
            span,
            "0.." + never,
            never,
            before ->
                choice(
                    operand,
                    "0",
                    choice(
                        SmvNames.all(List.of(counts(delay), infix(before, "<=", bound))),
                        infix(before, "+", "1"),
                        before)));
    return infix(age, "<=", bound);
  }

  /** Declares a value that follows from the one that it had a step before, and returns its name. */
  String history(Object meaning, String type, String initial, UnaryOperator<String> fromBefore) {
    String before = names.fresh("h", "before");
    declarations.add(
        "-- For " + SmvNames.forSmv(meaning instanceof Expr expr ? printer.print(expr) : meaning));
    String now = define("h", "now", fromBefore.apply(before));
    declarations.add(SmvTemplates.history(before, type, initial, now).toString());
    return now;
  }

  private String counts(Delay delay) {
    return delay.clocked() ? of(new Expr.Fired(delay.clock())) : "TRUE";
  }

  private String ltl(Expr expr) {
    if (expr instanceof Expr.Ref e) {
      return of(e.definition().body());
    } else if (expr instanceof Expr.Unary e
        && e.op() != Expr.UnaryOp.NEGATE
        && e.op() != Expr.UnaryOp.ABS) {
      return unary(e);
    } else if (expr instanceof Expr.Binary e) {
      return switch (e.op()) {
        case EQ -> infix(of(e.left()), "<->", of(e.right()));
        case NE -> not(infix(of(e.left()), "<->", of(e.right())));
        case IMPLIES, OR, AND, SINCE, UNTIL -> infix(of(e.left()), symbol(e.op()), of(e.right()));
        default -> throw unsupported(e);
      };
    } else if (expr instanceof Expr.If e && isBoolean(e)) {
      return of(
          Exprs.or(
              Exprs.and(e.condition(), e.then()),
              Exprs.and(Exprs.not(e.condition()), e.otherwise())));
    } else if (expr instanceof Expr.Shift e) {
      return shifted(e.future(), e.steps(), of(e.operand()));
    } else if (expr instanceof Expr.Span e) {
      return span(e.op(), e.bound(), of(e.operand()));
    }
    throw unsupported(expr);
  }

  private boolean isBoolean(Expr expr) {
    Expr e = Exprs.resolve(expr);
    if (e instanceof Expr.If choice) {
      return isBoolean(choice.then());
    } else if (e instanceof Expr.Var variable) {
      return plant.variables().get(variable.index()).type() instanceof Type.Bool;
    } else if (e instanceof Expr.Unary unary) {
      return unary.op() != Expr.UnaryOp.NEGATE && unary.op() != Expr.UnaryOp.ABS;
    } else if (e instanceof Expr.Binary binary) {
      return !EnumSet.range(BinaryOp.ADD, BinaryOp.MAX).contains(binary.op());
    }
    return !(e instanceof Expr.Int || e instanceof Expr.Literal || e instanceof Expr.Division);
  }

  /**
   * Returns the formula that something comes in time for an alarm's occurrence at this position.
   */
  String inTime(Alarm alarm, String operand) {
    return alarm.kind() == Alarm.Kind.EXACT
        ? shifted(true, alarm.delay().orElseThrow().count(), operand)
        : span(SpanOp.EVENTUALLY, alarm.delay(), operand);
  }

  private String shifted(boolean future, int steps, String operand) {
    return (future ? "(X " : "(Y ").repeat(unrolled(steps)) + operand + ")".repeat(steps);
  }

  private String span(SpanOp op, Optional<Delay> bound, String operand) {
    if (bound.isEmpty()) {
      String letter =
          switch (op) {
            case ONCE -> "O";
            case HISTORICALLY -> "H";
            case EVENTUALLY -> "F";
            case ALWAYS -> "G";
          };
      return "(" + letter + " " + operand + ")";
    }
    String goal = op.universal() ? not(operand) : operand;
    Delay delay = bound.get();
    UnaryOperator<String> overFreeSteps = UnaryOperator.identity();
    if (delay.clocked()) {
      String free = not(counts(delay));
      overFreeSteps =
          p -> op.future() ? infix(shifted(true, 1, free), "U", p) : infix(free, "S", p);
    }
    String within = overFreeSteps.apply(goal);
    for (int i = unrolled(delay.count()); i > 0; i--) {
      within = overFreeSteps.apply(infix(goal, "|", shifted(op.future(), 1, within)));
    }
    return op.universal() ? not(within) : within;
  }

  private int unrolled(int steps) {
    Limits.require(
        steps, LONGEST_UNROLLING, "a delay that SMV must spell out step by step", plant.source());
    return steps;
  }

  private InputException unsupported(Expr expr) {
    return new InputException(
        "unsupported",
        plant.source(),
        "LTL cannot say " + printer.print(expr) + "; write the SMV without the plant");
  }

  /** Gives an operand that is used twice a name. */
  private String named(String operand) {
    return isSimple(operand) ? operand : define("d", "term", operand);
  }

  private static boolean isSimple(String operand) {
    return !operand.contains(" ");
  }

  String define(String prefix, Object name, String body) {
    String identifier = names.fresh(prefix, name);
    declarations.add("DEFINE " + identifier + " := " + body + ";");
    return identifier;
  }

  static String choice(String condition, String then, String otherwise) {
    return "(case " + condition + " : " + then + "; TRUE : " + otherwise + "; esac)";
  }

  static String infix(String left, String operator, String right) {
    return "(" + left + " " + operator + " " + right + ")";
  }

  static String not(String operand) {
    return "(!" + operand + ")";
  }
}

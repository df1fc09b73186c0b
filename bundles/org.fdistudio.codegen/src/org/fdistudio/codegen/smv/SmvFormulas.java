package org.fdistudio.codegen.smv;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fdistudio.model.Definition;
import org.fdistudio.model.Delay;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Expr.BinaryOp;
import org.fdistudio.model.ExprPrinter;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Intervals;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Source;
import org.fdistudio.model.Type;
import org.fdistudio.model.system.Formulas;

/**
 * Translates what does not look ahead to SMV. The past becomes history variables, so that it can
 * count ticks and stand in arithmetic. Every result is an operand.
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
  private final List<String> declarations = new ArrayList<>();

  /** The innermost declaration that is being translated. */
  private Source place;

  SmvFormulas(Plant plant, SmvNames names) {
    this.plant = plant;
    this.names = names;
    this.variables =
        plant.variables().stream().map(variable -> names.fresh("v", variable.name())).toList();
    this.intervals = Intervals.over(plant.variables());
    this.printer = new ExprPrinter(plant);
    this.place = plant.source();
  }

  String variable(int index) {
    return variables.get(index);
  }

  /** Returns the declarations that the translations so far need. */
  List<String> declarations() {
    return declarations;
  }

  /** Translates an expression with no {@code knows} and no alarm. */
  String of(Expr expr) {
    String text = known.get(expr);
    if (text == null) {
      text = bounded(isTooWide(expr) ? tabulated(expr) : present(expr));
      known.put(expr, text);
    }
    return text;
  }

  /**
   * Translates the comparisons of a next value with what an update gives it. A value of more than
   * 32 bits is an error there, so it can be listed without the next value.
   */
  String update(Expr effect) {
    return SmvNames.all(
        Formulas.conjuncts(effect).stream().map(this::present).map(this::bounded).toList());
  }

  /** Translates something that is written at a place, which an error then names. */
  String at(Source source, Supplier<String> translation) {
    Source outer = place;
    place = source;
    String text = translation.get();
    place = outer;
    return text;
  }

  String bounded(String text) {
    Limits.require(text.length(), LONGEST_FORMULA, "the length of a formula in SMV", place);
    return text;
  }

  /** NuSMV computes in 32 bits, and wraps around in silence. */
  private boolean isTooWide(Expr expr) {
    return !(expr instanceof Expr.Ref)
        && Stream.concat(Stream.of(expr), Exprs.operands(expr).stream())
            .map(intervals::of)
            .anyMatch(range -> !SmvCases.fits(range.min()) || !SmvCases.fits(range.max()));
  }

  private String tabulated(Expr expr) {
    SmvCases cases = new SmvCases(expr, isBoolean(expr), plant, names, this::of);
    if (cases.areTooMany()) {
      throw refusal(
          "NuSMV's integers have 32 bits, and "
              + printer.print(expr)
              + " may need more, for too many values to list; scale it down, or");
    }
    return define("d", "wide", cases.text());
  }

  private String present(Expr expr) {
    if (expr instanceof Expr.Ref e) {
      String body = at(e.definition().source(), () -> of(e.definition().body()));
      return e.definition().kind() == Definition.Kind.PARAMETER && isSimple(body)
          ? body
          : define("d", e.definition().name(), body);
    } else if (expr instanceof Expr.Unary e) {
      return unary(e);
    } else if (expr instanceof Expr.Binary e) {
      return binary(e);
    } else if (expr instanceof Expr.Division e) {
      return division(e);
    } else if (expr instanceof Expr.Checked e) {
      // No reachable state has its error, or there would be no diagnoser.
      return of(e.value());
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
    } else if (expr instanceof Expr.Next e) {
      return "next(" + variable(e.variable()) + ")";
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
      case RISES -> infix(operand, "&", not(previous(operand)));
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
      case UNTIL -> throw unsupported(e);
      case IMPLIES -> infix(left, "->", right);
      case OR -> infix(left, "|", right);
      case AND -> infix(left, "&", right);
      case EQ -> infix(left, "=", right);
      case NE -> infix(left, "!=", right);
      case LT -> infix(left, "<", right);
      case LE -> infix(left, "<=", right);
      case GT -> infix(left, ">", right);
      case GE -> infix(left, ">=", right);
      case ADD -> infix(left, "+", right);
      case SUBTRACT -> infix(left, "-", right);
      case MULTIPLY -> infix(left, "*", right);
    };
  }

  /** SMV rounds towards zero, and refuses a divisor that is zero even in an unreachable state. */
  private String division(Expr.Division e) {
    String a = named(of(e.left()));
    String given = named(of(e.right()));
    // The 1 that stands in for an inner zero can take a divisor out of its interval.
    boolean mayBeZero = intervals.of(e.right()).contains(BigInteger.ZERO) || divides(e.right());
    String b = mayBeZero ? named(choice(infix(given, "=", "0"), "1", given)) : given;
    String truncated = infix(a, e.remainder() ? "mod" : "/", b);
    if (intervals.of(e.left()).min().signum() >= 0 && intervals.of(e.right()).min().signum() >= 0) {
      return truncated;
    }
    String signsDiffer = infix(infix(a, "<", "0"), "!=", infix(b, "<", "0"));
    return choice(
        infix(infix(infix(a, "mod", b), "!=", "0"), "&", signsDiffer),
        e.remainder() ? infix(truncated, "+", b) : infix(truncated, "-", "1"),
        truncated);
  }

  private static boolean divides(Expr expr) {
    return Exprs.contains(expr, Expr.Division.class::isInstance);
  }

  /**
   * Translates a condition that stands in LTL. NuSMV's tableau tries a division with every value
   * that any branch of its divisor has, and aborts at a 0; it does not look behind a variable.
   */
  String atom(Expr condition) {
    String text = of(condition);
    if (!divides(condition)) {
      return text;
    }
    String name = names.fresh("d", "atom");
    declarations.add("VAR " + name + " : boolean; ASSIGN " + name + " := " + text + ";");
    return name;
  }

  boolean isBoolean(Expr expr) {
    Expr e = Exprs.resolve(expr);
    if (e instanceof Expr.If choice) {
      return isBoolean(choice.then());
    } else if (e instanceof Expr.Checked checked) {
      return isBoolean(checked.value());
    } else if (e instanceof Expr.Next next) {
      return isBoolean(new Expr.Var(next.variable()));
    } else if (e instanceof Expr.Var variable) {
      return plant.variables().get(variable.index()).type() instanceof Type.Bool;
    } else if (e instanceof Expr.Unary unary) {
      return unary.op() != Expr.UnaryOp.NEGATE && unary.op() != Expr.UnaryOp.ABS;
    } else if (e instanceof Expr.Binary binary) {
      return !EnumSet.range(BinaryOp.ADD, BinaryOp.MAX).contains(binary.op());
    }
    return Exprs.isTemporal(e)
        || e instanceof Expr.Truth
        || e instanceof Expr.InState
        || e instanceof Expr.Deadlocked;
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

  String counts(Delay delay) {
    return delay.clocked() ? of(new Expr.Fired(delay.clock())) : "TRUE";
  }

  int unrolled(int steps) {
    Limits.require(steps, LONGEST_UNROLLING, "a delay that SMV must spell out step by step", place);
    return steps;
  }

  InputException unsupported(Expr expr) {
    return refusal("LTL cannot say " + printer.print(expr) + ";");
  }

  private InputException refusal(String reason) {
    return new InputException("unsupported", place, reason + " write the SMV without the plant");
  }

  /** Gives an operand that is used twice a name. */
  private String named(String operand) {
    return isSimple(operand) ? operand : define("d", "term", operand);
  }

  private static boolean isSimple(String operand) {
    return !operand.contains(" ");
  }

  private String define(String prefix, Object name, String body) {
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

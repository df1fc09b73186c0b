package org.fdistudio.model;

import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Optional;
import org.fdistudio.model.Expr.BinaryOp;

/** Writes expressions as a specification of their plant would, with the parentheses they need. */
public final class ExprPrinter {
  private static final int CHOICE = 0;
  private static final int PREFIX = 6;
  private static final int COMPARISON = 7;
  private static final int SUM = 8;
  private static final int PRODUCT = 9;
  private static final int ATOM = 10;

  private record Text(String text, int level) {
    String atLeast(int needed) {
      return level >= needed ? text : "(" + text + ")";
    }
  }

  private final Plant plant;
  private final Name instance;
  private IdentityHashMap<Expr, Integer> faultsByCondition;

  /** Takes the plant that names the variables and events. */
  public ExprPrinter(Plant plant) {
    this(plant, Name.ROOT);
  }

  private ExprPrinter(Plant plant, Name instance) {
    this.plant = plant;
    this.instance = instance;
  }

  /** Returns a printer that leaves an instance's path off what lies below it. */
  public ExprPrinter within(Name owner) {
    return new ExprPrinter(plant, owner);
  }

  /** Writes an expression. */
  public String print(Expr expr) {
    return text(expr).text;
  }

  /** Writes a delay, such as {@code 3} or {@code 3 tick}. */
  public String print(Delay delay) {
    return delay.count() + (delay.clocked() ? " " + event(delay.clock()) : "");
  }

  /** Writes an alarm's pattern and any phase, such as {@code BoundDel(leak, 3) while Cruise}. */
  public String pattern(Alarm alarm) {
    return alarm.kind().keyword()
        + "("
        + print(alarm.condition())
        + alarm.delay().map(delay -> ", " + print(delay)).orElse("")
        + ")"
        + alarm.phase().map(phase -> " while " + print(phase)).orElse("");
  }

  private String event(int event) {
    return path(plant.events().get(event).name());
  }

  private String path(Name name) {
    return name.relativeTo(instance).written();
  }

  private Text text(Expr expr) {
    if (expr instanceof Expr.Unary e) {
      return unary(e);
    } else if (expr instanceof Expr.Binary e) {
      return binary(e);
    } else if (expr instanceof Expr.Division e) {
      return infix(e.left(), PRODUCT, e.remainder() ? "%" : "/", e.right(), ATOM, PRODUCT);
    } else if (expr instanceof Expr.Checked e) {
      return text(e.value());
    } else if (expr instanceof Expr.If e) {
      String head = "if " + print(e.condition()) + " then " + print(e.then());
      return new Text(head + " else " + print(e.otherwise()), CHOICE);
    } else if (expr instanceof Expr.Shift e) {
      String steps = e.steps() == 1 ? "" : "[" + e.steps() + "]";
      return prefix((e.future() ? "next" : "previous") + steps, e.operand());
    } else if (expr instanceof Expr.Span e) {
      String bound = e.bound().map(delay -> "[<=" + print(delay) + "]").orElse("");
      return prefix(word(e.op()) + bound, e.operand());
    } else if (expr instanceof Expr.Ref e && e.definition().kind() == Definition.Kind.PARAMETER) {
      return text(e.definition().body());
    }
    return new Text(leaf(expr), ATOM);
  }

  private String leaf(Expr expr) {
    if (expr instanceof Expr.Truth e) {
      return Boolean.toString(e.value());
    } else if (expr instanceof Expr.Int e) {
      return Long.toString(e.value());
    } else if (expr instanceof Expr.Literal e) {
      return e.type().written(e.value());
    } else if (expr instanceof Expr.Var e) {
      return path(plant.variables().get(e.index()).name());
    } else if (expr instanceof Expr.Next e) {
      return "next(" + leaf(new Expr.Var(e.variable())) + ")";
    } else if (expr instanceof Expr.InState e) {
      Variable variable = plant.variables().get(e.variable());
      Name owner = plant.instances().get(variable.instance()).name();
      return path(owner.child(variable.type().format(e.state())));
    } else if (expr instanceof Expr.Ref e) {
      return path(e.definition().name());
    } else if (expr instanceof Expr.Fired e) {
      return event(e.event());
    } else if (expr instanceof Expr.Raised e) {
      return e.alarm().writtenName();
    } else if (expr instanceof Expr.Deadlocked) {
      return "deadlocked";
    }
    throw new IllegalArgumentException("not an expression over the plant: " + expr);
  }

  private Text unary(Expr.Unary e) {
    return switch (e.op()) {
      case NEGATE -> new Text("-" + text(e.operand()).atLeast(ATOM), ATOM);
      case ABS -> new Text("abs(" + print(e.operand()) + ")", ATOM);
      case RISES ->
          faultWith(e.operand())
              .map(fault -> new Text(event(fault), ATOM))
              .orElseGet(() -> prefix("rises", e.operand()));
      case NOT, OBSERVED, KNOWS -> prefix(word(e.op()), e.operand());
    };
  }

  /** Goes by identity, so that a fault's name is written only where the author used it. */
  private Optional<Integer> faultWith(Expr condition) {
    if (faultsByCondition == null) {
      faultsByCondition = new IdentityHashMap<>();
      for (int fault : plant.faultsWithCondition()) {
        faultsByCondition.putIfAbsent(
            plant.events().get(fault).details().condition().orElseThrow(), fault);
      }
    }
    return Optional.ofNullable(faultsByCondition.get(condition));
  }

  private Text prefix(String word, Expr operand) {
    Text inner = text(operand);
    return new Text(word + " " + inner.atLeast(inner.level == PREFIX ? PREFIX : ATOM), PREFIX);
  }

  private Text binary(Expr.Binary e) {
    BinaryOp op = e.op();
    return switch (op) {
      case IMPLIES -> infix(e.left(), 3, "=>", e.right(), 2, 2);
      case OR -> infix(e.left(), 3, "or", e.right(), 3, 3);
      case AND -> infix(e.left(), 4, "and", e.right(), 4, 4);
      case SINCE, UNTIL -> infix(e.left(), COMPARISON, word(op), e.right(), 5, 5);
      case EQ -> comparison(e, "==");
      case NE -> comparison(e, "!=");
      case LT -> comparison(e, "<");
      case LE -> comparison(e, "<=");
      case GT -> comparison(e, ">");
      case GE -> comparison(e, ">=");
      case ADD -> infix(e.left(), SUM, "+", e.right(), SUM, SUM);
      case SUBTRACT -> infix(e.left(), SUM, "-", e.right(), PRODUCT, SUM);
      case MULTIPLY -> infix(e.left(), PRODUCT, "*", e.right(), ATOM, PRODUCT);
      case MIN, MAX ->
          new Text(word(op) + "(" + print(e.left()) + ", " + print(e.right()) + ")", ATOM);
    };
  }

  private Text comparison(Expr.Binary e, String symbol) {
    return infix(e.left(), SUM, symbol, e.right(), SUM, COMPARISON);
  }

  private Text infix(
      Expr left, int leftLevel, String symbol, Expr right, int rightLevel, int level) {
    return new Text(
        text(left).atLeast(leftLevel) + " " + symbol + " " + text(right).atLeast(rightLevel),
        level);
  }

  private static String word(Enum<?> op) {
    return op.name().toLowerCase(Locale.ROOT);
  }
}

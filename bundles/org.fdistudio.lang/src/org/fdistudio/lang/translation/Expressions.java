package org.fdistudio.lang.translation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.fdistudio.lang.aslk.aslk.AlarmDecl;
import org.fdistudio.lang.aslk.aslk.Count;
import org.fdistudio.lang.aslk.aslk.Deadlocked;
import org.fdistudio.lang.aslk.aslk.Indexed;
import org.fdistudio.lang.aslk.aslk.Temporal;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.lang.messages.Wording;
import org.fdistudio.lang.names.Declarations;
import org.fdistudio.lang.names.ImportedNames;
import org.fdistudio.lang.names.Kind;
import org.fdistudio.lang.names.Names;
import org.fdistudio.lang.plant.plant.Body;
import org.fdistudio.lang.plant.plant.BoolLiteral;
import org.fdistudio.lang.plant.plant.Call;
import org.fdistudio.lang.plant.plant.Chain;
import org.fdistudio.lang.plant.plant.Conditional;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.DefDecl;
import org.fdistudio.lang.plant.plant.DiagnoserDecl;
import org.fdistudio.lang.plant.plant.EnumDecl;
import org.fdistudio.lang.plant.plant.Expression;
import org.fdistudio.lang.plant.plant.InstanceDecl;
import org.fdistudio.lang.plant.plant.IntLiteral;
import org.fdistudio.lang.plant.plant.LiteralDecl;
import org.fdistudio.lang.plant.plant.ParameterDecl;
import org.fdistudio.lang.plant.plant.Prefix;
import org.fdistudio.lang.plant.plant.Reference;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Definition;
import org.fdistudio.model.Delay;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Expr.BinaryOp;
import org.fdistudio.model.Expr.UnaryOp;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Type;

/** Translates expressions that have no static error, as one instance sees them. */
final class Expressions {
  /** The digits that always fit in a long. */
  private static final int LONG_DIGITS = 18;

  private record Slot(Frame frame, Declaration declaration) {}

  final Frame top = Frame.outermost(null);
  final Constants constants = new Constants();

  private final Names names;
  private final Extents extents = new Extents();
  private final Map<EnumDecl, Type.Enumeration> enumerations = new HashMap<>();
  private final Set<Slot> open = new LinkedHashSet<>();
  private int depth;

  Expressions(Names names) {
    this.names = names;
  }

  Expr of(Expression expression, Environment here) {
    Expr expr = translate(expression, here);
    extents.require(expr, expression);
    return expr;
  }

  /** Evaluates a constant; {@code what} reads like "a delay". */
  BigInteger constant(Expression expression, Environment here, String what) {
    return constants.value(of(expression, here), expression, here.frame(), what);
  }

  /** Evaluates a constant whose magnitude has a limit. */
  int constant(Expression expression, Environment here, String what, int limit) {
    BigInteger value = constant(expression, here, what);
    Extents.require(
        value.abs().min(BigInteger.valueOf(Long.MAX_VALUE)).longValue(), limit, what, expression);
    return value.intValue();
  }

  /** Evaluates a delay, a bound, a count or an index of a specification. */
  int natural(Expression expression, Environment here, String what, int limit) {
    BigInteger value = constant(expression, here, what);
    if (value.signum() < 0) {
      throw top.error(Codes.RANGE, expression, what + " must be at least 0, but this is " + value);
    }
    return constant(expression, here, what, limit);
  }

  Delay delay(Count count, Environment here) {
    int amount = natural(count.getAmount(), here, "a delay", Limits.DELAY);
    return new Delay(amount, count.getClock() == null ? Event.NONE : event(count.getClock(), here));
  }

  /** Returns the alarm that a name or an indexed name stands for. */
  Alarm alarm(Expression use, Environment here) {
    Reference reference = use instanceof Indexed indexed ? indexed.getFamily() : (Reference) use;
    Map<Integer, Alarm> family =
        here.alarms().get((AlarmDecl) names.target(reference).orElseThrow());
    if (family == null) {
      // Its declaration has an error, which is reported there.
      throw new Constants.Undetermined();
    }
    int index =
        use instanceof Indexed indexed
            ? natural(indexed.getIndex(), here, "an index", Limits.RANGE_BOUND)
            : 0;
    if (!family.containsKey(index)) {
      throw top.error(
          Codes.RANGE,
          use,
          Nodes.quoted(reference)
              + " has no index "
              + index
              + "; its indices are "
              + Collections.min(family.keySet())
              + ".."
              + Collections.max(family.keySet()));
    }
    return family.get(index);
  }

  Type.Enumeration enumeration(EnumDecl declaration) {
    return enumerations.computeIfAbsent(
        declaration,
        key -> {
          List<String> literals = new ArrayList<>();
          for (LiteralDecl literal : key.getLiterals()) {
            top.indices.put(literal, literals.size());
            literals.add(literal.getName());
          }
          return new Type.Enumeration(key.getName(), List.copyOf(literals));
        });
  }

  /** Returns the index of the event that a path names. */
  int event(Reference reference, Environment here) {
    Declaration target = names.target(reference).orElseThrow();
    return names
        .imported(target)
        .map(meaning -> ((Expr.Fired) meaning.value()).event())
        .orElseGet(() -> event(owner(reference, here), target));
  }

  /** Follows an event parameter from argument to argument, in a loop, as the way may be long. */
  int event(Frame frame, Declaration declaration) {
    Set<Slot> way = new LinkedHashSet<>();
    Slot slot = new Slot(frame, declaration);
    while (!slot.frame.indices.containsKey(slot.declaration)) {
      Reference argument =
          (Reference) Nodes.bare(slot.frame.argument((ParameterDecl) slot.declaration));
      if (!way.add(slot)) {
        throw cycle(slot, way, argument);
      }
      slot =
          new Slot(
              owner(argument, Environment.of(slot.frame.parent)),
              names.target(argument).orElseThrow());
    }
    int event = slot.frame.indices.get(slot.declaration);
    way.forEach(passed -> passed.frame.indices.put(passed.declaration, event));
    return event;
  }

  /** Returns the one definition that a constant, def, sensor, condition or parameter has there. */
  Definition definition(Environment here, Declaration declaration) {
    Frame frame = here.frame();
    Definition known = frame.definitions.get(declaration);
    if (known != null) {
      return known;
    } else if (frame.failures.containsKey(declaration)) {
      throw frame.failures.get(declaration);
    }
    Slot slot = new Slot(frame, declaration);
    if (!open.add(slot)) {
      throw cycle(
          slot,
          open,
          declaration instanceof ParameterDecl parameter ? frame.argument(parameter) : declaration);
    }
    try {
      Extents.requireDepth(0, open.size(), declaration);
      Definition definition = define(here, declaration);
      frame.definitions.put(declaration, definition);
      return definition;
    } catch (InputException e) {
      frame.failures.put(declaration, e);
      throw e;
    } finally {
      open.remove(slot);
    }
  }

  /** Returns what an expression stands for, past any parameters. */
  static Expr argument(Expr expr) {
    Expr argument = expr;
    while (argument instanceof Expr.Ref ref
        && ref.definition().kind() == Definition.Kind.PARAMETER) {
      argument = ref.definition().body();
    }
    return argument;
  }

  private Definition define(Environment here, Declaration declaration) {
    Frame frame = here.frame();
    Definition.Kind kind = Definition.Kind.PARAMETER;
    Expr body;
    if (declaration instanceof DefDecl def) {
      kind = Definition.Kind.valueOf(def.getKeyword().toUpperCase(Locale.ROOT));
      body = of(def.getValue(), here);
    } else {
      body =
          frame.parent == null
              ? Constants.OPEN
              : of(frame.argument((ParameterDecl) declaration), here.in(frame.parent));
    }
    return new Definition(
        kind, frame.name.child(declaration.getName()), body, Nodes.source(declaration));
  }

  private static InputException cycle(Slot again, Set<Slot> way, EObject place) {
    List<String> paths =
        way.stream()
            .dropWhile(slot -> !slot.equals(again))
            .map(slot -> slot.frame.name.child(slot.declaration.getName()).toString())
            .toList();
    return new InputException(
        Codes.CYCLE,
        Nodes.source(place),
        Wording.quoted(paths.get(0)) + " is defined in terms of itself" + Wording.through(paths));
  }

  private Frame owner(Reference reference, Environment here) {
    List<Declaration> path = names.resolve(reference);
    Body body = Declarations.body(path.get(0));
    Frame frame = body == null ? top : body.equals(here.frame().body) ? here.frame() : here.plant();
    for (Declaration step : path) {
      if (step instanceof InstanceDecl instance) {
        frame = frame.children.get(instance);
      }
    }
    return frame;
  }

  private Expr translate(Expression written, Environment here) {
    Expression expression = Nodes.bare(written);
    if (expression instanceof Reference reference) {
      return use(reference, here);
    } else if (expression instanceof IntLiteral number) {
      return number(number);
    } else if (expression instanceof BoolLiteral truth) {
      return truth.isValue() ? Expr.TRUE : Expr.FALSE;
    } else if (expression instanceof Deadlocked) {
      return new Expr.Deadlocked();
    }
    Extents.requireDepth(depth + 1, 0, expression);
    depth++;
    try {
      return operator(expression, here);
    } finally {
      depth--;
    }
  }

  private List<Expr> translate(List<Expression> expressions, Environment here) {
    List<Expr> parts = new ArrayList<>(expressions.size());
    for (Expression expression : expressions) {
      parts.add(translate(expression, here));
    }
    return parts;
  }

  private Expr operator(Expression expression, Environment here) {
    if (expression instanceof Chain chain) {
      return Chains.join(chain, translate(chain.getOperands(), here));
    } else if (expression instanceof Conditional choice) {
      return new Expr.If(
          translate(choice.getCondition(), here),
          translate(choice.getThen(), here),
          translate(choice.getOtherwise(), here));
    } else if (expression instanceof Prefix prefix) {
      UnaryOp op =
          prefix.getOperator().equals("-")
              ? UnaryOp.NEGATE
              : UnaryOp.valueOf(upper(prefix.getOperator()));
      return new Expr.Unary(op, translate(prefix.getOperand(), here));
    } else if (expression instanceof Call call) {
      List<Expr> arguments = translate(call.getArguments(), here);
      return call.getFunction().equals("abs")
          ? new Expr.Unary(UnaryOp.ABS, arguments.get(0))
          : Exprs.balanced(BinaryOp.valueOf(upper(call.getFunction())), arguments);
    } else if (expression instanceof Temporal temporal) {
      return temporal(temporal, here);
    } else if (expression instanceof Indexed) {
      return new Expr.Raised(alarm(expression, here));
    }
    throw new IllegalArgumentException("no translation for " + expression.eClass().getName());
  }

  private Expr temporal(Temporal temporal, Environment here) {
    Expr operand = translate(temporal.getOperand(), here);
    Optional<Delay> bound =
        Optional.ofNullable(temporal.getBound()).map(count -> delay(count, here));
    String operator = temporal.getOperator();
    return operator.equals("next") || operator.equals("previous")
        ? new Expr.Shift(operator.equals("next"), bound.map(Delay::count).orElse(1), operand)
        : new Expr.Span(Expr.SpanOp.valueOf(upper(operator)), bound, operand);
  }

  private Expr use(Reference reference, Environment here) {
    Declaration target = names.target(reference).orElseThrow();
    if (target instanceof LiteralDecl) {
      return new Expr.Literal(enumeration((EnumDecl) target.eContainer()), top.indices.get(target));
    } else if (target instanceof AlarmDecl) {
      return new Expr.Raised(alarm(reference, here));
    }
    ImportedNames.Meaning imported = names.imported(target).orElse(null);
    Frame owner = imported == null ? owner(reference, here) : null;
    Expr value = imported == null ? value(here.in(owner), target) : imported.value();
    Frame from = here.frame();
    boolean looksOut =
        from.body instanceof DiagnoserDecl && !from.equals(owner) && !top.equals(owner);
    return looksOut ? here.reading().apply(value, reference) : value;
  }

  private Expr value(Environment there, Declaration target) {
    Frame owner = there.frame();
    return switch (Kind.of(target)) {
      case VARIABLE, PROPOSITION -> new Expr.Var(owner.indices.get(target));
      case STATE -> new Expr.InState(owner.stateVariable, owner.indices.get(target));
      case INDEX -> new Expr.Int(there.index());
      case OBSERVABLE_EVENT, HIDDEN_EVENT, FAULT, EVENT_PARAMETER ->
          new Expr.Fired(event(owner, target));
      case PARAMETER, CONSTANT, DEF, SENSOR, CONDITION -> new Expr.Ref(definition(there, target));
      default -> throw new IllegalArgumentException(Kind.of(target) + " is no value");
    };
  }

  private static Expr number(IntLiteral number) {
    String digits = number.getDigits();
    Extents.require(digits.length(), Limits.DIGITS, "the number of digits", number);
    return number(digits);
  }

  /** A number that no long holds becomes a sum of products. */
  private static Expr number(String digits) {
    if (digits.length() <= LONG_DIGITS) {
      return new Expr.Int(Long.parseLong(digits));
    }
    int split = digits.length() - LONG_DIGITS;
    Expr shift = new Expr.Int(BigInteger.TEN.pow(LONG_DIGITS).longValue());
    Expr high = new Expr.Binary(BinaryOp.MULTIPLY, number(digits.substring(0, split)), shift);
    return new Expr.Binary(BinaryOp.ADD, high, number(digits.substring(split)));
  }

  private static String upper(String word) {
    return word.toUpperCase(Locale.ROOT);
  }
}

package org.fdistudio.lang.translation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.fdistudio.lang.aslk.aslk.AlarmDecl;
import org.fdistudio.lang.aslk.aslk.Count;
import org.fdistudio.lang.aslk.aslk.Deadlocked;
import org.fdistudio.lang.aslk.aslk.Specification;
import org.fdistudio.lang.aslk.aslk.Temporal;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.lang.messages.Wording;
import org.fdistudio.lang.names.Binders;
import org.fdistudio.lang.names.ImportedNames;
import org.fdistudio.lang.names.Kind;
import org.fdistudio.lang.names.Names;
import org.fdistudio.lang.names.Program;
import org.fdistudio.lang.plant.plant.Aggregate;
import org.fdistudio.lang.plant.plant.BoolLiteral;
import org.fdistudio.lang.plant.plant.Call;
import org.fdistudio.lang.plant.plant.Chain;
import org.fdistudio.lang.plant.plant.Conditional;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.DefDecl;
import org.fdistudio.lang.plant.plant.DiagnoserDecl;
import org.fdistudio.lang.plant.plant.EnumDecl;
import org.fdistudio.lang.plant.plant.Expression;
import org.fdistudio.lang.plant.plant.IndexDecl;
import org.fdistudio.lang.plant.plant.IntLiteral;
import org.fdistudio.lang.plant.plant.LiteralDecl;
import org.fdistudio.lang.plant.plant.MonitorDecl;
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

  final Frame top = Frame.outermost(null);
  final Constants constants = new Constants();
  final Expansion expansion = new Expansion();
  final Calls calls = new Calls(this, expansion);
  final Paths paths;
  final Settings settings;
  final SmvValues smv;
  final Branches branches;

  private final Names names;
  private final Extents extents = new Extents();
  private final Map<EnumDecl, Type.Enumeration> enumerations = new HashMap<>();
  private final Set<Slot> open = new LinkedHashSet<>();
  private int depth;

  Expressions(Program program, Map<String, String> given) {
    names = program.names();
    paths = new Paths(names, this, expansion);
    settings = new Settings(program, this, given);
    smv = new SmvValues(program, this);
    branches = new Branches(names, constants);
  }

  Expr of(Expression expression, Environment here) {
    Expr expr = translate(expression, here);
    extents.require(expr, expression);
    return expr;
  }

  /** Returns what a path stands for after {@code observe}: of an SMV model, it may be many. */
  List<Expr> observed(Reference path, Environment here) {
    return smv.covers(path) ? smv.readings(path, here) : List.of(of(path, here));
  }

  /** Evaluates a constant; {@code what} reads like "a delay". */
  BigInteger constant(Expression expression, Environment here, String what) {
    return constants.value(of(expression, here), expression, here.frame(), what);
  }

  /** Evaluates a constant whose magnitude has a limit. */
  int constant(Expression expression, Environment here, String what, int limit) {
    return within(constant(expression, here, what), limit, what, expression);
  }

  private static int within(BigInteger value, int limit, String what, Expression place) {
    Extents.require(
        value.abs().min(BigInteger.valueOf(Long.MAX_VALUE)).longValue(), limit, what, place);
    return value.intValue();
  }

  /** Evaluates a delay, a bound, a count or an index of a specification. */
  int natural(Expression expression, Environment here, String what, int limit) {
    BigInteger value = constant(expression, here, what);
    if (value.signum() < 0) {
      throw top.error(Codes.RANGE, expression, what + " must be at least 0, but this is " + value);
    }
    return within(value, limit, what, expression);
  }

  Delay delay(Count count, Environment here) {
    int amount = natural(count.getAmount(), here, "a delay", Limits.DELAY);
    return new Delay(
        amount, count.getClock() == null ? Event.NONE : paths.event(count.getClock(), here));
  }

  /** Returns the alarm that a name or an indexed name stands for. */
  Alarm alarm(Reference use, Environment here) {
    Map<Slot, Alarm> alarms = here.specified().alarms();
    if (alarms == null) {
      throw top.error(
          Codes.FORMULA, use, "the alarm " + Nodes.quoted(use) + " cannot be used here");
    }
    Alarm alarm = alarms.get(paths.locate(use, here));
    if (alarm == null) {
      // Its declaration has an error, which is reported there.
      throw new Constants.Undetermined();
    }
    return alarm;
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

  /** Returns the one definition of a constant, def, sensor, condition, monitor or parameter. */
  Definition definition(Slot slot, Environment outside) {
    Frame frame = slot.frame();
    Definition known = frame.definitions.get(slot);
    if (known != null) {
      return known;
    } else if (frame.failures.containsKey(slot)) {
      throw frame.failures.get(slot);
    }
    try {
      Expr body = guarded(slot, () -> body(slot, slot.inside(outside)));
      var definition =
          new Definition(kind(slot), slot.name(), body, Nodes.source(slot.declaration()));
      frame.definitions.put(slot, definition);
      return definition;
    } catch (InputException e) {
      frame.failures.put(slot, e);
      throw e;
    }
  }

  /** Works something out that must not depend on itself. */
  <T> T guarded(Slot slot, Supplier<T> work) {
    Declaration declaration = slot.declaration();
    if (!open.add(slot)) {
      throw cycle(
          slot,
          open,
          declaration instanceof ParameterDecl parameter
              ? slot.frame().argument(parameter)
              : declaration);
    }
    try {
      Extents.requireDepth(0, open.size(), declaration);
      return work.get();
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

  private Expr body(Slot slot, Environment inside) {
    Frame frame = slot.frame();
    if (slot.declaration() instanceof DefDecl def) {
      boolean replaceable = frame.equals(top) && Kind.of(def) == Kind.CONSTANT;
      Optional<Expr> replaced = replaceable ? settings.of(def, inside) : Optional.empty();
      return replaced.isPresent() ? replaced.get() : of(def.getValue(), inside);
    } else if (slot.declaration() instanceof MonitorDecl monitor) {
      return Monitors.tripped(slot, Monitors.repetitions(this, monitor, inside));
    }
    return frame.parent == null
        ? Constants.OPEN
        : of(frame.argument((ParameterDecl) slot.declaration()), frame.declared.inside(inside));
  }

  /** A def outside every body is none of the plant's, and in a plant file it cannot change. */
  private Definition.Kind kind(Slot slot) {
    Declaration declaration = slot.declaration();
    return switch (Kind.of(declaration)) {
      case PARAMETER -> Definition.Kind.PARAMETER;
      case CONSTANT -> Definition.Kind.CONST;
      case SENSOR -> Definition.Kind.SENSOR;
      default -> {
        if (declaration.eContainer() instanceof Specification) {
          yield Definition.Kind.CONDITION;
        }
        yield slot.frame().equals(top) ? Definition.Kind.CONST : Definition.Kind.DEF;
      }
    };
  }

  static InputException cycle(Slot again, Set<Slot> way, EObject place) {
    List<String> round =
        way.stream().dropWhile(slot -> !slot.equals(again)).map(Expressions::inCycle).toList();
    return new InputException(
        Codes.CYCLE,
        Nodes.source(place),
        Wording.quoted(round.get(0)) + " is defined in terms of itself" + Wording.through(round));
  }

  private static String inCycle(Slot slot) {
    return slot.declaration() instanceof IndexDecl binder
        ? Nodes.text(binder)
        : slot.name().toString();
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
      return Branches.LOGICAL.contains(chain.getOperators().get(0))
          ? branches.logical(chain, operand -> translate(operand, here))
          : smv.join(chain, translate(chain.getOperands(), here), here);
    } else if (expression instanceof Conditional choice) {
      return smv.aligned(choice, branches.choice(choice, part -> translate(part, here)), here);
    } else if (expression instanceof Prefix prefix) {
      UnaryOp op =
          prefix.getOperator().equals("-")
              ? UnaryOp.NEGATE
              : UnaryOp.valueOf(upper(prefix.getOperator()));
      return new Expr.Unary(op, translate(prefix.getOperand(), here));
    } else if (expression instanceof Call call) {
      return Names.isBuiltIn(call.getFunction()) ? builtIn(call, here) : calls.call(call, here);
    } else if (expression instanceof Temporal temporal) {
      return temporal(temporal, here);
    } else if (expression instanceof Aggregate aggregate) {
      return calls.aggregate(aggregate, here, bound -> translate(aggregate.getBody(), bound));
    }
    throw new IllegalArgumentException("no translation for " + expression.eClass().getName());
  }

  private Expr builtIn(Call call, Environment here) {
    List<Expr> arguments = translate(call.getArguments(), here);
    String function = Nodes.text(call.getFunction());
    return function.equals("abs")
        ? new Expr.Unary(UnaryOp.ABS, arguments.get(0))
        : Exprs.balanced(BinaryOp.valueOf(upper(function)), arguments);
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
    if (target instanceof LiteralDecl literal) {
      return literal(literal);
    } else if (smv.covers(reference)) {
      return smv.value(reference, here);
    } else if (target instanceof AlarmDecl) {
      return new Expr.Raised(alarm(reference, here));
    } else if (Binders.isLocal(target)) {
      Environment.Local local = paths.local(reference, here);
      if (local.value() != null) {
        return local.value();
      }
      int index = local.index().value();
      return Kind.of(target).isEvent() ? here.occurrence(index) : new Expr.Int(index);
    }
    ImportedNames.Meaning imported = names.imported(target).orElse(null);
    Slot slot = imported == null ? paths.locate(reference, here) : null;
    Expr value = imported == null ? value(slot, here) : imported.value();
    Frame from = here.frame();
    Frame owner = slot == null ? null : slot.frame();
    boolean looksOut =
        from.body instanceof DiagnoserDecl && !from.equals(owner) && !top.equals(owner);
    return looksOut ? here.reading().apply(value, reference) : value;
  }

  private Expr literal(LiteralDecl literal) {
    return names.smv().isPresent() && names.imported(literal).isPresent()
        ? names.imported(literal).orElseThrow().value()
        : new Expr.Literal(enumeration((EnumDecl) literal.eContainer()), top.indices.get(literal));
  }

  private Expr value(Slot slot, Environment here) {
    Kind kind = Kind.of(slot.declaration());
    return switch (kind) {
      case VARIABLE, PROPOSITION -> new Expr.Var(slot.number());
      case STATE -> new Expr.InState(slot.frame().stateVariable, slot.number());
      case OBSERVABLE_EVENT, HIDDEN_EVENT, FAULT, CONDITION_FAULT, EVENT_PARAMETER ->
          here.occurrence(paths.event(slot));
      case PARAMETER, CONSTANT, DEF, SENSOR, CONDITION, MONITOR ->
          new Expr.Ref(definition(slot, here));
      default -> throw new IllegalArgumentException(kind + " is no value");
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

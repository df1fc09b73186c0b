package org.fdistudio.formats.wmod;

import static org.fdistudio.formats.Quotes.quoted;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.fdistudio.formats.Expansion;
import org.fdistudio.formats.product.Composition;
import org.fdistudio.model.Arithmetic;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Expr.BinaryOp;
import org.fdistudio.model.Expr.UnaryOp;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Intervals;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Source;
import org.fdistudio.model.Type;

/** Gives the expressions of a module their meaning. Waters has no booleans: 0 is false. */
final class ExpressionReader {
  private static final Expr ZERO = new Expr.Int(0);
  private static final Map<String, BinaryOp> ARITHMETIC =
      Map.of("+", BinaryOp.ADD, "-", BinaryOp.SUBTRACT, "*", BinaryOp.MULTIPLY);
  private static final Map<String, BinaryOp> ORDER =
      Map.of("<", BinaryOp.LT, "<=", BinaryOp.LE, ">", BinaryOp.GT, ">=", BinaryOp.GE);

  private final Composition product;
  private final Expansion expansion;
  private final Intervals intervals;
  private final IdentityHashMap<Type, Map<String, Integer>> places = new IdentityHashMap<>();
  private SortedSet<Integer> primed = new TreeSet<>();

  ExpressionReader(Composition product, Expansion expansion) {
    this.product = product;
    this.expansion = expansion;
    this.intervals = new Intervals(leaf -> product.typeOf(((Expr.Var) leaf).index()));
  }

  Intervals intervals() {
    return intervals;
  }

  /** Returns the name that a declaration gives, with its indices filled in. */
  String declaredName(XmlElement declaration, ModuleScope scope) {
    if (declaration.attribute("Name").isPresent()
        || declaration.children().isEmpty()
        || !declaration.children().get(0).isIdentifier()) {
      return declaration.required("Name");
    }
    return name(declaration.children().get(0), scope);
  }

  String name(XmlElement identifier, ModuleScope scope) {
    if (identifier.tag().equals("QualifiedIdentifier")) {
      return name(identifier.operands(2).get(0), scope)
          + "."
          + name(identifier.children().get(1), scope);
    }
    StringBuilder name = new StringBuilder(identifier.required("Name"));
    identifier
        .children()
        .forEach(index -> name.append('[').append(index(index, scope)).append(']'));
    return name.toString();
  }

  String index(XmlElement element, ModuleScope scope) {
    return index(value(element, scope), element);
  }

  static String index(Value value, XmlElement where) {
    return value instanceof Value.Atom atom ? atom.name() : Long.toString(constant(value, where));
  }

  /** Returns the value of a constant. One that does not fold could double with each further one. */
  Value alias(XmlElement element, ModuleScope scope) {
    Value value = value(element, scope);
    if (value instanceof Value.Numeric || value instanceof Value.Condition) {
      Source source = element.source();
      expansion.add(FoldedExprs.size(List.of(number(value, element)), source), source);
    }
    return value;
  }

  private static long constant(Value value, XmlElement element) {
    Expr expr = number(value, element);
    if (expr instanceof Expr.Division division && division.right().equals(ZERO)) {
      throw Arithmetic.byZero(division);
    }
    return FoldedExprs.valueOf(expr)
        .orElseThrow(() -> element.error(element.text() + " must be a constant"));
  }

  /** Returns the members of a range, which the caller counts. */
  List<Value> members(XmlElement range, ModuleScope scope) {
    Value value = value(range, scope);
    if (value instanceof Value.Atoms atoms) {
      return atoms.names().stream().<Value>map(Value.Atom::new).toList();
    } else if (value instanceof Value.Interval interval) {
      return interval.members();
    }
    throw range.error(range.text() + " is not a range");
  }

  /** Reads the body of a loop once for each value of its index that its guard admits. */
  void foreach(XmlElement loop, ModuleScope scope, BiConsumer<XmlElement, ModuleScope> reader) {
    Map<Boolean, List<XmlElement>> parts =
        loop.children().stream()
            .collect(Collectors.partitioningBy(child -> child.tag().endsWith("List")));
    List<XmlElement> head = parts.get(false);
    if (head.isEmpty() || head.size() > 2) {
      throw loop.error("<" + loop.tag() + "> must have a range, and may have a guard");
    }
    List<Value> members = members(head.get(0), scope);
    boolean guarded = head.size() == 2;
    int body = parts.get(true).stream().mapToInt(XmlElement::size).sum();
    expansion.add(members.size(), head.get(0).source());
    // What is sure to be read is counted first, so that too much of it is refused at once.
    expansion.revisit((long) members.size() * (guarded ? head.get(1).size() : body), loop.source());
    for (Value member : members) {
      ModuleScope inner = scope.with(loop.required("Name"), member);
      if (!guarded || constant(value(head.get(1), inner), head.get(1)) != 0) {
        expansion.revisit(guarded ? body : 0, loop.source());
        parts
            .get(true)
            .forEach(list -> list.children().forEach(child -> reader.accept(child, inner)));
      }
    }
  }

  Expr condition(XmlElement element, ModuleScope scope) {
    return FoldedExprs.bounded(condition(value(element, scope), element), element.source());
  }

  /** Returns an action as a condition on the next value of its variable. */
  Expr action(XmlElement action, ModuleScope scope) {
    String operator = action.attribute("Operator").orElse("");
    if (!action.tag().equals("BinaryExpression")
        || !Set.of("=", "+=", "-=", "*=").contains(operator)) {
      throw action.unsupported(
          "an action with " + (operator.isEmpty() ? "no assignment" : "the operator " + operator));
    }
    XmlElement target = action.operands(2).get(0);
    if (!(value(target, scope) instanceof Value.Stored variable)
        || variable.automaton()
        || variable.next()) {
      throw target.error("only a variable can be assigned, and " + target.text() + " is none");
    }
    Value result = value(action.children().get(1), scope);
    if (!operator.equals("=")) {
      result =
          arithmetic(
              operator.substring(0, 1), number(variable, target), number(result, action), action);
    }
    return equality(next(variable), result, action);
  }

  private Value next(Value.Stored variable) {
    primed.add(variable.slot().index());
    return new Value.Stored(variable.slot(), false, true);
  }

  /** Returns the variables that were primed or assigned since the last call. */
  SortedSet<Integer> takePrimed() {
    SortedSet<Integer> taken = primed;
    primed = new TreeSet<>();
    return taken;
  }

  Value value(XmlElement element, ModuleScope scope) {
    return switch (element.tag()) {
      case "IntConstant" -> new Value.Numeric(new Expr.Int(integer(element)));
      case "SimpleIdentifier", "IndexedIdentifier", "QualifiedIdentifier" ->
          lookUp(element, scope, scope);
      case "EnumSetExpression" ->
          new Value.Atoms(
              element.children().stream().map(e -> e.required("Name")).distinct().toList());
      case "UnaryExpression" -> unary(element, scope);
      case "BinaryExpression" -> binary(element, scope);
      case "FunctionCallExpression" -> call(element, scope);
      default -> throw element.unsupported();
    };
  }

  private static int integer(XmlElement element) {
    try {
      return Integer.parseInt(element.required("Value").strip());
    } catch (NumberFormatException e) {
      throw element.error(quoted(element.required("Value")) + " is not an integer of 32 bits");
    }
  }

  private Value lookUp(XmlElement identifier, ModuleScope in, ModuleScope indices) {
    String name = name(identifier, indices);
    Optional<Value> found = in.find(name);
    if (found.isEmpty()
        && identifier.tag().equals("QualifiedIdentifier")
        && lookUp(identifier.children().get(0), in, indices) instanceof Value.Inner inner) {
      return lookUp(identifier.children().get(1), inner.scope(), indices);
    }
    Value value = found.orElseThrow(() -> identifier.error(name + " is not declared"));
    if (value instanceof Value.LeftOut) {
      throw identifier.error(
          "this reads the state of "
              + name
              + ", which is not among the components that are composed");
    } else if (value instanceof Value.Stored stored && stored.slot().index() < 0) {
      throw identifier.error(name + " is not a constant");
    }
    return value;
  }

  private Value unary(XmlElement element, ModuleScope scope) {
    XmlElement inner = element.operands(1).get(0);
    Value operand = value(inner, scope);
    return switch (element.required("Operator")) {
      case "!" -> new Value.Condition(FoldedExprs.not(condition(operand, inner)));
      case "-" ->
          new Value.Numeric(
              FoldedExprs.fold(new Expr.Unary(UnaryOp.NEGATE, number(operand, inner))));
      case "'" -> {
        if (!(operand instanceof Value.Stored stored) || stored.automaton() || stored.next()) {
          throw element.unsupported("a prime on anything but a variable");
        }
        yield next(stored);
      }
      default -> throw element.unsupported("the operator " + element.required("Operator"));
    };
  }

  private Value binary(XmlElement element, ModuleScope scope) {
    String operator = element.required("Operator");
    XmlElement first = element.operands(2).get(0);
    XmlElement second = element.children().get(1);
    if (operator.equals("..")) {
      return new Value.Interval(bound(first, scope), bound(second, scope));
    }
    Value left = value(first, scope);
    if (operator.equals("&") || operator.equals("|")) {
      BinaryOp op = operator.equals("&") ? BinaryOp.AND : BinaryOp.OR;
      Expr start = condition(left, first);
      // In a loop, a false left side often keeps the right from naming what does not exist.
      boolean decided =
          start.equals(op == BinaryOp.AND ? Expr.FALSE : Expr.TRUE) && !second.hasPrime();
      return new Value.Condition(
          decided ? start : FoldedExprs.binary(op, start, condition(value(second, scope), second)));
    }
    Value right = value(second, scope);
    return switch (operator) {
      case "==" -> new Value.Condition(equality(left, right, element));
      case "!=" -> new Value.Condition(inequality(equality(left, right, element)));
      case "<", "<=", ">", ">=" ->
          new Value.Condition(
              FoldedExprs.binary(ORDER.get(operator), number(left, first), number(right, second)));
      case "+", "-", "*" ->
          arithmetic(operator, number(left, first), number(right, second), element);
      case "/", "%" ->
          new Value.Numeric(
              division(operator.equals("%"), number(left, first), number(right, second), element));
      default -> throw element.unsupported("the operator " + operator + " in an expression");
    };
  }

  private Value arithmetic(String operator, Expr left, Expr right, XmlElement where) {
    Expr result = FoldedExprs.binary(ARITHMETIC.get(operator), left, right);
    if (operator.equals("*") && !(result instanceof Expr.Int)) {
      reach(result, where.source());
    }
    return new Value.Numeric(result);
  }

  /** Returns the bounds of an integer, and refuses one that products have made too wide. */
  Intervals.Interval reach(Expr number, Source source) {
    Intervals.Interval reach = intervals.of(number);
    Limits.require(reach.signedBits(), Limits.INTEGER_BITS, "an integer's size in bits", source);
    return reach;
  }

  private long bound(XmlElement element, ModuleScope scope) {
    long bound = constant(value(element, scope), element);
    Limits.require(Math.abs(bound), Limits.RANGE_BOUND, "the bound of a range", element.source());
    return bound;
  }

  private static Expr inequality(Expr equality) {
    return equality instanceof Expr.Binary e && e.op() == BinaryOp.EQ
        ? new Expr.Binary(BinaryOp.NE, e.left(), e.right())
        : FoldedExprs.not(equality);
  }

  /** Rounds towards zero, as the Java that Supremica is written in does. */
  private Expr division(boolean remainder, Expr left, Expr right, XmlElement element) {
    Source source = element.source();
    if (intervals.of(left).min().signum() >= 0 && intervals.of(right).min().signum() >= 0) {
      return FoldedExprs.fold(new Expr.Division(remainder, left, right, source));
    }
    product.warn(
        "negative-division",
        source,
        "an operand of "
            + element.text()
            + " can be negative; the quotient is then rounded towards zero, which may not be what Supremica does");
    Expr size =
        FoldedExprs.fold(new Expr.Division(remainder, absolute(left), absolute(right), source));
    Expr negative = FoldedExprs.binary(BinaryOp.LT, left, ZERO);
    if (!remainder) {
      negative =
          FoldedExprs.binary(BinaryOp.NE, negative, FoldedExprs.binary(BinaryOp.LT, right, ZERO));
    }
    return FoldedExprs.bounded(
        FoldedExprs.fold(
            new Expr.If(negative, FoldedExprs.fold(new Expr.Unary(UnaryOp.NEGATE, size)), size)),
        source);
  }

  private static Expr absolute(Expr operand) {
    return FoldedExprs.fold(new Expr.Unary(UnaryOp.ABS, operand));
  }

  private Value call(XmlElement call, ModuleScope scope) {
    String function = call.required("FunctionName");
    if (function.equals("\\ite")) {
      List<XmlElement> operands = call.operands(3);
      Expr then = number(value(operands.get(1), scope), operands.get(1));
      Expr otherwise = number(value(operands.get(2), scope), operands.get(2));
      Expr test = condition(value(operands.get(0), scope), operands.get(0));
      return new Value.Numeric(FoldedExprs.fold(new Expr.If(test, then, otherwise)));
    } else if (!Set.of("\\min", "\\max").contains(function) || call.children().isEmpty()) {
      throw call.unsupported("the function " + function);
    }
    List<Expr> operands = call.children().stream().map(e -> number(value(e, scope), e)).toList();
    return new Value.Numeric(
        Exprs.rewrite(
            Exprs.balanced(function.equals("\\min") ? BinaryOp.MIN : BinaryOp.MAX, operands),
            FoldedExprs::fold));
  }

  private Expr equality(Value left, Value right, XmlElement where) {
    if (left instanceof Value.Stored a && isListed(a)) {
      return hasValue(a, right, where);
    } else if (right instanceof Value.Stored b && isListed(b)) {
      return hasValue(b, left, where);
    } else if (left instanceof Value.Atom && right instanceof Value.Atom) {
      return new Expr.Truth(left.equals(right));
    }
    return FoldedExprs.binary(BinaryOp.EQ, number(left, where), number(right, where));
  }

  private Expr hasValue(Value.Stored stored, Value other, XmlElement where) {
    if (other instanceof Value.Atom atom) {
      return is(stored, atom.name());
    } else if (other instanceof Value.Stored second && isListed(second)) {
      if (!stored.automaton() && stored.slot().type().equals(second.slot().type())) {
        return FoldedExprs.binary(BinaryOp.EQ, read(stored), read(second));
      }
      expansion.add(places(stored).size(), where.source());
      return Exprs.any(
          places(stored).keySet().stream()
              .filter(places(second)::containsKey)
              .map(literal -> Exprs.and(is(stored, literal), is(second, literal)))
              .toList());
    } else if (other instanceof Value.Numeric n
        && n.expr() instanceof Expr.Int i
        && places(stored).containsKey(Long.toString(i.value()))) {
      return is(stored, Long.toString(i.value()));
    }
    throw where.error(where.text() + " mixes a literal or a state with something else");
  }

  private static boolean isListed(Value.Stored stored) {
    return stored.slot().type() instanceof Type.Enumeration;
  }

  /** Returns the literals or states in their order, each with its stored value. */
  private Map<String, Integer> places(Value.Stored stored) {
    return places.computeIfAbsent(
        stored.slot().type(),
        type -> {
          Map<String, Integer> found = new LinkedHashMap<>();
          ((Type.Enumeration) type).literals().forEach(name -> found.put(name, found.size()));
          return found;
        });
  }

  private Expr is(Value.Stored stored, String name) {
    Integer literal = places(stored).get(name);
    if (literal == null) {
      return Expr.FALSE;
    }
    return stored.automaton()
        ? new Expr.InState(stored.slot().index(), literal)
        : new Expr.Binary(BinaryOp.EQ, read(stored), Exprs.constant(stored.slot().type(), literal));
  }

  private static Expr read(Value.Stored stored) {
    return stored.next()
        ? new Expr.Next(stored.slot().index())
        : new Expr.Var(stored.slot().index());
  }

  private static Expr number(Value value, XmlElement where) {
    if (value instanceof Value.Numeric numeric) {
      return numeric.expr();
    } else if (value instanceof Value.Condition condition) {
      return FoldedExprs.fold(new Expr.If(condition.expr(), new Expr.Int(1), ZERO));
    } else if (value instanceof Value.Stored stored && !isListed(stored)) {
      return read(stored);
    }
    throw where.error("an integer is needed in " + where.text());
  }

  private static Expr condition(Value value, XmlElement where) {
    return value instanceof Value.Condition condition
        ? condition.expr()
        : FoldedExprs.binary(BinaryOp.NE, number(value, where), ZERO);
  }
}

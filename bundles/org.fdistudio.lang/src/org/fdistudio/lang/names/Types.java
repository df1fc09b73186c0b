package org.fdistudio.lang.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.fdistudio.lang.aslk.aslk.AslkPackage;
import org.fdistudio.lang.aslk.aslk.Calibrate;
import org.fdistudio.lang.plant.plant.Aggregate;
import org.fdistudio.lang.plant.plant.Any;
import org.fdistudio.lang.plant.plant.Assignment;
import org.fdistudio.lang.plant.plant.Call;
import org.fdistudio.lang.plant.plant.Chain;
import org.fdistudio.lang.plant.plant.Conditional;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.DefDecl;
import org.fdistudio.lang.plant.plant.EnumDecl;
import org.fdistudio.lang.plant.plant.Expression;
import org.fdistudio.lang.plant.plant.IndexDecl;
import org.fdistudio.lang.plant.plant.InstanceDecl;
import org.fdistudio.lang.plant.plant.IntLiteral;
import org.fdistudio.lang.plant.plant.LiteralDecl;
import org.fdistudio.lang.plant.plant.ParameterDecl;
import org.fdistudio.lang.plant.plant.Parenthesized;
import org.fdistudio.lang.plant.plant.PlantPackage;
import org.fdistudio.lang.plant.plant.Prefix;
import org.fdistudio.lang.plant.plant.Reference;
import org.fdistudio.lang.plant.plant.Segment;
import org.fdistudio.lang.plant.plant.Setting;
import org.fdistudio.lang.plant.plant.VarDecl;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.model.Limits;

/** The types that expressions have, and those that their places ask for. Null is tolerated. */
public final class Types {
  /** Choices and definitions may each nest up to the limit. Past it, the translation refuses. */
  private static final int DEEPEST = 2 * Limits.NESTING + 4;

  private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/", "%");
  private static final Set<String> ORDER = Set.of("<", "<=", ">", ">=");
  private static final Set<String> EQUALITY = Set.of("==", "!=");

  private static final Set<EClass> TRUTHS =
      Set.of(
          PlantPackage.Literals.BOOL_LITERAL,
          PlantPackage.Literals.PREFIX,
          AslkPackage.Literals.TEMPORAL,
          AslkPackage.Literals.DEADLOCKED);

  private final Names names;
  private final Map<Expression, ValueType> known = new HashMap<>();
  private final List<Expression> unknown = new ArrayList<>();

  Types(Names names) {
    this.names = names;
  }

  /** Tells whether a chain's operators are comparisons. */
  public static boolean compares(Chain chain) {
    return ORDER.contains(operator(chain)) || EQUALITY.contains(operator(chain));
  }

  /** Returns the type of what a declaration stands for. Events, states and alarms are boolean. */
  public ValueType of(Declaration declaration) {
    return of(declaration, 0);
  }

  /** Returns the type of an expression. */
  public ValueType of(Expression expression) {
    return of(expression, 0);
  }

  private ValueType of(Declaration declaration, int depth) {
    if (declaration instanceof DefDecl def && Kind.of(def) != Kind.CONDITION) {
      return names.importedType(def).orElseGet(() -> once(def.getValue(), depth));
    } else if (declaration instanceof VarDecl variable) {
      return names.importedType(variable).orElseGet(() -> declared(variable));
    } else if (declaration instanceof ParameterDecl parameter) {
      return declared(parameter);
    } else if (declaration instanceof LiteralDecl) {
      return ValueType.of((EnumDecl) declaration.eContainer());
    } else if (declaration instanceof IndexDecl index) {
      return index.isFaults() ? ValueType.BOOL : ValueType.INT;
    }
    return declaration != null && Role.FORMULA.accepts(Kind.of(declaration))
        ? ValueType.BOOL
        : ValueType.UNKNOWN;
  }

  private ValueType of(Expression written, int depth) {
    Expression expression = Nodes.bare(written);
    if (expression == null || depth > DEEPEST) {
      return ValueType.UNKNOWN;
    } else if (expression instanceof Reference reference) {
      return ofPath(reference, depth);
    } else if (expression instanceof Conditional choice) {
      // The first branch may be fed back from the instance whose argument this is.
      ValueType then = of(choice.getThen(), depth + 1);
      return then.equals(ValueType.UNKNOWN) ? of(choice.getOtherwise(), depth + 1) : then;
    } else if (expression instanceof Any any) {
      return any.getLow() == null ? ValueType.UNKNOWN : ValueType.INT;
    }
    return ofOperation(expression, depth);
  }

  private ValueType ofPath(Reference path, int depth) {
    return outside(path, of(names.target(path).orElse(null), depth), depth);
  }

  /** Returns what a type at the end of a path is where the path is written. */
  private ValueType outside(Reference path, ValueType inside, int depth) {
    ValueType type = inside;
    List<Declaration> way = names.resolve(path);
    for (int i = way.size() - 2; i >= 0 && way.get(i) instanceof InstanceDecl instance; i--) {
      type = outside(instance, type, depth);
    }
    return type;
  }

  /** Returns what a type within an instance is in the body that declares the instance. */
  public ValueType outside(InstanceDecl instance, ValueType inside) {
    return outside(instance, inside, 0);
  }

  private ValueType outside(InstanceDecl instance, ValueType inside, int depth) {
    if (inside.sort() != ValueType.Sort.OF_PARAMETER) {
      return inside;
    }
    int position =
        names
            .component(instance)
            .map(c -> c.getParameters().indexOf(inside.parameter()))
            .orElse(-1);
    return position < 0 || position >= instance.getArguments().size()
        ? ValueType.UNKNOWN
        : once(instance.getArguments().get(position), depth);
  }

  /** It is entered first, so that an expression that refers to itself ends. */
  private ValueType once(Expression expression, int depth) {
    if (known.putIfAbsent(expression, ValueType.UNKNOWN) == null) {
      int before = unknown.size();
      ValueType type = of(expression, depth + 1);
      known.put(expression, type);
      if (type.equals(ValueType.UNKNOWN)) {
        unknown.add(expression);
      } else {
        // What had no type on the way may have waited for this one.
        List<Expression> waiting = unknown.subList(before, unknown.size());
        waiting.forEach(known::remove);
        waiting.clear();
      }
    }
    return known.get(expression);
  }

  private ValueType ofOperation(Expression expression, int depth) {
    if (expression instanceof Chain chain) {
      return ARITHMETIC.contains(operator(chain)) ? ValueType.INT : ValueType.BOOL;
    } else if (expression instanceof Call call) {
      return Names.isBuiltIn(call.getFunction())
          ? ValueType.INT
          : names
              .function(call)
              .map(def -> ofPath(call.getFunction(), depth))
              .orElse(ValueType.UNKNOWN);
    } else if (expression instanceof Aggregate aggregate) {
      return "count".equals(aggregate.getOperator()) || isSum(aggregate)
          ? ValueType.INT
          : ValueType.BOOL;
    } else if (expression instanceof IntLiteral || isNegation(expression)) {
      return ValueType.INT;
    } else if (TRUTHS.contains(expression.eClass())) {
      return ValueType.BOOL;
    }
    throw new IllegalArgumentException("no type for " + expression.eClass().getName());
  }

  /** Returns the type that an expression's place asks for, or unknown where any will do. */
  public ValueType expected(Expression expression) {
    Expression whole = expression;
    ValueType otherBranch = ValueType.UNKNOWN;
    while (whole.eContainer() instanceof Parenthesized || isBranch(whole)) {
      if (whole.eContainer() instanceof Conditional choice && whole.equals(choice.getOtherwise())) {
        otherBranch = of(choice.getThen());
      }
      whole = (Expression) whole.eContainer();
    }
    ValueType asked = askedOf(whole);
    return asked.equals(ValueType.UNKNOWN) ? otherBranch : asked;
  }

  static boolean isBranch(Expression expression) {
    return expression.eContainer() instanceof Conditional choice
        && !expression.equals(choice.getCondition());
  }

  private ValueType askedOf(Expression expression) {
    EObject holder = expression.eContainer();
    if (Demand.of(expression).role() != Role.VALUE) {
      return ValueType.UNKNOWN;
    } else if (holder instanceof Chain chain) {
      return askedOfOperand(chain, expression);
    } else if (holder instanceof InstanceDecl
        || (holder instanceof Call call && !Names.isBuiltIn(call.getFunction()))) {
      return askedOfArgument(holder, expression);
    } else if (holder instanceof Assignment update) {
      return of(names.target(update.getVariable()).filter(VarDecl.class::isInstance).orElse(null));
    } else if (holder instanceof DefDecl def) {
      return Kind.of(def) == Kind.CONDITION ? ValueType.BOOL : ValueType.UNKNOWN;
    } else if (holder instanceof VarDecl variable && expression.equals(variable.getInitial())) {
      return of(variable);
    }
    return askedByLine(holder, expression);
  }

  private ValueType askedOfArgument(EObject holder, Expression argument) {
    ValueType inside =
        of(
            names
                .parameter(argument)
                .filter(found -> Kind.of(found) == Kind.PARAMETER && !isOpen(found))
                .orElse(null));
    return holder instanceof InstanceDecl instance
        ? outside(instance, inside)
        : outside(((Call) holder).getFunction(), inside, 0);
  }

  /** Tells whether a parameter takes a value of any type. */
  public static boolean isOpen(ParameterDecl parameter) {
    return "any".equals(parameter.getKeyword());
  }

  private ValueType askedByLine(EObject holder, Expression expression) {
    if (holder instanceof Setting setting) {
      return of(setting.getConstant());
    } else if (holder instanceof Calibrate calibration) {
      return isMixedAndNumber(calibration.getPath(), expression)
          ? ValueType.INT
          : of(calibration.getPath());
    } else if (holder instanceof Segment segment) {
      boolean numbered = names.binder(segment).filter(binder -> !binder.isFaults()).isPresent();
      boolean ofSmv =
          segment.eContainer() != null
              && names.target(segment).flatMap(names::smvPlace).isPresent();
      return numbered || ofSmv ? ValueType.INT : ValueType.UNKNOWN;
    }
    return isNegation(holder) || isSum(holder) ? ValueType.INT : Demand.of(expression).type();
  }

  private static boolean isSum(EObject element) {
    return element instanceof Aggregate aggregate && "sum".equals(aggregate.getOperator());
  }

  private ValueType askedOfOperand(Chain chain, Expression operand) {
    String operator = operator(chain);
    if (EQUALITY.contains(operator)) {
      Expression first = chain.getOperands().get(0);
      boolean mixes = isMixedAndNumber(first, operand) || isMixedAndNumber(operand, first);
      return first.equals(operand) || mixes ? ValueType.UNKNOWN : of(first);
    }
    return ARITHMETIC.contains(operator) || ORDER.contains(operator)
        ? ValueType.INT
        : ValueType.BOOL;
  }

  private ValueType declared(ParameterDecl parameter) {
    if (parameter.getLike() != null) {
      return names.target(parameter.getLike()).orElse(null) instanceof ParameterDecl other
              && isOpen(other)
          ? ValueType.of(other)
          : ValueType.UNKNOWN;
    } else if (parameter.getKeyword() == null) {
      return enumeration(parameter.getEnumeration());
    } else if (isOpen(parameter)) {
      return ValueType.of(parameter);
    }
    return parameter.getKeyword().equals("int") ? ValueType.INT : ValueType.BOOL;
  }

  /** An SMV model's enumeration may list numbers too, and then it can be compared with one. */
  private boolean isMixedAndNumber(Expression mixed, Expression number) {
    return names.smv().isPresent()
        && Nodes.bare(mixed) instanceof Reference path
        && names.target(path).filter(names.smv().get()::isMixed).isPresent()
        && of(number).equals(ValueType.INT);
  }

  private ValueType declared(VarDecl variable) {
    if (variable.getLike() != null) {
      return of(
          names.target(variable.getLike()).filter(ParameterDecl.class::isInstance).orElse(null));
    } else if (variable.getLow() != null) {
      return ValueType.INT;
    }
    return variable.isBool() ? ValueType.BOOL : enumeration(variable.getEnumeration());
  }

  private ValueType enumeration(Reference reference) {
    return names.target(reference).orElse(null) instanceof EnumDecl found
        ? ValueType.of(found)
        : ValueType.UNKNOWN;
  }

  private static boolean isNegation(EObject element) {
    return element instanceof Prefix prefix && "-".equals(prefix.getOperator());
  }

  private static String operator(Chain chain) {
    return chain.getOperators().isEmpty() ? "" : chain.getOperators().get(0);
  }
}

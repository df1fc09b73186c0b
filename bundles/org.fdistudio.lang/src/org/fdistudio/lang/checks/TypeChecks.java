package org.fdistudio.lang.checks;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.lang.messages.Wording;
import org.fdistudio.lang.names.Kind;
import org.fdistudio.lang.names.Names;
import org.fdistudio.lang.names.Program;
import org.fdistudio.lang.names.Role;
import org.fdistudio.lang.names.Types;
import org.fdistudio.lang.names.ValueType;
import org.fdistudio.lang.plant.plant.Any;
import org.fdistudio.lang.plant.plant.Call;
import org.fdistudio.lang.plant.plant.Chain;
import org.fdistudio.lang.plant.plant.Conditional;
import org.fdistudio.lang.plant.plant.DefDecl;
import org.fdistudio.lang.plant.plant.Expression;
import org.fdistudio.lang.plant.plant.InstanceDecl;
import org.fdistudio.lang.plant.plant.ParameterDecl;
import org.fdistudio.lang.plant.plant.Parenthesized;
import org.fdistudio.lang.plant.plant.Reference;
import org.fdistudio.lang.syntax.Nodes;

/** Each expression has the type that its place asks for, and each argument list fits. */
final class TypeChecks {
  private final Names names;
  private final Types types;
  private final DiagnosticList report;

  TypeChecks(Program program, DiagnosticList report) {
    this.names = program.names();
    this.types = program.types();
    this.report = report;
  }

  void check(EObject element) {
    if (element instanceof Chain chain && Types.compares(chain) && chain.getOperands().size() > 2) {
      report.error(
          Codes.CHAINED_COMPARISON,
          chain,
          "comparisons do not chain; write 'a < b and b < c', or use parentheses");
    } else if (element instanceof Call call) {
      arity(call);
    } else if (element instanceof ParameterDecl parameter) {
      openType(parameter);
    } else if (element instanceof InstanceDecl instance) {
      names
          .component(instance)
          .ifPresent(
              component ->
                  arguments(
                      instance.getComponent(), component.getParameters(), instance.getArguments()));
    } else if (element instanceof Reference reference
        && names.role(reference) != Role.FUNCTION
        && names.target(reference).orElse(null) instanceof DefDecl def) {
      arguments(reference, def.getParameters(), List.of());
    }
    // A choice and parentheses pass on what is asked of them to their parts.
    if (element instanceof Expression expression
        && !(element instanceof Conditional || element instanceof Parenthesized)) {
      fits(expression);
    }
  }

  private void openType(ParameterDecl parameter) {
    if (Types.isOpen(parameter) && parameter.eContainer() instanceof DefDecl) {
      report.error(Codes.TYPE, parameter, "only a component's parameter can be of any type");
    } else if (names.target(parameter.getLike()).orElse(null) instanceof ParameterDecl other
        && Kind.of(other) == Kind.PARAMETER
        && !Types.isOpen(other)) {
      report.error(
          Codes.TYPE,
          parameter.getLike(),
          "a parameter can be like one of type 'any'; write the type of "
              + Wording.name(other.getName())
              + " here");
    }
  }

  private void fits(Expression expression) {
    ValueType expected = types.expected(expression);
    ValueType actual = types.of(expression);
    if (!actual.agreesWith(expected) && !hasOwnError(expression)) {
      report.error(
          Codes.TYPE,
          expression,
          Nodes.quoted(expression)
              + " is "
              + phrase(actual)
              + ", but "
              + phrase(expected)
              + " is needed here"
              + advice(expression, actual, expected));
    }
  }

  private boolean hasOwnError(Expression expression) {
    if (expression instanceof Reference reference) {
      return !names.role(reference).accepts(Kind.of(names.target(reference).orElseThrow()));
    }
    return false;
  }

  private String advice(Expression expression, ValueType actual, ValueType expected) {
    if (expression instanceof Any) {
      return "; write 'any' with no range";
    } else if (actual.sort() == ValueType.Sort.OF_PARAMETER) {
      return "; it can only be passed on, stored, and compared with its like by '==' and '!='";
    } else if (expected.equals(ValueType.BOOL)) {
      if (expression instanceof Reference reference
          && names.target(reference).map(Kind::of).orElse(null) == Kind.LITERAL) {
        return "; compare a variable with it";
      }
      return actual.equals(ValueType.INT)
          ? "; compare it with a number"
          : "; compare it with a literal";
    } else if (expected.equals(ValueType.INT)) {
      return actual.equals(ValueType.BOOL)
          ? "; write '(if ... then 1 else 0)' to count it"
          : "; literals can be compared only with '==' and '!='";
    }
    return "";
  }

  private static String phrase(ValueType type) {
    return switch (type.sort()) {
      case BOOL -> "a boolean";
      case INT -> "an integer";
      case OF_PARAMETER -> "a value " + type;
      default -> type.isOfSmv() ? "a value of an enumeration" : "a value of " + type;
    };
  }

  private void arity(Call call) {
    Reference function = call.getFunction();
    if (!Names.isBuiltIn(function)) {
      names
          .function(call)
          .filter(def -> Role.FUNCTION.accepts(Kind.of(def)))
          .ifPresent(def -> arguments(function, def.getParameters(), call.getArguments()));
      return;
    }
    boolean unary = Nodes.text(function).equals("abs");
    if (unary != (call.getArguments().size() == 1)) {
      String count = unary ? "one argument" : "two or more arguments";
      report.error(Codes.ARGUMENTS, call, Nodes.quoted(function) + " takes " + count);
    }
  }

  private void arguments(
      Reference taker, List<ParameterDecl> parameters, List<Expression> arguments) {
    if (parameters.size() != arguments.size()) {
      String wanted =
          parameters.isEmpty()
              ? "no arguments"
              : parameters.stream().map(Nodes::text).collect(Collectors.joining(", ", "(", ")"));
      report.error(
          Codes.ARGUMENTS,
          taker,
          Nodes.quoted(taker)
              + " takes "
              + wanted
              + ", but is given "
              + arguments.size()
              + (arguments.size() == 1 ? " argument" : " arguments"));
      return;
    }
    for (int i = 0; i < arguments.size(); i++) {
      if (Kind.of(parameters.get(i)) == Kind.EVENT_PARAMETER && !namesOnly(arguments.get(i))) {
        report.error(
            Codes.WRONG_KIND,
            arguments.get(i),
            "the argument for "
                + Wording.name(parameters.get(i).getName())
                + " must be the name of an event");
      }
    }
  }

  /** Tells whether an expression is a name, or a choice between names. */
  private static boolean namesOnly(Expression expression) {
    return Nodes.bare(expression) instanceof Conditional choice
        ? namesOnly(choice.getThen()) && namesOnly(choice.getOtherwise())
        : Nodes.bare(expression) instanceof Reference;
  }
}

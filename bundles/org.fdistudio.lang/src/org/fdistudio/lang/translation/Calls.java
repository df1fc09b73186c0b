package org.fdistudio.lang.translation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.lang.messages.Wording;
import org.fdistudio.lang.names.Kind;
import org.fdistudio.lang.plant.plant.Aggregate;
import org.fdistudio.lang.plant.plant.Call;
import org.fdistudio.lang.plant.plant.DefDecl;
import org.fdistudio.lang.plant.plant.Expression;
import org.fdistudio.lang.plant.plant.ParameterDecl;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.model.Definition;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Expr.BinaryOp;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Name;

/** Writes out the uses of defs and conditions with parameters, and the aggregates. */
final class Calls {
  private record Use(Slot function, List<Expr> arguments) {}

  private final Expressions expressions;
  private final Expansion expansion;
  private final Map<Use, Expr> known = new HashMap<>();
  private final Search temporal = new Search(Exprs::isTemporal);

  Calls(Expressions expressions, Expansion expansion) {
    this.expressions = expressions;
    this.expansion = expansion;
  }

  /** Forgets what was translated before the variables had their numbers. */
  void forget() {
    known.clear();
  }

  Expr call(Call call, Environment here) {
    Slot function = expressions.paths.locate(call.getFunction(), here);
    List<ParameterDecl> parameters = ((DefDecl) function.declaration()).getParameters();
    List<Expr> arguments = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      Expression argument = call.getArguments().get(i);
      arguments.add(
          Kind.of(parameters.get(i)) == Kind.EVENT_PARAMETER
              ? new Expr.Fired(
                  expressions.paths.eventOrFault(
                      expressions.paths.chosenEvent(argument, here), here))
              : shared(expressions.of(argument, here), argument));
    }
    var use = new Use(function, arguments);
    Expr value = known.get(use);
    if (value == null) {
      expansion.call(function.declaration(), call);
      value = expressions.guarded(function, () -> body(use, here));
      known.put(use, value);
    }
    return value;
  }

  /** Finds the errors that a def with parameters has whatever its arguments are. */
  void check(Slot function, Environment here) {
    List<ParameterDecl> parameters = ((DefDecl) function.declaration()).getParameters();
    if (parameters.stream().noneMatch(parameter -> Kind.of(parameter) == Kind.EVENT_PARAMETER)) {
      var use = new Use(function, Collections.nCopies(parameters.size(), Constants.OPEN));
      expressions.guarded(function, () -> body(use, here));
    }
  }

  private Expr body(Use use, Environment here) {
    DefDecl function = (DefDecl) use.function.declaration();
    Environment inside = use.function.inside(here);
    for (int i = 0; i < use.arguments.size(); i++) {
      ParameterDecl parameter = function.getParameters().get(i);
      Expr argument = use.arguments.get(i);
      inside =
          Kind.of(parameter) == Kind.EVENT_PARAMETER
              ? inside.with(parameter, new Index(((Expr.Fired) argument).event(), null))
              : inside.with(parameter, argument);
    }
    return shared(expressions.of(function.getValue(), inside), function);
  }

  /** Expressions share their parts through definitions alone. This one prints as its body. */
  private static Expr shared(Expr expr, EObject place) {
    return expr instanceof Expr.Ref || Exprs.operands(expr).isEmpty()
        ? expr
        : new Expr.Ref(
            new Definition(Definition.Kind.PARAMETER, Name.ROOT, expr, Nodes.source(place)));
  }

  Expr aggregate(Aggregate aggregate, Environment here, Function<Environment, Expr> body) {
    List<Expr> terms = new ArrayList<>();
    for (Index index : expressions.paths.values(aggregate.getBinder(), here)) {
      terms.add(body.apply(here.with(aggregate.getBinder(), index)));
    }
    return switch (aggregate.getOperator()) {
      case "all" -> Exprs.all(terms);
      case "some" -> Exprs.any(terms);
      case "count" -> sum(aggregate, terms.stream().map(Calls::oneIf).toList(), here);
      default -> sum(aggregate, terms, here);
    };
  }

  private static Expr oneIf(Expr condition) {
    return new Expr.If(condition, new Expr.Int(1), new Expr.Int(0));
  }

  private Expr sum(Aggregate aggregate, List<Expr> terms, Environment here) {
    Expr sum = terms.isEmpty() ? new Expr.Int(0) : Exprs.balanced(BinaryOp.ADD, terms);
    if (here.frame().body == null && temporal.in(sum).isPresent()) {
      throw here.frame()
          .error(
              Codes.FORMULA,
              aggregate.getBody(),
              Wording.quoted(aggregate.getOperator())
                  + " looks at the state alone, and not at events, faults, alarms or other times; 'all' and 'some' take formulas");
    }
    return sum;
  }
}

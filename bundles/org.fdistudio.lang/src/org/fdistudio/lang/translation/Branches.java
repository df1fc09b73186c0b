package org.fdistudio.lang.translation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.fdistudio.lang.names.Binders;
import org.fdistudio.lang.names.Names;
import org.fdistudio.lang.plant.plant.Call;
import org.fdistudio.lang.plant.plant.Chain;
import org.fdistudio.lang.plant.plant.Conditional;
import org.fdistudio.lang.plant.plant.Expression;
import org.fdistudio.lang.plant.plant.IndexDecl;
import org.fdistudio.lang.plant.plant.On;
import org.fdistudio.lang.plant.plant.Reference;
import org.fdistudio.lang.plant.plant.Segment;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;

/**
 * Finds the branches that a constant rules out, where an index may be outside its array. An
 * expression with no index keeps all its branches, and so its range and the way that it is printed.
 */
final class Branches {
  /** The operators whose right side may be left unevaluated. */
  static final Set<String> LOGICAL = Set.of("and", "or", "=>");

  private final Names names;
  private final Constants constants;
  private final Map<EObject, Boolean> indexed = new HashMap<>();

  Branches(Names names, Constants constants) {
    this.names = names;
    this.constants = constants;
  }

  /** Returns the value of a condition if it is constant, and so decides between some branches. */
  private Optional<Boolean> decided(Expr condition, EObject branches) {
    return hasIndex(branches) ? constants.truth(condition) : Optional.empty();
  }

  /** Tells whether a constant guard rules out the updates of its transition. */
  boolean rulesOut(Expr guard, On transition) {
    try {
      return decided(guard, transition).equals(Optional.of(false));
    } catch (Constants.Undetermined e) {
      // A component with no instance still has its updates checked.
      return false;
    }
  }

  Expr choice(Conditional choice, Function<Expression, Expr> translation) {
    Expr condition = translation.apply(choice.getCondition());
    Optional<Boolean> taken = decided(condition, choice);
    return taken.isPresent()
        ? translation.apply(taken.get() ? choice.getThen() : choice.getOtherwise())
        : new Expr.If(
            condition,
            translation.apply(choice.getThen()),
            translation.apply(choice.getOtherwise()));
  }

  /** Translates a chain of {@code and}, {@code or} or {@code =>} as far as it can be evaluated. */
  Expr logical(Chain chain, Function<Expression, Expr> translation) {
    String operator = chain.getOperators().get(0);
    List<Expression> operands = chain.getOperands();
    List<Expr> kept = new ArrayList<>();
    int tested = operands.size() - (operator.equals("=>") ? 1 : 0);
    boolean deciding = operator.equals("or");
    boolean stopped = false;
    for (int i = 0; i < tested && !stopped; i++) {
      Expr operand = translation.apply(operands.get(i));
      Optional<Boolean> value = decided(operand, chain);
      stopped = value.equals(Optional.of(deciding));
      if (value.isEmpty() || stopped) {
        kept.add(stopped ? new Expr.Truth(deciding) : operand);
      }
    }
    if (!operator.equals("=>")) {
      return deciding ? Exprs.any(kept) : Exprs.all(kept);
    }
    Expr conclusion = stopped ? Expr.TRUE : translation.apply(operands.get(tested));
    return kept.isEmpty() || (stopped && kept.size() == 1)
        ? conclusion
        : Exprs.implies(Exprs.all(kept), conclusion);
  }

  private boolean hasIndex(EObject element) {
    Boolean known = indexed.get(element);
    if (known == null) {
      known = isIndex(element);
      for (EObject part : element.eContents()) {
        known = known || (!isPlain(part) && hasIndex(part));
      }
      indexed.put(element, known);
    }
    return known;
  }

  private static boolean isPlain(EObject part) {
    return part instanceof Segment segment
        && segment.getIndex() == null
        && segment.getBinder() == null;
  }

  private boolean isIndex(EObject element) {
    if (element instanceof Reference reference) {
      return names.target(reference).filter(Binders::isLocal).isPresent();
    } else if (element instanceof Call call) {
      return !Names.isBuiltIn(call.getFunction());
    }
    return element instanceof Segment || element instanceof IndexDecl;
  }
}

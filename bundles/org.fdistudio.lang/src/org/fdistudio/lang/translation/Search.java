package org.fdistudio.lang.translation;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.fdistudio.model.Definition;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;

/**
 * Looks for one sort of part in many expressions. A definition that has none is searched once,
 * however many of them use it.
 */
final class Search {
  private final Predicate<Expr> wanted;
  private final Predicate<Expr> skipped;
  private final Set<Definition> without = new HashSet<>();

  Search(Predicate<Expr> wanted) {
    this(wanted, part -> false);
  }

  /** Also takes the parts that are passed over, with all that is in them. */
  Search(Predicate<Expr> wanted, Predicate<Expr> skipped) {
    this.wanted = wanted;
    this.skipped = skipped;
  }

  /** Returns the leftmost such part. */
  Optional<Expr> in(Expr expr) {
    Definition definition = expr instanceof Expr.Ref ref ? ref.definition() : null;
    if (without.contains(definition) || skipped.test(expr)) {
      return Optional.empty();
    } else if (wanted.test(expr)) {
      return Optional.of(expr);
    }
    for (Expr operand : Exprs.operands(expr)) {
      Optional<Expr> found = in(operand);
      if (found.isPresent()) {
        return found;
      }
    }
    if (definition != null) {
      without.add(definition);
    }
    return Optional.empty();
  }
}

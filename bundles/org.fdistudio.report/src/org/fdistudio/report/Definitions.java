package org.fdistudio.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Assumption;
import org.fdistudio.model.Definition;
import org.fdistudio.model.Expr;
import org.fdistudio.model.ExprPrinter;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Problem;

/** The names that a reader must know to understand the lines of a specification. */
final class Definitions {
  /** The most that a report lists. */
  static final int MOST = 200;

  private Definitions() {}

  /** Returns the conditions, defs, sensors and constants in use, the conditions first. */
  static List<Definition> usedBy(Problem problem) {
    // One visit of all formulas, so that what they share is walked once.
    var printer = new ExprPrinter(problem.plant());
    Map<String, Definition> named = new LinkedHashMap<>();
    Exprs.visit(
        Exprs.all(formulas(problem)),
        part -> {
          if (part instanceof Expr.Ref ref
              && ref.definition().kind() != Definition.Kind.PARAMETER) {
            named.putIfAbsent(printer.print(ref), ref.definition());
          }
        });
    return named.values().stream()
        .sorted(Comparator.comparing(Definition::kind, Comparator.comparing(Definitions::rank)))
        .toList();
  }

  private static int rank(Definition.Kind kind) {
    return switch (kind) {
      case CONDITION -> 0;
      case DEF, SENSOR, PARAMETER -> 1;
      case CONST -> 2;
    };
  }

  private static List<Expr> formulas(Problem problem) {
    List<Expr> formulas = new ArrayList<>();
    for (Alarm alarm : problem.alarms()) {
      formulas.add(alarm.condition());
      alarm.phase().ifPresent(formulas::add);
    }
    for (Assumption assumption : problem.assumptions()) {
      if (assumption instanceof Assumption.Holds holds) {
        formulas.add(holds.formula());
      }
    }
    problem.properties().forEach(property -> formulas.add(property.formula()));
    problem.safety().feared().forEach(feared -> formulas.add(feared.condition()));
    problem.safety().rules().forEach(rule -> formulas.add(rule.trigger()));
    return formulas;
  }
}

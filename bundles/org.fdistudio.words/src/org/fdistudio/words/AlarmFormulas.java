package org.fdistudio.words;

import java.util.LinkedHashMap;
import java.util.Map;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Expr;
import org.fdistudio.model.ExprPrinter;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Plant;
import org.fdistudio.model.semantics.Phases;

/** What an alarm's pattern stands for, as formulas that a {@code property} line accepts. */
public record AlarmFormulas(
    String correctness, String completeness, String diagnosability, String maximality) {

  /** Writes the four formulas. For {@code trace}, only diagnosable occurrences must be reported. */
  public static AlarmFormulas of(Plant plant, Alarm alarm) {
    var printer = new ExprPrinter(plant);
    Expr raised = new Expr.Raised(alarm);
    Expr known = Exprs.observed(Exprs.knows(alarm.tau()));
    Expr diagnosable =
        Exprs.implies(alarm.condition(), alarm.inTime(Phases.orExcused(alarm, known)));
    Expr diagnosed = Exprs.implies(alarm.condition(), Phases.diagnosed(alarm));
    Expr reported = Exprs.implies(alarm.condition(), alarm.inTime(Phases.orExcused(alarm, raised)));
    return new AlarmFormulas(
        printer.print(Exprs.always(Exprs.implies(raised, alarm.tau()))),
        printer.print(Exprs.always(alarm.system() ? reported : Exprs.implies(diagnosed, reported))),
        printer.print(Exprs.always(diagnosable)),
        printer.print(Exprs.always(Exprs.implies(known, raised))));
  }

  /** Returns the formulas by their names, in the order above. */
  public Map<String, String> byName() {
    Map<String, String> formulas = new LinkedHashMap<>();
    formulas.put("correctness", correctness);
    formulas.put("completeness", completeness);
    formulas.put("diagnosability", diagnosability);
    formulas.put("maximality", maximality);
    return formulas;
  }
}

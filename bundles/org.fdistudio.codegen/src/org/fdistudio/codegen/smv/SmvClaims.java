package org.fdistudio.codegen.smv;

import static org.fdistudio.codegen.smv.SmvFormulas.infix;
import static org.fdistudio.codegen.smv.SmvFormulas.not;

import java.util.ArrayList;
import java.util.List;
import org.fdistudio.codegen.diagnoser.Heading;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Assumption;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;

/** What LTL can say of a diagnoser on its plant, and the assumptions under which it is said. */
final class SmvClaims {
  /** An {@code LTLSPEC}. It has a name, since NuSMV answers in an order of its own. */
  record Claim(String name, String meaning, String formula) {}

  private final SmvNames names;
  private final SmvFormulas formulas;
  private final SmvLtl ltl;
  private final List<String> assumptions = new ArrayList<>();
  private final List<Claim> claims = new ArrayList<>();

  SmvClaims(Heading heading, SmvNames names, SmvFormulas formulas) {
    this.names = names;
    this.formulas = formulas;
    this.ltl = new SmvLtl(formulas);
    Problem problem = heading.problem();
    for (Assumption assumption : problem.assumptions()) {
      assumptions.add(
          formulas.at(assumption.source(), () -> assumption(assumption, problem.plant())));
    }
    claims.add(
        new Claim("never_unexpected", "No observation is unexpected.", "G (!fdi.unexpected)"));
    for (int a = 0; a < problem.alarms().size(); a++) {
      Alarm alarm = problem.alarms().get(a);
      add(a, alarm, heading.isRelaxed(alarm));
    }
  }

  /** Returns the conjunction of the assumptions, which is empty if there are none. */
  String premise() {
    return assumptions.isEmpty() ? "" : SmvNames.all(assumptions);
  }

  List<Claim> all() {
    return claims;
  }

  private String assumption(Assumption assumption, Plant plant) {
    if (assumption instanceof Assumption.Holds holds) {
      return ltl.of(holds.formula());
    }
    var budget = (Assumption.AtMostFaults) assumption;
    String most = Integer.toString(budget.count());
    String tooMany = Long.toString(budget.count() + 1L);
    String added = formulas.of(occurrences(plant, budget));
    String count =
        formulas.history(
            "the number of faults",
            "0.." + tooMany,
            "0",
            before -> {
              String sum = infix(before, "+", added);
              return SmvFormulas.choice(infix(sum, "<=", most), sum, tooMany);
            });
    return "(G " + infix(count, "<=", most) + ")";
  }

  /** Returns how many of a budget's faults occur at a position: one event, and any conditions. */
  private static Expr occurrences(Plant plant, Assumption.AtMostFaults budget) {
    List<Expr> events = new ArrayList<>();
    List<Expr> terms = new ArrayList<>();
    for (int fault : budget.counted(plant)) {
      (plant.events().get(fault).hasCondition() ? terms : events).add(plant.occurrence(fault));
    }
    terms.add(Exprs.any(events));
    terms.replaceAll(occurs -> new Expr.If(occurs, new Expr.Int(1), new Expr.Int(0)));
    return Exprs.balanced(Expr.BinaryOp.ADD, terms);
  }

  private String orExcused(Alarm alarm, String raised) {
    return alarm.phase().map(phase -> infix(raised, "|", not(ltl.of(phase)))).orElse(raised);
  }

  private void add(int index, Alarm alarm, boolean relaxed) {
    String raised = infix("observed", "&", "fdi." + names.raised(index));
    String cleared = infix("observed", "&", "fdi." + names.cleared(index));
    String tau = formulas.at(alarm.source(), () -> ltl.of(alarm.tau()));
    claims.add(
        new Claim(
            names.alarm(index) + "__correct",
            alarm.writtenName() + " is correct.",
            "G " + infix(infix(raised, "->", tau), "&", infix(cleared, "->", not(tau)))));
    if (alarm.system()) {
      String inTime =
          formulas.at(alarm.source(), () -> ltl.inTime(alarm, orExcused(alarm, raised)));
      claims.add(
          new Claim(
              names.alarm(index) + "__complete",
              alarm.writtenName()
                  + (relaxed
                      ? " was relaxed, so this claim that it is complete is false."
                      : " is complete."),
              "G " + infix(ltl.of(alarm.condition()), "->", inTime)));
    }
  }
}

package org.fdistudio.engine.core;

import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Update;

/** A given diagnoser, and what each alarm's name stands for in it. */
public sealed interface Given {
  /** The part of it that the plant can reach, and for each alarm the states that raise it. */
  record Table(Automaton automaton, Function<Alarm, BitSet> raised) implements Given {}

  /** Its text, and for each alarm the condition on its variables. */
  record Program(DiagnoserProgram program, Function<Alarm, Expr> raised) implements Given {
    /** Returns the variables that a condition depends on, now or through any update or guard. */
    BitSet slice(Expr condition) {
      var variables = new BitSet();
      addRead(condition, variables);
      program.transitions().forEach(transition -> addRead(transition.guard(), variables));
      if (program.stateVariable() >= 0) {
        variables.set(program.stateVariable());
      }
      List<Update> updates =
          program.transitions().stream().flatMap(t -> t.updates().stream()).toList();
      for (int before = -1; before != variables.cardinality(); ) {
        before = variables.cardinality();
        updates.stream()
            .filter(update -> variables.get(update.variable()))
            .forEach(update -> addRead(update.min(), variables));
      }
      return variables;
    }

    private static void addRead(Expr expr, BitSet variables) {
      Exprs.visit(
          expr,
          part -> {
            if (part instanceof Expr.Var variable) {
              variables.set(variable.index());
            }
          });
    }
  }
}

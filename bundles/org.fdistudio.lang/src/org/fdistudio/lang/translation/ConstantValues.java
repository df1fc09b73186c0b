package org.fdistudio.lang.translation;

import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import org.fdistudio.lang.checks.DiagnosticList;
import org.fdistudio.lang.checks.StaticChecks;
import org.fdistudio.lang.names.Program;
import org.fdistudio.lang.plant.plant.DefDecl;
import org.fdistudio.lang.plant.plant.ModelFile;
import org.fdistudio.model.Expr;
import org.fdistudio.model.InputException;
import org.fdistudio.model.LimitException;

/** Works out the value of a constant for an editor to show. */
public final class ConstantValues {
  private ConstantValues() {}

  /** Returns the value of a constant at a file's top level, unless the program has an error. */
  public static Optional<BigInteger> of(Program program, DefDecl constant) {
    Context context = new Context(program, new DiagnosticList(), Map.of());
    StaticChecks.run(program, context.report);
    if (context.report.hasErrors() || !(constant.eContainer() instanceof ModelFile)) {
      return Optional.empty();
    }
    Expressions expressions = context.expressions;
    try {
      Expr value =
          new Expr.Ref(
              expressions.definition(
                  new Slot(expressions.top, constant), Environment.of(expressions.top)));
      return Optional.of(expressions.constants.value(value, constant, expressions.top, "it"));
    } catch (InputException | LimitException e) {
      return Optional.empty();
    }
  }
}

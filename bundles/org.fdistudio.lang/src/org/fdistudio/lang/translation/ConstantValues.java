package org.fdistudio.lang.translation;

import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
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

  /**
   * Returns the value of a top-level constant, unless it is replaced or the program has an error.
   */
  public static Optional<BigInteger> of(Program program, DefDecl constant) {
    return evaluate(program, constant, (value, replaced) -> replaced == null ? value : null);
  }

  /** Returns the value that some {@code with} of a program gives a constant, as a model has it. */
  public static Optional<String> replaced(Program program, DefDecl constant) {
    return evaluate(program, constant, (value, replaced) -> replaced);
  }

  private static <T> Optional<T> evaluate(
      Program program, DefDecl constant, BiFunction<BigInteger, String, T> answer) {
    if (!(constant.eContainer() instanceof ModelFile)) {
      return Optional.empty();
    }
    Context context = new Context(program, new DiagnosticList(), Map.of());
    Expressions expressions = context.expressions;
    try {
      StaticChecks.run(program, context.report);
      if (context.report.hasErrors()) {
        return Optional.empty();
      }
      Expr use =
          new Expr.Ref(
              expressions.definition(
                  new Slot(expressions.top, constant), Environment.of(expressions.top)));
      BigInteger value = expressions.constants.value(use, constant, expressions.top, "it");
      return Optional.ofNullable(
          answer.apply(value, expressions.settings.replaced().get(constant)));
    } catch (InputException | LimitException e) {
      return Optional.empty();
    }
  }
}

package org.fdistudio.lang.translation;

import java.math.BigInteger;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.fdistudio.lang.aslk.aslk.Specification;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.lang.messages.Wording;
import org.fdistudio.lang.plant.plant.DefDecl;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.model.Arithmetic;
import org.fdistudio.model.Expr;
import org.fdistudio.model.InputException;

/** Evaluates the expressions that must be constant once the parameters are filled in. */
final class Constants {
  /** Stands for a parameter of a component that is checked with no instance. */
  static final Expr OPEN = new Expr.Var(-1);

  /** Ends a check whose answer depends on an {@link #OPEN} parameter. */
  static final class Undetermined extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Undetermined() {
      super(null, null, false, false);
    }
  }

  private static final class Varies extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Varies() {
      super(null, null, false, false);
    }
  }

  private final Arithmetic arithmetic =
      new Arithmetic(
          leaf -> {
            throw leaf.equals(OPEN) ? new Undetermined() : new Varies();
          });

  /** Returns the value of an expression; {@code what} reads like "a delay". */
  BigInteger value(Expr expr, EObject written, Frame frame, String what) {
    try {
      return arithmetic.value(expr);
    } catch (Varies e) {
      throw frame.error(
          Codes.NOT_CONSTANT,
          written,
          what
              + " must be constant, but "
              + Nodes.quoted(written)
              + " can change as the plant runs");
    }
  }

  /** Returns the value of a condition, unless it can change or has an error. */
  Optional<Boolean> truth(Expr condition) {
    try {
      return Optional.of(arithmetic.holds(condition));
    } catch (Varies | InputException e) {
      return Optional.empty();
    }
  }

  /** Refuses a constant that can change. A division by zero counts only where it is evaluated. */
  void require(Expr expr, DefDecl constant, Frame frame) {
    try {
      arithmetic.value(expr);
    } catch (Varies e) {
      String instead = constant.eContainer() instanceof Specification ? "condition" : "def";
      throw frame.error(
          Codes.NOT_CONSTANT,
          constant.getValue(),
          Wording.name(constant.getName())
              + " can change as the plant runs, so it is no constant; declare it with '"
              + instead
              + "'");
    } catch (InputException e) {
      if (frame.body == null) {
        throw e;
      }
    }
  }
}

package org.fdistudio.lang.translation;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.fdistudio.lang.checks.DiagnosticList;
import org.fdistudio.lang.names.Names;
import org.fdistudio.lang.names.Program;
import org.fdistudio.lang.plant.plant.Body;
import org.fdistudio.lang.plant.plant.DefDecl;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.model.Definition;
import org.fdistudio.model.Expr;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Limits;

/** What the parts of one translation share. */
final class Context {
  final Program program;
  final Names names;
  final Expressions expressions;
  final DiagnosticList report;

  /** The components that have an instance, and so have been checked. */
  final Set<Body> instantiated = new HashSet<>();

  private long expanded;

  Context(Program program, DiagnosticList report) {
    this.program = program;
    this.names = program.names();
    this.expressions = new Expressions(names);
    this.report = report;
  }

  /** Runs one step. An error ends that step alone, so that the others still report theirs. */
  void attempt(Runnable step) {
    try {
      step.run();
    } catch (InputException e) {
      e.diagnostics().forEach(report::add);
    } catch (Constants.Undetermined e) {
      // What the step would find depends on an instance, or on something that has its own error.
    }
  }

  /** Translates a constant, def, sensor or condition, whether or not anything uses it. */
  void define(Environment here, DefDecl declaration) {
    attempt(
        () -> {
          Definition definition = expressions.definition(here, declaration);
          if (definition.kind() == Definition.Kind.CONST) {
            expressions.constants.require(new Expr.Ref(definition), declaration, here.frame());
          }
        });
  }

  /** Counts copies of a component or an alarm against the size that a model may have. */
  void expand(EObject copied, int copies, EObject place) {
    expanded += (long) copies * Nodes.source(copied).length();
    Extents.require(
        expanded,
        Limits.MODEL_BYTES,
        "the model's size in characters, with each instance and family written out,",
        place);
  }
}

package org.fdistudio.lang.translation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.fdistudio.lang.checks.DiagnosticList;
import org.fdistudio.lang.names.Kind;
import org.fdistudio.lang.names.Names;
import org.fdistudio.lang.names.Program;
import org.fdistudio.lang.plant.plant.Body;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.DefDecl;
import org.fdistudio.lang.plant.plant.IndexDecl;
import org.fdistudio.lang.plant.plant.Reference;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.model.Definition;
import org.fdistudio.model.Expr;
import org.fdistudio.model.InputException;

/** What the parts of one translation share. */
final class Context {
  final Program program;
  final Names names;
  final Expressions expressions;
  final Paths paths;
  final DiagnosticList report;

  /** The components that have an instance, and so have been checked. */
  final Set<Body> instantiated = new HashSet<>();

  Context(Program program, DiagnosticList report, Map<String, String> constants) {
    this.program = program;
    this.names = program.names();
    this.expressions = new Expressions(program, constants);
    this.paths = expressions.paths;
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

  /** Runs a step for each value of a path's binders, up to the first that has an error. */
  void each(Reference path, Environment here, Consumer<Environment> step) {
    attempt(() -> paths.each(path, here, step));
  }

  /** Translates the specifications' lines of one kind, and leaves out those that have an error. */
  <T, R> List<R> translate(Class<T> type, Function<T, R> translation) {
    List<R> results = new ArrayList<>();
    program.statements(type).forEach(line -> attempt(() -> results.add(translation.apply(line))));
    return List.copyOf(results);
  }

  /** Returns the elements of a declaration, or none if its range has an error. */
  List<Slot> elements(Environment there, Declaration declaration) {
    List<Slot> found = new ArrayList<>();
    attempt(() -> found.addAll(paths.elements(there, declaration)));
    return found;
  }

  /** Translates a constant, def, sensor or condition, whether or not anything uses it. */
  void define(Environment here, DefDecl declaration) {
    for (Slot element : elements(here, declaration)) {
      attempt(() -> define(here, declaration, element));
    }
  }

  private void define(Environment here, DefDecl declaration, Slot element) {
    if (!declaration.getParameters().isEmpty()) {
      expressions.calls.check(element, here);
      return;
    }
    Definition definition = expressions.definition(element, here);
    if (Kind.of(declaration) == Kind.CONSTANT) {
      expressions.constants.require(new Expr.Ref(definition), declaration, here.frame());
    }
  }

  /**
   * Returns an element as it is written, with the values of the indices that are bound around it.
   */
  String text(EObject element, Environment here) {
    Map<Integer, String> values = new HashMap<>();
    if (here.locals() != null) {
      for (Reference use : EcoreUtil2.eAllOfType(element, Reference.class)) {
        if (names.target(use).orElse(null) instanceof IndexDecl binder
            && !EcoreUtil.isAncestor(element, binder)) {
          values.put(
              Nodes.source(use).offset(), Integer.toString(here.local(binder).index().value()));
        }
      }
    }
    return Nodes.text(element, values);
  }
}

package org.fdistudio.lang.checks;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.fdistudio.lang.names.Program;
import org.fdistudio.lang.plant.plant.Reference;
import org.fdistudio.lang.plant.plant.Segment;
import org.fdistudio.lang.syntax.ModelResource;

/** The checks that need no instance: syntax, imports, names, types, bodies and formulas. */
public final class StaticChecks {
  private StaticChecks() {}

  /**
   * Checks every file of a program. Broken text or imports hide whatever would follow from them.
   */
  public static void run(Program program, DiagnosticList report) {
    program.files().forEach(file -> file.syntaxErrors().forEach(report::add));
    if (program.main().syntaxErrors().isEmpty()) {
      program.importErrors().forEach(report::add);
    }
    if (report.hasErrors()) {
      return;
    }
    NameChecks names = new NameChecks(program, report);
    names.checkTopLevel();
    List<Consumer<EObject>> checks =
        List.of(
            names::check,
            new TypeChecks(program, report)::check,
            new ArrayChecks(program, report)::check,
            new SmvChecks(program, report)::check,
            new BodyChecks(program, report)::check,
            new DiagnoserChecks(program, report)::check,
            new FormulaChecks(program, report)::check);
    for (ModelResource file : program.files()) {
      visit(file.root(), checks, report);
    }
  }

  /** Walks a tree several times faster than EMF's iterator does. A path is checked as a whole. */
  private static void visit(
      EObject element, List<Consumer<EObject>> checks, DiagnosticList report) {
    if (report.isFull()) {
      return;
    }
    for (Consumer<EObject> check : checks) {
      check.accept(element);
    }
    if (element instanceof Reference path) {
      for (Segment segment : path.getSegments()) {
        EObject index = segment.getBinder() != null ? segment.getBinder() : segment.getIndex();
        if (index != null) {
          visit(index, checks, report);
        }
      }
      return;
    }
    for (EReference feature : element.eClass().getEAllContainments()) {
      Object value = element.eIsSet(feature) ? element.eGet(feature) : null;
      if (value instanceof List<?> children) {
        children.forEach(child -> visit((EObject) child, checks, report));
      } else if (value != null) {
        visit((EObject) value, checks, report);
      }
    }
  }
}

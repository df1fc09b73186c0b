package org.fdistudio.lang.translation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.EcoreUtil2;
import org.fdistudio.formats.automata.Automata;
import org.fdistudio.lang.aslk.aslk.Specification;
import org.fdistudio.lang.checks.DiagnosticList;
import org.fdistudio.lang.checks.StaticChecks;
import org.fdistudio.lang.names.Declarations;
import org.fdistudio.lang.names.Program;
import org.fdistudio.lang.plant.plant.Body;
import org.fdistudio.lang.plant.plant.ComponentDecl;
import org.fdistudio.lang.plant.plant.DefDecl;
import org.fdistudio.lang.plant.plant.DiagnoserDecl;
import org.fdistudio.lang.plant.plant.InstanceDecl;
import org.fdistudio.lang.syntax.ModelResource;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.stack.DeepStack;

/**
 * The one translation from a program to the flat model, with every static error and warning.
 *
 * @param plant the plant that is declared or imported, as it is declared
 * @param problem present for a specification
 * @param diagnosers those of the main file
 * @param replaced the constants that have another value than their own, as a model would write it
 */
public record Translation(
    List<Diagnostic> diagnostics,
    Optional<Plant> plant,
    Optional<Problem> problem,
    List<DiagnoserProgram> diagnosers,
    Map<DefDecl, String> replaced) {

  /**
   * Checks and translates a program. With an error there are only diagnostics; past a limit there
   * is a {@link LimitException}.
   *
   * @param against the problem to which the main file's diagnosers are bound; without one they are
   *     only checked
   * @param constants by name, values for top-level constants that come from outside the files
   */
  public static Translation of(
      Program program, Optional<Problem> against, Map<String, String> constants) {
    if (program.limit().isPresent()) {
      throw program.limit().get();
    }
    return DeepStack.call(
        () -> translate(new Context(program, new DiagnosticList(), constants), against));
  }

  /** Returns this translation, or throws its errors. */
  public Translation orThrow() {
    if (diagnostics.stream().anyMatch(Diagnostic::isError)) {
      throw new InputException(diagnostics);
    }
    return this;
  }

  private static Translation translate(Context context, Optional<Problem> against) {
    Program program = context.program;
    DiagnosticList report = context.report;
    StaticChecks.run(program, report);
    Optional<PlantTranslation> declared = report.hasErrors() ? Optional.empty() : declared(context);
    Optional<Plant> plant = report.hasErrors() ? Optional.empty() : plant(context, declared);
    Environment top =
        Environment.of(context.expressions.top)
            .withPlant(declared.map(PlantTranslation::frame).orElse(null));
    Optional<Problem> problem = Optional.empty();
    List<DiagnoserProgram> diagnosers = new ArrayList<>();
    if (!report.hasErrors()) {
      for (DiagnoserDecl diagnoser :
          EcoreUtil2.typeSelect(context.names.topLevel(), DiagnoserDecl.class)) {
        Optional<Problem> bound =
            against.filter(any -> ModelResource.of(diagnoser).equals(program.main()));
        new DiagnoserTranslation(context, top, plant, bound)
            .translate(diagnoser)
            .filter(any -> bound.isPresent())
            .ifPresent(diagnosers::add);
      }
      if (program.main().root() instanceof Specification) {
        problem = Optional.of(new SpecificationTranslation(context, top).problem(plant));
      }
    }
    return report.hasErrors()
        ? new Translation(
            report.diagnostics(), Optional.empty(), Optional.empty(), List.of(), Map.of())
        : new Translation(
            report.diagnostics(),
            plant,
            problem,
            List.copyOf(diagnosers),
            context.expressions.settings.replaced());
  }

  private static Optional<PlantTranslation> declared(Context context) {
    for (DefDecl constant : EcoreUtil2.typeSelect(context.names.topLevel(), DefDecl.class)) {
      context.define(Environment.of(context.expressions.top), constant);
    }
    Optional<PlantTranslation> declared =
        context.program.plant().map(body -> new PlantTranslation(context, body));
    checkUnusedComponents(context);
    return declared;
  }

  private static Optional<Plant> plant(Context context, Optional<PlantTranslation> declared) {
    if (declared.isEmpty()) {
      context
          .program
          .automata()
          .ifPresent(automata -> automata.warnings().forEach(context.report::add));
      return context.program.automata().map(Automata.Imported::plant);
    }

    Plant plant = declared.get().plant();
    PlantWarnings.report(plant, context.report);
    return Optional.of(plant);
  }

  /** Each component is reached from one that no other holds, so only those are instantiated. */
  private static void checkUnusedComponents(Context context) {
    List<ComponentDecl> components =
        EcoreUtil2.typeSelect(context.names.topLevel(), ComponentDecl.class);
    Set<Body> reached = new HashSet<>(context.instantiated);
    for (ComponentDecl component : components) {
      Declarations.members(component, InstanceDecl.class)
          .forEach(instance -> reached.add(context.names.component(instance).orElseThrow()));
    }
    components.stream()
        .filter(component -> !reached.contains(component))
        .forEach(component -> new PlantTranslation(context, component));
  }
}

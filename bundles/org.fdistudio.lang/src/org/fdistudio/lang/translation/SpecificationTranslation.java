package org.fdistudio.lang.translation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.fdistudio.lang.aslk.aslk.AlarmDecl;
import org.fdistudio.lang.aslk.aslk.Assume;
import org.fdistudio.lang.aslk.aslk.Expect;
import org.fdistudio.lang.aslk.aslk.PropertyDecl;
import org.fdistudio.lang.aslk.aslk.PropositionDecl;
import org.fdistudio.lang.aslk.aslk.PropositionGroup;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.lang.messages.Wording;
import org.fdistudio.lang.plant.plant.DefDecl;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Assumption;
import org.fdistudio.model.Expectation;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Instrumentation;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Property;
import org.fdistudio.model.Source;
import org.fdistudio.model.Type;
import org.fdistudio.model.Variable;
import org.fdistudio.model.View;

/** Translates a specification over a plant that has been flattened, or over its propositions. */
final class SpecificationTranslation {
  private final Context context;
  private final Expressions expressions;
  private final Frame top;
  private final Environment overPlant;

  private final Source source;
  private final Set<String> alarmNames = new HashSet<>();

  SpecificationTranslation(Context context, Environment overPlant) {
    this.overPlant = overPlant;
    this.context = context;
    expressions = context.expressions;
    top = expressions.top;

    source = Source.ofFile(context.program.main().path().toString());
  }

  Problem problem(Optional<Plant> declared) {
    Plant plant =
        FaultTranslation.apply(context, overPlant, declared.orElseGet(this::propositions));
    Environment withFaults = overPlant.withFaultsOf(plant);
    Instrumentation instrumentation = InstrumentationTranslation.of(context, withFaults);
    View view = new ViewTranslation(context, withFaults).view(instrumentation.candidates());
    // Alarms come first: conditions and properties may name them, and they name no alarm.
    Map<Slot, Alarm> alarms = new LinkedHashMap<>();
    for (AlarmDecl line : context.program.statements(AlarmDecl.class)) {
      context.attempt(
          () ->
              family(line, withFaults).forEach(slot -> alarms.put(slot, alarm(slot, withFaults))));
    }
    Environment here = withFaults.withAlarms(alarms);
    context.program.statements(DefDecl.class).forEach(def -> context.define(here, def));
    var budgets = new FaultBudgets(context, here);
    List<Assumption> assumptions = new ArrayList<>(plant.fairness());
    assumptions.addAll(context.translate(Assume.class, line -> assumption(line, here, budgets)));
    return new Problem(
        plant,
        declared.isPresent(),
        view,
        List.copyOf(assumptions),
        List.copyOf(alarms.values()),
        context.translate(
            PropertyDecl.class,
            line ->
                new Property(
                    line.getName(), expressions.of(line.getFormula(), here), Nodes.source(line))),
        context.translate(Expect.class, line -> expectation(line, here)),
        instrumentation,
        SafetyTranslation.of(context, here, view, instrumentation),
        context.program.paths(),
        source);
  }

  private Plant propositions() {
    List<Variable> variables = new ArrayList<>();
    for (PropositionGroup group : context.program.statements(PropositionGroup.class)) {
      for (PropositionDecl proposition : group.getPropositions()) {
        top.indices.put(proposition, variables.size());
        variables.add(
            new Variable(
                Name.of(proposition.getName()), Type.bool(), 0, 0, 1, Nodes.source(proposition)));
        Extents.require(
            variables.size(), Limits.VARIABLES, "the number of propositions", proposition);
      }
    }
    Instance body =
        new Instance(
            Name.ROOT,
            "",
            -1,
            -1,
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            Optional.empty(),
            source);
    return new Plant(
        "",
        false,
        List.of(body),
        List.copyOf(variables),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        source);
  }

  private List<Slot> family(AlarmDecl line, Environment here) {
    List<Slot> family = context.paths.elements(here, line);
    if (family.isEmpty()) {
      context.report.warning(
          Codes.EMPTY_FAMILY,
          Nodes.source(line.getBinder()),
          (line.getBinder().isFaults() ? "there is no fault" : "this range is empty")
              + ", so "
              + Wording.name(line.getName())
              + " declares no alarm and nothing is checked for it");
    }
    return family;
  }

  private Alarm alarm(Slot slot, Environment outside) {
    AlarmDecl declaration = (AlarmDecl) slot.declaration();
    Environment here = slot.inside(outside);
    boolean numbered = declaration.getBinder() != null && !declaration.getBinder().isFaults();
    Alarm alarm =
        new Alarm(
            declaration.getName(),
            numbered ? OptionalInt.of(slot.index().value()) : OptionalInt.empty(),
            Optional.ofNullable(slot.index().fault()),
            Objects.requireNonNullElse(declaration.getDescription(), ""),
            Arrays.stream(Alarm.Kind.values())
                .filter(kind -> kind.keyword().equals(declaration.getPattern()))
                .findFirst()
                .orElseThrow(),
            expressions.of(declaration.getCondition(), here),
            Optional.ofNullable(declaration.getDelay())
                .map(count -> expressions.delay(count, here)),
            Optional.ofNullable(declaration.getPhase()).map(phase -> expressions.of(phase, here)),
            !declaration.isTrace(),
            declaration.isMaximal(),
            Nodes.source(declaration));
    if (!alarmNames.add(alarm.name())) {
      throw top.error(
          Codes.DUPLICATE, declaration, "two alarms are named " + Wording.quoted(alarm.name()));
    }
    if (alarm.kind() != Alarm.Kind.FINITE
        && alarm.delay().orElseThrow().count() > 0
        && Exprs.resolve(alarm.condition()) instanceof Expr.InState) {
      String state = Nodes.text(declaration.getCondition());
      context.report.warning(
          Codes.LASTING_CONDITION,
          Nodes.source(declaration.getCondition()),
          Wording.quoted(state)
              + " is a state, which lasts, so every step in it is a new occurrence with a delay of its own; write "
              + Wording.quoted("rises " + state)
              + " for the step that enters it");
    }
    return alarm;
  }

  private Assumption assumption(Assume line, Environment here, FaultBudgets budgets) {
    return line.getFormula() != null
        ? new Assumption.Holds(expressions.of(line.getFormula(), here), Nodes.source(line))
        : new Assumption.AtMostFaults(
            expressions.natural(line.getFaults(), here, "a count of faults", Limits.DELAY),
            line.getAmong().isEmpty()
                ? Optional.empty()
                : Optional.of(budgets.among(line.getAmong())),
            Nodes.source(line));
  }

  private Expectation expectation(Expect line, Environment here) {
    return new Expectation(
        expressions.alarm(line.getAlarm(), here),
        Expectation.Kind.valueOf(line.getRelation().toUpperCase(Locale.ROOT)),
        Optional.ofNullable(line.getOther()).map(other -> expressions.alarm(other, here)),
        Nodes.source(line));
  }
}

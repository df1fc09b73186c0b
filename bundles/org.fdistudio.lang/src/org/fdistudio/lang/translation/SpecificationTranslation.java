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
import java.util.function.Function;
import org.eclipse.xtext.EcoreUtil2;
import org.fdistudio.lang.aslk.aslk.AlarmDecl;
import org.fdistudio.lang.aslk.aslk.Assume;
import org.fdistudio.lang.aslk.aslk.Expect;
import org.fdistudio.lang.aslk.aslk.Marking;
import org.fdistudio.lang.aslk.aslk.PropertyDecl;
import org.fdistudio.lang.aslk.aslk.PropositionDecl;
import org.fdistudio.lang.aslk.aslk.PropositionGroup;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.lang.messages.Wording;
import org.fdistudio.lang.plant.plant.DefDecl;
import org.fdistudio.lang.plant.plant.Expression;
import org.fdistudio.lang.plant.plant.ModelFile;
import org.fdistudio.lang.plant.plant.Segment;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Assumption;
import org.fdistudio.model.Expectation;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Property;
import org.fdistudio.model.Source;
import org.fdistudio.model.Type;
import org.fdistudio.model.Variable;

/** Translates a specification over a plant that has been flattened, or over its propositions. */
final class SpecificationTranslation {
  private final Context context;
  private final Expressions expressions;
  private final Frame top;
  private final Environment overPlant;
  private final ModelFile root;
  private final Source source;
  private final Set<String> alarmNames = new HashSet<>();

  SpecificationTranslation(Context context, Environment overPlant) {
    this.overPlant = overPlant;
    this.context = context;
    expressions = context.expressions;
    top = expressions.top;
    root = context.program.main().root();
    source = Source.ofFile(context.program.main().path().toString());
  }

  Problem problem(Optional<Plant> plant) {
    ViewTranslation view =
        new ViewTranslation(
            context, overPlant, plant.orElseGet(this::propositions), lines(Marking.class));
    // Alarms come first: conditions and properties may name them, and they name no alarm.
    Map<AlarmDecl, Map<Integer, Alarm>> families = new LinkedHashMap<>();
    lines(AlarmDecl.class).forEach(line -> context.attempt(() -> families.put(line, family(line))));
    Environment here = overPlant.withAlarms(families);
    lines(DefDecl.class).forEach(def -> context.define(here, def));
    return new Problem(
        view.plant(),
        plant.isPresent(),
        view.view(),
        each(Assume.class, line -> assumption(line, here)),
        families.values().stream().flatMap(family -> family.values().stream()).toList(),
        each(
            PropertyDecl.class,
            line ->
                new Property(
                    line.getName(), expressions.of(line.getFormula(), here), Nodes.source(line))),
        each(Expect.class, line -> expectation(line, here)),
        context.program.paths(),
        source);
  }

  private <T> List<T> lines(Class<T> type) {
    return EcoreUtil2.typeSelect(root.getElements(), type);
  }

  private <T, R> List<R> each(Class<T> type, Function<T, R> translation) {
    List<R> results = new ArrayList<>();
    lines(type).forEach(line -> context.attempt(() -> results.add(translation.apply(line))));
    return List.copyOf(results);
  }

  private Plant propositions() {
    List<Variable> variables = new ArrayList<>();
    for (PropositionGroup group : lines(PropositionGroup.class)) {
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

  private Map<Integer, Alarm> family(AlarmDecl declaration) {
    Map<Integer, Alarm> family = new LinkedHashMap<>();
    if (declaration.getIndex() == null) {
      family.put(0, alarm(declaration, OptionalInt.empty()));
    } else {
      int low = bound(declaration, declaration.getLow());
      int high = bound(declaration, declaration.getHigh());
      Bodies.requireNotEmpty(top, declaration.getLow(), low, high);
      Extents.require(
          high - low + 1L,
          Limits.FAMILY,
          "the number of alarms in a family",
          declaration.getHigh());
      context.expand(declaration, high - low, declaration.getHigh());
      for (int index = low; index <= high; index++) {

        family.put(index, alarm(declaration, OptionalInt.of(index)));
      }
    }
    return family;
  }

  private int bound(AlarmDecl family, Expression bound) {
    for (Segment segment : EcoreUtil2.eAllOfType(bound, Segment.class)) {
      if (context.names.target(segment).orElseThrow().equals(family.getIndex())) {
        throw top.error(Codes.CYCLE, segment, "an index cannot be used in its own range");
      }
    }
    return expressions.natural(bound, overPlant, "an index", Limits.RANGE_BOUND);
  }

  private Alarm alarm(AlarmDecl declaration, OptionalInt index) {
    Environment here = overPlant.withIndex(index.orElse(0));
    Alarm alarm =
        new Alarm(
            declaration.getName(),
            index,
            Objects.requireNonNullElse(declaration.getDescription(), ""),
            Arrays.stream(Alarm.Kind.values())
                .filter(kind -> kind.keyword().equals(declaration.getPattern()))
                .findFirst()
                .orElseThrow(),
            expressions.of(declaration.getCondition(), here),
            Optional.ofNullable(declaration.getDelay())
                .map(count -> expressions.delay(count, here)),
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

  private Assumption assumption(Assume line, Environment here) {
    return line.getFormula() != null
        ? new Assumption.Holds(expressions.of(line.getFormula(), here), Nodes.source(line))
        : new Assumption.AtMostFaults(
            expressions.natural(line.getFaults(), here, "a count of faults", Limits.DELAY),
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

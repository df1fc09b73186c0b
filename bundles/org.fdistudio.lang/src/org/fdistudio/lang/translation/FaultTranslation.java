package org.fdistudio.lang.translation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.EcoreUtil2;
import org.fdistudio.lang.aslk.aslk.AslkPackage;
import org.fdistudio.lang.aslk.aslk.FaultDecl;
import org.fdistudio.lang.aslk.aslk.FaultGroup;
import org.fdistudio.lang.aslk.aslk.FaultMark;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.lang.messages.Wording;
import org.fdistudio.lang.plant.plant.Element;
import org.fdistudio.lang.plant.plant.Expression;
import org.fdistudio.lang.plant.plant.Reference;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Plant;

/** Applies a specification's {@code fault} lines, which mark, describe and declare faults. */
final class FaultTranslation {
  private record Detail(int event, String file, String what) {}

  private final Context context;
  private final Environment here;
  private final List<Event> events;
  private final Map<Detail, Object> given = new HashMap<>();
  private final Map<Integer, Slot> declared = new LinkedHashMap<>();
  private final Search beyondState =
      new Search(part -> Exprs.isTemporal(part) || part instanceof Expr.Deadlocked);

  private FaultTranslation(Context context, Environment here, Plant plant) {
    this.context = context;
    this.here = here;
    events = new ArrayList<>(plant.events());
  }

  /** Returns the plant with all its faults. What an importing file says of one counts last. */
  static Plant apply(Context context, Environment here, Plant plant) {
    List<Element> entries =
        context.program.statements(FaultGroup.class).stream()
            .flatMap(line -> line.getEntries().stream())
            .toList();
    var faults = new FaultTranslation(context, here, plant);
    Set<String> paths = new HashSet<>();
    plant.events().forEach(event -> paths.add(event.name().toString()));
    for (FaultDecl fault : EcoreUtil2.typeSelect(entries, FaultDecl.class)) {
      context.attempt(() -> faults.declare(fault, paths));
    }
    for (Element entry : entries) {
      context.attempt(() -> faults.describe(entry));
    }
    faults.declared.forEach((event, fault) -> context.attempt(() -> faults.define(event, fault)));
    return plant.withEvents(List.copyOf(faults.events));
  }

  private void declare(FaultDecl fault, Set<String> paths) {
    here.frame().indices.put(fault, events.size());
    for (Slot element : context.paths.elements(here, fault)) {
      if (!paths.add(element.name().toString())) {
        context.report.error(
            Codes.DUPLICATE,
            Nodes.nameSource(fault),
            "the plant already has an event "
                + Wording.quoted(element.name().written())
                + "; a fault with a condition needs a name of its own");
      }
      declared.put(events.size(), element);
      events.add(new Event(element.name(), Event.Kind.FAULT, false, Nodes.source(fault)));
    }
  }

  private void describe(Element entry) {
    if (entry instanceof FaultDecl fault) {
      context.paths.elements(here, fault).forEach(each -> mark(each.number(), fault.getMark()));
    } else if (entry instanceof FaultMark mark) {
      Reference path = mark.getPath();
      context.paths.each(path, here, bound -> mark(context.paths.eventOrFault(path, bound), mark));
    }
  }

  private void mark(int index, FaultMark mark) {
    Event.FaultDetails old = events.get(index).details();
    Optional<String> description = Optional.ofNullable(mark.getDescription());
    Optional<BigDecimal> rate = Decimals.rate(mark, AslkPackage.Literals.FAULT_MARK__RATE);
    description.ifPresent(text -> once(index, mark, "description", text));
    rate.ifPresent(value -> once(index, mark, "rate", value.stripTrailingZeros()));
    set(
        index,
        new Event.FaultDetails(
            description.orElse(old.description()), rate.or(old::rate), old.condition()));
  }

  private void once(int event, FaultMark mark, String what, Object value) {
    Object earlier = given.put(new Detail(event, Nodes.source(mark).file(), what), value);
    if (earlier != null && !earlier.equals(value)) {
      throw here.frame()
          .error(
              Codes.DUPLICATE,
              mark,
              Wording.quoted(events.get(event).name().written())
                  + (" already has another " + what + " in this file"));
    }
  }

  private void define(int index, Slot fault) {
    Expression written = ((FaultDecl) fault.declaration()).getCondition();
    Expr condition = context.expressions.of(written, fault.inside(here));
    if (beyondState.in(condition).isPresent()) {
      throw here.frame()
          .error(
              Codes.FORMULA,
              written,
              "a fault's condition reads the plant's state alone, and no event, fault or other time; name a formula with 'condition'");
    }
    Event.FaultDetails old = events.get(index).details();
    set(index, new Event.FaultDetails(old.description(), old.rate(), Optional.of(condition)));
  }

  private void set(int index, Event.FaultDetails details) {
    Event old = events.get(index);
    events.set(index, new Event(old.name(), Event.Kind.FAULT, old.urgent(), details, old.source()));
  }
}

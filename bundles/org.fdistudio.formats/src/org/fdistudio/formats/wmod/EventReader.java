package org.fdistudio.formats.wmod;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fdistudio.formats.product.Composition;
import org.fdistudio.model.Limits;

/** Reads the declarations of events, and the lists that name them. */
final class EventReader {
  private final Composition product;
  private final ExpressionReader evaluator;

  EventReader(Composition product, ExpressionReader evaluator) {
    this.product = product;
    this.evaluator = evaluator;
  }

  /** Adds the events of a declaration to the plant: one, an array, or for a proposition none. */
  Events declare(XmlElement declaration, String name, ModuleScope scope) {
    declaration.allow("RangeList");
    String kind = declaration.required("Kind");
    if (!Set.of("CONTROLLABLE", "UNCONTROLLABLE", "PROPOSITION").contains(kind)) {
      throw declaration.unsupported("an event of the kind " + kind);
    }
    List<XmlElement> ranges = declaration.inside("RangeList");
    Limits.require(ranges.size(), 32, "the number of indices of an event", declaration.source());
    return declare(declaration, name, ranges, scope);
  }

  private Events declare(
      XmlElement declaration, String name, List<XmlElement> ranges, ModuleScope scope) {
    if (!ranges.isEmpty()) {
      Map<String, Events> elements = new LinkedHashMap<>();
      for (String index : evaluator.members(ranges.get(0), scope).keySet()) {
        elements.put(
            index,
            declare(
                declaration, name + "[" + index + "]", ranges.subList(1, ranges.size()), scope));
      }
      return Events.array(elements);
    }
    return declaration.required("Kind").equals("PROPOSITION")
        ? Events.NONE
        : Events.single(
            product.addEvent(
                scope.part().name().child(name),
                declaration.flag("Observable", true),
                declaration.source()));
  }

  void declareAlias(XmlElement alias, ModuleScope scope) {
    switch (alias.tag()) {
      case "EventAlias" ->
          scope.declare(
              evaluator.declaredName(alias, scope), list(alias.afterName(), scope), alias);
      case "ForeachEventAlias" -> evaluator.foreach(alias, scope, this::declareAlias);
      default -> throw alias.unsupported();
    }
  }

  /** Returns the events that some labels name. */
  Events list(List<XmlElement> labels, ModuleScope scope) {
    List<Events> members = new ArrayList<>();
    labels.forEach(label -> collect(label, scope, members));
    return Events.list(members);
  }

  private void collect(XmlElement label, ModuleScope scope, List<Events> members) {
    switch (label.tag()) {
      case "SimpleIdentifier", "IndexedIdentifier", "QualifiedIdentifier" -> {
        Events found = find(label, scope, scope);
        evaluator.spend(found.all().size(), label.source());
        members.add(found);
      }
      case "EventListExpression", "EventList" -> members.add(list(label.children(), scope));
      case "ForeachEvent" ->
          evaluator.foreach(label, scope, (child, inner) -> collect(child, inner, members));
      default -> throw label.unsupported();
    }
  }

  private Events find(XmlElement label, ModuleScope in, ModuleScope indices) {
    String name = evaluator.name(label, indices);
    Events found = in.events().get(name);
    if (found == null && label.tag().equals("QualifiedIdentifier")) {
      if (evaluator.value(label.children().get(0), indices) instanceof Value.Inner inner) {
        return find(label.children().get(1), inner.scope(), indices);
      }
    } else if (found == null) {
      found = in.events().get(label.required("Name"));
      for (XmlElement index : label.children()) {
        found = found == null ? null : found.elements().get(evaluator.index(index, indices));
      }
    }
    if (found == null) {
      throw label.error("event " + name + " is not declared");
    }
    return found;
  }
}

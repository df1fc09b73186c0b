package org.fdistudio.formats.wmod;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fdistudio.formats.Expansion;
import org.fdistudio.formats.product.Composition;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Source;

/** Reads the declarations of events, and the lists that name them. */
final class EventReader {
  private static final int MOST_INDICES = 32;

  private final Composition product;
  private final ExpressionReader expressions;
  private final Expansion expansion;

  EventReader(Composition product, ExpressionReader expressions, Expansion expansion) {
    this.expansion = expansion;
    this.product = product;
    this.expressions = expressions;
  }

  /** Adds the events of a declaration to the plant: one, an array, or for a proposition none. */
  Events declare(XmlElement declaration, String name, ModuleScope scope) {
    declaration.allow("RangeList");
    String kind = declaration.required("Kind");
    if (!Set.of("CONTROLLABLE", "UNCONTROLLABLE", "PROPOSITION").contains(kind)) {
      throw declaration.unsupported("an event of the kind " + kind);
    }
    List<XmlElement> ranges = declaration.inside("RangeList");
    Source source = declaration.source();
    Limits.require(ranges.size(), MOST_INDICES, "the number of indices of an event", source);
    List<List<Value>> indices = new ArrayList<>();
    long count = 1;
    for (XmlElement range : ranges) {
      List<Value> members = count == 0 ? List.of() : expressions.members(range, scope);
      indices.add(members);
      count *= members.size();
      expansion.add(count, range.source());
    }
    product.requireRoomForEvents(
        kind.equals("PROPOSITION") || ranges.isEmpty() ? 0 : count, source);
    return declare(declaration, name, indices, scope);
  }

  private Events declare(
      XmlElement declaration, String name, List<List<Value>> indices, ModuleScope scope) {
    if (!indices.isEmpty()) {
      Map<String, Events> elements = new LinkedHashMap<>();
      List<List<Value>> later = indices.subList(1, indices.size());
      for (Value member : indices.get(0)) {
        String index = ExpressionReader.index(member, declaration);
        elements.put(index, declare(declaration, name + "[" + index + "]", later, scope));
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
              expressions.declaredName(alias, scope), list(alias.afterName(), scope), alias);
      case "ForeachEventAlias" -> expressions.foreach(alias, scope, this::declareAlias);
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
        expansion.add(found.all().size(), label.source());
        members.add(found);
      }
      case "EventListExpression", "EventList" -> members.add(list(label.children(), scope));
      case "ForeachEvent" ->
          expressions.foreach(label, scope, (child, inner) -> collect(child, inner, members));
      default -> throw label.unsupported();
    }
  }

  private Events find(XmlElement label, ModuleScope in, ModuleScope indices) {
    String name = expressions.name(label, indices);
    Events found = in.events().get(name);
    if (found == null && label.tag().equals("QualifiedIdentifier")) {
      if (expressions.value(label.children().get(0), indices) instanceof Value.Inner inner) {
        return find(label.children().get(1), inner.scope(), indices);
      }
    } else if (found == null) {
      found = in.events().get(label.required("Name"));
      for (XmlElement index : label.children()) {
        found = found == null ? null : found.elements().get(expressions.index(index, indices));
      }
    }
    if (found == null) {
      throw label.error("event " + name + " is not declared");
    }
    return found;
  }
}

package org.fdistudio.formats.wmod;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fdistudio.formats.product.Part;

/**
 * The names of one instance of a module. Events have a namespace of their own.
 *
 * @param part the instance that holds its variables and automata
 * @param atoms the literals and state names that the module mentions
 * @param indices the values of the loops around the place that is being read
 */
record ModuleScope(
    Part part,
    Map<String, Value> values,
    Map<String, Events> events,
    Set<String> atoms,
    Map<String, Value> indices) {
  static ModuleScope of(Part part, XmlElement module) {
    ModuleScope scope =
        new ModuleScope(part, new HashMap<>(), new HashMap<>(), new HashSet<>(), Map.of());
    scope.collectAtoms(module);
    return scope;
  }

  private void collectAtoms(XmlElement element) {
    if (element.tag().equals("SimpleNode")) {
      element.attribute("Name").ifPresent(atoms::add);
    } else if (element.tag().equals("EnumSetExpression")) {
      element.children().forEach(literal -> literal.attribute("Name").ifPresent(atoms::add));
    } else if (!element.tag().equals("EdgeList")) {
      element.children().forEach(this::collectAtoms);
    }
  }

  ModuleScope with(String index, Value value) {
    Map<String, Value> more = new HashMap<>(indices);
    more.put(index, value);
    return new ModuleScope(part, values, events, atoms, more);
  }

  void declare(String name, Value value, XmlElement where) {
    if (values.putIfAbsent(name, value) != null) {
      throw where.error(name + " is declared twice");
    }
  }

  void declare(String name, Events value, XmlElement where) {
    if (events.putIfAbsent(name, value) != null) {
      throw where.error("event " + name + " is declared twice");
    }
  }

  Optional<Value> find(String name) {
    Value value = indices.getOrDefault(name, values.get(name));
    return value == null && atoms.contains(name)
        ? Optional.of(new Value.Atom(name))
        : Optional.ofNullable(value);
  }
}

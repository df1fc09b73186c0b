package org.fdistudio.formats.wmod;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.fdistudio.formats.Expansion;
import org.fdistudio.formats.product.Composition;
import org.fdistudio.formats.product.Part;
import org.fdistudio.formats.product.Slot;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Type;

/**
 * Reads a module of Supremica or Waters, with the modules that it instantiates. Its variables
 * belong to the plant's body, and those of an instance to an instance with no states.
 */
public final class WmodReader {
  private static final int DEEPEST_INSTANCE = 50;

  private record Declared(XmlElement element, ModuleScope scope, Slot slot) {}

  /** An argument of an instance, with the scope that gives it its meaning. */
  private record Binding(XmlElement element, ModuleScope scope) {}

  private final Composition product;
  private final Selection.Choice choice;
  private final Expansion expansion = new Expansion();
  private final ExpressionReader expressions;
  private final EventReader events;
  private final List<AutomatonReader> graphs = new ArrayList<>();
  private final List<Declared> variables = new ArrayList<>();
  private final Map<Path, XmlElement> modules = new HashMap<>();
  private final Map<List<String>, Type> enumerations = new HashMap<>();
  private final List<XmlElement> controllers = new ArrayList<>();
  private boolean hasPlant;

  /** Declares a module's events, variables and automata in a product. */
  public WmodReader(Path file, Selection.Choice choice, Composition product) {
    this.product = product;
    this.choice = choice;
    this.expressions = new ExpressionReader(product, expansion);
    this.events = new EventReader(product, expressions, expansion);
    readModule(ModuleXml.read(file, product.read(file)), product.body(), Optional.empty());
    if (choice.isAll() && hasPlant && !controllers.isEmpty()) {
      product.warn(
          "closed-loop",
          controllers.get(0).source(),
          "the module's specifications and supervisors are composed with its plant; for the plant alone, give --component PLANT, or write (PLANT) after the import");
    }
  }

  /** Adds the initial values and the transitions, once the product has numbered its variables. */
  public void addTransitions() {
    variables.forEach(this::readInitialValue);
    graphs.forEach(graph -> graph.readEdges(expressions, events));
    SharedWrites.resolve(graphs, expansion);
    StepSolver solver = new StepSolver(product, expressions, expansion);
    graphs.forEach(graph -> graph.finish(solver));
  }

  /** Reads a module, as the outermost one or with the arguments of an instance. */
  private ModuleScope readModule(
      XmlElement module, Part part, Optional<Map<String, Binding>> arguments) {
    module.allow("ConstantAliasList", "EventDeclList", "EventAliasList", "ComponentList");
    ModuleScope scope = ModuleScope.of(part, module);
    for (XmlElement constant : module.inside("ConstantAliasList")) {
      requireTag(constant, "ConstantAlias").allow("ConstantAliasExpression");
      String name = expressions.declaredName(constant, scope);
      Binding binding =
          argument(constant, name, arguments, part)
              .orElseGet(
                  () -> new Binding(constant.requiredChild("ConstantAliasExpression"), scope));
      Value value = expressions.alias(binding.element().operands(1).get(0), binding.scope());
      expansion.add(1, constant.source());
      scope.declare(name, value, constant);
      if (value instanceof Value.Atoms atoms) {
        expansion.revisit(atoms.names().size(), constant.source());
        scope.atoms().addAll(atoms.names());
      }
    }
    for (XmlElement event : module.inside("EventDeclList")) {
      String name = expressions.declaredName(requireTag(event, "EventDecl"), scope);
      Events declared =
          argument(event, name, arguments, part)
              .map(binding -> events.list(binding.element().children(), binding.scope()))
              .orElseGet(() -> events.declare(event, name, scope));
      scope.declare(name, declared, event);
    }
    arguments
        .flatMap(left -> left.values().stream().findFirst())
        .ifPresent(
            extra -> {
              throw extra
                  .element()
                  .error("the module has no parameter " + extra.element().required("Name"));
            });
    module.inside("EventAliasList").forEach(alias -> events.declareAlias(alias, scope));
    module.inside("ComponentList").forEach(component -> readComponent(component, scope));
    return scope;
  }

  private static XmlElement requireTag(XmlElement element, String tag) {
    if (!element.tag().equals(tag)) {
      throw element.unsupported();
    }
    return element;
  }

  /** Takes the argument for a parameter from those that are left. */
  private static Optional<Binding> argument(
      XmlElement declaration, String name, Optional<Map<String, Binding>> arguments, Part part) {
    String kind = declaration.attribute("Scope").orElse("LOCAL");
    if (arguments.isEmpty() || kind.equals("LOCAL")) {
      return Optional.empty();
    }
    Binding binding = arguments.get().remove(name);
    if (binding == null && kind.equals("REQUIRED_PARAMETER")) {
      throw declaration.error(
          "the instance " + part.name() + " does not bind the required parameter " + name);
    }
    return Optional.ofNullable(binding);
  }

  private void readComponent(XmlElement component, ModuleScope scope) {
    switch (component.tag()) {
      case "SimpleComponent" -> readAutomaton(component, scope);
      case "VariableComponent" -> readVariable(component, scope);
      case "ForeachComponent" -> expressions.foreach(component, scope, this::readComponent);
      case "Instance" -> readInstance(component, scope);
      default -> throw component.unsupported();
    }
  }

  private void readAutomaton(XmlElement component, ModuleScope scope) {
    String name = expressions.declaredName(component, scope);
    String kind = component.required("Kind");
    if (!Set.of("PLANT", "SPEC", "SUPERVISOR", "PROPERTY").contains(kind)) {
      throw component.unsupported("a component of the kind " + kind);
    }
    if (kind.equals("PROPERTY")
        || !choice.includes(scope.part().name().child(name).toString(), kind)) {
      scope.declare(name, new Value.LeftOut(), component);
      return;
    }
    component.allow("Graph");
    XmlElement element = component.requiredChild("Graph");
    AutomatonReader graph =
        new AutomatonReader(
            element, scope, product.addPart(scope.part(), name, component.source()), expansion);
    graphs.add(graph);
    scope.declare(name, new Value.Stored(graph.state(), true, false), component);
    if (kind.equals("PLANT")) {
      hasPlant = true;
    } else {
      controllers.add(component);
    }
  }

  private void readVariable(XmlElement component, ModuleScope scope) {
    component.allow("VariableRange", "VariableInitial", "VariableMarking");
    String name = expressions.declaredName(component, scope);
    XmlElement range = component.requiredChild("VariableRange").operands(1).get(0);
    Value values = expressions.value(range, scope);
    Type type;
    if (values instanceof Value.Interval interval && interval.min() <= interval.max()) {
      type = new Type.Range((int) interval.min(), (int) interval.max());
    } else if (values instanceof Value.Atoms atoms && !atoms.names().isEmpty()) {
      expansion.revisit(atoms.names().size(), range.source());
      String typeName = scope.part().name().child(name) + "_values";
      type =
          enumerations.computeIfAbsent(
              atoms.names(), literals -> new Type.Enumeration(typeName, literals));
    } else {
      throw range.error("the range of " + name + " has no values");
    }
    Slot slot = product.addVariable(scope.part(), name, type, component.source());
    scope.declare(name, new Value.Stored(slot, false, false), component);
    variables.add(new Declared(component, scope, slot));
  }

  private void readInitialValue(Declared variable) {
    XmlElement predicate = variable.element().requiredChild("VariableInitial").operands(1).get(0);
    Expr condition = expressions.condition(predicate, variable.scope());
    Slot slot = variable.slot();
    if (!expressions.takePrimed().isEmpty()) {
      throw predicate.unsupported("a prime in an initial condition");
    }
    OptionalLong value =
        condition instanceof Expr.Binary e
                && e.op() == Expr.BinaryOp.EQ
                && e.left().equals(new Expr.Var(slot.index()))
            ? FoldedExprs.valueOf(e.right())
            : OptionalLong.empty();
    if (condition.equals(Expr.FALSE)
        || value.stream().anyMatch(v -> v < slot.type().min() || v > slot.type().max())) {
      throw predicate.error("no value in the variable's range satisfies " + predicate.text());
    } else if (value.isPresent()) {
      slot.startBetween((int) value.getAsLong(), (int) value.getAsLong());
    } else if (!condition.equals(Expr.TRUE)) {
      product.addInitially(condition);
    }
  }

  private void readInstance(XmlElement instance, ModuleScope scope) {
    instance.allow("ParameterBinding");
    String name = expressions.declaredName(instance, scope);
    if (scope.part().name().segments().size() >= DEEPEST_INSTANCE) {
      throw instance.error(
          "instances nest more than "
              + DEEPEST_INSTANCE
              + " deep; does "
              + instance.required("ModuleName")
              + " instantiate itself?");
    }
    Map<String, Binding> arguments = new LinkedHashMap<>();
    for (XmlElement binding : instance.afterName()) {
      if (arguments.put(binding.required("Name"), new Binding(binding, scope)) != null) {
        throw binding.error(binding.required("Name") + " is bound twice");
      }
    }
    Part part = product.addPart(scope.part(), name, instance.source());
    XmlElement module = moduleOf(instance);
    expansion.revisit(module.size(), instance.source());
    scope.declare(
        name, new Value.Inner(readModule(module, part, Optional.of(arguments))), instance);
  }

  private XmlElement moduleOf(XmlElement instance) {
    String fileName = instance.required("ModuleName") + ".wmod";
    try {
      Path file = Path.of(instance.source().file()).resolveSibling(fileName).normalize();
      if (Files.isRegularFile(file)) {
        return modules.computeIfAbsent(file, unused -> ModuleXml.read(file, product.read(file)));
      }
    } catch (InvalidPathException e) {
      throw instance.error(fileName + " is not a possible name for a file");
    }
    throw instance.error("the module " + fileName + " is not in this file's folder");
  }
}

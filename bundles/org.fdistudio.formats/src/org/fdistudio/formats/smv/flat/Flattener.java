package org.fdistudio.formats.smv.flat;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.fdistudio.formats.Expansion;
import org.fdistudio.formats.MemoryWatch;
import org.fdistudio.formats.smv.syntax.SmvErrors;
import org.fdistudio.formats.smv.syntax.SmvModule;
import org.fdistudio.formats.smv.values.Domain;
import org.fdistudio.formats.smv.values.Operators;
import org.fdistudio.model.Constraint;
import org.fdistudio.model.Constraints;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Instance;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Source;
import org.fdistudio.model.Variable;

/** Makes the plant of a model's modules. It recurses, so it is for a thread with a deep stack. */
public final class Flattener {
  private final Expansion expansion;
  private final List<Node> variables = new ArrayList<>();
  private final Operators operators;
  private final Set<Diagnostic> errors = new LinkedHashSet<>();
  private final Set<Source> blamed = new LinkedHashSet<>();

  private Flattener(Expansion expansion) {
    this.expansion = expansion;
    operators =
        new Operators(leaf -> variable(((Expr.Var) leaf).index()).domain().type(), expansion);
  }

  /** Flattens the modules of a file; a mistake in them is an {@link InputException}. */
  public static FlatModel flatten(List<SmvModule> modules, String name, Source file) {
    var expansion = new Expansion();
    return MemoryWatch.reading(
        expansion::place, () -> new Flattener(expansion).model(modules, name, file));
  }

  private FlatModel model(List<SmvModule> modules, String name, Source file) {
    var hierarchy = new Hierarchy(modules, file, expansion);
    var evaluator = new Evaluator(hierarchy, operators, expansion);
    hierarchy.declareDottedDefines(evaluator.paths());
    hierarchy.checkLiterals();
    new Variables(evaluator, operators.symbols(), expansion, variables)
        .declare(hierarchy.variables);
    var names = new OuterNames(evaluator, operators, expansion);
    variables.forEach(names::addValue);
    hierarchy.defines.forEach(define -> attempt(() -> names.addValue(define)));
    var reader = new ConstraintReader(evaluator, operators, variables);
    hierarchy.constraints.forEach(
        each -> attempt(() -> reader.read(each.statement(), each.scope())));
    if (!errors.isEmpty()) {
      throw new InputException(List.copyOf(errors));
    }
    Constraints constraints = constraints(reader.finish());
    hierarchy.parameters.forEach(names::addParameter);
    var plant =
        new Plant(
            name,
            true,
            hierarchy.instances.stream().map(Flattener::instance).toList(),
            variables.stream().map(Flattener::variable).toList(),
            List.of(new Event(Name.of("step"), Event.Kind.HIDDEN, false, hierarchy.root.source)),
            List.of(),
            names.probes(),
            List.of(),
            Optional.of(constraints),
            file);
    return new FlatModel(plant, names.entries(), names.aliases(), hierarchy.literals);
  }

  /** A mistake in a module is reported once, whatever the number of its instances. */
  private void attempt(Runnable reading) {
    try {
      reading.run();
    } catch (InputException e) {
      e.diagnostics().stream().filter(error -> blamed.add(error.source())).forEach(errors::add);
      if (errors.size() >= SmvErrors.MOST) {
        throw new InputException(List.copyOf(errors));
      }
    } catch (LimitException limit) {
      // What is wrong is tried again at each use, and may be what has led here.
      throw errors.isEmpty() ? limit : new InputException(List.copyOf(errors));
    }
  }

  private Node.Variable variable(int index) {
    return (Node.Variable) variables.get(index).meaning;
  }

  private static Variable variable(Node node) {
    var variable = (Node.Variable) node.meaning;
    Domain domain = variable.domain();
    boolean input = variable.storage() == SmvModule.Storage.IVAR;
    return new Variable(
        node.name(),
        domain.type(),
        node.instance(),
        input ? domain.first() : domain.type().min(),
        input ? domain.first() : domain.type().max(),
        node.source);
  }

  private Constraints constraints(List<Constraint> all) {
    List<Integer> inputs = new ArrayList<>();
    Map<Integer, List<Integer>> domains = new TreeMap<>();
    for (int v = 0; v < variables.size(); v++) {
      if (variable(v).storage() == SmvModule.Storage.IVAR) {
        inputs.add(v);
      }
      if (!variable(v).domain().listed().isEmpty()) {
        expansion.add(variable(v).domain().listed().size());
        domains.put(v, variable(v).domain().listed());
      }
    }
    return new Constraints(all, List.copyOf(inputs), domains);
  }

  private static Instance instance(Node node) {
    return new Instance(
        node.name(),
        ((Node.Instance) node.meaning).module(),
        node.parent == null ? -1 : node.parent.instance(),
        -1,
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        Optional.empty(),
        node.source);
  }
}

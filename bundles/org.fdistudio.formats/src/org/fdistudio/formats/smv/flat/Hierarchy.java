package org.fdistudio.formats.smv.flat;

import static org.fdistudio.formats.Quotes.quoted;
import static org.fdistudio.formats.smv.syntax.SmvErrors.wrong;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fdistudio.formats.Expansion;
import org.fdistudio.formats.smv.syntax.SmvModule;
import org.fdistudio.formats.smv.syntax.SmvModule.Declared;
import org.fdistudio.formats.smv.syntax.SmvModule.Statement;
import org.fdistudio.formats.smv.syntax.Term;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Source;

/** Instantiates {@code main} and all below it, and declares their names. */
final class Hierarchy {
  /** A statement, and the instance in whose names it is written. */
  record Placed<T extends Statement>(T statement, Node scope) {}

  final Node root;

  /** Parents before their children. */
  final List<Node> instances = new ArrayList<>();

  /** The variables and arrays, in the order of their declaration. */
  final List<Node> variables = new ArrayList<>();

  final List<Node> parameters = new ArrayList<>();
  final List<Node> defines = new ArrayList<>();

  /** The assignments and the conditions. */
  final List<Placed<Statement>> constraints = new ArrayList<>();

  /** Each literal, with the first place that lists it. */
  final Map<String, Source> literals = new LinkedHashMap<>();

  private final Expansion expansion;
  private final Map<String, SmvModule> modules = new HashMap<>();
  private final Set<String> open = new HashSet<>();
  private final List<Placed<SmvModule.Define>> dottedDefines = new ArrayList<>();
  private long characters;

  Hierarchy(List<SmvModule> written, Source file, Expansion expansion) {
    this.expansion = expansion;
    for (SmvModule module : written) {
      if (modules.putIfAbsent(module.name().name(), module) != null) {
        throw wrong(
            module.name().source(), "there are two modules called " + quoted(module.name().name()));
      }
    }
    SmvModule main = modules.get("main");
    if (main == null) {
      throw wrong(Source.ofLine(file.file(), 1), "there is no MODULE main, which is the root");
    } else if (!main.parameters().isEmpty()) {
      throw wrong(main.parameters().get(0).source(), "the module 'main' takes no parameters");
    }
    root = new Node(null, "", main.name().source());
    root.meaning = new Node.Instance(0, "main");
    instances.add(root);
    paste(main.name(), 0, root);
  }

  /** Declares the defines with dotted names, which may lead through parameters. */
  void declareDottedDefines(Paths paths) {
    for (Placed<SmvModule.Define> placed : dottedDefines) {
      Declared name = placed.statement.name();
      Node owner = placed.scope;
      for (String step : name.steps().subList(0, name.steps().size() - 1)) {
        owner = paths.referent(step.equals("self") ? owner : child(owner, step, name));
      }
      String last = name.steps().get(name.steps().size() - 1);
      defines.add(
          give(
              child(owner, last, name),
              name,
              new Node.Define(placed.statement.body(), placed.scope)));
    }
  }

  /** Requires that no variable, define or instance is called as a literal is. */
  void checkLiterals() {
    for (Node instance : instances) {
      for (Node member : instance.children.values()) {
        boolean free =
            member.meaning instanceof Node.Parameter || member.meaning instanceof Node.Prefix;
        if (!free && literals.containsKey(member.step)) {
          throw wrong(
              member.source,
              quoted(member.step)
                  + " is also a literal, on line "
                  + literals.get(member.step).line()
                  + ", and no variable, define or instance may have a literal's name");
        }
      }
    }
  }

  private SmvModule module(Term.Identifier name, int arguments) {
    SmvModule module = modules.get(name.name());
    if (module == null) {
      throw wrong(name.source(), "there is no module " + quoted(name.name()));
    } else if (module.parameters().size() != arguments) {
      int count = module.parameters().size();
      throw wrong(
          name.source(),
          "the module %s has %s parameter%s, but is given %s"
              .formatted(quoted(name.name()), count, count == 1 ? "" : "s", arguments));
    }
    return module;
  }

  private void paste(Term.Identifier name, int arguments, Node scope) {
    SmvModule module = module(name, arguments);
    if (!open.add(name.name())) {
      throw wrong(name.source(), "the module " + quoted(name.name()) + " contains itself");
    }
    Limits.require(open.size(), Limits.NESTING, "the nesting of modules", name.source());
    characters += module.extent().length();
    Limits.require(
        characters,
        Limits.MODEL_BYTES,
        "the model's size in characters, with each instance written out,",
        name.source());
    expansion.add(1L + module.statements().size(), name.source());
    module.statements().forEach(statement -> add(statement, scope));
    open.remove(name.name());
  }

  private void add(Statement statement, Node scope) {
    for (Term.Identifier literal : statement.literals()) {
      expansion.add(1);
      literals.putIfAbsent(literal.name(), literal.source());
    }
    if (statement instanceof SmvModule.VariableDeclaration variable) {
      variables.add(declare(variable.name(), scope, new Node.Untyped(variable, scope)));
    } else if (statement instanceof SmvModule.InstanceDeclaration instance) {
      instantiate(instance, scope);
    } else if (statement instanceof SmvModule.Define define) {
      if (define.name().steps().size() > 1) {
        dottedDefines.add(new Placed<>(define, scope));
      } else {
        defines.add(declare(define.name(), scope, new Node.Define(define.body(), scope)));
      }
    } else if (statement instanceof SmvModule.Inclusion inclusion) {
      paste(inclusion.module(), 0, scope);
    } else if (!(statement instanceof SmvModule.Constant)) {
      constraints.add(new Placed<>(statement, scope));
    }
  }

  private void instantiate(SmvModule.InstanceDeclaration declaration, Node scope) {
    Declared name = declaration.name();
    List<Term> arguments = declaration.arguments();
    SmvModule module = module(declaration.module(), arguments.size());
    Limits.require(instances.size(), Limits.INSTANCES, "the number of instances", name.source());
    Node instance = declare(name, scope, new Node.Instance(instances.size(), module.name().name()));
    if (holdsInstance(instance)) {
      throw wrong(name.source(), "declare " + quoted(name) + " before the instances inside it");
    }
    instances.add(instance);
    for (int i = 0; i < arguments.size(); i++) {
      Term.Identifier parameter = module.parameters().get(i);
      var declared = new Declared(List.of(parameter.name()), parameter.source());
      parameters.add(declare(declared, instance, new Node.Parameter(arguments.get(i), scope)));
    }
    paste(declaration.module(), arguments.size(), instance);
  }

  private static boolean holdsInstance(Node node) {
    return node.children.values().stream()
        .anyMatch(child -> child.meaning instanceof Node.Instance || holdsInstance(child));
  }

  private Node declare(Declared name, Node scope, Node.Meaning meaning) {
    Node node = scope;
    for (String step : name.steps()) {
      node = step.equals("self") ? node : child(node, step, name);
    }
    return give(node, name, meaning);
  }

  private Node child(Node owner, String step, Declared name) {
    if (!owner.isGroup() || (owner.meaning instanceof Node.Instance && Declared.isIndex(step))) {
      throw wrong(
          name.source(), quoted(name) + " cannot be declared, since " + Paths.description(owner));
    }
    expansion.add(1);
    return owner.children.computeIfAbsent(step, key -> new Node(owner, step, name.source()));
  }

  private static Node give(Node node, Declared name, Node.Meaning meaning) {
    boolean holdsNames = !node.children.isEmpty() && !(meaning instanceof Node.Instance);
    if (!(node.meaning instanceof Node.Prefix) || holdsNames) {
      throw wrong(
          name.source(), quoted(name) + " is declared twice, also on line " + node.source.line());
    }
    node.meaning = meaning;
    node.source = name.source();
    return node;
  }
}

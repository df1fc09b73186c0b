package org.fdistudio.formats.smv.flat;

import static org.fdistudio.formats.Quotes.quoted;
import static org.fdistudio.formats.smv.syntax.SmvErrors.wrong;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.fdistudio.formats.Expansion;
import org.fdistudio.formats.smv.syntax.SmvModule.Declared;
import org.fdistudio.formats.smv.syntax.Term;
import org.fdistudio.formats.smv.values.Reads;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Source;

/** Finds what a name with dots and constant indices leads to. */
final class Paths {
  private final Hierarchy hierarchy;
  private final Expansion expansion;
  private final BiFunction<Term, Node, Optional<Long>> constants;
  private final Map<Node, Node> referents = new HashMap<>();
  private final Set<Node> open = new HashSet<>();

  /** Takes what gives the value of an index, if that is constant. */
  Paths(
      Hierarchy hierarchy, BiFunction<Term, Node, Optional<Long>> constants, Expansion expansion) {
    this.expansion = expansion;
    this.hierarchy = hierarchy;
    this.constants = constants;
  }

  /** Tells whether a term is a literal, and not a name that its instance declares. */
  boolean isLiteral(Term term, Node scope) {
    if (!(term instanceof Term.Identifier name) || !hierarchy.literals.containsKey(name.name())) {
      return false;
    }
    Node own = scope.children.get(name.name());
    if (own != null
        && own.meaning instanceof Node.Parameter parameter
        && !(parameter.argument() instanceof Term.Identifier passed
            && passed.name().equals(name.name()))) {
      throw wrong(
          term.source(),
          quoted(name.name()) + " is both a parameter and a literal; rename the parameter");
    }
    return true;
  }

  /**
   * Returns what a term names, which may be a parameter; or nothing if it is no path, or has an
   * index that only a value can take.
   */
  Optional<Node> find(Term term, Node scope) {
    if (term instanceof Term.Identifier name) {
      return Optional.of(
          name.name().equals("self") ? scope : member(scope, name.name(), term.source()));
    } else if (term instanceof Term.Member member) {
      expansion.add(1, term.source());
      Node owner =
          find(member.owner(), scope)
              .orElseThrow(
                  () ->
                      wrong(
                          member.owner().source(),
                          "a dot follows only a name, whose indices are constant"));
      return Optional.of(member(referent(owner), member.name(), term.source()));
    } else if (term instanceof Term.Element element) {
      expansion.add(1, term.source());
      return find(element.array(), scope)
          .map(this::referent)
          .filter(owner -> !owner.children.isEmpty())
          .flatMap(
              owner -> constants.apply(element.index(), scope).map(i -> element(owner, i, term)));
    }
    return Optional.empty();
  }

  /** An index outside an array is an error only where it is evaluated, so it gives null. */
  private static Node element(Node owner, long index, Term term) {
    String step = Declared.index(index);
    return owner.isGroup() ? member(owner, step, term.source()) : owner.children.get(step);
  }

  /** Returns what a parameter's argument names, if it is a path, and otherwise the node itself. */
  Node referent(Node node) {
    if (!(node.meaning instanceof Node.Parameter parameter)) {
      return node;
    }
    Node referent = referents.get(node);
    if (referent == null) {
      if (!open.add(node)) {
        throw circular(node);
      }
      Reads.requireDepth(open.size(), parameter.argument().source());
      try {
        referent = argument(parameter).map(this::referent).orElse(node);
      } finally {
        open.remove(node);
      }
      if (!referent.equals(node)) {
        referents.put(node, referent);
      }
    }
    return referent;
  }

  private Optional<Node> argument(Node.Parameter parameter) {
    boolean onlyLiteral =
        parameter.argument() instanceof Term.Identifier name
            && hierarchy.literals.containsKey(name.name())
            && !parameter.scope().children.containsKey(name.name());
    return onlyLiteral ? Optional.empty() : find(parameter.argument(), parameter.scope());
  }

  private static Node member(Node owner, String step, Source use) {
    Node member = owner.children.get(step);
    if (member != null) {
      return member;
    } else if (!owner.isGroup()) {
      throw wrong(use, description(owner) + ", and has no " + quoted(step));
    }
    String place = owner.parent == null ? "" : " in " + quoted(owner.name());
    throw new InputException(
        "unknown-name", use, quoted(step) + " is not declared" + place + advice(step));
  }

  private static String advice(String name) {
    if (name.contains("-") && !name.startsWith("[") && !name.startsWith("\"")) {
      return "; a name may hold '-', so a minus sign, an arrow or a comment needs a space before it";
    }
    return name.equals("true") || name.equals("false") ? "; write TRUE and FALSE in capitals" : "";
  }

  /** Returns the error that a define or a parameter depends on itself. */
  static InputException circular(Node node) {
    Source source =
        node.meaning instanceof Node.Parameter parameter
            ? parameter.argument().source()
            : node.source;
    return new InputException("cycle", source, quoted(node.name()) + " depends on itself");
  }

  /** Says what a node is. */
  static String description(Node node) {
    String kind = "a variable";
    if (node.isGroup()) {
      kind =
          node.meaning instanceof Node.Instance ? "an instance" : "only the start of other names";
    } else if (node.meaning instanceof Node.Define) {
      kind = "a define";
    } else if (node.meaning instanceof Node.Parameter) {
      kind = "a parameter that stands for a value";
    } else if (node.meaning instanceof Node.Array) {
      kind = "an array";
    }
    return quoted(node.parent == null ? "self" : node.name()) + " is " + kind;
  }
}

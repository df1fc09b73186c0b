package org.fdistudio.formats.smv.flat;

import static org.fdistudio.formats.Quotes.quoted;
import static org.fdistudio.formats.smv.syntax.SmvErrors.wrong;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.fdistudio.formats.Expansion;
import org.fdistudio.formats.smv.syntax.SmvModule;
import org.fdistudio.formats.smv.syntax.SmvModule.Declared;
import org.fdistudio.formats.smv.syntax.SmvModule.Storage;
import org.fdistudio.formats.smv.syntax.Term;
import org.fdistudio.formats.smv.values.Domain;
import org.fdistudio.formats.smv.values.Symbols;
import org.fdistudio.formats.smv.values.Value.Sort;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Source;
import org.fdistudio.model.Type;

/** Works out the types of the declared variables, writes arrays out, and numbers the result. */
final class Variables {
  private final Evaluator evaluator;
  private final Symbols symbols;
  private final Expansion expansion;
  private final List<Node> numbered;

  /** Takes the list to which each variable is added, at its index. */
  Variables(Evaluator evaluator, Symbols symbols, Expansion expansion, List<Node> numbered) {
    this.evaluator = evaluator;
    this.symbols = symbols;
    this.expansion = expansion;
    this.numbered = numbered;
  }

  /** Gives variables and arrays their meaning, instance by instance. */
  void declare(List<Node> declared) {
    for (Node node : declared.stream().sorted(Comparator.comparingInt(Node::instance)).toList()) {
      var untyped = (Node.Untyped) node.meaning;
      List<Type.Range> dimensions = new ArrayList<>();
      SmvModule.WrittenType type = untyped.declaration().type();
      while (type instanceof SmvModule.ArrayOf array) {
        dimensions.add(range(array.indices(), untyped.scope()));
        type = array.element();
      }
      fill(node, dimensions, untyped.declaration().storage(), domain(type, untyped.scope()));
    }
  }

  private void fill(Node node, List<Type.Range> dimensions, Storage storage, Domain domain) {
    expansion.add(1L + node.depth, node.source);
    if (dimensions.isEmpty()) {
      Limits.require(
          numbered.size() + 1L, Limits.VARIABLES, "the number of variables", node.source);
      node.meaning = new Node.Variable(numbered.size(), storage, domain);
      numbered.add(node);
      return;
    }
    Type.Range indices = dimensions.get(0);
    node.meaning = new Node.Array(indices.min());
    for (long index = indices.min(); index <= indices.max(); index++) {
      var element = new Node(node, Declared.index(index), node.source);
      node.children.put(element.step, element);
      fill(element, dimensions.subList(1, dimensions.size()), storage, domain);
    }
  }

  private Domain domain(SmvModule.WrittenType type, Node scope) {
    if (type instanceof SmvModule.Bounds bounds) {
      Type.Range range = range(bounds, scope);
      return new Domain(Sort.INTEGER, range, List.of(), range.min());
    }
    return type instanceof SmvModule.Listed listed
        ? listed(listed.values())
        : new Domain(Sort.BOOLEAN, Type.bool(), List.of(), 0);
  }

  private Domain listed(List<Term> values) {
    Set<String> literals = new LinkedHashSet<>();
    List<Integer> numbers = new ArrayList<>();
    for (Term value : values) {
      if (value instanceof Term.Numeral numeral) {
        numbers.add(bound(BigInteger.valueOf(numeral.value()), value.source()));
      }
      String literal =
          value instanceof Term.Identifier name
              ? name.name()
              : numbers.get(numbers.size() - 1).toString();
      if (!literals.add(literal)) {
        throw wrong(value.source(), quoted(literal) + " is listed twice");
      }
    }
    if (numbers.size() < values.size()) {
      Sort sort = numbers.isEmpty() ? Sort.SYMBOLIC : Sort.MIXED;
      return new Domain(sort, symbols.enumeration(List.copyOf(literals)), List.of(), 0);
    }
    List<Integer> sorted = numbers.stream().sorted().toList();
    var range = new Type.Range(sorted.get(0), sorted.get(sorted.size() - 1));
    boolean gaps = range.size() > sorted.size();
    return new Domain(Sort.INTEGER, range, gaps ? sorted : List.of(), numbers.get(0));
  }

  private Type.Range range(SmvModule.Bounds bounds, Node scope) {
    int low = bound(evaluator.constant(bounds.low(), scope), bounds.low().source());
    int high = bound(evaluator.constant(bounds.high(), scope), bounds.high().source());
    if (low > high) {
      throw wrong(bounds.low().source(), "the range " + low + ".." + high + " is empty");
    }
    return new Type.Range(low, high);
  }

  private static int bound(BigInteger value, Source source) {
    long size = value.abs().min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
    Limits.require(size, Limits.RANGE_BOUND, "the size of a bound", source);
    return value.intValueExact();
  }
}

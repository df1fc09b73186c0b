package org.fdistudio.formats.smv.flat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fdistudio.formats.Expansion;
import org.fdistudio.formats.smv.flat.Evaluator.Time;
import org.fdistudio.formats.smv.syntax.SmvModule.Declared;
import org.fdistudio.formats.smv.values.Operand;
import org.fdistudio.formats.smv.values.Operators;
import org.fdistudio.formats.smv.values.Value;
import org.fdistudio.model.Definition;
import org.fdistudio.model.Expr;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Intervals.Interval;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Name;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Type;

/** Collects what a specification can name and observe. */
final class OuterNames {
  private final Evaluator evaluator;
  private final Operators operators;
  private final Expansion expansion;
  private final List<FlatModel.Entry> entries = new ArrayList<>();
  private final List<Sensor> probes = new ArrayList<>();
  private final Map<Name, Name> aliases = new LinkedHashMap<>();

  OuterNames(Evaluator evaluator, Operators operators, Expansion expansion) {
    this.evaluator = evaluator;
    this.operators = operators;
    this.expansion = expansion;
  }

  List<FlatModel.Entry> entries() {
    return List.copyOf(entries);
  }

  List<Sensor> probes() {
    return List.copyOf(probes);
  }

  Map<Name, Name> aliases() {
    return aliases;
  }

  /** Adds a variable or a define, which is thereby checked even if nothing uses it. */
  void addValue(Node node) {
    add(node, evaluator.of(node, Time.POSITION, node.source), node.meaning);
  }

  /**
   * Adds a parameter. A wrong argument is no error as long as nothing reads it, and gets no name.
   */
  void addParameter(Node node) {
    try {
      Node referent = evaluator.paths().referent(node);
      if (referent.equals(node)) {
        addValue(node);
      } else {
        expansion.add((long) node.depth + referent.depth);
        aliases.put(node.name(), referent.name());
      }
    } catch (InputException e) {
      return;
    }
  }

  private void add(Node node, Value value, Node.Meaning meaning) {
    expansion.add(node.depth);
    if (value instanceof Value.Array array) {
      for (int i = 0; i < array.elements().size(); i++) {
        add(
            new Node(node, Declared.index(array.low() + i), node.source),
            array.element(i),
            meaning);
      }
      return;
    }
    Name path = node.name();
    Optional<Expr> expr = Optional.empty();
    if (!value.isSet() && value.reads().next().isEmpty()) {
      Value.Scalar scalar = operators.choices().scalar(new Operand(value, node.source));
      expr = Optional.of(meaning instanceof Node.Variable ? scalar.expr() : named(node, scalar));
      if (!(meaning instanceof Node.Parameter)) {
        Expr read = expr.get();
        type(scalar).ifPresent(type -> probes.add(new Sensor(path, type, read, node.source)));
      }
    }
    entries.add(new FlatModel.Entry(path, value.sort(), expr, node.source));
  }

  /** Returns a define with its name and its errors, which inside the model are kept apart. */
  private static Expr named(Node node, Value.Scalar value) {
    Name path = node.name();
    Expr body = value.expr();
    if (body instanceof Expr.Ref ref && ref.definition().name().equals(path)) {
      if (!value.failure().isPossible()) {
        return ref;
      }
      body = ref.definition().body();
    }
    Definition.Kind kind =
        node.meaning instanceof Node.Parameter ? Definition.Kind.PARAMETER : Definition.Kind.DEF;
    return new Expr.Ref(new Definition(kind, path, value.failure().before(body), node.source));
  }

  /** Returns nothing for an integer that is too large for a sensor. */
  private Optional<Type> type(Value.Scalar value) {
    if (value.sort() == Value.Sort.BOOLEAN) {
      return Optional.of(Type.bool());
    } else if (value.sort() != Value.Sort.INTEGER) {
      return operators.symbols().typeOf(value.expr()).map(Type.class::cast);
    }
    Interval bounds = operators.intervals().of(value.expr());
    boolean fits =
        bounds.signedBits() <= Integer.SIZE
            && Math.max(-bounds.min().longValue(), bounds.max().longValue()) <= Limits.RANGE_BOUND;
    return fits
        ? Optional.of(new Type.Range(bounds.min().intValue(), bounds.max().intValue()))
        : Optional.empty();
  }
}

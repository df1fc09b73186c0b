package org.fdistudio.formats.smv.flat;

import static org.fdistudio.formats.Quotes.quoted;
import static org.fdistudio.formats.smv.syntax.SmvErrors.wrong;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fdistudio.formats.Expansion;
import org.fdistudio.formats.smv.syntax.SmvModule.Storage;
import org.fdistudio.formats.smv.syntax.Term;
import org.fdistudio.formats.smv.values.Choices;
import org.fdistudio.formats.smv.values.Logic;
import org.fdistudio.formats.smv.values.Operand;
import org.fdistudio.formats.smv.values.Operators;
import org.fdistudio.formats.smv.values.Reads;
import org.fdistudio.formats.smv.values.Value;
import org.fdistudio.formats.smv.values.Value.Scalar;
import org.fdistudio.formats.smv.values.Value.Sort;
import org.fdistudio.formats.smv.values.Value.Traits;
import org.fdistudio.model.Arithmetic;
import org.fdistudio.model.Definition;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Source;

/** Gives the terms of each instance their values. A define or an argument is evaluated once. */
final class Evaluator {
  /** When a term is read. */
  enum Time {
    /** While types are being worked out, so that no variable has a value. */
    CONSTANT,
    /** Before a step, with that step's inputs. */
    NOW,
    /** After a step. */
    NEXT,
    /** At a position of a run, with the inputs of the step that led there. */
    POSITION
  }

  private record Use(Node node, Time time) {}

  /** A term that is being asked whether it is constant. */
  private record Index(Source source, Node scope) {}

  private final Operators operators;
  private final Expansion expansion;
  private final Paths paths;
  private final Map<Use, Value> known = new HashMap<>();
  private final Map<Index, Optional<Long>> indices = new HashMap<>();
  private final Set<Node> open = new HashSet<>();
  private final Arithmetic constants = Arithmetic.over(variable -> 0);
  private int depth;

  Evaluator(Hierarchy hierarchy, Operators operators, Expansion expansion) {
    this.operators = operators;
    this.expansion = expansion;
    paths = new Paths(hierarchy, this::constantIndex, expansion);
  }

  Paths paths() {
    return paths;
  }

  Operand operand(Term term, Node scope, Time time) {
    expansion.add(1, term.source());
    Reads.requireDepth(++depth, term.source());
    try {
      Value value = value(term, scope, time);
      Reads.requireDepth(value.reads().depth(), term.source());
      return new Operand(value, term.source());
    } finally {
      depth--;
    }
  }

  /** Returns the value of an integer that names no variable. */
  BigInteger constant(Term term, Node scope) {
    Scalar number = operators.choices().scalar(operand(term, scope, Time.CONSTANT), Sort.INTEGER);
    return constants.value(number.failure().before(number.expr()));
  }

  /** The answer is kept, since indices inside indices would be asked exponentially often. */
  private Optional<Long> constantIndex(Term term, Node scope) {
    if (term instanceof Term.Numeral numeral) {
      return Optional.of(numeral.value());
    }
    var index = new Index(term.source(), scope);
    if (!indices.containsKey(index)) {
      Scalar value = operators.choices().scalar(operand(term, scope, Time.NOW), Sort.INTEGER);
      boolean fixed =
          value.reads().state().or(value.reads()::input).or(value.reads()::next).isEmpty()
              && !value.failure().isPossible();
      indices.put(
          index,
          fixed && value.expr() instanceof Expr.Int number
              ? Optional.of(number.value())
              : Optional.empty());
    }
    return indices.get(index);
  }

  private List<Operand> operands(List<Term> terms, Node scope, Time time) {
    List<Operand> operands = new ArrayList<>(terms.size());
    for (Term term : terms) {
      operands.add(operand(term, scope, time));
    }
    return operands;
  }

  private Value value(Term term, Node scope, Time time) {
    Source source = term.source();
    if (term instanceof Term.Truth truth) {
      return new Scalar(Logic.truth(truth.value()), Traits.of(Sort.BOOLEAN));
    } else if (term instanceof Term.Numeral numeral) {
      return new Scalar(new Expr.Int(numeral.value()), Traits.of(Sort.INTEGER));
    } else if (term instanceof Term.Range range) {
      return new Value.Range(range.low(), range.high(), Traits.of(Sort.INTEGER));
    } else if (term instanceof Term.Union union) {
      return operators.sets().union(operands(union.members(), scope, time));
    } else if (term instanceof Term.Chain chain) {
      return operators.chain(operands(chain.operands(), scope, time), chain.operators(), source);
    } else if (term instanceof Term.Case choice) {
      List<Operand> conditions = operands(choice.conditions(), scope, time);
      return operators
          .choices()
          .firstTrue(conditions, operands(choice.branches(), scope, time), source);
    } else if (term instanceof Term.Call call) {
      return call.function().equals("next")
          ? next(call, scope, time)
          : operators.call(call.function(), operands(call.arguments(), scope, time), source);
    }
    return path(term, scope, time);
  }

  private Value next(Term.Call call, Node scope, Time time) {
    if (time == Time.NEXT) {
      throw wrong(call.source(), "this 'next' lies inside another, and they do not nest");
    } else if (time == Time.CONSTANT) {
      throw wrong(call.source(), "the bound of a type is constant, and has no 'next'");
    }
    Value moved = operand(call.arguments().get(0), scope, Time.NEXT).value();
    return moved.with(moved.traits().underNext(call.source()));
  }

  private Value path(Term term, Node scope, Time time) {
    if (paths.isLiteral(term, scope)) {
      Expr literal = operators.symbols().literal(((Term.Identifier) term).name());
      return new Scalar(literal, Traits.of(Sort.SYMBOLIC));
    }
    Optional<Node> node = paths.find(term, scope);
    if (node.isPresent()) {
      return of(node.get(), time, term.source());
    }
    var element = (Term.Element) term;
    Operand owner = operand(element.array(), scope, time);
    if (!(owner.value() instanceof Value.Array array)) {
      throw owner.mismatch("an array");
    }
    return operators.choices().element(array, operand(element.index(), scope, time));
  }

  /** Returns the value of what a path has led to. */
  Value of(Node node, Time time, Source use) {
    if (node.isGroup()) {
      throw wrong(use, Paths.description(node) + ", and has no value");
    } else if (node.meaning instanceof Node.Define define) {
      return named(node, define.body(), define.scope(), time);
    } else if (node.meaning instanceof Node.Parameter parameter) {
      return named(node, parameter.argument(), parameter.scope(), time);
    } else if (time == Time.CONSTANT || node.meaning instanceof Node.Untyped) {
      throw wrong(use, quoted(node.name()) + " is a variable, but a constant is needed here");
    } else if (node.meaning instanceof Node.Variable variable) {
      return variable(node, variable, time, use);
    }
    expansion.add(node.children.size());
    List<Value> elements = node.children.values().stream().map(e -> of(e, time, use)).toList();
    return new Value.Array(
        ((Node.Array) node.meaning).low(), elements, Traits.of(elements.get(0).sort()));
  }

  private static Value variable(Node node, Node.Variable variable, Time time, Source use) {
    int index = variable.index();
    boolean input = variable.storage() == Storage.IVAR;
    if (input && time == Time.NEXT) {
      throw wrong(use, quoted(node.name()) + " is an input, which has no next value");
    }
    boolean later = time == (input ? Time.NOW : Time.NEXT);
    Reads reads = input ? Reads.ofInput(use) : Reads.ofState(index, later, use);
    return new Scalar(
        later ? new Expr.Next(index) : new Expr.Var(index),
        Traits.of(variable.domain().sort(), reads));
  }

  private Value named(Node node, Term term, Node scope, Time time) {
    if (time == Time.POSITION) {
      Value now = named(node, term, scope, Time.NOW);
      if (now instanceof Scalar && now.reads().input().isEmpty()) {
        return now;
      }
    }
    Value value = known.get(new Use(node, time));
    if (value == null) {
      if (!open.add(node)) {
        throw Paths.circular(node);
      }
      try {
        value = withName(node, operand(term, scope, time));
      } finally {
        open.remove(node);
      }
      known.put(new Use(node, time), value);
    }
    return value;
  }

  /** One value becomes a definition of the plant, so that diagrams can show who reads it. */
  private Value withName(Node node, Operand body) {
    if (body.value().isSet() || body.value() instanceof Value.Array) {
      return Choices.shared(body.value());
    }
    Scalar scalar = operators.choices().scalar(body);
    if (Logic.isConstant(scalar.expr())) {
      return scalar;
    }
    Definition.Kind kind =
        node.meaning instanceof Node.Define ? Definition.Kind.DEF : Definition.Kind.PARAMETER;
    expansion.add(node.depth);
    return new Scalar(
        new Expr.Ref(new Definition(kind, node.name(), scalar.expr(), node.source)),
        scalar.traits().named());
  }
}

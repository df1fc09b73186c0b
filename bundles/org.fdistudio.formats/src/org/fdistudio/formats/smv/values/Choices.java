package org.fdistudio.formats.smv.values;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.fdistudio.formats.Expansion;
import org.fdistudio.formats.smv.syntax.SmvErrors;
import org.fdistudio.formats.smv.values.Value.Scalar;
import org.fdistudio.formats.smv.values.Value.Sort;
import org.fdistudio.formats.smv.values.Value.Traits;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Expr.BinaryOp;
import org.fdistudio.model.Source;

/**
 * Makes the values of {@code case} and of indices. A choice stays a list of branches until one
 * expression is needed of it, since an assignment or a set is best compared branch by branch.
 */
public final class Choices {
  private final Symbols symbols;
  private final Numbers numbers;
  private final Expansion expansion;
  private final IdentityHashMap<List<Value>, Expr> joined = new IdentityHashMap<>();

  Choices(Symbols symbols, Numbers numbers, Expansion expansion) {
    this.symbols = symbols;
    this.numbers = numbers;
    this.expansion = expansion;
  }

  /** Returns an operand as one value, or the error that it is a set or an array. */
  public Scalar scalar(Operand operand) {
    Value value = operand.value();
    if (value.isSet() || value instanceof Value.Array) {
      throw operand.mismatch("one value");
    }
    return new Scalar(expr(value), value.traits());
  }

  /** Returns an operand as one value of a sort. */
  public Scalar scalar(Operand operand, Sort sort) {
    if (operand.value().sort() != sort) {
      throw operand.mismatch(sort);
    }
    return scalar(operand);
  }

  private Expr expr(Value value) {
    if (value instanceof Scalar scalar) {
      return scalar.expr();
    }
    var choice = (Value.Choice) value;
    Expr expr = joined.get(choice.parts());
    if (expr == null) {
      List<Expr> branches = choice.parts().stream().map(this::expr).toList();
      boolean listed = value.sort() == Sort.SYMBOLIC || value.sort() == Sort.MIXED;
      expr =
          Logic.shared(
              Logic.first(choice.conditions(), listed ? symbols.aligned(branches) : branches));
      joined.put(choice.parts(), expr);
    }
    return expr;
  }

  /** Returns the first branch whose condition holds. That none does is an error. */
  public Value firstTrue(List<Operand> conditions, List<Operand> branches, Source source) {
    List<Scalar> tests = conditions.stream().map(c -> scalar(c, Sort.BOOLEAN).shared()).toList();
    Expr none = Logic.not(Logic.any(tests.stream().map(Scalar::expr).toList()));
    String message = "no condition of this case is true; a last branch 'TRUE : ...' takes the rest";
    return choice(
        tests, branches, Failure.of(none, Diagnostic.error("no-branch", source, message)));
  }

  /** Returns the element of an array at an index. One outside its bounds is an error. */
  public Value element(Value.Array array, Operand position) {
    Scalar index = scalar(position, Sort.INTEGER).shared();
    Expr outside = Logic.not(numbers.between(array.low(), index.expr(), array.high()));
    String bounds = array.low() + ".." + array.high();
    String message = "this index can be " + Expr.Checked.VALUE + ", outside the array's " + bounds;
    Failure failure =
        Failure.showing(
            index.expr(), outside, Diagnostic.error("out-of-range", position.source(), message));
    if (index.expr() instanceof Expr.Int number) {
      Value element =
          array.element(failure.isPossible() ? 0 : (int) (number.value() - array.low()));
      Traits traits = Traits.of(element.sort(), List.of(index, element));
      return element.with(traits.failing(traits.failure().then(failure)));
    }
    expansion.add(array.elements().size());
    List<Scalar> tests =
        LongStream.rangeClosed(array.low(), array.high())
            .mapToObj(at -> numbers.compare(BinaryOp.EQ, index.expr(), new Expr.Int(at)))
            .map(test -> new Scalar(test, index.traits()))
            .toList();
    List<Operand> elements =
        IntStream.range(0, tests.size())
            .mapToObj(offset -> new Operand(array.element(offset), position.source()))
            .toList();
    return choice(tests, elements, failure);
  }

  private Value choice(List<Scalar> tests, List<Operand> branches, Failure otherwise) {
    Value first = branches.get(0).value();
    Sort sort = commonSort(branches);
    for (Operand branch : branches) {
      Value value = branch.value();
      if (first instanceof Value.Array array
          ? !array.matches(value)
          : value instanceof Value.Array) {
        throw SmvErrors.wrong(
            branch.source(), "if one branch is an array, all are, with the same indices");
      }
    }
    if (first instanceof Value.Array array) {
      return ofArrays(array, sort, tests, branches, otherwise);
    }
    List<Value> values = branches.stream().map(branch -> shared(branch.value())).toList();
    List<Expr> conditions = tests.stream().map(Scalar::expr).toList();
    List<Failure> steps = new ArrayList<>();
    for (int i = 0; i < tests.size(); i++) {
      steps.add(tests.get(i).failure().then(values.get(i).failure().under(conditions.get(i))));
    }
    Reads reads = Reads.of(Stream.concat(tests.stream(), values.stream()).toList());
    Failure failure = Failure.ofChoice(conditions, steps).then(otherwise);
    boolean isSet = values.stream().anyMatch(Value::isSet);
    return new Value.Choice(conditions, values, isSet, new Traits(sort, reads, failure));
  }

  private Value ofArrays(
      Value.Array shape, Sort sort, List<Scalar> tests, List<Operand> branches, Failure otherwise) {
    List<Value> elements = new ArrayList<>();
    for (int i = 0; i < shape.elements().size(); i++) {
      expansion.add(branches.size());
      List<Operand> column = new ArrayList<>();
      for (Operand branch : branches) {
        column.add(new Operand(((Value.Array) branch.value()).element(i), branch.source()));
      }
      elements.add(choice(tests, column, otherwise));
    }
    return new Value.Array(shape.low(), elements, Traits.of(sort));
  }

  /** Returns the sort that covers some operands. */
  static Sort commonSort(List<Operand> operands) {
    boolean truths = operands.stream().anyMatch(each -> each.value().sort() == Sort.BOOLEAN);
    Sort sort = truths ? Sort.BOOLEAN : operands.get(0).value().sort();
    for (Operand operand : operands) {
      sort = operand.joined(sort);
    }
    return sort;
  }

  /** Returns the same value, which may be used many times. */
  public static Value shared(Value value) {
    return value instanceof Scalar scalar ? scalar.shared() : value;
  }
}

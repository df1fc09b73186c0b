package org.fdistudio.formats.smv.values;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.fdistudio.formats.Expansion;
import org.fdistudio.formats.smv.values.Value.Scalar;
import org.fdistudio.formats.smv.values.Value.Sort;
import org.fdistudio.formats.smv.values.Value.Traits;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Expr.BinaryOp;

/** Equality, membership and inclusion. A single value serves as a set. */
public final class Sets {
  private final Symbols symbols;
  private final Numbers numbers;
  private final Expansion expansion;

  Sets(Symbols symbols, Numbers numbers, Expansion expansion) {
    this.symbols = symbols;
    this.numbers = numbers;
    this.expansion = expansion;
  }

  /** Returns the set of all that some operands hold. */
  public Value union(List<Operand> members) {
    members.forEach(Sets::requireNoArray);
    List<Value> values = members.stream().map(member -> Choices.shared(member.value())).toList();
    return new Value.Union(values, Traits.of(Choices.commonSort(members), values));
  }

  /** Returns that every member of one set is in another. */
  Scalar inclusion(Operand part, Operand whole) {
    requireNoArray(part);
    requireNoArray(whole);
    part.requireComparable(whole);
    Value set = Choices.shared(whole.value());
    Expr included = new Walk(Logic::all, each -> includes(set, each)).over(part.value());
    return new Scalar(included, Traits.of(Sort.BOOLEAN, List.of(part.value(), set)));
  }

  static void requireNoArray(Operand operand) {
    if (operand.value() instanceof Value.Array) {
      throw operand.mismatch("a value or a set");
    }
  }

  private Expr includes(Value set, Value part) {
    if (!(part instanceof Value.Range range)) {
      return contains(set, ((Scalar) part).shared());
    } else if (set instanceof Value.Range outer) {
      return Logic.truth(outer.low() <= range.low() && range.high() <= outer.high());
    }
    expansion.add(range.high() - range.low());
    return Logic.all(
        LongStream.rangeClosed(range.low(), range.high())
            .mapToObj(n -> contains(set, new Scalar(new Expr.Int(n), range.traits())))
            .toList());
  }

  /** Returns that a set holds a value, which is used many times. */
  Expr contains(Value set, Scalar member) {
    return new Walk(
            Logic::any,
            each ->
                each instanceof Value.Range range
                    ? within(range, member.expr())
                    : equal(member, (Scalar) each))
        .over(set);
  }

  private Expr within(Value.Range range, Expr value) {
    if (symbols.typeOf(value).isEmpty()) {
      return numbers.between(range.low(), value, range.high());
    }
    return Logic.any(
        symbols.literalsOf(value).stream()
            .filter(Symbols::isNumeral)
            .filter(n -> range.low() <= Long.parseLong(n) && Long.parseLong(n) <= range.high())
            .map(n -> symbols.is(value, n))
            .toList());
  }

  /** Returns that two values of sorts that can be compared are the same. */
  Expr equal(Scalar left, Scalar right) {
    if (left.sort() == Sort.BOOLEAN) {
      return Logic.odd(List.of(left.expr(), right.expr(), Expr.TRUE));
    }
    return symbols.typeOf(left.expr()).isEmpty() && symbols.typeOf(right.expr()).isEmpty()
        ? numbers.compare(BinaryOp.EQ, left.expr(), right.expr())
        : symbols.equal(left.expr(), right.expr());
  }

  /** Asks something of each value and range in a set, and of a part that is shared only once. */
  private final class Walk {
    private final Function<List<Expr>, Expr> join;
    private final Function<Value, Expr> question;
    private final IdentityHashMap<List<Value>, Expr> known = new IdentityHashMap<>();

    Walk(Function<List<Expr>, Expr> join, Function<Value, Expr> question) {
      this.join = join;
      this.question = question;
    }

    Expr over(Value set) {
      return set.parts().isEmpty() ? answer(set) : joined(set);
    }

    private Expr answer(Value set) {
      expansion.add(1);
      if (set.parts().isEmpty()) {
        return question.apply(set);
      }
      Expr answer = known.get(set.parts());
      if (answer == null) {
        answer = Logic.shared(joined(set));
        known.put(set.parts(), answer);
      }
      return answer;
    }

    private Expr joined(Value set) {
      List<Expr> answers = new ArrayList<>();
      set.parts().forEach(part -> answers.add(answer(part)));
      return set instanceof Value.Choice choice
          ? Logic.first(choice.conditions(), answers)
          : join.apply(answers);
    }
  }
}

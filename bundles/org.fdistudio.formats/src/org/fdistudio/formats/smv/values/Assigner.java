package org.fdistudio.formats.smv.values;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.LongStream;
import org.fdistudio.formats.Expansion;
import org.fdistudio.formats.smv.values.Value.Scalar;
import org.fdistudio.formats.smv.values.Value.Sort;
import org.fdistudio.formats.smv.values.Value.Traits;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Source;
import org.fdistudio.model.Type;
import org.fdistudio.model.system.Formulas;

/** Makes the condition of one assignment, which fails where it offers a value of another type. */
final class Assigner {
  private final Symbols symbols;
  private final Numbers numbers;
  private final Sets sets;
  private final Expansion expansion;
  private final Operators.Target target;
  private final Domain domain;
  private final Source source;
  private final IdentityHashMap<List<Value>, Failure> known = new IdentityHashMap<>();

  Assigner(
      Symbols symbols, Numbers numbers, Sets sets, Expansion expansion, Operators.Target target) {
    this.symbols = symbols;
    this.numbers = numbers;
    this.sets = sets;
    this.expansion = expansion;
    this.target = target;
    domain = target.domain();
    source = target.source();
  }

  Scalar condition(Operand offered) {
    Sets.requireNoArray(offered);
    offered.requireComparable(domain.sort());
    Value value = Choices.shared(offered.value());
    Failure outside = domain.sort() == Sort.BOOLEAN ? Failure.NONE : outside(value);
    return new Scalar(
        sets.contains(value, new Scalar(target.expr(), Traits.of(domain.sort()))),
        new Traits(Sort.BOOLEAN, value.reads(), value.failure().then(outside)));
  }

  private Failure outside(Value value) {
    expansion.add(1);
    if (value instanceof Value.Range range) {
      return outside(range);
    } else if (value instanceof Scalar scalar) {
      return outside(scalar.expr());
    }
    Failure failure = known.get(value.parts());
    if (failure == null) {
      List<Failure> parts = new ArrayList<>();
      for (Value part : value.parts()) {
        Expr taken = value instanceof Value.Choice c ? c.conditions().get(parts.size()) : Expr.TRUE;
        parts.add(outside(part).under(taken));
      }
      failure =
          value instanceof Value.Choice choice
              ? Failure.ofChoice(choice.conditions(), parts)
              : Failure.any(parts);
      known.put(value.parts(), failure);
    }
    return failure;
  }

  /** A range fits a range if its ends do. A list ends the search after as many steps as it has. */
  private Failure outside(Value.Range range) {
    LongStream members =
        domain.sort() == Sort.INTEGER && domain.listed().isEmpty()
            ? LongStream.of(range.low(), range.high())
            : LongStream.rangeClosed(range.low(), range.high());
    return members
        .mapToObj(number -> outside(new Expr.Int(number)))
        .filter(Failure::isPossible)
        .findFirst()
        .orElse(Failure.NONE);
  }

  private Failure outside(Expr value) {
    expansion.add(1);
    if (symbols.typeOf(value).isEmpty()) {
      return Failure.showing(value, Logic.not(holdsNumber(value)), error(Expr.Checked.VALUE));
    } else if (symbols.typeOf(value).filter(domain.type()::equals).isPresent()) {
      return Failure.NONE;
    }
    return Failure.any(
        symbols.literalsOf(value).stream()
            .filter(literal -> !holdsLiteral(literal))
            .map(literal -> Failure.of(symbols.is(value, literal), error(literal)))
            .toList());
  }

  private boolean holdsLiteral(String literal) {
    if (domain.type() instanceof Type.Enumeration type) {
      return symbols.lists(type, literal);
    }
    return Symbols.isNumeral(literal) && holdsConstant(Long.parseLong(literal));
  }

  private boolean holdsConstant(long number) {
    return domain.type().min() <= number
        && number <= domain.type().max()
        && (domain.listed().isEmpty()
            || Collections.binarySearch(domain.listed(), (int) number) >= 0);
  }

  private Expr holdsNumber(Expr number) {
    Type type = domain.type();
    if (number instanceof Expr.Int constant) {
      return Logic.truth(holdsLiteral(Long.toString(constant.value())));
    } else if (type instanceof Type.Enumeration enumeration) {
      expansion.add(type.size());
      return Logic.any(
          enumeration.literals().stream().map(literal -> symbols.is(number, literal)).toList());
    }
    expansion.add(domain.listed().size());
    return domain.listed().isEmpty()
        ? numbers.between(type.min(), number, type.max())
        : Formulas.among(number, type, domain.listed());
  }

  private Diagnostic error(String value) {
    return Diagnostic.error(
        "out-of-range",
        source,
        target.name() + " can become " + value + ", outside its type " + domain);
  }
}

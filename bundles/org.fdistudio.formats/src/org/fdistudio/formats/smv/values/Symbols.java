package org.fdistudio.formats.smv.values;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.fdistudio.formats.Expansion;
import org.fdistudio.model.Definition;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Expr.BinaryOp;
import org.fdistudio.model.Intervals;
import org.fdistudio.model.Type;
import org.fdistudio.model.Type.Enumeration;

/**
 * Compares and chooses among values of different enumerations. In SMV a literal is the same value
 * wherever it is listed, while a plant stores it by its place in one list. A number that is listed
 * beside names is the literal of its digits.
 */
public final class Symbols {
  private final Function<Expr, Type> leaves;
  private final Intervals intervals;
  private final Expansion expansion;
  private final Map<List<String>, Enumeration> types = new HashMap<>();
  private final IdentityHashMap<Enumeration, Map<String, Integer>> places = new IdentityHashMap<>();
  private final Map<Definition, Optional<Enumeration>> definitions = new HashMap<>();

  /** Takes the type of each {@link Expr.Var} and {@link Expr.Reading}. */
  public Symbols(Function<Expr, Type> leaves) {
    this(leaves, new Intervals(leaves), new Expansion());
  }

  Symbols(Function<Expr, Type> leaves, Intervals intervals, Expansion expansion) {
    this.leaves = leaves;
    this.intervals = intervals;
    this.expansion = expansion;
  }

  /** Returns the one enumeration of some literals. */
  public Enumeration enumeration(List<String> literals) {
    return types.computeIfAbsent(List.copyOf(literals), list -> new Enumeration("", list));
  }

  /** Returns a literal on its own. */
  public Expr literal(String name) {
    return new Expr.Literal(enumeration(List.of(name)), 0);
  }

  /** Tells a listed number from a name. */
  public static boolean isNumeral(String literal) {
    return literal.charAt(0) == '-' || Character.isDigit(literal.charAt(0));
  }

  /** Returns the enumeration of an expression, or nothing for a number or a truth. */
  public Optional<Enumeration> typeOf(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      return Optional.of(literal.type());
    } else if (expr instanceof Expr.If choice) {
      return typeOf(choice.then());
    } else if (expr instanceof Expr.Checked checked) {
      return typeOf(checked.value());
    } else if (expr instanceof Expr.Next next) {
      return typeOf(new Expr.Var(next.variable()));
    } else if (expr instanceof Expr.Ref ref) {
      if (!definitions.containsKey(ref.definition())) {
        definitions.put(ref.definition(), typeOf(ref.definition().body()));
      }
      return definitions.get(ref.definition());
    }
    boolean stored = expr instanceof Expr.Var || expr instanceof Expr.Reading;
    return stored && leaves.apply(expr) instanceof Enumeration type
        ? Optional.of(type)
        : Optional.empty();
  }

  /** Returns that two values are the same, of which one at least is of an enumeration. */
  public Expr equal(Expr left, Expr right) {
    Optional<Enumeration> type = typeOf(left);
    if (Logic.isConstant(right) && type.isPresent()) {
      return is(left, nameOf(right));
    } else if (Logic.isConstant(left) || type.isEmpty()) {
      return Logic.isConstant(left) ? is(right, nameOf(left)) : equal(right, left);
    } else if (type.equals(typeOf(right))) {
      return new Expr.Binary(BinaryOp.EQ, left, right);
    }
    Expr first = Logic.shared(left);
    Expr second = Logic.shared(right);
    List<String> literals = type.get().literals();
    expansion.add(literals.size());
    return Logic.any(
        literals.stream().map(name -> Logic.and(is(first, name), is(second, name))).toList());
  }

  /** Returns that a value, of an enumeration or a number, is a literal. */
  Expr is(Expr value, String literal) {
    if (Logic.isConstant(value)) {
      return Logic.truth(nameOf(value).equals(literal));
    }
    Enumeration type = typeOf(value).orElse(null);
    if (type == null) {
      return isNumeral(literal)
          ? new Expr.Binary(BinaryOp.EQ, value, new Expr.Int(Long.parseLong(literal)))
          : Expr.FALSE;
    }
    Integer place = places(type).get(literal);
    return place == null
        ? Expr.FALSE
        : new Expr.Binary(BinaryOp.EQ, value, new Expr.Literal(type, place));
  }

  /** Tells whether an enumeration has a literal. */
  boolean lists(Enumeration type, String literal) {
    return places(type).containsKey(literal);
  }

  /** Returns the same values, all of one enumeration. One at least is of an enumeration. */
  public List<Expr> aligned(List<Expr> values) {
    Set<String> all = new LinkedHashSet<>();
    Set<Enumeration> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Expr value : values) {
      if (Logic.isConstant(value) || typeOf(value).map(seen::add).orElse(true)) {
        all.addAll(literalsOf(value));
      }
    }
    Enumeration common =
        values.stream()
            .flatMap(value -> typeOf(value).stream())
            .filter(type -> type.size() == all.size() && all.containsAll(type.literals()))
            .findFirst()
            .orElseGet(() -> enumeration(List.copyOf(all)));
    return values.stream().map(value -> recoded(value, common)).toList();
  }

  /** Returns the literals that a value may be. */
  List<String> literalsOf(Expr value) {
    if (Logic.isConstant(value)) {
      return List.of(nameOf(value));
    }
    Optional<Enumeration> type = typeOf(value);
    if (type.isPresent()) {
      expansion.add(type.get().size());
      return type.get().literals();
    }
    Intervals.Interval bounds = intervals.of(value);
    List<String> numerals = new ArrayList<>();
    boolean fits = bounds.signedBits() < Long.SIZE - 1;
    expansion.add(fits ? bounds.max().subtract(bounds.min()).longValue() : Long.MAX_VALUE);
    for (BigInteger n = bounds.min(); bounds.contains(n); n = n.add(BigInteger.ONE)) {
      numerals.add(n.toString());
    }
    return numerals;
  }

  private Expr recoded(Expr value, Enumeration type) {
    if (typeOf(value).filter(type::equals).isPresent()) {
      return value;
    }
    Expr shared = Logic.shared(value);
    List<String> literals = literalsOf(value);
    return Logic.first(
        literals.stream().map(name -> is(shared, name)).toList(),
        literals.stream()
            .<Expr>map(name -> new Expr.Literal(type, places(type).get(name)))
            .toList());
  }

  private static String nameOf(Expr constant) {
    return constant instanceof Expr.Literal literal
        ? literal.type().format(literal.value())
        : Long.toString(((Expr.Int) constant).value());
  }

  private Map<String, Integer> places(Enumeration type) {
    return places.computeIfAbsent(
        type,
        key -> {
          Map<String, Integer> found = new HashMap<>();
          key.literals().forEach(literal -> found.put(literal, found.size()));
          return found;
        });
  }
}

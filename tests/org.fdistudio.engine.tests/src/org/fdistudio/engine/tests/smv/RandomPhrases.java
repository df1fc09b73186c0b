package org.fdistudio.engine.tests.smv;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fdistudio.engine.tests.Dice;

/** Makes well-typed expressions of some names, with every operator of SMV. */
final class RandomPhrases {
  static final List<Object> LITERALS = List.of("off", "lo", "hi");

  /** The sorts of value. */
  enum Sort {
    BOOLEAN,
    INTEGER,
    SYMBOLIC,
    MIXED,
    /** A define that is a set of integers. */
    SET,
    /** Booleans at the indices 0 and 1. */
    ARRAY
  }

  /** A name that can be read. */
  record Word(Phrase phrase, Sort sort) {}

  private final Dice dice;
  private final List<Word> words;
  private final List<Word> later;
  private final boolean risky;

  /**
   * Takes what can be read, and what can be read under {@code next}.
   *
   * @param risky whether an expression may be one that has an error for some values
   */
  RandomPhrases(Dice dice, List<Word> words, List<Word> later, boolean risky) {
    this.dice = dice;
    this.words = List.copyOf(words);
    this.later = List.copyOf(later);
    this.risky = risky;
  }

  Phrase of(Sort sort, int depth) {
    if (depth > 0 && !later.isEmpty() && dice.oneIn(5)) {
      return new RandomPhrases(dice, later, List.of(), risky).of(sort, depth - 1).next();
    } else if (depth == 0 || dice.oneIn(6)) {
      return leaf(sort);
    } else if (sort == Sort.SYMBOLIC || dice.oneIn(7)) {
      return choice(depth - 1, () -> of(sort, depth - 1));
    }
    return sort == Sort.BOOLEAN ? truth(depth - 1) : number(depth - 1);
  }

  /** Returns a value or a set for a variable, which unless it is risky lies within its type. */
  Phrase offer(Sort sort, List<Object> type, int depth) {
    Supplier<Phrase> inner = () -> offer(sort, type, depth - 1);
    return switch (dice.between(depth == 0 ? 0 : 1, depth == 0 ? 1 : 6)) {
      case 0 -> Phrase.constant(dice.pick(type));
      case 1, 2, 3 -> fitting(sort, type, depth);
      case 4 -> union(inner.get(), inner.get());
      default -> choice(depth - 1, inner);
    };
  }

  private Phrase fitting(Sort sort, List<Object> type, int depth) {
    Phrase any = sort == Sort.MIXED ? leaf(sort) : of(sort, depth);
    if (sort == Sort.BOOLEAN || takesRisk()) {
      return any;
    }
    Phrase all = type.stream().map(Phrase::constant).reduce(this::union).orElseThrow();
    return conditional(inclusion(any, all), any, Phrase.constant(dice.pick(type)));
  }

  private boolean takesRisk() {
    return risky && dice.oneIn(4);
  }

  private List<Phrase> known(Sort sort) {
    return words.stream().filter(word -> word.sort == sort).map(Word::phrase).toList();
  }

  private Phrase leaf(Sort sort) {
    if (!known(sort).isEmpty() && (sort == Sort.MIXED || !dice.oneIn(4))) {
      return dice.pick(known(sort));
    }
    return Phrase.constant(
        switch (sort) {
          case BOOLEAN -> dice.oneIn(2);
          case INTEGER -> dice.between(-3, 4);
          default -> dice.pick(LITERALS);
        });
  }

  private Phrase choice(int depth, Supplier<Phrase> branch) {
    if (dice.oneIn(3)) {
      return conditional(of(Sort.BOOLEAN, depth), branch.get(), branch.get());
    }
    List<Phrase> conditions = new ArrayList<>();
    List<Phrase> branches = new ArrayList<>();
    var text = new StringBuilder("case");
    for (int left = dice.between(1, 2); left >= 0; left--) {
      Phrase condition =
          left == 0 && !takesRisk() ? Phrase.constant(true) : of(Sort.BOOLEAN, depth);
      Phrase value = branch.get();
      conditions.add(condition);
      branches.add(value);
      text.append(' ').append(condition.text()).append(" : ").append(value.text()).append(';');
    }
    return Phrase.choice(conditions, branches, text + " esac", Phrase.ATOM);
  }

  private static Phrase conditional(Phrase condition, Phrase then, Phrase otherwise) {
    String text =
        condition.within(Phrase.CHOICE + 1)
            + (" ? " + then.within(Phrase.CHOICE) + " : " + otherwise.within(Phrase.CHOICE));
    return Phrase.choice(
        List.of(condition, Phrase.constant(true)), List.of(then, otherwise), text, Phrase.CHOICE);
  }

  private Phrase truth(int depth) {
    Supplier<Phrase> truth = () -> of(Sort.BOOLEAN, depth);
    return switch (dice.between(0, 11)) {
      case 0 -> truth.get().prefixed("!", p -> !(Boolean) p);
      case 1, 2, 3 -> truth.get().connected(dice.oneIn(2), truth.get());
      case 4 -> truth.get().implies(truth.get());
      case 5 ->
          switch (dice.between(0, 2)) {
            case 0 -> truth.get().infix("xor", Phrase.OR, truth.get(), (p, q) -> !p.equals(q));
            case 1 -> truth.get().infix("xnor", Phrase.OR, truth.get(), Objects::equals);
            default -> truth.get().infix("<->", Phrase.EQUIVALENCE, truth.get(), Objects::equals);
          };
      case 6, 7 -> equality(depth);
      case 8 -> order(of(Sort.INTEGER, depth), of(Sort.INTEGER, depth));
      case 9 -> {
        Sort sort = dice.pick(List.of(Sort.INTEGER, Sort.SYMBOLIC));
        yield inclusion(dice.oneIn(3) ? set(sort, depth) : of(sort, depth), set(sort, depth));
      }
      default -> element(depth);
    };
  }

  private Phrase equality(int depth) {
    Sort sort = dice.pick(List.of(Sort.BOOLEAN, Sort.INTEGER, Sort.SYMBOLIC));
    boolean mixes = sort != Sort.BOOLEAN && !known(Sort.MIXED).isEmpty() && dice.oneIn(2);
    Phrase left = mixes ? leaf(Sort.MIXED) : of(sort, depth);
    boolean equal = dice.oneIn(2);
    return left.infix(
        equal ? "=" : "!=", Phrase.COMPARISON, of(sort, depth), (a, b) -> a.equals(b) == equal);
  }

  private Phrase order(Phrase left, Phrase right) {
    String sign = dice.pick("<", "<=", ">", ">=");
    IntPredicate holds = d -> d == 0 ? sign.endsWith("=") : (d < 0) == sign.startsWith("<");
    return left.infix(
        sign, Phrase.COMPARISON, right, (a, b) -> holds.test((Integer) a - (Integer) b));
  }

  private Phrase element(int depth) {
    if (known(Sort.ARRAY).isEmpty()) {
      return Phrase.call("bool", List.of(of(Sort.INTEGER, depth)), n -> !n.get(0).equals(0));
    }
    String array = dice.pick(known(Sort.ARRAY)).text();
    Phrase index = takesRisk() ? of(Sort.INTEGER, depth) : count("toint", 1, depth);
    return new Phrase(
        array + "[" + index.text() + "]",
        Phrase.ATOM,
        place -> {
          Object element = Phrase.variable(array + "[" + index.value(place) + "]").value(place);
          if (element == null) {
            throw new Phrase.Undefined();
          }
          return element;
        });
  }

  private Phrase count(String function, int operands, int depth) {
    return Phrase.call(
        function,
        IntStream.range(0, operands).mapToObj(i -> of(Sort.BOOLEAN, depth)).toList(),
        truths -> (int) truths.stream().filter(Boolean.TRUE::equals).count());
  }

  private Phrase number(int depth) {
    Phrase a = of(Sort.INTEGER, depth);
    Phrase b = of(Sort.INTEGER, depth);
    Phrase divisor = takesRisk() ? b : Phrase.constant(dice.pick(List.of(-3, -2, 2, 3)));
    return switch (dice.between(0, 9)) {
      case 0 -> arithmetic(a, "+", b, Integer::sum);
      case 1 -> arithmetic(a, "-", b, (x, y) -> x - y);
      case 2 -> arithmetic(a, "*", b, (x, y) -> x * y);
      // Java, too, rounds towards zero.
      case 3 -> arithmetic(a, "/", divisor, (x, y) -> x / nonZero(y));
      case 4 -> arithmetic(a, "mod", divisor, (x, y) -> x % nonZero(y));
      case 5 -> a.prefixed("-", x -> -(Integer) x);
      case 6 -> Phrase.call("abs", List.of(a), x -> Math.abs((Integer) x.get(0)));
      case 7 -> extreme("min", a, b, Math::min);
      case 8 -> extreme("max", a, b, Math::max);
      default -> count("count", dice.between(1, 3), depth);
    };
  }

  private static int nonZero(int divisor) {
    if (divisor == 0) {
      throw new Phrase.Undefined();
    }
    return divisor;
  }

  private static Phrase arithmetic(Phrase a, String sign, Phrase b, IntBinaryOperator rule) {
    int level = sign.equals("+") || sign.equals("-") ? Phrase.SUM : Phrase.PRODUCT;
    return a.infix(sign, level, b, (x, y) -> rule.applyAsInt((Integer) x, (Integer) y));
  }

  private static Phrase extreme(String function, Phrase a, Phrase b, IntBinaryOperator rule) {
    return Phrase.call(
        function, List.of(a, b), x -> rule.applyAsInt((Integer) x.get(0), (Integer) x.get(1)));
  }

  Phrase set(Sort sort, int depth) {
    if (sort == Sort.INTEGER && dice.oneIn(3)) {
      int low = dice.between(-2, 1);
      int high = low + dice.between(0, 3);
      Set<Integer> range = IntStream.rangeClosed(low, high).boxed().collect(Collectors.toSet());
      return known(Sort.SET).isEmpty() || dice.oneIn(2)
          ? new Phrase(low + ".." + high, Phrase.PREFIX, place -> range)
          : dice.pick(known(Sort.SET));
    }
    return depth > 0 && dice.oneIn(3)
        ? choice(depth - 1, () -> set(sort, depth - 1))
        : union(of(sort, depth), depth == 0 ? of(sort, 0) : set(sort, depth - 1));
  }

  private Phrase union(Phrase left, Phrase right) {
    Phrase joined =
        left.infix(
            "union",
            Phrase.UNION,
            right,
            (a, b) -> {
              Set<Object> all = new HashSet<>(Phrase.members(a));
              all.addAll(Phrase.members(b));
              return all;
            });
    return dice.oneIn(2) ? joined : joined.named("{" + left.text() + ", " + right.text() + "}");
  }

  private static Phrase inclusion(Phrase part, Phrase whole) {
    return part.infix(
        "in", Phrase.IN, whole, (a, b) -> Phrase.members(b).containsAll(Phrase.members(a)));
  }
}

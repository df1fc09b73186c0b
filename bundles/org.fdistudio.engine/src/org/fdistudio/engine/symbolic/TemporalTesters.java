package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.FALSE;
import static org.fdistudio.engine.bdd.Bdd.TRUE;
import static org.fdistudio.engine.bdd.Bdd.not;

import java.util.Arrays;
import java.util.HashSet;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Numbers;
import org.fdistudio.engine.core.Gate;
import org.fdistudio.model.Delay;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;

/** Builds the testers of one circuit's temporal operators. */
final class TemporalTesters {
  private final EncodedPlant plant;
  private final Bdd bdd;
  private final Labels labels;
  private final Numbers numbers;
  private final BitLayout.Gaps gaps;
  private final Set<Expr> faultConditions = new HashSet<>();

  TemporalTesters(EncodedPlant plant, BitLayout.Gaps gaps) {
    this.plant = plant;
    this.bdd = plant.bdd;
    this.labels = plant.labels;
    this.numbers = new Numbers(bdd);
    this.gaps = gaps;
    plant.plant.events().forEach(e -> e.details().condition().ifPresent(faultConditions::add));
  }

  /**
   * Takes the condition that each operand is, and the bit of the plant that the new ones follow.
   */
  Tester of(Gate gate, int[] operands, int place) {
    if (gate instanceof Gate.Previous g) {
      Field register = gaps.after(place, g.steps() + 1);
      return g.steps() == 1 && faultConditions.contains(g.p())
          ? new Before(operands[0], changing(operands[0]), register)
          : new Previous(operands[0], register);
    } else if (gate instanceof Gate.Since) {
      return new Since(operands[0], operands[1], gaps.after(place, 1));
    } else if (gate instanceof Gate.OnceWithin g) {
      return new OnceWithin(g.bound(), operands[0], gaps.counter(place, g.bound().count() + 2L));
    } else if (gate instanceof Gate.Next) {
      return new Guess(FALSE, TRUE, OptionalInt.of(operands[0]), gaps.after(place, 1));
    } else if (gate instanceof Gate.Until) {
      return new Guess(operands[1], operands[0], OptionalInt.empty(), gaps.after(place, 1));
    }
    Delay bound = ((Gate.EventuallyWithin) gate).bound();
    return new EventuallyWithin(bound, operands[0], gaps.counter(place, bound.count() + 2L));
  }

  /** Returns a move that also gives a field a value. */
  private Relation setting(Move move, Field field, int[] value) {
    return move.lastStage().with(bdd, field.taking(bdd, value));
  }

  /** Returns a move that also gives a field any value. */
  private Move freeing(Move move, Field field) {
    return move.endingWith(move.lastStage().with(bdd, new Relation(TRUE, field.cube(bdd))));
  }

  /** Returns the label of position 0, and those of the steps that may change a set of states. */
  private int changing(int states) {
    int mark = bdd.mark();
    int some = labels.fired(Event.NONE);
    for (Move move : plant.dynamics().moves()) {
      boolean changes =
          move.steps()
              .relations()
              .anyMatch(step -> bdd.meets(step.steps(), bdd.xor(states, step.after(bdd, states))));
      some = bdd.keep(mark, changes ? bdd.or(some, labels.fired(move.event())) : some);
    }
    return some;
  }

  private int bit(Field field) {
    return bdd.variable(field.levels()[0]);
  }

  /** Returns a distance one move further, which stops growing once it is past a bound. */
  private int[] further(int[] distance, Delay bound, Move move) {
    int[] moved = numbers.add(distance, Numbers.of(bound.counts(move.event()) ? 1 : 0));
    return numbers.min(moved, Numbers.of(bound.count() + 1L));
  }

  private int inside(Field distance, Delay bound) {
    return numbers.less(distance.number(bdd), Numbers.of(bound.count() + 1L));
  }

  /** A shift register, whose first bit is the operand now. */
  private final class Previous extends Tester {
    private final int p;
    private final Field first;
    private final int empty;
    private final Relation shift;

    Previous(int p, Field register) {
      super(bdd.variable(register.levels()[register.levels().length - 1]));
      int[] levels = register.levels();
      int[] older = Arrays.copyOfRange(levels, 1, levels.length);
      int steps = TRUE;
      for (int i = levels.length - 1; i > 0; i--) {
        steps =
            bdd.and(
                steps,
                bdd.same(bdd.variable(levels[i - 1]), bdd.variable(levels[i] + BitLayout.NEXT)));
      }
      this.p = p;
      first = BitLayout.row(levels[0], 1);
      empty = bdd.minterm(older, Valuation.ORIGIN);
      shift = new Relation(steps, bdd.cube(older));
    }

    @Override
    int start(IntUnaryOperator now) {
      return bdd.and(empty, bdd.same(bit(first), now.applyAsInt(p)));
    }

    @Override
    Relation follow(Move move) {
      return setting(move, first, Numbers.truth(labels.after(p, move))).with(bdd, shift);
    }
  }

  /**
   * {@code previous p} for the condition of a fault. A register that every move shifts would make
   * no move local. After a step that cannot change p the answer is p, so only the others shift.
   */
  private final class Before extends Tester {
    private final int changing;
    private final Previous register;

    Before(int p, int changing, Field bits) {
      super(bdd.choose(changing, bdd.variable(bits.levels()[1]), p));
      this.changing = changing;
      this.register = new Previous(p, bits);
    }

    @Override
    int start(IntUnaryOperator now) {
      return register.start(now);
    }

    @Override
    Relation follow(Move move) {
      return labels.at(changing, move) == TRUE ? register.follow(move) : move.lastStage();
    }
  }

  private final class Since extends Tester {
    private final int p;
    private final int q;
    private final Field field;

    /** What is true of the bit in every state, whichever step led there. */
    private final int settled;

    Since(int p, int q, Field field) {
      super(field.number(bdd));
      this.p = p;
      this.q = q;
      this.field = field;
      settled = bdd.exists(bdd.choose(bit(field), bdd.or(p, q), not(q)), labels.cube());
    }

    @Override
    int start(IntUnaryOperator now) {
      return bdd.same(bit(field), now.applyAsInt(q));
    }

    @Override
    int[] lasting() {
      return p == TRUE ? field.levels() : new int[0];
    }

    @Override
    Relation follow(Move move) {
      int next = bdd.or(labels.after(q, move), bdd.and(labels.after(p, move), bit(field)));
      // Most moves cannot change the bit, and stay local by not writing it.
      int early = bdd.exists(move.steps().writes(bdd), move.lastStage().written());
      return bdd.meets(bdd.exists(settled, early), bdd.xor(next, bit(field)))
          ? setting(move, field, Numbers.truth(next))
          : move.lastStage();
    }
  }

  /** The age of the last position with the operand. */
  private final class OnceWithin extends Tester {
    private final Delay bound;
    private final int p;
    private final Field age;

    OnceWithin(Delay bound, int p, Field age) {
      super(inside(age, bound));
      this.bound = bound;
      this.p = p;
      this.age = age;
    }

    @Override
    int start(IntUnaryOperator now) {
      return bdd.choose(now.applyAsInt(p), age.is(bdd, 0), age.is(bdd, bound.count() + 1));
    }

    @Override
    Relation follow(Move move) {
      int[] older = further(age.number(bdd), bound, move);
      return setting(move, age, numbers.choose(labels.after(p, move), Numbers.of(0), older));
    }
  }

  /**
   * {@code done or (allowed and guess)}, where the guess is of some condition at the next position:
   * of the operand for {@code next}, and of this very value for {@code until}.
   */
  private final class Guess extends Tester {
    private final int done;
    private final OptionalInt operand;
    private final Field guess;

    Guess(int done, int allowed, OptionalInt operand, Field guess) {
      super(bdd.or(done, bdd.and(allowed, bit(guess))));
      this.done = done;
      this.operand = operand;
      this.guess = guess;
    }

    @Override
    Relation follow(Move move) {
      Move free = freeing(move, guess);
      return free.lastStage()
          .where(bdd, bdd.same(bit(guess), labels.after(operand.orElse(value[0]), free)));
    }

    @Override
    int fair() {
      return operand.isPresent() ? TRUE : bdd.or(not(value[0]), done);
    }
  }

  /** Guesses the distance to the first later position with the operand. */
  private final class EventuallyWithin extends Tester {
    private final Delay bound;
    private final int p;
    private final Field distance;

    EventuallyWithin(Delay bound, int p, Field distance) {
      super(bdd.or(p, inside(distance, bound)));
      this.bound = bound;
      this.p = p;
      this.distance = distance;
    }

    @Override
    int start(IntUnaryOperator now) {
      return possible(distance);
    }

    private int possible(Field field) {
      return numbers.less(field.number(bdd), Numbers.of(bound.count() + 2L));
    }

    @Override
    Relation follow(Move move) {
      int[] next =
          numbers.choose(labels.after(p, move), Numbers.of(0), distance.next().number(bdd));
      int right = numbers.equal(distance.number(bdd), further(next, bound, move));
      return freeing(move, distance)
          .lastStage()
          .where(bdd, bdd.and(right, possible(distance.next())));
    }

    @Override
    int fair() {
      return bound.clocked() ? bdd.or(not(value[0]), p) : TRUE;
    }
  }
}

package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.FALSE;
import static org.fdistudio.engine.bdd.Bdd.not;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Numbers;
import org.fdistudio.engine.core.Circuit;

/** Builds the testers of one circuit's registers and budgets of faults. */
final class CountingTesters {
  private final Bdd bdd;
  private final Numbers numbers;
  private final Labels labels;

  /** The registers that the gates built so far have declared, and not yet assigned. */
  private final Map<Tester, Field> unassigned = new LinkedHashMap<>();

  CountingTesters(Bdd bdd, Labels labels) {
    this.bdd = bdd;
    this.numbers = new Numbers(bdd);
    this.labels = labels;
  }

  Tester declared(Field field) {
    var register = new Tester(field.number(bdd));
    unassigned.put(register, field);
    return register;
  }

  /** Takes the bits of the new value, each as a condition. */
  Tester assigning(Tester register, int[] number) {
    int[] early = Field.levelsOf(unassigned.values().stream());
    return new Assignment(unassigned.remove(register), number, early);
  }

  /**
   * Returns a tester that rules out the runs with too many faults.
   *
   * @param conditions what each of the limit's signals is
   * @param count a field that holds the numbers up to the limit
   */
  Tester faultLimit(Circuit.FaultLimit limit, int[] conditions, Field count) {
    return new FaultCount(limit, conditions, count);
  }

  private final class Assignment extends Tester {
    private final Field field;
    private final int[] number;

    /** The levels of the registers that it reads as they were at the position before. */
    private final int[] early;

    Assignment(Field field, int[] number, int[] early) {
      super(FALSE);
      this.field = field;
      this.number = number;
      this.early = early;
    }

    @Override
    int start(IntUnaryOperator now) {
      int zeros = bdd.minterm(early, Valuation.ORIGIN);
      int[] first =
          Arrays.stream(number)
              .map(bit -> bdd.andExists(now.applyAsInt(bit), zeros, bdd.cube(early)))
              .toArray();
      return numbers.equal(field.number(bdd), first);
    }

    /** A move that cannot change the register stays local by not writing it. */
    @Override
    Relation follow(Move move) {
      Relation steps = move.lastStage();
      int[] next = Arrays.stream(number).map(bit -> labels.after(bit, move)).toArray();
      return bdd.meets(steps.steps(), not(numbers.equal(field.number(bdd), next)))
          ? steps.with(bdd, field.taking(bdd, next))
          : steps;
    }
  }

  /** The occurrences so far, which only the moves that can have one write. */
  private final class FaultCount extends Tester {
    private final Circuit.FaultLimit limit;
    private final int[] conditions;
    private final int[] tooMany;
    private final Field field;

    FaultCount(Circuit.FaultLimit limit, int[] conditions, Field field) {
      super(field.number(bdd));
      this.limit = limit;
      this.conditions = conditions;
      this.tooMany = Numbers.of(limit.most() + 1L);
      this.field = field;
    }

    @Override
    int start(IntUnaryOperator now) {
      return becomes(field, occurrences(0, now));
    }

    @Override
    int[] lasting() {
      return field.levels();
    }

    @Override
    Relation follow(Move move) {
      boolean fault = move.event() >= 0 && limit.events().get(move.event());
      int[] added = occurrences(fault ? 1 : 0, condition -> labels.after(condition, move));
      Relation steps = move.lastStage();
      return !bdd.meets(steps.steps(), numbers.less(Numbers.of(0), added))
          ? steps
          : steps.with(
              bdd, new Relation(becomes(field.next(), numbers.add(value, added)), field.cube(bdd)));
    }

    /** The sum stops just past the limit, which keeps its diagrams narrow. */
    private int[] occurrences(int ofEvent, IntUnaryOperator states) {
      int[] sum = Numbers.of(ofEvent);
      for (int i = conditions.length - 1; i >= 0; i--) {
        int occurs = states.applyAsInt(conditions[i]);
        if (occurs != FALSE) {
          sum = numbers.min(numbers.add(sum, Numbers.truth(occurs)), tooMany);
        }
      }
      return sum;
    }

    private int becomes(Field count, int[] number) {
      return bdd.and(numbers.equal(count.number(bdd), number), numbers.less(number, tooMany));
    }
  }
}

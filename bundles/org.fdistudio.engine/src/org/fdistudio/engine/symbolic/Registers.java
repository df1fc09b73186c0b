package org.fdistudio.engine.symbolic;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Numbers;

/** Builds the testers of one circuit's registers, and of the gates that assign them. */
final class Registers {
  private final Bdd bdd;
  private final Numbers numbers;
  private final Labels labels;

  /** Those that the gates built so far have declared, and not yet assigned. */
  private final Map<Tester, Field> unassigned = new LinkedHashMap<>();

  Registers(Bdd bdd, Labels labels) {
    this.bdd = bdd;
    this.numbers = new Numbers(bdd);
    this.labels = labels;
  }

  Tester declared(Field field) {
    var register =
        new Tester(field.number(bdd)) {
          @Override
          Relation follow(Move move) {
            return move.lastStage();
          }
        };
    unassigned.put(register, field);
    return register;
  }

  /** Takes the bits of the new value, each as a condition. */
  Tester assigning(Tester register, int[] number) {
    int[] early =
        unassigned.values().stream()
            .flatMapToInt(field -> Arrays.stream(field.levels()))
            .sorted()
            .toArray();
    return new Assignment(unassigned.remove(register), number, early);
  }

  private final class Assignment extends Tester {
    private final Field field;
    private final int[] number;

    /** The levels of the registers that it reads as they were at the position before. */
    private final int[] early;

    Assignment(Field field, int[] number, int[] early) {
      super(Numbers.truth(Bdd.FALSE));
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
      int[] next =
          Arrays.stream(number).map(bit -> steps.after(bdd, labels.at(bit, move))).toArray();
      return bdd.meets(steps.steps(), Bdd.not(numbers.equal(field.number(bdd), next)))
          ? steps.with(
              bdd, new Relation(numbers.equal(field.next().number(bdd), next), field.cube(bdd)))
          : steps;
    }
  }
}

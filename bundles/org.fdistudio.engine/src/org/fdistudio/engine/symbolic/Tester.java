package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.FALSE;
import static org.fdistudio.engine.bdd.Bdd.TRUE;
import static org.fdistudio.engine.bdd.Bdd.not;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Numbers;
import org.fdistudio.engine.bdd.Roots;
import org.fdistudio.engine.core.Automaton;
import org.fdistudio.engine.core.Circuit;
import org.fdistudio.engine.core.Gate;
import org.fdistudio.engine.core.Ints;
import org.fdistudio.model.Delay;
import org.fdistudio.model.EdgeTable;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.run.Observation;

/** A gate as diagrams: its value as a condition, and how its own bits start and change. */
abstract class Tester {
  /** Builds the testers of one circuit. */
  static final class Factory {
    private final EncodedPlant plant;
    private final Bdd bdd;
    private final Numbers numbers;
    private final EncodedObserver observer;
    private final Roots roots;
    private final BitLayout.Gaps gaps;
    private final Registers registers;
    private final Set<Expr> faultConditions = new HashSet<>();

    Factory(EncodedPlant plant, EncodedObserver observer, BitLayout.Gaps gaps, Roots roots) {
      this.plant = plant;
      this.bdd = plant.bdd;
      this.numbers = new Numbers(bdd);
      this.observer = observer;
      this.gaps = gaps;
      this.roots = roots;
      registers = new Registers(bdd, plant.labels);
      plant.plant.events().forEach(e -> e.details().condition().ifPresent(faultConditions::add));
    }

    /**
     * Builds a tester. Its diagrams are results, which the caller must not let go of.
     *
     * @param operands the condition that each is; for an assignment, the bits of its number
     * @param place the bit of the plant that its own bits follow
     */
    Tester of(Gate gate, int[] operands, int place, List<Tester> earlier) {
      if (gate instanceof Gate.Fired g) {
        return new Stateless(plant.labels.fired(g.event()));
      } else if (gate instanceof Gate.Deadlocked) {
        return new Stateless(plant.dynamics().deadlocked());
      } else if (gate instanceof Gate.Offers g) {
        return new Stateless(offering(g.event()));
      } else if (gate instanceof Gate.Register g) {
        return registers.declared(counter(place, g.most() + 1L));
      } else if (gate instanceof Gate.Assigns g) {
        return registers.assigning(earlier.get(g.gate()), operands);
      } else if (gate instanceof Gate.Listens g) {
        Field state = counter(BitLayout.TOP, g.automaton().edges().states() + 1L);
        return new Listens(g.automaton(), operands[0], state);
      } else if (gate instanceof Gate.Observed g) {
        return g.observer().equals(observer.plain())
            ? new Stateless(plant.labels.seen())
            : new Observed(new EncodedObserver(plant, g.observer(), roots), gaps.after(place, 1));
      }
      return gate.operands().isEmpty()
          ? following(gate, place, earlier)
          : temporal(gate, operands, place);
    }

    /** Builds a tester that reads the observations, or one that looks at such a tester. */
    private Tester following(Gate gate, int place, List<Tester> earlier) {
      if (gate instanceof Gate.Follows g) {
        return new Follows(new EncodedProgram(g, plant, observer, gaps, roots));
      } else if (gate instanceof Gate.Says g) {
        return new Stateless(((Follows) earlier.get(g.gate())).program.holds(g.condition()));
      } else if (gate instanceof Gate.Tracks g) {
        return new Tracks(g.automaton(), counter(place, g.automaton().edges().states()));
      } else if (gate instanceof Gate.Among g) {
        Tracks tracks = (Tracks) earlier.get(g.gate());
        int states = tracks.automaton.edges().states();
        return new Stateless(tracks.field.among(bdd, g.states().stream().filter(s -> s < states)));
      }
      throw new IllegalArgumentException("an unknown gate: " + gate);
    }

    private Tester temporal(Gate gate, int[] operands, int place) {
      if (gate instanceof Gate.Previous g) {
        Field register = gaps.after(place, g.steps() + 1);
        return g.steps() == 1 && faultConditions.contains(g.p())
            ? new Before(operands[0], changing(operands[0]), register)
            : new Previous(operands[0], register);
      } else if (gate instanceof Gate.Since) {
        return new Since(operands[0], operands[1], gaps.after(place, 1));
      } else if (gate instanceof Gate.OnceWithin g) {
        return new OnceWithin(g.bound(), operands[0], counter(place, g.bound().count() + 2L));
      } else if (gate instanceof Gate.Next) {
        return new Guess(FALSE, TRUE, OptionalInt.of(operands[0]), gaps.after(place, 1));
      } else if (gate instanceof Gate.Until) {
        return new Guess(operands[1], operands[0], OptionalInt.empty(), gaps.after(place, 1));
      }
      Delay bound = ((Gate.EventuallyWithin) gate).bound();
      return new EventuallyWithin(bound, operands[0], counter(place, bound.count() + 2L));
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

    Field counter(int place, long values) {
      return gaps.after(place, Field.bitsFor(values));
    }

    /** Returns a condition at the position that a move leads to, as a function of its steps. */
    private int after(int condition, Move move) {
      return move.lastStage().after(bdd, plant.labels.at(condition, move));
    }

    /** Returns a move that also gives a field a value. */
    private Relation setting(Move move, Field field, int[] value) {
      return move.lastStage()
          .with(bdd, new Relation(numbers.equal(field.next().number(bdd), value), field.cube(bdd)));
    }

    /** Returns a move that also gives a field any value. */
    private Move freeing(Move move, Field field) {
      return move.endingWith(move.lastStage().with(bdd, new Relation(TRUE, field.cube(bdd))));
    }

    private int offering(int event) {
      return plant.dynamics().moves().stream()
          .filter(move -> move.event() == event)
          .mapToInt(move -> move.steps().pre(bdd, TRUE))
          .reduce(FALSE, bdd::or);
    }

    /** Returns the label of position 0, and those of the steps that may change a set of states. */
    private int changing(int states) {
      int mark = bdd.mark();
      int labels = plant.labels.fired(Event.NONE);
      for (Move move : plant.dynamics().moves()) {
        boolean changes =
            move.steps()
                .relations()
                .anyMatch(
                    step -> bdd.meets(step.steps(), bdd.xor(states, step.after(bdd, states))));
        labels =
            bdd.keep(mark, changes ? bdd.or(labels, plant.labels.fired(move.event())) : labels);
      }
      return labels;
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

    private final class Observed extends Tester {
      private final EncodedObserver other;
      private final Field field;

      Observed(EncodedObserver other, Field field) {
        super(field.number(bdd));
        this.other = other;
        this.field = field;
      }

      @Override
      int start(IntUnaryOperator now) {
        return field.is(bdd, other.plain().powerOn() ? 1 : 0);
      }

      @Override
      Relation follow(Move move) {
        return setting(move, field, Numbers.truth(other.notices(move.event(), move.lastStage())));
      }
    }

    /** A shift register, whose first bit is the operand now. */
    private final class Previous extends Tester {
      private final int p;
      private final Field first;
      private final int empty;
      private final Relation shift;

      Previous(int p, Field register) {
        super(Numbers.truth(bdd.variable(register.levels()[register.levels().length - 1])));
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
        return setting(move, first, Numbers.truth(after(p, move))).with(bdd, shift);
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
        super(Numbers.truth(bdd.choose(changing, bdd.variable(bits.levels()[1]), p)));
        this.changing = changing;
        this.register = new Previous(p, bits);
      }

      @Override
      int start(IntUnaryOperator now) {
        return register.start(now);
      }

      @Override
      Relation follow(Move move) {
        return plant.labels.at(changing, move) == TRUE ? register.follow(move) : move.lastStage();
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
        int[] added = occurrences(fault ? 1 : 0, condition -> after(condition, move));
        Relation steps = move.lastStage();
        return !bdd.meets(steps.steps(), numbers.less(Numbers.of(0), added))
            ? steps
            : steps.with(
                bdd,
                new Relation(becomes(field.next(), numbers.add(value, added)), field.cube(bdd)));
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
        settled = bdd.exists(bdd.choose(bit(field), bdd.or(p, q), not(q)), plant.labels.cube());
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
        int next = bdd.or(after(q, move), bdd.and(after(p, move), bit(field)));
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
        super(Numbers.truth(inside(age, bound)));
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
        return setting(move, age, numbers.choose(after(p, move), Numbers.of(0), older));
      }
    }

    /**
     * {@code done or (allowed and guess)}, where the guess is of some condition at the next
     * position: of the operand for {@code next}, and of this very value for {@code until}.
     */
    private final class Guess extends Tester {
      private final int done;
      private final OptionalInt operand;
      private final Field guess;

      Guess(int done, int allowed, OptionalInt operand, Field guess) {
        super(Numbers.truth(bdd.or(done, bdd.and(allowed, bit(guess)))));
        this.done = done;
        this.operand = operand;
        this.guess = guess;
      }

      @Override
      Relation follow(Move move) {
        Move free = freeing(move, guess);
        return free.lastStage()
            .where(bdd, bdd.same(bit(guess), after(operand.orElse(value[0]), free)));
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
        super(Numbers.truth(bdd.or(p, inside(distance, bound))));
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
        int[] next = numbers.choose(after(p, move), Numbers.of(0), distance.next().number(bdd));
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

    private final class Follows extends Tester {
      private final EncodedProgram program;

      Follows(EncodedProgram program) {
        super(Numbers.truth(FALSE));
        this.program = program;
      }

      @Override
      int start(IntUnaryOperator now) {
        return observer.plain().powerOn()
            ? program.on(Event.NONE).post(bdd, program.initial())
            : program.initial();
      }

      @Override
      Relation follow(Move move) {
        return move.seen()
            ? move.lastStage().then(bdd, program.on(observer.name(move.event())))
            : move.lastStage();
      }
    }

    private class Tracks extends Tester {
      private final Automaton automaton;
      final Field field;

      /** For each event of an observation, its edges by the readings of a state. */
      private final Map<Integer, Integer> edges = new HashMap<>();

      Tracks(Automaton automaton, Field field) {
        super(field.number(bdd));
        this.automaton = automaton;
        this.field = field;
        EdgeTable table = automaton.edges();
        Map<Integer, Ints> pairs = new TreeMap<>();
        for (int from = 0; from < table.states(); from++) {
          for (int e = table.first(from); e < table.end(from); e++) {
            bdd.budget().spend(3);
            Ints own = pairs.computeIfAbsent(table.label(e), label -> new Ints());
            own.add(from);
            own.add(table.target(e));
          }
        }
        pairs.forEach((label, own) -> add(automaton.observations().get(label), own));
      }

      private void add(Observation observation, Ints pairs) {
        int mark = bdd.mark();
        int steps =
            bdd.and(
                field.along(bdd, pairs.toArray()), observer.showing(observation.readings(), TRUE));
        edges.put(observation.event(), bdd.keep(mark, bdd.or(listed(observation.event()), steps)));
      }

      private int listed(int event) {
        return edges.getOrDefault(observer.name(event), FALSE);
      }

      /** Returns its steps at an observation that a step with an event yields. */
      int edgesOf(int event) {
        return listed(event);
      }

      @Override
      int start(IntUnaryOperator now) {
        int first = field.is(bdd, 0);
        return observer.plain().powerOn()
            ? bdd.image(first, edgesOf(Event.NONE), field.cube(bdd))
            : first;
      }

      @Override
      Relation follow(Move move) {
        Relation steps = move.lastStage();
        return move.seen()
            ? steps.with(
                bdd, new Relation(steps.after(bdd, edgesOf(move.event())), field.cube(bdd)))
            : steps;
      }
    }

    private final class Listens extends Tracks {
      private final int on;
      private final int trapped;

      Listens(Automaton automaton, int on, Field field) {
        super(automaton, field);
        this.on = on;
        trapped = field.next().is(bdd, automaton.edges().states());
      }

      @Override
      int edgesOf(int event) {
        int listed = super.edgesOf(event);
        int expected = bdd.exists(listed, field.next().cube(bdd));
        return bdd.choose(bdd.and(plant.labels.at(on, event, true), expected), listed, trapped);
      }
    }
  }

  /** A gate that is a function of the label, the state and the gates before it. */
  private static final class Stateless extends Tester {
    Stateless(int condition) {
      super(Numbers.truth(condition));
    }

    @Override
    Relation follow(Move move) {
      return move.lastStage();
    }
  }

  final int[] value;

  Tester(int[] value) {
    this.value = value;
  }

  /**
   * Returns the states that it may start in, given what turns a condition into its states there.
   */
  int start(IntUnaryOperator now) {
    return TRUE;
  }

  /** Adds its own bits to the last stage of a move, which has those of the gates before it. */
  abstract Relation follow(Move move);

  /** Returns the levels of its bits that no loop of a run changes. */
  int[] lasting() {
    return new int[0];
  }

  /** Returns the condition that holds for ever again where it has guessed right. */
  int fair() {
    return TRUE;
  }
}

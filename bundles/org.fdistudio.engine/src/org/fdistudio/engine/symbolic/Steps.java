package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.FALSE;
import static org.fdistudio.engine.bdd.Bdd.TRUE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Roots;

/**
 * A set of steps, as one relation or as several that are applied apart, since their product or
 * their union would be large.
 */
sealed interface Steps permits Relation, Steps.Sequence, Steps.Choice, Steps.Repeated {
  int post(Bdd bdd, int states);

  int pre(Bdd bdd, int states);

  /** Changes each relation. */
  Steps map(UnaryOperator<Relation> change);

  Stream<Relation> relations();

  /** True only if there is no step. */
  default boolean isEmpty() {
    return false;
  }

  /** Returns what is applied one after the other. */
  default List<Steps> stages() {
    return List.of(this);
  }

  /** Changes the relations that a step ends with. They read all else as it is after the step. */
  default Steps mapLast(UnaryOperator<Relation> change) {
    throw new IllegalStateException("no relation ends these steps");
  }

  /** Returns the steps into a set. */
  default Steps into(Bdd bdd, int states) {
    return states == TRUE ? this : mapLast(last -> last.where(bdd, last.after(bdd, states)));
  }

  /** Returns the cube of the bits that may change. */
  default int writes(Bdd bdd) {
    return relations().mapToInt(Relation::written).reduce(TRUE, bdd::and);
  }

  default Steps heldBy(Roots roots) {
    relations().forEach(relation -> relation.heldBy(roots));
    return this;
  }

  /** Lets go of the results since a mark, but for these steps. */
  default Steps kept(Bdd bdd, int mark) {
    bdd.release(
        mark, relations().flatMapToInt(r -> IntStream.of(r.steps(), r.written())).toArray());
    return this;
  }

  /** Returns the steps that take one of each part, in turn. */
  static Steps inTurn(List<? extends Steps> parts) {
    List<Steps> stages = parts.stream().flatMap(part -> part.stages().stream()).toList();
    if (stages.stream().anyMatch(Steps::isEmpty)) {
      return Relation.NONE;
    }
    return stages.size() == 1 ? stages.get(0) : new Sequence(stages);
  }

  /** Returns the steps of all parts. */
  static Steps anyOf(List<? extends Steps> parts) {
    List<Steps> options =
        parts.stream().<Steps>map(part -> part).filter(part -> !part.isEmpty()).toList();
    if (options.size() <= 1) {
      return options.isEmpty() ? Relation.NONE : options.get(0);
    }
    return new Choice(options);
  }

  /** Each stage reads the state as those before it have left it. */
  record Sequence(List<Steps> stages) implements Steps {
    @Override
    public int post(Bdd bdd, int states) {
      int mark = bdd.mark();
      int after = states;
      for (Steps stage : stages) {
        after = bdd.keep(mark, stage.post(bdd, after));
      }
      return after;
    }

    @Override
    public int pre(Bdd bdd, int states) {
      int mark = bdd.mark();
      int before = states;
      for (int i = stages.size() - 1; i >= 0; i--) {
        before = bdd.keep(mark, stages.get(i).pre(bdd, before));
      }
      return before;
    }

    @Override
    public Steps map(UnaryOperator<Relation> change) {
      return inTurn(stages.stream().map(stage -> stage.map(change)).toList());
    }

    @Override
    public Steps mapLast(UnaryOperator<Relation> change) {
      List<Steps> changed = new ArrayList<>(stages);
      changed.add(changed.remove(stages.size() - 1).mapLast(change));
      return inTurn(changed);
    }

    @Override
    public Stream<Relation> relations() {
      return stages.stream().flatMap(Steps::relations);
    }
  }

  /** Any one of some steps. */
  record Choice(List<Steps> options) implements Steps {
    @Override
    public int post(Bdd bdd, int states) {
      return union(bdd, option -> option.post(bdd, states));
    }

    @Override
    public int pre(Bdd bdd, int states) {
      return union(bdd, option -> option.pre(bdd, states));
    }

    private int union(Bdd bdd, ToIntFunction<Steps> image) {
      int mark = bdd.mark();
      int all = FALSE;
      for (Steps option : options) {
        all = bdd.keep(mark, bdd.or(all, image.applyAsInt(option)));
      }
      return all;
    }

    @Override
    public Steps map(UnaryOperator<Relation> change) {
      return anyOf(options.stream().map(option -> option.map(change)).toList());
    }

    @Override
    public Steps mapLast(UnaryOperator<Relation> change) {
      return anyOf(options.stream().map(option -> option.mapLast(change)).toList());
    }

    @Override
    public Stream<Relation> relations() {
      return options.stream().flatMap(Steps::relations);
    }
  }

  /** Some steps, taken any number of times or not at all. */
  record Repeated(Steps once) implements Steps {
    @Override
    public int post(Bdd bdd, int states) {
      return closure(bdd, states, fresh -> once.post(bdd, fresh));
    }

    @Override
    public int pre(Bdd bdd, int states) {
      return closure(bdd, states, fresh -> once.pre(bdd, fresh));
    }

    /** Adds images to a set, breadth first, until none is new. */
    static int closure(Bdd bdd, int states, IntUnaryOperator image) {
      int mark = bdd.mark();
      int all = states;
      for (int fresh = states; fresh != FALSE; ) {
        fresh = bdd.minus(image.applyAsInt(fresh), all);
        all = bdd.or(all, fresh);
        bdd.release(mark, fresh, all);
      }
      return all;
    }

    @Override
    public Steps map(UnaryOperator<Relation> change) {
      return new Repeated(once.map(change));
    }

    @Override
    public Stream<Relation> relations() {
      return once.relations();
    }
  }
}

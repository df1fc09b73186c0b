package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.TRUE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Numbers;
import org.fdistudio.engine.bdd.Roots;
import org.fdistudio.engine.core.Backend;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Circuit;
import org.fdistudio.engine.core.Space;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.View;
import org.fdistudio.model.run.Run;
import org.fdistudio.model.run.State;

/**
 * The engine that holds sets of states as binary decision diagrams. The plant is encoded once, and
 * all its spaces share that.
 */
public final class SymbolicBackend implements Backend {
  private final Plant plant;
  private final Bdd bdd;
  private EncodedPlant encoded;
  private Reach reach;

  /** Prepares to work on a plant, which costs nothing yet. */
  public SymbolicBackend(Plant plant, Budget budget) {
    this.plant = plant;
    this.bdd = new Bdd(budget);
  }

  private EncodedPlant encoded() {
    if (encoded == null) {
      encoded = EncodedPlant.of(plant, bdd);
    }
    return encoded;
  }

  private Reach reach() {
    if (reach == null) {
      int start = encoded().initial();
      List<Move> moves = encoded.dynamics().moves();
      var graph = new MoveGraph(encoded, bdd.roots(), encoded.layout.levels(), moves, List.of());
      reach =
          new Reach(
              graph,
              start,
              false,
              encoded.typed(),
              RewrittenReadings.unread(graph, List.of()),
              bdd.roots());
    }
    return reach;
  }

  @Override
  public Survey survey(View view) {
    return bdd.scoped(() -> explore(view));
  }

  private Survey explore(View view) {
    int fails = encoded().dynamics().fails();
    for (Sensor sensor :
        Stream.concat(plant.sensors().stream(), view.sensors().stream()).toList()) {
      fails = bdd.or(fails, encoded.fails(sensor.value()));
    }
    Optional<Run> error = shortest(fails);
    if (error.isPresent()) {
      return new Survey(
          error, BigInteger.ZERO, true, BigInteger.ZERO, Optional.empty(), new BitSet(), List.of());
    }
    Reach explored = reach.quotient();
    explored.tryToComplete();
    int deadlocked = encoded.dynamics().deadlocked();
    Optional<Run> deadlock = shortest(deadlocked);
    int deadlocks = deadlock.isPresent() ? bdd.and(reach.all(), deadlocked) : Bdd.FALSE;
    BitSet fired = reach.firedEvents();
    List<BitSet> states = plant.instances().stream().map(this::reachedStates).toList();
    int[] levels = encoded.layout.levels();
    return new Survey(
        error,
        encoded.count(explored.some(), explored.graph().levels()),
        explored == reach && reach.isComplete(),
        encoded.count(deadlocks, levels),
        deadlock,
        fired,
        states);
  }

  @Override
  public BigInteger countStates() {
    return bdd.scoped(() -> encoded().count(reach().all(), encoded.layout.levels()));
  }

  private Optional<Run> shortest(int states) {
    return reach().shortest(states).map(trail -> trail.run(encoded.layout));
  }

  private BitSet reachedStates(Instance instance) {
    var found = new BitSet();
    if (instance.hasStates()) {
      Field field = encoded.layout.variable(instance.stateVariable());
      int last = plant.variables().get(instance.stateVariable()).type().max();
      for (int state = 0; state <= last; state++) {
        int mark = bdd.mark();
        found.set(state, reach.meets(field.is(bdd, state)));
        bdd.release(mark);
      }
    }
    return found;
  }

  @Override
  public List<State> initialStates(int most) {
    return bdd.scoped(() -> encoded().list(encoded.initial(), most));
  }

  @Override
  public Optional<List<Integer>> sharedReadings(View view) {
    return bdd.scoped(() -> readingsAtStart(view));
  }

  private Optional<List<Integer>> readingsAtStart(View view) {
    int start = encoded().initial();
    List<Integer> readings = new ArrayList<>();
    boolean shared = true;
    for (Sensor sensor : view.sensors()) {
      encoded.requireNoError(sensor.value(), start);
      int[] number = encoded.encoder().number(sensor.value());
      readings.add((int) Numbers.value(number, bit -> bdd.meets(start, bit)));
      shared &=
          Arrays.stream(number)
              .noneMatch(bit -> bdd.meets(start, bit) && bdd.meets(start, Bdd.not(bit)));
    }
    return shared ? Optional.of(readings) : Optional.empty();
  }

  @Override
  public Space space(Circuit circuit) {
    Roots roots = bdd.roots().child();
    try {
      return bdd.scoped(
          () -> new SymbolicSpace(encoded(), circuit, reach == null ? TRUE : reach.cover(), roots));
    } catch (RuntimeException | OutOfMemoryError e) {
      roots.close();
      throw e;
    }
  }

  @Override
  public boolean runsPrograms() {
    return true;
  }

  @Override
  public boolean recurses() {
    return true;
  }

  @Override
  public boolean pairsCanExplode() {
    return true;
  }

  @Override
  public boolean sharesSpaces() {
    return true;
  }
}

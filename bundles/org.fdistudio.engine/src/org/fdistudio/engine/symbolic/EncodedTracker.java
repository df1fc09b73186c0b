package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.FALSE;
import static org.fdistudio.engine.bdd.Bdd.TRUE;
import static org.fdistudio.engine.bdd.Bdd.not;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Encoder;
import org.fdistudio.engine.bdd.Numbers;
import org.fdistudio.engine.bdd.Roots;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.tracker.TrackedModel;
import org.fdistudio.model.tracker.TrackedModel.Register;

/** Joins a plant and a tracker's registers into one graph, whose states are the tracker's own. */
final class EncodedTracker {
  /**
   * A register as diagrams.
   *
   * @param settled what holds of it in every state, whichever step led there
   */
  private record Assignment(
      Register register, Field field, int condition, int changes, int steps, int settled) {}

  private final EncodedPlant plant;
  private final Bdd bdd;
  private final Numbers numbers;
  private final EncodedObserver observer;
  private final TrackedModel model;
  private final Roots roots;
  private final Encoder encoder;
  private final BitLayout.Gaps gaps;
  private final Field[] fields;
  private final int[] places;
  private final List<Assignment> assignments = new ArrayList<>();
  private final int[] levels;

  /** Its diagrams are results, so it lasts no longer than they do. */
  EncodedTracker(EncodedPlant plant, EncodedObserver observer, TrackedModel model, Roots roots) {
    this.plant = plant;
    this.bdd = plant.bdd;
    this.numbers = new Numbers(bdd);
    this.observer = observer;
    this.model = model;
    this.roots = roots;
    encoder = new Encoder(bdd, roots, this::variable);
    gaps = plant.layout.new Gaps();
    fields = new Field[model.variables().size()];
    places = new int[fields.length];
    int own = plant.plant.variables().size();
    for (int v = 0; v < own; v++) {
      fields[v] = plant.layout.variable(v);
      places[v] = plant.layout.lastBit(fields[v].levels());
    }
    for (Register register :
        model.registers().stream().sorted(Comparator.comparingInt(Register::variable)).toList()) {
      int v = register.variable();
      // A count of faults watches the whole plant, and keeps sets small from above it.
      boolean counts = !register.isGuess() && !register.condition().equals(Expr.TRUE);
      // Its own value, which it may read, must not count towards its place.
      places[v] = BitLayout.TOP;
      places[v] =
          counts ? BitLayout.TOP : Math.max(place(register.next()), place(register.condition()));
      fields[v] = gaps.after(places[v], model.variables().get(v).type().bits());
    }
    levels = gaps.allLevels();
    model.registers().forEach(register -> assignments.add(encode(register)));
  }

  /** Returns the last bit of the plant that an expression watches. */
  private int place(Expr expr) {
    int[] place = {BitLayout.TOP};
    Exprs.visit(
        expr,
        part -> {
          if (part instanceof Expr.Binary is && is.left().equals(TrackedModel.EVENT)) {
            place[0] =
                Math.max(place[0], plant.lastBitWritten((int) ((Expr.Int) is.right()).value()));
          } else if (part instanceof Expr.Var read && read.index() >= 0) {
            place[0] = Math.max(place[0], places[read.index()]);
          } else if (part instanceof Expr.InState in) {
            place[0] = Math.max(place[0], places[in.variable()]);
          }
        });
    return place[0];
  }

  private int[] variable(int index) {
    if (index == TrackedModel.EVENT.index()) {
      return plant.labels.event();
    } else if (index == TrackedModel.SEEN.index()) {
      return Numbers.truth(plant.labels.seen());
    }
    return (index < 0 ? fields[TrackedModel.guessed(index)].next() : fields[index]).number(bdd);
  }

  private Assignment encode(Register register) {
    Field field = fields[register.variable()];
    int[] next = encoder.number(register.next());
    int condition = encoder.truth(register.condition());
    if (register.isGuess()) {
      int typed =
          not(
              numbers.less(
                  Numbers.of(model.variables().get(register.variable()).type().max()), next));
      return new Assignment(register, field, condition, TRUE, typed, TRUE);
    }
    int steps = numbers.equal(field.next().number(bdd), next);
    // The bit of a shift register is a copy of one that has changed since.
    boolean shifts = register.next() instanceof Expr.Var;
    int settled =
        shifts ? TRUE : bdd.image(TRUE, bdd.exists(steps, plant.labels.cube()), field.cube(bdd));
    return new Assignment(
        register, field, condition, not(numbers.equal(field.number(bdd), next)), steps, settled);
  }

  Encoder encoder() {
    return encoder;
  }

  Field field(int variable) {
    return fields[variable];
  }

  /** Returns new bits for the reading of a sensor, below all that it depends on. */
  Field reading(Sensor sensor) {
    return new Field(
        gaps.after(place(sensor.value()), sensor.type().bits()).levels(), sensor.type().min());
  }

  /** Returns the prefixes that are allowed, whether or not they extend to a run. */
  Reach prefixes(Expr initially, List<Integer> fair) {
    List<Move> moves = new ArrayList<>();
    for (Move move : plant.dynamics().moves()) {
      for (boolean seen : List.of(false, true)) {
        moves.add(followed(new Move(move.event(), seen, observer.split(move, seen))));
      }
    }
    int allowed = encoder.truth(model.allowed());
    MoveGraph graph = new MoveGraph(plant, roots, levels, moves, List.of()).where(allowed, roots);
    List<Integer> watched = new ArrayList<>(fair);
    watched.add(allowed);
    model.taus().forEach(tau -> watched.add(encoder.truth(tau)));
    int start = bdd.and(start(), atStart(bdd.and(allowed, encoder.truth(initially))));
    return new Reach(
        graph,
        start,
        observer.plain().powerOn(),
        TRUE,
        RewrittenReadings.among(graph, watched, observer),
        roots);
  }

  private int atStart(int condition) {
    return plant.labels.at(condition, Event.NONE, observer.plain().powerOn());
  }

  private int start() {
    int states = plant.initial();
    int mark = bdd.mark();
    for (Assignment each : assignments) {
      states = bdd.keep(mark, bdd.and(states, each.field.is(bdd, each.register.before())));
    }
    for (Assignment each : assignments) {
      int steps = each.register.isGuess() ? each.steps : bdd.and(each.condition, each.steps);
      states = bdd.keep(mark, bdd.image(states, atStart(steps), each.field.cube(bdd)));
    }
    return states;
  }

  private Move followed(Move move) {
    if (move.steps().isEmpty()) {
      return move;
    }
    Relation last = move.lastStage();
    int early = bdd.exists(move.steps().writes(bdd), last.written());
    int mark = bdd.mark();
    for (Assignment each : assignments) {
      int changes = last.after(bdd, plant.labels.at(each.changes, move));
      int condition = last.after(bdd, plant.labels.at(each.condition, move));
      // Most moves cannot change a register, and stay local by not writing it.
      if (changes != FALSE && bdd.meets(bdd.exists(each.settled, early), changes)) {
        last =
            last.with(
                bdd,
                new Relation(
                    last.after(bdd, plant.labels.at(each.steps, move)), each.field.cube(bdd)));
      }
      last = last.where(bdd, condition).kept(bdd, mark);
    }
    return move.endingWith(last);
  }
}

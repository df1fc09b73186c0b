package org.fdistudio.engine.symbolic;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.fdistudio.engine.core.Marked;
import org.fdistudio.model.run.Run;
import org.fdistudio.model.run.State;

/** A path through a {@link MoveGraph}, which grows at its end. */
final class Trail {
  private final List<Valuation> points = new ArrayList<>();
  private final List<Move> moves = new ArrayList<>();
  private OptionalInt loop = OptionalInt.empty();

  Trail(Valuation start) {
    points.add(start);
  }

  int length() {
    return moves.size();
  }

  Valuation point(int position) {
    return points.get(position);
  }

  Valuation last() {
    return points.get(length());
  }

  /** Returns the move that leaves a position. Only its label may be used. */
  Move move(int position) {
    return moves.get(position);
  }

  void add(Move move, Valuation point) {
    moves.add(move);
    points.add(point);
  }

  /** Appends the steps of another between two of its positions. */
  void add(Trail other, int from, int to) {
    IntStream.range(from, to).forEach(i -> add(other.move(i), other.point(i + 1)));
  }

  /** Appends another that starts where this one ends, with its loop. */
  Trail then(Trail other) {
    other.loop.ifPresent(start -> loopTo(length() + start));
    add(other, 0, other.length());
    return this;
  }

  /** Returns the steps between two positions. */
  Trail part(int from, int to) {
    var part = new Trail(point(from));
    part.add(this, from, to);
    return part;
  }

  OptionalInt loop() {
    return loop;
  }

  /** Returns the same path with any loop starting one round later. */
  Trail unrolled() {
    Trail longer = part(0, length());
    loop.ifPresent(
        start -> {
          longer.loopTo(length());
          longer.add(this, start, length());
        });
    return longer;
  }

  void loopTo(int position) {
    loop = OptionalInt.of(position);
  }

  /** Returns the position in the run of a position of the path, which may have a rival's steps. */
  int own(int position) {
    return (int) moves.subList(0, position).stream().filter(Move::isOwn).count();
  }

  Run run(BitLayout layout) {
    List<State> states = new ArrayList<>(List.of(layout.state(point(0))));
    List<Integer> events = new ArrayList<>();
    for (int i = 0; i < length(); i++) {
      if (move(i).isOwn()) {
        events.add(move(i).event());
        states.add(layout.state(point(i + 1)));
      }
    }
    return new Run(states, events, loop.stream().map(this::own).findFirst());
  }

  Marked marked(BitLayout layout, int position) {
    return new Marked(run(layout), own(position));
  }
}

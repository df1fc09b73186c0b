package org.fdistudio.engine.symbolic;

import java.util.ArrayList;
import java.util.List;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Roots;

/** A second or third copy of a run's state, at levels of its own beside the run's. */
final class Copy {
  private final Bdd bdd;
  private final int distance;
  private final List<Integer> cubes = new ArrayList<>();

  /** Takes the levels of the run's state, and which copy it is, from 1. */
  Copy(Bdd bdd, int[] levels, int number, Roots roots) {
    this.bdd = bdd;
    distance = number * BitLayout.RIVAL;
    var state = new Field(levels, 0);
    for (int before = 0; before < distance; before += BitLayout.RIVAL) {
      cubes.add(
          roots.hold(
              bdd.cube(
                  BitLayout.union(
                      state.moved(before).levels(),
                      state.moved(before + BitLayout.NEXT).levels()))));
    }
  }

  /** Turns a function of the run's state or step into the same function of this copy's. */
  int of(int f) {
    int moved = f;
    for (int cube : cubes) {
      moved = bdd.shift(moved, cube, BitLayout.RIVAL);
    }
    return moved;
  }

  Steps of(Steps steps) {
    return steps.map(this::of);
  }

  Relation of(Relation relation) {
    return new Relation(of(relation.steps()), of(relation.written()));
  }

  int[] levels(int[] own) {
    return new Field(own, 0).moved(distance).levels();
  }
}

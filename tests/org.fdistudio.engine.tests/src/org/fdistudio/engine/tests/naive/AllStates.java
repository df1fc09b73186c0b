package org.fdistudio.engine.tests.naive;

import java.util.ArrayList;
import java.util.List;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Type;
import org.fdistudio.model.run.State;

/** The product of a small plant's types. */
public final class AllStates {
  private AllStates() {}

  /** Returns every combination of values within the bounds of the types. */
  public static List<State> of(Plant plant) {
    List<State> all = List.of(new State(new int[plant.variables().size()]));
    for (int v = 0; v < plant.variables().size(); v++) {
      Type type = plant.variables().get(v).type();
      List<State> more = new ArrayList<>();
      for (State state : all) {
        int[] values = state.values();
        for (values[v] = type.min(); values[v] <= type.max(); values[v]++) {
          more.add(new State(values));
        }
      }
      all = more;
    }
    return all;
  }
}

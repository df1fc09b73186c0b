package org.fdistudio.engine.advice;

import java.util.BitSet;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.View;

/** Events and sensors that could be seen. A set of them is a set of indices, events first. */
record Candidates(Plant plant, View all) {
  int size() {
    return all.events().size() + all.sensors().size();
  }

  BitSet everything() {
    var set = new BitSet();
    set.set(0, size());
    return set;
  }

  boolean isEvent(int candidate) {
    return candidate < all.events().size();
  }

  Sensor sensor(int candidate) {
    return all.sensors().get(candidate - all.events().size());
  }

  Name name(int candidate) {
    return isEvent(candidate)
        ? plant.events().get(all.events().get(candidate)).name()
        : sensor(candidate).name();
  }

  View view(BitSet set) {
    return new View(
        set.stream().filter(this::isEvent).mapToObj(all.events()::get).toList(),
        set.stream().filter(c -> !isEvent(c)).mapToObj(this::sensor).toList());
  }

  static BitSet union(BitSet a, BitSet b) {
    var set = (BitSet) a.clone();
    set.or(b);
    return set;
  }

  static BitSet minus(BitSet a, BitSet b) {
    var set = (BitSet) a.clone();
    set.andNot(b);
    return set;
  }

  static boolean includes(BitSet set, BitSet part) {
    return minus(part, set).isEmpty();
  }
}

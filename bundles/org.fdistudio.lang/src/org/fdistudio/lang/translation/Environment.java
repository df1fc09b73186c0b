package org.fdistudio.lang.translation;

import java.util.Map;
import java.util.function.BiFunction;
import org.fdistudio.lang.aslk.aslk.AlarmDecl;
import org.fdistudio.lang.plant.plant.Reference;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Expr;

/**
 * Where an expression stands, and what it sees from there.
 *
 * @param plant the plant's body, for a specification or a diagnoser to look into; else null
 * @param reading turns a value of the plant into what a diagnoser has of it
 * @param alarms those that each declaration gives, by index; a single one has the index 0
 * @param index the value of the index, in a member of an alarm family
 */
record Environment(
    Frame frame,
    Frame plant,
    BiFunction<Expr, Reference, Expr> reading,
    Map<AlarmDecl, Map<Integer, Alarm>> alarms,
    int index) {
  static Environment of(Frame frame) {
    return new Environment(frame, null, (value, reference) -> value, Map.of(), 0);
  }

  Environment in(Frame other) {
    return new Environment(other, plant, reading, alarms, index);
  }

  Environment withPlant(Frame body) {
    return new Environment(frame, body, reading, alarms, index);
  }

  Environment withReading(BiFunction<Expr, Reference, Expr> sensors) {
    return new Environment(frame, plant, sensors, alarms, index);
  }

  Environment withAlarms(Map<AlarmDecl, Map<Integer, Alarm>> declared) {
    return new Environment(frame, plant, reading, Map.copyOf(declared), index);
  }

  Environment withIndex(int value) {
    return new Environment(frame, plant, reading, alarms, value);
  }
}

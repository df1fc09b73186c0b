package org.fdistudio.lang.translation;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.ParameterDecl;
import org.fdistudio.lang.plant.plant.Reference;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Plant;
import org.fdistudio.model.input.UserText;

/**
 * Where an expression stands, and what it sees from there.
 *
 * @param plant the plant's body, for a specification or a diagnoser to look into; else null
 * @param reading turns a value of the plant into what a diagnoser has of it
 * @param specified what a specification has declared so far
 * @param locals the innermost index or parameter of a def; null if there is none
 */
record Environment(
    Frame frame,
    Frame plant,
    BiFunction<Expr, Reference, Expr> reading,
    Specified specified,
    Local locals) {

  /**
   * What formulas need beside the frames.
   *
   * @param plant with all its faults; null until the specification's own have been added
   * @param faults the same faults, by code point of their paths
   * @param alarms null until all have been translated
   */
  record Specified(Plant plant, List<Index> faults, Map<Slot, Alarm> alarms) {}

  /**
   * The value of an index or of a def's parameter. It goes by name, since each event of a
   * transition may bind the index that their one guard reads.
   *
   * @param index for an index or an event; else null
   * @param value for a value parameter; else null
   */
  record Local(String name, Index index, Expr value, Local outer) {}

  static Environment of(Frame frame) {
    return new Environment(
        frame, null, (value, reference) -> value, new Specified(null, List.of(), null), null);
  }

  /** Leaves the local names behind. */
  Environment in(Frame other) {
    return new Environment(other, plant, reading, specified, null);
  }

  Environment withPlant(Frame body) {
    return new Environment(frame, body, reading, specified, locals);
  }

  Environment withReading(BiFunction<Expr, Reference, Expr> sensors) {
    return new Environment(frame, plant, sensors, specified, locals);
  }

  Environment withFaultsOf(Plant whole) {
    List<Index> faults =
        whole.faults().stream()
            .map(fault -> new Index(fault, whole.events().get(fault).name()))
            .sorted(Comparator.comparing(Index::fault, UserText.BY_CODE_POINT))
            .toList();
    return new Environment(frame, plant, reading, new Specified(whole, faults, null), locals);
  }

  Environment withAlarms(Map<Slot, Alarm> alarms) {
    var more = new Specified(specified.plant, specified.faults, alarms);
    return new Environment(frame, plant, reading, more, locals);
  }

  /** Binds an index or an event parameter. Where there is no binder, nothing changes. */
  Environment with(Declaration binder, Index index) {
    return binder == null ? this : with(new Local(binder.getName(), index, null, locals));
  }

  Environment with(ParameterDecl parameter, Expr argument) {
    return with(new Local(parameter.getName(), null, argument, locals));
  }

  private Environment with(Local innermost) {
    return new Environment(frame, plant, reading, specified, innermost);
  }

  /** Returns null if the name is not bound. */
  Local local(Declaration declaration) {
    Local local = locals;
    while (local != null && !local.name.equals(declaration.getName())) {
      local = local.outer;
    }
    return local;
  }

  /** Returns the formula that an event or a fault occurs. */
  Expr occurrence(int event) {
    return specified.plant == null ? new Expr.Fired(event) : specified.plant.occurrence(event);
  }
}

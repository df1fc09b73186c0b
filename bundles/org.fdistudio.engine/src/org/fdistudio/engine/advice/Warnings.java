package org.fdistudio.engine.advice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.fdistudio.engine.core.Backend;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Assumption;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.Expr;
import org.fdistudio.model.ExprPrinter;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Property;

/** Words the signs, found by exploring, that a model does not say what its author meant. */
final class Warnings {
  private static final int MOST_OF_A_KIND = 10;

  private final Plant plant;

  Warnings(Plant plant) {
    this.plant = plant;
  }

  /** Returns the warnings on a plant, given the faults that fire only outside the assumptions. */
  List<Diagnostic> ofPlant(Backend.Survey survey, Map<Integer, Assumption> removedBy) {
    List<Diagnostic> found = new ArrayList<>();
    survey.deadlock().ifPresent(run -> found.add(deadlock(survey.deadlocks()).withRun(run)));
    var named = new BitSet();
    plant.instances().forEach(instance -> instance.alphabet().forEach(named::set));
    named.andNot(survey.firedEvents());
    addFirst(found, named, "events never fire", this::unfired);
    for (int i = 0; i < plant.instances().size(); i++) {
      Instance instance = plant.instances().get(i);
      if (instance.hasStates()) {
        var unreached = new BitSet();
        unreached.set(0, (int) plant.variables().get(instance.stateVariable()).type().size());
        unreached.andNot(survey.reachedStates().get(i));
        addFirst(found, unreached, "states are never reached", s -> unreached(instance, s));
      }
    }
    for (int fault : plant.faults()) {
      if (removedBy.containsKey(fault)) {
        found.add(assumedAway(fault, removedBy.get(fault)));
      } else if (survey.firedEvents().get(fault) && plant.synchronous()) {
        found.add(extraObservation(fault));
      }
    }
    return found;
  }

  /** Returns what stands in for {@link #ofPlant} where that took too much work. */
  Diagnostic plantLeftOpen() {
    return leftOpen(
        plant.constraints().isPresent()
            ? "the plant has a dead end"
            : "the plant has a deadlock, or an event, state or fault that is never reached");
  }

  /** Returns the warning that another one may be missing. */
  Diagnostic leftOpen(String question) {
    return Diagnostic.warning(
        "warning-left-open",
        plant.source(),
        "it took too much work to tell whether "
            + question
            + ". No verdict depends on that; to find out, use --exact with --engine auto");
  }

  private static void addFirst(
      List<Diagnostic> found, BitSet all, String plural, IntFunction<Diagnostic> warning) {
    int count = all.cardinality();
    List<Diagnostic> first = all.stream().limit(MOST_OF_A_KIND + 1).mapToObj(warning).toList();
    if (count <= first.size()) {
      found.addAll(first);
    } else {
      found.addAll(first.subList(0, MOST_OF_A_KIND));
      Diagnostic next = first.get(MOST_OF_A_KIND);
      String more = (count - MOST_OF_A_KIND) + " more " + plural;
      found.add(Diagnostic.warning(next.code(), next.source(), more));
    }
  }

  private Diagnostic deadlock(BigInteger count) {
    String states = count.equals(BigInteger.ONE) ? "a state" : count + " states";
    if (plant.constraints().isPresent()) {
      return Diagnostic.warning(
          "dead-end",
          plant.source(),
          "dead end: the plant can reach "
              + states
              + " with no step. No run passes there, so no verdict covers what leads only to it."
              + " If the plant should go on, loosen the TRANS or INVAR that forbids every step");
    }
    return Diagnostic.warning(
        "deadlock",
        plant.source(),
        "deadlock: the plant can reach "
            + states
            + " with no step, where it stays for ever. If it should go on, give it a"
            + " transition there; to leave such runs out, write 'assume always not deadlocked'");
  }

  private Diagnostic unfired(int event) {
    return Diagnostic.warning(
        "event-never-fires",
        plant.events().get(event).source(),
        "event "
            + name(event)
            + " never fires: every instance that names it must offer it at the same time."
            + " Loosen a guard, add the missing transition, or remove the event");
  }

  private Diagnostic unreached(Instance instance, int state) {
    String name = plant.variables().get(instance.stateVariable()).type().format(state);
    return Diagnostic.warning(
        "state-never-reached",
        instance.stateSource(state),
        "state "
            + instance.name().child(name).written()
            + " is never reached. Add a transition that can enter it, or remove it");
  }

  Diagnostic assumedAway(int fault, Assumption cause) {
    return Diagnostic.warning(
        "fault-assumed-away",
        cause.source(),
        "the assumptions remove every occurrence of fault "
            + name(fault)
            + ". If it should be diagnosed, weaken them, as in 'assume ... or once "
            + name(fault)
            + "'");
  }

  private Diagnostic extraObservation(int fault) {
    return Diagnostic.warning(
        "fault-is-a-step",
        plant.events().get(fault).source(),
        "fault "
            + name(fault)
            + " is a step of its own, which a synchronous plant shows as an extra observation."
            + " Make it a choice within the cycle, as in 'on cycle -> Broken', and declare"
            + " 'fault "
            + plant.events().get(fault).name().tail().written()
            + " = Broken'");
  }

  /** Returns the warning on a vacuous alarm, given whether it occurs without the assumptions. */
  Diagnostic vacuous(Alarm alarm, Optional<Boolean> occursInPlant) {
    String cause =
        occursInPlant
            .map(
                occurs ->
                    occurs
                        ? "the assumptions rule its condition out. Weaken them"
                        : "its condition never holds in the plant. Correct the condition")
            .orElse("its condition never holds in any run. Check it and the assumptions");
    return Diagnostic.warning(
        "vacuous-alarm",
        alarm.source(),
        "alarm " + alarm.writtenName() + " is vacuous: " + cause + ", or remove the alarm");
  }

  /** Returns the warning on an alarm of which a phase excuses every occurrence that there is. */
  Diagnostic neverOwed(Alarm alarm) {
    return Diagnostic.warning(
        "vacuous-alarm",
        alarm.source(),
        "alarm "
            + alarm.writtenName()
            + " is vacuous: its condition never holds in its phase, or the phase always ends before"
            + " it is diagnosed or missed. Check the condition, the phase and the assumptions");
  }

  /** Returns the warnings on those of some alarms whose fault can occur outside their phase. */
  List<Diagnostic> faultsBeforePhase(List<Alarm> alarms, BitSet outside) {
    List<Diagnostic> found = new ArrayList<>();
    addFirst(
        found,
        outside,
        "alarms are on a fault that can come before their phase",
        i -> faultBeforePhase(alarms.get(i)));
    return found;
  }

  private Diagnostic faultBeforePhase(Alarm alarm) {
    var printer = new ExprPrinter(plant);
    return Diagnostic.warning(
        "fault-before-phase",
        alarm.source(),
        "alarm "
            + alarm.writtenName()
            + " is not owed if the fault occurs before its phase, although the fault may still be"
            + " there. Use a condition that lasts, such as the failed state or '"
            + printer.print(Exprs.once(alarm.condition()))
            + "'");
  }

  /** Returns the warning on a property with a premise that never holds. */
  Diagnostic vacuous(Property property, Expr premise) {
    return Diagnostic.warning(
        "vacuous-property",
        property.source(),
        "property "
            + Name.quote(property.name())
            + " is vacuous: its premise, "
            + new ExprPrinter(plant).print(premise)
            + ", never holds in any run, so what follows '=>' is never tested. Check the premise"
            + " and the assumptions");
  }

  /** Returns the warning on a {@code trace} alarm whose verdict is {@code never}. */
  Diagnostic neverInTime(Alarm alarm) {
    // One of several faults may show at once, and only look like another.
    boolean several = plant.faults().size() > 1;
    String cure = several ? ". To identify it," : ". To detect it,";
    return Diagnostic.warning(
        "never-detected",
        alarm.source(),
        "alarm "
            + alarm.writtenName()
            + " passes as trace, but no occurrence is ever "
            + (several ? "identified" : "detected")
            + (alarm.delay().isPresent() ? " in time. Allow a longer delay, or" : cure)
            + " observe more of the plant");
  }

  private String name(int event) {
    return plant.events().get(event).name().written();
  }
}

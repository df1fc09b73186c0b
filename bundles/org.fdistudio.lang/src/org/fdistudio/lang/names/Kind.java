package org.fdistudio.lang.names;

import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EClass;
import org.fdistudio.lang.aslk.aslk.AslkPackage;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.DefDecl;
import org.fdistudio.lang.plant.plant.EventDecl;
import org.fdistudio.lang.plant.plant.EventGroup;
import org.fdistudio.lang.plant.plant.IndexDecl;
import org.fdistudio.lang.plant.plant.ParameterDecl;
import org.fdistudio.lang.plant.plant.PlantPackage;

/** What a declaration declares. */
public enum Kind {
  OBSERVABLE_EVENT("an observable event"),
  HIDDEN_EVENT("a hidden event"),
  FAULT("a fault"),
  CONDITION_FAULT("a fault with a condition"),
  FAULT_INDEX("an index over the faults"),
  EVENT_PARAMETER("an event parameter"),
  PARAMETER("a parameter"),
  CONSTANT("a constant"),
  VARIABLE("a variable"),
  DEF("a def"),
  SENSOR("a sensor"),
  STATE("a state"),
  INSTANCE("an instance"),
  COMPONENT("a component"),
  PLANT("a plant"),
  DIAGNOSER("a diagnoser"),
  ENUMERATION("an enumeration"),
  LITERAL("a literal"),
  CONDITION("a condition"),
  ALARM("an alarm"),
  INDEX("an index"),
  PROPERTY("a property"),
  PROPOSITION("a proposition"),
  MONITOR("a monitor"),
  RULE("a recovery rule"),
  FEARED("a feared event");

  private static final Map<String, Kind> BY_KEYWORD =
      Map.of(
          "observable", OBSERVABLE_EVENT,
          "hidden", HIDDEN_EVENT,
          "fault", FAULT,
          "const", CONSTANT,
          "def", DEF,
          "sensor", SENSOR,
          "condition", CONDITION);

  private static final Map<EClass, Kind> BY_CLASS =
      Map.ofEntries(
          Map.entry(PlantPackage.Literals.VAR_DECL, VARIABLE),
          Map.entry(PlantPackage.Literals.STATE_DECL, STATE),
          Map.entry(PlantPackage.Literals.INSTANCE_DECL, INSTANCE),
          Map.entry(PlantPackage.Literals.COMPONENT_DECL, COMPONENT),
          Map.entry(PlantPackage.Literals.PLANT_DECL, PLANT),
          Map.entry(PlantPackage.Literals.DIAGNOSER_DECL, DIAGNOSER),
          Map.entry(PlantPackage.Literals.ENUM_DECL, ENUMERATION),
          Map.entry(PlantPackage.Literals.LITERAL_DECL, LITERAL),
          Map.entry(AslkPackage.Literals.ALARM_DECL, ALARM),
          Map.entry(PlantPackage.Literals.MONITOR_DECL, MONITOR),
          Map.entry(AslkPackage.Literals.FAULT_DECL, CONDITION_FAULT),
          Map.entry(AslkPackage.Literals.RECOVERY_DECL, RULE),
          Map.entry(AslkPackage.Literals.FEARED_DECL, FEARED),
          Map.entry(AslkPackage.Literals.PROPERTY_DECL, PROPERTY),
          Map.entry(AslkPackage.Literals.PROPOSITION_DECL, PROPOSITION));

  private final String phrase;

  Kind(String phrase) {
    this.phrase = phrase;
  }

  /** Returns the kind of a declaration. */
  public static Kind of(Declaration declaration) {
    if (declaration instanceof EventDecl event) {
      Kind kind = BY_KEYWORD.get(((EventGroup) event.eContainer()).getKeyword());
      return kind == FAULT && event.getCondition() != null ? CONDITION_FAULT : kind;
    } else if (declaration instanceof IndexDecl index) {
      return index.isFaults() ? FAULT_INDEX : INDEX;
    } else if (declaration instanceof DefDecl def) {
      return BY_KEYWORD.get(def.getKeyword());
    } else if (declaration instanceof ParameterDecl parameter) {
      return "event".equals(parameter.getKeyword()) ? EVENT_PARAMETER : PARAMETER;
    }
    return Objects.requireNonNull(
        BY_CLASS.get(declaration.eClass()), declaration.eClass().getName());
  }

  /** Returns the kind in words, with its article. */
  public String phrase() {
    return phrase;
  }

  /** Tells whether it is an event, or a parameter or an index that stands for one. */
  public boolean isEvent() {
    return this == OBSERVABLE_EVENT
        || this == HIDDEN_EVENT
        || this == FAULT
        || this == FAULT_INDEX
        || this == EVENT_PARAMETER;
  }

  /** Tells whether it occurs: it is an event, or a fault with a condition. */
  public boolean occurs() {
    return isEvent() || this == CONDITION_FAULT;
  }

  /** Tells whether a path can go on after it. */
  public boolean hasMembers() {
    return this == INSTANCE || this == ENUMERATION;
  }
}
